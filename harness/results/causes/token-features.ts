// The kinds of token and number in a case's texts.
import { OperatorTable } from '../../../terms/operators.js';
import { type Token, Tokenizer } from '../../../terms/tokenizer.js';
import type { SavedCase } from '../../cases/saved-case.js';

type TokenFeature = `${'value' | 'operator' | 'token'} ${string}`;

const OPERATORS = OperatorTable.standard();
/** They stand in nearly every case. */
const PLAIN_OPERATORS = new Set([':-', '=', 'is']);
/** Largest first, each with the bits that an integer of that size can have beside its sign. */
const INTEGER_BITS = new Map<TokenFeature, bigint>([
  ['value integers beyond 64 bits', 63n],
  ['value integers beyond 53 bits', 53n],
  ['value integers beyond 32 bits', 31n],
]);
export const INTEGER_SIZES = [...INTEGER_BITS.keys()];
const HUGE_ESCAPE = 'value an escape sequence whose code is beyond 32 bits';
const SMALLEST_NORMAL = 2 ** -1022;
const RADIXES: Readonly<Record<string, string>> = { x: 'hexadecimal', o: 'octal', b: 'binary' };
const NAMES: Readonly<Record<string, TokenFeature>> = {
  '': "value the empty atom ''",
  '[]': "value the quoted atom '[]'",
  '{}': "value the quoted atom '{}'",
  '|': "value the atom '|'",
  ',': "value the atom ','",
  $VAR: "value '$VAR' terms",
};

function numberFeatures(value: bigint | number, written: string): TokenFeature[] {
  if (typeof value === 'number') {
    return [
      'value floats',
      ...(/e/i.test(written) ? (['token floats with an exponent'] as const) : []),
      ...(value !== 0 && value < SMALLEST_NORMAL ? (['value subnormal floats'] as const) : []),
    ];
  }
  if (written.startsWith("0'")) return ["token character codes such as 0'a", ...escapeFeatures(written)];
  return [
    ...INTEGER_SIZES.filter((size) => value >> INTEGER_BITS.get(size)! > 0n),
    ...(Object.hasOwn(RADIXES, written[1] ?? '') ? ([`token ${RADIXES[written[1]!]} integers`] as const) : []),
  ];
}

function escapeFeatures(written: string): TokenFeature[] {
  return (written.match(/\\(?:x[\da-f]+\\?|\d+\\?|[^])/gi) ?? []).flatMap((escape): TokenFeature | TokenFeature[] => {
    if (escape[1] === '\n') return 'token a quoted text that is continued on the next line';
    if (!/^\\[x\d]/.test(escape)) return 'token escape sequences';
    const code = escape[1] === 'x' ? parseInt(escape.slice(2), 16) : parseInt(escape.slice(1), 8);
    return code >= 2 ** 32 ? ['token numeric escape sequences', HUGE_ESCAPE] : 'token numeric escape sequences';
  });
}

function featuresOfToken(
  { kind, text, value }: Token,
  written: string,
  next: string,
  isAlone: boolean,
): TokenFeature[] {
  if (kind === 'number') return numberFeatures(value, written);
  if (kind === '{') return ['token curly terms'];
  if (kind === 'variable' || !/^(?:name|invalid|.*_quoted)$/.test(kind)) return [];
  const features: TokenFeature[] = /^['"`]|^0'/.test(written) ? escapeFeatures(written) : [];
  if (/[^\0-\x7f]/.test(kind === 'invalid' ? written : text)) features.push('value characters beyond ASCII');
  if (text.includes('\0')) features.push('value the character of code 0');
  if (kind === 'double_quoted') features.push('token double-quoted text');
  if (kind === 'back_quoted') features.push('token back-quoted text');
  if (kind !== 'name') return features;
  if (Object.hasOwn(NAMES, text)) features.push(NAMES[text]!);
  if (text === '.' && next === '(') features.push("value list cells written as '.'(H, T)");
  if (written === text && next !== '(' && !isAlone && OPERATORS.isOperator(text) && !PLAIN_OPERATORS.has(text))
    features.push(`operator the operator ${text}`);
  return features;
}

function featuresOfText(source: string): TokenFeature[] {
  const tokens: Token[] = [];
  const tokenizer = new Tokenizer(source);
  for (let token = tokenizer.next(); token.kind !== 'end_of_text'; token = tokenizer.next()) tokens.push(token);
  return tokens.flatMap((token, at) => {
    // As a whole element of a list, an operator is a plain atom.
    const isAlone = ['[', ','].includes(tokens[at - 1]?.kind ?? '') && [',', ']'].includes(tokens[at + 1]?.kind ?? '');
    // A character code that is no character leaves a lone quote, and its escape in pieces.
    const isBroken = token.kind === 'invalid' && source.startsWith("0'\\", token.start - 1);
    const written = source.slice(token.start, isBroken ? source.indexOf('\\', token.start + 2) + 1 : token.end);
    return featuresOfToken(token, written, source[token.end] ?? '', isAlone);
  });
}

export function tokenFeatures({ goal, program, input, files = {}, expected }: SavedCase): TokenFeature[] {
  const results = expected.flatMap(({ answers = [] }) => answers.flatMap((answer) => Object.values(answer)));
  return [
    ...[goal, program ?? '', input ?? '', ...Object.values(files)].flatMap(featuresOfText),
    // How an expected answer is written is not the system's concern, but its size is.
    ...results
      .filter((text) => /\d{10}/.test(text))
      .flatMap(featuresOfText)
      .filter((feature) => feature.startsWith('value integers')),
  ];
}
