import type { Term } from '../terms/term.js';

/** What lies beyond the core standard and the engine has too: grammar rules, the Prolog prologue, and setup_call_cleanup/3. */
export const DRAFT_PARTS = ['dcg', 'prologue', 'cleanup'] as const;
/** format/2,3, and what no standard has and most systems do. A system keeps these in many libraries. */
const LIBRARY_PARTS = ['format', 'common'] as const;
export const PARTS = [...DRAFT_PARTS, ...LIBRARY_PARTS] as const;
export type DraftPart = (typeof DRAFT_PARTS)[number];
export type Part = (typeof PARTS)[number];

export function isLibraryPart(part: Part | undefined): part is (typeof LIBRARY_PARTS)[number] {
  return LIBRARY_PARTS.some((each) => each === part);
}

/** What an implementation is asked to do. It holds no expectation. */
export interface Trial {
  /** Prolog text without its final full stop. */
  goal: string;
  solutions: 'first' | 'all';
  /** With `all`: stop at this many answers, without looking for another. The outcome then has `more`. */
  answerLimit?: number;
  captureOutput: boolean;
  /** Standard error is wanted too, where the system is a process. */
  captureErrors?: boolean;
  timeoutMs: number;
  program?: string;
  input?: string;
  /** Relative name to text, in which file-bytes.ts can hold any bytes. */
  files?: Record<string, string>;
  /** Names among `files`, consulted in order before the program. */
  load?: string[];
  /** Folders among `files` in which `library(...)` is sought, on a system that can be told. */
  libraryFolders?: string[];
  /** Any error that loading raises or prints makes the program `unreadable`, not only one of syntax. */
  strictLoad?: boolean;
  /** The system first loads whichever libraries provide these. */
  parts?: DraftPart[];
  /** It first loads the library, if any, in which it has each of these predicates, given as `name/arity`. */
  needs?: string[];
}

/** One solution: the goal's named variables and their values. */
export type Answer = Record<string, Term>;

/** What a system said while it loaded a user's files. The place is there when the system gave it. */
export interface LoadMessage {
  severity: 'error' | 'warning';
  file?: string;
  line?: number;
  message: string;
}

export function isError({ severity }: Pick<LoadMessage, 'severity'>): boolean {
  return severity === 'error';
}

/** What happened. `output` and `errors` are present when they were asked for. */
export type Outcome = { output?: string; errors?: string; loading?: LoadMessage[] } & (
  | { kind: 'threw'; ball: Term; /** Those that came first, when all were asked for. */ answers?: Answer[] }
  | { kind: 'succeeded'; answers: Answer[]; /** Solutions went on beyond the limit. */ more?: boolean }
  | { kind: 'failed' }
  | { kind: 'halted'; status: number }
  | {
      kind: 'unreadable';
      part: 'goal' | 'program';
      ball?: Term;
      /** The system's own words, with the line where it gives one. */ message?: string;
    }
  | { kind: 'crashed'; detail: string }
  | { kind: 'timed-out' }
);

/** The way of reaching this implementation cannot serve the trial, such as files where there is no file system. */
export interface Unsupported {
  kind: 'unsupported';
  reason: string;
  /** The harness or its set-up is at fault, as with a reply that cannot be decoded. The run then exits 2. */
  trouble?: boolean;
}

/**
 * `isolated`: a new process or instance for each trial.
 * `warm`: the same outcomes, by any quicker means.
 * `chained`: in order in one state and folder, each trial seeing what the earlier ones left.
 */
export type Mode = 'isolated' | 'warm' | 'chained';

/** `isShared`: it came from a fork, or a process that other trials used too. */
export type OnOutcome = (index: number, outcome: Outcome | Unsupported, isShared?: boolean) => void;

/** Places of trials, in the lists that are run together. */
export type Apart = Record<'first' | 'last', number[][]>;

/** An implementation that has answered, ready for trials. */
export interface Connection {
  version: string;
  /** Its Prolog flags at start, for `requires`. */
  flags: Record<string, Term>;
  /** Reports each trial once, in any order. Calls may overlap; each takes a worker of its own. */
  run(trials: readonly Trial[], mode: Mode, onOutcome: OnOutcome): Promise<void>;
  /**
   * Of these warm trials, the places of those that are best given calls of `run` of their own, at most `most` in each.
   * The others are dealt out evenly, and begun between `first` and `last`.
   */
  setApart?(trials: readonly Trial[], most: number): Promise<Apart>;
  /** Ends every process, thread and container and removes scratch folders. Pending `run` calls return early. */
  close(): Promise<void>;
}

export type Dialect = 'swi' | 'gnu' | 'als';

export interface Implementation {
  id: string;
  /** For people, such as `GNU Prolog`. */
  name: string;
  /** The built-in system that a configured one starts from. A case's `for` follows it. */
  base?: string;
  /** The system that it is a build or mode of, when that has another id. */
  family?: string;
  /** Thousands of goals take it minutes. */
  isSlow?: boolean;
  /** The configuration file that defines it, when the user named that file. */
  config?: string;
  /** Set for the bundled engine, which reports keep apart from the systems under test. */
  reference?: boolean;
  /** For an npm build that is far older than its system: a sentence that says so. */
  behind?: string;
  /** The system whose manual's cases apply. */
  dialect?: Dialect;
  /** True for the engine playing a manual, which is never to be shown as the system. */
  model: boolean;
  /** The image that it runs in. */
  container?: string;
  /** Set when it is slow: how many cases of the corpus a first comparison gives it. */
  sampleSize?: number;
  /** How to get it, for when it is missing. */
  installHint: string;
  /** Rejects with `Unavailable`. */
  connect(): Promise<Connection>;
}

/** The steps of reaching an implementation, in order. */
export type Step = 'find' | 'start' | 'greet';

/** An implementation is not installed (`find`) or does not answer. */
export class Unavailable extends Error {
  constructor(
    readonly step: Step,
    message: string,
  ) {
    super(message);
  }
}
