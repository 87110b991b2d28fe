import type { Outcome, Unsupported } from '../../adapters/adapter.js';
import { type Case, caseOn } from '../cases/case.js';
import { chainsTo } from '../cases/chains.js';
import { authorityOf, saveCase } from '../cases/saved-case.js';
import { judge } from '../judge/index.js';
import { withoutMarks } from '../judge/quad-marks.js';
import { saveOutcome } from '../judge/saved-outcome.js';
import { type Result } from '../results/results.js';
import type { Edition } from '../standard/editions.js';
import type { Probed } from './probes.js';
import type { Sample } from './sample.js';
import type { Work } from './schedule.js';
import { skipOf } from './skips.js';
import type { Target } from './targets.js';
import { trialOf } from './trial.js';

export interface TargetRunOptions {
  standard: Edition;
  loaded: readonly Case[];
  timeout?: number;
  /** The cases to run, when not all. */
  sample?: Sample;
  /** The case as it is given to an implementation. */
  asRun(one: Case): Case;
  onDone(): void;
}

/** One implementation's part of a run: the work that is due, and the results so far. */
export class TargetRun {
  readonly results = new Map<Case, Result>();
  readonly due = new Set<Case>();
  /** A user's cases that did not pass beside others. That result stands only until they have run alone. */
  private readonly doubted: Case[] = [];
  readonly sample: Sample | undefined;

  constructor(
    private readonly target: Target,
    cases: readonly Case[],
    probed: Probed,
    private readonly options: TargetRunOptions,
  ) {
    this.sample = options.sample;
    for (const one of this.sample?.cases ?? cases) {
      const skip = skipOf(options.asRun(one), target, probed);
      if (skip) this.record(one, skip);
      else this.due.add(one);
    }
  }

  works(): Work[] {
    const unchained = [...this.due].filter(({ chain }) => chain === undefined);
    return [unchained, ...chainsTo(this.due, this.options.loaded)].map((sequence) => this.workOn(sequence));
  }

  worksAlone(): Work[] {
    return [this.workOn(this.doubted.splice(0))];
  }

  notices(): string[] {
    return troubleIn([...this.results.values()]);
  }

  private workOn(sequence: Case[]): Work {
    const { target, sample, options } = this;
    const chained = sequence[0]?.chain !== undefined;
    const trials = sequence
      .map((one) => trialOf(caseOn(options.asRun(one), target.implementation), options.timeout))
      .map((trial) => sample?.hurry(trial) ?? trial);
    let unloaded: Outcome | undefined;
    const onOutcome: Work['onOutcome'] = (index, outcome, isShared) => {
      const one = sequence[index]!;
      // A chain's program is loaded once, and no case is judged on half of it.
      if (chained && outcome.kind === 'unreadable' && outcome.part === 'program') unloaded = outcome;
      if (!this.due.has(one)) return;
      if (!sample?.leavesOut(trials[index]!, outcome)) this.record(one, unloaded ?? outcome);
      if (isShared && !one.packaged && isDoubtful(this.results.get(one))) this.doubted.push(one);
      else options.onDone();
    };
    return { target, trials, chained, onOutcome };
  }

  private record(one: Case, outcome: Outcome | Unsupported): void {
    this.results.set(one, resultOf(one, this.target, outcome, this.options.standard));
  }
}

/** An observation has no expectation that would give a neighbour's effect away. */
function isDoubtful(result: Result | undefined): boolean {
  return result?.verdict === 'fail' || result?.observed === true;
}

/** One notice for an implementation, however many of its replies were lost. */
function troubleIn(results: Result[]): string[] {
  const [first, ...others] = results.filter(({ trouble }) => trouble);
  if (first === undefined) return [];
  const cases = others.length === 0 ? first.case : `${others.length + 1} cases, such as ${first.case}`;
  return [`catchball could not judge ${first.impl} on ${cases}: ${first.reason}`];
}

export function resultOf(one: Case, target: Target, outcome: Outcome | Unsupported, standard: Edition): Result {
  const { implementation } = target;
  if (outcome.kind === 'unsupported')
    return {
      case: one.id,
      impl: implementation.id,
      verdict: 'skip',
      deviations: [],
      reason: outcome.reason,
      ...(outcome.trouble && { trouble: true }),
    };
  const judgement = judge(caseOn(one, implementation), outcome, standard);
  const { verdict, deviations } = judgement;
  if (verdict === 'fail' && one.dialect && authorityOf(saveCase(one, 0)) === 'dialect' && !implementation.model) {
    deviations.push({
      rule: 'manual-differs',
      message: `${implementation.name} differs from ${one.source ?? 'its manual'}`,
    });
  }
  const saved = saveOutcome(withoutMarks(outcome));
  if (verdict === 'pass' && saved.loading) delete saved.loading;
  return Object.assign({ case: one.id, impl: implementation.id, verdict, outcome: saved }, judgement);
}
