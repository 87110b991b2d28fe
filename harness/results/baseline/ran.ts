// Which cases ran when the baseline was updated, so that one that is skipped later is missed.
import { Pair, Scalar, type YAMLMap } from 'yaml';
import { latestRelease, parseRecord } from '../../cases/releases.js';
import { inAscii } from '../../input/unicode-escape.js';
import { wasRun, type Result } from '../results.js';
import { alphabetical, asIn, byKey, editMap, mapUnder, scalar, textAt, type Baseline, type Member } from './members.js';

/** `corpus` stands for every packaged case up to that release, `except` those; `cases` lists the others. */
export const RAN_KEYS = ['corpus', 'except', 'cases'];

/** Any other id is written as a JSON string. */
const PLAIN_ID = /^[!#-~](?:[ -~]*[!-~])?$/;

const known = new WeakMap<Baseline, Map<string, Set<string> | undefined>>();

/** Throws for a line that opens a string and is none. */
export function idsIn(text: string = ''): string[] {
  return text.split('\n').flatMap((line) => (line[0] === '"' ? (JSON.parse(line) as string) : line || []));
}

function listOf(ids: string[]): Scalar<string> | undefined {
  const lines = ids.sort().map((id) => (PLAIN_ID.test(id) ? id : inAscii(JSON.stringify(id))));
  return ids.length > 0
    ? Object.assign(new Scalar(`${lines.join('\n')}\n`), { type: Scalar.BLOCK_LITERAL })
    : undefined;
}

function readRan(node: unknown): Set<string> {
  const ran = new Set(idsIn(textAt(node, 'cases')));
  const [corpus, except] = [textAt(node, 'corpus'), new Set(idsIn(textAt(node, 'except')))];
  if (corpus === undefined) return ran;
  for (const [id, { release }] of parseRecord()) if (release <= Number(corpus) && !except.has(id)) ran.add(id);
  return ran;
}

/** Undefined when the baseline does not say. */
export function ranOn(baseline: Baseline, impl: string): ReadonlySet<string> | undefined {
  const lists = known.get(baseline) ?? known.set(baseline, new Map()).get(baseline)!;
  if (!lists.has(impl)) {
    const member = byKey(baseline.document.get('ran')).get(impl);
    lists.set(impl, member && readRan(member.value));
  }
  return lists.get(impl);
}

function writeRan(map: YAMLMap, ran: Set<string>): void {
  const record = parseRecord();
  const except = [...record.keys()].filter((id) => !ran.has(id));
  const isMostOfCorpus = except.length < record.size / 2;
  const values = isMostOfCorpus
    ? [scalar(String(latestRelease(record))), listOf(except), listOf([...ran].filter((id) => !record.has(id)))]
    : [undefined, undefined, listOf([...ran])];
  map.flow = false;
  editMap(map, asIn(RAN_KEYS), (fields) =>
    RAN_KEYS.forEach((key, at) =>
      values[at] ? fields.set(key, new Pair(fields.get(key)?.key ?? scalar(key), values[at])) : fields.delete(key),
    ),
  );
}

export function noteRan(root: Map<string, Member>, before: Baseline, impl: string, results: readonly Result[]): void {
  const ran = new Set(ranOn(before, impl));
  for (const result of results) ran[wasRun(result) ? 'add' : 'delete'](result.case);
  const lists = Object.assign(mapUnder(root, 'ran'), { flow: false });
  editMap(lists, alphabetical, (members) => writeRan(mapUnder(members, impl), ran));
}
