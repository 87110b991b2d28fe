import { availableParallelism } from 'node:os';
import pLimit from 'p-limit';
import { type Mode, type OnOutcome, type Trial, Unavailable } from '../../adapters/adapter.js';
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
/** Bounds the scratch files that exist at once. */
const GREATEST_SHARE = 3000;

export async function schedule(works: readonly Work[], options: ScheduleOptions): Promise<void> {
  const { jobs = availableParallelism(), isolate = false, signal } = options;
  const limit = pLimit(jobs);
  // Whoever asks for a number of jobs gets them, since a few cases may be slow ones.
  const leastShare = options.jobs === undefined ? LEAST_SHARE : 1;
  const targets = [...new Set(works.map(({ target }) => target))];
  const faults: unknown[] = [];
  const stop = (): void => void closeEach(targets);

  async function runShare({ target, trials, onOutcome }: Work, places: number[], mode: Mode): Promise<void> {
    if (signal?.aborted || faults.length > 0) return;
    try {
      const share = places.map((place) => trials[place]!);
      await target.connection.run(share, mode, (index, ...news) => onOutcome(places[index]!, ...news));
    } catch (error) {
      const { implementation } = target;
      faults.push(
        error instanceof Unavailable ? new InputError(describeAbsence({ implementation, why: error })) : error,
      );
      stop();
    }
  }

  signal?.addEventListener('abort', stop);
  await Promise.all(
    works.flatMap((work) => {
      const mode = work.chained ? 'chained' : isolate ? 'isolated' : 'warm';
      return deal(work.trials.length, shareCount(work.trials.length, mode, jobs, leastShare)).map((places) =>
        limit(runShare, work, places, mode),
      );
    }),
  );
  signal?.removeEventListener('abort', stop);
  if (faults.length > 0 && !signal?.aborted) throw faults[0];
}

function shareCount(trials: number, mode: Mode, jobs: number, leastShare: number): number {
  if (mode === 'isolated') return trials;
  if (mode === 'chained') return Math.min(1, trials);
  return Math.min(jobs * Math.ceil(trials / GREATEST_SHARE / jobs), Math.ceil(trials / leastShare));
}

function deal(count: number, hands: number): number[][] {
  const dealt = Array.from({ length: hands }, (): number[] => []);
  for (let place = 0; place < count; place++) dealt[place % hands]!.push(place);
  return dealt;
}
