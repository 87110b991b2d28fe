import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import type { Outcome, Trial, Unsupported } from '../../../adapters/adapter.js';
import { catcherOf } from '../../../harness/ask/catcher.js';
import { goalOf } from '../../../harness/ask/pasted.js';
import { ask } from '../../../harness/ask/poll.js';
import type { Question } from '../../../harness/ask/question.js';
import { caseOf } from '../../../harness/ask/saving.js';
import { QUOTES_TRIAL } from '../../../harness/ask/settings.js';
import { caseFileText } from '../../../harness/cases/yaml/writer.js';
import { readPattern } from '../../../harness/input/term-text.js';
import { bindingsText } from '../../../harness/judge/sameness.js';
import { knownImplementations } from '../../../harness/run/config.js';
import { type Target, closeEach, connectAll, pickImplementations } from '../../../harness/run/targets.js';
import { renderPollText } from '../../../reports/ask.js';
import { subsumes } from '../../../terms/compare.js';
import { type Term, list } from '../../../terms/term.js';
import { catchball, skipWithout } from '../../support/index.js';
import { workspace } from '../../support/workspace.js';

const term = (text: string) => readPattern(text).term;
const withBoth = { skip: skipWithout('swipl').skip || skipWithout('gprolog').skip };
const connect = (...ids: string[]) => connectAll(pickImplementations(knownImplementations({}), ids));
const engine = (await connect('bundled'))[0]!;
t.teardown(() => closeEach([engine]));

const questionOf = (goal: string, more: Partial<Question> = {}): Question => ({ goal, standard: 'cor3', ...more });
const pollOf = async (goal: string, targets: Target[], more?: Partial<Question>) =>
  (await ask(questionOf(goal, more), targets, engine))!.poll;
const textOf = async (...args: Parameters<typeof pollOf>) =>
  renderPollText(await pollOf(...args), { colour: false, columns: 200 });

const QUOTED: Record<string, string> = { codes: '[97]', chars: '[a]', atom: 'a', string: "'$string'(a)" };

/** A made-up system, for testing the judging: it is the engine, but for its flags and for what it does with `goal`. */
function fake(
  goal: string,
  outcome: Outcome | Unsupported,
  flags: Record<string, Term> = {},
  quoting = flags.double_quotes,
): Target {
  const outcomes = new Map([[goal, outcome]]);
  if (quoting) outcomes.set(QUOTES_TRIAL.goal, gave({ Text: QUOTED[quoting as string]! }));
  const run = async (trials: readonly Trial[], mode: any, onOutcome: any) =>
    engine.connection.run(trials, mode, (at, own) => onOutcome(at, outcomes.get(trials[at]!.goal) ?? own));
  return {
    implementation: { ...engine.implementation, id: 'fake', reference: false },
    connection: { version: '0', flags: { ...engine.connection.flags, ...flags }, run, close: async () => {} },
  };
}

const threw = (formal: string): Outcome => ({ kind: 'threw', ball: term(`error(${formal}, own)`) });
const failed: Outcome = { kind: 'failed' };
function gave(bindings: Record<string, string> = {}, output = ''): Outcome {
  const variables = new Map();
  const entries = Object.entries(bindings).map(([name, text]) => [name, readPattern(text, variables).term]);
  return { kind: 'succeeded', answers: [Object.fromEntries(entries)], more: true, output };
}

t.test('the catcher names nothing that only stands for a value', async (t) => {
  const rows: [string[], string][] = [
    [['error(type_error(text,f(x)),c)', 'error(type_error(atom,f(x)),c)'], 'error(type_error(_,f(x)),_)'],
    [["error(permission_error(input,stream,'$stream'(3)),c)"], 'error(permission_error(input,stream,_),_)'],
    [["f('$blob'(stream,a),'$string'(b),'$float'(nan),'<case>/a.txt')"], 'f(_,_,_,_)'],
    [["f('$cut','$cut')", 'f(a,a)'], 'f(_,_)'],
    [['f(a,a)', 'f(b,b)'], 'f(_A,_A)'],
    [['f(X,X)', 'f(Y,Z)'], 'f(_,_)'],
    [['f(1)', 'f(1.0)'], 'f(_)'],
    [['_', 'error(a,b)'], '_'],
  ];
  for (const [balls, catcher] of rows) t.equal(catcherOf(balls.map(term)), catcher);
  const huge = list(Array<Term>(3000).fill('a'));
  t.ok(subsumes(term(catcherOf([huge])), huge), 'one that is too long to write ends in a variable');
});

t.test('a goal is taken as it was pasted', async (t) => {
  const rows = [
    ['| ?- X = 1.', 'X = 1'],
    ['?-X = 1.', 'X = 1'],
    ['12 ?- a,\n|    b.', 'a,\n     b'],
    [':- a.', 'a'],
    ['```prolog\n?- a.\n```', 'a'],
    ['> ?- a.\n>    true.', 'a'],
    ['- ?- a.', 'a'],
    ['- atom(a), b', 'atom(a), b'],
    ['- X is 1', 'X is 1'],
    ['- X = -(1)', '- X = -(1)'],
    ['-1 < 0', '-1 < 0'],
    ['f(‘a b’, “c”, 0’d, −1)', `f('a b', "c", 0'd, -1)`],
    ["f('’\u00a0',\u00a0a)", "f('’\u00a0', a)"],
    ['| ?- X = 1.\n\nX = 1\n\nyes\n| ?- ', 'X = 1'],
    ['?- a.\n   error(oops,a/0), unexpected.\n   false. % expected', 'a'],
    ['X = 1.\nX = 1.', 'X = 1'],
    [`f('a. b', "c. d", 0'. , 1.5) . % e. f`, `f('a. b', "c. d", 0'. , 1.5)`],
  ];
  for (const [pasted, goal] of rows) t.equal(goalOf(pasted!).goal, goal, pasted);
  t.match(goalOf('?- a.\nyes').repairs, [/left out: yes/]);
  for (const two of ['a. b.', 'X = 1.\nY = 2.', '?- a.\n   true.\n?- b.', '?- a. b.']) {
    t.throws(() => goalOf(two), /more than one query/, two);
  }
  t.throws(() => goalOf('p(1).\n?- p(X).'), /--program/);
  t.throws(() => goalOf('| ?- '), /empty/);
});

t.test('bindings read back', async (t) => {
  t.equal(
    bindingsText({ X: 'a,b', Y: '-', Z: 'a=b', W: '1+2', V: '-1' }),
    'V = -1, W = 1+2, X = (a,b), Y = (-), Z = (a=b)',
  );
});

t.test('a choice that the standard leaves open is no deviation', async (t) => {
  const small = { bounded: 'true', max_integer: 2n ** 28n, min_integer: -(2n ** 28n), max_arity: 255n };
  const rows: [string, Outcome, Record<string, Term>?][] = [
    ['atom_chars(X, "ab")', gave({ X: 'ab' }), { double_quotes: 'chars' }],
    ['atom_length("ab", X)', gave({ X: '2' }), { double_quotes: 'string' }],
    ['X is 2 ^ 40', threw('evaluation_error(int_overflow)'), small],
    ['X = 1099511627776', { kind: 'unreadable', part: 'goal' }, small],
    ['functor(_, f, 300)', threw('representation_error(max_arity)'), small],
    ['X is -7 // 2', gave({ X: '-4' }), { integer_rounding_function: 'down' }],
    ['X is -8 >> 1', gave({ X: '12' })],
    ['X is max(1, 1.0)', gave({ X: '1.0' })],
    ['X is exp(1)', gave({ X: '2.7182818284590455' })],
    ['exp(log(2)) =:= 2', failed],
    ['atom_length(_, a)', threw('type_error(integer, a)')],
    ['X is _ + 1 / 0', threw('evaluation_error(zero_divisor)')],
    ['catch(atom_length(_, a), error(E, _), true)', gave({ E: 'type_error(integer, a)' })],
    ['catch(throw(_), E, true)', gave({ E: 'error(instantiation_error, own)' })],
    ['catch(throw(_), error(_, C), true)', gave({ C: 'own' })],
    ['catch(throw(_), error(_, throw/1), true)', threw('instantiation_error')],
    ['catch(throw(_), E, true), E = error(_, own)', gave({ E: 'error(instantiation_error, own)' })],
    ['catch(throw(_), E, write(E))', gave({ E: 'error(instantiation_error, own)' }, 'own')],
    ['current_output(S)', gave({ S: '1' })],
    ['current_output(S), compound(S)', failed],
    ['get_char(user_output, _)', threw('permission_error(input, stream, 1)')],
    ['write(_)', gave({}, '_G1')],
    ['write(1.0e10)', gave({}, '1.0e+10')],
    ['number_codes(1.0e10, Cs), atom_codes(A, Cs), atom_length(A, 7)', gave({ A: 'a', Cs: 'a' })],
    ['_ @< _', failed],
    ['sort([X, Y], L)', gave({ X: 'A', Y: 'B', L: '[B, A]' })],
    ['X = f(X)', failed],
    ['write_term(a, [max_depth(1)])', gave({}, 'a')],
    ["number_chars(X, ['1', e, '2'])", gave({ X: '100.0' })],
    ['format(a, [])', threw('type_error(evaluable, a/0)')],
    ['catch(length(_, 0), _, fail)', gave()],
    ['X is cot(0)', threw('own_class')],
    ['assertz(append(_, _, _))', threw('permission_error(modify, static_procedure, append/3)')],
    ['throw(error(mine, _))', threw('mine')],
    ['atom(a)', threw('resource_error(memory)')],
  ];
  for (const [goal, outcome, flags] of rows) {
    t.same((await pollOf(goal, [fake(goal, outcome, flags)])).results[0]!.deviations, [], goal);
  }
});

t.test('what the standard does decide is still named', async (t) => {
  const rows: [string, Outcome, string, Record<string, Term>?][] = [
    ['atom_chars(X, "ab")', gave({ X: 'ab' }), 'missing-error'],
    ['atom_chars(X, "ab")', gave({ X: 'ba' }), 'wrong-answer', { double_quotes: 'chars' }],
    ['X is 2 ^ 40', gave({ X: '0' }), 'missing-error', { bounded: 'true', max_integer: 2n ** 28n }],
    ['X is 1 + 1', threw('evaluation_error(int_overflow)'), 'unexpected-error', { bounded: 'true', max_integer: 9n }],
    ['X is -7 // 2', gave({ X: '-4' }), 'wrong-answer'],
    ['X is exp(1)', gave({ X: '2.7' }), 'wrong-answer'],
    ['atom_length(_, a)', threw('type_error(atom, a)'), 'wrong-argument'],
    ['catch(throw(_), E, true)', gave({ E: 'error(other, own)' }), 'wrong-answer'],
    ['a, 2', threw('existence_error(procedure, a/0)'), 'wrong-class'],
    ['current_op(1201, _, _)', failed, 'missing-error'],
    ['write_term(a, [quoted(1)])', gave({}, 'a'), 'missing-error'],
    ['write(_)', failed, 'wrong-answer'],
    ['writeq(1 - 2)', gave({}, '1 - 2'), 'wrong-output'],
    ['callable(a)', threw('existence_error(procedure, callable/1)'), 'missing-builtin'],
  ];
  for (const [goal, outcome, rule, flags] of rows) {
    t.equal((await pollOf(goal, [fake(goal, outcome, flags)])).results[0]!.deviations[0]?.rule, rule, goal);
  }
});

t.test('the text says what was compared, and whose fault a failure is', async (t) => {
  const late = '(X = 1 ; throw(late))';
  const both = [engine, fake(late, { kind: 'succeeded', answers: [{ X: 1n }], output: '' })];
  t.match(await textOf(late, both), /bundled, fake\n.*\{X = 1\}[^]*Only the first answer/);
  t.match(
    await textOf(late, both, { answerLimit: 5 }),
    /answer 1: X = 1\n {2}then threw late\n\nfake[^]*missing-error/,
  );
  t.match(await textOf('repeat', [engine], { answerLimit: 3 }), /stopped after 3 answers/);
  const unreadable = await textOf('f(a b)', [engine]);
  t.match(unreadable, /syntax error.*\n {2}f\(a b\)\n {6}\^/);
  t.notMatch(unreadable, /None throws/);
  const trouble = fake('a', { kind: 'unsupported', reason: 'garbled', trouble: true });
  t.match(await textOf('a', [trouble]), /catchball itself failed.*garbled/);
  t.match(await textOf('length(_, a)', [engine]), /prologue, which is a draft and not ISO.*type_error\(integer,a\)/);
});

t.test('on SWI-Prolog and GNU Prolog', withBoth, async (t) => {
  const both = await connect('swi', 'gnu');
  t.teardown(() => closeEach(both));
  t.equal((await pollOf('atom_length(f(x), _)', both)).catcher, 'error(type_error(_,f(x)),_)');
  for (const goal of ['open(f, write, S), close(S), nl(S)', 'throw(f("ab", "ab"))', "throw(f('[]'))", 'throw(-0.0)']) {
    const { catcher } = await pollOf(goal, both);
    t.same((await pollOf(`catch((${goal}), ${catcher}, true)`, both)).throwing, [], goal);
  }
  t.match(await pollOf('X is 1 // 0', both), { groups: { length: 1 } }, 'the context makes no difference');
  t.match(await pollOf('atom_length(1, _)', both), { throwing: ['gnu'], notThrowing: ['swi'] });
  const blameless = { results: [{ deviations: { length: 0 } }, { deviations: { length: 0 } }] };
  t.match(await pollOf('format("~d", [a])', both), { outsideStandard: 'format/2', ...blameless });
  t.match(await pollOf("writeq(table(a) - '#='(a, b))", both), blameless, 'each has its own operators');
  t.match(await pollOf('append(X, _, _)', both, { program: 'append(mine, a, b).\n' }), blameless);

  const saved = async (goal: string) => {
    const answered = (await ask(questionOf(goal), both, engine))!;
    const { draft, failing } = (await caseOf(questionOf(goal), answered, { path: 'f.yaml', programs: [] }))!;
    return { failing, text: caseFileText([{ ...draft, note: undefined }], 'f.yaml') };
  };
  t.match(await saved('length(L, a)'), { failing: { length: 0 }, text: /prologue[^]*type_error\(integer,a\),_\)\n$/ });
  t.match(await saved('atom_length("ab", X)'), { failing: { length: 0 }, text: /for:\n +swi:[^]*X: 2/ });
  t.match(await saved('atom_length(1, _)'), { failing: ['swi'], text: /catch: error\(type_error\(atom,1\),_\)\n$/ });
  t.notMatch((await saved('functor(T, f, 200), U = [T, T, T, T], V = U-U-U, throw(V)')).text, /\$cut/);
  t.match(await saved('X = (table a), atom_length(1, _)'), { text: /_\)\n +catch: error\(type_error\(atom,1\)/ });
  await t.rejects(saved('size('), /nothing is saved/);
});

t.test('the command line', skipWithout('swipl'), async (t) => {
  const cwd = workspace(t, {
    'lib/a.pl': ":- include('b.pl').\n",
    'lib/b.pl': 'b(X) :- read(X).\n',
    'c.pl': 'c(X, Y) :- b(X), (Y = 1 ; Y = 2).\n',
  });
  const run = (...args: string[]) => catchball(args, { cwd });
  const save = (goal: string) =>
    run(
      'ask',
      goal,
      ...'--impl swi --program lib/a.pl --program c.pl --all --save new/mine.yaml'.split(' '),
      '--input',
      'hi. ',
    );
  t.match(await save('-1 < 0, c(X, Y)'), { exitCode: 0, stdout: /answer 2: X = hi, Y = 2/ });
  t.match(readFileSync(join(cwd, 'new/mine.yaml'), 'utf8'), /load:\n +- "?..\/lib\/a.pl/);
  t.equal((await run('run', 'new/mine.yaml', '--impl', 'bundled,swi')).exitCode, 0);
  t.match(await run('ask', 'f(', '--impl', 'bundled', '--save', 'no.yaml'), {
    exitCode: 2,
    stderr: /nothing is saved/,
  });
  t.notOk(existsSync(join(cwd, 'no.yaml')));
  t.match(await run('ask', 'a', '--imlp', 'swi'), { exitCode: 2, stderr: /unknown option '--imlp'[^]*--impl/ });
});

t.test('a flag that belies how double quotes are read is named, and no built-in is blamed', async (t) => {
  const goal = 'atom_codes(X, "ab")';
  const text = await textOf(goal, [fake(goal, gave({ X: 'ab' }), { double_quotes: 'chars' }, 'codes')]);
  t.match(text, 'fake reads double-quoted text as codes, though its flag double_quotes is chars.');
  t.notMatch(text, 'missing-error');
});
