import { Compound, Var, deref, type Term } from './term.js';

/** The term and all its subterms, dereferenced, depth first and from left to right. The term must be finite. */
export function* subterms(root: Term): Iterable<Term> {
  const pending = [root];
  while (pending.length > 0) {
    const term = deref(pending.pop()!);
    yield term;
    if (!(term instanceof Compound)) continue;
    for (let index = term.args.length - 1; index >= 0; index--) pending.push(term.args[index]!);
  }
}

/** In order of first appearance. */
export function termVariables(term: Term): Var[] {
  const variables = new Set<Var>();
  for (const subterm of subterms(term)) if (subterm instanceof Var) variables.add(subterm);
  return [...variables];
}

export function haveSameFunctor(a: Compound, b: Compound): boolean {
  return a.name === b.name && a.args.length === b.args.length;
}

/** As if each variable occurred once. */
export function mayUnify(a: Term, b: Term): boolean {
  if (a instanceof Var || b instanceof Var) return true;
  if (!(a instanceof Compound && b instanceof Compound)) return a === b;
  return haveSameFunctor(a, b) && a.args.every((part, at) => mayUnify(part, b.args[at]!));
}

/**
 * A copy of a finite term, made breadth first. Where `replace` gives a term for an argument, that takes its place and is
 * not looked into. The whole term is offered too, as the argument of a nameless parent.
 */
export function mapTerm(term: Term, replace: (part: Term, parent: Compound, at: number) => Term | undefined): Term {
  const copies = [new Compound('', [term])];
  for (const parent of copies) {
    parent.args.forEach((part, at) => {
      const other = replace(part, parent, at);
      if (other !== undefined) parent.args[at] = other;
      else if (part instanceof Compound) copies.push((parent.args[at] = new Compound(part.name, [...part.args])));
    });
  }
  return copies[0]!.args[0]!;
}
