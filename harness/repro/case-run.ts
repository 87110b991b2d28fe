import type { Outcome, Trial, Unsupported } from '../../adapters/adapter.js';
import { carrySetUp } from '../../adapters/driver/chain.js';
import { isStateless } from '../../adapters/driver/footprint.js';
import { type Case, caseOn } from '../cases/case.js';
import { chainsTo } from '../cases/chains.js';
import { asClause } from '../cases/compiled.js';
import type { SavedOutcome } from '../judge/saved-outcome.js';
import type { Result, Results } from '../results/results.js';
import { type ScheduleOptions, schedule } from '../run/schedule.js';
import type { Target } from '../run/targets.js';
import { trialOf } from '../run/trial.js';

/** A case as one implementation ran it, with what the driver saw. */
export interface CaseRun {
  /** Its `expected` is what holds on that implementation. */
  one: Case;
  /** In a chain, it has the chain's set-up. */
  trial: Trial;
  /** The trials before it in its chain that may have left something behind. */
  earlier: Trial[];
  outcome: SavedOutcome;
}

export interface CaseRunOptions extends ScheduleOptions {
  /** Seconds, for the cases that give none. */
  timeout?: number;
}

/** One for each of these results of a target. A chain is run again, to learn which of its cases the driver drops. */
export async function caseRunsOf(
  wanted: readonly Result[],
  { compiled }: Pick<Results, 'compiled'>,
  loaded: readonly Case[],
  target: Target,
  options: CaseRunOptions,
): Promise<CaseRun[]> {
  const byId = new Map(loaded.map((one) => [one.id, one]));
  const cases = wanted.map((result) => byId.get(result.case)!);
  const asRun = (one: Case): Case => caseOn(compiled ? asClause(one) : one, target.implementation);
  const inChains = new Map<Case, Pick<CaseRun, 'trial' | 'earlier'>>();
  for (const needed of chainsTo(new Set(cases), loaded)) {
    const trials = needed.map((one) => trialOf(asRun(one), options.timeout));
    const outcomes: (Outcome | Unsupported)[] = [];
    const onOutcome = (at: number, outcome: Outcome | Unsupported): void => void (outcomes[at] = outcome);
    await schedule([{ target, trials: trials.slice(0, -1), chained: true, onOutcome }], options);
    const counts = trials.map((trial, at) => !isStateless(trial) && ranToItsEnd(outcomes[at], trial));
    needed.forEach((one, at) => {
      const earlier = trials.filter((_, place) => place < at && counts[place]);
      inChains.set(one, { trial: carrySetUp(trials[at]!, 0, trials[0]!), earlier });
    });
  }
  return cases.map((given, at) => {
    const one = asRun(given);
    const setting = inChains.get(given) ?? { trial: trialOf(one, options.timeout), earlier: [] };
    return { one, ...setting, outcome: wanted[at]!.outcome! };
  });
}

function ranToItsEnd(outcome: Outcome | Unsupported | undefined, { answerLimit }: Trial): boolean {
  if (outcome?.kind === 'succeeded') return !outcome.more || answerLimit !== undefined;
  return outcome?.kind === 'threw' || outcome?.kind === 'failed';
}
