import type { Results } from '../../harness/results/results.js';
import { counted, numeral } from './counts.js';

const MAX_NAMED = 10;

/** The cases that ran for the baseline and are skipped now, by implementation and reason. Not yet escaped. */
export function lostInWords({ results }: Results): { title: string; names: string }[] {
  const groups = new Map<string, string[]>();
  for (const { baseline, impl, reason, case: id } of results) {
    if (baseline?.status !== 'lost') continue;
    const key = `${impl}: ${reason}`;
    (groups.get(key) ?? groups.set(key, []).get(key)!).push(id);
  }
  return [...groups].map(([key, ids]) => ({
    title: `${counted(ids.length, 'case')} that ran for the baseline ${ids.length === 1 ? 'is' : 'are'} skipped now on ${key}`,
    names:
      ids.slice(0, MAX_NAMED).join(', ') +
      (ids.length > MAX_NAMED ? `, and ${numeral(ids.length - MAX_NAMED)} more` : ''),
  }));
}
