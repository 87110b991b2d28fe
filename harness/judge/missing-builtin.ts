import type { Part } from '../../adapters/adapter.js';
import { classOf, formalOf, lackedIn } from '../../terms/error-term.js';
import { type Term, nameIn } from '../../terms/term.js';
import { scan } from '../../terms/text/scan.js';
import type { Case } from '../cases/case.js';
import { CATALOGUE } from '../standard/catalogue.js';

/** What each part provides. Any other name in its cases is the case's own. */
const PART_PREDICATES: Readonly<Record<Part, RegExp>> = {
  dcg: /^(?:phrase\/[23]|expand_term\/2)$/,
  prologue:
    /^(?:(?:member|length|succ|call_nth|countall)\/2|(?:append|between|select)\/3|nth[01]\/[34]|maplist\/[2-8]|foldl\/[4-6])$/,
  cleanup: /^(?:setup_call_cleanup\/3|call_cleanup\/2)$/,
};

const CATALOGUED = new Set(CATALOGUE.map(({ name, arity }) => `${name}/${arity}`));

/** Whether the standard or one of the parts has a predicate or evaluable functor with this `name/arity`. */
export function isSpecified(indicator: string): boolean {
  return CATALOGUED.has(indicator) || Object.values(PART_PREDICATES).some((pattern) => pattern.test(indicator));
}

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
  if (part !== undefined) return !isFunctor && PART_PREDICATES[part].test(indicator) ? indicator : undefined;
  const mentions = (text: string): number =>
    scan(text).filter((token) => token.text.replaceAll("'", '') === name).length;
  return iso === undefined && mentions(goal) === 1 && mentions(program) === 0 ? indicator : undefined;
}
