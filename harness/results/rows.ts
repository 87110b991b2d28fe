import type { SavedCase } from '../cases/saved-case.js';
import { isRegression, type Result, type Results, type SavedImplementation } from './results.js';

/** A case with its result on each implementation, in the run's order; `undefined` where it was not run. */
export interface Row {
  testCase: SavedCase;
  cells: (Result | undefined)[];
}

/** One result with what it refers to. */
export interface Cell {
  testCase: SavedCase;
  implementation: SavedImplementation;
  result: Result;
}

/** The run as a table. A result whose case was not saved gets one with no file, goal or expectation. */
export function rowsOf({ cases, implementations, results }: Results): Row[] {
  const columns = new Map(implementations.map(({ id }, column) => [id, column]));
  const emptyRow = (testCase: SavedCase): Row => ({ testCase, cells: implementations.map(() => undefined) });
  const rows = new Map<string, Row>();
  for (const testCase of cases) rows.set(testCase.id, emptyRow(testCase));
  for (const result of results) {
    let row = rows.get(result.case);
    if (!row) {
      row = emptyRow({ id: result.case, index: rows.size, file: '', line: 0, goal: '', expected: [] });
      rows.set(result.case, row);
    }
    row.cells[columns.get(result.impl)!] = result;
  }
  return [...rows.values()];
}

export function cellsOf(results: Results): Cell[] {
  const all: Cell[] = [];
  for (const { testCase, cells } of rowsOf(results)) {
    cells.forEach((result, column) => {
      if (result) all.push({ testCase, implementation: results.implementations[column]!, result });
    });
  }
  return all;
}

/** What is worse than the baseline comes first, and otherwise the order stays. */
export function regressionsFirst(cells: Cell[]): Cell[] {
  return cells.toSorted((a, b) => Number(isRegression(b.result)) - Number(isRegression(a.result)));
}
