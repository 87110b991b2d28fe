import { type Outcome, Unavailable, type Unsupported } from '../../adapter.js';
import { OutcomeBuilder } from '../../driver/replies.js';
import { scrubber } from '../../driver/scrub.js';
import { TOO_SLOW, trouble, undecodable } from '../../driver/trouble.js';
import { MalformedReply, decodeReply } from '../../driver/wire.js';
import { LIMITS } from '../../limits.js';
import { stretched } from '../starvation.js';
import { type Batch, type Job, type Launcher, jobsOf, loadMarker, outputMarker, watchesLoad } from './batch.js';
import { describeStart, outcomeOfExit } from './exit.js';
import { type Exit, KEPT_ERROR_BYTES, type Progress } from './host.js';
import { OutputLog } from './output-log.js';
import { loadMessagesIn, printedLoadError } from './printed.js';
import { shortageIn } from './shortage.js';

/** How long a fork that has answered may go on before a new process takes over. */
const LINGER_MS = 1000;
const LAST_REPLY = /^\d+ (threw|first) /;

/** Follows one process through its batch, and says what became of each job. */
export class BatchWatch {
  /** Jobs that were running when their process died, with how it died when that is known. */
  readonly suspects: { job: Job; outcome?: Outcome | Unsupported }[] = [];
  /** Jobs whose turn never came. */
  readonly unrun: Job[] = [];
  /** The job that was stopped while it ran. */
  stopped: Job | undefined;
  /** The suspect that ran out of patience or time. */
  overdue: Job | undefined;

  private readonly jobs: Job[];
  private readonly groupEnds: number[] = [];
  private readonly output = new OutputLog();
  private readonly errors = new OutputLog();
  private lastErrors = '';
  private partialLine = '';
  private ready = false;
  private current = 0;
  private group = 0;
  private since = performance.now();
  /** Set while what the last job set off, such as a cleanup handler, may still run: how long to wait for that. */
  private aftermathMs: number | undefined;
  private starvedMs = 0;
  /** What the current job's texts say that the machine lacks. */
  private shortage: string | undefined;
  private builder = new OutcomeBuilder();
  private scrubber: (text: string) => string;

  constructor(
    private readonly batch: Batch,
    private readonly context: Launcher & { folder: string; patienceMs: number },
    private readonly onOutcome: (job: Job, outcome: Outcome) => void,
  ) {
    this.jobs = jobsOf(batch);
    for (const group of batch.groups) this.groupEnds.push((this.groupEnds.at(-1) ?? 0) + group.jobs.length);
    this.scrubber = scrubber(context.folder, context.driver.secret, context.system.addresses);
  }

  /** Gives false when the process has nothing more to do. `asOf` is a time before the poll began. */
  advance({ replies, output, errors, exit, starvedMs = 0, shortage }: Progress, asOf: number): boolean {
    this.starvedMs += starvedMs;
    if (errors?.length) {
      this.errors.append(errors);
      this.lastErrors = (this.lastErrors + errors.subarray(-KEPT_ERROR_BYTES).toString()).slice(-KEPT_ERROR_BYTES);
    }
    this.output.append(output);
    if (shortage !== undefined) {
      this.shortage = shortage;
      this.suspect();
    } else if (this.readLines(replies) && this.current < this.jobs.length) {
      if (!exit && !this.isOverdue(asOf)) return true;
      // The next job has not begun, so it is not to blame.
      if (this.aftermathMs !== undefined) this.aftermathMs = undefined;
      else if (exit) this.died({ ...exit, errors: exit.errors + this.lastErrors });
      else this.timeOut();
    }
    this.unrun.push(...this.jobs.slice(this.current));
    return false;
  }

  private readLines(replies: Buffer): boolean {
    const lines = (this.partialLine + replies.toString('latin1')).split('\n');
    this.partialLine = lines.pop()!;
    try {
      // A fork that died in the middle of a line leaves its parent's note at the end of it.
      return lines.every((line) => (line.endsWith('0 joined 0') ? this.joined() : this.readLine(line)));
    } catch (error) {
      if (!(error instanceof MalformedReply)) throw error;
      if (!this.ready) throw new Unavailable('greet', error.message);
      this.suspect(trouble(error.message));
      return false;
    }
  }

  private readLine(line: string): boolean {
    // The driver has withdrawn the line, and says why in the next.
    if (line.endsWith('!')) return true;
    const reply = decodeReply(line, { bytes: this.context.system.bytes, scrub: this.scrub });
    if (!this.ready && reply.kind === 'ready') {
      this.ready = true;
      this.moveTo(0);
      return true;
    }
    if (reply.kind === 'ended' && reply.job === this.current - 1) this.moveTo(this.current);
    // A goal that forks answers twice. A ball that no catch/3 stops ends the process after its job has answered.
    if (reply.job < this.current) return reply.kind !== 'trouble' && reply.kind !== 'spent';
    if (reply.job >= this.jobs.length || reply.job > this.current)
      throw new MalformedReply(undecodable('the number of its job', 'line'));
    const outcome = this.builder.add(reply, line.length);
    if (outcome === undefined) return true;
    if (this.builder.overflowed) {
      this.stop(outcome);
      return false;
    }
    this.finish(outcome);
    return !this.isSpoilt;
  }

  private joined(): boolean {
    const end = this.groupEnds[this.group++] ?? this.current;
    if (this.current < end) {
      this.suspect();
      this.unrun.push(...this.jobs.slice(this.current, end));
    }
    this.moveTo(Math.max(end, this.current));
    return true;
  }

  private died(exit: Exit): void {
    if (!this.ready)
      throw new Unavailable(
        'start',
        `it ended before the driver ran: ${describeStart(this.context, exit, exit.errors)}`,
      );
    const { trial } = this.jobs[this.current]!;
    const outcome = outcomeOfExit({ ...exit, errors: this.scrub(exit.errors) }, this.context.system, trial);
    this.suspect(this.batch.forked ? undefined : outcome);
  }

  private isOverdue(asOf: number): boolean {
    // Once its last reply has begun, the goal is over and the time is the driver's.
    const grace = LAST_REPLY.test(this.partialLine) ? LIMITS.replyMs : 0;
    const timeoutMs = this.aftermathMs ?? this.limitOf(this.jobs[this.current]!);
    if (this.ready) return asOf - this.since > stretched(timeoutMs, this.starvedMs) + grace;
    if (asOf - this.since > LIMITS.startMs) throw new Unavailable('start', 'the driver did not start in time');
    return false;
  }

  /** A trial that has asked for a long time is likely to use a tenth of it. */
  private limitOf({ trial: { timeoutMs } }: Job): number {
    return this.hasNeighbours ? Math.min(timeoutMs, Math.max(this.context.patienceMs, timeoutMs / 10)) : timeoutMs;
  }

  /** Whether an earlier job or the fork may be what makes the current job hang. */
  private get hasNeighbours(): boolean {
    return this.jobs.length > 1 && !this.batch.chained && (this.batch.forked || this.current > 0);
  }

  private timeOut(): void {
    if (this.hasNeighbours) {
      this.overdue = this.jobs[this.current];
      this.suspect();
    } else if (LAST_REPLY.test(this.partialLine)) this.suspect(trouble(TOO_SLOW));
    else this.stop({ kind: 'timed-out' });
  }

  /** Every text from the system comes through here. */
  private readonly scrub = (text: string): string => {
    this.shortage ??= shortageIn(text, this.jobs[this.current]?.trial);
    return this.scrubber(text);
  };

  private get isSpoilt(): boolean {
    return this.output.isSpoilt || this.errors.isSpoilt;
  }

  private suspect(ending?: Outcome | Unsupported): void {
    const job = this.jobs[this.current];
    if (job === undefined) return;
    const { error, said } = this.loaded();
    const told = error ?? (ending?.kind === 'halted' ? this.withOutput(ending) : ending);
    const outcome = told && told.kind !== 'unsupported' ? { ...told, ...said } : told;
    this.suspects.push({ job, outcome: this.shortage === undefined ? outcome : trouble(this.shortage) });
    this.moveTo(this.current + 1);
  }

  /** How much a stopped job had written is a matter of chance, so its outcome has no output. */
  private stop(outcome: Outcome): void {
    this.stopped = this.jobs[this.current]!;
    const { error, said } = this.loaded();
    this.onOutcome(this.stopped, { ...(error ?? outcome), ...said });
    this.moveTo(this.current + 1);
  }

  private finish(outcome: Outcome): void {
    const job = this.jobs[this.current]!;
    const { error: printed, said } = this.loaded();
    const isRefused = outcome.kind === 'unreadable' && outcome.part === 'program';
    const whole = this.withOutput(isRefused ? { ...printed, ...outcome } : (printed ?? outcome));
    if (this.shortage !== undefined) this.suspects.push({ job, outcome: trouble(this.shortage) });
    // A neighbour's flood may have pushed this job's text out.
    else if (this.isSpoilt && this.jobs.length > 1 && !this.batch.chained) this.suspects.push({ job });
    else this.onOutcome(job, { ...whole, ...said });
    this.moveTo(this.current + 1);
    if (this.batch.chained) this.aftermathMs = job.trial.timeoutMs;
    else if (this.batch.forked && this.current === this.groupEnds[this.group]) this.aftermathMs = LINGER_MS;
  }

  /** The driver does not know of an error that was only printed, so whatever the goal then did is void. */
  private loaded(): { error?: Outcome; said?: Pick<Outcome, 'loading'> } {
    const { system, driver } = this.context;
    const { trial } = this.jobs[this.current]!;
    if (!watchesLoad(system, trial)) return {};
    const logs = [this.errors, this.output].map((log) => log.take(loadMarker(driver, this.current), driver.secret));
    const printed = this.scrub(logs.join('\n'));
    const loading = trial.load ? loadMessagesIn(printed, system, trial) : [];
    return { error: printedLoadError(printed, system, trial), said: loading.length > 0 ? { loading } : undefined };
  }

  private withOutput(outcome: Outcome): Outcome {
    const { captureOutput, captureErrors } = this.jobs[this.current]!.trial;
    if (!captureOutput) return outcome;
    const { driver } = this.context;
    const take = (log: OutputLog): string => this.scrub(log.take(outputMarker(driver, this.current), driver.secret));
    return { ...outcome, output: take(this.output), ...(captureErrors && { errors: take(this.errors) }) };
  }

  private moveTo(job: number): void {
    this.current = job;
    [this.since, this.starvedMs] = [performance.now(), 0];
    this.shortage = this.aftermathMs = undefined;
    this.builder = new OutcomeBuilder();
    this.scrubber = scrubber(this.context.folder, this.context.driver.secret, this.context.system.addresses);
  }
}
