// What the parts of the page's script share.
import type { foldDifferences } from '../../harness/results/fold-differences.js';
import type { Address, View } from './client-address.js';
import type { createCopyable, createElement, enableArrowKeys } from './client-dom.js';
import type { PageCell, PageData, PagePredicate, PageRow } from './data.js';

export interface Tools {
  el: typeof createElement;
  copyable: typeof createCopyable;
  arrowKeys: typeof enableArrowKeys;
  fold: typeof foldDifferences;
  createFilter(page: Page): (view: View) => PageRow[];
}

export interface Page extends Tools {
  data: PageData;
  address: Address;
  find<Found extends HTMLElement>(id: string): Found;
  counted(count: number, noun: string): string;
  cellAt(row: PageRow, column: number): PageCell | undefined;
  /** The predicates with this name or indicator, the one with most cases first. */
  predicatesNamed(text: string): PagePredicate[];
}
