import { InputError } from '../input/input-error.js';
import { sameOutcome } from '../judge/sameness.js';
import { isFailure, wasRun, type Results, type SavedImplementation } from './results.js';
import { type Cell, cellsOf } from './rows.js';
import { type Gap, gapsIn, type Status } from './status.js';

/**
 * `regression`: a pass that fails, a wrong result that crashes or hangs, or a case that ran and is skipped.
 * `changed`: both runs passed or both did not, with another ball, answer, output or verdict.
 * `context`: only the implementation-defined argument of error/2 differs.
 * `added`, `removed`: only one run put the case to the implementation.
 */
export const CHANGE_KINDS = ['regression', 'fix', 'changed', 'context', 'added', 'removed'] as const;
export type ChangeKind = (typeof CHANGE_KINDS)[number];

export interface Change {
  kind: ChangeKind;
  before?: Cell;
  after?: Cell;
  /** A `changed` dialect case that no longer passes, as the system now gives the ISO result. */
  manualBehind?: boolean;
}

export interface Doubt {
  side: 'before' | 'after';
  /** `shard`: the other run has cases from outside it. */
  gap: Gap | 'shard';
}

export interface Changes {
  before: Results;
  after: Results;
  pairs: { before: SavedImplementation; after: SavedImplementation }[];
  /** How many results both runs have. */
  compared: number;
  changes: Change[];
  /** Why the runs may hide a regression. */
  doubts: Doubt[];
}

function pairsOf(before: SavedImplementation[], after: SavedImplementation[]): Changes['pairs'] {
  // Two versions of one system may go by different ids.
  if (before.length === 1 && after.length === 1) return [{ before: before[0]!, after: after[0]! }];
  const pairs = after.flatMap((later) =>
    before.filter(({ id }) => id === later.id).map((earlier) => ({ before: earlier, after: later })),
  );
  if (pairs.length > 0) return pairs;
  const ids = (list: SavedImplementation[]): string => list.map(({ id }) => id).join(', ') || 'none';
  throw new InputError(`the runs have no implementation in common: the old has ${ids(before)}, the new ${ids(after)}`);
}

function kindOf({ result: before }: Cell, { result: after }: Cell): ChangeKind | undefined {
  if (!wasRun(after)) return 'regression';
  if (isFailure(before) !== isFailure(after)) return isFailure(after) ? 'regression' : 'fix';
  if (before.verdict !== after.verdict) return before.verdict === 'fail' ? 'regression' : 'changed';
  const [old, now] = [before.outcome, after.outcome];
  if (!old || !now || JSON.stringify(old) === JSON.stringify(now)) return undefined;
  if (!sameOutcome(old, now)) return 'changed';
  return sameOutcome(old, now, { contexts: false }) ? undefined : 'context';
}

/** `lacking` are the cases for which only the other run has a result. A case that was added or deleted is no doubt. */
function doubtsOf(side: Doubt['side'], run: Results, lacking: string[]): Doubt[] {
  const listed = new Set(run.cases.map(({ id }) => id));
  const gaps = new Set<Doubt['gap']>(gapsIn(run));
  if (lacking.some((id) => listed.has(id))) gaps.add('partial');
  if (run.shard && run.shard.total > 1 && lacking.length > 0) gaps.add('shard');
  return [...gaps].map((gap) => ({ side, gap }));
}

/** What differs between two runs. */
export function changesBetween(before: Results, after: Results): Changes {
  const pairs = pairsOf(before.implementations, after.implementations);
  const cellsOn = (results: Results, implementation: SavedImplementation): Map<string, Cell> =>
    new Map(
      cellsOf(results).flatMap((cell) => (cell.implementation === implementation ? [[cell.testCase.id, cell]] : [])),
    );
  const hasRun = (cell: Cell | undefined): cell is Cell => cell !== undefined && wasRun(cell.result);
  const changes: Change[] = [];
  const lacking = { before: [] as string[], after: [] as string[] };
  let compared = 0;
  for (const pair of pairs) {
    const [old, now] = [cellsOn(before, pair.before), cellsOn(after, pair.after)];
    for (const id of new Set([...now.keys(), ...old.keys()])) {
      const [earlier, later] = [old.get(id), now.get(id)];
      if (!earlier || !later) lacking[earlier ? 'after' : 'before'].push(id);
      if (!hasRun(earlier)) {
        if (hasRun(later)) changes.push({ kind: 'added', after: later });
      } else if (!later || later.result.trouble) changes.push({ kind: 'removed', before: earlier });
      else {
        compared++;
        const kind = kindOf(earlier, later);
        if (kind) changes.push({ kind, before: earlier, after: later });
      }
    }
  }
  if (compared === 0) throw new InputError('there is nothing to compare: no case was run in both');
  const doubts = [...doubtsOf('before', before, lacking.before), ...doubtsOf('after', after, lacking.after)];
  return { before, after, pairs, compared, changes, doubts };
}

export function statusOfChanges({ changes, doubts }: Changes): Status {
  if (changes.some(({ kind }) => kind === 'regression')) return 1;
  return doubts.length > 0 ? 2 : 0;
}
