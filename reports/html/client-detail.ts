// Runs in the browser. The function is sent as its source, so it may use nothing from outside itself.
import type { Marked } from '../shared/marked-text.js';
import type { View } from './client-address.js';
import type { Child } from './client-dom.js';
import type { Page } from './client-shared.js';
import type { PageCell, PageRow } from './data.js';

export interface Detail {
  open(row: PageRow, column: number): void;
  /** Unless the view has a cell open. */
  close(view: View): void;
}

/** The dialog that shows one cell. */
export function createDetail(page: Page): Detail {
  const { data, el, address, cellAt } = page;
  const dialog = page.find<HTMLDialogElement>('detail');
  const meanings = new Map(data.rules);
  const copyable = (label: string, text: string): HTMLElement => page.copyable(el, label, text);

  function marked(pieces: Marked, tag: 'del' | 'ins'): HTMLElement {
    return el('pre', {}, ...pieces.map((piece, at) => (at % 2 === 1 ? el(tag, {}, piece) : piece)));
  }

  function field(label: string, ...contents: Child[]): HTMLElement[] {
    if (!contents.some(Boolean)) return [];
    return [el('dt', {}, label), el('dd', { 'data-field': label }, ...contents)];
  }

  function verdict(cell: PageCell): HTMLElement {
    return el('span', { class: `verdict ${cell.verdict}` }, cell.verdict);
  }

  function deviation([rule, message]: [string, string]): HTMLElement {
    const meaning = meanings.get(rule);
    return el('p', {}, el('code', {}, rule), ' ', meaning, message !== meaning && el('small', {}, message));
  }

  function elsewhere(row: PageRow, shown: number): HTMLElement | false {
    const lines = row.cells.flatMap((index, column) => {
      const cell = data.cells[index];
      if (!cell || column === shown) return [];
      const name = el(
        'th',
        { scope: 'row' },
        el('a', { href: address.href({ case: row.id, on: data.columns[column]!.id }) }, data.columns[column]!.label),
      );
      return el(
        'tr',
        {},
        name,
        el('td', {}, verdict(cell)),
        el('td', {}, el('code', {}, cell.reason ?? cell.observed.join(''))),
      );
    });
    return lines.length > 0 && el('table', { class: 'elsewhere' }, el('tbody', {}, ...lines));
  }

  // A press on the dialog's own scrollbar has the same target as one on the backdrop, so its place decides.
  dialog.addEventListener('mousedown', ({ target, clientX: x, clientY: y }) => {
    const { left, right, top, bottom } = dialog.getBoundingClientRect();
    if (target === dialog && (x < left || x > right || y < top || y > bottom)) dialog.close();
  });
  dialog.addEventListener('close', () => !dialog.open && address.view().on !== undefined && address.closeCell());

  function open(row: PageRow, column: number): void {
    const cell = cellAt(row, column)!;
    const cause = data.causes[cell.cause ?? -1];
    const implementation = data.columns[column]!;
    const expected = cell.expected ?? row.expected.map((text) => [text]);
    const about = [
      `${implementation.label} ${implementation.version}`,
      row.source,
      row.file && `${row.file}:${row.line}`,
    ].filter(Boolean);
    const close = el('button', { type: 'button' }, 'Close');
    close.addEventListener('click', () => dialog.close());
    const title = el('h2', { id: 'detail-title' }, row.id);
    const fields = [
      ...row.setting.flatMap(([label, text]) => field(label, el('pre', {}, text))),
      ...field('goal', row.goal && copyable('goal', row.goal)),
      ...expected.flatMap((pieces, at) => field(at === 0 ? 'expected' : 'or', marked(pieces, 'del'))),
      ...field('observed', cell.observed.length > 0 && marked(cell.observed, 'ins')),
      ...field('skipped', cell.reason),
      ...field('message', cell.message && el('pre', {}, cell.message)),
      ...field('rule', ...cell.deviations.map(deviation)),
      ...field(
        'cause',
        cause && el('a', { href: address.href({ impl: implementation.id, cause: cause.id }) }, cause.title),
      ),
      ...field('confirm', cell.confirmation),
      ...field('baseline', cell.baseline),
      ...field('note', row.note),
      ...field(
        'rerun',
        copyable(
          'command',
          row.command.join(` ${implementation.arguments} `).replace('\t', () => row.id),
        ),
      ),
      ...field('others', elsewhere(row, column)),
    ];
    dialog.replaceChildren(
      el(
        'article',
        {},
        el('div', { class: 'top' }, title, close),
        el('p', { class: 'about' }, verdict(cell), ' ', about.join(' · ')),
        el('dl', {}, ...fields),
      ),
    );
    if (!dialog.open) dialog.showModal();
    close.focus();
  }

  return { open, close: ({ on }) => void (on === undefined && dialog.close()) };
}
