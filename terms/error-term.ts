import { type Term, indicatorOf, isCallable, isCompound, unqualified } from './term.js';

/** The first argument of an `error/2` term. */
export function formalOf(ball: Term): Term | undefined {
  return isCompound(ball, 'error', 2) ? ball.args[0] : undefined;
}

/** `name/arity` of a formal term. */
export function classOf(formal: Term | undefined): string | undefined {
  return formal !== undefined && isCallable(formal) ? indicatorOf(formal) : undefined;
}

/** What a formal term says is not defined: a procedure or an evaluable functor. */
export function undefinedIn(formal: Term | undefined): Term | undefined {
  if (isCompound(formal, 'existence_error', 2) && formal.args[0] === 'procedure') return formal.args[1];
  return isCompound(formal, 'type_error', 2) && formal.args[0] === 'evaluable' ? formal.args[1] : undefined;
}

/**
 * The `name/arity` that a ball says is not defined. ALS Prolog blames `Module:Goal`, SWI-Prolog sometimes
 * `Module:Name/Arity`, and Ciao `'Module:Name'/Arity`.
 */
export function lackedIn(ball: Term | undefined): string | undefined {
  const culprit = unqualified(undefinedIn(formalOf(ball ?? '')) ?? 0n);
  if (!isCompound(culprit, '/', 2)) return classOf(culprit);
  const [qualified, arity] = culprit.args;
  const name = unqualified(qualified);
  return typeof name === 'string' && typeof arity === 'bigint'
    ? `${name.replace(/^\w+:(?=.)/, '')}/${arity}`
    : undefined;
}
