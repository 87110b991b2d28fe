import { parseOrNothing } from '../../terms/reader.js';
import {
  Compound,
  EMPTY_LIST,
  LIST_CELL,
  type Term,
  Var,
  argumentsOf,
  indicatorOf,
  isCallable,
  isCompound,
  nameOf,
} from '../../terms/term.js';
import { directiveIn, readClauses } from '../../terms/text/clauses.js';
import { metaArgumentsOf, partsOfClause } from '../../terms/text/meta-arguments.js';
import { indicatorsIn } from '../../terms/text/outline.js';
import { hasDisputedTokens, mentions, reachesBeyondWords, wordsIn } from '../../terms/text/scan.js';
import { Syntax } from '../../terms/text/syntax.js';
import { subterms } from '../../terms/walk.js';
import type { Trial } from '../adapter.js';
import {
  type Change,
  type Effects,
  FLAGS,
  HARMLESS,
  HARMLESS_BY_NAME,
  MEANINGFUL,
  READERS,
  WRITE_OPTIONS,
} from './harmless.js';

/** What a trial can leave behind, at the most, provided that the system knows none of its `unknownNames`. */
export interface Footprint {
  changes: Change[];
  /** The names that it may call or define, beside those of the harmless built-ins. */
  unknownNames: string[];
  /** The `name/arity` of each predicate that it may define. */
  defined: string[];
  /** It looks for the clauses of a predicate of arity 0 that its program does not declare. */
  seeksArityZero: boolean;
  /** Its program runs no goal while it loads. */
  onlyClauses: boolean;
}

const PLAIN_NAME = /^[a-z]\w{0,60}$/;
/** As a goal, each of these calls its arguments or raises an error. */
const PUNCTUATION = new Set([LIST_CELL, EMPTY_LIST, '+', '-', '*', '/', '//', '**', ':-', '']);

/** All that a footprint depends on. */
type Texts = Pick<Trial, 'goal' | 'program' | 'input' | 'files' | 'load'>;

const known = new WeakMap<Texts, Footprint | undefined>();
/** By goal. */
const foreseen = new Map<string, [Texts, Footprint | undefined][]>();

/** Saves the survey of any trial that has these very texts. */
export function foreseeFootprint(texts: Texts, footprint: Footprint | undefined): void {
  if (!foreseen.has(texts.goal)) foreseen.set(texts.goal, []);
  foreseen.get(texts.goal)!.push([texts, footprint]);
}

/** Undefined for a trial that can change anything, as can whatever calls a built-in that is not on the allow-list. */
export function footprintOf(trial: Texts): Footprint | undefined {
  if (!known.has(trial)) known.set(trial, findFootprint(trial));
  return known.get(trial);
}

function findFootprint(trial: Texts): Footprint | undefined {
  if (trial.load !== undefined) return undefined;
  const same = foreseen
    .get(trial.goal)
    ?.find(
      ([{ program, input, files }]) => program === trial.program && input === trial.input && files === trial.files,
    );
  return same ? same[1] : new Survey().of(trial);
}

export function isStateless(trial: Trial): boolean {
  const footprint = footprintOf(trial);
  return trial.parts === undefined && footprint?.changes.length === 0 && footprint.unknownNames.length === 0;
}

/** Follows the calls in a trial's text. */
class Survey {
  private readonly changes = new Set<Change>();
  private readonly unknownNames = new Set<string>();
  private readonly defined = new Set<string>();
  private onlyClauses = true;
  private readonly declared = new Set<string>();
  private seeksArityZero = false;
  private terms: Term[] = [];
  private readonly goals: Term[] = [];
  private repeated: Set<Var> | undefined;
  private isBounded = true;
  private runsDirectives = false;
  private callsVariable = false;
  private makesNames = false;
  private reads: 'a stream' | 'the current input' | undefined;

  of({ goal, program, input, files }: Texts): Footprint | undefined {
    const { changes, unknownNames, defined } = this;
    if ((input ?? files) !== undefined) changes.add('streams');
    this.makesNames = files !== undefined;
    const syntax = new Syntax();
    if (program !== undefined) changes.add('predicates');
    const clauses = readClauses(program ?? '', syntax).map(({ term }) => term);
    if (!clauses.every((clause) => clause !== undefined)) return undefined;
    const query = parseOrNothing(goal, syntax);
    const isRead = query !== undefined;
    if (isRead) this.goals.push(query);
    this.terms = [...clauses, ...this.goals];
    for (const clause of clauses) this.load(clause);
    for (const called of this.goals) this.call(called);
    const text = `${goal}\n${program ?? ''}`;
    if (!isRead || hasDisputedTokens(text)) {
      if (reachesBeyondWords(text)) return undefined;
      for (const word of wordsIn(text)) this.mayCall(word);
    }
    if (this.callsVariable) this.mayCallEveryName();
    if ((this.callsVariable || !isRead) && this.makesNames) return undefined;
    // The goal would be read in a syntax that is not ours.
    if (changes.has('syntax') && this.runsDirectives) return undefined;
    for (const name of unknownNames) if (!PLAIN_NAME.test(name) || MEANINGFUL.test(name)) return undefined;
    // That standard input has been read to its end cannot be undone.
    const namesInput =
      this.reads === 'the current input' || (this.reads && mentions(text, 'user_input', 'current_input'));
    if (!this.isBounded || (input === undefined && namesInput)) return undefined;
    return {
      changes: [...changes],
      unknownNames: [...unknownNames],
      defined: [...defined],
      seeksArityZero: this.seeksArityZero,
      onlyClauses: this.onlyClauses,
    };
  }

  private load(clause: Term): void {
    const directive = directiveIn(clause);
    if (directive === undefined) this.store(clause);
    else this.direct(directive);
  }

  private direct(directive: Term): void {
    const [argument] = argumentsOf(directive);
    if (isCompound(directive, 'discontiguous', 1)) return void this.name(argument!);
    if (isCompound(directive, 'dynamic', 1)) return this.name(argument!).forEach((each) => this.declared.add(each));
    this.onlyClauses = false;
    // This flag changes no more than what a string stands for, which may then be a name.
    if (isCompound(directive, 'set_prolog_flag', 2) && argument === 'double_quotes') this.makesNames = true;
    else this.runsDirectives = true;
    const isInitialization = isCompound(directive, 'initialization', 1);
    // A loader can know a directive, such as multifile/1, that is no predicate of the system.
    if (!isInitialization && isCallable(directive) && !HARMLESS.has(indicatorOf(directive))) this.isBounded = false;
    this.goals.push(isInitialization ? argument! : directive);
  }

  private call(goal: Term): void {
    if (goal instanceof Var) this.callsVariable ||= this.mayBeBound(goal);
    if (!isCallable(goal)) return;
    const effects = HARMLESS.get(indicatorOf(goal));
    if (effects === undefined) return void this.unknownNames.add(nameOf(goal));
    this.note(effects);
    this.noteReading(nameOf(goal), argumentsOf(goal).length);
    if (typeof goal === 'string') return;
    for (const { role, term } of metaArgumentsOf(goal, this.anyTerm)) if (role === 'goal') this.goals.push(term);
    if (effects.inspect !== undefined) this.inspect(effects.inspect, goal.args);
  }

  private note({ changes, makesNames = false }: Effects): void {
    if (changes !== undefined) this.changes.add(changes);
    this.makesNames ||= makesNames;
  }

  private noteReading(name: string, arity: number | undefined): void {
    if (READERS.has(name)) this.reads = READERS.get(name) === arity ? 'the current input' : (this.reads ?? 'a stream');
  }

  private inspect(what: NonNullable<Effects['inspect']>, args: Term[]): void {
    const first = args[0]!;
    if (what === 'clause') this.store(first);
    else if (what === 'sought clause') this.seek(this.store(first));
    else if (what === 'head') this.seek(this.define(first));
    else if (what === 'indicators') this.seek(this.name(first));
    else if (what === 'flag') this.isBounded &&= typeof first === 'string' ? FLAGS.has(first) : !this.mayBeBound(first);
    else if (what === 'write options') this.isBounded &&= this.arePlainOptions(args.at(-1)!);
    else if (what === 'format text') this.isBounded &&= this.callsNothing(args.at(-2)!);
    else this.isBounded &&= this.isOwnStream(first);
  }

  private seek(indicators: string[]): void {
    this.seeksArityZero ||= indicators.some((indicator) => indicator.endsWith('/0') && !this.declared.has(indicator));
  }

  /** Like `define` and `name`, it gives the `name/arity` of what it has noted. */
  private store(clause: Term): string[] {
    const { head, goals } = partsOfClause(clause, this.anyTerm);
    const defined = this.define(head);
    // Asserted, a grammar rule is a fact of (-->)/2.
    if (isCompound(clause, '-->', 2) && !this.terms.includes(clause)) this.isBounded = false;
    for (const goal of goals) this.goals.push(goal);
    return defined;
  }

  private define(head: Term): string[] {
    this.isBounded &&= !this.mayBeBound(head);
    return isCallable(head) ? this.add(nameOf(head), argumentsOf(head).length) : [];
  }

  private name(indicators: Term): string[] {
    return [...indicatorsIn(indicators)].flatMap((indicator) => {
      const [name, arity] = isCompound(indicator, '/', 2) ? indicator.args : [];
      if (typeof name === 'string' && typeof arity === 'bigint' && arity >= 0 && arity <= 255)
        return this.add(name, arity);
      this.isBounded = false;
      return [];
    });
  }

  private add(name: string, arity: number | bigint): string[] {
    this.unknownNames.add(name);
    this.defined.add(`${name}/${arity}`);
    return [`${name}/${arity}`];
  }

  /** A variable's value can be any term that is built from the names in the text. */
  private mayCallEveryName(): void {
    for (const term of this.terms) {
      for (const part of subterms(term)) {
        if (isCallable(part)) this.mayCall(nameOf(part));
      }
    }
  }

  /** A name may be called with arguments of which nothing is known. */
  private mayCall(name: string): void {
    const effects = HARMLESS_BY_NAME.get(name);
    if (effects === undefined && !PUNCTUATION.has(name)) this.unknownNames.add(name);
    if (effects === undefined) return;
    this.note(effects);
    this.noteReading(name, READERS.get(name));
    this.isBounded &&= effects.inspect === undefined;
  }

  /** The control sequence `~@` calls a goal. */
  private callsNothing(text: Term): boolean {
    const isDoubtful = (part: Term): boolean =>
      this.mayBeBound(part) || part === 64n || (typeof part === 'string' && part.includes('@'));
    return ![...subterms(text)].some(isDoubtful);
  }

  private arePlainOptions(options: Term): boolean {
    const pending = [options];
    for (const part of pending) {
      if (this.mayBeBound(part)) return false;
      if (!(part instanceof Compound)) continue;
      if (isCompound(part, LIST_CELL, 2)) pending.push(...part.args);
      else if (!WRITE_OPTIONS.has(part.name)) return false;
    }
    return true;
  }

  /** The position of a standard stream tells of earlier trials, so only one that the goal first opens may be asked. */
  private isOwnStream(stream: Term): boolean {
    let [goal] = this.terms;
    for (; this.terms.length === 1 && isCompound(goal, ',', 2); goal = goal.args[1]) {
      const step = goal.args[0];
      if (stream instanceof Var && [...subterms(step)].includes(stream)) {
        return step instanceof Compound && step.name === 'open' && step.args[2] === stream;
      }
    }
    return false;
  }

  /** The arguments that maplist/N and its like add are not in the text as such. */
  private readonly anyTerm = (): Var => {
    const variable = new Var();
    this.repeatedVariables().add(variable);
    return variable;
  };

  /** A variable that occurs once is still unbound when it is reached. */
  private mayBeBound(term: Term): boolean {
    return term instanceof Var && this.repeatedVariables().has(term);
  }

  private repeatedVariables(): Set<Var> {
    if (this.repeated !== undefined) return this.repeated;
    const [seen, repeated] = [new Set<Var>(), new Set<Var>()];
    for (const term of this.terms) {
      for (const part of subterms(term)) if (part instanceof Var) (seen.has(part) ? repeated : seen).add(part);
    }
    return (this.repeated = repeated);
  }
}
