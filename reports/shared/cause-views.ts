import { causesOf } from '../../harness/results/causes/index.js';
import { type Cause, isFailure, type Result, type Results } from '../../harness/results/results.js';
import { type Cell, cellsOf } from '../../harness/results/rows.js';
import { goalToPaste } from '../../terms/text/scan.js';

/** A cause with what it refers to. */
export interface CauseView extends Cause {
  cells: Cell[];
  /** The cell of its example. */
  sample: Cell;
  /** The baseline's reason, when it accepts every one of the failures. */
  accepted?: string;
}

/** In the order in which to fix them: what is accepted comes last. */
export function causeViews(results: Results): CauseView[] {
  const keyOf = (impl: string, id: string): string => JSON.stringify([impl, id]);
  const failing = cellsOf({ ...results, results: results.results.filter(isFailure) });
  const byKey = new Map(failing.map((cell) => [keyOf(cell.result.impl, cell.result.case), cell]));
  return (results.causes ?? causesOf(results))
    .map((cause): CauseView => {
      const cells = cause.cases.map((id) => byKey.get(keyOf(cause.impl, id))!);
      const sample = byKey.get(keyOf(cause.impl, cause.example))!;
      const isAccepted = cells.every(({ result }) => result.baseline?.accepted);
      return { ...cause, cells, sample, accepted: isAccepted ? (sample.result.baseline!.reason ?? '') : undefined };
    })
    .sort((a, b) => Number(a.accepted !== undefined) - Number(b.accepted !== undefined));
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
        : { ...cause, cells, sample: keeps(cause.sample.result) ? cause.sample : cells[0]! };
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
