// The findings as a run, so that they are named and folded as the failures of any run are.
import { saveCase } from '../cases/saved-case.js';
import { placed } from '../cases/yaml/writer.js';
import { groupsOf } from '../results/group-by.js';
import { type Results, saveImplementation } from '../results/results.js';
import { resultOf } from '../run/target-run.js';
import type { Target } from '../run/targets.js';
import { LATEST_EDITION } from '../standard/editions.js';
import type { Finding } from './findings.js';
import type { Observation } from './observer.js';
import { disagreementsIn } from './search.js';

/** A cause is told by what passes beside it, and this many of the search's goals show enough of that. */
const NEIGHBOURS = 1000;

/** `confirmed` holds the findings' outcomes, and `searched` those of the first round. */
export function runOfFindings(
  findings: readonly Finding[],
  confirmed: readonly Observation[],
  searched: readonly Observation[],
  systems: readonly Target[],
): Results {
  const ids = new Set(findings.map(({ draft }) => draft.id));
  const step = Math.ceil(searched.length / (NEIGHBOURS * systems.length));
  const judged = (one: Observation): { one: Observation; result: Results['results'][number] } => ({
    one,
    result: resultOf(placed(one.draft), one.system, one.outcome, LATEST_EDITION),
  });
  const own = confirmed.filter(({ draft }) => ids.has(draft.id));
  const cells = [
    ...disagreementsIn(own).map(judged),
    ...[...own, ...searched.filter(({ draft }, at) => at % step === 0 && !ids.has(draft.id))]
      .map(judged)
      .filter(({ result }) => result.verdict === 'pass'),
  ];
  const byCase = groupsOf(cells, ({ one }) => one.draft.id);
  return {
    version: 1,
    standard: LATEST_EDITION,
    implementations: systems.map(({ implementation, connection }) =>
      saveImplementation(implementation, connection.version),
    ),
    cases: byCase.map(([first], at) => saveCase(placed(first!.one.draft), at)),
    results: byCase.flatMap((alike) =>
      systems.flatMap((system) => alike.find(({ one }) => one.system === system)?.result ?? []),
    ),
  };
}
