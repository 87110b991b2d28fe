// The files that `check` is given, with those that they load.
import { dirname, join, relative, resolve } from 'node:path';
import { readable } from '../../adapters/file-bytes.js';
import { type Compound, isCallable, isCompound, nameOf } from '../../terms/term.js';
import { type Clause, type ReadClause, directiveIn, splitClauses } from '../../terms/text/clauses.js';
import { Syntax } from '../../terms/text/syntax.js';
import { type FileKind, findFiles } from '../cases/find-files.js';
import { type Sources, gatherCopies, gatherSources, kindOf, liesOutside } from '../cases/sources.js';
import { InputError, type Problem } from '../input/input-error.js';

const PROLOG_FILES: FileKind = {
  noun: 'a Prolog file',
  wanted: /\.(pl|pro|prolog)$/i,
  never: /^\.|^node_modules$|^pack\.pl$/,
};

export interface Place {
  /** From the working folder. */
  file: string;
  /** Null when the system does not say, and the text does not show. */
  line: number | null;
}

export type Finding = Place & { message: string };

export interface Statement extends ReadClause {
  file: SourceFile;
  directive?: string | Compound;
}

export interface SourceFile {
  shownAs: string;
  statements: Statement[];
  /** Its directive module/2 or module/3. */
  header?: Statement;
  loads: SourceFile[];
}

/** A file that is loaded by itself: a module, or one that no other loads. */
export interface Unit {
  entry: SourceFile;
  /** The entry, and the files that are no modules and that it loads. They share their imports. */
  members: SourceFile[];
  sources: Sources;
  /** By their names in `sources`. */
  named: Map<string, SourceFile>;
}

export interface Project {
  files: SourceFile[];
  /** Each comes after the modules that it loads. */
  units: Unit[];
  /** Files that catchball cannot hand to a system. */
  unread: Finding[];
}

/** With the operators of the common dialects, so that as much as possible of any text is understood. */
export function generousSyntax(): Syntax {
  return Syntax.common()
    .with(1200, 'xfx', '=>')
    .with(1150, 'fx', 'public', 'thread_local', 'module_transparent', 'volatile', 'record', 'persistent')
    .with(760, 'yfx', '#<==>', '#==>', '#<==', '#\\/', '#/\\')
    .with(700, 'xfx', 'as', '=@=', '\\=@=', '#=', '#\\=', '#<', '#=<', '#>', '#>=', 'in', 'ins')
    .with(450, 'xfx', '..')
    .with(400, 'yfx', 'xor', 'rdiv');
}

export function nameOfDirective({ directive }: Statement): string | undefined {
  return directive === undefined ? undefined : nameOf(directive);
}

/** The value that it gives the flag double_quotes. */
export function quotesSetBy({ directive }: Statement): string | undefined {
  const [flag, value] = isCompound(directive, 'set_prolog_flag', 2) ? directive.args : [];
  return flag === 'double_quotes' && typeof value === 'string' ? value : undefined;
}

export const isUnread = ({ term }: Statement): boolean => term === undefined;

function read({ passage, isEnded }: Clause, syntax: Syntax): Pick<Statement, 'term' | 'directive'> {
  const term = isEnded ? (passage.read(syntax) ?? passage.read()) : undefined;
  const directive = directiveIn(term);
  syntax.follow(directive);
  return { term, ...(directive !== undefined && isCallable(directive) && { directive }) };
}

/** With its own operators only, since another module's private ones could give a clause another shape. */
function readFile(shownAs: string, text: string): SourceFile {
  const file: SourceFile = { shownAs, statements: [], loads: [] };
  const syntax = generousSyntax();
  const clauses = splitClauses(readable(text).replace(/^#!.*/, ''));
  const end = clauses.findIndex(({ passage }) => passage.text === 'end_of_file');
  file.statements = (end < 0 ? clauses : clauses.slice(0, end)).map((clause) => ({
    ...clause,
    file,
    ...read(clause, syntax),
  }));
  file.header = file.statements.slice(0, 2).find(({ passage }) => passage.isDirective('module'));
  return file;
}

/** In an order in which each file follows those that it loads. */
function reachedFrom<T>(starts: readonly T[], next: (one: T) => readonly T[]): T[] {
  const [seen, order] = [new Set<T>(), [] as T[]];
  const visit = (one: T): void => {
    if (seen.has(one)) return;
    seen.add(one);
    next(one).forEach(visit);
    order.push(one);
  };
  starts.forEach(visit);
  return order;
}

/** The data files that a text names, which a directive may open. */
function dataNamedBy(files: Iterable<[string, SourceFile]>, root: string): Record<string, string> {
  const paths = [...files].flatMap(([name, { statements }]) =>
    statements
      .flatMap(({ passage }) => passage.tokens)
      .filter(({ kind, text }) => kind !== 'number' && /^\w[\w./-]*\.\w+$/.test(text) && !text.includes('..'))
      .flatMap(({ text }) => [text, join(dirname(name), text)]),
  );
  try {
    return gatherCopies(
      [...new Set(paths)].filter((path) => kindOf(join(root, path)) === 'file'),
      root,
    );
  } catch (error) {
    if (error instanceof InputError) return {};
    throw error;
  }
}

export function readProject(paths: readonly string[], libraries: readonly string[] = []): Project {
  const problems: Problem[] = libraries.flatMap((file) =>
    kindOf(file) === 'folder' ? [] : { file, message: 'is no folder' },
  );
  const given = findFiles(PROLOG_FILES, paths, [], problems).map((path) => resolve(path));
  if (given.length === 0 && problems.length === 0) problems.push({ message: `no .pl file is in ${paths.join(', ')}` });
  if (problems.length > 0) throw new InputError(problems);

  const [byPath, unread] = [new Map<string, SourceFile>(), [] as Finding[]];
  const gather = (path: string): Pick<Unit, 'sources' | 'named'> | undefined => {
    try {
      const { root, links, ...sources } = gatherSources(
        [path],
        liesOutside('.', path) ? dirname(path) : '.',
        libraries.map((one) => resolve(one)),
      );
      const named = new Map<string, SourceFile>();
      for (const name of reachedFrom(sources.load, (one) => links.get(one)!)) {
        const whole = join(root, name);
        if (!byPath.has(whole)) byPath.set(whole, readFile(relative('.', whole), sources.files[name]!));
        named.set(name, byPath.get(whole)!);
      }
      for (const [name, file] of named) file.loads = links.get(name)!.map((link) => named.get(link)!);
      return { sources: { ...sources, files: { ...dataNamedBy(named, root), ...sources.files } }, named };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      unread.push(...error.problems.map(({ file = path, message }) => ({ file, line: null, message })));
      return undefined;
    }
  };
  const gathered = new Map(given.map((path) => [path, gather(path)]));
  const files = [...byPath.values()];
  // What is still unread may use the operators of other files: those that they export, or else any.
  const statements = files.flatMap((file) => file.statements);
  const syntax = generousSyntax();
  for (const declaring of [files.flatMap(({ header }) => header ?? []), statements]) {
    for (const { directive } of declaring) syntax.follow(directive);
    for (const { statements: own } of files.filter((file) => file.statements.some(isUnread))) {
      const inFile = syntax.copy();
      for (const statement of own)
        if (isUnread(statement)) Object.assign(statement, read(statement, inFile));
        else inFile.follow(statement.directive);
    }
  }

  const loadedByAnother = new Set(files.flatMap((file) => file.loads.filter((other) => other !== file)));
  const tops = files.filter((file) => !loadedByAnother.has(file));
  const covered = new Set(reachedFrom(tops, ({ loads }) => loads));
  const units = [...byPath].flatMap(([path, entry]): Unit[] => {
    const isInCycle = !covered.has(entry) && gathered.has(path);
    if (isInCycle) for (const file of reachedFrom([entry], ({ loads }) => loads)) covered.add(file);
    const own = (entry.header || tops.includes(entry) || isInCycle) && (gathered.get(path) ?? gather(path));
    const members = reachedFrom([entry], ({ loads }) => loads.filter(({ header }) => !header));
    return own ? [{ entry, members, ...own }] : [];
  });
  return { files, units, unread };
}

export function placeOf({ file, line }: Statement): Place {
  return { file: file.shownAs, line };
}

/** The line of the first token of a statement that has this text, after the head. */
export function placeOfToken(statement: Statement, text: string): Place {
  const { passage, file, line } = statement;
  const at = passage.tokens.findIndex((token, index) => index > 0 && token.text === text);
  return { file: file.shownAs, line: line + passage.slice(0, at + 1).text.split('\n').length - 1 };
}
