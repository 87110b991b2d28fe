// A case as a title can quote it.
import { nameOf } from '../../../terms/term.js';
import { outlineOf } from '../../../terms/text/outline.js';
import { scanCode } from '../../../terms/text/scan.js';
import type { SavedCase } from '../../cases/saved-case.js';
import { abridged } from '../../input/prose.js';

const MAX_GOAL = 100;
const MAX_WHOLE = 140;
const READS = /^(?:get_|peek_|read|at_end_of_stream)/;

/** On one line, and without the names of files, which mean nothing to a reader. */
function lineOf(source: string): string {
  const tokens = scanCode(source);
  const words = tokens.map(({ text, end }, at) => {
    const gap = at > 0 && end - text.length > tokens[at - 1]!.end ? ' ' : '';
    const isFile = /^'[\w/]+\.(?:txt|pl|bin)'$/.test(text);
    return gap + (isFile ? '…' : text.replace(/\n/g, ' '));
  });
  return words.join('');
}

/** The layout of a text that is read can be what the case is about, so it stays. */
function reading(text: string): string {
  const shown = text.trimEnd().replace(/\n/g, '\\n');
  return `reading ${text === '' ? 'an empty file' : shown === '' ? 'only white space' : shown}`;
}

/** Nothing when it would not be understood alone. Users know their own programs, so their goals always do. */
export function excerptOf({ goal, program, input, files = {}, packaged }: SavedCase): string | undefined {
  const line = lineOf(goal);
  if (line === '') return undefined;
  if (!packaged) return abridged(line, MAX_GOAL);
  const texts = [...(input === undefined ? [] : [input]), ...Object.values(files)];
  if (texts.length > (program === undefined ? 1 : 0)) return undefined;
  const isRead = texts.length > 0 && outlineOf({ goal }).uses.some(({ term }) => READS.test(nameOf(term)));
  const setting = program !== undefined ? `after loading ${lineOf(program)}` : isRead ? reading(texts[0]!) : undefined;
  const whole = setting === undefined ? line : `${line}, ${setting}`;
  return whole.length > MAX_WHOLE || /\p{C}/u.test(whole) ? undefined : whole;
}
