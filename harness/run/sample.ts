import type { Implementation, Outcome, Trial, Unsupported } from '../../adapters/adapter.js';
import type { Case } from '../cases/case.js';
import { listed } from '../input/prose.js';

/** A hundred times what a usual case takes. One goal that hangs would otherwise cost as much as thousands. */
const PATIENCE_MS = 300;
/** Beside the system that it is a build of, a build has little to add. */
const THINNING = 5;

/** What a first comparison gives a slow implementation: an even share of the cases, less those that take long. */
export class Sample {
  readonly cases: readonly Case[];
  private readonly hurried = new WeakSet<Trial>();
  private unfinished = 0;

  private constructor(
    private readonly id: string,
    private readonly all: readonly Case[],
    size: number,
  ) {
    const share = size / all.length;
    this.cases = all.filter((_, place) => Math.floor(place * share) > Math.floor((place - 1) * share));
  }

  /** Undefined for an implementation that can run them all. `others` run beside it. */
  static of(
    { id, family, sampleSize }: Implementation,
    cases: readonly Case[],
    others: readonly Implementation[],
  ): Sample | undefined {
    if (sampleSize === undefined || cases.length <= sampleSize) return undefined;
    return new Sample(id, cases, others.some((other) => other.id === family) ? sampleSize / THINNING : sampleSize);
  }

  hurry(trial: Trial): Trial {
    if (trial.timeoutMs <= PATIENCE_MS) return trial;
    const hurried = { ...trial, timeoutMs: PATIENCE_MS };
    this.hurried.add(hurried);
    return hurried;
  }

  /** A goal that was stopped before its own time limit gets no verdict. */
  leavesOut(trial: Trial, outcome: Outcome | Unsupported): boolean {
    const isCutShort = outcome.kind === 'timed-out' && this.hurried.has(trial);
    if (isCutShort) this.unfinished++;
    return isCutShort;
  }

  /** One for all the samples of a run. */
  static notices(samples: readonly Sample[]): string[] {
    const [first, second] = samples;
    if (first === undefined) return [];
    const unfinished = samples.reduce((sum, each) => sum + each.unfinished, 0);
    const size = second ? 'of the' : `${first.cases.length - unfinished} of`;
    const slow =
      unfinished === 0 ? '' : `, and left out ${unfinished} that had not ended after ${PATIENCE_MS / 1000} s`;
    const names = listed(samples.map(({ id }) => id));
    return [`${names} ran a subset${second ? '' : ','} ${size} ${first.all.length} cases${slow}; --full runs them all`];
  }
}
