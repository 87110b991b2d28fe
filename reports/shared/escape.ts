import { unicodeEscape } from '../../harness/input/unicode-escape.js';

/** Controls, line separators, lone surrogates, non-characters, and the marks that reorder text on a screen. */
const INVISIBLE = /[\p{Cc}\p{Cs}\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069\ufeff\ufffe\uffff]/gu;
const NAMED: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** One line that is safe on a terminal: control characters, and so terminal escapes, become visible. */
export function plain(text: string): string {
  return text.replace(INVISIBLE, (character) => {
    const code = character.charCodeAt(0);
    return NAMED[character] ?? (code < 0x100 ? `\\x${code.toString(16).padStart(2, '0')}` : unicodeEscape(character));
  });
}

/** As `plain`, but line ends and tabs stay: for Prolog text that someone will paste. */
export function plainBlock(text: string): string {
  return text.replace(/[^\n\t]+/g, plain);
}

/** Joins lines for a terminal or a log. A GitHub runner would obey a line that begins with `::` or holds `##[`. */
export function logText(lines: readonly string[]): string {
  return `${lines.join('\n')}\n`.replace(/^([^\S\n]*):(?=:)/gm, '$1\\x3a').replaceAll('##[', '##\\x5b');
}

/** JSON on one line with nothing invisible in it. It is also a YAML flow value. */
export function json(value: unknown): string {
  return JSON.stringify(value).replace(INVISIBLE, unicodeEscape).replaceAll('##[', '##\\u005b');
}

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Text for XML or HTML, between tags or in a double-quoted attribute. */
export function markup(text: string): string {
  return plainBlock(text).replace(/[&<>"]/g, (character) => ENTITIES[character]!);
}

/** Inline Markdown, also for a table cell. */
export function markdown(text: string): string {
  return plain(text)
    .replace(/[\\`*[\]|#~$]|(?<![a-z\d])_|_(?![a-z\d])|:(?=\/\/|[\w+-]+:)|(?<=www)\.|@/gi, '\\$&')
    .replace(/[&<>]/g, (character) => ENTITIES[character]!);
}

/** A fenced Markdown block that no line of it can close. */
export function markdownBlock(lines: readonly string[]): string[] {
  const longest = (lines.join('\n').match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return [`${fence}text`, ...lines, fence];
}

/** One word for a shell. Control characters need `$'...'`, which bash, zsh and POSIX.1-2024 have. */
export function shellWord(text: string): string {
  if (/^[\w@%+:,./-][\w@%+=:,./-]*$/.test(text)) return text;
  if (plain(text) === text) return `'${text.replaceAll("'", "'\\''")}'`;
  const bytes = (character: string): string =>
    [...new TextEncoder().encode(character)].map((byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('');
  return `$'${text.replace(/[\\']/g, '\\$&').replace(INVISIBLE, bytes)}'`;
}
