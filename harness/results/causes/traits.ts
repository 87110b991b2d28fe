// What a case is made of, where a system tends to get that wrong in one place for many built-ins.
import type { SavedCase } from '../../cases/saved-case.js';
import type { Subject } from './subject.js';

export interface Trait {
  key: string;
  words: string;
  /** It is one decision of a system, so its failures belong together in whatever family they are. */
  pervasive?: boolean;
}

const NON_ASCII = /[^\0-\x7f]|\\x0*(?:[89a-f][\da-f]|[1-9a-f][\da-f]{2,})\\/i;
const LONG_INTEGER = /(?<![\w.])\d{10,}(?!\.?\d)/g;
/** Where `[]` is there as an atom, and not as a list. */
const ATOM_FAMILIES = ['atoms', 'types'];

export function traitOf({ goal, program, input, files, expected }: SavedCase, { family }: Subject): Trait | undefined {
  const text = JSON.stringify([goal, program, input, files, expected]);
  if (NON_ASCII.test(text)) return { key: 'non_ascii', words: 'text beyond ASCII' };
  const integers = (text.match(LONG_INTEGER) ?? []).map(Number);
  if (!integers.every(Number.isSafeInteger)) return { key: 'beyond_53_bits', words: 'integers beyond 2^53' };
  if (integers.some((each) => each >= 2 ** 31)) return { key: 'beyond_31_bits', words: 'integers beyond 2^31' };
  if (text.includes("'[]'") || (ATOM_FAMILIES.includes(family) && text.includes('[]'))) {
    return { key: 'empty_list', words: '[] as an atom', pervasive: true };
  }
  if (text.includes("'.'(") || (/=\.\.|functor\(/.test(text) && text.includes("'.'"))) {
    return { key: 'list_cell', words: "lists as '.'/2", pervasive: true };
  }
  return undefined;
}

/** The goal catches an error, and goes on to look at what that left behind. */
export function looksAfterError({ goal }: SavedCase): boolean {
  return /\berror\([^A-Z]*\), *true\),/.test(goal);
}
