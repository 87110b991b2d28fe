import { parseOrNothing } from '../../../terms/reader.js';
import { LIST_CELL, type Term, argumentsOf, indicatorOf, isCallable, isCompound, nameIn } from '../../../terms/term.js';
import { hasDisputedTokens, mentions, reachesBeyondWords } from '../../../terms/text/scan.js';
import type { Trial } from '../../adapter.js';
import { footprintOf } from '../../driver/footprint.js';
import { ALL_OR_NOTHING, type Change } from '../../driver/harmless.js';
import type { Ability } from '../../driver/replies.js';
import { loadsFiles, textOf } from '../../driver/job.js';
import { needsStandardInput } from '../../driver/standard-input.js';
import type { Footprint } from '../../driver/survey.js';
import { libraryParts } from '../../systems/bare.js';
import type { System } from '../../systems/system.js';
import { type Batch, type Group, type Job, watchesLoad } from './batch.js';

/** After a crash the remaining jobs are laid out again, and atoms left by earlier goals can fill a fixed table. */
const JOBS_IN_A_GROUP = 600;
/** In the order in which they are put back: an operator or flag may stand in the way of the rest. */
const CHANGES: readonly Change[] = ['syntax', 'streams', 'predicates'];

export interface Knowledge extends Pick<System, 'neverShares' | 'loadErrors' | 'bare'> {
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
  return needsStandardInput(trial) || mentions(textOf(trial), ...ABOUT_PROCESSES, ...differsInForks);
}

/** The arguments of a goal that is one call of one of these predicates. */
function loneCall(goal: string, indicators: readonly string[]): Term[] | undefined {
  const term = mentions(goal, ...indicators.map(nameIn)) ? parseOrNothing(goal) : undefined;
  return term !== undefined && isCallable(term) && indicators.includes(indicatorOf(term))
    ? argumentsOf(term)
    : undefined;
}

export function isSlowCall({ goal }: Trial, { slowCalls }: System): boolean {
  return slowCalls !== undefined && loneCall(goal, slowCalls) !== undefined;
}

/** Some systems take a list as several things to act on, and make a module when they meet its name. */
function isAllOrNothing(trial: Trial): boolean {
  const { goal, input, files } = trial;
  if (loadsFiles(trial) || (input ?? files) !== undefined || hasDisputedTokens(goal) || reachesBeyondWords(goal))
    return false;
  return loneCall(goal, ALL_OR_NOTHING)?.some((argument) => isCompound(argument, LIST_CELL, 2)) === false;
}

/** What must be put back after a trial for another to follow it, or undefined if none may. */
export function changesOf(trial: Trial, knowledge: Knowledge): Change[] | undefined {
  const footprint = footprintOf(trial);
  if (footprint && knowledge.neverShares?.(textOf(trial), footprint)) return undefined;
  const changes = footprint && restorable(trial, footprint, knowledge);
  return (
    changes ?? (knowledge.abilities.has('unless_refused') && isAllOrNothing(trial) ? ['unless_refused'] : undefined)
  );
}

function restorable(trial: Trial, footprint: Footprint, { abilities, unused, bare }: Knowledge): Change[] | undefined {
  // The system was asked about its names before it had loaded any such library.
  if (trial.needs && footprint.unknownNames.length > 0 && libraryParts(trial, bare).length > 0) return undefined;
  for (const name of footprint.unknownNames) if (!unused.has(name)) return undefined;
  const changes = CHANGES.filter((change) => footprint.changes.includes(change));
  return changes.every((change) => abilities.has(change)) ? changes : undefined;
}

/** Jobs share a state only with those that load the same library. */
export function planGroups(jobs: readonly Job[], knowledge: Knowledge, most = Infinity): Group[] {
  const forks = knowledge.abilities.has('fork');
  const room = Math.min(most, JOBS_IN_A_GROUP);
  const groups: Group[] = [];
  const filling = new Map<string, Group>();
  // A timeout ends the process, so those that expect one come last.
  for (const job of [...jobs].sort((a, b) => b.trial.timeoutMs - a.trial.timeoutMs)) {
    const { parts = [], needs, timeoutMs, captureOutput } = job.trial;
    const changes = changesOf(job.trial, knowledge);
    const loaded = [...parts, ...(needs ? libraryParts(job.trial, knowledge.bare).sort() : [])];
    // A call that may be refused can look at anything, even how much has been written, so it follows only its like.
    const isRefusable = changes?.includes('unless_refused');
    // A library has few cases, and putting back more than they changed costs less than a start.
    const isMixed = !forks && loaded.length > 0 && !isRefusable;
    const kind = `${loaded} ${isMixed ? '' : changes} ${isRefusable && captureOutput} ${forks ? timeoutMs : ''}`;
    let group = changes && filling.get(kind);
    if (group === undefined || group.jobs.length >= room) {
      group = { jobs: [], changes };
      groups.push(group);
      if (changes) filling.set(kind, group);
    }
    if (isMixed)
      group.changes &&= CHANGES.filter((change) => group.changes!.includes(change) || changes!.includes(change));
    group.jobs.push(job);
  }
  return groups;
}

export function planBatches(jobs: readonly Job[], knowledge: Knowledge): Batch[] {
  if (!knowledge.abilities.has('fork'))
    return planGroups(jobs, knowledge).map((group) => ({ groups: [group], forked: false }));
  // A process's standard output is kept or dropped as a whole, and a job in a fork of its own could tell which.
  const isCaptured = ({ trial }: Job): boolean => trial.captureOutput || watchesLoad(knowledge, trial);
  // The smaller batch is laid out sooner, so it comes first.
  return [jobs.filter((job) => !isCaptured(job)), jobs.filter(isCaptured)]
    .sort((a, b) => a.length - b.length)
    .filter((some) => some.length > 0)
    .map((some) => ({ groups: planGroups(some, knowledge), forked: some.length > 1 }));
}
