import type { Case } from '../cases/case.js';
import type { Rerun } from '../results/baseline/chance.js';
import { wasRun, type Result } from '../results/results.js';
import { type RunOptions, runCases } from './run-cases.js';
import type { Target } from './targets.js';

/** Gives a way to run cases again as they were run with these options. */
export function rerunOn(targets: readonly Target[], cases: readonly Case[], options: RunOptions): Rerun {
  const byId = new Map(cases.map((one) => [one.id, one]));
  return async (results, how) => {
    const again = new Map<Result, Result>();
    for (const target of targets) {
      const own = new Map(
        results.filter(({ impl }) => impl === target.implementation.id).map((each) => [each.case, each]),
      );
      if (own.size === 0 || options.signal?.aborted) continue;
      const due = [...own.keys()].map((id) => byId.get(id)!);
      const run = await runCases(due, [target], { ...options, shard: undefined, isolate: how === 'alone' });
      for (const result of run.results) if (wasRun(result)) again.set(own.get(result.case)!, result);
    }
    return again;
  };
}
