import { posix } from 'node:path';
import type { Term } from '../../../terms/term.js';
import type { Apart, Connection, Mode, OnOutcome, Outcome, Trial, Unsupported } from '../../adapter.js';
import { carrySetUp } from '../../driver/chain.js';
import { composeDriver } from '../../driver/compose.js';
import { footprintOf } from '../../driver/footprint.js';
import type { Greeting } from '../../driver/replies.js';
import { type System, environmentOf } from '../../systems/system.js';
import { type Batch, type Job, type Launcher, jobsOf, planLaunch } from './batch.js';
import { askUnused, greet } from './greet.js';
import type { Host } from './host.js';
import { type Knowledge, changesOf, isSlowCall, needsOwnProcess, planBatches, planGroups } from './plan.js';
import { runToEnd } from './run-to-end.js';
import { BatchWatch } from './watch.js';

/** A start of the system costs about as much as this many forks. */
const FORKS_PER_START = 30;
const COMPILE_MS = 20_000;
/** Hundreds of times what a usual goal takes. */
const FIRST_PATIENCE_MS = 1000;

type Report = (job: Job, outcome: Outcome | Unsupported, isShared?: boolean) => void;

const jobsFor = (trials: readonly Trial[]): Job[] => trials.map((trial, index) => ({ index, trial }));

export async function connectProcess(system: System, host: Host): Promise<Connection> {
  try {
    const launcher = await launcherOf(system, host);
    return new ProcessConnection(launcher, host, await greet(host, launcher));
  } catch (error) {
    await host.close();
    throw error;
  }
}

export async function launcherOf(system: System, host: Host): Promise<Launcher> {
  const program = await host.find(system.program);
  // GNU Prolog compiles with the first pl2wam on PATH, which may be that of another release.
  const paths = [(await host.followLinks?.(program)) ?? program, program];
  const helperFolders = [...new Set(paths.map((path) => posix.dirname(path)))];
  return { system, program, helperFolders, driver: composeDriver(system.shim(), system.epilogue) };
}

class ProcessConnection implements Connection {
  readonly version: string;
  readonly flags: Record<string, Term>;
  private readonly knowledge: Knowledge & { unused: Set<string> };
  private readonly asked = new Set<string>();
  /** How long a job may run beside others. One that hangs or dies must be run again alone, so it is not waited for. */
  private patienceMs = FIRST_PATIENCE_MS;
  private closed = false;

  constructor(
    private readonly launcher: Launcher,
    private readonly host: Host,
    greeting: Greeting,
  ) {
    ({ version: this.version, flags: this.flags } = greeting);
    this.knowledge = { ...launcher.system, abilities: greeting.abilities, unused: new Set() };
  }

  async setApart(trials: readonly Trial[], most: number): Promise<Apart> {
    await this.learnNames(trials);
    if (this.knowledge.abilities.has('fork')) {
      const apart: Apart = { first: [], last: [] };
      trials.forEach((trial, index) => {
        if (isSlowCall(trial, this.launcher.system)) apart.first.push([index]);
        // These fill the time of a worker that ends early.
        else if (needsOwnProcess(trial, this.launcher.system)) apart.last.push([index]);
      });
      return apart;
    }
    // Without forks each group starts a process, so a group is kept whole.
    const groups = planGroups(jobsFor(trials), this.knowledge, most).map(({ jobs }) => jobs.map(({ index }) => index));
    return { first: groups.sort((a, b) => b.length - a.length), last: [] };
  }

  async run(trials: readonly Trial[], mode: Mode, onOutcome: OnOutcome): Promise<void> {
    const jobs = jobsFor(trials);
    const report: Report = (job, outcome, isShared) => onOutcome(job.index, outcome, isShared);
    if (mode === 'chained') return this.runChain(jobs, report);
    if (mode === 'isolated') return this.runAlone(jobs, report);
    await this.learnNames(trials);
    await this.compileTogether(jobs);
    const loners = new Set(jobs.filter((job) => needsOwnProcess(job.trial, this.launcher.system)));
    await this.runAlone([...loners], report);
    await this.runWarm(
      jobs.filter((job) => !loners.has(job)),
      report,
    );
  }

  async close(): Promise<void> {
    this.closed = true;
    await this.host.close();
  }

  /** Asks the system about the names that keep trials from sharing, when that is cheaper than running them apart. */
  private async learnNames(trials: readonly Trial[]): Promise<void> {
    const { abilities, unused } = this.knowledge;
    if (!abilities.has('names') || this.closed) return;
    const unasked = trials
      .map((trial) => (footprintOf(trial)?.unknownNames ?? []).filter((name) => !this.asked.has(name)))
      .filter((names) => names.length > 0);
    if (unasked.length < (abilities.has('fork') ? FORKS_PER_START : 3)) return;
    const names = [...new Set(unasked.flat())];
    for (const name of await askUnused(this.host, this.launcher, names)) unused.add(name);
    for (const name of names) this.asked.add(name);
  }

  private async compileTogether(jobs: Job[]): Promise<void> {
    const { system, helperFolders } = this.launcher;
    if (system.compileTogether === undefined) return;
    const plain = jobs.filter(
      ({ trial }) => trial.program !== undefined && changesOf(trial, this.knowledge) && footprintOf(trial)!.onlyClauses,
    );
    const programs = plain.map(({ trial }) => ({ text: trial.program!, defined: footprintOf(trial)!.defined }));
    const compiled = await system.compileTogether(programs, async (command, files) => {
      if (this.closed) return { printed: '' };
      const launch = { command, files, helperFolders, env: environmentOf(system), folders: [], workingFolder: '.' };
      const watched = { captureOutput: true, captureErrors: true, cpuSeconds: COMPILE_MS / 1000 };
      const { replies, printed, exit } = await runToEnd(this.host, () => ({ ...launch, ...watched }), COMPILE_MS);
      return { printed, product: exit?.status === 0 ? replies : undefined };
    });
    plain.forEach((job, at) => (job.compiled = compiled[at]));
  }

  private async runAlone(jobs: Job[], report: Report): Promise<void> {
    for (const { index, trial } of jobs) {
      const job = { index, trial };
      const watch = await this.runBatch({ groups: [{ jobs: [job] }], forked: false }, report);
      for (const { outcome } of watch?.suspects ?? []) report(job, outcome!);
    }
  }

  private async runWarm(jobs: Job[], report: Report): Promise<void> {
    const waiting = planBatches(jobs, this.knowledge);
    for (let batch = waiting.shift(); batch; batch = waiting.shift()) {
      if (jobsOf(batch).length === 1) {
        await this.runAlone(jobsOf(batch), report);
        continue;
      }
      const watch = await this.runBatch(batch, (job, outcome) => report(job, outcome, true));
      if (watch === undefined) return;
      // Only a process of its own shows how a job ends, and that no neighbour is to blame.
      await this.runAlone(
        watch.suspects.map(({ job }) => job),
        (job, outcome) => {
          // Where goals are merely slow, giving up on each would double the work.
          if (job.index === watch.overdue?.index && outcome.kind !== 'timed-out' && outcome.kind !== 'crashed')
            this.patienceMs *= 2;
          report(job, outcome);
        },
      );
      waiting.unshift(...planBatches(watch.unrun, this.knowledge));
    }
  }

  private async runChain(chain: Job[], report: Report): Promise<void> {
    const reported = new Set<number>();
    const reportOnce: Report = (job, outcome) => {
      if (!reported.has(job.index)) report(job, outcome);
      reported.add(job.index);
    };
    let jobs = chain;
    while (reported.size < chain.length) {
      const group = jobs.map((job, at) => ({ ...job, trial: carrySetUp(job.trial, at, chain[0]!.trial) }));
      const watch = await this.runBatch({ groups: [{ jobs: group }], forked: false, chained: true }, reportOnce);
      if (watch === undefined) return;
      for (const { job, outcome } of watch.suspects) reportOnce(job, outcome!);
      const guilty = watch.suspects[0]?.job ?? watch.stopped ?? group.at(-1 - watch.unrun.length);
      jobs = jobs.filter((job) => job.index !== guilty?.index);
    }
  }

  /** Gives undefined once the connection is closed. */
  private async runBatch(batch: Batch, report: Report): Promise<BatchWatch | undefined> {
    if (this.closed) return undefined;
    let watch!: BatchWatch;
    const running = await this.host.launch((folder) => {
      watch = new BatchWatch(batch, { ...this.launcher, folder, patienceMs: this.patienceMs }, report);
      return planLaunch(this.launcher, folder, batch);
    });
    try {
      for (;;) {
        const asOf = performance.now();
        const progress = await running.poll();
        if (this.closed) return undefined;
        if (!watch.advance(progress, asOf)) return watch;
      }
    } finally {
      await running.dispose();
    }
  }
}
