import { Compound, Var, argumentsOf, deref, type Term } from './term.js';
import { haveSameFunctor } from './walk.js';
import { writeTerm } from './writer.js';

/** Equal for identical tuples only, since canonical text reads back and each variable is written by its age. */
function keyOf(tuple: Term[]): string {
  return writeTerm(new Compound('t', tuple), { quoted: true, ignoreOps: true });
}

/**
 * The most specific term that subsumes all of these finite terms: their anti-unification.
 * The same tuple of differing subterms gives the same variable, and every variable of the result is fresh.
 */
export function generalize(terms: Term[]): Term {
  const variables = new Map<string, Var>();
  const root: Term[] = [];
  const pending = [{ tuple: terms, siblings: root }];
  for (let task = pending.pop(); task !== undefined; task = pending.pop()) {
    const tuple = task.tuple.map(deref);
    const first = tuple[0] ?? new Var();
    if (first instanceof Compound && tuple.every((term) => term instanceof Compound && haveSameFunctor(first, term))) {
      const siblings: Term[] = [];
      task.siblings.push(new Compound(first.name, siblings));
      for (let index = first.args.length - 1; index >= 0; index--) {
        pending.push({ tuple: tuple.map((term) => argumentsOf(term)[index]!), siblings });
      }
    } else if (!(first instanceof Var) && tuple.every((term) => term === first)) {
      task.siblings.push(first);
    } else {
      const key = keyOf(tuple);
      if (!variables.has(key)) variables.set(key, new Var());
      task.siblings.push(variables.get(key)!);
    }
  }
  return root[0]!;
}
