import { type Case } from './harness/cases/case.js';
import { type SavedOutcome, restoreOutcome } from './harness/judge/saved-outcome.js';
import { knownImplementations } from './harness/run/config.js';
import { checkContainer } from './harness/run/container-check.js';
import { judge as judgeTerms } from './harness/judge/index.js';
import { loadCases as load } from './harness/cases/load.js';
import { causesOf } from './harness/results/causes/index.js';
import type { Result, Results } from './harness/results/results.js';
import { runCases } from './harness/run/run-cases.js';
import { filterCases } from './harness/cases/select.js';
import { closeEach, connectAll, pickImplementations } from './harness/run/targets.js';
import { type Edition, LATEST_EDITION } from './harness/standard/editions.js';

export { InputError } from './harness/input/input-error.js';
export type { Case, Result, Results, SavedOutcome as Outcome };

export interface RunOptions {
  /** Implementation ids. The default is `bundled`. */
  impl?: string[];
  jobs?: number;
  /** Seconds, for the cases that give none. */
  timeout?: number;
  isolate?: boolean;
  standard?: Edition;
  container?: string;
  /** The path of a catchball.yaml. */
  config?: string;
  /** Ends the run early, with partial results. */
  signal?: AbortSignal;
}

/** Reads case files and folders; with no path, the packaged corpus. Rejects with an `InputError`. */
export function loadCases(paths: readonly string[] = []): Promise<Case[]> {
  return load(paths);
}

/** Runs cases and judges them. Rejects with an `InputError` when an implementation is missing. */
export async function run(cases: readonly Case[], options: RunOptions = {}): Promise<Results> {
  const { impl = ['bundled'], standard = LATEST_EDITION, jobs, timeout, isolate, signal } = options;
  const selected = await filterCases(cases, { standard });
  const chosen = pickImplementations(knownImplementations(options), impl);
  await checkContainer(options.container, chosen);
  const targets = await connectAll(chosen);
  try {
    const results = await runCases(selected, targets, { standard, jobs, timeout, isolate, signal });
    return { ...results, causes: causesOf(results) };
  } finally {
    await closeEach(targets);
  }
}

/** Judges an outcome that was got some other way. Its terms are Prolog text, as in saved results. */
export function judge(one: Case, outcome: SavedOutcome, standard?: Edition): Pick<Result, 'verdict' | 'deviations'> {
  const { verdict, deviations } = judgeTerms(one, restoreOutcome(outcome), standard);
  return { verdict, deviations };
}
