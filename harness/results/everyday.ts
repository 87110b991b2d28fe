// Which goals a reader should meet first.
import type { SavedCase } from '../cases/saved-case.js';
import { isDisputed } from './causes/example.js';

const SHORT_GOAL = 40;

/** From 0, a goal that people write every day, to 4, one that is long or calls a system's internals. */
export function remotenessOf(testCase: SavedCase): number {
  const { goal, program, input, files, load, tags } = testCase;
  if (tags?.includes('everyday')) return 0;
  if (goal === '' || goal.length > 2 * SHORT_GOAL || goal.includes("'$") || isDisputed(testCase)) return 4;
  if ((program ?? input ?? files ?? load) !== undefined) return 3;
  return goal.length > SHORT_GOAL ? 2 : 1;
}

export function everydayFirst(a: SavedCase, b: SavedCase): number {
  return remotenessOf(a) - remotenessOf(b) || a.goal.length - b.goal.length;
}
