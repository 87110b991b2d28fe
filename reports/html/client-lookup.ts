// Runs in the browser. The function is sent as its source, so it may use nothing from outside itself.
import type { View } from './client-address.js';
import type { Child } from './client-dom.js';
import type { Page } from './client-shared.js';
import type { PagePredicate, PageRow } from './data.js';

/** Returns the function that draws what was looked up, and where the chosen systems differ. */
export function createLookup(page: Page): (view: View) => void {
  const { data, el, find, address, cellAt, counted } = page;
  const [MOST_HITS, FIRST_GROUPS] = [8, 30];
  const input = find<HTMLInputElement>('find');
  const boxes = [...document.querySelectorAll<HTMLInputElement>('#systems input')];
  const rowsOf = page.createFilter(page);
  const drawn = new Map<string, string>();
  const link = (view: View, ...children: Child[]): HTMLElement => el('a', { href: address.href(view) }, ...children);
  const code = (text: string): HTMLElement => el('code', {}, text);

  function recordedAmong(columns: number[]): Child {
    const ids = columns.flatMap((column) => (data.columns[column]!.isRecorded ? data.columns[column]!.id : []));
    return ids.length > 0 && el('p', { class: 'version' }, `Recorded, not run here: ${ids.join(', ')}`);
  }

  function pairs(lines: [Child, Child][]): HTMLElement {
    return el('dl', { class: 'pairs' }, ...lines.flatMap(([term, words]) => [el('dt', {}, term), el('dd', {}, words)]));
  }

  function grouped<Key>(columns: number[], keyOf: (column: number) => Key | undefined): [Key, number[]][] {
    const keys = [...new Set(columns.map(keyOf))].filter((key) => key !== undefined);
    return keys.map((key) => [key, columns.filter((column) => keyOf(column) === key)]);
  }

  function isSkipped(row: PageRow, column: number): boolean {
    const cell = cellAt(row, column);
    return cell !== undefined && cell.deed === undefined;
  }

  function goalBlock(row: PageRow, columns: number[]): HTMLElement {
    const deeds = grouped(columns, (column) => cellAt(row, column)?.deed);
    const opener = (column: number, ...children: Child[]): HTMLElement =>
      link({ case: row.id, on: data.columns[column]!.id }, ...children);
    const names = (some: number[]): HTMLElement =>
      el('span', {}, ...some.flatMap((column, at) => [at > 0 && ', ', opener(column, data.columns[column]!.id)]));
    const skipping = columns.filter((column) => isSkipped(row, column));
    const lines = deeds.map(([deed, some]): [Child, Child] => [names(some), code(data.deeds[deed]!.words)]);
    if (skipping.length > 0) lines.push([names(skipping), 'skipped']);
    const needs = row.setting.map(([label, text]) => `${label} ${text}`).join(', ');
    return el(
      'div',
      { class: 'goal' },
      el('p', {}, opener(deeds[0]![1][0]!, code(row.goal || row.id)), needs && el('small', {}, `with ${needs}`)),
      pairs(lines),
    );
  }

  /** A group's other goals are drawn when it is opened, and the later groups when they are asked for. */
  function groupList(groups: PageRow[][], columns: number[]): HTMLElement {
    const item = ([first, ...alike]: PageRow[]): HTMLElement => {
      const more = alike.length > 0 && el('details', {}, el('summary', {}, `${counted(alike.length, 'goal')} alike`));
      if (more)
        more.addEventListener('toggle', () => more.append(...alike.map((row) => goalBlock(row, columns))), {
          once: true,
        });
      return el('li', {}, goalBlock(first!, columns), more);
    };
    const list = el('ul', { class: 'goals' }, ...groups.slice(0, FIRST_GROUPS).map(item));
    const rest = groups.slice(FIRST_GROUPS);
    const button =
      rest.length > 0 && el('button', { type: 'button' }, `Show the other ${rest.length.toLocaleString('en')}`);
    if (button) button.addEventListener('click', () => (list.append(...rest.map(item)), button.remove()));
    return el('div', {}, list, button);
  }

  function differing(rows: PageRow[], columns: number[]): { count: number; groups: PageRow[][] } {
    const groups = page.fold(rows, (row) =>
      columns.map((column) => {
        const way = cellAt(row, column)?.deed;
        return way === undefined ? undefined : { way, gist: data.deeds[way]!.gist };
      }),
    );
    return { count: groups.flat().length, groups };
  }

  function predicateView({ indicator, rows, supports, catchers, command }: PagePredicate): HTMLElement {
    const all = [...data.columns.keys()];
    const having = all.filter((column) => !['', 'absent'].includes(supports[column]!));
    const { count, groups } = differing(
      rows.map((at) => data.rows[at]!),
      having,
    );
    const labels = (some: number[]): string => some.map((column) => data.columns[column]!.id).join(', ');
    const goals = counted(rows.length, 'goal');
    const partial = all.filter((column) => rows.some((at) => !cellAt(data.rows[at]!, column)));
    const skipping = having.filter((column) => rows.some((at) => isSkipped(data.rows[at]!, column)));
    const agreeing = skipping.length > 0 ? `its ${goals}, but ${labels(skipping)} skipped some` : `all of its ${goals}`;
    const block = (title: string, lines: [Child, Child][]): Child =>
      lines.length > 0 && el('div', {}, el('h4', {}, title), pairs(lines));
    return el(
      'article',
      { class: 'answer' },
      el('h3', {}, code(indicator), ' ', link({ q: indicator }, 'All its cases')),
      recordedAmong(all),
      partial.length > 0 && el('p', { class: 'version' }, `Not all of its cases ran on ${labels(partial)}`),
      el(
        'div',
        { class: 'halves' },
        block(
          'Who has it',
          grouped(all, (column) => supports[column] || undefined).map(([words, some]) => [words, labels(some)]),
        ),
        block(
          'What to catch',
          catchers.map(({ pattern, impls }) => [
            code(pattern),
            impls.length === having.length && having.length > 1 ? 'all' : impls.join(', '),
          ]),
        ),
      ),
      page.copyable(el, 'command', command),
      having.length > 1 &&
        el('h4', {}, count > 0 ? `They differ on ${count} of ${goals}` : `They agree on ${agreeing}`),
      groupList(groups, having),
    );
  }

  function hits(text: string, shown?: PagePredicate): HTMLElement {
    const words = text.toLowerCase().split(/\s+/).filter(Boolean);
    const holds = (...texts: string[]): boolean => words.every((word) => texts.join(' ').toLowerCase().includes(word));
    const classes = [...find<HTMLSelectElement>('filter-class').options].map(({ value }) => value).filter(Boolean);
    const name = shown?.indicator.slice(0, shown.indicator.lastIndexOf('/') + 1);
    const predicates = data.predicates.filter(
      (each) => each !== shown && (name ? each.indicator.startsWith(name) : holds(each.indicator)),
    );
    const count = rowsOf({ q: text }).length;
    const kinds: [string, HTMLElement[]][] = [
      ['Predicates', predicates.map(({ indicator }) => link({ find: indicator }, code(indicator)))],
      ['Error classes', classes.filter((each) => holds(each)).map((each) => link({ class: each }, code(each)))],
      ['Rules', data.rules.filter(([rule]) => holds(rule)).map(([rule]) => link({ rule }, code(rule)))],
      [
        'Causes',
        data.causes
          .filter(({ id, title }) => holds(id, title))
          .map(({ id, title, column }) =>
            link({ impl: data.columns[column]!.id, cause: id }, `${data.columns[column]!.label}: ${title}`),
          ),
      ],
      ['Cases', count > 0 && !shown ? [link({ q: text }, counted(count, 'case'))] : []],
    ];
    const lines = kinds
      .filter(([, links]) => links.length > 0)
      .map(([title, links]): [Child, Child] => [
        title,
        el(
          'span',
          { class: 'hits' },
          ...links.slice(0, MOST_HITS),
          links.length > MOST_HITS && `and ${links.length - MOST_HITS} more`,
        ),
      ]);
    if (lines.length === 0) return el('p', { class: 'lede' }, !shown && `Nothing in this report matches "${text}".`);
    return el('div', { class: 'answer' }, pairs(lines));
  }

  function comparisonView(ids: string): HTMLElement {
    const columns = ids
      .split(',')
      .map((id) => data.columns.findIndex((column) => column.id === id))
      .filter((column) => column >= 0);
    if (columns.length < 2) return el('p', { class: 'lede' }, 'Pick one more system.');
    const { count, groups } = differing(data.rows, columns);
    const names = new Intl.ListFormat('en-GB').format(columns.map((column) => data.columns[column]!.id));
    return el(
      'article',
      { class: 'answer' },
      el(
        'h3',
        {},
        `${names} differ on ${counted(count, 'goal')}${count > 0 ? `, in ${counted(groups.length, 'way')}` : ''}`,
      ),
      recordedAmong(columns),
      el('p', { class: 'lede' }, 'Everyday goals come first. The context of an error is no difference.'),
      groupList(groups, columns),
    );
  }

  function drawOnce(id: string, key: string, draw: () => HTMLElement[]): void {
    if (drawn.get(id) !== key) find(id).replaceChildren(...(key.trim() === '' ? [] : draw()));
    drawn.set(id, key);
  }

  const picked = (): string[] => address.view().compare?.split(',') ?? [];
  input.addEventListener('input', () => address.change({ find: input.value }, 'find'));
  input.form!.addEventListener('submit', (event) => event.preventDefault());
  for (const box of boxes) {
    const others = (): string[] => picked().filter((id) => id !== box.value);
    box.addEventListener('input', () =>
      address.change({ compare: [...others(), ...(box.checked ? [box.value] : [])].join() }),
    );
  }
  return ({ find: text = '', compare = '' }) => {
    if (input.value !== text) input.value = text;
    for (const box of boxes) box.checked = picked().includes(box.value);
    const [predicate] = page.predicatesNamed(text);
    drawOnce('found', text, () => [...(predicate ? [predicateView(predicate)] : []), hits(text, predicate)]);
    drawOnce('differences', compare, () => [comparisonView(compare)]);
  };
}
