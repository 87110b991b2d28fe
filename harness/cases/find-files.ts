import { readdirSync, realpathSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { withPaddedNumbers } from '../input/number-order.js';
import { systemCause } from '../input/text-file.js';
import type { Problem } from '../input/input-error.js';

/** Which files of a folder are wanted. */
export interface FileKind {
  noun: string;
  wanted: RegExp;
  /** Names of files and folders that are passed over. */
  never: RegExp;
}

export const CASE_FILES: FileKind = {
  noun: 'a case file',
  wanted: /\.(ya?ml|tst|quads)$/i,
  never: /^\.|^node_modules$|^catchball\.ya?ml$/,
};

/** The files of a kind at or under `paths`, each once, in a fixed order. `ignored` counts only inside a folder. */
export function findFiles(
  { noun, wanted, never }: FileKind,
  paths: readonly string[],
  ignored: readonly string[],
  problems: Problem[],
): string[] {
  const seen = new Set<string>();
  const found: string[] = [];
  const ignoredPaths = ignored.map((path) => resolve(path));

  function add(path: string, named: boolean): void {
    try {
      const stats = statSync(path, { throwIfNoEntry: named || wanted.test(path) });
      if (!stats?.isDirectory() && !named && (!wanted.test(path) || ignoredPaths.includes(resolve(path)))) return;
      const real = stats?.isFIFO() ? path : realpathSync.native(path);
      if (seen.has(real)) return;
      seen.add(real);
      if (stats?.isCharacterDevice()) problems.push({ file: path, message: `is a device, not ${noun}` });
      else if (!stats?.isDirectory()) found.push(path);
      else
        for (const name of readdirSync(path).sort(inReadingOrder)) if (!never.test(name)) add(join(path, name), false);
    } catch (error) {
      problems.push({ file: path, message: `cannot be read: ${systemCause(error)}` });
    }
  }

  for (const path of paths) add(path, true);
  return found;
}

function inReadingOrder(a: string, b: string): number {
  const [left, right] = [a, b].map((name) => withPaddedNumbers(name) + name);
  return left! < right! ? -1 : 1;
}
