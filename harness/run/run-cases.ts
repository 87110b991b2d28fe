import { setImmediate } from 'node:timers/promises';
import { Unavailable } from '../../adapters/adapter.js';
import { type Case } from '../cases/case.js';
import { asClause } from '../cases/compiled.js';
import { type SavedCase, saveCase } from '../cases/saved-case.js';
import { type Shard, describeShard, isInShard } from '../cases/select.js';
import { InputError } from '../input/input-error.js';
import { type Results, saveImplementation } from '../results/results.js';
import { type Edition, LATEST_EDITION } from '../standard/editions.js';
import { type Probed, isProbed, probe } from './probes.js';
import { Sample } from './sample.js';
import { type ScheduleOptions, schedule } from './schedule.js';
import { TargetRun } from './target-run.js';
import { type Target, describeAbsence } from './targets.js';

const SAVED_AT_ONCE = 200;

export interface RunOptions extends ScheduleOptions {
  /** Seconds, for the cases that give none. */
  timeout?: number;
  standard?: Edition;
  shard?: Shard;
  /** Each goal runs as the body of a consulted clause. */
  compiled?: boolean;
  /** Every case that was loaded: one in a chain needs those before it, selected or not. */
  loaded?: readonly Case[];
  /** Gives a slow implementation an even sample of the cases. */
  sample?: boolean;
  onProgress?(done: number, total: number): void;
}

/** Runs and judges cases on implementations that are connected. The caller closes them. */
export async function runCases(
  selected: readonly Case[],
  targets: readonly Target[],
  options: RunOptions = {},
): Promise<Results> {
  const started = performance.now();
  const { standard = LATEST_EDITION, shard, loaded = selected } = options;
  const cases = selected.filter((_, place) => isInShard(place, shard));
  const clauses = options.compiled ? new Map(cases.map((one) => [one, asClause(one)])) : undefined;
  const asRun = (one: Case): Case => clauses?.get(one) ?? one;
  const needsProbes = cases.some(({ requires }) => requires && Object.keys(requires).some(isProbed));
  let done = 0;
  const onDone = (): void => {
    done++;
    options.onProgress?.(done, total);
  };
  const implementations = targets.map(({ implementation }) => implementation);
  const saving = savedMeanwhile(selected, shard);
  const probed = await Promise.all(targets.map((target) => (needsProbes ? probeOf(target) : {})));
  const runs = targets.map((target, at) => {
    const sample = options.sample ? Sample.of(target.implementation, cases, implementations) : undefined;
    return new TargetRun(target, cases, probed[at]!, { ...options, sample, standard, loaded, asRun, onDone });
  });
  const total = runs.reduce((sum, run) => sum + run.due.size, 0);
  await schedule(
    runs.flatMap((run) => run.works()),
    options,
  );
  await schedule(
    runs.flatMap((run) => run.worksAlone()),
    { ...options, isolate: true },
  );
  const notices = [...Sample.notices(runs.flatMap((run) => run.sample ?? [])), ...runs.flatMap((run) => run.notices())];

  return {
    version: 1,
    standard,
    ...(done < total && { partial: true }),
    ...(shard && { shard: describeShard(shard, selected) }),
    ...(notices.length > 0 && { notices }),
    ...(options.compiled && { compiled: true }),
    ...(selected[0]?.with && { with: selected[0].with }),
    durationMs: Math.round(performance.now() - started),
    implementations: targets.map(({ implementation, connection }, at) => ({
      ...saveImplementation(implementation, connection.version),
      ...(runs[at]!.sample && { sampled: true as const }),
    })),
    cases: await saving,
    results: cases.flatMap((one) => runs.flatMap((run) => run.results.get(one) ?? [])),
  };
}

/** Saves cases a few at a time, and so mostly while the harness would only wait for the first processes. */
async function savedMeanwhile(selected: readonly Case[], shard: Shard | undefined): Promise<SavedCase[]> {
  const saved: SavedCase[] = [];
  for (let place = 0; place < selected.length; place++) {
    if (place % SAVED_AT_ONCE === 0) await setImmediate();
    if (isInShard(place, shard)) saved.push(saveCase(selected[place]!, place));
  }
  return saved;
}

async function probeOf({ implementation, connection }: Target): Promise<Probed> {
  try {
    return await probe(connection);
  } catch (error) {
    throw error instanceof Unavailable ? new InputError(describeAbsence({ implementation, why: error })) : error;
  }
}
