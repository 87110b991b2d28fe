import { causesOf } from '../../harness/results/causes/index.js';
import { type Cause, isFailure, isRegression, type Result, type Results } from '../../harness/results/results.js';
import { type Cell, cellsOf } from '../../harness/results/rows.js';
import { goalToPaste } from '../../terms/text/scan.js';
import { numeral } from './counts.js';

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

/** In the order in which to fix them: what a baseline does not expect comes first, and what it accepts last. */
export function causeViews(results: Results): CauseView[] {
  const keyOf = (impl: string, id: string): string => JSON.stringify([impl, id]);
  const failing = cellsOf({ ...results, results: results.results.filter(isFailure) });
  const byKey = new Map(failing.map((cell) => [keyOf(cell.result.impl, cell.result.case), cell]));
  return (results.causes ?? causesOf(results))
    .map((cause): CauseView => {
      const cells = cause.cases.map((id) => byKey.get(keyOf(cause.impl, id))!);
      const regressed = cells.filter(({ result }) => isRegression(result));
      const example = byKey.get(keyOf(cause.impl, cause.example))!;
      const sample = regressed.includes(example) ? example : (regressed[0] ?? example);
      const isAccepted = cells.every(({ result }) => result.baseline?.accepted);
      return {
        ...cause,
        cells,
        sample,
        regressions: regressed.length,
        accepted: isAccepted ? (sample.result.baseline!.reason ?? '') : undefined,
      };
    })
    .sort(
      (a, b) =>
        Number(b.regressions > 0) - Number(a.regressions > 0) ||
        Number(a.accepted !== undefined) - Number(b.accepted !== undefined),
    );
}

/** The title, not yet escaped, marked when the baseline does not expect some of the failures. */
export function markedTitle({ title, regressions, cells }: CauseView): string {
  if (regressions === 0) return title;
  return `${regressions < cells.length ? `${numeral(regressions)} new` : 'new'}: ${title}`;
}

export function isFatal({ sample }: CauseView): boolean {
  return sample.result.verdict !== 'fail';
}

/** The causes of some of the failures, in their order by those alone. */
export function narrowed(causes: readonly CauseView[], keeps: (result: Result) => boolean): CauseView[] {
  return causes
    .flatMap((cause) => {
      const cells = cause.cells.filter(({ result }) => keeps(result));
      return cells.length === 0
        ? []
        : {
            ...cause,
            cells,
            regressions: cells.filter(({ result }) => isRegression(result)).length,
            sample: keeps(cause.sample.result) ? cause.sample : cells[0]!,
          };
    })
    .sort((a, b) => Number(isFatal(b)) - Number(isFatal(a)) || b.cells.length - a.cells.length);
}

/** Each implementation's first cause, then each one's second, so that a short list is not one system's. */
export function inTurn(causes: readonly CauseView[]): CauseView[] {
  const seen = new Map<string, number>();
  return causes
    .map((cause) => ({ cause, turn: seen.set(cause.impl, (seen.get(cause.impl) ?? 0) + 1).get(cause.impl)! }))
    .sort((a, b) => a.turn - b.turn || b.cause.cells.length - a.cause.cells.length)
    .map(({ cause }) => cause);
}

/** The example on one line, not yet escaped. A goal such as `read(_)` or `p(X)` says nothing without its setting. */
export function exampleOf({ sample: { testCase } }: CauseView): string {
  const { id, goal, input, program } = testCase;
  if (goal === '') return id;
  const setting = input === undefined ? (program ?? '') : `input ${input}`;
  return (setting === '' ? goalToPaste(goal) : `${goalToPaste(goal)} % ${setting}`).trim().replace(/\s*\n\s*/g, ' ');
}
