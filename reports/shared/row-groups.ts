import { withPaddedNumbers } from '../../harness/input/number-order.js';
import { fingerprintOf } from '../../harness/judge/sameness.js';
import { groupBy } from '../../harness/results/group-by.js';
import { isFailure, type Result } from '../../harness/results/results.js';
import type { Row } from '../../harness/results/rows.js';
import { SUBCLAUSE_TITLES } from '../../harness/standard/subclauses.js';
import { hasRun, rowsUnder, type Score } from './scores.js';

export interface Subclause {
  /** Such as `8.16`; empty for the cases that cite none. */
  number: string;
  title: string;
  rows: Row[];
}

export function subclauseOf({ testCase }: Row): string {
  return testCase.iso?.split('.').slice(0, 2).join('.') ?? '';
}

/** The ISO cases by second-level clause, in the standard's order. */
export function subclausesOf(rows: readonly Row[]): Subclause[] {
  const titleOf = (number: string): string =>
    Object.hasOwn(SUBCLAUSE_TITLES, number) ? SUBCLAUSE_TITLES[number]! : number ? '' : 'No subclause';
  const place = ({ number }: Subclause): string => withPaddedNumbers(number) || '~';
  return [...groupBy(rowsUnder('iso', rows), subclauseOf)]
    .map(([number, own]) => ({ number, title: titleOf(number), rows: own }))
    .sort((a, b) => (place(a) < place(b) ? -1 : 1));
}

/** The results that a row's agreement is about: those of systems, and of models only where one system is alone. */
function witnesses({ testCase, cells }: Row, scores: readonly Score[]): Result[] {
  const systems = scores.filter(({ implementation }) => !implementation.model);
  return (systems.length > 1 && !testCase.dialect ? systems : scores).map(({ column }) => cells[column]).filter(hasRun);
}

/** Implementations disagree when their verdicts differ, or they all miss the expectation in different ways. */
export function isDisagreement(row: Row, scores: readonly Score[]): boolean {
  const results = witnesses(row, scores);
  if (new Set(results.map(({ verdict }) => verdict)).size > 1) return true;
  const ways = results.filter(isFailure).map(({ outcome }) => outcome && JSON.stringify(fingerprintOf(outcome)));
  return new Set(ways).size > 1;
}
