import { existsSync } from 'node:fs';
import { format, parse } from 'node:path';
import { packagePath } from '../adapters/own-package.js';
import { InputError, describeProblem } from '../harness/input/input-error.js';
import type { Rerun } from '../harness/results/baseline/chance.js';
import type { Focus } from '../harness/results/focus.js';
import { type Results, withNotices } from '../harness/results/results.js';
import { knownImplementations } from '../harness/run/config.js';
import { rerunOn } from '../harness/run/rerun.js';
import { type RunOptions, runCases } from '../harness/run/run-cases.js';
import { type ConnectOptions, withTargets } from './connect.js';
import { notice } from './notice.js';
import { spareOptimizer } from './optimizer.js';
import { type FormatRequest, refuseInputs, writeReports } from './output.js';
import { progressBar } from './progress.js';
import { type Selection, type SelectionOptions, selectCases } from './selection.js';

const START_GRACE_MS = 2000;
const PARTIAL_FILE = 'catchball-results.partial.json';

export type ExecuteOptions = SelectionOptions &
  ConnectOptions &
  Focus &
  Pick<RunOptions, 'jobs' | 'isolate' | 'timeout' | 'shard' | 'sample' | 'compiled'> & {
    confirm?: boolean;
    strict?: boolean;
  };

/** Adds to a run, as by holding it against a baseline, while the implementations are still there to try a case again. */
export type Gate = (run: Results, selection: Selection, rerun: Rerun) => Promise<Results>;

/** Loads, selects and runs cases, as `run` and `compare` both do. */
export function execute(
  paths: string[],
  options: ExecuteOptions,
  requests: readonly FormatRequest[],
  signal: AbortSignal,
  gate?: Gate,
): Promise<Results> {
  // Until the run begins there is nothing to save, so a system that is slow to start is not waited for.
  let begun = false;
  signal.addEventListener('abort', () =>
    setTimeout(() => begun || process.exit(signal.reason), START_GRACE_MS).unref(),
  );
  return withTargets(
    options,
    () => selectCases(paths, options),
    async (targets, selection) => {
      const { cases, loaded, standard } = selection;
      const corpus = new Set(loaded.flatMap(({ packaged, file }) => (packaged ? file : [])));
      refuseInputs(requests, [
        ...[...corpus].map((file) => packagePath(file)),
        ...(options.baseline ? [options.baseline] : []),
      ]);
      const slips = [...selection.idleFilters];
      if (cases.some(({ requires, packaged }) => requires && !packaged)) {
        slips.push(...(await import('../harness/run/misspelt.js')).misspeltRequirements(cases, targets));
      }
      if (options.strict && slips.length > 0) throw new InputError(slips);
      begun = true;
      strayExceptions(selection, options).forEach((message) => notice(message));
      const bar = progressBar();
      try {
        const pace = { ...options, signal, onProgress: bar.update };
        const settings = { ...pace, standard, loaded };
        spareOptimizer(targets, cases.length);
        let results = await runCases(cases, targets, settings);
        results = withNotices(results, slips.map(describeProblem));
        if (options.confirm && !signal.aborted) {
          const { confirmFailures } = await import('../harness/repro/confirm.js');
          results = await confirmFailures(results, loaded, targets, pace);
        }
        return gate ? await gate(results, selection, rerunOn(targets, cases, settings)) : results;
      } finally {
        bar.clear();
      }
    },
  );
}

/** The harness's own trouble is said on standard error too, whatever the reports, and makes the run one that was not made. */
export function announceTrouble({ results }: Results): boolean {
  const count = results.filter(({ trouble }) => trouble).length;
  if (count > 0)
    notice(
      `catchball: ${count} of the results could not be had, through the harness or its set-up; try catchball doctor`,
    );
  return count > 0;
}

/** A misspelt id under `for` would never be noticed. */
function strayExceptions({ cases }: Selection, options: ConnectOptions): string[] {
  const excepting = cases.filter((one) => one.for ?? one.setUpFor);
  const known = excepting.length > 0 ? knownImplementations(options).map(({ id }) => id) : [];
  const stray = excepting.flatMap((one) =>
    Object.keys({ ...one.for, ...one.setUpFor })
      .filter((id) => !known.includes(id))
      .map((id) => [id, one] as const),
  );
  return [...new Map(stray.reverse())].map(
    ([id, { file, line }]) => `${file}:${line}: for: no implementation here is called "${id}"`,
  );
}

/** Saves what an interrupted run got, never over an earlier report, and gives the exit status. */
export async function savePartial(results: Results, requests: FormatRequest[], signal: AbortSignal): Promise<number> {
  const aside = requests.map((request) =>
    request.file !== undefined && existsSync(request.file) ? { ...request, file: besides(request.file) } : request,
  );
  if (!aside.some((request) => request.format === 'json')) aside.push({ format: 'json', file: PARTIAL_FILE });
  await writeReports({ ...results, partial: true }, aside);
  const files = aside.flatMap(({ file }) => file ?? []);
  notice(`Interrupted.${files.length > 0 ? ` The partial results are in ${files.join(', ')}` : ''}`);
  return signal.reason as number;
}

function besides(file: string): string {
  const { dir, name, ext } = parse(file);
  return format({ dir, name: `${name}.partial`, ext });
}
