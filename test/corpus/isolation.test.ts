import t from 'tap';
import { fingerprintOf } from '../../harness/judge/sameness.js';
import { type Case, type Result, type RunOptions, loadCases, run } from '../../index.js';
import { REAL_SYSTEMS } from '../support/workspace.js';
import { failsByChance } from './chance.js';
import { sampleOf } from './sample.js';

/** A seeded Fisher-Yates shuffle. */
function shuffled<T>(items: T[], seed: number) {
  const copy = [...items];
  for (let at = copy.length - 1; at > 0; at--) {
    seed = (seed * 48271) % 2147483647;
    const other = seed % (at + 1);
    [copy[at], copy[other]] = [copy[other]!, copy[at]!];
  }
  return copy;
}

const neighbours = sampleOf(await loadCases(), { locally: 25, inCi: 3 });
const isolated = sampleOf(neighbours, { locally: 6, inCi: 4 });
const caseOf = new Map(neighbours.map((one) => [one.id, one]));
// SWI-Prolog lists operators and procedures in the order of their addresses.
const anyOrder = new Set(
  neighbours
    .filter(({ goal, expected }) => expected.length > 1 && /current_(op|predicate)/.test(goal))
    .map(({ id }) => id),
);

for (const [impl, needs] of REAL_SYSTEMS.filter(([impl]) => impl !== 'swi-iso')) {
  t.test(`on ${impl} the default run gives the results of --isolate, in any order`, needs, async (t) => {
    // Which arguments ALS Prolog can recover for an error's context depends on what its stack held before.
    const comparable = (result: Result) =>
      impl === 'als' && result.outcome ? { ...result, outcome: fingerprintOf(result.outcome) } : result;
    const steady = (result: Result) => {
      if (failsByChance(result, caseOf.get(result.case)!)) return 'fails';
      return impl === 'swi' && result.verdict === 'pass' && anyOrder.has(result.case) ? 'passes' : comparable(result);
    };
    const resultsOf = async (cases: Case[], options: RunOptions) =>
      new Map(
        (await run(cases, { impl: [impl], ...options })).results.map((result) => [
          result.case,
          JSON.stringify(steady(result)),
        ]),
      );
    const warm = await resultsOf(neighbours, {});
    const differing = (other: Map<string, string>) =>
      [...other].filter(([id, result]) => warm.get(id) !== result).map(([id, result]) => [result, warm.get(id)]);
    t.ok(warm.size > 150);
    t.same(differing(await resultsOf(shuffled(neighbours, 7), { jobs: 3 })), [], 'shuffled');
    t.same(differing(await resultsOf(isolated, { isolate: true })), [], 'isolated');
  });
}
