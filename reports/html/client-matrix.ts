// Runs in the browser. The function is sent as its source, so it may use nothing from outside itself.
import type { View } from './client-address.js';
import type { Page } from './client-shared.js';
import type { PageRow } from './data.js';

export interface Matrix {
  show(view: View): void;
  /** Brings a row of the view onto the screen. */
  reveal(row: PageRow, on?: string): void;
  /** Words for a key or value of the address that no filter has. */
  complaint(key: string, value: string): string | undefined;
}

/** Draws the case matrix a page at a time. */
export function createMatrix(page: Page): Matrix {
  const { data, el, find, address, cellAt } = page;
  const PAGE_SIZE = 100;
  const SYMBOLS: Record<string, string> = { pass: '✓', fail: '✗' };
  const numeral = (count: number): string => count.toLocaleString('en');
  const form = find<HTMLFormElement>('filters');
  const controls = [...form.querySelectorAll<HTMLInputElement | HTMLSelectElement>('input, select')];
  const table = find<HTMLTableElement>('matrix');
  const heads = [...table.rows[0]!.cells].slice(1);
  const columnClasses = heads.map((head) => head.className);
  const refreshers = [...document.querySelectorAll<HTMLTableElement>('[data-grid]')].map((grid) =>
    page.arrowKeys(grid),
  );
  const rowsOf = page.createFilter(page);
  let [shown, sheet, chosen] = [data.rows, 0, -1];
  let drawn: string | undefined;

  function complaint(key: string, value: string): string | undefined {
    const control = controls.find(({ name }) => name === key);
    if (key === 'page') return /^[1-9]\d*$/.test(value) ? undefined : `page ${value}`;
    if (key === 'reason') return data.cells.some(({ reason }) => reason === value) ? undefined : `reason "${value}"`;
    if (!control) return `filter ${key}`;
    const isKnown =
      !(control instanceof HTMLSelectElement) || [...control.options].some((option) => option.value === value);
    return isKnown ? undefined : `${control.labels![0]!.textContent!.toLowerCase()} ${value}`;
  }

  function cellElement(row: PageRow, column: number): HTMLElement {
    const cell = cellAt(row, column);
    const kind = `${columnClasses[column]}${column === chosen ? ' chosen' : ''}`;
    if (!cell) return el('td', { class: `unrun ${kind}`, title: 'not run' }, '·');
    const rules = cell.deviations.map(([rule]) => rule).join(', ');
    const words = [cell.verdict, rules, cell.baseline].filter(Boolean).join('; ');
    const { id, label } = data.columns[column]!;
    const button = el(
      'button',
      {
        type: 'button',
        class: cell.verdict,
        title: words,
        'aria-label': `${label}: ${words}`,
        'aria-haspopup': 'dialog',
      },
      (SYMBOLS[cell.verdict] ?? cell.verdict) + (cell.verdict === 'pass' && rules ? '*' : ''),
      ...(cell.standings ?? []).map((standing) => el('small', {}, standing)),
    );
    button.addEventListener('click', () => address.change({ case: row.id, on: id }));
    return el('td', { class: kind }, button);
  }

  /** A name opens the cell of the system in question, or else one that has something to say. */
  function nameElement(row: PageRow): HTMLElement {
    const columns = [chosen, ...data.columns.keys()].filter((column) => cellAt(row, column));
    const telling = (column: number): boolean => column === chosen || cellAt(row, column)!.cause !== undefined;
    const column = columns.find(telling) ?? columns.find((each) => cellAt(row, each)!.deed !== undefined) ?? columns[0];
    const link = el('a', { href: address.href({ case: row.id, on: data.columns[column ?? -1]?.id ?? '' }) }, row.id);
    const input = row.setting.find(([label]) => label === 'input');
    return el('th', { scope: 'row' }, link, el('code', {}, row.goal, input && ` % input ${input[1]}`));
  }

  function wideRow(kind: string, text: string): HTMLElement {
    return el('tr', { class: kind }, el('td', { colspan: String(heads.length + 1) }, el('span', {}, text)));
  }

  function draw(wanted: number): void {
    const sheets = Math.max(1, Math.ceil(shown.length / PAGE_SIZE));
    sheet = Math.min(wanted, sheets - 1);
    const rows = shown.slice(sheet * PAGE_SIZE, (sheet + 1) * PAGE_SIZE);
    const lines = rows.flatMap((row, at) => {
      const line = el(
        'tr',
        { 'data-case': row.id },
        nameElement(row),
        ...data.columns.map((_, column) => cellElement(row, column)),
      );
      const opensGroup = row.authority !== (rows[at - 1] ?? data.rows[0]!).authority;
      return opensGroup ? [wideRow('divider', data.authorities[row.authority]!.long), line] : line;
    });
    table.tBodies[0]!.replaceChildren(...(lines.length > 0 ? lines : [wideRow('empty', 'No case matches.')]));
    find('matrix-frame').scrollTop = 0;
    find('pager').hidden = sheets === 1;
    find('page').textContent = `Page ${sheet + 1} of ${sheets}`;
    // Unlike `disabled`, this keeps the focus on the button.
    find('previous').ariaDisabled = String(sheet === 0);
    find('next').ariaDisabled = String(sheet === sheets - 1);
    for (const refresh of refreshers) refresh();
  }

  function describe({ q = '', impl, cause, rule, class: errorClass, verdict, reason }: View): void {
    const scope =
      impl && !(cause ?? rule ?? errorClass ?? verdict ?? reason)
        ? `, where ${data.columns[chosen]!.label} fails or deviates`
        : '';
    find('status').textContent = `${numeral(shown.length)} of ${numeral(data.rows.length)} cases${scope}`;
    const causes = data.causes.filter(({ id, column }) => id === cause && (chosen < 0 || column === chosen));
    const [predicate] = page.predicatesNamed(q);
    find('chosen').replaceChildren(
      ...[...new Set(causes.map(({ title }) => title))].map((title) => el('p', {}, el('strong', {}, 'Cause: '), title)),
      ...(reason ? [el('p', {}, el('strong', {}, 'Not judged: '), reason)] : []),
      ...(predicate
        ? [
            el(
              'p',
              {},
              el('a', { href: address.href({ find: predicate.indicator }) }, `${predicate.indicator} on each system`),
            ),
          ]
        : []),
    );
  }

  function show(view: View): void {
    const { page: number = '1', ...filters } = Object.fromEntries(
      Object.entries(view).filter(([key, value]) => !complaint(key, value)),
    );
    if (drawn === (drawn = JSON.stringify([number, filters]))) return;
    for (const control of controls) {
      if (control instanceof HTMLInputElement && control.type === 'checkbox') control.checked = control.name in filters;
      else if (control.value !== (filters[control.name] ?? '')) control.value = filters[control.name] ?? '';
    }
    chosen = data.columns.findIndex(({ id }) => id === filters.impl);
    heads.forEach((head, at) => head.classList.toggle('chosen', at === chosen));
    table.classList.toggle('narrowed', chosen >= 0);
    shown = rowsOf(filters);
    describe(filters);
    draw(Number(number) - 1);
  }

  function reveal(row: PageRow, on?: string): void {
    if (!shown.includes(row)) return;
    draw(Math.floor(shown.indexOf(row) / PAGE_SIZE));
    const line = [...table.rows].find(({ dataset }) => dataset.case === row.id)!;
    const button = line.cells[data.columns.findIndex(({ id }) => id === on) + 1]!.querySelector('button');
    line.classList.add('linked');
    line.scrollIntoView({ block: 'center' });
    (button ?? line.querySelector('a')!).focus();
  }

  const blank = { page: '', ...Object.fromEntries(controls.map(({ name }) => [name, ''])) };
  form.addEventListener('input', ({ target }) => {
    const { name } = target as HTMLInputElement;
    address.change({ ...blank, ...(Object.fromEntries(new FormData(form)) as View) }, name === 'q' ? name : undefined);
  });
  form.addEventListener('submit', (event) => event.preventDefault());
  form.addEventListener('reset', () => address.change({ ...blank, reason: '' }));
  for (const [id, step] of Object.entries({ previous: -1, next: 1 })) {
    find(id).addEventListener('click', () => {
      if (find(id).ariaDisabled === 'true') return;
      address.change({ page: String(sheet + step + 1) });
      if (table.getBoundingClientRect().top < 0) table.scrollIntoView();
    });
  }
  return { show, reveal, complaint };
}
