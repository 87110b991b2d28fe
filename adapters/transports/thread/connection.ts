import type { Term } from '../../../terms/term.js';
import type { Connection, Mode, OnOutcome, Trial } from '../../adapter.js';
import { carrySetUp } from '../../driver/chain.js';
import type { Greeting } from '../../driver/replies.js';
import { withReadableFiles } from '../../file-bytes.js';
import { Thread, type ThreadSpec } from './thread.js';

const IDLE_MS = 1000;

export async function connectThread(spec: ThreadSpec, first: Thread = new Thread(spec)): Promise<Connection> {
  return new ThreadConnection(spec, first, await first.greeting);
}

class ThreadConnection implements Connection {
  readonly version: string;
  readonly flags: Record<string, Term>;
  private readonly threads = new Set<Thread>();
  private readonly idle: Thread[];
  private readonly releases = new WeakMap<Thread, NodeJS.Timeout>();
  /** For a thread that starts from what the first one made. An isolated trial's starts from nothing. */
  private readonly quickSpec: ThreadSpec;
  private closed = false;

  constructor(
    private readonly spec: ThreadSpec,
    first: Thread,
    greeting: Greeting,
  ) {
    ({ version: this.version, flags: this.flags } = greeting);
    const { image } = first;
    this.quickSpec = image === undefined ? spec : { ...spec, data: { ...spec.data, image } };
    this.threads.add(first);
    this.idle = [first];
    this.releaseIfLeftIdle(first);
  }

  async run(given: readonly Trial[], mode: Mode, onOutcome: OnOutcome): Promise<void> {
    const trials = given.map(withReadableFiles);
    if (mode === 'chained') return this.runChain(trials, onOutcome);
    let next = 0;
    let needsFresh = mode === 'isolated';
    while (next < trials.length && !this.closed) {
      const batch = trials.slice(next, mode === 'isolated' ? next + 1 : undefined);
      await this.withThread(mode, needsFresh, (thread) =>
        thread.run(batch, mode, (outcome) => {
          // A crash counts only in a thread that no earlier trial could have harmed.
          const retry = outcome.kind === 'crashed' && thread.ended && thread.used;
          needsFresh = retry || mode === 'isolated';
          if (!retry && !this.closed) onOutcome(next++, outcome);
        }),
      );
    }
  }

  async close(): Promise<void> {
    this.closed = true;
    await Promise.all([...this.threads].map((thread) => thread.terminate()));
  }

  private async runChain(trials: readonly Trial[], onOutcome: OnOutcome): Promise<void> {
    const innocent = new Set(trials.keys());
    let next = 0;
    while (next < trials.length && !this.closed) {
      const order = [...innocent];
      const chain = order.map((index, place) => carrySetUp(trials[index]!, place, trials[0]!));
      let place = 0;
      await this.withThread('chained', true, (thread) =>
        thread.run(chain, 'chained', (outcome) => {
          const index = order[place++]!;
          if (thread.ended) innocent.delete(index);
          if (index === next && !this.closed) onOutcome(next++, outcome);
          // Each of the others would start a thread, only to load the program again.
          const cannotLoad = thread.ended && outcome.kind === 'unreadable' && outcome.part === 'program';
          while (cannotLoad && next < trials.length && !this.closed) onOutcome(next++, outcome);
        }),
      );
    }
  }

  private async withThread(mode: Mode, fresh: boolean, work: (thread: Thread) => Promise<void>): Promise<void> {
    const kept = fresh && this.idle.at(-1)?.used ? undefined : this.idle.pop();
    const thread = kept ?? new Thread(mode === 'isolated' ? this.spec : this.quickSpec);
    this.threads.add(thread);
    try {
      await work(thread);
    } catch (error) {
      if (!this.closed) throw error;
    }
    if (!thread.ended && !fresh) {
      this.idle.push(thread);
      this.releaseIfLeftIdle(thread);
      return;
    }
    await thread.terminate();
    this.threads.delete(thread);
  }

  /** A thread holds memory that the implementations that run after it need. */
  private releaseIfLeftIdle(thread: Thread): void {
    const release = (): void => {
      if (!this.idle.includes(thread)) return;
      this.idle.splice(this.idle.indexOf(thread), 1);
      void thread.terminate().then(() => this.threads.delete(thread));
    };
    clearTimeout(this.releases.get(thread));
    this.releases.set(thread, setTimeout(release, IDLE_MS).unref());
  }
}
