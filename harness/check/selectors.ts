// Arguments that pick one of a predicate's features, which a system can lack though it has the predicate.
import type { Outcome } from '../../adapters/adapter.js';
import { Compound, argumentsOf, indicatorOf, isCallable, nameOf } from '../../terms/term.js';
import { termText } from '../input/term-text.js';
import { fingerprintOf } from '../judge/sameness.js';
import { saveOutcome } from '../judge/saved-outcome.js';
import { distinctBy } from '../results/group-by.js';
import { MADE_UP, type Prober, isRefusal } from './probes.js';
import { type Finding, placeOfToken } from './project.js';
import type { Scope, Surveys } from './survey.js';

/** The selector is the first argument of each. These goals show what a system makes of one, and do no harm. */
const TRIALS: Readonly<Record<string, (selector: string) => string>> = {
  'format/3': (sink) => `format(${sink}, [], [])`,
  'must_be/2': (type) => `must_be(${type}, 1.5), must_be(${type}, f(_)), must_be(${type}, _)`,
  'statistics/2': (key) => `statistics(${key}, _)`,
};

function selectorOf(call: string | Compound, { isOwn }: Scope): string | Compound | undefined {
  const [indicator, [selector = 0n]] = [indicatorOf(call), argumentsOf(call)];
  // An atom for a stream is an alias, and has_type/2 adds types: the program may make either.
  if (indicator === 'format/3') return selector instanceof Compound ? selector : undefined;
  if (indicator === 'must_be/2' && (selector === 'any' || isOwn('has_type/2'))) return undefined;
  return Object.hasOwn(TRIALS, indicator) && isCallable(selector) ? selector : undefined;
}

/** Those that the system treats as it does a made-up one. The messages do not name the system. */
export async function refusedSelectors(
  prober: Prober,
  scope: Scope,
  surveys: Surveys,
  preamble: string[],
): Promise<Finding[]> {
  const chosen = scope.calls.flatMap(({ indicator, statement }) =>
    surveys.get(statement)!.uses.flatMap(({ term }) => {
      const selector = indicatorOf(term) === indicator ? selectorOf(term, scope) : undefined;
      return selector === undefined ? [] : { indicator, selector, statement };
    }),
  );
  const refused = distinctBy(chosen, ({ indicator, selector }) => `${indicator} ${indicatorOf(selector)}`).map(
    async ({ indicator, selector, statement }) => {
      const madeUp = selector instanceof Compound ? new Compound(MADE_UP, selector.args) : MADE_UP;
      const [own, other] = await Promise.all(
        [selector, madeUp].map((one) => prober.callInFile(preamble, TRIALS[indicator]!(termText(one)))),
      );
      const textOf = (outcome: Outcome): string =>
        fingerprintOf(saveOutcome(outcome)).outcome.replaceAll(MADE_UP, nameOf(selector));
      const isAnswered = own!.kind === 'succeeded' || isRefusal(own!);
      if (!isAnswered || textOf(own!) !== textOf(other!)) return [];
      return {
        ...placeOfToken(statement, nameOf(selector)),
        message: `${indicator} does not know ${termText(selector)}`,
      };
    },
  );
  return (await Promise.all(refused)).flat();
}
