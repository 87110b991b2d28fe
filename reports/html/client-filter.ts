// Runs in the browser. The function is sent as its source, so it may use nothing from outside itself.
import type { View } from './client-address.js';
import type { Page } from './client-shared.js';
import type { PageCell, PageRow } from './data.js';

/** Returns the function that gives the rows of a view, in the order in which to show them. */
export function createFilter({ data, cellAt, predicatesNamed }: Page): (view: View) => PageRow[] {
  const searchTexts = new Map<PageRow, string>();
  const isFailing = (cell: PageCell | undefined): boolean => ['fail', 'crash', 'timeout'].includes(cell?.verdict ?? '');

  function searchText(row: PageRow): string {
    if (!searchTexts.has(row)) {
      const cells = row.cells.flatMap((index) => data.cells[index] ?? []);
      const ofCells = cells.flatMap((cell) => {
        const cause = data.causes[cell.cause ?? -1];
        return [
          cell.observed.join(''),
          cell.reason,
          cell.errorClass,
          cause?.id,
          cause?.title,
          ...cell.deviations.map(([rule]) => rule),
        ];
      });
      const parts = [row.id, row.goal, row.source, row.note, row.tags, row.setting, row.expected, row.classes, ofCells];
      searchTexts.set(row, parts.flat(2).join('\n').toLowerCase());
    }
    return searchTexts.get(row)!;
  }

  function hasVerdict(cell: PageCell | undefined, verdict: string): boolean {
    if (verdict === 'not run') return cell === undefined;
    if (verdict === 'failing' || verdict === 'judged')
      return isFailing(cell) || (verdict === 'judged' && cell?.verdict === 'pass');
    return cell?.verdict === verdict || (cell?.standings ?? []).includes(verdict);
  }

  return ({ q = '', part, impl, cause, rule, class: errorClass, verdict, reason, disagreements }) => {
    const chosen = data.columns.findIndex(({ id }) => id === impl);
    const columns = chosen < 0 ? [...data.columns.keys()] : [chosen];
    const asksOfCells = Boolean(cause ?? rule ?? errorClass ?? verdict ?? reason);
    const cellMatches = (row: PageRow, cell: PageCell | undefined): boolean =>
      asksOfCells
        ? (!verdict || hasVerdict(cell, verdict)) &&
          (!reason || cell?.reason === reason) &&
          (!cause || data.causes[cell?.cause ?? -1]?.id === cause) &&
          (!rule || (cell?.deviations ?? []).some(([name]) => name === rule)) &&
          (!errorClass || cell?.errorClass === errorClass || (chosen < 0 && row.classes.includes(errorClass)))
        : chosen < 0 || isFailing(cell) || (cell?.deviations.length ?? 0) > 0;
    const words = q.toLowerCase().split(/\s+/).filter(Boolean);
    const named = predicatesNamed(q);
    const own = new Set(named.flatMap(({ rows }) => rows.map((at) => data.rows[at]!)));
    const calls = (row: PageRow): boolean => row.calls.some((at) => named.includes(data.predicates[at]!));
    const place = (row: PageRow): number =>
      named.length > 0
        ? own.has(row)
          ? 0
          : calls(row)
            ? 1
            : 2
        : Number(verdict === 'judged' && !isFailing(cellAt(row, chosen)));
    return data.rows
      .filter(
        (row) =>
          (!part || part === row.part || part === row.authority) &&
          (!disagreements || row.disagreement) &&
          columns.some((column) => cellMatches(row, cellAt(row, column))) &&
          (calls(row) || words.every((word) => searchText(row).includes(word))),
      )
      .sort((a, b) => place(a) - place(b));
  };
}
