import { PATTERN_OPERATORS } from '../../terms/operators.js';
import { parseOrNothing } from '../../terms/reader.js';
import { Compound, LIST_CELL, type Term, Var, isCompound } from '../../terms/term.js';
import { formatAtom, formatNumber } from '../../terms/writer.js';
/** ALS Prolog breaks a long term into lines. */
const MOST_LINES = 200;
const MOST_COMMAS = 100;

/** Quoted text, or what systems write for a stream, an infinity, NaN or a rational. */
const UNUSUAL =
  /'(?:[^'\\]|\\x?[\da-f]+\\|\\[^]|'')*'|"(?:[^"\\]|\\x?[\da-f]+\\|\\[^]|"")*"|<\w+>\(\w+\)|-?\b\d+(?:\.\d*)?(?:inf|nan|r\d+)\b/gi;

const SPELLED_FLOAT = /'\$binary'\(([-\d\s,]+)\)/g;

export interface Reading {
  /** Double quotes hold a string object, not a list of characters. */
  strings: boolean;
  /** `'.'/2` is no list cell. */
  dots: boolean;
  /** An error's context is wanted. Contexts are often written in ways that nothing reads back. */
  context: boolean;
}

/** The term that `text` starts with, which a system wrote and followed by a new line, and the text after that. */
export function readPrinted(text: string, reading: Reading): { term: Term; rest: string } | undefined {
  const lineEnds = [...text.matchAll(/\n/g)].slice(0, MOST_LINES).map(({ index }) => index);
  for (const end of lineEnds) {
    const term = read(text.slice(0, end), reading);
    if (term !== undefined) return { term, rest: text.slice(end + 1) };
  }
  if (reading.context || !/^throws\(\s*error\(/.test(text)) return undefined;
  for (const { index } of [...text.matchAll(/,/g)].slice(0, MOST_COMMAS)) {
    const term = read(`${text.slice(0, index)},_))`, reading);
    if (term instanceof Compound && isCompound(term.args[0], 'error', 2)) return { term, rest: '' };
  }
  return undefined;
}

function read(text: string, { strings, dots }: Reading): Term | undefined {
  const usual = text.replace(SPELLED_FLOAT, asFloat).replace(UNUSUAL, (token: string, at: number, whole: string) => {
    const isFunctor = whole[at + token.length] === '(';
    if (token[0] === '"') return strings ? `'$string'(${asAtom(token)})` : token;
    if (isFunctor && token === "'[|]'") return formatAtom(LIST_CELL);
    if (isFunctor && dots && token === "'.'") return "'$dot'";
    if (token[0] === "'") return token.replace(/\p{Cc}/gu, (char) => `\\x${char.charCodeAt(0).toString(16)}\\`);
    return `'$blob'(${formatAtom(token)})`;
  });
  const term = parseOrNothing(`${usual} .`, { operators: PATTERN_OPERATORS, doubleQuotes: 'chars' });
  return term instanceof Var ? undefined : term;
}

function asFloat(spelled: string, parts: string): string {
  const [sign = 0, high = 0, low = 0, exponent = 0] = parts.replace(/\s/g, '').split(',').map(Number);
  const float = sign * (1 + high / 2 ** 26 + low / 2 ** 52) * 2 ** exponent;
  return Number.isFinite(float) ? formatNumber(float) : spelled;
}

function asAtom(doubleQuoted: string): string {
  return `'${doubleQuoted.slice(1, -1).replace(/\\[^]|'/g, (part) => (part === "'" ? "''" : part))}'`;
}
