import { setImmediate } from 'node:timers/promises';
import type { Implementation } from '../adapters/adapter.js';
import { type Sources, knownImplementations } from '../harness/run/config.js';
import { checkContainer } from '../harness/run/container-check.js';
import { InputError } from '../harness/input/input-error.js';
import {
  type Absence,
  type Target,
  closeEach,
  connectAll,
  connectEach,
  describeAbsence,
  pickImplementations,
} from '../harness/run/targets.js';
import { notice } from './notice.js';
import { isNative, SYSTEMS } from '../adapters/systems/registry.js';
import { RECORDED_SYSTEMS } from '../harness/results/recorded.js';

export interface ConnectOptions extends Sources {
  impl?: string[];
  /** The recorded run will answer for the systems that it has. */
  hasRecord?: boolean;
}

/**
 * Does `work` with the named implementations or, when none is named, with every one found except the models and `bundled-plus`.
 * `prepare` runs while they start, and its mistakes are reported first.
 */
export async function withTargets<Prepared, T>(
  options: ConnectOptions,
  prepare: () => Prepared | Promise<Prepared>,
  work: (targets: Target[], prepared: Prepared) => Promise<T>,
): Promise<T> {
  const connecting = connect(options);
  const [connected, prepared] = await Promise.allSettled([connecting, setImmediate().then(prepare)]);
  try {
    if (prepared.status === 'rejected') throw prepared.reason;
    if (connected.status === 'rejected') throw connected.reason;
    for (const message of connected.value.notices) notice(message);
    return await work(connected.value.targets, prepared.value);
  } finally {
    if (connected.status === 'fulfilled') await closeEach(connected.value.targets);
  }
}

/**
 * Does `work` with the named implementations or, when none is named, with the native and the configured systems.
 * It is given the ids of them all, since one that is not installed is to be answered from the recorded run.
 */
export async function withTargetsOrRecord<T>(
  options: ConnectOptions,
  work: (targets: Target[], ids: string[]) => Promise<T>,
): Promise<T> {
  const known = knownImplementations(options);
  const isUsual = (each: Implementation): boolean =>
    RECORDED_SYSTEMS.includes(each.id) || (isNative(each) && SYSTEMS.every(({ id }) => id !== each.id));
  const chosen = options.impl ? pickImplementations(known, options.impl) : known.filter(isUsual);
  await checkContainer(options.container, chosen);
  const { targets, absences } = await connectEach(chosen);
  try {
    const unanswered = absences.filter(
      ({ implementation, why }) => why.step !== 'find' || !RECORDED_SYSTEMS.includes(implementation.id),
    );
    if (options.impl && unanswered.length > 0)
      throw new InputError(unanswered.map((each) => ({ message: describeAbsence(each) })));
    for (const absence of unanswered) notice(describeAbsence(absence));
    return await work(
      targets,
      chosen
        .map(({ id }) => id)
        .filter(
          (id) => RECORDED_SYSTEMS.includes(id) || targets.some(({ implementation }) => implementation.id === id),
        ),
    );
  } finally {
    await closeEach(targets);
  }
}

/** Whether it runs when no implementation is named. */
export function isCandidate({ id, model, reference, container }: Implementation, options: Sources): boolean {
  // Whoever asks for a container wants nothing but the engine to run outside it.
  return id === 'bundled' || (options.container === undefined ? !model && !reference : container !== undefined);
}

/** A built-in system, or a mode of one, that is simply not installed. One that the user has configured is a mistake. */
function isLeftToRecord({ implementation, why }: Absence): boolean {
  const isBuiltIn = isNative(implementation) && SYSTEMS.includes(implementation.system);
  return why.step === 'find' && isBuiltIn && RECORDED_SYSTEMS.includes(implementation.family ?? implementation.id);
}

async function connect(options: ConnectOptions): Promise<{ targets: Target[]; notices: string[] }> {
  const known = knownImplementations(options);
  const chosen = options.impl
    ? pickImplementations(known, options.impl)
    : known.filter((each) => isCandidate(each, options));
  await checkContainer(options.container, chosen);
  if (options.impl) return { targets: await connectAll(chosen), notices: [] };
  const { targets, absences } = await connectEach(chosen);
  const notices = absences.filter((each) => !(options.hasRecord && isLeftToRecord(each))).map(describeAbsence);
  if (options.container === undefined || targets.some(({ implementation }) => implementation.container)) {
    return { targets, notices };
  }
  await closeEach(targets);
  throw new InputError(notices.map((message) => ({ message })));
}
