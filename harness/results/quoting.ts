import { STRING } from '../../adapters/driver/stand-ins.js';
import { LIST_CELL, type Term, isCompound } from '../../terms/term.js';

export type Quoting = 'codes' | 'chars' | 'atom' | 'string';

/** The value of the flag double_quotes under which a text that is not empty is read as this term. */
export function quotingOf(text: Term | undefined): Quoting | undefined {
  if (isCompound(text, LIST_CELL, 2)) return typeof text.args[0] === 'string' ? 'chars' : 'codes';
  if (isCompound(text, STRING, 1)) return 'string';
  return typeof text === 'string' ? 'atom' : undefined;
}
