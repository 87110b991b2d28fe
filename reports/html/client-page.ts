// Runs in the browser. The function is sent as its source, so it may use nothing from outside itself.
import type { createAddress, View } from './client-address.js';
import type { createDetail } from './client-detail.js';
import type { createLookup } from './client-lookup.js';
import type { createMatrix } from './client-matrix.js';
import type { Page, Tools } from './client-shared.js';
import type { PageData, PageRow } from './data.js';
import type { Packed, unpack } from './packing.js';

export interface Modules extends Tools {
  unpack: typeof unpack;
  createAddress: typeof createAddress;
  createMatrix: typeof createMatrix;
  createLookup: typeof createLookup;
  createDetail: typeof createDetail;
}

export type SentData = Omit<PageData, 'rows' | 'cells' | 'deeds' | 'causes'> &
  Record<'rows' | 'cells' | 'deeds' | 'causes', Packed>;

export function startPage(modules: Modules): void {
  const { unpack } = modules;
  const find = <Found extends HTMLElement>(id: string): Found => document.getElementById(id) as Found;
  const sent = JSON.parse(find('data').textContent!) as SentData;
  const data: PageData = {
    ...sent,
    rows: unpack(sent.rows),
    cells: unpack(sent.cells),
    deeds: unpack(sent.deeds),
    causes: unpack(sent.causes),
  };
  const address = modules.createAddress(show);
  const page: Page = {
    ...{ ...modules, data, address, find },
    counted: (count, noun) => `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`,
    cellAt: (row, column) => data.cells[row.cells[column] ?? -1],
    predicatesNamed(text) {
      const wanted = text.trim().replace(/^\((.+)\)(?=\/\d+$|$)/, '$1');
      return data.predicates
        .filter(({ indicator }) => indicator === wanted || indicator.slice(0, indicator.lastIndexOf('/')) === wanted)
        .sort((a, b) => b.rows.length - a.rows.length);
    },
  };
  const [matrix, lookup, detail] = [modules.createMatrix(page), modules.createLookup(page), modules.createDetail(page)];
  const rowNamed = (id: string | undefined): PageRow | undefined => data.rows.find((row) => row.id === id);

  /** What the address names and the report does not have. */
  function unknownIn(view: View): string[] {
    const isSystem = (id: string): boolean => data.columns.some((column) => column.id === id);
    return Object.entries(view).flatMap(([key, value]) => {
      if (key === 'compare' || key === 'on')
        return value.split(',').flatMap((id) => (isSystem(id) ? [] : `implementation ${id}`));
      if (key === 'case') return rowNamed(value) ? [] : `case ${value}`;
      if (key === 'at') return find(value) ? [] : `section ${value}`;
      return key === 'find' ? [] : (matrix.complaint(key, value) ?? []);
    });
  }

  function show(view: View, isArriving: boolean): void {
    const unknown = unknownIn(view);
    find('unknown').textContent = unknown.length > 0 ? `This report has no ${unknown.join(', and no ')}.` : '';
    const row = rowNamed(view.case);
    const isLookingUp = view.find !== undefined || view.compare !== undefined;
    detail.close(view);
    lookup(view);
    matrix.show(view);
    if (isArriving) {
      const asksForCases = !isLookingUp && Object.keys(view).length > 0;
      const section = find(view.at ?? (isLookingUp ? 'lookup' : asksForCases ? 'cases' : ''));
      section?.closest('details')?.setAttribute('open', '');
      section?.focus({ preventScroll: true });
      section?.scrollIntoView();
      if (row && asksForCases && view.at === undefined) matrix.reveal(row, view.on);
    }
    const column = data.columns.findIndex(({ id }) => id === view.on);
    if (row && page.cellAt(row, column)) detail.open(row, column);
  }

  address.start();
}
