// The Markdown tables that compare dialects.
import type { SavedCase } from '../harness/cases/saved-case.js';
import type { Difference } from '../harness/results/results.js';
import { numeral } from './shared/counts.js';
import { classLabel, type DialectTable } from './shared/dialect-table.js';
import { deedsInWords, goalInWords } from './shared/difference-words.js';
import { markdown } from './shared/escape.js';
import { labelOf } from './shared/run-words.js';
import { clip } from './shared/terminal.js';

const MAX_CELL = 150;

/** The first `textColumns` are aligned left and the rest, which hold figures, right. */
export function table(header: string[], textColumns: number, rows: string[][]): string[] {
  if (rows.length === 0) return [];
  const line = (fields: string[]): string => `| ${fields.join(' | ')} |`;
  const rule = header.map((_, at) => (at < textColumns ? '---' : '--:'));
  return [line(header.map(markdown)), line(rule), ...rows.map((fields) => line(fields.map(markdown)))];
}

export function classTable({ systems, rows }: DialectTable): string[] {
  const lines = rows.map(({ name, isBare, cells, example, unseen }) => [
    classLabel(name, isBare),
    [...(example ? [clip(goalInWords(example.testCase), MAX_CELL)] : []), ...unseen].join('; '),
    ...cells.map((cell) => (cell ? numeral(cell.thrown) : '')),
  ]);
  return table(['Class', 'Example', ...systems.map(labelOf)], 2, lines);
}

export function contextTable({ systems, contexts }: DialectTable): string[] {
  const lines = systems.flatMap((system, at) => (contexts[at]![0] ? [[labelOf(system), contexts[at]![0].shape]] : []));
  return table(['System', 'Usual context'], 2, lines);
}

/** A line for each thing that the systems did with a goal. */
export function differenceTable(differences: readonly Difference[], cases: readonly SavedCase[]): string[] {
  const byId = new Map(cases.map((testCase) => [testCase.id, testCase]));
  const lines = differences.flatMap((difference) => {
    const [id, ...alike] = difference.cases;
    const goal = clip((byId.has(id!) && goalInWords(byId.get(id!)!)) || id!, MAX_CELL);
    const words = goal + (alike.length > 0 ? ` (and ${numeral(alike.length)} alike)` : '');
    return deedsInWords(difference).map(([impls, deed], at) => [
      at === 0 ? words : '',
      impls.join(', '),
      clip(deed, MAX_CELL),
    ]);
  });
  return table(['Goal', 'Systems', 'Outcome'], 3, lines);
}
