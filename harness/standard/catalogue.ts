import { withPaddedNumbers } from '../input/number-order.js';
import { ARITHMETIC } from './builtins/arithmetic.js';
import { ATOMS } from './builtins/atoms.js';
import { CONTROL } from './builtins/control.js';
import { DIRECTIVES } from './builtins/directives.js';
import { STREAMS } from './builtins/streams.js';
import { TABLES } from './builtins/tables.js';
import { TERMS } from './builtins/terms.js';
import type { Entry } from './entry.js';

/** What ISO/IEC 13211-1 and its corrigenda define, in the standard's order. */
export const CATALOGUE: readonly Entry[] = [
  ...DIRECTIVES,
  ...CONTROL,
  ...TERMS,
  ...ARITHMETIC,
  ...STREAMS,
  ...TABLES,
  ...ATOMS,
]
  .map((entry) => ({ entry, place: withPaddedNumbers(entry.subclause) }))
  .sort((a, b) => (a.place < b.place ? -1 : a.place > b.place ? 1 : 0))
  .map(({ entry }) => entry);
