/** Atoms are strings, integers are bigints and floats are finite numbers, so `1` and `1.0` never meet. */
export type Term = string | bigint | number | Var | Compound;

let variablesMade = 0;

export class Var {
  /** The binding. Only the engine sets it; read through it with `deref`. */
  ref: Term | undefined = undefined;
  /** Order of creation, which is the standard order of variables. */
  readonly age: number = variablesMade++;
}

export class Compound {
  constructor(
    readonly name: string,
    readonly args: Term[],
  ) {}
}

export const EMPTY_LIST = '[]';
export const LIST_CELL = '.';

export function deref(term: Term): Term {
  while (term instanceof Var && term.ref !== undefined) term = term.ref;
  return term;
}

export function compound(name: string, ...args: Term[]): Compound {
  return new Compound(name, args);
}

/** A compound term whose name and arity are known. */
interface WithFunctor<Name extends string, Arity extends number> extends Compound {
  readonly name: Name;
  readonly args: Arity extends 1
    ? [Term]
    : Arity extends 2
      ? [Term, Term]
      : Arity extends 3
        ? [Term, Term, Term]
        : Term[];
}

export function isCompound<Name extends string, Arity extends number>(
  term: Term | undefined,
  name: Name,
  arity: Arity,
): term is WithFunctor<Name, Arity> {
  return term instanceof Compound && term.name === name && term.args.length === arity;
}

export function list(items: readonly Term[], tail: Term = EMPTY_LIST): Term {
  return items.reduceRight<Term>((rest, item) => new Compound(LIST_CELL, [item, rest]), tail);
}

/** `name/arity` of an atom or compound term, as text. */
export function indicatorOf(term: string | Compound): string {
  return typeof term === 'string' ? `${term}/0` : `${term.name}/${term.args.length}`;
}

export function argumentsOf(term: Term): Term[] {
  return term instanceof Compound ? term.args : [];
}

/** The operands of a right-associative operator, or the elements and then the tail of a list. */
export function operands(term: Term, name: string): Term[] {
  const found: Term[] = [];
  for (; isCompound(term, name, 2); term = term.args[1]) found.push(term.args[0]);
  return [...found, term];
}

export function isCallable(term: Term): term is string | Compound {
  return typeof term === 'string' || term instanceof Compound;
}

export function nameOf(term: string | Compound): string {
  return typeof term === 'string' ? term : term.name;
}

/** The name in `name/arity`. */
export function nameIn(indicator: string): string {
  return indicator.slice(0, indicator.lastIndexOf('/'));
}

export function arityIn(indicator: string): number {
  return Number(indicator.slice(indicator.lastIndexOf('/') + 1));
}

/** Without the modules before it. */
export function unqualified(term: Term): Term {
  return operands(term, ':').at(-1)!;
}
