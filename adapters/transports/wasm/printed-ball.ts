import { PATTERN_OPERATORS } from '../../../terms/operators.js';
import { parseOrNothing } from '../../../terms/reader.js';
import { type Term, isCompound } from '../../../terms/term.js';

/** The ball in a line that a loader printed as `error(...)` or `throw(...)`, if it can be read back. */
export function printedBall(text: string): Term | undefined {
  const term = parseOrNothing(text.trim().replace(/\.$/, ''), { operators: PATTERN_OPERATORS, doubleQuotes: 'chars' });
  return isCompound(term, 'throw', 1) ? term.args[0] : term;
}
