import { parentPort } from 'node:worker_threads';
import type { Trial } from '../../adapter.js';
import { isStateless } from '../../driver/footprint.js';
import { LIMITS } from '../../limits.js';
import { Clock } from './clock.js';
import type { Attempt, Message, Request } from './messages.js';

/** One state of a Prolog that lives in this thread. */
export interface Instance {
  /** Loads the trial's program, sets its input, then reads and solves its goal. `allow` starts its time anew. */
  run(trial: Trial, allow: (ms: number) => void): Attempt | Promise<Attempt>;
  /** It can run no more trials, as after a halt. */
  readonly spent?: boolean;
}

export interface Backend {
  /** A `hello` reply line: version, `false`, then flags and their values. */
  greet(): string | Promise<string>;
  /** A fresh state that holds the trial's files. In a chain it defines catchball_consult/1. */
  start(trial: Trial, chained: boolean): Instance | Promise<Instance>;
  /** A fresh state is dear, so stateless trials should share one. */
  sharesInstances: boolean;
  /** A crash that it reports is the trial's own and leaves the thread sound. */
  survivesCrashes?: boolean;
  /** Later threads get it as `image` in their `workerData`. */
  image?: unknown;
  /** It holds memory that only the end of the thread gives back. */
  isBloated?(): boolean;
}

/** Answers the main thread's requests. Every worker entry calls this once. */
export async function serve(backend: Backend): Promise<void> {
  const port = parentPort!;
  const post = (message: Message): void => port.postMessage(message);
  let shared: Instance | undefined;

  async function runAll({ trials, mode, clock: memory }: Request): Promise<void> {
    const clock = new Clock(memory);
    clock.claim();
    const allow = (ms: number): void => clock.allow(ms, true);
    let chain: Instance | undefined;
    for (const trial of trials) {
      let instance: Instance;
      if (shared?.spent) shared = undefined;
      if (mode === 'chained') instance = chain ??= await backend.start(trial, true);
      else if (backend.sharesInstances && isStateless(trial)) instance = shared ??= await backend.start(trial, false);
      else instance = await backend.start(trial, false);
      allow(trial.timeoutMs);
      const attempt = await instance.run(trial, allow);
      clock.allow(LIMITS.startMs, false);
      clock.countFinished();
      const isUnfit = chain ? chain.spent : backend.isBloated?.();
      const last = (attempt.kind === 'crashed' && !backend.survivesCrashes) || isUnfit === true;
      post({ type: 'finished', attempt, last });
      if (last) return;
    }
  }

  post({ type: 'hello', line: await backend.greet(), image: backend.image });
  port.on('message', (request: Request) => void runAll(request));
}
