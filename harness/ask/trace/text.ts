// What the standard leaves open in the text of a question, before anything runs.
import { hasDoubleQuotes, isBeyondAscii, mentions, scanCode } from '../../../terms/text/scan.js';
import { type OpenPoint, exceeds, open } from '../../standard/open/points.js';
import { type Question, sourceOf } from '../question.js';

const QUOTINGS = ['codes', 'chars', 'atom'];

function integerOf(token: string): bigint | undefined {
  return /^(?:\d+|0x[\da-fA-F]+|0o[0-7]+|0b[01]+)$/.test(token) ? BigInt(token) : undefined;
}

export function openPointsOfText(question: Question): OpenPoint[] {
  const tokens = scanCode(sourceOf(question));
  const texts = tokens.map(({ text }) => text);
  const integers = texts.flatMap((text, at) => (texts[at - 1] === '.' ? [] : (integerOf(text) ?? [])));
  const greatest = integers.reduce((a, b) => (a > b ? a : b), 0n);
  const beyondAscii = texts.filter(isBeyondAscii);
  const loaded = sourceOf({ ...question, goal: '', input: '' });
  return [
    ...open(
      hasDoubleQuotes(sourceOf(question)),
      'double-quotes',
      'all',
      ({ flags }) => !QUOTINGS.includes(flags.double_quotes as string),
    ),
    ...open(mentions(loaded, 'double_quotes') && hasDoubleQuotes(question.goal), 'flag-scope'),
    ...open(true, 'integer-range', 'all', (system) => exceeds(greatest, system)),
    ...open(
      texts.some((text) => /^(?:0'|['"]).*\\(?:x0+|0+)\\/.test(text)),
      'null-code',
    ),
    ...open(beyondAscii.length > 0, 'character-set', 'all', ({ flags }) => flags.characters !== 'unicode'),
    ...open(
      beyondAscii.some((text) => !/^(?:0'|['"])/.test(text)),
      'unquoted-characters',
    ),
  ];
}
