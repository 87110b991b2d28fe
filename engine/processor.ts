import { OperatorTable } from '../terms/operators.js';
import { compound, type Term } from '../terms/term.js';
import { type Floats, isoFloats } from './arithmetic/values.js';
import { Database } from './database.js';
import { PrologError, resourceError, Thrown } from './errors.js';
import { defaultFlags, type FlagRule, ISO_FLAG_RULES } from './flags.js';
import { FileSystem } from './io/files.js';
import { Streams } from './io/streams.js';
import type { Natives } from './procedure.js';
import { copy } from './walks.js';

/** The goal, or the directive, that an error is blamed on. */
export interface Culprit {
  name: string;
  args: Term[];
}

/** What a dialect or a part adds to the core. */
interface Extension {
  prepare?(processor: Processor): void;
  /** Rewrites each term of a Prolog text as it is loaded. */
  expand?(term: Term): Term;
  /** Rewrites what a declaration gives in place of a predicate indicator. */
  expandIndicator?(term: Term): Term;
}

/** Something beyond the core standard that has a specification of its own. */
export interface Part extends Extension {
  library: Natives;
  /** Unlike those of the library, a program cannot define these. */
  builtins?: Natives;
}

/** What sets one Prolog apart from another. It may have state, so each processor gets its own. */
export interface Dialect extends Extension {
  /** The two arguments of `error/2`. */
  describe(error: PrologError, culprit: Culprit): [formal: Term, context: Term];
  builtins?: Natives;
  floats?: Floats;
  /** Whether a catcher must unify with the ball before the goal's bindings are undone. */
  matchesCatcherFirst?: boolean;
}

/** Is told what a run touches. Its terms are live, and what it throws passes out of the engine. */
export interface Watcher {
  /** Before each call of anything but a procedure of the program. Conjunction, disjunction and cut are not calls. */
  called(name: string, args: Term[], isDefined: boolean): void;
  /** An error that the engine itself raises, caught or not, before any binding is undone. */
  raised(formal: Term, culprit: Culprit): void;
}

export interface Environment {
  watcher?: Watcher;
  input: string;
  files: Record<string, string>;
  maxOutput: number;
}

/** Everything that outlives a goal. */
export class Processor {
  readonly flags = defaultFlags();
  flagRules: ReadonlyMap<string, FlagRule> = ISO_FLAG_RULES;
  readonly operators = OperatorTable.standard();
  /** The character conversions that are not the identity. */
  readonly conversions = new Map<string, string>();
  readonly floats: Floats;
  readonly database: Database;
  readonly files: FileSystem;
  readonly streams: Streams;
  readonly watcher: Watcher | undefined;
  private readonly extensions: Extension[];

  constructor(
    readonly dialect: Dialect,
    builtins: Natives[],
    parts: Part[],
    { input, files, maxOutput, watcher }: Environment,
  ) {
    this.watcher = watcher;
    this.floats = dialect.floats ?? isoFloats;
    this.database = new Database(
      [dialect.builtins ?? {}, ...builtins, ...parts.map((part) => part.builtins ?? {})],
      parts.map((part) => part.library),
    );
    this.files = new FileSystem(files);
    this.streams = new Streams(this.files, input, maxOutput);
    this.extensions = [dialect, ...parts];
    for (const extension of this.extensions) extension.prepare?.(this);
  }

  rewrite(hook: 'expand' | 'expandIndicator', term: Term): Term {
    return this.extensions.reduce((result, extension) => extension[hook]?.(result) ?? result, term);
  }

  /** The ball that a JavaScript exception stands for. Anything else, such as a halt, is thrown on. */
  ballOf(signal: unknown, culprit: Culprit): Term {
    if (signal instanceof Thrown) return signal.ball;
    // V8 refuses a string, array, map or integer beyond its own limits this way.
    const error = signal instanceof RangeError ? resourceError('memory') : signal;
    if (!(error instanceof PrologError)) throw error;
    this.watcher?.raised(error.formal, culprit);
    try {
      return copy(compound('error', ...this.dialect.describe(error, culprit)));
    } catch (failure) {
      if (!(failure instanceof PrologError)) throw failure;
      // There was no room for the copy. This ball holds none of the goal's terms, so it needs none.
      return compound(
        'error',
        ...this.dialect.describe(failure, { name: culprit.name, args: culprit.args.map(() => '?') }),
      );
    }
  }

  /** Runs work outside any goal, so that its errors come out as balls. */
  blaming<Result>(culprit: Culprit, work: () => Result): Result {
    try {
      return work();
    } catch (signal) {
      if (signal instanceof Thrown) throw signal;
      const thrown = new Thrown(this.ballOf(signal, culprit));
      const syntax = signal instanceof PrologError ? signal.detail.syntax : undefined;
      if (syntax) thrown.place = { line: syntax.line() };
      throw thrown;
    }
  }
}
