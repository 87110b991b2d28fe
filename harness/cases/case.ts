import type { Answer, Dialect, Part } from '../../adapters/adapter.js';
import { type Term, isCompound, Var } from '../../terms/term.js';
import type { Edition } from '../standard/editions.js';
import type { QuadExpectation } from './quad.js';
export const MAX_TIMEOUT_SECONDS = 86_400;
export const DIALECTS = ['swi', 'gnu', 'als'] as const satisfies Dialect[];
/** One allowed result. `output` is the exact text that must have been written with it. */
export type Expectation = { output?: string } & (
  | { kind: 'catch'; pattern: Term; /** These come first. */ answers?: Answer[] }
  | { kind: 'succeeds' }
  | { kind: 'fails' }
  | { kind: 'answers'; answers: Answer[]; /** Others may follow. */ more?: boolean }
  | { kind: 'loops' }
  | { kind: 'observe' }
  | QuadExpectation
  | { kind: 'load_error'; pattern?: Term }
  | { kind: 'halts'; status: number }
);

/** What `for` sets up on one implementation: `program` comes first, and the rest replaces the case's own. */
export type SetUp = Pick<Case, 'program' | 'load' | 'files' | 'loadedFiles' | 'libraryFolders'>;

export interface Case {
  id: string;
  /** Relative to the working folder or, when `packaged`, to the package. */
  file: string;
  line: number;
  packaged?: boolean;
  /** Prolog text without its final full stop. */
  goal: string;
  /** The case passes when any one holds. */
  expected: Expectation[];
  /** What replaces `expected` on an implementation, by its id or that of its base. */
  for?: Record<string, Expectation[]>;
  setUpFor?: Record<string, SetUp>;
  /** A string in its patterns and answers matches that text as codes or characters too. */
  strings?: 'text';
  /** Folders among `files` in which `library(...)` is sought. */
  libraryFolders?: string[];
  /** Names among `files`, loaded before the program. */
  load?: string[];
  /** The names among `files` that `load` and `copy` brought. Saved results leave their texts out. */
  loadedFiles?: string[];
  /** Any error while loading fails it, as with `load`. */
  strictLoad?: boolean;
  /** It tests this part, which has a score of its own. */
  part?: Part;
  /** The parts whose libraries `--with` loads for it besides. */
  with?: Part[];
  program?: string;
  input?: string;
  files?: Record<string, string>;
  /** Flag values that the case needs. */
  requires?: Record<string, Term>;
  iso?: string;
  since?: Edition;
  /** The last edition in which the expectation holds. */
  until?: Edition;
  dialect?: Dialect;
  tags: string[];
  /** The document that it tests, with its version, where that is not the standard. */
  source?: string;
  note?: string;
  /** Seconds. */
  timeout?: number;
  /** Never run, for this reason. */
  skip?: string;
  /** Cases with the same chain run in file order in one state, as some outside suites require. */
  chain?: string;
}

/** The key of a case's `for` that holds on an implementation. */
export function exceptionFor(one: { for?: object }, { id, base }: { id: string; base?: string }): string | undefined {
  return [id, base].find((key) => key !== undefined && Object.hasOwn(one.for ?? {}, key));
}

/** What a case, live or saved, allows on an implementation. */
export function expectedOn<T>(
  one: { expected: T[]; for?: Record<string, T[]> },
  implementation: { id: string; base?: string },
): T[] {
  const key = exceptionFor(one, implementation);
  return key === undefined ? one.expected : one.for![key]!;
}

export function caseOn(one: Case, implementation: { id: string; base?: string }): Case {
  if (!one.for && !one.setUpFor) return one;
  const { program: first, ...setUp } = one.setUpFor?.[exceptionFor({ for: one.setUpFor }, implementation) ?? ''] ?? {};
  const program = first === undefined ? one.program : `${first}\n${one.program ?? ''}`;
  return { ...one, ...setUp, program, expected: expectedOn(one, implementation) };
}

/** Whether it asks anything of the second argument of error/2. */
export function mindsContext(expectation: Expectation): boolean {
  const pattern = expectation.kind === 'catch' ? expectation.pattern : undefined;
  return isCompound(pattern, 'error', 2) && !(pattern.args[1] instanceof Var);
}
