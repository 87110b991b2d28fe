// 0: nothing got worse. 1: something did. 2: catchball cannot tell.
import { isWorse, type Results } from './results.js';

export type Status = 0 | 1 | 2;

/** Why a run cannot stand for a whole one. A shard is whole in itself. */
export type Gap = 'partial' | 'trouble' | 'rules';

export function gapsIn({ partial, rules, cases, results }: Results): Gap[] {
  const judged = new Set(results.map((result) => result.case));
  const gaps: Gap[] = [];
  if (partial || cases.some(({ id }) => !judged.has(id))) gaps.push('partial');
  if (results.some(({ trouble }) => trouble)) gaps.push('trouble');
  if (rules) gaps.push('rules');
  return gaps;
}

/** `--rule` hides nothing that is worse than a baseline, and without one it says what the user asks about. */
export function statusOfRun(run: Results): Status {
  if (gapsIn(run).some((gap) => gap !== 'rules')) return 2;
  return run.stale || run.results.some(isWorse) ? 1 : 0;
}
