import { join } from 'node:path';
import fc from 'fast-check';
import t from 'tap';
import { parseRecord } from '../../../harness/cases/releases.js';
import { idFinder, idMatcher } from '../../../harness/input/glob.js';
import type { SavedOutcome } from '../../../harness/judge/saved-outcome.js';
import type { Rerun } from '../../../harness/results/baseline/chance.js';
import { covers, patternsOf } from '../../../harness/results/baseline/entry.js';
import {
  applyBaseline,
  readBaseline,
  retryChanged,
  retryFailures,
  retryNew,
  updateBaseline,
  writeBaseline,
} from '../../../harness/results/baseline/index.js';
import { changesBetween, statusOfChanges } from '../../../harness/results/changes.js';
import type { Result, Results } from '../../../harness/results/results.js';
import { statusOfRun } from '../../../harness/results/status.js';
import { renderJunit } from '../../../reports/junit.js';
import { renderTap } from '../../../reports/tap.js';
import { failed, passed, runOf, savedCase, skipped } from '../../reports/fixtures.js';
import { workspace } from '../../support/workspace.js';

const folder = workspace(t);
let files = 0;

/** A system that gives these results in turn, and then again. */
function giving(...turns: Result[][]): Rerun {
  let turn = 0;
  return async (due) => {
    const again = turns[turn++ % turns.length]!;
    const isFor = (first: Result) => (each: Result) => each.case === first.case && each.impl === first.impl;
    return new Map(due.flatMap((first) => again.filter(isFor(first)).map((each) => [first, each])));
  };
}

async function gateOf(before: Results, rerun = giving(before.results), path = join(folder, `${++files}.yaml`)) {
  const old = readBaseline(path, { mayBeMissing: true });
  await writeBaseline(path, updateBaseline(old, before, { retries: await retryFailures(before, old, rerun) }));
  const baseline = readBaseline(path);
  const gate = (run: Results, again = giving(run.results)) =>
    retryChanged(applyBaseline(run, baseline), baseline, again);
  return Object.assign(gate, { path, text: String(baseline.document) });
}

const answers = (...values: string[]) => values.map((X) => ({ X }));
const WRONG: SavedOutcome[] = [
  { kind: 'failed' },
  { kind: 'succeeded', answers: [{}] },
  { kind: 'succeeded', answers: [{}], output: 'a' },
  { kind: 'succeeded', answers: answers('1') },
  { kind: 'succeeded', answers: answers('1.0') },
  { kind: 'succeeded', answers: answers('1', '2') },
  { kind: 'succeeded', answers: answers('1'), detail: 'more answers follow' },
  { kind: 'succeeded', answers: answers("f('$cut')"), digest: 'a' },
  { kind: 'succeeded', answers: answers("f('$cut')"), digest: 'b' },
  { kind: 'threw', ball: 'oops' },
  { kind: 'threw', ball: 'oops', answers: answers('1') },
  { kind: 'threw', ball: 'oops', answers: answers('2') },
  { kind: 'threw', ball: 'error(instantiation_error,_)' },
  { kind: 'halted', status: 0 },
  { kind: 'halted', status: 1 },
  { kind: 'unreadable', detail: 'goal' },
  { kind: 'unreadable', detail: 'program' },
];

/** From good to bad. Each state but the last can be in a baseline. */
const STATES: { kind: string; result: (id: string, impl: string) => Result | undefined }[] = [
  { kind: 'pass', result: passed },
  { kind: 'skip', result: skipped },
  ...WRONG.map((outcome) => ({ kind: 'fail', result: (id: string, impl: string) => failed(id, impl, { outcome }) })),
  { kind: 'fatal', result: (id, impl) => failed(id, impl, { verdict: 'crash', outcome: { kind: 'crashed' } }) },
  { kind: 'fatal', result: (id, impl) => failed(id, impl, { verdict: 'timeout', outcome: { kind: 'timed-out' } }) },
  { kind: 'unknown', result: (id, impl) => ({ ...skipped(id, impl), trouble: true }) },
  { kind: 'unknown', result: () => undefined },
];

t.test('with one change planted, neither the gate nor diff is green on a worse run', async (t) => {
  const ofKinds = (...kinds: string[]) =>
    fc.oneof(...kinds.map((kind) => fc.constantFrom(...STATES.filter((each) => each.kind === kind))));
  const known = ofKinds('pass', 'skip', 'fail', 'fail', 'fatal');
  const any = ofKinds('pass', 'skip', 'fail', 'fail', 'fatal', 'unknown');
  const holds = fc.asyncProperty(
    fc.array(known, { minLength: 1, maxLength: 6 }),
    fc.nat(),
    any,
    async (states, place, to) => {
      const [at, from] = [place % states.length, states[place % states.length]!];
      const resultsOf = (all: typeof states) => [
        passed('steady', 'x'),
        ...all.flatMap((each, id) => each.result(`c${id}`, 'x') ?? []),
      ];
      const before = runOf(resultsOf(states));
      const after = runOf(resultsOf(states.with(at, to)), { cases: before.cases });
      const marked = await (await gateOf(before))(after);
      const [gate, diff] = [statusOfRun(marked), statusOfChanges(changesBetween(before, after))];

      const isGreen = to === from || to.kind === 'pass';
      const isRegression =
        !isGreen &&
        from.kind !== 'skip' &&
        (from.kind === 'pass' || to.kind === 'skip' || (from.kind === 'fail' && to.kind === 'fatal'));
      const expected = to.kind === 'unknown' ? [2, 2] : [Number(!isGreen), Number(isRegression)];
      const isTapRed = /^not ok(?!.* # TODO)/m.test(renderTap(marked));
      const isJunitRed = /<failure|<error/.test(renderJunit(marked));
      return gate === expected[0] && diff === expected[1] && isTapRed === gate > 0 && isJunitRed === gate > 0;
    },
  );
  await t.resolves(fc.assert(holds, { seed: 20, numRuns: 600 }));
});

const gave = (X: string) => [failed('a', 'x', { outcome: { kind: 'succeeded', answers: [{ X }] } })];
const crash = [failed('a', 'x', { verdict: 'crash', outcome: { kind: 'crashed' } })];

t.test('an update records what stays the same about a result that varies', async (t) => {
  const gate = await gateOf(runOf(gave('f(11,a)')), giving(gave('f(12,a)'), gave('f(13,a)')));
  t.match(gate.text, 'outcome: "succeeded {X = f(…,a)}"\n      varies: true');
  const status = async (results: Result[]) => statusOfRun(await gate(runOf(results)));
  t.same([await status(gave('f(14,a)')), await status(gave('f(g(1),a)'))], [0, 0]);
  for (const worse of [gave('f(14,b)'), gave('14'), crash, [failed('a', 'x')]]) t.equal(await status(worse), 1);
  t.equal((await gateOf(runOf(gave('f(15,a)')), undefined, gate.path)).text, gate.text, 'a steady update keeps it');
  t.notMatch((await gateOf(runOf(gave('g')), undefined, gate.path)).text, 'varies', 'another failure replaces it');
});

t.test('a case that sometimes crashes or passes has each ending', async (t) => {
  const pass = [passed('a', 'x')];
  const gate = await gateOf(runOf(gave('1')), giving(crash, pass));
  t.match(gate.text, /or:\n +- verdict: crash\n +outcome: crashed\n +- verdict: pass\n/);
  for (const results of [gave('1'), crash, pass]) t.equal(statusOfRun(await gate(runOf(results))), 0);
  t.notMatch((await gateOf(runOf(pass), undefined, gate.path)).text, 'verdict', 'it goes when it always passes');
});

t.test('a case that passed or was observed by chance, beside one that crashes, is found to crash', async (t) => {
  const crashed = (id: string) => failed(id, 'x', { verdict: 'crash', outcome: { kind: 'crashed' } });
  const both = [crashed('p/1'), crashed('p/2')];
  const observed: Result = { ...skipped('p/2', 'x'), observed: true, outcome: { kind: 'failed' } };
  for (const lucky of [passed('p/2', 'x'), observed]) {
    const gate = await gateOf(runOf([both[0]!, lucky]), giving(both));
    for (const results of [both, [both[0]!, lucky]]) t.equal(statusOfRun(await gate(runOf(results))), 0);
  }
});

t.test('a failure that was not seen to vary is tried again', async (t) => {
  const gate = await gateOf(runOf(gave('f(1)')));
  const status = async (first: Result[], ...again: Result[][]) =>
    statusOfRun(await gate(runOf(first), giving(...again)));
  t.equal(await status(gave('f(2)'), gave('f(2)'), gave('f(1)')), 0, 'it fails as listed');
  t.equal(await status(gave('f(2)'), gave('f(3)')), 0, 'it varies just there');
  t.equal(await status(gave('g(2)'), gave('g(3)')), 1, 'it varies elsewhere');
  t.equal(await status(gave('f(2)'), gave('f(2)')), 1, 'it is steady');
  t.equal(await status(crash, gave('f(1)'), crash), 1, 'it crashes now and then');
  t.equal(await status(gave('f(2)'), []), 1, 'it cannot be tried');
});

t.test('a packaged case that fails only beside others is no regression', async (t) => {
  const baseline = readBaseline((await gateOf(runOf([passed('a', 'x')]))).path);
  const run = runOf(gave('1'), { cases: [savedCase('a', 0, { packaged: true })] });
  t.match(await retryNew(run, baseline, giving([passed('a', 'x')])), {
    results: [{ verdict: 'pass' }],
    notices: [/passes alone/],
  });
  t.same(await retryNew(run, baseline, giving(gave('2'))), run);
});

t.test('patterns cover the endings that they were made from', async (t) => {
  const text = fc.string({ unit: fc.constantFrom(..."ab1-.,' \\()[]{}…"), maxLength: 12 });
  const ending = fc.record({
    verdict: fc.constant('fail'),
    outcome: text.map((each) => `threw ${each}`),
    output: text,
  });
  const holds = fc.property(fc.array(ending, { maxLength: 3 }), (endings) =>
    endings.every((each) => patternsOf(endings).some((pattern) => covers(pattern, each))),
  );
  t.doesNotThrow(() => fc.assert(holds, { seed: 20, numRuns: 3000 }));
});

t.test('the index of ids finds what the glob matches', async (t) => {
  const id = fc.string({ unit: fc.constantFrom(...'ab/-.'), minLength: 1, maxLength: 4 });
  const glob = fc.string({ unit: fc.constantFrom(...'ab/-.*?', '**', '{a,b}', '[ab]', '(a|b)', '|'), maxLength: 4 });
  const holds = fc.property(fc.uniqueArray(id, { minLength: 20, maxLength: 40 }), glob, (ids, pattern) => {
    return String(idFinder(ids)(pattern)) === String(ids.filter(idMatcher(pattern)).sort());
  });
  t.doesNotThrow(() => fc.assert(holds, { seed: 20, numRuns: 3000 }));
});

t.test('a baseline names most of the corpus by its release, and still knows each case', async (t) => {
  const [absent, unmet, ...ids] = [...parseRecord().keys()] as [string, string, ...string[]];
  const gate = await gateOf(runOf([skipped(unmet, 'x'), ...[...ids, 'own'].map((id) => passed(id, 'x'))]));
  t.ok(gate.text.length < 500);
  const { results } = await gate(runOf([absent, unmet, ids[0]!, 'own', 'newer'].map((id) => skipped(id, 'x'))));
  t.same(
    results.map(({ baseline }) => baseline?.status),
    [undefined, undefined, 'lost', 'lost', undefined],
  );
});
