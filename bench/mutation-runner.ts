// Tries mutants against the cases that reach them. It is a process of its own, since a mutant can exhaust the heap.
import { once } from 'node:events';
import type { Outcome, Trial } from '../adapters/adapter.js';
import { bundled, type Setup } from '../adapters/systems/bundled/index.js';
import type { Case } from '../harness/cases/case.js';
import { loadCases } from '../harness/cases/load.js';
import { judge } from '../harness/judge/index.js';
import { saveOutcome } from '../harness/judge/saved-outcome.js';
import { isFailure, type Result } from '../harness/results/results.js';
import { probe } from '../harness/run/probes.js';
import { skipOf } from '../harness/run/skips.js';
import { trialOf } from '../harness/run/trial.js';
import {
  compileSubject,
  connectionTo,
  cpuMilliseconds,
  outcomeOn,
  type Subject,
  UNCHANGED,
  within,
} from './mutation/subject.js';

export interface Job {
  code: string;
  paths: string[];
  mutants: number[];
  /** Every case that a mutant reaches is run, and not only those up to the first that kills it. */
  whole?: boolean;
}

export interface Fate {
  id: number;
  fate: 'killed' | 'survived' | 'unreached';
  /** The case that noticed. */
  by?: string;
  /** For a whole job. Absent when the mutant breaks down too often for that. */
  failures?: Result[];
}

export type Report = Fate | { cases: string[]; failing: string[] };

interface Test {
  one: Case;
  trial: Trial;
  setup: Setup;
  milliseconds: number;
  covered: Set<number>;
  /** The last mutant that it killed. The next one is a neighbour, so it is likely to kill that too. */
  lastKill: number;
}

/** A case that takes longer, such as one that exhausts a resource, is run only for mutants that no other reaches. */
const SLOW_MS = 30;
/** Cases under one watchdog, which is dear to start. */
const BATCH_SIZE = 50;
/** Each crash or hang costs a new engine. */
const MOST_BREAKDOWNS = 12;

const [{ code, paths, mutants, whole }] = (await once(process, 'message')) as [Job];
const start = compileSubject(code);
const report = (message: Report): Promise<unknown> => new Promise((sent) => process.send!(message, sent));

function passes(subject: Subject, { one, trial, setup }: Test): boolean {
  return judge(one, outcomeOn(subject, trial, setup)).verdict === 'pass';
}

async function measure(): Promise<{ tests: Test[]; failing: string[] }> {
  const connection = connectionTo(start(UNCHANGED));
  const probed = await probe(connection);
  const tests: Test[] = [];
  const failing: string[] = [];
  for (const one of await loadCases(paths)) {
    const { dialect, until, expected } = one;
    const skipped = skipOf(one, { implementation: { ...bundled, dialect }, connection }, probed) !== undefined;
    if (skipped || until !== undefined || expected.some(({ kind }) => kind === 'loops')) continue;
    const setup = { model: dialect && (`${dialect}-manual` as const) };
    const test: Test = { one, trial: trialOf(one), setup, milliseconds: 0, covered: new Set(), lastKill: -1 };
    const subject = start(UNCHANGED, (id) => test.covered.add(id));
    test.covered.clear();
    const [cpu, clock] = [process.cpuUsage(), performance.now()];
    if (passes(subject, test)) tests.push(test);
    else failing.push(one.id);
    // The clock is stretched by other processes, and CPU time by the compiler's threads.
    test.milliseconds = Math.min(cpuMilliseconds(cpu), performance.now() - clock);
  }
  return { tests: tests.sort((left, right) => left.milliseconds - right.milliseconds), failing };
}

const { tests, failing } = await measure();
await report({ cases: tests.map(({ one }) => one.id), failing });
const inTables = new Set<number>();
start(UNCHANGED, (id) => inTables.add(id));

function testsFor(id: number): Test[] {
  const reaching = inTables.has(id) ? tests : tests.filter(({ covered }) => covered.has(id));
  const quick = reaching.filter(({ milliseconds }) => milliseconds < SLOW_MS);
  return (quick.length > 0 ? quick : reaching).toSorted((left, right) => right.lastKill - left.lastKill);
}

function budgetFor(batch: readonly Test[]): number {
  return batch.reduce((sum, { milliseconds }) => sum + 4 * milliseconds, 400);
}

/** A mutant is killed by a case that it fails, crashes or runs far too long. */
function fateOf(id: number): Fate {
  const due = testsFor(id);
  if (due.length === 0) return { id, fate: 'unreached' };
  let current: Test | undefined;
  try {
    const subject = within(1000, () => start(id));
    for (let at = 0; at < due.length; at += BATCH_SIZE) {
      const batch = due.slice(at, at + BATCH_SIZE);
      const budget = budgetFor(batch);
      if (!within(budget, () => batch.every((test) => passes(subject, (current = test))))) break;
      if (at + BATCH_SIZE >= due.length) return { id, fate: 'survived' };
    }
  } catch {
    // It threw something that is no ball, or ran out of time.
  }
  if (current) current.lastKill = id;
  return { id, fate: 'killed', by: current?.one.id };
}

function failuresOf(id: number): Result[] | undefined {
  const due = testsFor(id);
  const failures: Result[] = [];
  const note = ({ one }: Test, outcome: Outcome): void => {
    const result = { case: one.id, impl: 'mutant', ...judge(one, outcome), outcome: saveOutcome(outcome) };
    if (isFailure(result)) failures.push(result);
  };
  let subject: Subject | undefined;
  for (let [at, breakdowns, size] = [0, 0, BATCH_SIZE]; at < due.length;) {
    const batch = due.slice(at, at + size);
    const budget = budgetFor(batch);
    try {
      subject ??= within(1000, () => start(id));
      const end = at + batch.length;
      // The watchdog may start this again, and it then goes on from the case in hand.
      within(budget, () => {
        for (; at < end; at++) note(due[at]!, outcomeOn(subject!, due[at]!.trial, due[at]!.setup));
      });
      size = BATCH_SIZE;
    } catch (error) {
      if (subject === undefined) return undefined;
      subject = undefined;
      // The time was that of the whole batch, so the case in hand is tried by itself first.
      size = size === 1 ? BATCH_SIZE : 1;
      if (size === 1 || at === due.length) continue;
      if (++breakdowns > MOST_BREAKDOWNS) return undefined;
      const isLate = (error as NodeJS.ErrnoException | undefined)?.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT';
      note(due[at++]!, isLate ? { kind: 'timed-out' } : { kind: 'crashed', detail: String(error) });
    }
  }
  return failures;
}

for (const id of mutants) {
  const fate = fateOf(id);
  await report(whole && fate.fate === 'killed' ? { ...fate, failures: failuresOf(id) } : fate);
}
process.disconnect();
