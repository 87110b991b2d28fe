import { CONTROL_ESCAPES, classOf, isAlphanumeric, isGraphic } from './characters.js';

const SOLO_ATOMS = new Set(['[]', '{}', '!', ';']);
const ESCAPES = new Map([
  ["'", "''"],
  ['\\', '\\\\'],
  ...[...CONTROL_ESCAPES].map(([letter, char]): [string, string] => [char, `\\${letter}`]),
]);

function needsQuotes(name: string): boolean {
  if (/^[a-z]\w*$/.test(name) || SOLO_ATOMS.has(name)) return false;
  const chars = [...name];
  if (classOf(chars[0] ?? '') === 'small') return !chars.every(isAlphanumeric);
  return name === '' || name === '.' || name.startsWith('/*') || !chars.every(isGraphic);
}

/** Quoted if needed. A quote is doubled, and a control character with no letter of its own is an octal escape. */
export function formatAtom(name: string): string {
  if (!needsQuotes(name)) return name;
  const escaped = name.replace(
    /['\\\p{Cc}\u2028\u2029]/gu,
    (char) => ESCAPES.get(char) ?? `\\${char.charCodeAt(0).toString(8)}\\`,
  );
  return `'${escaped}'`;
}

/** A float has the fewest digits that read back as it, and an exponent below 0.0001 and from 1.0e15 up. */
export function formatNumber(value: bigint | number): string {
  if (typeof value === 'bigint') return value.toString();
  if (value === 0) return Object.is(value, -0) ? '-0.0' : '0.0';
  const size = Math.abs(value);
  const [digits, exponent] = (size < 1e-4 || size >= 1e15 ? value.toExponential() : value.toString()).split('e');
  const mantissa = digits!.includes('.') ? digits! : `${digits}.0`;
  return exponent === undefined ? mantissa : `${mantissa}e${Number(exponent)}`;
}
