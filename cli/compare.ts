import { resolve } from 'node:path';
import { focused } from '../harness/results/focus.js';
import { renderComparison } from '../reports/compare.js';
import { type ExecuteOptions, announceTrouble, execute, savePartial } from './execute.js';
import { interruption } from './interrupt.js';
import { notice } from './notice.js';
import { parseFormats, print, terminalStyle, writeReports } from './output.js';

const DEFAULT_REPORT = 'catchball-report.html';

export interface CompareOptions extends ExecuteOptions {
  format?: string[];
  disagreements?: boolean;
  all?: boolean;
  full?: boolean;
}

export async function compare(paths: string[], options: CompareOptions): Promise<number> {
  const formats = options.format ?? [];
  const hasHtml = formats.some((spec) => /^html(=|$)/.test(spec));
  const requests = parseFormats(hasHtml ? formats : [...formats, `html=${DEFAULT_REPORT}`]);
  const sample = !options.full && paths.length === 0 && options.impl === undefined && options.shard === undefined;

  const signal = interruption();
  const results = focused(await execute(paths, { ...options, sample }, requests, signal), options);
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
