import { parse } from 'node:path';
import type { Node } from 'yaml';
import { Part, PARTS } from '../../../adapters/adapter.js';
import { bareGoal } from '../../../terms/text/scan.js';
import { shortDigest } from '../../input/digest.js';
import type { Problem } from '../../input/input-error.js';
import { Fields, YamlFile } from '../../input/yaml-file.js';
import { EDITIONS } from '../../standard/editions.js';
import { type Case, DIALECTS, MAX_TIMEOUT_SECONDS } from '../case.js';
import { EXPECTATION_KEYS, QUALIFIERS, readExceptions, readExpectations } from './expectations.js';
import { prologAdvice, prologTerm, prologText } from './prolog-scalar.js';
import { SET_UP_KEYS, SetUps, Layer, SET_UP_KEYS_OF_FOR } from './set-up.js';

export const CASE_KEYS = [
  ...(['id', 'goal', ...EXPECTATION_KEYS, 'more', 'output', 'for'] as const),
  ...([...SET_UP_KEYS, 'input', 'files', 'requires', 'part'] as const),
  ...(['iso', 'since', 'until', 'dialect', 'source', 'tags', 'note', 'timeout'] as const),
];

export interface CaseFile {
  /** With problems, these are good only for finding repeated ids. */
  cases: (Case & { derivedId?: boolean })[];
  problems: Problem[];
}

/** `load` finds its files from `path`. */
export function readCaseFile(text: string, name: string, path: string = name): CaseFile {
  const file = new YamlFile(text, name, prologAdvice);
  const setUps = new SetUps(file, path);
  // What YAML made of a line that it could not parse is no ground for more complaints.
  const brokenLines = file.problems.map(({ line }) => line!);
  const cases = file.roots.flatMap((root) => {
    const top = file.attempt(() => readTop(file, root, setUps));
    if (top === undefined) return [];
    const { items } = top;
    setUps.read([top.layer]);
    return items.flatMap((item, at) => {
      const [from, next] = [file.lineOf(item), items[at + 1]];
      const isBroken = brokenLines.some((line) => line >= from && (next === undefined || line < file.lineOf(next)));
      return (isBroken ? undefined : file.attempt(() => readCase(file, item, top, setUps))) ?? [];
    });
  });
  if (file.roots.length === 0 && file.problems.length === 0) {
    file.problems.push({ file: name, line: 1, message: 'the file is empty; it needs a list under "cases:"' });
  }
  return { cases, problems: file.problems.sort((a, b) => a.line! - b.line!) };
}

/** What holds for every case of a file. */
interface Top {
  items: Node[];
  layer: Layer;
  part?: Part;
  strings?: 'text';
}

function exceptionsIn(file: YamlFile, fields: Fields, keys: readonly string[]): Map<string, Fields> {
  const entries = file.field(fields, 'for', (node) => [...file.map(node, 'for')]) ?? [];
  const read = (id: string, value: Node): Fields => {
    if ([...EXPECTATION_KEYS, ...SET_UP_KEYS_OF_FOR].includes(id))
      file.refuse(value, `for: put an implementation above ${id}, such as "swi:"`);
    return file.map(value, `for: ${id}`, keys);
  };
  return new Map(entries.flatMap(([id, value]) => file.attempt(() => [[id, read(id, value)] as const]) ?? []));
}

function readTop(file: YamlFile, root: Node, setUps: SetUps): Top | undefined {
  if (file.isList(root)) file.refuse(root, 'put the list of cases under a first line "cases:"');
  const known = file.problems.length;
  const fields = file.map(root, 'a case file', ['cases', ...SET_UP_KEYS, 'part', 'strings', 'for']);
  const cases = fields.get('cases');
  if (cases === undefined)
    return file.problems.length > known ? undefined : file.refuse(root, 'a case file needs a list under "cases:"');
  return {
    items: file.list(cases, 'cases'),
    layer: setUps.layerOf(fields, exceptionsIn(file, fields, SET_UP_KEYS_OF_FOR)),
    part: partIn(file, fields),
    strings: file.field(fields, 'strings', (value, key) => file.choice(value, key, ['text'] as const)),
  };
}

function partIn(file: YamlFile, fields: Fields): Part | undefined {
  return file.field(fields, 'part', (value, key) => file.choice(value, key, PARTS));
}

function readCase(file: YamlFile, node: Node, top: Top, setUps: SetUps): CaseFile['cases'][number] {
  const fields = file.map(node, 'a case', CASE_KEYS);
  const text = (key: string): string | undefined => file.field(fields, key, (value) => file.text(value, key));
  const filled = (value: Node, key: string, read: string): string => read || file.refuse(value, `${key} is empty`);
  if (!fields.has('goal') && !fields.has('load_error')) file.report(node, 'the case has no goal');
  const goal = file.field(fields, 'goal', (value, key) => filled(value, key, bareGoal(prologText(file, value, key))));
  const [input, files] = [text('input'), file.field(fields, 'files', (value) => readFiles(file, value))];
  const id = file.field(fields, 'id', (value, key) => filled(value, key, file.text(value, key)));
  const reading = { goal, strings: top.strings };
  const expected = file.attempt(() => readExpectations(file, node, fields, reading)) ?? [];
  const particular = exceptionsIn(file, fields, [...EXPECTATION_KEYS, ...QUALIFIERS, ...SET_UP_KEYS_OF_FOR]);
  const exceptions = readExceptions(file, fields.get('for')!, particular, expected, reading);
  const known = file.problems.length;
  const setUp = setUps.read([top.layer, setUps.layerOf(fields, particular)], files);
  const clash = Object.keys(files ?? {}).find((name) => setUp.loadedFiles?.includes(name));
  if (clash !== undefined) file.report(fields.get('files')!, `files: "${clash}" is also a file that load brings`);
  const loadsNothing =
    !fields.has('program') && !(setUp.program ?? setUp.load ?? setUp.setUpFor) && file.problems.length === known;
  if (loadsNothing && fields.has('load_error')) file.report(node, 'load_error needs a program or load');
  const part = partIn(file, fields) ?? top.part;
  return {
    id: id ?? deriveId(file.name, goal, { program: setUp.program, input, files, load: setUp.load }),
    ...(id === undefined && { derivedId: true }),
    file: file.name,
    line: file.lineOf(node),
    goal: goal ?? 'true',
    expected,
    ...(exceptions && { for: exceptions }),
    ...setUp,
    input,
    ...(part && { part }),
    ...(top.strings && { strings: top.strings }),
    requires: file.field(fields, 'requires', (value, key) =>
      Object.fromEntries([...file.map(value, key)].map(([flag, term]) => [flag, prologTerm(file, term, flag)])),
    ),
    iso: text('iso'),
    since: file.field(fields, 'since', (value, key) => file.choice(value, key, EDITIONS)),
    until: file.field(fields, 'until', (value, key) => file.choice(value, key, EDITIONS)),
    dialect: file.field(fields, 'dialect', (value, key) => file.choice(value, key, DIALECTS)),
    tags:
      file.field(fields, 'tags', (value, key) =>
        (file.isList(value) ? file.list(value, key) : [value]).map((tag) => file.text(tag, key)),
      ) ?? [],
    source: text('source'),
    note: text('note'),
    timeout: file.field(fields, 'timeout', (value, key) => {
      const seconds = Number(file.text(value, key));
      if (seconds > 0 && seconds <= MAX_TIMEOUT_SECONDS) return seconds;
      return file.refuse(value, `timeout must be a number of seconds, above 0 and at most ${MAX_TIMEOUT_SECONDS}`);
    }),
  };
}

/** The folder is left out, so that the id is the same from wherever the file is run. */
function deriveId(fileName: string, goal: string | undefined, setUp: object): string {
  return `${parse(fileName).name}/${shortDigest(JSON.stringify([goal, setUp]), 8)}`;
}

function readFiles(file: YamlFile, node: Node): Record<string, string> {
  const entries = [...file.map(node, 'files')];
  const names = new Set(entries.map(([name]) => name));
  for (const [name, value] of entries) {
    const parts = name.split('/');
    const isPlain = (part: string): boolean => !/^\.{0,2}$|[\0\\]/.test(part) && Buffer.byteLength(part) <= 255;
    if (!parts.every(isPlain) || name.length > 1000) {
      file.report(value, `files: "${name}" must be a plain path inside the case's folder`);
    } else if (parts.some((_, at) => names.has(parts.slice(0, at).join('/')))) {
      file.report(value, `files: "${name}" lies under a name that is itself a file`);
    }
  }
  return Object.fromEntries(entries.map(([name, value]) => [name, file.text(value, name)]));
}
