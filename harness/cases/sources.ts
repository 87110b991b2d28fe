// Prolog files that a case, `ask` or `check` loads, with the files that they load in turn.
import { readdirSync, statSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { fromBytes, readable } from '../../adapters/file-bytes.js';
import { loadedBy } from '../../terms/text/loads.js';
import { InputError } from '../input/input-error.js';
import { readLimited } from '../input/text-file.js';

const MAX_FILES = 200;
const MAX_MEGABYTES = 8;
const ENDINGS = ['.pl', '', '.pro', '.prolog'];

export interface Sources {
  /** The files that were asked for, by their names in `files`. */
  load: string[];
  /** Their own bytes, named from the innermost folder that holds them all, so that the paths between them stay right. */
  files: Record<string, string>;
  libraryFolders?: string[];
}

export interface Gathered extends Sources {
  /** The folder that the names start at. */
  root: string;
  /** For each file, those that it names. */
  links: Map<string, string[]>;
}

/** Reads files until there are too many. Throws an `InputError` that names the file at fault. */
class Reader {
  readonly texts = new Map<string, string>();
  private size = 0;

  read(path: string): string {
    const shown = relative(process.cwd(), path);
    const refuse = (message: string): InputError => new InputError([{ file: shown, message }]);
    if (!['file', 'absent'].includes(kindOf(path))) throw refuse('is not a file of Prolog text');
    const text = fromBytes(readLimited(path, MAX_MEGABYTES, shown));
    this.size += text.length;
    if (this.texts.set(path, text).size > MAX_FILES || this.size > MAX_MEGABYTES * 1024 * 1024) {
      throw refuse(`with this file, more than ${MAX_FILES} files or ${MAX_MEGABYTES} MB would be loaded`);
    }
    return text;
  }
}

/** The folder `prolog` of the pack that holds a file. */
function packFolderOf(path: string): string | undefined {
  for (let folder = dirname(path); folder !== dirname(folder); folder = dirname(folder)) {
    if (basename(folder) === 'prolog' && kindOf(join(folder, '..', 'pack.pl')) === 'file') return folder;
  }
  return undefined;
}

/** `paths` and `libraries` start at `folder`. `imported` are the names of further libraries to bring along. */
export function gatherSources(
  paths: readonly string[],
  folder: string,
  libraries: readonly string[] = [],
  imported: readonly string[] = [],
): Gathered {
  const asked = paths.map((path) => findSource(resolve(folder, path)) ?? resolve(folder, path));
  const folders = [
    ...new Set([
      ...libraries.map((path) => resolve(folder, path)),
      ...asked.flatMap((path) => packFolderOf(path) ?? []),
    ]),
  ];
  const find = (name: string, places: string[]): string | [] =>
    places.map((from) => findSource(resolve(from, name))).find(Boolean) ?? [];
  const pending = new Set([...asked, ...imported.flatMap((name) => find(name, folders))]);
  const [reader, links] = [new Reader(), new Map<string, string[]>()];
  for (const path of pending) {
    const named = loadedBy(readable(reader.read(path))).flatMap(({ name, inLibrary }) =>
      find(name, inLibrary ? folders : [dirname(path), folder]),
    );
    links.set(path, named);
    for (const found of named) pending.add(found);
  }
  let root = resolve(folder);
  while ([...pending, ...folders].some((path) => liesOutside(root, path))) root = dirname(root);
  const nameOf = (path: string): string => relative(root, path).replaceAll(sep, '/');
  return {
    root,
    load: asked.map(nameOf),
    files: Object.fromEntries([...reader.texts].map(([path, text]) => [nameOf(path), text])),
    links: new Map([...links].map(([path, named]) => [nameOf(path), named.map(nameOf)])),
    ...(folders.length > 0 && { libraryFolders: folders.map((path) => nameOf(path) || '.') }),
  };
}

/** Files, and all the files of folders. What lies outside `folder` is named by the last part of its path. */
export function gatherCopies(paths: readonly string[], folder: string): Record<string, string> {
  const reader = new Reader();
  const copy = (path: string, name: string): [string, string][] =>
    kindOf(path) === 'folder'
      ? readdirSync(path).flatMap((entry) => copy(join(path, entry), join(name, entry)))
      : [[name.replaceAll(sep, '/'), reader.read(path)]];
  const nameOf = (path: string): string => (liesOutside(folder, path) ? basename(path) : relative(folder, path));
  return Object.fromEntries(paths.map((path) => resolve(folder, path)).flatMap((path) => copy(path, nameOf(path))));
}

export function liesOutside(folder: string, path: string): boolean {
  return relative(folder, path).split(sep)[0] === '..';
}

export function kindOf(path: string): 'file' | 'folder' | 'other' | 'absent' {
  try {
    const stats = statSync(path);
    return stats.isFile() ? 'file' : stats.isDirectory() ? 'folder' : 'other';
  } catch {
    return 'absent';
  }
}

function findSource(path: string): string | undefined {
  return ENDINGS.map((ending) => path + ending).find((each) => kindOf(each) === 'file');
}
