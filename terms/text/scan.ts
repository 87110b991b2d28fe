/** A lenient scan, since a goal may be in a dialect's syntax or unreadable on purpose. */
const quoted = (mark: string): string =>
  String.raw`${mark}(?:[^${mark}\\]|${mark}${mark}|\\(?:x[\da-fA-F]+|[0-7]+)\\|\\[^])*${mark}`;
const TOKEN = new RegExp(
  [
    String.raw`%.*|/\*[^]*?\*/`,
    String.raw`0'(?:''|\\(?:x[\da-fA-F]+|[0-7]+)\\|\\.|.)`,
    quoted("'"),
    quoted('"'),
    quoted('`'),
    String.raw`[-+*/\\^<>=~:.?@#&$]+|[\p{L}\p{N}_]+|\S`,
  ].join('|'),
  'gu',
);

export interface Lexeme {
  text: string;
  end: number;
}

export function scan(text: string): Lexeme[] {
  return Array.from(text.matchAll(TOKEN), (match) => ({ text: match[0], end: match.index + match[0].length }));
}

function isComment({ text }: Lexeme): boolean {
  return text.startsWith('%') || (text.startsWith('/*') && text.endsWith('*/'));
}

/** The tokens that are no comments. */
export function scanCode(text: string): Lexeme[] {
  return scan(text).filter((token) => !isComment(token));
}

export function isVariableName(token: string): boolean {
  return /^(?:\p{Lu}|_(?!$))/u.test(token);
}

/** Whatever a system could take for a name, inside quotes and comments too. */
export function wordsIn(text: string): string[] {
  return text.match(/(?<![\w\\'])[a-z]\w*|(?<=['\\])[a-z]\w+/g) ?? [];
}

/** Whether one of these names is among the words of a text. */
export function mentions(text: string, ...names: string[]): boolean {
  return names.some((name) => text.includes(name)) && wordsIn(text).some((word) => names.includes(word));
}

/** Whether a text holds a character from 127 up, as it is or as an escape. */
export function isBeyondAscii(text: string): boolean {
  return /[^\0-~]|\\(?:x0*(?:[89a-f][\da-f]|[1-9a-f][\da-f]{2,})|0*(?:[2-7][0-7]{2}|[1-7][0-7]{3,}))\\/i.test(text);
}

/** Systems disagree on where some escapes, a 0' or a comment end, and might see a call where we see text. */
export function hasDisputedTokens(text: string): boolean {
  return /\\['"\dx\n]|0'['"\\%/]|`|\/\*/.test(text);
}

/** Whether it might call into a module, or one of a system's internal predicates, which no word shows. */
export function reachesBeyondWords(text: string): boolean {
  return /:(?!-)|\$[a-z]/.test(text);
}

/** A goal with its full stop, placed where neither a comment nor a symbol swallows it. */
export function goalToPaste(goal: string): string {
  if (goal === '') return '';
  if (/%[^\n]*$/.test(goal)) return `${goal}\n.`;
  return /[-+*/\\^<>=~:.?@#&$]$/.test(goal) ? `${goal} .` : `${goal}.`;
}

/** A goal without the full stop, comments and blanks at its end. */
export function bareGoal(text: string): string {
  if (!/[%.]|\*\/|\s$/.test(text)) return text.trimStart();
  const tokens = scanCode(text);
  if (tokens.at(-1)?.text === '.') tokens.pop();
  return text.slice(0, tokens.at(-1)?.end ?? 0).trimStart();
}

export function hasDoubleQuotes(text: string): boolean {
  return text.includes('"') && scan(text).some((token) => token.text.startsWith('"'));
}
