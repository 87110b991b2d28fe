import type { Outcome } from '../../adapters/adapter.js';
import { type Case, type Expectation } from '../cases/case.js';
import { type Edition, LATEST_EDITION } from '../standard/editions.js';
import { compareLoadError, compareOutcome, unreadable } from './comparison-rules.js';
import { absentFrom } from './missing-builtin.js';
import { compareQuad } from './quad-rules.js';
import { withTextsOf } from './strings.js';
import { BEYOND_SIZE, Undecided, isUndecided } from './undecided.js';
import type { Deviation, Judgement } from './verdict.js';
import { vocabularyDeviations } from './vocabulary-rules.js';

/** How far off each rule is, for choosing which of several allowed results to explain a failure by. */
const DISTANCES: Readonly<Record<string, number>> = {
  'syntax-extension': 0,
  'wrong-output': 1,
  'wrong-culprit': 2,
  'wrong-argument': 3,
  'wrong-answer': 8,
  'wrong-class': 12,
};
const FURTHEST = 20;

export function judge(one: Case, outcome: Outcome, edition: Edition = LATEST_EDITION): Judgement {
  if (outcome.kind === 'crashed') return { verdict: 'crash', deviations: [] };
  const absent = absentFrom(one, outcome);
  if (absent !== undefined) return { verdict: 'skip', deviations: [], reason: `${absent} is not defined`, absent };
  const vocabulary = outcome.kind === 'threw' ? vocabularyDeviations(outcome.ball, edition) : [];
  if (one.expected[0]?.kind === 'observe') {
    if (outcome.kind === 'timed-out') return { verdict: 'timeout', deviations: [] };
    return { verdict: 'skip', deviations: vocabulary, reason: 'it is only observed', observed: true };
  }
  let undecided: string | undefined;
  const comparisons = one.expected.map((expectation): Deviation[] => {
    try {
      return compare(one.strings ? withTextsOf(outcome, expectation) : expectation, outcome, one);
    } catch (error) {
      if (!(error instanceof Undecided)) throw error;
      undecided = error.message;
      return [{ rule: 'undecided', message: undecided }];
    }
  });
  const distances = comparisons.map(distanceOf);
  const nearest = distances.indexOf(distances.reduce((a, b) => Math.min(a, b), Infinity));
  const which = nearest > 0 ? { nearest } : {};
  if (distances[nearest] === 0) return { verdict: 'pass', deviations: vocabulary, ...which };
  if (undecided !== undefined) return { verdict: 'skip', deviations: [], reason: undecided };
  if (outcome.kind === 'timed-out') return { verdict: 'timeout', deviations: [] };
  return { verdict: 'fail', deviations: [...(comparisons[nearest] ?? []), ...vocabulary], ...which };
}

function compare(expectation: Expectation, outcome: Exclude<Outcome, { kind: 'crashed' }>, one: Case): Deviation[] {
  if (outcome.kind === 'unreadable' && outcome.part === 'program') return compareLoadError(expectation, outcome.ball);
  if (expectation.kind === 'quad') return compareQuad(expectation, outcome);
  if (outcome.kind === 'unreadable') return [unreadable('read the goal')];
  if (outcome.kind === 'timed-out')
    return expectation.kind === 'loops' ? [] : [{ rule: 'wrong-answer', message: 'it did not end' }];
  const deviations = compareOutcome(expectation, outcome, one);
  if (deviations.length > 0 && isUndecided(expectation, outcome)) throw new Undecided(BEYOND_SIZE);
  return deviations;
}

function distanceOf(deviations: Deviation[]): number {
  return deviations.reduce((sum, { rule }) => sum + (DISTANCES[rule] ?? FURTHEST), 0);
}
