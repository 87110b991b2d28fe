// Checks that several built-ins share. Every term given to them is already dereferenced.
import { Compound, deref, EMPTY_LIST, isCallable, isCompound, LIST_CELL, list, type Term, Var } from '../terms/term.js';
import { domainError, instantiationError, representationError, typeError } from './errors.js';
import { CELL_BYTES, MAX_ARITY, reserve } from './limits.js';

export function requireBound(...terms: Term[]): void {
  for (const term of terms) if (term instanceof Var) throw instantiationError();
}

export function requireCallable(term: Term): string | Compound {
  if (isCallable(term)) return term;
  throw term instanceof Var ? instantiationError() : typeError('callable', term);
}

export function atomOrUnbound(term: Term): string | undefined {
  if (term instanceof Var) return undefined;
  if (typeof term !== 'string') throw typeError('atom', term);
  return term;
}

export function integerOrUnbound(term: Term): bigint | undefined {
  if (term instanceof Var) return undefined;
  if (typeof term !== 'bigint') throw typeError('integer', term);
  return term;
}

export function requireAtom(term: Term): string {
  requireBound(term);
  return atomOrUnbound(term)!;
}

export function requireInteger(term: Term): bigint {
  requireBound(term);
  return integerOrUnbound(term)!;
}

export function requireNotNegative(value: bigint | undefined): void {
  if (value !== undefined && value < 0n) throw domainError('not_less_than_zero', value);
}

export function requireArity(arity: bigint | number): number {
  requireNotNegative(BigInt(arity));
  if (arity > MAX_ARITY) throw representationError('max_arity');
  return Number(arity);
}

/** The dereferenced arguments of a term with this functor, and otherwise nothing. */
export function argumentsIf(term: Term, name: string, arity: 1): [Term] | undefined;
export function argumentsIf(term: Term, name: string, arity: 2): [Term, Term] | undefined;
export function argumentsIf(term: Term, name: string, arity: number): Term[] | undefined {
  return isCompound(term, name, arity) ? term.args.map(deref) : undefined;
}

export function requireIndicator(term: Term): [name: string, arity: number] {
  requireBound(term);
  const parts = argumentsIf(term, '/', 2);
  if (!parts) throw typeError('predicate_indicator', term);
  requireBound(...parts);
  const arity = requireInteger(parts[1]);
  return [requireAtom(parts[0]), requireArity(arity)];
}

/** A term seen as a list: the elements of its list prefix, and what ends it. */
export class ListView {
  readonly items: Term[] = [];
  /** `[]`, a variable, or something else; a cyclic list ends in one of its own cells. */
  readonly end: Term;

  constructor(private readonly term: Term) {
    let rest = term;
    let landmark: Term | undefined;
    while (rest instanceof Compound && rest.name === LIST_CELL && rest.args.length === 2 && rest !== landmark) {
      const count = this.items.push(deref(rest.args[0]!));
      // Brent's cycle detection.
      if ((count & (count - 1)) === 0) landmark = rest;
      rest = deref(rest.args[1]!);
    }
    this.end = rest;
  }

  get isPartial(): boolean {
    return this.end instanceof Var;
  }

  get isProper(): boolean {
    return this.end === EMPTY_LIST;
  }

  /** Whether it is a partial list or has a variable for an element. */
  get isIncomplete(): boolean {
    return this.isPartial || this.items.some((item) => item instanceof Var);
  }

  requireComplete(): this {
    if (this.isIncomplete) throw instantiationError();
    return this;
  }

  requireListOrPartial(): Term[] {
    if (!this.isProper && !this.isPartial) throw typeError('list', this.term);
    return this.items;
  }

  requireList(): Term[] {
    if (this.isPartial) throw instantiationError();
    return this.requireListOrPartial();
  }
}

export function makeList(items: readonly Term[]): Term {
  reserve(items.length * (CELL_BYTES - 24));
  return list(items);
}
