import { readFileSync, statSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { parseDocument } from 'yaml';
import { shortDigest } from '../../input/digest.js';
import { InputError } from '../../input/input-error.js';
import { termText } from '../../input/term-text.js';
import { readText } from '../../input/text-file.js';
import { unicodeEscape } from '../../input/unicode-escape.js';
import { withLock, writeText } from '../../input/write-file.js';
import { FILE_LIMITS } from '../../input/yaml-file.js';
import type { Case, Expectation } from '../case.js';
import { type SavedExpectation, saveCase } from '../saved-case.js';
import { readCaseFile } from './case-file.js';

/** A case that is in no file yet. */
export type Draft = Omit<Case, 'file' | 'line' | 'packaged' | 'skip' | 'chain'> & {
  /** The files of `load` as the case file names them, if its folder is not the one that `files` start from. */
  loadPaths?: string[];
};

type Value = string | Value[] | { [key: string]: Value | undefined };

const PLAIN = /^(?!.*(?:: | #))[\w(\\][ -~]*(?<![ :])$/;
const UNPRINTABLE = /(?![\n\t])[\p{Cc}\p{Cs}\u2028\u2029\ufeff\ufffe\uffff]/gu;

export function placed(draft: Draft): Case {
  return { ...draft, file: '', line: 0 };
}

/** Eight hexadecimal digits that stand for these texts in an id. */
export function digestOf(...texts: (string | undefined)[]): string {
  return shortDigest(JSON.stringify(texts), 8);
}

function quoted(text: string): string {
  return JSON.stringify(text).replace(UNPRINTABLE, unicodeEscape);
}

/** The most readable form that keeps the text. Escapes come last, since they would hide Prolog's own. */
function scalarLines(text: string): string[] {
  if (PLAIN.test(text)) return [text];
  if (/^[ !#-[\]-~]*$/.test(text)) return [quoted(text)];
  const header = `|${/^\s/.test(text) ? '2' : ''}${text.endsWith('\n') ? '' : '-'}`;
  const block = [header, ...indented(text.replace(/\n$/, '').split('\n'))];
  const read = parseDocument(`key: ${block.join('\n')}\n\n`, { schema: 'failsafe' });
  return text.search(UNPRINTABLE) < 0 && read.errors.length === 0 && read.get('key') === text ? block : [quoted(text)];
}

function indented(lines: string[], indent: string = '  '): string[] {
  return lines.map((line) => (line === '' ? line : indent + line));
}

function linesOf(value: Value): string[] {
  if (typeof value === 'string') return scalarLines(value);
  if (Array.isArray(value)) {
    return value.flatMap((item) => {
      const [first = '{}', ...rest] = linesOf(item);
      return [`- ${first}`, ...(typeof item === 'string' ? rest : indented(rest))];
    });
  }
  return Object.entries(value).flatMap(([name, item]) => {
    if (item === undefined) return [];
    const key = /^\w[\w./-]*$/.test(name) ? name : quoted(name);
    const lines = linesOf(item);
    if (typeof item === 'string') return [`${key}: ${lines[0]}`, ...lines.slice(1)];
    return lines.length === 0 ? `${key}: ${Array.isArray(item) ? '[]' : '{}'}` : [`${key}:`, ...indented(lines)];
  });
}

function expectationFields(expectation: SavedExpectation): Record<string, Value | undefined> {
  return Object.fromEntries(
    Object.entries(expectation).map(([key, value]) => [key, typeof value === 'object' ? value : String(value)]),
  );
}

function allowedFields(expected: SavedExpectation[]): Record<string, Value | undefined> {
  return expected.length === 1 ? expectationFields(expected[0]!) : { one_of: expected.map(expectationFields) };
}

/** Whether a case file would say the same for both. */
export function sameExpectations(...both: [Expectation[], Expectation[]]): boolean {
  const [a, b] = both.map((expected) => saveCase(placed({ id: '', goal: '', expected, tags: [] }), 0).expected);
  return isDeepStrictEqual(a, b);
}

/** All that a case file says of a case, in the order in which it is written. */
function fieldsOf(draft: Draft): Value {
  const { id, load, program, input, requires, part, goal, iso, since, until, dialect, tags, timeout, note } = draft;
  const { files, expected, for: exceptions } = saveCase(placed(draft), 0);
  return {
    ...{ id, load, program, input, files },
    requires: requires && Object.fromEntries(Object.entries(requires).map(([flag, term]) => [flag, termText(term)])),
    ...{ part, goal },
    ...allowedFields(expected),
    for: exceptions && Object.fromEntries(Object.entries(exceptions).map(([impl, own]) => [impl, allowedFields(own)])),
    ...{
      iso,
      since,
      until,
      dialect,
      source: draft.source,
      tags: tags.length > 0 ? tags : undefined,
      timeout: timeout?.toString(),
      note,
    },
  };
}

function itemText(draft: Draft, indent: string = '  '): string {
  return `${indented(linesOf([fieldsOf({ ...draft, load: draft.loadPaths ?? draft.load })]), indent).join('\n')}\n`;
}

function readsAs(text: string, path: string, drafts: readonly Draft[]): boolean {
  const { cases, problems } = readCaseFile(text, path);
  return problems.length === 0 && isDeepStrictEqual(cases.map(fieldsOf), drafts.map(fieldsOf));
}

function unwritable(path: string): InputError {
  return new InputError([{ file: path, message: 'is left as it was: the new case would not read back unchanged' }]);
}

/** The text of a case file that the loader reads back as these cases. */
export function caseFileText(drafts: readonly Draft[], path: string): string {
  const text = drafts.length === 0 ? 'cases: []\n' : `cases:\n${drafts.map((draft) => itemText(draft)).join('\n')}`;
  if (!readsAs(text, path, drafts)) throw unwritable(path);
  return text;
}

/** The text of a file that cases may be written to, or nothing if there is none yet. */
export function existingText(path: string): string {
  const refuse = (message: string): InputError => new InputError([{ file: path, message }]);
  if (path === '') throw new InputError('the name of the case file is empty');
  if (/\.(pl|pro|quads|tst)$/i.test(path)) throw refuse('a file of this name is not read as YAML; name it *.yaml');
  let stats;
  try {
    stats = statSync(path, { throwIfNoEntry: false });
  } catch {
    return readText(path, FILE_LIMITS.megabytes);
  }
  if (stats?.isDirectory() || /[/\\]$/.test(path)) throw refuse('is a folder; name a file in it');
  return stats?.isFile() ? readText(path, FILE_LIMITS.megabytes) : '';
}

/** Reads a file that a case is to be added to, and refuses one that has mistakes. */
export function readForAppending(path: string): { text: string; cases: Case[] } {
  const text = existingText(path);
  if (['', 'cases:'].includes(text.replace(/#.*/g, '').trim())) return { text, cases: [] };
  const { cases, problems } = readCaseFile(text, path);
  if (problems.length > 0) throw new InputError(problems);
  return { text, cases };
}

/**
 * Adds a case after the file's own text, which stays as it is. Gives the id that it has in the file,
 * and adds nothing if a case there already has its goal and setting.
 */
export function appendCase(path: string, draft: Draft): Promise<{ id: string; added: boolean }> {
  return withLock(path, () => appendUnderLock(path, draft));
}

async function appendUnderLock(path: string, draft: Draft): ReturnType<typeof appendCase> {
  const { text, cases } = readForAppending(path);
  const question = ({ goal, load, program, input, files }: Draft): unknown => [
    goal,
    load,
    program?.trim(),
    input,
    files,
  ];
  const twin = cases.find((one) => isDeepStrictEqual(question(one), question(draft)));
  if (twin) return { id: twin.id, added: false };
  let { id } = draft;
  for (let count = 2; cases.some((one) => one.id === id); count++) id = `${draft.id}-${count}`;
  const added = { ...draft, id };

  const before = text === '' || text.endsWith('\n') ? text : `${text}\n`;
  const item = itemText(added, [...before.matchAll(/^cases:.*\n(?: *(?:#.*)?\n)*( *)-/gm)].at(-1)?.[1]);
  const layouts = [
    ...(cases.length > 0 ? [`${before}\n${item}`] : []),
    before.replace(/^cases: *\[ *\]/m, 'cases:') + item,
    `${before}cases:\n${item}`,
    // A list in brackets cannot be continued, but a file may hold several documents.
    `${before}---\ncases:\n${item}`,
  ];
  const after = layouts.find((layout) => readsAs(layout, path, [...cases, added]));
  if (after === undefined) throw unwritable(path);
  await writeText(path, text === '' ? after : inEncodingOf(path, after));
  return { id, added: true };
}

/** Puts back the byte order mark and the line ends that reading took away. */
function inEncodingOf(path: string, text: string): string {
  const raw = readFileSync(path, 'utf8');
  if (raw.includes('\0')) throw new InputError([{ file: path, message: 'save it as UTF-8 before a case is added' }]);
  return (raw.startsWith('\ufeff') ? '\ufeff' : '') + (raw.includes('\r\n') ? text.replaceAll('\n', '\r\n') : text);
}
