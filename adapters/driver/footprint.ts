import { PrologSyntaxError, parseTerm, readNext } from '../../terms/reader.js';
import { Compound, EMPTY_LIST, LIST_CELL, type Term, Var, indicatorOf, isCompound } from '../../terms/term.js';
import { subterms } from '../../terms/walk.js';
import type { Trial } from '../adapter.js';
import { type Change, type Effects, FLAGS, HARMLESS, HARMLESS_BY_NAME, MEANINGFUL, WRITE_OPTIONS } from './harmless.js';

/** What a trial can leave behind, at the most, provided that the system knows none of its `unknownNames`. */
export interface Footprint {
  changes: Change[];
  /** The names that it may call or define, beside those of the harmless built-ins. */
  unknownNames: string[];
  /** The `name/arity` of each predicate that it may define. */
  defined: string[];
  /** Its program runs no goal while it loads. */
  onlyClauses: boolean;
}

/** Systems disagree on where some escapes, a 0' or a comment end, and might see a call where we see text. */
const DISPUTED = /\\['"\dx\n]|0'['"\\%/]|`|\/\*/;
const WORDS = /(?<![\w\\'])[a-z]\w*|(?<=['\\])[a-z]\w+/g;
/** A call into a module, or of one of a system's internal predicates. */
const BEYOND_WORDS = /:(?!-)|\$[a-z]/;
const PLAIN_NAME = /^[a-z]\w{0,60}$/;
/** As a goal, each of these calls its arguments or raises an error. */
const PUNCTUATION = new Set([LIST_CELL, EMPTY_LIST, '+', '-', '*', '/', '//', '**', ':-', '']);
const GRAMMAR_CONTROL = new Set([',/2', ';/2', '|/2', '->/2', '\\+/1']);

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
  return trial.part === undefined && footprint?.changes.length === 0 && footprint.unknownNames.length === 0;
}

/** Follows the calls in a trial's text. */
class Survey {
  private readonly changes = new Set<Change>();
  private readonly unknownNames = new Set<string>();
  private readonly defined = new Set<string>();
  private onlyClauses = true;
  private readonly terms: Term[] = [];
  private readonly goals: Term[] = [];
  private repeated: Set<Var> | undefined;
  private isBounded = true;
  private runsDirectives = false;
  private callsVariable = false;
  private makesNames = false;

  of({ goal, program, input, files }: Texts): Footprint | undefined {
    const { changes, unknownNames, defined } = this;
    if ((input ?? files) !== undefined) changes.add('streams');
    this.makesNames = files !== undefined;
    if (program !== undefined && !orFalse(() => this.readProgram(program))) return undefined;
    const isRead = orFalse(() => this.readGoal(goal));
    if (program !== undefined) for (const clause of this.terms.slice(0, isRead ? -1 : undefined)) this.load(clause);
    for (const called of this.goals) this.call(called);
    const text = `${goal}\n${program ?? ''}`;
    // When Scryer makes a stream the current one, its alias stays taken for ever, and is listed nowhere.
    if (text.includes('alias') && /set_(?:in|out)put/.test(text)) return undefined;
    if (!isRead || DISPUTED.test(text)) {
      if (BEYOND_WORDS.test(text)) return undefined;
      for (const word of text.match(WORDS) ?? []) this.mayCall(word);
    }
    if (this.callsVariable) this.mayCallEveryName();
    if ((this.callsVariable || !isRead) && this.makesNames) return undefined;
    // The goal would be read in a syntax that is not ours.
    if (changes.has('syntax') && this.runsDirectives) return undefined;
    for (const name of unknownNames) if (!PLAIN_NAME.test(name) || MEANINGFUL.test(name)) return undefined;
    if (!this.isBounded) return undefined;
    return {
      changes: [...changes],
      unknownNames: [...unknownNames],
      defined: [...defined],
      onlyClauses: this.onlyClauses,
    };
  }

  private readProgram(text: string): void {
    this.changes.add('predicates');
    for (let read = readNext(text, 0); read; read = readNext(text, read.end)) this.terms.push(read.term);
  }

  private readGoal(text: string): void {
    const { term } = parseTerm(text);
    this.terms.push(term);
    this.goals.push(term);
  }

  private load(term: Term): void {
    if (isCompound(term, '-->', 2)) {
      const [head, body] = term.args;
      this.define(isCompound(head, ',', 2) ? head.args[0] : head, 2);
      this.parse(body);
    } else if (isCompound(term, ':-', 1)) this.direct(term.args[0]);
    else this.store(term);
  }

  private direct(directive: Term): void {
    const [argument] = directive instanceof Compound ? directive.args : [];
    if (isCompound(directive, 'dynamic', 1) || isCompound(directive, 'discontiguous', 1)) return this.name(argument!);
    this.onlyClauses = false;
    // This flag changes no more than what a string stands for, which may then be a name.
    if (isCompound(directive, 'set_prolog_flag', 2) && argument === 'double_quotes') this.makesNames = true;
    else this.runsDirectives = true;
    const isInitialization = isCompound(directive, 'initialization', 1);
    // A loader can know a directive, such as multifile/1, that is no predicate of the system.
    const isCallable = typeof directive === 'string' || directive instanceof Compound;
    if (!isInitialization && isCallable && !HARMLESS.has(indicatorOf(directive))) this.isBounded = false;
    this.goals.push(isInitialization ? argument! : directive);
  }

  private call(goal: Term): void {
    if (goal instanceof Var) this.callsVariable ||= this.mayBeBound(goal);
    if (typeof goal !== 'string' && !(goal instanceof Compound)) return;
    const effects = HARMLESS.get(indicatorOf(goal));
    if (effects === undefined) return void this.unknownNames.add(nameOf(goal));
    this.note(effects);
    const args = goal instanceof Compound ? goal.args : [];
    for (const [index, extra] of effects.calls ?? []) {
      // The arguments that maplist/N and foldl/N add are not in the text as such.
      const added = nameOf(goal) === 'call' ? args.slice(1) : Array.from({ length: extra }, () => this.anyTerm());
      this.goals.push(extended(args[index]!, added));
    }
    if (effects.inspect !== undefined) this.inspect(effects.inspect, args);
  }

  private note({ changes, makesNames = false }: Effects): void {
    if (changes !== undefined) this.changes.add(changes);
    this.makesNames ||= makesNames;
  }

  private inspect(what: NonNullable<Effects['inspect']>, args: Term[]): void {
    const first = args[0]!;
    if (what === 'clause') this.store(first);
    else if (what === 'head') this.define(first);
    else if (what === 'indicators') this.name(first);
    else if (what === 'grammar body') this.parse(first);
    else if (what === 'flag') this.isBounded &&= typeof first === 'string' ? FLAGS.has(first) : !this.mayBeBound(first);
    else if (what === 'write options') this.isBounded &&= this.arePlainOptions(args.at(-1)!);
    else this.isBounded &&= this.isOwnStream(first);
  }

  private store(clause: Term): void {
    if (!isCompound(clause, ':-', 2)) return this.define(clause);
    const [head, body] = clause.args;
    this.define(head);
    this.goals.push(body);
  }

  private define(head: Term, extra = 0): void {
    this.isBounded &&= !this.mayBeBound(head);
    if (typeof head !== 'string' && !(head instanceof Compound)) return;
    this.unknownNames.add(nameOf(head));
    this.defined.add(`${nameOf(head)}/${(head instanceof Compound ? head.args.length : 0) + extra}`);
  }

  /** A predicate indicator, or a list or sequence of them. */
  private name(indicators: Term): void {
    if (isCompound(indicators, ',', 2) || isCompound(indicators, LIST_CELL, 2)) {
      for (const part of indicators.args) if (part !== EMPTY_LIST) this.name(part);
      return;
    }
    const [name, arity] = isCompound(indicators, '/', 2) ? indicators.args : [];
    if (typeof name !== 'string') return void (this.isBounded = false);
    this.unknownNames.add(name);
    if (typeof arity === 'bigint' && arity >= 0 && arity < 256) this.defined.add(`${name}/${arity}`);
    else this.isBounded = false;
  }

  private parse(body: Term): void {
    if (body === EMPTY_LIST || body === '!' || isCompound(body, LIST_CELL, 2)) return;
    if (isCompound(body, '{}', 1)) this.goals.push(body.args[0]);
    else if (body instanceof Compound && GRAMMAR_CONTROL.has(indicatorOf(body))) {
      for (const part of body.args) this.parse(part);
    } else this.goals.push(extended(body, [this.anyTerm(), this.anyTerm()]));
  }

  /** A variable's value can be any term that is built from the names in the text. */
  private mayCallEveryName(): void {
    for (const term of this.terms) {
      for (const part of subterms(term)) {
        if (typeof part === 'string' || part instanceof Compound) this.mayCall(nameOf(part));
      }
    }
  }

  /** A name may be called with arguments of which nothing is known. */
  private mayCall(name: string): void {
    const effects = HARMLESS_BY_NAME.get(name);
    if (effects === undefined && !PUNCTUATION.has(name)) this.unknownNames.add(name);
    if (effects === undefined) return;
    this.note(effects);
    this.isBounded &&= effects.inspect === undefined || effects.inspect === 'grammar body';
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

  private anyTerm(): Var {
    const variable = new Var();
    this.repeatedVariables().add(variable);
    return variable;
  }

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

function nameOf(term: string | Compound): string {
  return typeof term === 'string' ? term : term.name;
}

function extended(closure: Term, added: Term[]): Term {
  if (added.length === 0 || (typeof closure !== 'string' && !(closure instanceof Compound))) return closure;
  return new Compound(nameOf(closure), closure instanceof Compound ? [...closure.args, ...added] : added);
}

function orFalse(read: () => void): boolean {
  try {
    read();
    return true;
  } catch (error) {
    if (error instanceof PrologSyntaxError) return false;
    throw error;
  }
}
