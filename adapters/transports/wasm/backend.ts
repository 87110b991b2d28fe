import type { Trial, Unsupported } from '../../adapter.js';
import { loadsFiles } from '../../driver/job.js';
import { needsStandardInput } from '../../driver/standard-input.js';
import { trouble } from '../../driver/trouble.js';
import type { Attempt } from '../thread/messages.js';
import type { Backend, Instance } from '../thread/serve.js';
import { Stopped, Transcript } from './transcript.js';

/** A Prolog that has one state at a time and can go back to the state in which it started. */
export interface Machine extends Pick<Backend, 'image'> {
  /** Takes the driver's secret out of replies. */
  secret?: string;
  /** Writes a `hello` reply. */
  greet(transcript: Transcript): void;
  /** Goes back to the start, with a folder that holds the trial's files, and with its standard input. */
  reset(trial: Trial, chained: boolean): void | Promise<void>;
  /** Why the outcome would show the embedding rather than the system, if it would. */
  lacks?(trial: Trial, chained: boolean): string | undefined;
  /** Throws `Stopped` when it is left in mid-goal, and anything else when it crashes. */
  run(trial: Trial, transcript: Transcript): void;
  /** The bytes of memory that it has gained since the start. */
  growth(): number;
}

/** The build was left in mid-goal, at something that its host does not do. */
export class Refused extends Error {
  constructor(readonly outcome: Unsupported) {
    super(outcome.reason);
  }
}

/** The wasm builds let a goal run JavaScript, which could reach real files or end the harness. */
export function refuseJavaScript(): never {
  throw new Refused({ kind: 'unsupported', reason: 'the goal calls JavaScript' });
}

/** Stands for an import of a release that is newer than catchball. */
export function unknownService(name: string): () => never {
  return () => {
    throw new Refused(trouble(`this release asks its host for ${name}, which catchball does not provide`));
  };
}

/** A short limit is meant for the goal. A `loops` case must not pass because its program is slow to load. */
const LEAST_LOAD_MS = 10_000;
const BLOATED_BYTES = 32 * 2 ** 20;

export function backendOf(machine: Machine): Backend {
  let current: State | undefined;

  class State implements Instance {
    private used = false;
    private broken = false;
    private readonly growthAtStart = machine.growth();
    /** What keeps a chain's program from loading holds for all its trials. */
    private lacking: string | undefined;

    constructor(private readonly chained: boolean) {}

    get spent(): boolean {
      return this.broken || current !== this || (!this.chained && machine.growth() > this.growthAtStart);
    }

    async run(trial: Trial, allow: (ms: number) => void): Promise<Attempt> {
      const { used } = this;
      this.used = true;
      const setUp = { ...trial, goal: 'true', input: undefined };
      const startsChain = this.chained && !used;
      if (startsChain) this.lacking = machine.lacks?.(setUp, true);
      const reason = this.lacking ?? this.reasonAgainst(trial);
      if (reason !== undefined) {
        if (startsChain && this.lacking === undefined) {
          const attempt = this.attempt(setUp, allow);
          if (attempt.kind !== 'replied' || !attempt.lines.at(-1)?.startsWith('0 first ')) return attempt;
        }
        return { kind: 'unsupported', reason };
      }
      const attempt = this.attempt(trial, allow);
      const mayBeInnocent = attempt.kind === 'crashed' && used && !this.chained;
      if (!mayBeInnocent) return attempt;
      allow(LEAST_LOAD_MS);
      await machine.reset(trial, false);
      return this.attempt(trial, allow);
    }

    private reasonAgainst(trial: Trial): string | undefined {
      if (this.chained && needsStandardInput(trial)) return 'the tests of a suite share one user_input, which is empty';
      return machine.lacks?.(trial, this.chained);
    }

    private attempt(trial: Trial, allow: (ms: number) => void): Attempt {
      const loads = loadsFiles(trial) || trial.parts !== undefined;
      allow(loads ? Math.max(trial.timeoutMs, LEAST_LOAD_MS) : trial.timeoutMs);
      const transcript = new Transcript(trial.captureOutput, () => allow(trial.timeoutMs));
      try {
        machine.run(trial, transcript);
      } catch (error) {
        this.broken = true;
        if (error instanceof Refused) return error.outcome;
        if (!(error instanceof Stopped)) return { kind: 'crashed', detail: describe(error) };
      }
      return { kind: 'replied', lines: transcript.lines, output: transcript.output, secret: machine.secret };
    }
  }

  return {
    sharesInstances: true,
    survivesCrashes: true,
    image: machine.image,
    isBloated: () => machine.growth() > BLOATED_BYTES,
    greet(): string {
      const transcript = new Transcript(false);
      machine.greet(transcript);
      if (!transcript.lines[0]?.startsWith('0 hello ')) throw new Error('the driver did not answer');
      return transcript.lines[0];
    },
    async start(trial, chained): Promise<Instance> {
      await machine.reset(chained ? { ...trial, input: undefined } : trial, chained);
      return (current = new State(chained));
    },
  };
}

function describe(error: unknown): string {
  if (error instanceof WebAssembly.RuntimeError) return `WebAssembly trap: ${error.message}`;
  return error instanceof Error ? `${error.name}: ${error.message}` : String(error);
}
