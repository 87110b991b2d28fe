import { ownThread, Starvation, stretched } from '../starvation.js';

const [SERIAL, ALLOWED_MS, FINISHED, IN_TRIAL, THREAD] = [0, 1, 2, 3, 4];
const TICK_MS = 20;
/** A longer gap between ticks means that the process was suspended or starved, which is not the goal's time. */
const LONGEST_TICK_MS = 250;

/** The time limit of a thread's current step. The worker sets it and the main thread watches it, without messages. */
export class Clock {
  private readonly cells: Int32Array;

  constructor(readonly memory: SharedArrayBuffer = new SharedArrayBuffer(5 * Int32Array.BYTES_PER_ELEMENT)) {
    this.cells = new Int32Array(memory);
  }

  /** The worker says which thread it is. */
  claim(): void {
    Atomics.store(this.cells, THREAD, ownThread());
  }

  /** Starts a step. One that is no part of a trial makes a state ready. */
  allow(ms: number, inTrial: boolean): void {
    Atomics.store(this.cells, ALLOWED_MS, Math.min(Math.ceil(ms), 2 ** 31 - 1));
    Atomics.store(this.cells, IN_TRIAL, Number(inTrial));
    Atomics.add(this.cells, SERIAL, 1);
  }

  countFinished(): void {
    Atomics.add(this.cells, FINISHED, 1);
  }

  /** `heard` counts the trials whose outcomes have arrived, so that the right one is blamed. Gives the way to stop. */
  watch(heard: () => number, onOverrun: (inTrial: boolean) => void): () => void {
    const read = (cell: number): number => Atomics.load(this.cells, cell);
    let [serial, waited, starved, before] = [read(SERIAL), 0, 0, performance.now()];
    let starvation = new Starvation();
    const timer = setInterval(() => {
      const [now, allowed, inTrial, finished] = [performance.now(), read(ALLOWED_MS), read(IN_TRIAL), read(FINISHED)];
      waited += Math.min(now - before, LONGEST_TICK_MS);
      before = now;
      if (serial !== read(SERIAL)) {
        [serial, waited, starved, starvation] = [read(SERIAL), 0, 0, new Starvation()];
        return;
      }
      starved += starvation.since([`/proc/self/task/${read(THREAD)}`]);
      if (waited >= stretched(allowed, starved) && finished === heard()) onOverrun(inTrial === 1);
    }, TICK_MS);
    return () => clearInterval(timer);
  }
}
