import { InputError } from '../harness/input/input-error.js';
import { isInterrupted } from '../harness/input/write-file.js';
import { focused } from '../harness/results/focus.js';
import { wasRun } from '../harness/results/results.js';
import { statusOfRun } from '../harness/results/status.js';
import { announceTrouble, execute, savePartial, type ExecuteOptions } from './execute.js';
import type { GateFlags } from './gate.js';
import { interruption } from './interrupt.js';
import { parseFormats, writeReports } from './output.js';

export interface RunCommandOptions extends ExecuteOptions, GateFlags {
  format?: string[];
  failed?: string;
}

export async function run(paths: string[], options: RunCommandOptions): Promise<number> {
  if (options.failed !== undefined) {
    const { paths: files, ...selection } = (await import('./failed.js')).failedIn(options.failed, paths, options);
    return run(files, { ...options, ...selection, failed: undefined });
  }
  const { baseline, impl = ['bundled'] } = options;
  const requests = parseFormats(options.format ?? []);
  if (requests.every(({ file }) => file !== undefined)) requests.push({ format: 'text' });
  if (baseline === undefined && (options.updateBaseline || options.exact)) {
    throw new InputError(`${options.exact ? '--exact' : '--update-baseline'} needs --baseline FILE`);
  }
  const signal = interruption();
  const gate = baseline === undefined ? undefined : (await import('./gate.js')).gateAt(baseline, options, signal);
  const whole = await execute(paths, { ...options, impl }, requests, signal, gate);
  const results = focused(whole, options);
  if (await isInterrupted(signal)) return savePartial(results, requests, signal);
  const status = statusOfRun(results);
  if (options.strict && status === 0 && !whole.shard && !whole.results.some(wasRun)) {
    throw new InputError(
      `--strict: no case was run; ${whole.results[0]!.case} is skipped, since ${whole.results[0]!.reason}`,
    );
  }
  await writeReports(results, requests);
  announceTrouble(results);
  return status;
}
