import { loadCases } from '../../harness/cases/load.js';
import { filterCases } from '../../harness/cases/select.js';
import { withRecordings } from '../../harness/results/recorded.js';
import { runCases } from '../../harness/run/run-cases.js';

/** Options for a command line that finds no Prolog. */
export const WITHOUT_SYSTEMS = { env: { PATH: '/nonexistent' } };

export async function recordedRun(ids: string[]) {
  const cases = await filterCases(await loadCases(), { standard: 'cor3' });
  return { cases, run: withRecordings(await runCases(cases, []), cases, ids) };
}
