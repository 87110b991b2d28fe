// Reads one alternative of an answer description into steps.
import type { Answer } from '../../../../adapters/adapter.js';
import { classOf } from '../../../../terms/error-term.js';
import { Var, argumentsOf, compound, isCompound, operands, type Term } from '../../../../terms/term.js';
import { subterms } from '../../../../terms/walk.js';
import { termText } from '../../../input/term-text.js';
import { LATEST_EDITION } from '../../../standard/editions.js';
import { isoVocabulary } from '../../../standard/vocabulary/iso.js';
import { ELLIPSIS, type Event, type QuadExpectation, type Step } from '../../quad.js';
import { outputPattern, textOf, type Grammar } from './outputs.js';

/** The message says what is wrong with the description. */
export class Malformed extends Error {}

export interface Names {
  /** The query's named variables. */
  query: ReadonlyMap<string, Var>;
  /** Those and the description's own. */
  all: ReadonlyMap<string, Var>;
  /** The non-terminals that outputs/1 can name. */
  grammar: Grammar;
}

type Sequence = Pick<QuadExpectation, 'steps' | 'open' | 'unjudged'>;

/** The classes of 7.12.2, each of which stands for `error(Class, _)`. */
const ERROR_CLASSES = new Set(isoVocabulary(LATEST_EDITION).classes);

const OTHER_FORMS = new Set(
  `,/2 ;/2 |/2 =/2 true/0 false/0 .../0 error/2 throw/1 outputs/1 inputs/1 peeks/1 waits/0 loops/0 sto/0 maybe/0
  unexpected/0 inattendue/0 ad_infinitum/0 other_answer_sequence/0`.split(/\s+/),
);

function functorOf(term: Term): string {
  return classOf(term) ?? '';
}

export function looksLikeDescription(term: Term): boolean {
  return ERROR_CLASSES.has(functorOf(term)) || OTHER_FORMS.has(functorOf(term));
}

function ballOf(term: Term, { query, all }: Names): Event | undefined {
  let ball: Term;
  if (ERROR_CLASSES.has(functorOf(term))) ball = compound('error', term, ELLIPSIS);
  else if (isCompound(term, 'throw', 1)) ball = term.args[0];
  else if (isCompound(term, 'error', 2)) {
    // The library's own example leaves the context open with `_`.
    const [formal, context] = term.args;
    ball = context instanceof Var && ![...all.values()].includes(context) ? compound('error', formal, ELLIPSIS) : term;
  } else return undefined;
  const parts = new Set(subterms(ball));
  return {
    kind: 'ball',
    ball,
    ...([...query.values()].some((variable) => parts.has(variable)) && { impossible: true }),
  };
}

/** An answer is complete: a variable of the query that it does not bind must be left unbound. */
function answerOf(equations: Term[], { query, all }: Names): Answer {
  const values = new Map<Term, Term>();
  for (const equation of equations) {
    const [variable, value] = isCompound(equation, '=', 2) ? equation.args : [];
    if (!(variable instanceof Var)) throw new Malformed(`${termText(equation)} is no part of an answer`);
    if (values.has(variable)) throw new Malformed('an answer binds a variable twice');
    values.set(variable, value!);
  }
  const parts = new Set([...values.values()].flatMap((value) => [...subterms(value)]));
  if ([...values.keys()].some((variable) => parts.has(variable))) {
    throw new Malformed('an answer uses a variable that it also binds');
  }
  const shown = [...all].filter(([name, variable]) => query.has(name) || values.has(variable));
  return Object.fromEntries(shown.map(([name, variable]) => [name, values.get(variable) ?? variable]));
}

/** The conjuncts of one leaf, from which annotations are taken until the answer itself is left. */
class Conjuncts {
  constructor(public rest: Term[]) {}

  take(...indicators: string[]): Term[] {
    const taken = this.rest.filter((part) => indicators.includes(functorOf(part)));
    this.rest = this.rest.filter((part) => !indicators.includes(functorOf(part)));
    return taken;
  }

  has(...indicators: string[]): boolean {
    return this.take(...indicators).length > 0;
  }

  argumentOf(name: string): Term | undefined {
    const [first, second] = this.take(`${name}/1`).flatMap(argumentsOf);
    if (second !== undefined) throw new Malformed(`an answer has ${name}/1 twice`);
    return first;
  }
}

function readsOf(parts: Conjuncts, waits: boolean): Step['reads'] {
  const [inputs, peeks] = [parts.argumentOf('inputs'), parts.argumentOf('peeks')];
  if (inputs === undefined && peeks === undefined && !waits) return undefined;
  const [consumed, peeked] = [inputs, peeks].map((text) => (text === undefined ? '' : textOf(text)));
  if (consumed === undefined) throw new Malformed('inputs/1 takes a list of characters');
  if (peeked === undefined || (peeks !== undefined && [...peeked].length !== 1))
    throw new Malformed('peeks/1 takes one character');
  if (peeks !== undefined && waits)
    throw new Malformed('a query cannot wait while a character that it peeks at is there');
  return { consumed, peeked };
}

function eventOf(parts: Term[], names: Names): Event {
  const [only = 'true'] = parts.length === 1 ? parts : [];
  if (only === 'false' || only === 'loops') return { kind: only };
  return ballOf(only, names) ?? { kind: 'answer', answer: answerOf(parts, names) };
}

/** Answers joined by `;`. Throws `Malformed`. */
export function sequenceOf(term: Term, names: Names): Sequence {
  const steps: Step[] = [];
  for (const leaf of operands(term, ';')) {
    const last = steps.at(-1);
    if (last && last.kind !== 'answer') throw new Malformed('nothing can follow false, loops, waits or an error');
    const parts = new Conjuncts(operands(leaf, ','));
    if (parts.has('sto/0')) return { steps, unjudged: 'sto: a result that is subject to occurs check is undefined' };
    if (parts.has('maybe/0', ':/2', 'dif/2', 'freeze/2', 'when/2'))
      return { steps, unjudged: 'residual goals are not compared' };
    const open = parts.has('.../0', 'ad_infinitum/0');
    if (open && parts.rest.length === 0) return { steps, open };
    const unexpected = parts.has('unexpected/0', 'inattendue/0');
    const waits = parts.has('waits/0');
    const reads = readsOf(parts, waits);
    const outputs = parts.argumentOf('outputs');
    const writes = outputs === undefined ? undefined : outputPattern(outputs, names.grammar);
    if (outputs !== undefined && writes === undefined)
      return { steps, unjudged: 'outputs/1 calls a grammar rule that only Prolog can run' };
    if (reads && steps.length > 0) return { steps, unjudged: 'only the first answer can read input' };
    parts.take('true/0');
    steps.push({ ...(waits ? { kind: 'waits' } : eventOf(parts.rest, names)), unexpected, writes, reads });
    if (open) return { steps, open };
  }
  // What must not happen says nothing of what follows, and a query with input is asked for one answer.
  return { steps, open: steps.at(-1)!.unexpected || steps[0]!.reads !== undefined };
}
