import { caseFileText, digestOf, existingText } from '../cases/yaml/writer.js';
import { InputError } from '../input/input-error.js';
import { writeText } from '../input/write-file.js';
import type { Exploration } from './index.js';

/** The first line holds a digest of the rest, which shows whether anyone has edited the file since. */
function sealOf(text: string): string {
  return `# Written by catchball explore (${digestOf(text)}). Once it is edited, only --force replaces this file.\n`;
}

/** Refuses a file that holds anything but the untouched findings of an earlier search. */
export function requireReplaceable(path: string, force: boolean = false): void {
  const text = existingText(path);
  if (force || text.trim() === '' || text.startsWith(sealOf(text.slice(text.indexOf('\n') + 1)))) return;
  const message = 'explore did not write this file, or it has been edited since; name another, or add --force';
  throw new InputError([{ file: path, message }]);
}

export async function writeFindings(path: string, { seed, goals, partial, findings }: Exploration): Promise<void> {
  const origin = `# Seed ${seed}, ${goals} goals${partial ? '; interrupted, so these may be neither smallest nor confirmed' : ''}.\n`;
  const text =
    origin +
    caseFileText(
      findings.map(({ draft }) => draft),
      path,
    );
  await writeText(path, sealOf(text) + text);
}
