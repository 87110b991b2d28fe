import { type SavedOutcome, saveOutcome } from '../judge/saved-outcome.js';
import type { Results, SavedImplementation } from '../results/results.js';
import type { Target } from '../run/targets.js';
import { type Candidate, compareCandidates, textOf } from './candidate.js';
import { runOfFindings } from './causes.js';
import { type Finding, findingsOf } from './findings.js';
import { type Plan, generate } from './generate.js';
import { Observation, Observer, type ObserverOptions, type Test } from './observer.js';
import { Search } from './search.js';

export interface Exploration {
  seed: number;
  /** How many different goals were generated: fewer than asked for when there are no more. */
  goals: number;
  systems: SavedImplementation[];
  findings: Finding[];
  /** The findings, and some of the goals that passed. */
  run: Results;
  /** Goals on which the engine misses an error condition, breaks a law or disagrees with itself; smallest first. */
  conflicts: { goal: string; program?: string; outcome: SavedOutcome }[];
  /** Goals that the harness itself failed on, by system, with the first reason. */
  troubles: { impl: string; reason: string; count: number }[];
  /** By system, the runs that shared a trial with one that hung, and have no outcome. */
  unseen: { impl: string; count: number }[];
  /** It was interrupted, so the findings may be neither smallest nor confirmed. */
  partial: boolean;
}

/** Generates goals, runs them on the systems beside the engine, and shrinks and confirms each disagreement. */
export async function explore(
  engine: Target,
  systems: readonly Target[],
  options: Plan & ObserverOptions,
): Promise<Exploration> {
  const { seed, signal } = options;
  const [observer, search] = [new Observer(engine, options), new Search()];
  const everywhere = (candidates: Candidate[], alone: boolean): Test[] =>
    candidates.flatMap((candidate) => systems.map((system) => ({ candidate, system, alone })));
  const goals = generate(options);

  let tests = search.untried(everywhere(goals.flat(), false));
  let searched: Observation[] | undefined;
  for (let round = 0; tests.length > 0 && !signal?.aborted; tests = search.next(++round)) {
    const observed = await observer.observe(tests, round === 0 ? 'searching' : `shrinking, round ${round}`);
    search.add(observed);
    searched ??= observed;
  }

  // A second run shows what every system does with each goal, and drops what does not repeat.
  const smallest = search.smallest();
  const confirm = async (among: readonly Test[]): Promise<Observation[]> => {
    const finalists = [...new Map(among.map(({ candidate }) => [textOf(candidate), candidate])).values()];
    return signal?.aborted ? [] : observer.observe(everywhere(finalists, true), 'confirming', observer.fullTimeout);
  };
  const confirmed = await confirm(smallest);
  // Given more time, a loop can end by running out of memory.
  const isFresh = ({ candidate }: Test): boolean =>
    confirmed.every((one) => textOf(one.candidate) !== textOf(candidate));
  confirmed.push(...(await confirm(search.largerHangs(confirmed).filter(isFresh))));
  const partial = signal?.aborted ?? false;
  const findings = findingsOf(partial ? smallest : confirmed, systems);
  const run = runOfFindings(findings, partial ? smallest : confirmed, searched ?? [], systems);
  return {
    seed,
    goals: goals.length,
    systems: run.implementations,
    findings,
    run,
    conflicts: observer.conflicts
      .toSorted((a, b) => a.candidate.rank - b.candidate.rank || compareCandidates(a.candidate, b.candidate))
      .map(({ candidate: { goal, program }, outcome }) => ({ goal, program, outcome: saveOutcome(outcome) })),
    troubles: [...observer.troubles].map(([{ implementation }, trouble]) => ({ impl: implementation.id, ...trouble })),
    unseen: [...observer.letGo].map(([{ implementation }, count]) => ({ impl: implementation.id, count })),
    partial,
  };
}
