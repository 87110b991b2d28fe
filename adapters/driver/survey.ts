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
  operands,
} from '../../terms/term.js';
import { directiveIn, readClauses } from '../../terms/text/clauses.js';
import { metaArgumentsOf, partsOfClause } from '../../terms/text/meta-arguments.js';
import { indicatorsIn } from '../../terms/text/outline.js';
import { hasDisputedTokens, mentions, reachesBeyondWords, wordsIn } from '../../terms/text/scan.js';
import { Syntax } from '../../terms/text/syntax.js';
import { subterms } from '../../terms/walk.js';
import type { Trial } from '../adapter.js';
import {
  BUILDS_GOALS,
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
  /** Those of them whose clauses it looks for without having made them dynamic. */
  sought: string[];
  /** Its program runs no goal while it loads. */
  onlyClauses: boolean;
}

/** All that a footprint depends on. */
export type Texts = Pick<Trial, 'goal' | 'program' | 'input' | 'files' | 'load'>;

const PLAIN_NAME = /^[a-z]\w{0,60}$/;
/** As a goal, each of these calls its arguments or raises an error. */
const PUNCTUATION = new Set([LIST_CELL, EMPTY_LIST, '{}', '+', '-', '*', '/', '//', '**', ':-', '-->', '']);

export function survey(texts: Texts): Footprint | undefined {
  return new Survey(texts).footprint();
}

/** What the earlier steps of the goal have done for certain. */
class StepsDone {
  readonly asserted = new Set<string>();
  readonly opened = new Set<Term>();
  hasSetInput = false;
}

/** Follows the calls in a trial's text. */
class Survey {
  private readonly changes = new Set<Change>();
  private readonly unknownNames = new Set<string>();
  private readonly defined = new Set<string>();
  private readonly dynamic = new Set<string>();
  private readonly sought = new Set<string>();
  private onlyClauses = true;
  private readonly syntax = new Syntax();
  /** The goal, the program and the files that it includes. */
  private text: string;
  private readonly unincluded: Map<Term, string>;
  /** The goal and the clauses. */
  private readonly terms: Term[] = [];
  private readonly directives: Term[] = [];
  /** The calls that are still to be followed. */
  private readonly goals: Term[] = [];
  private repeated: Set<Var> | undefined;
  private isBounded = true;
  private runsDirectives = false;
  private callsVariable = false;
  private makesNames = false;
  private mayAutoload = false;
  private reads: 'a stream' | 'the first input' | undefined;
  private done = new StepsDone();

  constructor(private readonly texts: Texts) {
    this.text = texts.goal;
    // Systems differ in which file they take for a name that has a folder or lacks the ending.
    this.unincluded = new Map(Object.entries(texts.files ?? {}).filter(([name]) => /^[^/]+\.pl$/.test(name)));
  }

  footprint(): Footprint | undefined {
    const { changes, unknownNames } = this;
    const { goal, program, input, files } = this.texts;
    if ((input ?? files) !== undefined) changes.add('streams');
    this.makesNames = files !== undefined;
    if (program !== undefined) this.read(program);
    const clauses = [...this.terms];
    const query = parseOrNothing(goal, this.syntax);
    const isRead = query !== undefined;
    if (isRead) this.terms.push(query);
    for (const directive of this.directives) this.direct(directive);
    for (const clause of clauses) this.store(clause);
    this.follow();
    if (isRead) this.walk(query);
    // The calls that are guessed from here on can come at any step.
    this.done = new StepsDone();
    if (!isRead || hasDisputedTokens(this.text)) {
      if (reachesBeyondWords(this.text)) return undefined;
      for (const word of wordsIn(this.text)) this.mayCall(word);
    }
    if (this.callsVariable) this.mayCallEveryTerm();
    if ((this.callsVariable || !isRead) && this.makesNames) return undefined;
    // The goal would be read in a syntax that is not ours.
    if (changes.has('syntax') && this.runsDirectives) return undefined;
    // These flags can keep a library from loading, which does not show if an earlier trial has loaded it.
    if (changes.has('syntax') && this.mayAutoload && mentions(this.text, 'unknown', 'char_conversion'))
      return undefined;
    for (const name of unknownNames) if (!PLAIN_NAME.test(name) || MEANINGFUL.test(name)) return undefined;
    // That standard input has been read to its end cannot be undone.
    const namesInput =
      this.reads === 'the first input' || (this.reads && mentions(this.text, 'user_input', 'current_input'));
    if (!this.isBounded || (input === undefined && namesInput)) return undefined;
    return {
      changes: [...changes],
      unknownNames: [...unknownNames],
      defined: [...this.defined],
      sought: [...this.sought],
      onlyClauses: this.onlyClauses,
    };
  }

  private read(program: string): void {
    this.changes.add('predicates');
    this.text += `\n${program}`;
    for (const { term } of readClauses(program, this.syntax)) {
      const directive = directiveIn(term);
      if (term === undefined) this.isBounded = false;
      else if (directive === undefined) this.terms.push(term);
      else if (isCompound(directive, 'include', 1)) this.include(directive.args[0]);
      else this.directives.push(directive);
    }
  }

  private include(name: Term): void {
    this.onlyClauses = false;
    const text = this.unincluded.get(name);
    this.unincluded.delete(name);
    if (text === undefined) this.isBounded = false;
    else this.read(text);
  }

  private direct(directive: Term): void {
    const [argument] = argumentsOf(directive);
    if (isDeclaration(directive)) return this.declare(argument!, isCompound(directive, 'dynamic', 1));
    this.onlyClauses = false;
    // This flag changes no more than what a string stands for, which may then be a name.
    if (isCompound(directive, 'set_prolog_flag', 2) && argument === 'double_quotes') this.makesNames = true;
    // Nor does an operator whose name is new to the system change how other text is read.
    else if (isCompound(directive, 'op', 3)) this.mention(directive.args[2]!);
    else this.runsDirectives = true;
    const isInitialization = isCompound(directive, 'initialization', 1);
    // A loader can know a directive, such as multifile/1, that is no predicate of the system.
    if (!isInitialization && isCallable(directive) && !HARMLESS.has(indicatorOf(directive))) this.isBounded = false;
    this.goals.push(isInitialization ? argument! : directive);
  }

  /** A step of a conjunction is reached only when those before it have done their work. */
  private walk(query: Term): void {
    const steps = operands(query, ',');
    for (const [at, step] of steps.entries()) {
      this.goals.push(step);
      this.follow();
      if (!(step instanceof Compound)) continue;
      const [first, , third] = step.args;
      if (isCompound(step, 'set_input', 1)) this.done.hasSetInput = !mentions(this.text, 'close');
      else if (HARMLESS.get(indicatorOf(step))?.inspect === 'clause') {
        const { head } = partsOfClause(first!);
        if (isCallable(head)) this.done.asserted.add(indicatorOf(head));
      } else if (step.name === 'open' && third instanceof Var) {
        if (!steps.slice(0, at).some((earlier) => [...subterms(earlier)].includes(third))) this.done.opened.add(third);
      }
    }
  }

  private follow(): void {
    for (const goal of this.goals) this.call(goal);
    this.goals.length = 0;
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

  private note({ changes, makesNames = false, mayAutoload = false }: Effects): void {
    if (changes !== undefined) this.changes.add(changes);
    this.makesNames ||= makesNames;
    this.mayAutoload ||= mayAutoload;
  }

  private noteReading(name: string, arity: number | undefined): void {
    if (!READERS.has(name)) return;
    this.reads = READERS.get(name) === arity && !this.done.hasSetInput ? 'the first input' : (this.reads ?? 'a stream');
  }

  private inspect(what: NonNullable<Effects['inspect']>, args: Term[]): void {
    const first = args[0]!;
    if (what === 'clause') this.store(first);
    else if (what === 'sought clause') this.seek(this.store(first));
    else if (what === 'head') this.seek(this.define(first));
    else if (what === 'abolished') this.abolish(first);
    else if (what === 'flag') this.isBounded &&= typeof first === 'string' ? FLAGS.has(first) : !this.mayBeBound(first);
    else if (what === 'write options') this.followOptions(args.at(-1)!);
    else if (what === 'format text') this.isBounded &&= this.callsNothing(args.at(-2)!);
    // The position of a standard stream tells of earlier trials.
    else this.isBounded &&= this.done.opened.has(first);
  }

  private seek(head: Term): void {
    const indicator = isCallable(head) && indicatorOf(head);
    if (indicator && !this.dynamic.has(indicator) && !this.done.asserted.has(indicator)) this.sought.add(indicator);
  }

  /** Gives the head. */
  private store(clause: Term): Term {
    const { head, goals } = partsOfClause(clause, this.anyTerm);
    // Asserted, a grammar rule is a fact of (-->)/2.
    if (isCompound(clause, '-->', 2) && !this.terms.includes(clause)) this.isBounded = false;
    for (const goal of goals) this.goals.push(goal);
    return this.define(head);
  }

  private define(head: Term): Term {
    this.isBounded &&= !this.mayBeBound(head);
    if (isCallable(head)) {
      this.unknownNames.add(nameOf(head));
      this.defined.add(indicatorOf(head));
    }
    return head;
  }

  private declare(indicators: Term, isDynamic: boolean): void {
    for (const head of indicatorsIn(indicators).map(headNamedBy)) {
      if (head === undefined) this.isBounded = false;
      else this.define(head);
      if (head !== undefined && isDynamic) this.dynamic.add(indicatorOf(head));
    }
  }

  /** However ill-formed its argument is, abolish/1 can only remove what that names. */
  private abolish(indicator: Term): void {
    const head = headNamedBy(indicator);
    if (head === undefined) this.mention(isCompound(indicator, '/', 2) ? indicator.args[0] : indicator);
    else this.seek(this.define(head));
  }

  /** The system must have no use for any name in the term. */
  private mention(term: Term): void {
    for (const part of subterms(term)) {
      if (part instanceof Var) this.isBounded = false;
      else if (isCallable(part) && part !== EMPTY_LIST && !isCompound(part, LIST_CELL, 2))
        this.unknownNames.add(nameOf(part));
    }
  }

  /** A variable's value can be any term of the text, or one that a built-in has made from the names there. */
  private mayCallEveryTerm(): void {
    const parts = [...this.terms, ...this.directives.filter((directive) => !isDeclaration(directive))]
      .flatMap((term) => [...subterms(term)])
      .filter(isCallable);
    const buildsGoals = parts.some((part) => BUILDS_GOALS.test(indicatorOf(part)));
    for (const part of parts) {
      if (!buildsGoals && HARMLESS.has(indicatorOf(part))) this.goals.push(part);
      else this.mayCall(nameOf(part));
    }
    this.follow();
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

  private followOptions(options: Term): void {
    const pending = [options];
    for (const part of pending) {
      if (this.mayBeBound(part)) this.isBounded = false;
      else if (isCompound(part, LIST_CELL, 2)) pending.push(...part.args);
      else if (part instanceof Compound && !WRITE_OPTIONS.has(part.name)) this.mention(part);
    }
  }

  /** The arguments that maplist/N and its like add are not in the text as such. */
  private readonly anyTerm = (): Var => {
    const variable = new Var();
    this.repeatedVariables().add(variable);
    return variable;
  };

  /** A variable that occurs once is still unbound when it is reached, unless its goal has been handled as data. */
  private mayBeBound(term: Term): boolean {
    return term instanceof Var && (this.callsVariable || this.repeatedVariables().has(term));
  }

  private repeatedVariables(): Set<Var> {
    if (this.repeated !== undefined) return this.repeated;
    const [seen, repeated] = [new Set<Var>(), new Set<Var>()];
    for (const term of [...this.terms, ...this.directives]) {
      for (const part of subterms(term)) if (part instanceof Var) (seen.has(part) ? repeated : seen).add(part);
    }
    return (this.repeated = repeated);
  }
}

function headNamedBy(indicator: Term): string | Compound | undefined {
  const [name, arity] = isCompound(indicator, '/', 2) ? indicator.args : [];
  if (typeof name !== 'string' || typeof arity !== 'bigint' || arity < 0 || arity > 255) return undefined;
  return arity === 0n ? name : new Compound(name, Array<Term>(Number(arity)).fill(0n));
}

function isDeclaration(directive: Term): boolean {
  return isCompound(directive, 'dynamic', 1) || isCompound(directive, 'discontiguous', 1);
}
