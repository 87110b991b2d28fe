import { releasesOf } from '../harness/cases/releases.js';
import { filterCases } from '../harness/cases/select.js';
import { InputError } from '../harness/input/input-error.js';
import { withLock } from '../harness/input/write-file.js';
import {
  applyBaseline,
  readBaseline,
  retryChanged,
  retryFailures,
  retryNew,
  updateBaseline,
  writeBaseline,
} from '../harness/results/baseline/index.js';
import type { Gate } from './execute.js';
import { notice } from './notice.js';
import { obstacleToWriting } from './output.js';

export interface GateFlags {
  updateBaseline?: boolean;
  strict?: boolean;
  exact?: boolean;
}

/** Reads the baseline now, so that a mistake in it costs no run. */
export function gateAt(
  path: string,
  { updateBaseline: updating, strict, exact }: GateFlags,
  signal: AbortSignal,
): Gate {
  let baseline = readBaseline(path, { mayBeMissing: updating });
  const obstacle = updating ? obstacleToWriting(path) : undefined;
  if (obstacle !== undefined) throw new InputError(`--baseline: ${obstacle}`);
  return async (run, { loaded, standard }, rerun) => {
    const selectable = await filterCases(loaded, { standard });
    const [releases, isWhole] = [releasesOf(selectable), run.cases.length === selectable.length];
    const retries = updating ? await retryFailures(run, baseline, rerun) : undefined;
    if (retries && !signal.aborted) {
      await withLock(path, async () => {
        // Another run may have updated it meanwhile.
        const updated = updateBaseline(readBaseline(path, { mayBeMissing: true }), run, { releases, retries, isWhole });
        if (!(await writeBaseline(path, updated, signal))) return;
        baseline = updated;
        notice(`Updated ${path}`);
      });
    }
    const options = { releases: strict ? undefined : releases, loaded: loaded.map(({ id }) => id), exact };
    return retryChanged(applyBaseline(await retryNew(run, baseline, rerun), baseline, options), baseline, rerun);
  };
}
