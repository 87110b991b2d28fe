// What became of each cause between two runs.
import { causesOf } from './causes/index.js';
import type { Change, Changes } from './changes.js';
import { groupBy } from './group-by.js';
import { type Cause, isFailure, type Results, resultKey } from './results.js';
import type { Cell } from './rows.js';

export interface CauseChange {
  /** `regression` and `changed` go by the new cause, and `fix` by the old. */
  kind: 'regression' | 'fix' | 'changed';
  cause: Cause;
  /** The one nearest to the cause's example comes first. */
  changes: Change[];
  /** A fix after which none of the cause's cases still fails, as far as the new run shows. */
  whole: boolean;
}

function causeFinder(results: Results): { of(cell: Cell): Cause; placeOf(cause: Cause): number } {
  const causes = causesOf(results);
  const byCase = new Map(causes.flatMap((cause) => cause.cases.map((id) => [resultKey(cause.impl, id), cause])));
  const places = new Map(causes.map((cause, at) => [cause, at]));
  return {
    of: ({ result }) => byCase.get(resultKey(result.impl, result.case))!,
    placeOf: (cause) => places.get(cause)!,
  };
}

/**
 * What one change to a system clears is evidence that the old run did not have. Causes are joined when their cleared
 * failures, with no other failure beside them, have one cause. The largest gives its id.
 */
function joinedFixes(fixes: CauseChange[], before: Results): CauseChange[] {
  if (fixes.length < 2) return fixes;
  const cleared = new Set(fixes.flatMap(({ changes }) => changes.map((change) => change.before!.result)));
  const results = before.results.filter((result) => !isFailure(result) || cleared.has(result));
  const finder = causeFinder({ ...before, results });
  const jointOf = (fix: CauseChange): Cause => {
    const [joint, other] = new Set(fix.changes.map((change) => finder.of(change.before!)));
    return other ? fix.cause : joint!;
  };
  return [...groupBy(fixes, jointOf)].map(([{ title, outside }, parts]) => {
    if (parts.length === 1) return parts[0]!;
    const bySize = parts.toSorted((a, b) => b.changes.length - a.changes.length);
    return {
      kind: 'fix',
      cause: { ...bySize[0]!.cause, title, outside, cases: parts.flatMap(({ cause }) => cause.cases) },
      changes: bySize.flatMap(({ changes }) => changes),
      whole: parts.every(({ whole }) => whole),
    };
  });
}

/** Groups the changes in which a side fails, in the order of their causes. A manual that is behind is no cause. */
export function changesByCause({ before, after, changes }: Changes): CauseChange[] {
  const [oldCause, newCause] = [causeFinder(before), causeFinder(after)];
  return (['regression', 'fix', 'changed'] as const).flatMap((kind) => {
    const finder = kind === 'fix' ? oldCause : newCause;
    const groups = new Map<Cause, Change[]>();
    for (const change of changes) {
      if (change.kind !== kind || change.manualBehind) continue;
      if (kind !== 'fix' && !isFailure(change.after!.result)) continue;
      const cause = finder.of(kind === 'fix' ? change.before! : change.after!);
      if (!groups.has(cause)) groups.set(cause, []);
      groups.get(cause)![change.after!.testCase.id === cause.example ? 'unshift' : 'push'](change);
    }
    const found = [...groups]
      .map(([cause, members]) => ({
        kind,
        cause,
        changes: members,
        whole: kind === 'fix' && members.length === cause.cases.length,
      }))
      .sort((a, b) => finder.placeOf(a.cause) - finder.placeOf(b.cause));
    return kind === 'fix' ? joinedFixes(found, before) : found;
  });
}
