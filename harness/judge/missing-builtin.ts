import type { Part } from '../../adapters/adapter.js';
import { classOf, formalOf } from '../../terms/error-term.js';
import { Compound, type Term, indicatorOf, isCompound, argumentsOf } from '../../terms/term.js';
import type { Case } from '../cases/case.js';
import { scan } from '../input/prolog-scan.js';
import { CATALOGUE } from '../standard/catalogue.js';
/** What each part provides. Any other name in its cases is the case's own. */
const PART_PREDICATES: Readonly<Record<Part, RegExp>> = {
  dcg: /^(?:phrase\/[23]|expand_term\/2)$/,
  prologue:
    /^(?:(?:member|length|succ|call_nth|countall)\/2|(?:append|between|select)\/3|nth[01]\/[34]|maplist\/[2-8]|foldl\/[4-6])$/,
  cleanup: /^(?:setup_call_cleanup\/3|call_cleanup\/2)$/,
};

/** The predicate or evaluable functor that an unexpected ball says the implementation lacks. */
export function missingBuiltin(ball: Term, { goal, program = '', iso, part }: Case): string | undefined {
  const formal = formalOf(ball);
  if (formal === undefined) return undefined;
  const [kind, culprit] = argumentsOf(formal);
  const isProcedure = classOf(formal) === 'existence_error/2' && kind === 'procedure';
  const isFunctor = classOf(formal) === 'type_error/2' && kind === 'evaluable';
  const indicator = isProcedure || isFunctor ? culpritIndicator(culprit!) : undefined;
  if (indicator === undefined) return undefined;
  const listed = CATALOGUE.filter((entry) => `${entry.name}/${entry.arity}` === indicator);
  if (listed.some((entry) => entry.kind !== 'directive' && (entry.kind === 'evaluable') === isFunctor))
    return indicator;
  // Outside the standard, a name that the case only calls and never defines must have been meant as a built-in.
  const name = indicator.slice(0, indicator.lastIndexOf('/'));
  if (part !== undefined) return isProcedure && PART_PREDICATES[part].test(indicator) ? indicator : undefined;
  const mentions = (text: string): number =>
    scan(text).filter((token) => token.text.replaceAll("'", '') === name).length;
  return iso === undefined && mentions(goal) === 1 && mentions(program) === 0 ? indicator : undefined;
}

/** ALS Prolog blames `Module:Goal`, SWI-Prolog sometimes `Module:Name/Arity`, and Ciao `'Module:Name'/Arity`. */
function culpritIndicator(culprit: Term): string | undefined {
  if (isCompound(culprit, ':', 2)) return culpritIndicator(argumentsOf(culprit)[1]!);
  const [name, arity] = argumentsOf(culprit);
  if (isCompound(culprit, '/', 2))
    return typeof name === 'string' && typeof arity === 'bigint'
      ? `${name.replace(/^\w+:(?=.)/, '')}/${arity}`
      : undefined;
  return typeof culprit === 'string' || culprit instanceof Compound ? indicatorOf(culprit) : undefined;
}
