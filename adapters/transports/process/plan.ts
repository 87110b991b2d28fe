import { parseOrNothing } from '../../../terms/reader.js';
import { indicatorOf, isCallable, nameIn } from '../../../terms/term.js';
import { mentions } from '../../../terms/text/scan.js';
import type { Trial } from '../../adapter.js';
import { footprintOf } from '../../driver/footprint.js';
import type { Change } from '../../driver/harmless.js';
import type { Ability } from '../../driver/replies.js';
import { needsStandardInput } from '../../driver/standard-input.js';
import { libraryParts } from '../../systems/bare.js';
import type { System } from '../../systems/system.js';
import type { Batch, Group, Job } from './batch.js';

/** Few enough that atoms left by earlier goals cannot fill a fixed table. */
const SHARED_JOBS = 200;
/** In the order in which they are put back: an operator or flag may stand in the way of the rest. */
const CHANGES: readonly Change[] = ['syntax', 'streams', 'predicates'];

export interface Knowledge extends Pick<System, 'neverShared' | 'remembersArityZero' | 'bare'> {
  abilities: ReadonlySet<Ability>;
  /** Names of which the system has said that it has no use for them. */
  unused: ReadonlySet<string>;
}

/** A fork has its parent's signal handlers and open files, and what it starts outlives it. */
const ABOUT_PROCESSES = `shell system popen pipe exec spawn fork fork_prolog posix_fork process process_create
  process_fork on_signal signal send_signal`.split(/\s+/);

/** Whether a trial can tell a fork from a process that has just started. A process also has only one standard input. */
export function needsOwnProcess(trial: Trial, { differsInForks = [], libraryVariable }: System): boolean {
  if (libraryVariable !== undefined && trial.libraryFolders !== undefined) return true;
  const texts = [trial.goal, trial.program, ...Object.values(trial.files ?? {})].join('\n');
  return needsStandardInput(trial) || mentions(texts, ...ABOUT_PROCESSES, ...differsInForks);
}

export function isSlowCall({ goal }: Trial, { slowCalls = [] }: System): boolean {
  const term = mentions(goal, ...slowCalls.map(nameIn)) ? parseOrNothing(goal) : undefined;
  return term !== undefined && isCallable(term) && slowCalls.includes(indicatorOf(term));
}

/** What must be put back after a trial for another to follow it, or undefined if none may. */
export function changesOf(trial: Trial, knowledge: Knowledge): Change[] | undefined {
  const { abilities, unused, neverShared = [], remembersArityZero, bare } = knowledge;
  const footprint = footprintOf(trial);
  if (footprint === undefined || (remembersArityZero && footprint.seeksArityZero)) return undefined;
  if (neverShared.some((words) => words.every((word) => mentions(`${trial.goal} ${trial.program}`, word))))
    return undefined;
  // The system was asked about its names before it had loaded any such library.
  if (trial.needs && footprint.unknownNames.length > 0 && libraryParts(trial, bare).length > 0) return undefined;
  for (const name of footprint.unknownNames) if (!unused.has(name)) return undefined;
  const changes = CHANGES.filter((change) => footprint.changes.includes(change));
  return changes.every((change) => abilities.has(change)) ? changes : undefined;
}

/** Jobs share a state only with those that change the same parts of it and load the same library. */
export function planGroups(jobs: readonly Job[], knowledge: Knowledge, most = SHARED_JOBS): Group[] {
  const groups: Group[] = [];
  const filling = new Map<string, Group>();
  // A timeout ends the process, so those that expect one come last.
  for (const job of [...jobs].sort((a, b) => b.trial.timeoutMs - a.trial.timeoutMs)) {
    const { parts, needs, timeoutMs } = job.trial;
    const changes = changesOf(job.trial, knowledge);
    const libraries = needs ? libraryParts(job.trial, knowledge.bare).sort() : [];
    const kind = `${changes} ${parts} ${libraries} ${timeoutMs}`;
    let group = changes && filling.get(kind);
    if (group === undefined || group.jobs.length >= Math.min(most, SHARED_JOBS)) {
      group = { jobs: [], changes };
      groups.push(group);
      filling.set(kind, group);
    }
    group.jobs.push(job);
  }
  return groups;
}

export function planBatches(jobs: readonly Job[], knowledge: Knowledge): Batch[] {
  const groups = planGroups(jobs, knowledge);
  if (knowledge.abilities.has('fork') && jobs.length > 1) return [{ groups, forked: true }];
  return groups.map((group) => ({ groups: [group], forked: false }));
}
