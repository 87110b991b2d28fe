import type { Outcome } from '../../adapters/adapter.js';
import { groupsOf } from '../results/group-by.js';
import type { Catcher } from '../results/predicates.js';
import { generalize } from '../../terms/generalize.js';
import { type Compound, EMPTY_LIST, type Term, Var, isCompound } from '../../terms/term.js';
import { answersOf, asWritten, isUnnameable, loosen } from '../cases/from-outcome.js';
import { termText } from '../input/term-text.js';
import { classOf, formalOf } from '../../terms/error-term.js';
import { parseOrNothing } from '../../terms/reader.js';
import { Syntax } from '../../terms/text/syntax.js';
import { subterms } from '../../terms/walk.js';

/**
 * The most specific term that unifies with each ball on the system that threw it.
 * Each loosened place gets a variable of its own, so two values that merely look alike here are never tied together.
 */
function generalOf(balls: readonly Term[], source: string): Term {
  // SWI-Prolog's '[]' is not its [], and both arrive as the same atom.
  const isDoubtful = (part: Term): boolean => part === EMPTY_LIST && source.includes("'[]'");
  const isLoose = (part: Term, parent: Compound, at: number): boolean =>
    isUnnameable(part) ||
    isDoubtful(part) ||
    isCompound(parent, 'system_error', 1) ||
    (isCompound(parent, 'error', 2) && at === 1);
  const catcher = generalize(balls.map((ball) => loosen(ball, isLoose)));
  // Writing cuts a huge term short, and that cut must become a variable too.
  return loosen(asWritten(catcher), isLoose);
}

export function catcherOf(balls: readonly Term[], source: string = ''): string {
  return termText(generalOf(balls, source));
}

/** One for each class of error, since a catcher for two classes would catch every error. */
export function catchersOf(thrown: readonly { impl: string; ball: Term }[], source: string): Catcher[] {
  return groupsOf(thrown, ({ ball }) => `${classOf(ball)} ${classOf(formalOf(ball))}`).map((alike) => ({
    pattern: catcherOf(
      alike.map(({ ball }) => ball),
      source,
    ),
    impls: [...new Set(alike.map(({ impl }) => impl))],
  }));
}

/** The variables in which the goal's own calls of catch/3 leave a ball. */
export function catchingNames(goal: string): string[] {
  const variables = new Map<string, Var>();
  const term = parseOrNothing(goal, Object.assign(Syntax.common(), { variables }));
  const catchers = [...subterms(term ?? 'true')].flatMap((part) =>
    isCompound(part, 'catch', 3) ? [part.args[1]] : [],
  );
  return [...variables].flatMap(([name, variable]) => (catchers.includes(variable) ? name : []));
}

/** What came out of the goal, or else what the goal caught. */
export function ballsOf(outcome: Outcome, catching: readonly string[]): Term[] {
  if (outcome.kind === 'threw') return [outcome.ball];
  const caught = answersOf(outcome).flatMap((answer) => catching.map((name) => answer[name]));
  return caught.filter((ball): ball is Term => ball !== undefined && !(ball instanceof Var));
}
