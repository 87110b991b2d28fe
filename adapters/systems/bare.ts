import type { Part } from '../adapter.js';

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
  /** The directives that bring in each part. */
  parts?: Partial<Record<Part, string[]>>;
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

export function directivesFor(wanted: readonly Part[] | undefined, { parts = {} }: Bare): string[] {
  return (wanted ?? []).flatMap((part) => parts[part] ?? []);
}

/** For a shim: `cb_part_needs(Part, Directive)` for each of a system's `parts`. */
export function partFacts({ parts = {} }: Bare): string {
  return Object.entries(parts)
    .flatMap(([part, directives]) => directives.map((directive) => `cb_part_needs(${part}, ${directive}).\n`))
    .join('');
}

/** The arguments that start the driver, made to start a file that is no module. */
export function bareArgs(driverArgs: readonly string[]): string[] {
  return driverArgs.map((word) => word.replaceAll('{driver}', '{file}').replace(/\b\w+:\{goal\}/g, '{goal}'));
}
