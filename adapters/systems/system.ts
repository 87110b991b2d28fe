import type { Implementation } from '../adapter.js';
import type { Footprint } from '../driver/survey.js';
import type { Bare } from './bare.js';

/** A program that holds only clauses and declarations, of predicates whose names the system has no use for. */
export interface PlainProgram {
  text: string;
  /** The `name/arity` of each. */
  defined: string[];
}

/** Runs a helper program among these files. If it succeeds, `product` is what it wrote to the file `replies`. */
export type RunHelper = (
  command: string[],
  files: Map<string, string>,
) => Promise<{ product?: string; printed: string }>;

/** A Prolog that runs as a process: which one it is, apart from how it is reached. */
export interface System extends Omit<Implementation, 'connect' | 'model'> {
  program: string;
  /** `{driver}` stands for the driver's file and `{goal}` for the goal that starts it. */
  args: string[];
  /** Prolog text that comes before the driver and defines hooks. */
  shim(): string;
  /** Prolog text that comes after the driver. */
  epilogue?: string;
  /** How it runs a file with no driver. */
  bare: Bare;
  /** Matches the addresses and running numbers that it writes, which differ from run to run. */
  addresses?: RegExp;
  /** Patterns for the balls that end its process, as halt/1 does, whatever catches them. */
  endingBalls?: string[];
  /** Whether a trial with this text and footprint leaves or finds a trace in it that the driver cannot see. */
  neverShares?(text: string, footprint: Footprint): boolean;
  /** A goal that is a call of one of these, by `name/arity`, often takes it seconds and may then end it. */
  slowCalls?: string[];
  /** Added to its environment. */
  env?: Record<string, string>;
  /** Taken out of the environment that it inherits, since they change what it does. */
  unsetEnv?: string[];
  /** The variable that names the one folder in which it seeks `library(...)`, where no goal can add one. */
  libraryVariable?: string;
  /** Its characters are bytes. */
  bytes?: boolean;
  /** A trial that mentions one of these words could notice what the parent of the forks has loaded, cached or counted. */
  differsInForks?: string[];
  /** Matches what it prints when it gives up with an ordinary exit status, which is no `halt`. */
  fatal?: RegExp;
  /**
   * For a system that only prints a program's errors, where no hook can see them. Each matches one whole message
   * on standard output or error: a `syntax` one makes any program unreadable, an `other` one only a strict load.
   */
  loadErrors?: { syntax?: RegExp; other?: RegExp };
  /** Each matches one message that it prints while loading, with the groups `text`, `kind`, `severity`, `file` and `line`. */
  loadMessages?: RegExp[];
  /** It loads a file to its end whatever it meets, and gives the line of each error. */
  placesEveryError?: boolean;
  /** How the way that catchball starts it differs from its default, such as `with --iso-strict`. */
  mode?: string;
  /** It keeps what it has compiled beside the file, and loads that much sooner than it compiles. */
  keepsCompiled?: boolean;
  /** For a compiler that is slow to start. Each result lies beside its program, with `.compiled` added to the name. */
  compileTogether?(programs: PlainProgram[], run: RunHelper): Promise<(string | undefined)[]>;
}

/** A variable with no value is unset. */
export function environmentOf({ env, unsetEnv = [] }: System): Record<string, string | undefined> {
  return { ...Object.fromEntries(unsetEnv.map((name) => [name, undefined])), ...env };
}
