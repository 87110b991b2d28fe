import { pickEntries } from '../harness/explore/calls/pick.js';
import { FAMILIES, type Family } from '../harness/explore/candidate.js';
import { explore as search } from '../harness/explore/index.js';
import { requireReplaceable, writeFindings } from '../harness/explore/out-file.js';
import { InputError } from '../harness/input/input-error.js';
import { nearest } from '../harness/input/nearest.js';
import { REFERENCE, withReference } from '../harness/run/bare-trials.js';
import type { Target } from '../harness/run/targets.js';
import { renderExploration } from '../reports/explore.js';
import { counted } from '../reports/shared/counts.js';
import { type ConnectOptions, withTargets } from './connect.js';
import { interruption } from './interrupt.js';
import { notice } from './notice.js';
import { obstacleToWriting, print, terminalStyle } from './output.js';
import { progressBar } from './progress.js';

export interface ExploreCommandOptions extends ConnectOptions {
  out: string;
  force?: boolean;
  predicate?: string[];
  only?: string[];
  seed: number;
  count: number;
  jobs?: number;
  timeout: number;
}

function pickFamilies(wanted: readonly string[] = FAMILIES): Family[] {
  const unknown = wanted.filter((name) => !FAMILIES.includes(name as Family));
  if (unknown.length === 0) return wanted as Family[];
  throw new InputError(
    unknown.map((name) => ({
      message: `--only ${name}: no such family; did you mean ${nearest(name, FAMILIES)}? There are ${FAMILIES.join(', ')}`,
    })),
  );
}

function systemsAmong(targets: Target[], areNamed: boolean): Target[] {
  const others = targets.filter(({ implementation }) => implementation.id !== REFERENCE);
  const slow = areNamed ? [] : others.filter(({ implementation }) => implementation.isSlow);
  const ids = slow.map(({ implementation }) => implementation.id);
  if (ids.length > 0) notice(`Left out as slow, unless --impl names them: ${ids.join(', ')}`);
  if (others.length > slow.length) return others.filter((target) => !slow.includes(target));
  throw new InputError(`explore needs a system to compare with ${REFERENCE}; "catchball doctor" shows how to get one`);
}

/** `catchball explore`: generated goals beside the engine, with each disagreement written as a case. */
export async function explore(options: ExploreCommandOptions): Promise<number> {
  const { out, force } = options;
  const entries = pickEntries(options.predicate);
  const families = options.predicate ? (['calls'] as const) : pickFamilies(options.only);
  requireReplaceable(out, force);
  const obstacle = obstacleToWriting(out);
  if (obstacle !== undefined) throw new InputError(`--out: ${obstacle}`);

  const signal = interruption();
  const bar = progressBar();
  const exploration = await withTargets(
    options,
    () => ({ ...options, families, entries, signal, onProgress: bar.update }),
    (targets, settings) => {
      const systems = systemsAmong(targets, options.impl !== undefined);
      return withReference(targets, (engine) => search(engine, systems, settings));
    },
  ).finally(bar.clear);

  if (exploration.partial && exploration.findings.length === 0) {
    notice('Interrupted before anything was found; nothing is written.');
    return signal.reason as number;
  }
  // It may have been edited during the search.
  requireReplaceable(out, force);
  await writeFindings(out, exploration);
  await print(renderExploration(exploration, out, terminalStyle()));
  for (const { impl, reason, count } of exploration.troubles) {
    notice(
      `catchball itself failed on ${counted(count, 'goal')} for ${impl}, which says nothing about ${impl}: ${reason}`,
    );
  }
  if (!exploration.partial) return exploration.troubles.length > 0 ? 2 : 0;
  notice(`Interrupted. What was found so far is in ${out}`);
  return signal.reason as number;
}
