import { expectedOn } from '../../harness/cases/case.js';
import { onOneLine } from '../../harness/input/prose.js';
import { exampleAmong } from '../../harness/results/causes/example.js';
import { causesOf } from '../../harness/results/causes/index.js';
import {
  type Cause,
  isFailure,
  isRegression,
  type Result,
  type Results,
  resultKey,
} from '../../harness/results/results.js';
import { type Cell, cellsOf } from '../../harness/results/rows.js';
import { goalToPaste } from '../../terms/text/scan.js';
import { numeral } from './counts.js';
import { contrastOf, expectationInWords } from './expected-and-observed.js';

/** A cause with what it refers to. */
export interface CauseView extends Cause {
  cells: Cell[];
  /** The cell of its example. */
  sample: Cell;
  /** The baseline's reason, when it accepts every one of the failures. */
  accepted?: string;
  /** How many of the failures a baseline does not expect. The sample is then one of them. */
  regressions: number;
}

export function causeViews(results: Results): CauseView[] {
  const failing = cellsOf({ ...results, results: results.results.filter(isFailure) });
  const byKey = new Map(failing.map((cell) => [resultKey(cell.result.impl, cell.result.case), cell]));
  return (results.causes ?? causesOf(results)).map((cause): CauseView => {
    const cells = cause.cases.map((id) => byKey.get(resultKey(cause.impl, id))!);
    const regressed = cells.filter(({ result }) => isRegression(result));
    const example = byKey.get(resultKey(cause.impl, cause.example))!;
    const sample = regressed.length === 0 || regressed.includes(example) ? example : exampleAmong(regressed);
    const isAccepted = cells.every(({ result }) => result.baseline?.accepted);
    return {
      ...cause,
      cells,
      sample,
      regressions: regressed.length,
      accepted: isAccepted ? (sample.result.baseline!.reason ?? '') : undefined,
    };
  });
}

export function outsideMark(outside: string | undefined): string {
  return outside ? ` [outside ISO: ${outside}]` : '';
}

/** The title, not yet escaped. It says when the baseline does not expect some failures, and what lies outside ISO. */
export function markedTitle({ title, regressions, cells, outside }: CauseView): string {
  const news = regressions === 0 ? '' : regressions < cells.length ? `${numeral(regressions)} new: ` : 'new: ';
  return `${news}${title}${outsideMark(outside)}`;
}

/** What the example did, and what it should do. */
export function deedsOf({ sample }: CauseView): { did: string; should: string } {
  const should = expectedOn(sample.testCase, sample.implementation).map(expectationInWords).join(', or ');
  return { did: contrastOf(sample).observed.join(''), should };
}

export function isFatal({ sample }: CauseView): boolean {
  return sample.result.verdict !== 'fail';
}

/** The causes of some of the failures. */
export function narrowed(causes: readonly CauseView[], keeps: (result: Result) => boolean): CauseView[] {
  return causes.flatMap((cause) => {
    const cells = cause.cells.filter(({ result }) => keeps(result));
    return cells.length === 0
      ? []
      : {
          ...cause,
          cells,
          regressions: cells.filter(({ result }) => isRegression(result)).length,
          sample: keeps(cause.sample.result) ? cause.sample : exampleAmong(cells),
        };
  });
}

/** Each implementation's first cause, then each one's second, so that a short list is not one system's. */
export function inTurn(causes: readonly CauseView[]): CauseView[] {
  const seen = new Map<string, number>();
  return causes
    .map((cause) => ({ cause, turn: seen.set(cause.impl, (seen.get(cause.impl) ?? 0) + 1).get(cause.impl)! }))
    .sort((a, b) => a.turn - b.turn)
    .map(({ cause }) => cause);
}

/** The example on one line, not yet escaped. A goal such as `read(_)` or `p(X)` says nothing without its setting. */
export function exampleOf({ sample: { testCase } }: CauseView): string {
  const { id, goal, input, program } = testCase;
  if (goal === '') return id;
  const setting = input === undefined ? (program ?? '') : `input ${input}`;
  return onOneLine(setting === '' ? goalToPaste(goal) : `${goalToPaste(goal)} % ${setting}`);
}
