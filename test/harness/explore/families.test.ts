import t from 'tap';
import type { Connection, Outcome, Trial } from '../../../adapters/adapter.js';
import { bundled } from '../../../adapters/systems/bundled/index.js';
import { caseFileText, placed } from '../../../harness/cases/yaml/writer.js';
import { FAMILIES, type Family } from '../../../harness/explore/candidate.js';
import { generate } from '../../../harness/explore/generate.js';
import { explore } from '../../../harness/explore/index.js';
import { EXPLORED } from '../../../harness/explore/calls/pick.js';
import { readPattern } from '../../../harness/input/term-text.js';
import { judge } from '../../../harness/judge/index.js';
import { causesOf } from '../../../harness/results/causes/index.js';
import { knownImplementations } from '../../../harness/run/config.js';
import { type Target, closeEach, connectAll, pickImplementations } from '../../../harness/run/targets.js';
import type { Term } from '../../../terms/term.js';
import { onlyInCi, skipWithout } from '../../support/index.js';

const engine = (await connectAll([bundled]))[0]!;
t.teardown(() => closeEach([engine]));
const GENERATED = FAMILIES.filter((family) => family !== 'calls' && family !== 'plain');
const search = (system: Target, families: Family[], count: number) =>
  explore(engine, [system], { families, entries: [], seed: 1, count, timeout: 30, jobs: 1 });

/** The engine with a fault put in, for testing the search itself. */
function faulty(fault: (trial: Trial) => Trial | Outcome, flags: Record<string, Term> = {}): Target {
  const connection: Connection = {
    ...{ version: '0', flags: { ...engine.connection.flags, ...flags }, close: async () => {} },
    run(trials, mode, onOutcome) {
      const changed = trials.map(fault);
      const places = changed.flatMap((one, at) => ('goal' in one ? at : (onOutcome(at, one), [])));
      const rest = places.map((at) => changed[at] as Trial);
      return engine.connection.run(rest, mode, (at, outcome) => onOutcome(places[at]!, outcome));
    },
  };
  return { implementation: { ...bundled, id: 'faulty', reference: false }, connection };
}

t.test('the engine obeys the laws and runs a program alike in every way, alone and in packs', async (t) => {
  const { findings, conflicts, goals } = await search(engine, GENERATED, 400);
  t.same({ findings, conflicts, goals }, { findings: [], conflicts: [], goals: 400 });
});

t.test('a fault of the compiler alone is one finding, with the smallest program', async (t) => {
  const cutless = faulty((trial) => ({ ...trial, program: trial.program?.replaceAll('!', 'true') }));
  const { findings } = await search(cutless, ['programs'], 40);
  t.ok(findings.length >= 1 && findings.length <= 2, 'in a disjunction, and perhaps among clauses');
  t.match(findings[0]!.draft.program, /^t :- (?:\(! ; true\)|\(true ; true\), !)\.\n$/);
});

t.test('a crash is traced to the one member of its pack', async (t) => {
  const crashing = faulty((trial) => (trial.program?.includes('once(') ? { kind: 'crashed', detail: '' } : trial));
  const { findings } = await search(crashing, ['programs'], 40);
  t.same(
    findings.map(({ draft }) => [draft.program, draft.tags]),
    [['t :- once(true).\n', ['crash']]],
  );
});

t.test('what shows only in a pack is not reported', async (t) => {
  const inPacks = faulty((trial) => ({ ...trial, goal: trial.goal.replace(', Ball, true)', ', Ball, true), fail') }));
  t.same((await search(inPacks, ['integers'], 30)).findings, []);
});

t.test('each law finds a fault of its own kind, and its findings can be written', async (t) => {
  const rows: [Family, RegExp, string, RegExp][] = [
    ['writing', /writeq/g, 'write', /writeq\(W, /],
    ['numerals', /number_chars\(Y, Cs\)/g, 'Y is abs(X)', /^X = -1(\.0)?, number_chars/],
    ['integers', / rem /g, ' mod ', /^X is \(?-?\d+\)? rem \(?-?\d\)?, Y is/],
    ['routes', / >> 0/g, ' >> 1', /V is 1 >> 0, V == 1/],
    ['text', /sub_atom\(A, (\d)/g, 'sub_atom(A, 0', /sub_atom\(A, 1, /],
  ];
  for (const [family, from, to, goal] of rows) {
    const { findings } = await search(
      faulty((trial) => ({ ...trial, goal: trial.goal.replace(from, to) })),
      [family],
      family === 'routes' ? 600 : 80,
    );
    t.match(findings[0]?.draft.goal, goal, family);
    t.doesNotThrow(() =>
      caseFileText(
        findings.map(({ draft }) => draft),
        'f.yaml',
      ),
    );
  }
});

t.test('a bounded system is given no integer beyond its range', async (t) => {
  const goals: string[] = [];
  const bounded = faulty((trial) => (goals.push(trial.goal), trial), { bounded: 'true', max_integer: 2n ** 31n - 1n });
  await search(bounded, ['integers'], 150);
  const greatest = Math.max(...goals.join().match(/\d+/g)!.map(Number));
  t.ok(greatest > 2 ** 28 && greatest < 2 ** 31, `${greatest}`);
});

t.test('the count is shared among the families', async (t) => {
  t.same(
    [...new Set(generate({ families: GENERATED, entries: [], seed: 2, count: 40 }).map(([one]) => one!.family))],
    GENERATED,
  );
});

t.test("GNU Prolog 1.4.5's compiled cut", onlyInCi(skipWithout('gprolog')), async (t) => {
  const [gnu] = await connectAll(pickImplementations(knownImplementations({}), ['gnu']));
  t.teardown(() => closeEach([gnu!]));
  const crashes = (await search(gnu!, ['programs'], 400)).findings.filter(({ draft }) => draft.tags.includes('crash'));
  // A cut under a disjunction and one under an if-then-else have different traits, so they do not fold.
  t.same(
    crashes.map(({ draft }) => /!.*->/.test(draft.program!)),
    gnu!.connection.version === '1.4.5' ? [true, true] : [],
  );
});

t.test('a fault in a recursive clause, or in a deep term, shrinks to a small program', async (t) => {
  const rows: [Family, RegExp, string, string][] = [
    ['recursion', /nonvar/g, 'var', 'walk([_|T], _, _) :- nonvar(_), walk(T, _, _).\n'],
    ['terms', /copy_term/g, '=', 't(X, Y) :- X = _, copy_term(X, Y).\n'],
  ];
  for (const [family, from, to, clause] of rows) {
    const { findings, run } = await search(
      faulty((trial) => ({ ...trial, program: trial.program?.replace(from, to) })),
      [family],
      200,
    );
    t.match(findings[0]?.draft.program, clause, family);
    t.same(
      causesOf(run)
        .flatMap(({ cases }) => cases)
        .sort(),
      findings.map(({ draft }) => draft.id).sort(),
    );
  }
});

t.test('a hang is shrunk, and the runs that were let go are counted', async (t) => {
  const hanging = faulty((trial) => (trial.program?.includes('atomic(') ? { kind: 'timed-out' } : trial));
  const { findings, unseen } = await search(hanging, ['recursion'], 200);
  t.match(findings, [
    { draft: { tags: ['timeout'], program: /:- (atomic\(_\), walk\(T, _, _\)|walk\(T, _, _\), atomic\(_\))\.$/m } },
  ]);
  t.ok(unseen[0]!.count > 0);
});

t.test('a reader that drops tokens is told from one that extends the syntax', async (t) => {
  const one = placed({
    id: '',
    goal: 'read(T)',
    input: 'oak - [|] - elm.',
    tags: [],
    expected: [{ kind: 'catch', pattern: readPattern('error(syntax_error(_), _)').term }],
  });
  const rules = (text: string) =>
    judge(one, { kind: 'succeeded', answers: [{ T: readPattern(text).term }] }).deviations.map(({ rule }) => rule);
  t.same(rules('-elm'), ['missing-error']);
  t.same(rules("oak-['|']-elm"), ['missing-error', 'syntax-extension']);
});

t.test('tokens finds a reader that passes over a stray comma', async (t) => {
  const lax = (text?: string) => text?.replace(/, \]/g, ']');
  const lenient = faulty((trial) => ({ ...trial, goal: lax(trial.goal)!, input: lax(trial.input) }));
  const { findings } = await search(lenient, ['tokens'], 400);
  t.match(findings[0]?.draft, { goal: 'read(T)', input: '[ , ] .\n' });
});

t.test('the plain calls hold each option value and specifier, whatever the seed', async (t) => {
  const goalsOf = (seed: number) =>
    generate({ families: ['plain'], entries: EXPLORED, seed, count: 5000 }).map(([one]) => one!.goal);
  const goals = goalsOf(1);
  const wanted = [
    ...['fx', 'fy', 'xf', 'yf', 'xfx', 'xfy', 'yfx'].flatMap((one) => [
      `^op\\(\\d+, ${one},`,
      `^current_op\\(\\w+, ${one},`,
    ]),
    ...['force', 'quoted', 'ignore_ops', 'numbervars'].flatMap((one) => [`${one}\\(true\\)`, `${one}\\(false\\)`]),
    ...['error', 'eof_code', 'reset'].map((one) => `^open\\(.*eof_action\\(${one}\\)`),
    ...['text', 'binary'].map((one) => `^open\\(.*type\\(${one}\\)`),
    ...['variables', 'variable_names', 'singletons'].map((one) => `read_term\\(.*${one}\\(`),
  ];
  t.same(
    wanted.filter((pattern) => !goals.some((goal) => new RegExp(pattern).test(goal))),
    [],
  );
  t.same(goalsOf(2), goals);
});
