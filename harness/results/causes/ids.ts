import { shortDigest } from '../../input/digest.js';

const SYMBOLS: Readonly<Record<string, string>> = {
  '+': 'plus',
  '*': 'star',
  '/': 'slash',
  '\\': 'backslash',
  '^': 'caret',
  '<': 'lt',
  '>': 'gt',
  '=': 'eq',
  '@': 'at',
  ':': 'colon',
  '-': 'minus',
  '.': 'dot',
  ',': 'comma',
  ';': 'semicolon',
  '!': 'cut',
};

function spelledOut(part: string): string {
  const names = [...part].map((character) => (Object.hasOwn(SYMBOLS, character) ? SYMBOLS[character] : undefined));
  return names.every(Boolean) ? names.join('_') : part;
}

/** Words as a part of an id. */
export function slugOf(words: string): string {
  const plain = words
    .toLowerCase()
    .replace(/\b(?:an?|the|of|its|as) /g, '')
    .replace(/\/[\d,.]+$/, '');
  const pieces = plain.match(/[a-z\d_]+|[-+*/\\^<>=@:.;!]+/g) ?? [];
  return pieces
    .filter((piece, at) => pieces.length === 1 || !/^[-/]$/.test(piece) || at === pieces.length - 1)
    .map(spelledOut)
    .join('_');
}

const MAX_LENGTH = 64;
const DIGEST_LENGTH = 6;

export function digestOf(text: string): string {
  return shortDigest(text, DIGEST_LENGTH);
}

/** A word that is safe in a shell, in YAML and as a file name. What it cannot spell goes into a digest. */
export function idOf(key: readonly string[]): string {
  const whole = key
    .filter((part) => part !== '')
    .map(spelledOut)
    .join('-');
  if (whole.length <= MAX_LENGTH && /^[a-z][a-z\d_.-]*[a-z\d]$/.test(whole)) return whole;
  const spelled = whole.toLowerCase().replace(/[^a-z\d_]+/g, '-');
  const start = /^[a-z]/.test(spelled) ? spelled : `ball-${spelled.replace(/^-/, '')}`;
  return `${start.slice(0, MAX_LENGTH - DIGEST_LENGTH - 1).replace(/-$/, '')}-${digestOf(whole)}`;
}
