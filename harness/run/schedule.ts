import { availableParallelism } from 'node:os';
import pLimit from 'p-limit';
import { type Apart, type Mode, type OnOutcome, type Trial, Unavailable } from '../../adapters/adapter.js';
import { InputError } from '../input/input-error.js';
import { type Target, closeEach, describeAbsence } from './targets.js';

/** Trials for one implementation, and where their outcomes go. */
export interface Work {
  target: Target;
  trials: readonly Trial[];
  chained?: boolean;
  onOutcome: OnOutcome;
}

export interface ScheduleOptions {
  /** How many trials run at once. The default is the number of processors. */
  jobs?: number;
  /** A new process for each trial. */
  isolate?: boolean;
  /** Closes the connections and ends the work early. */
  signal?: AbortSignal;
}

/** A worker's start costs about as much as this many quick trials. */
const LEAST_SHARE = 100;
/** Bounds the scratch files that exist at once. Each further share starts the system and its forks anew. */
const GREATEST_SHARE = 5000;

export async function schedule(works: readonly Work[], options: ScheduleOptions): Promise<void> {
  const { jobs = availableParallelism(), isolate = false, signal } = options;
  const limit = pLimit(jobs);
  // Whoever asks for a number of jobs gets them, since a few cases may be slow ones.
  const leastShare = options.jobs === undefined ? LEAST_SHARE : 1;
  const targets = [...new Set(works.map(({ target }) => target))];
  const faults: unknown[] = [];
  const stop = (): void => void closeEach(targets);

  async function attempt<T>({ implementation }: Target, action: () => Promise<T>): Promise<T | undefined> {
    if (signal?.aborted || faults.length > 0) return undefined;
    try {
      return await action();
    } catch (error) {
      faults.push(
        error instanceof Unavailable ? new InputError(describeAbsence({ implementation, why: error })) : error,
      );
      stop();
      return undefined;
    }
  }

  async function runWork({ target, trials, chained, onOutcome }: Work): Promise<void> {
    const mode = chained ? 'chained' : isolate ? 'isolated' : 'warm';
    const { connection } = target;
    const count = shareCount(trials.length, mode, jobs, leastShare);
    const setApart = async (): Promise<Apart | undefined> =>
      connection.setApart?.(trials, Math.ceil(trials.length / count));
    const apart = mode === 'warm' && count > 1 ? await attempt(target, setApart) : undefined;
    const { first = [], last = [] } = apart ?? {};
    const taken = new Set([...first, ...last].flat());
    const others = [...trials.keys()].filter((place) => !taken.has(place));
    await limit.map([...first, ...deal(others, count), ...last], (places) => {
      const share = places.map((place) => trials[place]!);
      return attempt(target, () => connection.run(share, mode, (index, ...news) => onOutcome(places[index]!, ...news)));
    });
  }

  signal?.addEventListener('abort', stop);
  await Promise.all(works.map(runWork));
  signal?.removeEventListener('abort', stop);
  if (faults.length > 0 && !signal?.aborted) throw faults[0];
}

function shareCount(trials: number, mode: Mode, jobs: number, leastShare: number): number {
  if (mode === 'isolated') return trials;
  if (mode === 'chained') return Math.min(1, trials);
  return Math.min(jobs * Math.ceil(trials / GREATEST_SHARE / jobs), Math.ceil(trials / leastShare));
}

function deal(places: number[], hands: number): number[][] {
  const dealt = Array.from({ length: Math.min(hands, places.length) }, (): number[] => []);
  places.forEach((place, at) => dealt[at % hands]!.push(place));
  return dealt;
}
