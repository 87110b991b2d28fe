import t from 'tap';
import type { Connection, Outcome, Trial } from '../../../adapters/adapter.js';
import { bundled } from '../../../adapters/systems/bundled/index.js';
import { caseFileText } from '../../../harness/cases/yaml/writer.js';
import { FAMILIES, type Family } from '../../../harness/explore/candidate.js';
import { generate } from '../../../harness/explore/generate.js';
import { explore } from '../../../harness/explore/index.js';
import { knownImplementations } from '../../../harness/run/config.js';
import { type Target, closeEach, connectAll, pickImplementations } from '../../../harness/run/targets.js';
import type { Term } from '../../../terms/term.js';
import { skipWithout } from '../../support/index.js';

const engine = (await connectAll([bundled]))[0]!;
t.teardown(() => closeEach([engine]));
const GENERATED = FAMILIES.filter((family) => family !== 'calls');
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
    ['text', /sub_atom\(A, (\d)/g, 'sub_atom(A, 0', /sub_atom\(A, 1, /],
  ];
  for (const [family, from, to, goal] of rows) {
    const { findings } = await search(
      faulty((trial) => ({ ...trial, goal: trial.goal.replace(from, to) })),
      [family],
      80,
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

t.test(
  "GNU Prolog 1.4.5's compiled cut",
  { skip: !process.env.CI ? 'only in CI' : skipWithout('gprolog').skip },
  async (t) => {
    const [gnu] = await connectAll(pickImplementations(knownImplementations({}), ['gnu']));
    t.teardown(() => closeEach([gnu!]));
    const crashes = (await search(gnu!, ['programs'], 400)).findings.filter(({ draft }) =>
      draft.tags.includes('crash'),
    );
    // A cut under a disjunction and one under an if-then-else have different traits, so they do not fold.
    t.same(
      crashes.map(({ draft }) => /!.*->/.test(draft.program!)),
      gnu!.connection.version === '1.4.5' ? [true, true] : [],
    );
  },
);
