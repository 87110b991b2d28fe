import { existsSync } from 'node:fs';
import { Document, isAlias, isMap, isNode, isScalar, isSeq, type Node, type YAMLMap } from 'yaml';
import { InputError } from '../../input/input-error.js';
import { readText } from '../../input/text-file.js';
import { writeText } from '../../input/write-file.js';
import { YamlFile } from '../../input/yaml-file.js';
import { otherEndings } from './entry.js';
import { byKey, membersOf, textAt, type Baseline, type Member } from './members.js';
import { idsIn, RAN_KEYS } from './ran.js';

const FORMAT_VERSION = '1';
const MAX_MEGABYTES = 64;
export const ROOT_KEYS = ['version', 'corpus', 'reviewed', 'accepted', 'implementations', 'ran'];
const ACCEPTED_KEYS = ['impl', 'cause', 'case', 'reason', 'took'];
const ENDING_KEYS = ['verdict', 'outcome', 'output'];
export const ENTRY_KEYS = [...ENDING_KEYS, 'digest', 'varies', 'or', 'reason'];
const FAILING_VERDICTS = ['fail', 'crash', 'timeout'];
const HEADER = ` Known failures, written by catchball run --baseline FILE --update-baseline.
 Reasons and comments are yours: updates keep them.`;

export function readBaseline(path: string, { mayBeMissing = false }: { mayBeMissing?: boolean } = {}): Baseline {
  if (!existsSync(path)) {
    if (mayBeMissing) return emptyBaseline();
    throw new InputError([{ file: path, message: 'there is no such baseline; --update-baseline writes one' }]);
  }
  const file = new YamlFile(readText(path, MAX_MEGABYTES), path);
  const [document, second] = file.documents as [Document, Document?];
  if (file.problems.length > 0) throw new InputError(file.problems.slice(0, 1));
  if (second) file.report(second.contents as Node, 'a baseline is one YAML document, and this begins another');
  else if (file.roots.length === 0) return emptyBaseline(document.commentBefore ?? document.comment ?? HEADER);
  else check(document.contents, (node, message) => file.report(isNode(node) ? node : file.roots[0]!, message));
  if (file.problems.length > 0) throw new InputError(file.problems);
  return { document };
}

function emptyBaseline(comment: string = HEADER): Baseline {
  const document = new Document({ version: FORMAT_VERSION, implementations: {} }, { schema: 'failsafe' });
  document.commentBefore = comment;
  return { document };
}

function isBlank(node: unknown): boolean {
  return node === null || (isScalar(node) && !node.value);
}

function isIdList(node: unknown): boolean {
  try {
    return node === null || (isScalar(node) && Array.isArray(idsIn(String(node.value))));
  } catch {
    return false;
  }
}

function check(root: unknown, complain: (node: unknown, message: string) => void): void {
  const checkedMembers = (node: unknown, what: string, allowed?: string[]): Member[] => {
    if (!isMap(node) && !isBlank(node)) complain(node, `${what} must be a map`);
    const seen = new Set<string>();
    return membersOf(node).filter(({ key }) => {
      if (!isScalar(key)) complain(key, `a key of ${what} must be text`);
      else if (seen.has(key.value)) complain(key, `${key.value} is repeated in ${what}`);
      else if (allowed?.includes(key.value) === false) {
        complain(key, `unknown key ${key.value}; the keys of ${what} are ${allowed.join(', ')}`);
      } else return seen.add(key.value);
      return false;
    });
  };
  const version = textAt(root, 'version');
  if (version === undefined) return complain(root, 'this is not a baseline: it has no `version: 1`');
  if (version !== FORMAT_VERSION) {
    return complain(root, `this baseline has format version ${version}; this catchball reads version 1`);
  }
  checkedMembers(root, 'a baseline', ROOT_KEYS);
  const section = (key: string): Member[] => checkedMembers((root as YAMLMap).get(key, true) ?? null, key);
  const reviewed = section('reviewed').flatMap(({ key, value }) => checkedMembers(value, `reviewed: ${key.value}`));
  const ran = section('ran').flatMap(({ key, value }) => checkedMembers(value, `ran: ${key.value}`, RAN_KEYS));
  for (const { key, value } of ran.filter(({ key }) => key.value !== 'corpus')) {
    if (!isIdList(value))
      complain(key, `${key.value} must be text with an id on each line; --update-baseline writes it`);
  }
  for (const { key, value } of [
    ...section('corpus'),
    ...reviewed,
    ...ran.filter(({ key }) => key.value === 'corpus'),
  ]) {
    if (!isScalar(value) || !/^[1-9]\d{0,8}$/.test(String(value.value))) {
      complain(key, `${key.value} needs a release of the corpus, such as 1; --update-baseline writes it`);
    }
  }
  const accepted: unknown = (root as YAMLMap).get('accepted', true) ?? null;
  if (!isSeq(accepted) && !isBlank(accepted)) complain(accepted, 'accepted must be a list of {impl, cause, reason}');
  for (const entry of isSeq(accepted) ? accepted.items : []) {
    const fields = checkedMembers(entry, 'an accepted entry', ACCEPTED_KEYS);
    const unread = fields.filter(({ key, value }) => key.value !== 'took' && value !== null && !isScalar(value));
    for (const { key } of unread) complain(key, `${key.value} must be text; put it in quotes`);
    if (unread.length > 0 || !(isMap(entry) || isBlank(entry))) continue;
    const has = (key: string): boolean => Boolean(textAt(entry, key)?.trim());
    const ways = fields.filter(({ key }) => key.value === 'cause' || key.value === 'case');
    if (!has('impl')) complain(entry, 'an accepted entry needs an impl, such as swi');
    if (ways.length !== 1 || !has(ways[0]!.key.value)) {
      complain(
        entry,
        'an accepted entry needs either a cause, as --format causes names it, or a case, which is a glob',
      );
    }
    if (!has('reason')) complain(entry, 'an accepted entry needs a reason, which reports show');
  }
  const checkEnding = (node: unknown, place: unknown, what: string, keys: string[], verdicts: string[]): void => {
    for (const { key, value } of checkedMembers(node, what, keys)) {
      if (isAlias(value)) complain(key, 'an alias would not survive sorting; write the text out');
      else if (key.value === 'or') {
        if (!isSeq(value)) complain(key, 'or must be a list of {verdict, outcome}');
      } else if (value !== null && !isScalar(value)) complain(key, `${key.value} must be text; put it in quotes`);
    }
    const verdict = textAt(node, 'verdict') ?? '';
    if (!verdicts.includes(verdict)) complain(place, `${what} needs a verdict, one of ${verdicts.join(', ')}`);
    if (!textAt(node, 'outcome') && !(verdict === 'pass' && verdicts.includes(verdict))) {
      complain(place, `${what} needs an outcome; --update-baseline writes it`);
    }
    if (!['true', 'false'].includes(textAt(node, 'varies') ?? 'false')) complain(place, 'varies must be true or false');
  };
  const taken = (isSeq(accepted) ? accepted.items : []).flatMap((entry) => byKey(entry).get('took') ?? []);
  for (const implementation of [...section('implementations'), ...taken]) {
    for (const { key, value: entry } of checkedMembers(implementation.value, implementation.key.value)) {
      checkEnding(entry, key, key.value, ENTRY_KEYS, FAILING_VERDICTS);
      for (const other of otherEndings(entry)) {
        checkEnding(other, other, `each ending of ${key.value}`, ENDING_KEYS, [...FAILING_VERDICTS, 'pass']);
      }
    }
  }
}

/** Gives false when `signal` stopped it. */
export function writeBaseline(path: string, { document }: Baseline, signal?: AbortSignal): Promise<boolean> {
  return writeText(path, document.toString({ lineWidth: 0, doubleQuotedAsJSON: true }), signal);
}
