import { Compound, Var, deref, type Term } from './term.js';
import { haveSameFunctor } from './walk.js';

/**
 * Walks two finite terms in step, through compound terms with the same functor, and gives every other pair of subterms
 * to `differ`. Stops at its first answer that is not 0.
 */
function firstDifference(left: Term, right: Term, differ: (a: Term, b: Term) => number): number {
  const pending = [right, left];
  while (pending.length > 0) {
    const a = deref(pending.pop()!);
    const b = deref(pending.pop()!);
    if (a instanceof Compound && b instanceof Compound && haveSameFunctor(a, b)) {
      // In the standard order a shared subterm is equal to itself; a matcher must still see its variables.
      if (a === b && differ === compareRoots) continue;
      for (let index = a.args.length - 1; index >= 0; index--) pending.push(b.args[index]!, a.args[index]!);
    } else {
      const difference = differ(a, b);
      if (difference !== 0) return difference;
    }
  }
  return 0;
}

function rank(term: Term): number {
  if (typeof term === 'number') return 1;
  if (typeof term === 'bigint') return 2;
  if (typeof term === 'string') return 3;
  return term instanceof Var ? 0 : 4;
}

/** By code point, which is not JavaScript's order once a character needs two UTF-16 units. */
function compareAtoms(a: string, b: string): number {
  let index = 0;
  while (index < a.length && a.charCodeAt(index) === b.charCodeAt(index)) index++;
  return (a.codePointAt(index) ?? -1) - (b.codePointAt(index) ?? -1);
}

function compareRoots(a: Term, b: Term): number {
  if (a === b) return 0;
  if (typeof a === 'string' && typeof b === 'string') return compareAtoms(a, b);
  if (a instanceof Var && b instanceof Var) return a.age - b.age;
  if (a instanceof Compound && b instanceof Compound) {
    return a.args.length - b.args.length || compareAtoms(a.name, b.name);
  }
  return rank(a) - rank(b) || (a < b ? -1 : 1);
}

/** The standard order (7.2) as -1, 0 or 1. Every float precedes every integer, and -0.0 is the same as 0.0. */
export function compareTerms(a: Term, b: Term): number {
  return Math.sign(firstDifference(a, b, compareRoots));
}

/** Whether some substitution makes `general` identical to `specific`. Binds nothing. They must share no variable. */
export function subsumes(general: Term, specific: Term): boolean {
  const substitution = new Map<Var, Term>();
  const differ = (a: Term, b: Term): number => {
    if (!(a instanceof Var)) return a === b ? 0 : 1;
    const earlier = substitution.get(a);
    if (earlier !== undefined) return compareTerms(earlier, b);
    substitution.set(a, b);
    return 0;
  };
  return firstDifference(general, specific, differ) === 0;
}

/**
 * Whether the terms are the same but for a one-to-one renaming of variables (7.1.6.1).
 * `isExcused` may let through a pair of subterms that differ.
 */
export function isVariant(left: Term, right: Term, isExcused?: (a: Term, b: Term) => boolean): boolean {
  const renaming = new Map<Var, Var>();
  const taken = new Set<Var>();
  const differ = (a: Term, b: Term): number => {
    if (isExcused?.(a, b)) return 0;
    if (!(a instanceof Var && b instanceof Var)) return a === b ? 0 : 1;
    if (renaming.has(a) || taken.has(b)) return renaming.get(a) === b ? 0 : 1;
    renaming.set(a, b);
    taken.add(b);
    return 0;
  };
  return firstDifference(left, right, differ) === 0;
}
