import { isNative } from '../../adapters/systems/registry.js';
import type { Case } from '../cases/case.js';
import { InputError } from '../input/input-error.js';
import { type Cause, type Results, isFailure } from '../results/results.js';
import { type RunOptions, runCases } from '../run/run-cases.js';
import type { Target } from '../run/targets.js';
import { caseRunsOf } from './case-run.js';
import { type Reproduction, reproduce, untriedFile } from './reproduce.js';
import { BareBinary } from './run-bare.js';

/** What the user asked for: a case, or a cause. */
export interface Request {
  id: string;
  cause?: Cause;
  /** The case itself, or those of the cause with its example first. */
  cases: Case[];
}

export interface Report extends Request {
  reproduction: Reproduction;
  /** The one case that it shows: first on the implementation, then on the others. */
  run: Results;
}

/** How many of a cause's cases are tried for one that shows on the bare system. */
const MOST_TRIED = 5;

/** Runs a request afresh, with the driver and then without. Rejects with an `InputError` when it does not fail. */
export async function reportOn(
  request: Request,
  target: Target,
  others: readonly Target[],
  options: RunOptions & { loaded: readonly Case[] },
): Promise<Report> {
  const { implementation } = target;
  const candidates = request.cases.slice(0, MOST_TRIED);
  const binary = isNative(implementation) ? await BareBinary.open(implementation) : undefined;
  let best: { one: Case; run: Results; reproduction: Reproduction } | undefined;
  let whyNot = '';
  try {
    for (const one of candidates) {
      const run = await runCases([one], [target], options);
      const [result] = run.results;
      whyNot ||=
        result?.verdict === 'skip'
          ? `is skipped on ${implementation.id}: ${result.reason}`
          : `passes on ${implementation.id}`;
      if (result === undefined || !isFailure(result)) continue;
      const [caseRun] = await caseRunsOf([result], run, options.loaded, target, options);
      const reproduction = binary
        ? await reproduce(caseRun!, binary, run.standard, request.id)
        : untriedFile(caseRun!, implementation, request.id);
      if (best === undefined || reproduction.status === 'reproduced') best = { one, run, reproduction };
      if (binary === undefined || reproduction.status === 'reproduced') break;
    }
  } finally {
    await binary?.close();
  }
  if (best === undefined) throw new InputError(`there is nothing to reproduce: ${candidates[0]!.id} ${whyNot}`);
  const elsewhere = await runCases([best.one], others, options);
  const run = {
    ...best.run,
    implementations: [...best.run.implementations, ...elsewhere.implementations],
    results: [...best.run.results, ...elsewhere.results],
  };
  return { ...request, reproduction: best.reproduction, run };
}
