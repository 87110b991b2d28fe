// Records the corpus on each native system that is installed, or on those that are named.
// For any other, the cases that have changed become "not recorded".
import { loadCases } from '../harness/cases/load.js';
import { filterCases } from '../harness/cases/select.js';
import { writeText } from '../harness/input/write-file.js';
import { packRecording, readRecording, RECORDED_SYSTEMS, recordingFile } from '../harness/results/recorded.js';
import { gapsIn } from '../harness/results/status.js';
import { knownImplementations } from '../harness/run/config.js';
import { runCases } from '../harness/run/run-cases.js';
import { closeEach, connectEach, pickImplementations } from '../harness/run/targets.js';
import { LATEST_EDITION } from '../harness/standard/editions.js';

const loaded = await loadCases();
const cases = await filterCases(loaded, { standard: LATEST_EDITION });
const known = pickImplementations(knownImplementations(), RECORDED_SYSTEMS);
const wanted = process.argv.length > 2 ? pickImplementations(known, process.argv.slice(2)) : known;

for (const system of known) {
  const { id } = system;
  const { targets } = await connectEach(wanted.includes(system) ? [system] : []);
  const old = readRecording(id);
  if (targets.length > 0) {
    const run = await runCases(cases, targets, { loaded }).finally(() => closeEach(targets));
    if (gapsIn(run).length > 0) throw new Error(`the run on ${id} is not whole: ${run.notices?.join('; ')}`);
    const results = new Map(run.results.map((result) => [result.case, result]));
    const implementation = {
      ...run.implementations[0]!,
      recorded: true as const,
      date: new Date().toISOString().slice(0, 10),
    };
    await writeText(
      recordingFile(id),
      packRecording(implementation, cases, (one) => results.get(one.id)),
    );
    console.log(`${id} ${implementation.version}: recorded`);
  } else if (old) {
    await writeText(
      recordingFile(id),
      packRecording(old.implementation, cases, (one) => old.resultOf(one)),
    );
    console.log(
      `${id} did not run, so ${cases.filter((one) => !old.resultOf(one)).length} of its cases are not recorded`,
    );
  }
}
