import { type Case } from '../harness/cases/case.js';
import { InputError } from '../harness/input/input-error.js';
import { loadCases } from '../harness/cases/load.js';
import { type Filters, filterCases } from '../harness/cases/select.js';
import { type Edition, LATEST_EDITION } from '../harness/standard/editions.js';

export interface SelectionOptions extends Partial<Filters> {
  /** It may lie among the case files. */
  baseline?: string;
}

export interface Selection {
  cases: Case[];
  loaded: Case[];
  standard: Edition;
}

export async function selectCases(paths: string[], options: SelectionOptions): Promise<Selection> {
  const { standard = LATEST_EDITION, baseline } = options;
  const loaded = await loadCases(paths, baseline === undefined ? [] : [baseline]);
  const cases = await filterCases(loaded, { ...options, standard });
  if (cases.length > 0) return { cases, loaded, standard };
  const why =
    loaded.length > 0 ? `none of the ${loaded.length} meets the filters` : `there is none in ${paths.join(', ')}`;
  throw new InputError(`no case is selected: ${why}`);
}
