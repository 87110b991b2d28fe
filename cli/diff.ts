import { bundled } from '../adapters/systems/bundled/index.js';
import { InputError } from '../harness/input/input-error.js';
import { changesBetween, statusOfChanges } from '../harness/results/changes.js';
import { excuseManuals } from '../harness/results/manual-behind.js';
import { readResults } from '../harness/results/results-file.js';
import { Results, onlyOn } from '../harness/results/results.js';
import { renderChangesJson, renderChangesMarkdown, renderChangesText } from '../reports/diff.js';
import { print, refuseInputs, terminalStyle } from './output.js';

const RENDERERS = { text: renderChangesText, json: renderChangesJson, markdown: renderChangesMarkdown };

/** What a comparison took from the recorded run says nothing about a change here. */
function liveResults(file: string): Results {
  const run = readResults(file);
  const live = run.implementations.filter(({ recorded }) => !recorded);
  return live.length < run.implementations.length ? onlyOn(run, live) : run;
}

/** `catchball diff`: what changed between two saved runs. */
export async function diff(
  oldFile: string,
  newFile: string,
  { format = 'text' }: { format?: 'text' | 'json' | 'markdown' },
): Promise<number> {
  if (!Object.hasOwn(RENDERERS, format)) {
    throw new InputError(`--format ${format}: the formats of diff are ${Object.keys(RENDERERS).join(', ')}`);
  }
  const changes = await excuseManuals(changesBetween(liveResults(oldFile), liveResults(newFile)), () =>
    bundled.connect(),
  );
  refuseInputs([{ format }]);
  await print(RENDERERS[format](changes, terminalStyle()));
  return statusOfChanges(changes);
}
