import { resolve } from 'node:path';
import { focused } from '../harness/results/focus.js';
import { renderComparison } from '../reports/compare.js';
import { type ExecuteOptions, Gate, announceTrouble, execute, savePartial } from './execute.js';
import { interruption } from './interrupt.js';
import { notice } from './notice.js';
import { parseFormats, print, terminalStyle, writeReports } from './output.js';
import { withRecordings, RECORDED_SYSTEMS } from '../harness/results/recorded.js';
import { LATEST_EDITION } from '../harness/standard/editions.js';

const DEFAULT_REPORT = 'catchball-report.html';

export interface CompareOptions extends ExecuteOptions {
  format?: string[];
  disagreements?: boolean;
  all?: boolean;
  full?: boolean;
}

/** The recorded run is of the packaged corpus, as it runs with no option. */
function takesRecordings(
  paths: string[],
  { impl, container, shard, compiled, with: parts, standard }: CompareOptions,
): boolean {
  return (
    paths.length === 0 &&
    !(impl ?? container ?? shard ?? compiled ?? parts) &&
    (standard ?? LATEST_EDITION) === LATEST_EDITION
  );
}

export async function compare(paths: string[], options: CompareOptions): Promise<number> {
  const formats = options.format ?? [];
  const hasHtml = formats.some((spec) => /^html(=|$)/.test(spec));
  const requests = parseFormats(hasHtml ? formats : [...formats, `html=${DEFAULT_REPORT}`]);
  const sample = !options.full && paths.length === 0 && options.impl === undefined && options.shard === undefined;

  const signal = interruption();
  const addRecordings: Gate = async (run, { cases }) =>
    signal.aborted ? run : withRecordings(run, cases, RECORDED_SYSTEMS);
  const hasRecord = takesRecordings(paths, options);
  const run = await execute(
    paths,
    { ...options, sample, hasRecord },
    requests,
    signal,
    hasRecord ? addRecordings : undefined,
  );
  const results = focused(run, options);
  if (signal.aborted) return savePartial(results, requests, signal);
  await writeReports(results, requests);

  const outputIsFree = requests.every(({ file }) => file !== undefined);
  if (outputIsFree) {
    const detail = options.all ? 'all' : options.disagreements ? 'disagreements' : 'summary';
    await print(renderComparison(results, { ...terminalStyle(), detail }));
  }
  const report = requests.find(({ format }) => format === 'html')?.file;
  const status = announceTrouble(results) ? 2 : 0;
  if (report === undefined) return status;
  const where = `HTML report: ${resolve(report)}`;
  if (outputIsFree) await print(`${where}\n`);
  else notice(where);
  return status;
}
