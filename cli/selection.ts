import type { Part } from '../adapters/adapter.js';
import { type Case } from '../harness/cases/case.js';
import { idleFiltersOf } from '../harness/cases/idle-filters.js';
import { loadCases } from '../harness/cases/load.js';
import { type Filters, filterCases } from '../harness/cases/select.js';
import { InputError, type Problem } from '../harness/input/input-error.js';
import { type Edition, LATEST_EDITION } from '../harness/standard/editions.js';

export interface SelectionOptions extends Partial<Filters> {
  /** It may lie among the case files. */
  baseline?: string;
  with?: Part[];
}

export interface Selection {
  cases: Case[];
  loaded: Case[];
  standard: Edition;
  idleFilters: Problem[];
}

export async function selectCases(paths: string[], options: SelectionOptions): Promise<Selection> {
  const { standard = LATEST_EDITION, baseline } = options;
  const read = await loadCases(paths, baseline === undefined ? [] : [baseline]);
  const loaded = options.with ? read.map((one) => ({ ...one, with: options.with })) : read;
  const cases = await filterCases(loaded, { ...options, standard });
  const idleFilters = loaded.length > 0 ? await idleFiltersOf(loaded, options) : [];
  if (cases.length > 0) return { cases, loaded, standard, idleFilters };
  const why =
    loaded.length > 0 ? `none of the ${loaded.length} meets the filters` : `there is none in ${paths.join(', ')}`;
  throw new InputError([{ message: `no case is selected: ${why}` }, ...idleFilters]);
}
