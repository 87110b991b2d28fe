import type { DraftPart, Trial } from '../adapter.js';

/** How a system runs a Prolog file with no driver and no shim. */
export interface Bare {
  /** `{file}` stands for the file to load, and `{goal}` for a goal to call then. */
  args: string[];
  /** A goal that comes before all others. */
  prepare?: string;
  /** The predicate that loads a file; by default `consult`. */
  consult?: string;
  /** How a file calls a goal as a typed query, where call/1 is not that. `GOAL` stands for the goal. */
  query?: { directive: string; call: string };
  /** How a file adds `FOLDER` to those for `library(...)`. It is made absolute, since a file that loads may lie elsewhere. */
  libraryFolder?: { directives?: string[]; goal: string };
  /** The directives that bring in each part. */
  parts?: Partial<Record<DraftPart, string[]>>;
  /** From a library's name to the `name/arity` of each predicate that needs it. A test holds this against the binary. */
  libraries?: Record<string, string>;
  /** Those directives hold only for the file that has them. */
  importsPerFile?: boolean;
  /** It runs a goal that stands as a directive, and has no initialization/1. */
  lacksInitialization?: boolean;
  /** It starts other programs, which must be found on PATH. */
  hasHelpers?: boolean;
  /** Lines that it prints on standard error at every start. */
  chatter?: RegExp;
  /** Goals without which it would print a prompt or give a wrong exit status. */
  quietly?: { reading?: string; halting?: string };
}

/** The directives that import these libraries. */
export const libraries = (...names: string[]): string[] => names.map((name) => `use_module(library(${name}))`);

const indexes = new WeakMap<object, Map<string, string>>();

/** The name of the library that a predicate needs. */
export function libraryOf(indicator: string, { libraries: table }: Bare): string | undefined {
  if (table === undefined) return undefined;
  const entries = (): [string, string][] =>
    Object.entries(table).flatMap(([name, held]) => held.split(/\s+/).map((one): [string, string] => [one, name]));
  return (indexes.get(table) ?? indexes.set(table, new Map(entries())).get(table)!).get(indicator);
}

/** For the shim a library is one more part, whose name is a plain atom. */
const asPart = (library: string): string => `library_${library.replace(/\W/g, '_')}`;

export function libraryParts({ needs = [] }: Pick<Trial, 'needs'>, bare: Bare): string[] {
  return [...new Set(needs.flatMap((indicator) => libraryOf(indicator, bare) ?? []))].map(asPart);
}

function directivesByPart(bare: Bare): Record<string, string[]> {
  const own = Object.keys(bare.libraries ?? {}).map((name) => [asPart(name), libraries(name)] as const);
  return { ...bare.parts, ...Object.fromEntries(own) };
}

export function directivesFor(trial: Pick<Trial, 'parts' | 'needs'>, bare: Bare): string[] {
  const directives = directivesByPart(bare);
  return [...new Set([...(trial.parts ?? []), ...libraryParts(trial, bare)].flatMap((part) => directives[part] ?? []))];
}

/** For a shim: `cb_part_needs(Part, Directive)` for each of a system's parts and libraries. */
export function partFacts(bare: Bare): string {
  return Object.entries(directivesByPart(bare))
    .flatMap(([part, directives]) => directives.map((directive) => `cb_part_needs(${part}, ${directive}).\n`))
    .join('');
}

/** The arguments that start the driver, made to start a file that is no module. */
export function bareArgs(driverArgs: readonly string[]): string[] {
  return driverArgs.map((word) => word.replaceAll('{driver}', '{file}').replace(/\b\w+:\{goal\}/g, '{goal}'));
}
