// Causes on the recorded runs. What each fault is was read from its cases, and is model-labelled.
import t from 'tap';
import { changesByCause } from '../../../harness/results/cause-changes.js';
import { isDisputed } from '../../../harness/results/causes/example.js';
import { causesOf, causesWithin } from '../../../harness/results/causes/index.js';
import { changesBetween } from '../../../harness/results/changes.js';
import { RECORDED_SYSTEMS } from '../../../harness/results/recorded.js';
import type { Cause } from '../../../harness/results/results.js';
import { passed } from '../../reports/fixtures.js';
import { recordedRun } from './recorded-runs.js';

const runs = new Map(RECORDED_SYSTEMS.map((impl) => [impl, recordedRun(impl)]));
const causes = new Map([...runs].map(([impl, run]) => [impl, causesOf(run)]));
const causeOf = (impl: string, id: string): Cause => causes.get(impl)!.find(({ cases }) => cases.includes(id))!;

const TITLES: Record<string, Record<string, string>> = {
  'trealla-native': {
    'expression/built-with-univ':
      'Throws an unwanted type_error(evaluable, _): E =.. [*, 6, 7], functor(F, -, 1), arg(1, F, E), X is F',
    'close/force-turned-off': 'Throws domain_error(close_option, _) wrongly with the option force(false)',
    'rem/huge-by-small': 'rem/2 gives wrong results with integers beyond 64 bits',
    'div/huge-by-zero':
      'Does not throw evaluation_error(zero_divisor) with integers beyond 64 bits, in tests of div/2, mod/2 and rem/2',
    'writing_operators/solo-atoms-need-no-space': 'Writes a needless space, in tests of the writing of operators',
    'writing_declared/quoted-infix-between-quoted-atoms':
      'Leaves out a space, in tests of the writing of user-defined operators',
    'writing_operators/indicator-of-slash': 'Leaves out brackets, in tests of the writing of operators',
    'format/no-new-lines': 'format/2 leaves out or adds new lines',
    'format/decimals-need-a-zero': 'format/2 writes numbers wrongly',
    'stream_state/read-after-peek-char':
      'Gives a wrong result: open(…, read, S), peek_char(S, _), read(S, X), reading ab.',
    'grammar_rule/name-of-a-built-in-with-another-arity':
      'Crashes: phrase(atom(X), [k]), after loading atom(X) --> [X].',
  },
  'scryer-native': {
    'char_conversion/inside-a-name': 'Lacks char_conversion/2 and current_char_conversion/2',
    'compiled_cut/as-the-condition': 'Goes wrong with a cut inside the condition of an if-then-else',
    'put_code/code-beyond-2-to-the-64': 'Crashes on integers beyond 64 bits',
    'text/empty-include': 'Cannot load a program with the directive include/1',
    'number_codes/float-reads-back-least-subnormal':
      'number_codes/2 throws an unwanted syntax_error(_) with floats that it has itself turned into text',
    'int_divide/rounds-down':
      'Fails where it should succeed: current_prolog_flag(integer_rounding_function, F), X is 9 // -2',
    'rem/small-result-is-an-ordinary-integer': 'Gives wrong results with integers beyond 64 bits',
    'format/character': 'Throws an unwanted domain_error(format_string, _) with the format directive ~c',
    'setup_call_cleanup/cleanup-within-a-setup': 'setup_call_cleanup/3 gives wrong results',
    'call_nth/number-as-goal': 'Throws type_error(callable, _) with too large a term as the culprit',
  },
  gnu: {
    'setup_call_cleanup/leaving-catch-does-not-clean-up': 'Lacks setup_call_cleanup/3',
    'quoted-atoms/escape-that-wraps-32-bits':
      'Raises no syntax error with an escape sequence whose code is beyond 32 bits',
    'integers/character-code-escape-that-wraps-32-bits':
      'Raises no syntax error with an escape sequence whose code is beyond 32 bits',
    'current_predicate/number-name':
      'current_predicate/1 throws type_error(atom, _) instead of type_error(predicate_indicator, _)',
    'grammar_rule/dynamic-non-terminal-without-rules-fails':
      'Cannot load a program with a non-terminal indicator Name//Arity in a directive',
  },
  swi: {
    'number_chars/leading-comment': 'number_chars/2 throws an unwanted syntax_error(_)',
    'read_options/all-three-together': 'Gives wrong results, in tests of the options of read_term/2,3',
  },
  ciao: { 'div/unbound-dividend': 'Has no operator div, and lacks div/2', 'int_power/zero-to-the-zero': 'Lacks ^/2' },
};

t.test('known faults have their titles', async (t) => {
  for (const [impl, titles] of Object.entries(TITLES))
    for (const [id, title] of Object.entries(titles)) t.equal(causeOf(impl, id).title, title, `${impl} ${id}`);
  t.match(causeOf('trealla-native', 'every_type/ground').title, 'ground/1');
  t.equal(causeOf('scryer-native', 'format/character').outside, 'the proposal for format/2,3');
});

t.test('faults in different functors stay apart', async (t) => {
  const ids = ['rem/huge-by-small', 'mod/huge-and-exact', 'div/huge-by-small', 'int_power/odd-around-64-bits'];
  t.equal(new Set(ids.map((id) => causeOf('trealla-native', id))).size, ids.length);
});

for (const [impl, run] of runs) {
  t.test(`${impl}: no title names a case or a file, and a disputed case stands for no other`, async (t) => {
    const all = causes.get(impl)!;
    const isObscure = ({ title, cases }: Cause) =>
      /\betc\.|\w\.(?:pl|txt|bin|yaml)\b/.test(title) || cases.some((id) => title.includes(id));
    t.same(all.filter(isObscure), []);
    const disputed = new Set(run.cases.filter(isDisputed).map(({ id }) => id));
    const shown = all.filter(({ example }) => disputed.has(example));
    t.ok(shown.every(({ cases, title }) => cases.every((id) => disputed.has(id)) && title.endsWith('disputed point]')));
    t.same(all.slice(all.length - shown.length), shown, 'those that are wholly disputed come last');
  });
}

t.test('a part of a cause has an undisputed example too', async (t) => {
  const kept = ['shift_right/by-2-to-the-32-places', 'shift_right/huge-negative-value-rounds-down'];
  const run = runs.get('trealla-native')!;
  const part = { ...run, results: run.results.filter((result) => kept.includes(result.case)) };
  t.match(causesWithin(causes.get('trealla-native')!, part), { length: 1, 0: { example: kept[1] } });
});

t.test('a diff joins the causes that one fix clears, and not those of two', async (t) => {
  const before = runs.get('trealla-native')!;
  const fixing = (...ids: string[]) => {
    const cleared = new Set(ids.flatMap((id) => causeOf('trealla-native', id).cases));
    const results = before.results.map((each) => (cleared.has(each.case) ? passed(each.case, each.impl) : each));
    return changesByCause(changesBetween(before, { ...before, results })).map(({ cause, changes, whole }) => [
      cause.title,
      changes.length,
      whole,
    ]);
  };
  t.same(fixing('atom_concat/joins-across-null', 'sub_atom/search-for-null', 'atom_chars/builds-an-atom-with-null'), [
    ['Gives wrong results with the character of code 0', 5, true],
  ]);
  t.equal(fixing('sub_atom/before-is-after', 'rem/huge-by-small').length, 2);
});
