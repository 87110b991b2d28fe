import { lstatSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { splitClauses, type Clause, type Passage } from '../../../terms/text/clauses.js';
import { readBytes, systemCause } from '../../input/text-file.js';

const MAX_FILES = 200;
const MAX_MEGABYTES = 8;

/** The files that a suite names and that lie beside it. */
export interface Neighbours {
  files: Record<string, string>;
  /** Why each of the others cannot be given to an implementation. */
  refused: Map<string, string>;
}

/** Relative, and with no part that is hidden or leads upwards. */
const PLAIN_PATH = /^[\p{L}\p{N}_][\p{L}\p{N}_ .+-]*(\/[\p{L}\p{N}_][\p{L}\p{N}_ .+-]*)*$/u;

function fileNamesIn({ tokens }: Passage): string[] {
  return tokens
    .filter(({ kind, text }) => (kind === 'name' || kind === 'double_quoted') && PLAIN_PATH.test(text))
    .flatMap(({ text }) => [text, `${text}.pl`]);
}

/** Undefined unless it is a regular file that is reached through no link. */
function sizeOf(folder: string, name: string): number | undefined {
  try {
    const parent = dirname(name);
    const stats = lstatSync(join(folder, name), { throwIfNoEntry: false });
    return stats?.isFile() && !isLinked(folder, parent) ? stats.size : undefined;
  } catch {
    return undefined;
  }
}

function isLinked(folder: string, name: string): boolean {
  return name !== '.' && (lstatSync(join(folder, name)).isSymbolicLink() || isLinked(folder, dirname(name)));
}

/** Takes only what the suite, or a `.pl` file that it names, mentions: the folder may hold anything else. */
export function findNeighbours(suitePath: string, clauses: Clause[]): Neighbours {
  const folder = dirname(suitePath);
  const files = new Map<string, string>();
  const refused = new Map<string, string>();
  const names = new Set(clauses.flatMap(({ passage }) => fileNamesIn(passage)));
  let bytesLeft = MAX_MEGABYTES * 1024 * 1024;
  for (const name of names) {
    const size = join(folder, name) === join(suitePath) ? undefined : sizeOf(folder, name);
    if (size === undefined) continue;
    if (size > bytesLeft || files.size === MAX_FILES) {
      refused.set(name, `a suite may use ${MAX_FILES} files and ${MAX_MEGABYTES} MB in all`);
      continue;
    }
    try {
      const text = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(readBytes(join(folder, name)));
      files.set(name, text);
      bytesLeft -= size;
      if (!name.endsWith('.pl')) continue;
      for (const { passage } of splitClauses(text)) for (const further of fileNamesIn(passage)) names.add(further);
    } catch (error) {
      refused.set(name, error instanceof TypeError ? 'it is not UTF-8 text' : systemCause(error));
    }
  }
  return { files: Object.fromEntries(files), refused };
}

/** A reason to skip a test that names a refused file: its failure would be ours. */
export function missingFile(test: Passage, { refused }: Neighbours): string | undefined {
  const name = refused.size === 0 ? undefined : fileNamesIn(test).find((each) => refused.has(each));
  return name && `the file ${name} cannot be copied: ${refused.get(name)}`;
}
