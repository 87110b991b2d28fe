import { Compound, type Term, indicatorOf, isCompound } from './term.js';

/** The first argument of an `error/2` term. */
export function formalOf(ball: Term): Term | undefined {
  return isCompound(ball, 'error', 2) ? ball.args[0] : undefined;
}

/** `name/arity` of a formal term. */
export function classOf(formal: Term | undefined): string | undefined {
  return typeof formal === 'string' || formal instanceof Compound ? indicatorOf(formal) : undefined;
}
