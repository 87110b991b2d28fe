// Red cells that only the driver makes: the surest sign of a set-up that lies.
import { isNative } from '../../adapters/systems/registry.js';
import { loadCases } from '../cases/load.js';
import { filterCases } from '../cases/select.js';
import { fingerprintOf } from '../judge/sameness.js';
import { runCases } from '../run/run-cases.js';
import type { Breakage } from '../run/self-test.js';
import type { Target } from '../run/targets.js';
import { LATEST_EDITION } from '../standard/editions.js';
import { caseRunsOf } from './case-run.js';
import { reproduce } from './reproduce.js';
import { BareBinary } from './run-bare.js';

const ONE_IN = 25;
const MOST_RED = 20;
const MOST_LIES = 3;
const OPTIONS = { timeout: 3, jobs: 2 };

/** Runs a sample of the corpus, and gives the failures that the system does not have when it runs with no driver. */
export async function driverLies(target: Target): Promise<Breakage[]> {
  const { implementation } = target;
  if (!isNative(implementation)) return [];
  const cases = (await filterCases(await loadCases(), { standard: LATEST_EDITION }))
    .filter(({ program, part, dialect, timeout }) => (program ?? part ?? dialect ?? timeout) === undefined)
    .filter((_, at) => at % ONE_IN === 0);
  const { results } = await runCases(cases, [target], OPTIONS);
  // A driver spoils bindings more easily than it invents an error.
  const red = results
    .filter(({ verdict }) => verdict === 'fail')
    .sort((a, b) => Number(a.outcome!.kind === 'threw') - Number(b.outcome!.kind === 'threw'))
    .slice(0, MOST_RED);
  const lies: Breakage[] = [];
  const binary = await BareBinary.open(implementation);
  try {
    for (const caseRun of await caseRunsOf(red, {}, cases, target, OPTIONS)) {
      const { one, outcome } = caseRun;
      if (lies.length === MOST_LIES || !(await reproduce(caseRun, binary, LATEST_EDITION, one.id)).passesBare) continue;
      // A system that reads stale memory can fail once by chance.
      const [again] = (await runCases([one], [target], { ...OPTIONS, isolate: true })).results;
      if (again?.verdict !== 'fail') continue;
      lies.push({
        step: 'bare',
        what: `${one.id} fails only under the driver`,
        sent: one.goal,
        wanted: 'what the system does with no driver, which passes',
        came: fingerprintOf(outcome).outcome,
        mend: 'cb_call/1 and cb_read/3, which must run a goal as the top level does',
      });
    }
  } finally {
    await binary.close();
  }
  return lies;
}
