import { EMPTY_LIST, LIST_CELL, type Term, Var, argumentsOf, isCompound, operands } from '../../../../terms/term.js';
import { ELLIPSIS } from '../../quad.js';

const ANYTHING = '[^]*';

function characterOf(item: Term): string | undefined {
  if (typeof item === 'bigint' && item >= 0n && item <= 0x10ffffn) return String.fromCodePoint(Number(item));
  return typeof item === 'string' && [...item].length === 1 ? item : undefined;
}

/** A list of characters or codes, or the atom that double quotes give under that flag. */
export function textOf(term: Term): string | undefined {
  if (typeof term === 'string' && term !== EMPTY_LIST) return term;
  const items = operands(term, LIST_CELL);
  const characters = items.slice(0, -1).map(characterOf);
  return items.at(-1) === EMPTY_LIST && !characters.includes(undefined) ? characters.join('') : undefined;
}

function escaped(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}/]/g, '\\$&');
}

/** The argument of outputs/1 as a regular expression. It is a grammar body; one that calls a rule has none. */
export function outputPattern(body: Term): string | undefined {
  if (body instanceof Var || body === ELLIPSIS) return ANYTHING;
  if (typeof body === 'string') return escaped(textOf(body)!);
  if (isCompound(body, LIST_CELL, 2)) {
    const items = operands(body, LIST_CELL);
    const tail = items.pop();
    const parts = items.map((item) => (item instanceof Var ? '[^]' : characterOf(item) && escaped(characterOf(item)!)));
    if (tail !== EMPTY_LIST) parts.push(tail instanceof Var || tail === ELLIPSIS ? ANYTHING : undefined);
    return parts.includes(undefined) ? undefined : parts.join('');
  }
  if (![',', ';', '|'].some((name) => isCompound(body, name, 2))) return undefined;
  const parts = argumentsOf(body).map(outputPattern);
  return parts.includes(undefined) ? undefined : `(?:${parts.join(isCompound(body, ',', 2) ? '' : '|')})`;
}
