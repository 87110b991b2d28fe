import { type Outcome, isLibraryPart } from '../../adapters/adapter.js';
import { classOf, formalOf, lackedIn } from '../../terms/error-term.js';
import { type Term, nameIn } from '../../terms/term.js';
import { scan } from '../../terms/text/scan.js';
import type { Case } from '../cases/case.js';
import { needsOf } from '../cases/uses.js';
import { CATALOGUE } from '../standard/catalogue.js';
import { isInPart } from '../standard/parts.js';

/** The predicate or evaluable functor that an unexpected ball says the implementation lacks. */
export function missingBuiltin(ball: Term, { goal, program = '', iso, part }: Case): string | undefined {
  const indicator = lackedIn(ball);
  if (indicator === undefined) return undefined;
  const isFunctor = classOf(formalOf(ball)) === 'type_error/2';
  const listed = CATALOGUE.filter((entry) => `${entry.name}/${entry.arity}` === indicator);
  if (listed.some((entry) => entry.kind !== 'directive' && (entry.kind === 'evaluable') === isFunctor))
    return indicator;
  // Outside the standard, a name that the case only calls and never defines must have been meant as a built-in.
  const name = nameIn(indicator);
  if (part !== undefined) return !isFunctor && isInPart(indicator, part) ? indicator : undefined;
  const mentions = (text: string): number =>
    scan(text).filter((token) => token.text.replaceAll("'", '') === name).length;
  return iso === undefined && mentions(goal) === 1 && mentions(program) === 0 ? indicator : undefined;
}

/** What a case of a library part needs and the system lacks. Such an error must not pass for the one that is expected. */
export function absentFrom(one: Case, outcome: Outcome): string | undefined {
  const lacked = isLibraryPart(one.part) && outcome.kind === 'threw' ? lackedIn(outcome.ball) : undefined;
  if (lacked === undefined || !needsOf(one).includes(lacked)) return undefined;
  const isAskedFor = one.expected.some((each) => each.kind === 'catch' && lackedIn(each.pattern) === lacked);
  return isAskedFor ? undefined : lacked;
}
