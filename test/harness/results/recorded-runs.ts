import { saveCase } from '../../../harness/cases/saved-case.js';
import { withRecordings } from '../../../harness/results/recorded.js';
import type { Results } from '../../../harness/results/results.js';
import { loadCases } from '../../../index.js';

const cases = await loadCases();
const empty: Results = { version: 1, standard: 'cor3', implementations: [], cases: cases.map(saveCase), results: [] };

/** One system's recorded run, as if it had just been made. */
export function recordedRun(impl: string): Results {
  const run = withRecordings(empty, cases, [impl]);
  return { ...run, implementations: run.implementations.map((each) => ({ ...each, recorded: undefined })) };
}
