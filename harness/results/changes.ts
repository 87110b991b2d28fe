import { InputError } from '../input/input-error.js';
import { sameOutcome } from '../judge/sameness.js';
import { isFailure, type Results, type SavedImplementation } from './results.js';
import { type Cell, cellsOf } from './rows.js';

/**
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

export interface Changes {
  before: Results;
  after: Results;
  pairs: { before: SavedImplementation; after: SavedImplementation }[];
  /** How many results both runs have. */
  compared: number;
  changes: Change[];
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
  if (isFailure(before) !== isFailure(after)) return isFailure(after) ? 'regression' : 'fix';
  if (before.verdict !== after.verdict) return 'changed';
  const [old, now] = [before.outcome, after.outcome];
  if (!old || !now || JSON.stringify(old) === JSON.stringify(now)) return undefined;
  if (!sameOutcome(old, now)) return 'changed';
  return sameOutcome(old, now, { contexts: false }) ? undefined : 'context';
}

/** What differs between two runs. A skip counts as not run. */
export function changesBetween(before: Results, after: Results): Changes {
  const pairs = pairsOf(before.implementations, after.implementations);
  const ranOn = (results: Results, implementation: SavedImplementation): Cell[] =>
    cellsOf(results).filter((cell) => cell.implementation === implementation && cell.result.verdict !== 'skip');
  const changes: Change[] = [];
  let compared = 0;
  for (const pair of pairs) {
    const unmatched = new Map(ranOn(before, pair.before).map((cell) => [cell.testCase.id, cell]));
    for (const later of ranOn(after, pair.after)) {
      const earlier = unmatched.get(later.testCase.id);
      if (unmatched.delete(later.testCase.id)) compared++;
      const kind = earlier ? kindOf(earlier, later) : 'added';
      if (kind) changes.push({ kind, before: earlier, after: later });
    }
    for (const earlier of unmatched.values()) changes.push({ kind: 'removed', before: earlier });
  }
  if (compared === 0) throw new InputError('there is nothing to compare: no case was run in both');
  return { before, after, pairs, compared, changes };
}
