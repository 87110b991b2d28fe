import { generalize } from '../../terms/generalize.js';
import { type Compound, EMPTY_LIST, type Term, isCompound } from '../../terms/term.js';
import { asWritten, isUnnameable, loosen } from '../cases/from-outcome.js';
import { termText } from '../input/term-text.js';

/**
 * The most specific term that unifies with each ball on the system that threw it.
 * Each loosened place gets a variable of its own, so two values that merely look alike here are never tied together.
 */
export function catcherOf(balls: readonly Term[], source: string = ''): string {
  // SWI-Prolog's '[]' is not its [], and both arrive as the same atom.
  const isDoubtful = (part: Term): boolean => part === EMPTY_LIST && source.includes("'[]'");
  const isLoose = (part: Term, parent: Compound, at: number): boolean =>
    isUnnameable(part) || isDoubtful(part) || (isCompound(parent, 'error', 2) && at === 1);
  const catcher = generalize(balls.map((ball) => loosen(ball, isLoose)));
  // Writing cuts a huge term short, and that cut must become a variable too.
  return termText(loosen(asWritten(catcher), isLoose));
}
