// Prolog files that a case or `ask` loads, with the files that they load in turn.
import { statSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import { namesLoadedBy } from '../../terms/text/loads.js';
import { InputError } from '../input/input-error.js';
import { readText } from '../input/text-file.js';

const MAX_FILES = 200;
const MAX_MEGABYTES = 8;
const ENDINGS = ['.pl', '', '.pro', '.prolog'];

export interface Sources {
  /** The files that were asked for, by their names in `files`. */
  load: string[];
  /** Named from the innermost folder that holds them all, so that the paths between them stay right. */
  files: Record<string, string>;
}

/** `paths` start at `folder`. Throws an `InputError` that names the file which cannot be read. */
export function gatherSources(paths: readonly string[], folder: string): Sources {
  const asked = paths.map((path) => findSource(resolve(folder, path)) ?? resolve(folder, path));
  const texts = new Map<string, string>();
  const pending = new Set(asked);
  let characters = 0;
  for (const path of pending) {
    const shown = relative(process.cwd(), path);
    const refuse = (message: string): InputError => new InputError([{ file: shown, message }]);
    if (kindOf(path) === 'other') throw refuse('is not a file of Prolog text');
    const text = readText(path, MAX_MEGABYTES, shown);
    characters += text.length;
    if (texts.set(path, text).size > MAX_FILES || characters > MAX_MEGABYTES * 1024 * 1024) {
      throw refuse(`with this file, more than ${MAX_FILES} files or ${MAX_MEGABYTES} MB would be loaded`);
    }
    for (const name of namesLoadedBy(text)) {
      const found = findSource(resolve(dirname(path), name)) ?? findSource(resolve(folder, name));
      if (found !== undefined) pending.add(found);
    }
  }
  let root = resolve(folder);
  while ([...pending].some((path) => relative(root, path).startsWith(`..${sep}`))) root = dirname(root);
  const nameOf = (path: string): string => relative(root, path).replaceAll(sep, '/');
  return { load: asked.map(nameOf), files: Object.fromEntries([...texts].map(([path, text]) => [nameOf(path), text])) };
}

function kindOf(path: string): 'file' | 'other' | 'absent' {
  try {
    return statSync(path).isFile() ? 'file' : 'other';
  } catch {
    return 'absent';
  }
}

function findSource(path: string): string | undefined {
  return ENDINGS.map((ending) => path + ending).find((each) => kindOf(each) === 'file');
}
