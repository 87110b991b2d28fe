// Follows a goal through the engine, to learn which of the standard's open points its outcome rests on.
import type { Trial } from '../../../adapters/adapter.js';
import { replay } from '../../../adapters/systems/bundled/trials.js';
import type { Watcher } from '../../../engine/index.js';
import { copy, isAcyclic } from '../../../engine/walks.js';
import { isVariant } from '../../../terms/compare.js';
import { classOf, undefinedIn } from '../../../terms/error-term.js';
import { Compound, type Term, Var, argumentsOf, compound } from '../../../terms/term.js';
import { subterms } from '../../../terms/walk.js';
import { isUnnameable } from '../../cases/from-outcome.js';
import { CATALOGUE } from '../../standard/catalogue.js';
import { type Edition, isInEdition } from '../../standard/editions.js';
import { indicatorOfEntry } from '../../standard/entry.js';
import { openPointsOfExpression } from '../../standard/open/arithmetic.js';
import { type History, openPointsOfCall } from '../../standard/open/calls.js';
import { type OpenPoint, type OpenPointName, open } from '../../standard/open/points.js';
import { words } from '../../standard/vocabulary/vocabulary.js';
import { type Raised, openPointsOfError, raisedBy } from './errors.js';

export interface Trace {
  openPoints: OpenPoint[];
  /** The first predicate or functor that the engine lacks, even if that error was caught. */
  missing?: Term;
  /** The errors that the engine raised, caught or not; the latest few. */
  raised: Raised[];
  /** The least and the greatest integer that a call met. */
  integers: [bigint, bigint];
  /** The names of the built-ins that were called. */
  called: Set<string>;
  isOwn(term: Term): boolean;
}

/** In subterms of the calls' arguments: about a second. */
const MOST_WORK = 1_000_000;
const KEPT_ERRORS = 50;
const COMPARISONS = words(String.raw`=:= =\= < =< > >=`);
/** These neither fail nor throw because of a value. */
const UNDECIDING = words('true nl call once catch findall close flush_output');
const WRITERS = words('write writeq write_canonical write_term');
const SINCE = new Map(
  CATALOGUE.filter(({ kind }) => kind === 'predicate').map((one) => [indicatorOfEntry(one), one.since]),
);

class Enough extends Error {}

class Tracer implements Watcher, History {
  readonly trace: Trace = {
    openPoints: [],
    raised: [],
    integers: [0n, 0n],
    called: new Set(),
    isOwn: (term) => this.isOwn(term),
  };
  writesToUser = true;
  private readsFromUser = true;
  /** Those of the latest call. They count only if it raises no error. */
  private pending: OpenPoint[] = [];
  private readonly ownTerms: Term[] = [];
  private work = 0;

  constructor(
    private readonly source: string,
    private readonly edition: Edition,
  ) {}

  readonly isOwn = (term: Term): boolean =>
    (term instanceof Compound && isUnnameable(term)) || this.ownTerms.some((own) => isVariant(own, term));

  called(name: string, live: Term[], isDefined: boolean): void {
    this.settle();
    const args = this.resolved(live);
    if (!isDefined) {
      this.trace.missing ??= compound('/', name, BigInt(args.length));
      return;
    }
    this.trace.called.add(name);
    this.spread(name, args);
    const expressions = name === 'is' ? args.slice(1) : COMPARISONS.includes(name) ? args : [];
    const ofValues = expressions.flatMap((one) => openPointsOfExpression(one, (value) => this.noteInteger(value)));
    const isDecided = name !== 'is' || !(args[0] instanceof Var) || isRounded(args[1]!);
    this.add(ofValues.map((one) => (isDecided ? { ...one, reach: 'all' } : one)));
    const since = SINCE.get(`${name}/${args.length}`);
    this.add(open(!isInEdition(since, this.edition), 'later-predicate'));
    this.pending = openPointsOfCall(name, args, this);
    if (name === 'set_output') this.writesToUser = args[0] === 'user_output';
    if (name === 'set_input') this.readsFromUser = args[0] === 'user_input';
  }

  raised(liveFormal: Term, { name, args: live }: { name: string; args: Term[] }): void {
    // A catcher still counts when the error is in the goal of its own catch/3.
    if (name !== 'catch') this.pending = [];
    const [formal, ...args] = this.resolved([liveFormal, ...live]) as [Term, ...Term[]];
    const { trace } = this;
    trace.missing ??= undefinedIn(formal);
    this.add(openPointsOfError(formal, name, args, this.source, this.edition));
    trace.raised = [
      ...trace.raised.slice(-KEPT_ERRORS),
      raisedBy(formal, name, args, this.writesToUser && this.readsFromUser),
    ];
    const own = [
      compound('/', name, BigInt(args.length)),
      ...(classOf(formal) === 'syntax_error/1' ? argumentsOf(formal) : []),
    ];
    this.ownTerms.push(...own.filter((term) => !this.isOwn(term)));
  }

  settle(): void {
    this.add(this.pending);
    this.pending = [];
  }

  add(openPoints: OpenPoint[]): void {
    const known = this.trace.openPoints;
    // Those that hold only on some systems differ in more than their words.
    const isKnown = ({ what, reach }: OpenPoint): boolean =>
      known
        .filter((one) => one.what === what && one.reach === reach)
        .some(({ on }, count) => !on || count > KEPT_ERRORS);
    for (const point of openPoints) if (!isKnown(point)) known.push({ ...point });
  }

  /** A value that is open may reach this call, and then so is whatever the call decides. */
  private spread(name: string, args: Term[]): void {
    if (UNDECIDING.includes(name) || (name === '=' && args.some((one) => one instanceof Var))) return;
    for (const point of this.trace.openPoints.filter(({ reach }) => reach === 'later' || reach === 'values')) {
      if (WRITERS.includes(name)) this.add([{ ...point, reach: 'output' }]);
      else point.reach = 'all';
    }
  }

  private noteInteger(value: bigint): void {
    const [least, most] = this.trace.integers;
    if (value < least || value > most) this.trace.integers = value < least ? [value, most] : [least, value];
  }

  /** Copies without bound variables. The unbound ones stay shared among them. */
  private resolved(terms: Term[]): Term[] {
    const whole = new Compound('', terms);
    if (!isAcyclic(whole)) this.giveUp('cyclic-term');
    for (const part of subterms(whole)) {
      if (++this.work > MOST_WORK) this.giveUp('long-goal');
      if (typeof part === 'bigint') this.noteInteger(part);
    }
    return argumentsOf(copy(whole));
  }

  private giveUp(what: OpenPointName): never {
    this.add(open(true, what));
    throw new Enough();
  }
}

/** Whether the last digits of a float can show in an integer. */
function isRounded(expression: Term): boolean {
  const rounds = (part: Term): boolean =>
    part instanceof Compound && words('floor ceiling round truncate sign').includes(part.name);
  return [...subterms(expression)].some(rounds);
}

/** The trial must be one that the engine has been seen to finish, since nothing limits its time here. */
export function traceOf(trial: Trial, source: string, edition: Edition): Trace {
  const tracer = new Tracer(source, edition);
  try {
    replay(trial, tracer, false);
  } catch (error) {
    // The table of built-ins walks terms by recursion.
    if (error instanceof RangeError) tracer.add(open(true, 'deep-term'));
    else if (!(error instanceof Enough)) throw error;
  }
  tracer.settle();
  return tracer.trace;
}
