import { groupBy } from '../../harness/results/group-by.js';
import type { Results } from '../../harness/results/results.js';
import { counted, firstFew } from './counts.js';

const MAX_NAMED = 10;

/** The cases that ran for the baseline and are skipped now, by implementation and reason. Not yet escaped. */
export function lostInWords({ results }: Results): { title: string; names: string }[] {
  const lost = results.filter(({ baseline }) => baseline?.status === 'lost');
  const groups = [...groupBy(lost, ({ impl, reason }) => `${impl}: ${reason}`)];
  return groups
    .map(([key, cells]) => [key, cells.map((result) => result.case)] as const)
    .map(([key, ids]) => ({
      title: `${counted(ids.length, 'case')} that ran for the baseline ${ids.length === 1 ? 'is' : 'are'} skipped now on ${key}`,
      names: firstFew(ids, MAX_NAMED).join(', '),
    }));
}
