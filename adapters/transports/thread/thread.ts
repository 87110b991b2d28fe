import { Worker } from 'node:worker_threads';
import { type Mode, type Outcome, type Step, type Trial, Unavailable, type Unsupported } from '../../adapter.js';
import { type Greeting, OutcomeBuilder, readGreeting } from '../../driver/replies.js';
import { scrubber } from '../../driver/scrub.js';
import { trouble } from '../../driver/trouble.js';
import { MalformedReply, decodeReply } from '../../driver/wire.js';
import { LIMITS } from '../../limits.js';
import { packagePath } from '../../own-package.js';
import { Clock } from './clock.js';
import { withOwnLimits } from './heap-flags.js';
import { type Attempt, type Message, type Request, VIRTUAL_SCRATCH } from './messages.js';

export interface ThreadSpec {
  /** The worker's entry in dist/, built from the worker.ts under adapters/systems/NAME. */
  entry: string;
  /** Its `workerData`. */
  data?: object;
  heapMegabytes?: number;
  addresses?: RegExp;
}

const HEAP_MEGABYTES = 1024;
const TOO_SLOW = `did not start in ${LIMITS.startMs / 1000} s`;

/** One worker thread. It ends at a timeout, or a crash that it cannot survive. */
export class Thread {
  readonly greeting: Promise<Greeting>;
  /** It has run a trial, so a crash might be an earlier trial's doing. */
  used = false;
  ended = false;
  /** Its backend's, once it has greeted. */
  image: unknown;
  private readonly worker: Worker;
  private onMessage: (message: Message) => void = () => {};
  private onEnd: (why: string) => void = () => {};

  constructor(private readonly spec: ThreadSpec) {
    const { entry, data, heapMegabytes = HEAP_MEGABYTES } = spec;
    this.worker = withOwnLimits(
      () =>
        new Worker(packagePath('dist', `${entry}-worker.cjs`), {
          workerData: data,
          execArgv: [],
          resourceLimits: { maxOldGenerationSizeMb: heapMegabytes },
        }),
    );
    const end = (why: string): void => {
      if (this.ended) return;
      this.ended = true;
      this.onEnd(why);
    };
    this.worker.on('message', (message: Message) => this.ended || this.onMessage(message));
    this.worker.on('error', (error: unknown) => end(error instanceof Error ? error.message : String(error)));
    this.worker.on('exit', () => end('its thread ended'));
    this.greeting = new Promise((resolve, reject) => {
      const refuse = (step: Step, why: string): void => {
        clearTimeout(timer);
        reject(new Unavailable(step, why));
        void this.terminate();
      };
      const timer = setTimeout(refuse, LIMITS.startMs, 'start', `it ${TOO_SLOW}`).unref();
      this.onEnd = (why) => refuse('start', why);
      this.onMessage = (message) => {
        if (message.type !== 'hello') return;
        clearTimeout(timer);
        this.image = message.image;
        try {
          resolve(readGreeting(decodeReply(message.line)));
        } catch (error) {
          refuse('greet', (error as Error).message);
        }
      };
    });
  }

  /** Reports outcomes in order, until the trials are done or one of them ends the thread. */
  async run(trials: readonly Trial[], mode: Mode, report: (outcome: Outcome | Unsupported) => void): Promise<void> {
    await this.greeting;
    if (this.ended) return;
    const clock = new Clock();
    clock.allow(LIMITS.startMs, false);
    await new Promise<void>((resolve) => {
      let done = 0;
      const finish = (outcome: Outcome | Unsupported, last = true): void => {
        this.ended ||= last;
        report(outcome);
        this.used = true;
        if (++done < trials.length && !this.ended) return;
        stopWatching();
        resolve();
      };
      const stopWatching = clock.watch(
        () => done,
        (inTrial) => finish(inTrial ? { kind: 'timed-out' } : trouble(`its thread ${TOO_SLOW}`)),
      );
      this.onMessage = (message) =>
        message.type === 'finished' && finish(outcomeOf(message.attempt, this.spec), message.last);
      this.onEnd = (detail) => finish({ kind: 'crashed', detail });
      this.worker.postMessage({ trials, mode, clock: clock.memory } satisfies Request);
    });
    this.onEnd = () => {};
  }

  /** Whether the thread keeps the process alive. */
  setNeeded(needed: boolean): void {
    if (needed) this.worker.ref();
    else this.worker.unref();
  }

  async terminate(): Promise<void> {
    await this.worker.terminate();
  }
}

function outcomeOf(attempt: Attempt, { addresses }: ThreadSpec): Outcome | Unsupported {
  if (attempt.kind !== 'replied') return attempt;
  const scrub = attempt.secret === undefined ? undefined : scrubber(VIRTUAL_SCRATCH, attempt.secret, addresses);
  const builder = new OutcomeBuilder();
  try {
    for (const line of attempt.lines) {
      if (line.endsWith('!')) continue;
      const outcome = builder.add(decodeReply(line, { scrub }), line.length);
      if (outcome)
        return attempt.output === undefined
          ? outcome
          : { ...outcome, output: scrub?.(attempt.output) ?? attempt.output };
    }
    return { kind: 'crashed', detail: 'it stopped without a reply' };
  } catch (error) {
    if (error instanceof MalformedReply) return trouble(error.message);
    throw error;
  }
}
