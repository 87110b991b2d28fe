import { availableParallelism } from 'node:os';
import type { Outcome, Trial } from '../../adapters/adapter.js';
import { type Draft, placed } from '../cases/yaml/writer.js';
import { InputError } from '../input/input-error.js';
import { groupsOf } from '../results/group-by.js';
import { type Request, outcomesOf } from '../run/bare-trials.js';
import { probe } from '../run/probes.js';
import type { ScheduleOptions } from '../run/schedule.js';
import { skipOf } from '../run/skips.js';
import type { Target } from '../run/targets.js';
import { DEFAULT_TIMEOUT_SECONDS, trialOf } from '../run/trial.js';
import { filesFor } from '../standard/arguments/fixtures.js';
import { type Candidate, isProneToHang, textOf } from './candidate.js';
import { PACK_SIZE, packTrial, unpack } from './packs.js';

export interface ObserverOptions extends Pick<ScheduleOptions, 'jobs' | 'signal'> {
  /** Seconds for one goal. */
  timeout: number;
  onProgress?(done: number, total: number, stage: string): void;
}

export interface Test {
  candidate: Candidate;
  system: Target;
  /** It must have a trial of its own. */
  alone?: boolean;
}

interface DueTest extends Test {
  draft: Draft;
}

export interface Observation extends DueTest {
  outcome: Outcome;
  /** Whether it had a trial of its own. Only then is the outcome surely that of its case. */
  alone: boolean;
}

/** The engine does what a candidate does not allow, so one of the two is wrong. */
export interface Conflict {
  candidate: Candidate;
  outcome: Outcome;
}

/** A pack that does not run to its end is cut into this many. */
const PIECES = 4;
/** Of the packs that hang in one step, on one system. */
const HANGS_FOLLOWED = 2;
/** Such a pack takes milliseconds, and is only split if it is given up too soon. */
const PRONE_PACK_SECONDS = 1;

function chunks<T>(items: readonly T[], size: number): T[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, at) => items.slice(at * size, (at + 1) * size));
}

/** The tests of each trial. */
function packsOf(tests: readonly DueTest[]): DueTest[][] {
  const isSingle = ({ candidate, alone }: DueTest): boolean => alone || !candidate.member;
  const alike = groupsOf(
    tests.filter((test) => !isSingle(test)),
    ({ candidate, system }) => [system.implementation.id, candidate.family, candidate.program === undefined].join('\n'),
  );
  return [...tests.filter(isSingle).map((test) => [test]), ...alike.flatMap((group) => chunks(group, PACK_SIZE))];
}

/** Runs candidates in batches, since starting a system costs as much as hundreds of goals. */
export class Observer {
  readonly conflicts: Conflict[] = [];
  /** For each system, why the harness could not run or understand some goals, and how many. */
  readonly troubles = new Map<Target, { reason: string; count: number }>();
  /** For each system, how many tests were in a pack that hung and was not followed. */
  readonly letGo = new Map<Target, number>();
  private readonly drafts = new Map<string, Draft | undefined>();
  private readonly workingSetUps = new Map<Target, Map<string, boolean>>();

  constructor(
    private readonly engine: Target,
    private readonly options: ObserverOptions,
  ) {}

  /** Seconds: no less than `run` allows, so that a busy machine does not pass for a hang. */
  get fullTimeout(): number {
    return Math.max(this.options.timeout, DEFAULT_TIMEOUT_SECONDS);
  }

  /** Leaves out a test that does not apply to its system, or whose set-up already goes wrong there. */
  async observe(tests: readonly Test[], stage: string, timeout: number = this.options.timeout): Promise<Observation[]> {
    const due = await this.dueAmong(tests);
    const observations = new Map<DueTest, Observation>();
    let done = 0;
    for (let packs = packsOf(due); packs.length > 0 && !this.options.signal?.aborted;) {
      const running = packs;
      const requests = running.map((pack): Request => {
        const candidates = pack.map(({ candidate }) => candidate);
        const seconds = isProneToHang(candidates[0]!) ? Math.min(timeout, PRONE_PACK_SECONDS) : timeout;
        const trial =
          pack.length > 1 ? packTrial(candidates, seconds * 1000) : trialOf(placed(pack[0]!.draft), timeout);
        return { target: pack[0]!.system, trial };
      });
      const onEach = (at: number): void => this.options.onProgress?.((done += running[at]!.length), due.length, stage);
      // A pack is worth a worker of its own.
      const jobs = this.options.jobs ?? availableParallelism();
      const outcomes = await outcomesOf(requests, { ...this.options, jobs, onEach });
      const hangs = new Map<Target, number>();
      packs = running.flatMap((pack, at) => {
        const [outcome, alone] = [outcomes[at], pack.length === 1];
        if (outcome === undefined) return [];
        if (outcome.kind === 'unsupported' && outcome.trouble && alone)
          this.noteTrouble(pack[0]!.system, outcome.reason);
        if (outcome.kind === 'unsupported' && (alone || !outcome.trouble)) return [];
        const each = outcome.kind === 'unsupported' ? undefined : alone ? [outcome] : unpack(outcome, pack.length);
        each?.forEach((own, place) => observations.set(pack[place]!, { ...pack[place]!, outcome: own, alone }));
        if (each) return [];
        const [{ system, candidate }] = pack as [DueTest];
        if (outcome.kind === 'timed-out' && isProneToHang(candidate)) {
          if (hangs.set(system, (hangs.get(system) ?? 0) + 1).get(system)! > HANGS_FOLLOWED) {
            this.letGo.set(system, (this.letGo.get(system) ?? 0) + pack.length);
            return [];
          }
        }
        done -= pack.length;
        return chunks(pack, Math.ceil(pack.length / PIECES));
      });
    }
    return due.flatMap((test) => observations.get(test) ?? []);
  }

  private noteTrouble(system: Target, reason: string): void {
    const known = this.troubles.get(system) ?? { reason, count: 0 };
    this.troubles.set(system, { ...known, count: known.count + 1 });
  }

  private async dueAmong(tests: readonly Test[]): Promise<DueTest[]> {
    const systems = [
      ...new Set(tests.flatMap(({ candidate, system }) => (candidate.family === 'calls' ? [] : system))),
    ];
    const [probed] = await Promise.all([
      Promise.all(systems.map(({ connection }) => probe(connection))),
      this.consultEngine(tests),
      this.trySetUps(tests),
    ]);
    return tests.flatMap((test) => {
      const { candidate, system } = test;
      const draft = this.drafts.get(textOf(candidate));
      if (!draft || (candidate.setUp !== '' && !this.workingSetUps.get(system)?.get(candidate.setUp))) return [];
      return skipOf(placed(draft), system, probed[systems.indexOf(system)]) === undefined ? { ...test, draft } : [];
    });
  }

  private async consultEngine(tests: readonly Test[]): Promise<void> {
    const fresh = new Map(tests.map(({ candidate }) => [textOf(candidate), candidate]));
    const places = new Map<string, number>();
    const requests: Request[] = [];
    const placeOf = (trial: Trial): number => {
      const key = JSON.stringify(trial);
      if (!places.has(key)) places.set(key, requests.push({ target: this.engine, trial }) - 1);
      return places.get(key)!;
    };
    const asked = [...fresh]
      .filter(([text]) => !this.drafts.has(text))
      .map(([, candidate]) => ({ candidate, at: candidate.references(this.fullTimeout * 1000).map(placeOf) }));
    // A second worker would take longer to start than the first takes over these.
    const outcomes = await outcomesOf(requests, { ...this.options, jobs: 1 });
    if (this.options.signal?.aborted) return;
    for (const { candidate, at } of asked) {
      const references = at.map((place): Outcome => {
        const outcome = outcomes[place]!;
        if (outcome.kind !== 'unsupported') return outcome;
        throw new InputError(`the engine could not be given ${candidate.goal}: ${outcome.reason}`);
      });
      const draft = candidate.draft(references);
      this.drafts.set(textOf(candidate), draft === 'conflict' ? undefined : draft);
      if (draft === 'conflict') this.conflicts.push({ candidate, outcome: references.at(-1)! });
    }
  }

  private async trySetUps(tests: readonly Test[]): Promise<void> {
    const requests: Request[] = [];
    for (const { candidate, system } of tests) {
      if (!this.workingSetUps.has(system)) this.workingSetUps.set(system, new Map());
      const [known, goal] = [this.workingSetUps.get(system)!, candidate.setUp];
      if (goal === '' || known.has(goal)) continue;
      known.set(goal, false);
      const timeoutMs = this.fullTimeout * 1000;
      const trial: Trial = { goal, files: filesFor(goal), solutions: 'first', captureOutput: false, timeoutMs };
      requests.push({ target: system, trial });
    }
    const outcomes = await outcomesOf(requests, this.options);
    requests.forEach(({ target, trial }, at) => {
      this.workingSetUps.get(target)!.set(trial.goal, outcomes[at]?.kind === 'succeeded');
    });
  }
}
