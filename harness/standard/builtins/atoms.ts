// 8.16 Atomic term processing
import { PrologSyntaxError, orSyntaxError, parseNumber } from '../../../terms/reader.js';
import { type Term, Var } from '../../../terms/term.js';
import { formatAtom } from '../../../terms/writer.js';
import {
  type Fault,
  UNBOUND,
  either,
  fault,
  isVar,
  leftOpen,
  listParts,
  since,
  typeFault,
  when,
} from '../arguments/faults.js';
import { anyOf } from '../arguments/generators.js';
import { ATOM, CHARACTER, CODE, COUNT, type Kind, bound, kind, list } from '../arguments/kinds.js';
import { DOMAIN, type Entry, INST, REPR, SYNTAX, TYPE, entries } from '../entry.js';

const NUMBER = kind('1 0 -1 12 1.5', "a '1' [] f(x) 1+1 [1]", (term) =>
  when(typeof term !== 'bigint' && typeof term !== 'number', typeFault('number', term)),
);
const LISTED_CODE: Kind = {
  ...CODE,
  check: (term) =>
    CODE.check(term).map((found) =>
      typeof term === 'bigint' ? found : either(found, fault('representation_error', 'character_code')),
    ),
};
const NUMERALS = ['1', '12', '-1', ' 1', '01', '1.5', '1.0e2', '0x1f', '0b1', '0o7', "0'a", '/**/1'];
const NOT_NUMERALS = ['', ' ', 'a', '-', '1 ', '1a', '1.', '.5', '--1', '1-1', '(1)', '1,1', '-a'];

function isNumeral(text: string): boolean {
  return !(orSyntaxError(() => parseNumber(text)) instanceof PrologSyntaxError);
}

function numeralFaults(items: Term[]): Fault[] {
  const text = items.map((item) => (typeof item === 'bigint' ? String.fromCodePoint(Number(item)) : item)).join('');
  // Digit groups, exponents, radixes and the like may be an extension of the syntax (5.5.1).
  const mayBeExtension = /\d[ _]\d|\d\.?[e'box]|^\s*(?:\+|-\s)/i.test(text);
  return isNumeral(text) ? [] : [mayBeExtension ? leftOpen('further-syntax') : fault('syntax_error', new Var())];
}

/** atom_chars/2 and its like. */
function spelling(heading: string, whole: Kind, item: Kind): Entry[] {
  const items = list(item);
  const spelt =
    (texts: string[]): Kind['valid'] =>
    (random) => {
      const characters = [...texts[random(texts.length)]!];
      return `[${characters.map((one) => (item === CHARACTER ? formatAtom(one) : one.charCodeAt(0))).join(',')}]`;
    };
  const numerals = { valid: anyOf(spelt(NUMERALS), items.valid), faulty: anyOf(spelt(NOT_NUMERALS), items.faulty!) };
  return entries(heading, [whole, { ...(whole === NUMBER ? numerals : items), check: () => [] }], {
    raises: [
      INST,
      TYPE,
      ...(item === CHARACTER ? [] : ([REPR] as const)),
      ...(whole === NUMBER ? ([SYNTAX] as const) : []),
    ],
    conditions(value, spelling) {
      const parts = listParts(spelling);
      const isIncomplete = parts.isPartial || parts.items.some(isVar);
      const faults = items.check(spelling);
      if (whole === NUMBER && !isIncomplete && faults.length === 0) return numeralFaults(parts.items);
      // Until Corrigendum 2 the list was looked at only when the first argument was unbound.
      return isVar(value) ? [...when(isIncomplete, UNBOUND), ...faults] : faults.map((found) => since('cor2', found));
    },
    // How many digits a float is written with is implementation dependent.
    settled: (value) => (typeof value === 'number' ? 'nothing' : 'answers'),
  });
}

export const ATOMS: Entry[] = [
  ...entries('8.16.1 atom_length', [bound(ATOM), COUNT], { raises: [INST, TYPE, DOMAIN] }),
  ...entries('8.16.2 atom_concat', [ATOM, ATOM, ATOM], {
    raises: [INST, TYPE],
    conditions: (first, second, both) => when(isVar(both) && (isVar(first) || isVar(second)), UNBOUND),
  }),
  ...entries('8.16.3 sub_atom', [bound(ATOM), COUNT, COUNT, COUNT, ATOM], { raises: [INST, TYPE, DOMAIN] }),
  ...spelling('8.16.4 atom_chars', ATOM, CHARACTER),
  ...spelling('8.16.5 atom_codes', ATOM, LISTED_CODE),
  ...entries('8.16.6 char_code', [CHARACTER, CODE], {
    raises: [INST, TYPE, REPR],
    conditions: (character, code) => when(isVar(character) && isVar(code), UNBOUND),
  }),
  ...spelling('8.16.7 number_chars', NUMBER, CHARACTER),
  ...spelling('8.16.8 number_codes', NUMBER, LISTED_CODE),
];
