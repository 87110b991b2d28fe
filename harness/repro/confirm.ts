import { availableParallelism } from 'node:os';
import pLimit from 'p-limit';
import { Unavailable } from '../../adapters/adapter.js';
import { isNative } from '../../adapters/systems/registry.js';
import type { Case } from '../cases/case.js';
import { type Result, type Results, isFailure } from '../results/results.js';
import type { Target } from '../run/targets.js';
import { type CaseRunOptions, caseRunsOf } from './case-run.js';
import { type Confirmation, reproduce, whyNotBare } from './reproduce.js';
import { BareBinary } from './run-bare.js';

export interface ConfirmOptions extends CaseRunOptions {
  onProgress?(done: number, total: number): void;
}

/**
 * Runs each failure again as a stand-alone file, and sets its `confirmation`. No verdict changes.
 * `loaded` are the cases as they were read, before any rewriting for `--compiled`.
 */
export async function confirmFailures(
  results: Results,
  loaded: readonly Case[],
  targets: readonly Target[],
  options: ConfirmOptions = {},
): Promise<Results> {
  const failures = results.results.filter(isFailure);
  const found = new Map<Result, Confirmation>();
  const note = (result: Result, { status, detail }: Confirmation): void => {
    if (options.signal?.aborted) return;
    found.set(result, { status, ...(detail !== undefined && { detail }) });
    options.onProgress?.(found.size, failures.length);
  };
  for (const target of targets) {
    const own = failures.filter(({ impl }) => impl === target.implementation.id);
    if (own.length === 0 || options.signal?.aborted) continue;
    const why = await confirmOn(target, own, results, loaded, options, note);
    for (const result of own) if (!found.has(result)) note(result, { status: 'untried', detail: why });
  }
  const confirmed = results.results.map((result) =>
    found.has(result) ? { ...result, confirmation: found.get(result) } : result,
  );
  return { ...results, results: confirmed };
}

/** Gives the reason, if it could not try them all. */
async function confirmOn(
  target: Target,
  failures: Result[],
  results: Results,
  loaded: readonly Case[],
  options: ConfirmOptions,
  note: (result: Result, confirmation: Confirmation) => void,
): Promise<string | undefined> {
  const { implementation } = target;
  if (!isNative(implementation)) return whyNotBare(implementation);
  const { jobs = availableParallelism(), signal } = options;
  const limit = pLimit(jobs);
  let binary: BareBinary | undefined;
  const stop = (): void => void binary?.close();
  signal?.addEventListener('abort', stop);
  try {
    const caseRuns = await caseRunsOf(failures, results, loaded, target, options);
    const opened = (binary = await BareBinary.open(implementation));
    const settled = await Promise.allSettled(
      caseRuns.map((caseRun, at) =>
        limit(async () => {
          if (!signal?.aborted) note(failures[at]!, await reproduce(caseRun, opened, results.standard, caseRun.one.id));
        }),
      ),
    );
    const fault = settled.find((each) => each.status === 'rejected');
    if (fault) throw fault.reason;
    return undefined;
  } catch (error) {
    if (error instanceof Unavailable) return error.message;
    throw error;
  } finally {
    signal?.removeEventListener('abort', stop);
    await binary?.close();
  }
}
