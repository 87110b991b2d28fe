import { loadCases } from '../harness/cases/load.js';
import { filterCases } from '../harness/cases/select.js';
import { withRecordings } from '../harness/results/recorded.js';
import { runCases } from '../harness/run/run-cases.js';
import { lookUp, subjectOf } from '../harness/show/lookup.js';
import { LATEST_EDITION } from '../harness/standard/editions.js';
import { renderLookupJson, renderLookupMarkdown, renderLookupText } from '../reports/show.js';
import { type ConnectOptions, withTargetsOrRecord } from './connect.js';
import { announceTrouble } from './execute.js';
import { interruption } from './interrupt.js';
import { print, terminalStyle } from './output.js';

const RENDERERS = { text: renderLookupText, json: renderLookupJson, markdown: renderLookupMarkdown };

interface ShowOptions extends ConnectOptions {
  format?: keyof typeof RENDERERS;
  all?: boolean;
}

/** `catchball show`: one predicate on every system. */
export async function show(spec: string, options: ShowOptions): Promise<number> {
  const subject = subjectOf(spec, await filterCases(await loadCases(), { standard: LATEST_EDITION }));
  const signal = interruption();
  const run = await withTargetsOrRecord(options, async (targets, ids) =>
    withRecordings(await runCases(subject.cases, targets, { signal }), subject.cases, ids),
  );
  if (signal.aborted) return signal.reason as number;
  await print(RENDERERS[options.format ?? 'text'](lookUp(subject, run), { ...terminalStyle(), all: options.all }));
  return announceTrouble(run) ? 2 : 0;
}
