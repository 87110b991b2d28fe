import { bundled } from '../adapters/systems/bundled/index.js';
import { InputError } from '../harness/input/input-error.js';
import { changesBetween, statusOfChanges } from '../harness/results/changes.js';
import { excuseManuals } from '../harness/results/manual-behind.js';
import { readResults } from '../harness/results/results-file.js';
import { renderChangesJson, renderChangesMarkdown, renderChangesText } from '../reports/diff.js';
import { print, refuseInputs, terminalStyle } from './output.js';

const RENDERERS = { text: renderChangesText, json: renderChangesJson, markdown: renderChangesMarkdown };

/** `catchball diff`: what changed between two saved runs. */
export async function diff(
  oldFile: string,
  newFile: string,
  { format = 'text' }: { format?: 'text' | 'json' | 'markdown' },
): Promise<number> {
  if (!Object.hasOwn(RENDERERS, format)) {
    throw new InputError(`--format ${format}: the formats of diff are ${Object.keys(RENDERERS).join(', ')}`);
  }
  const changes = await excuseManuals(changesBetween(readResults(oldFile), readResults(newFile)), () =>
    bundled.connect(),
  );
  refuseInputs([{ format }]);
  await print(RENDERERS[format](changes, terminalStyle()));
  return statusOfChanges(changes);
}
