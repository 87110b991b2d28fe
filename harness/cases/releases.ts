// The record of when each packaged case last changed. A baseline excuses the cases that are newer than it.
import { readFileSync } from 'node:fs';
import { packagePath } from '../../adapters/own-package.js';
import { Compound, Var } from '../../terms/term.js';
import { shortDigest } from '../input/digest.js';
import type { Case } from './case.js';

/** What a baseline that names no release was made against. */
export const FIRST_RELEASE = 1;
export const RECORD_FILE = packagePath('cases', 'releases.tsv');

const HEADER =
  '# id, the release of the corpus in which the case last changed, and its digest. npm run record writes this.';

/** What cannot change a verdict. Any other key counts, also one that is added later. */
const REMARKS = new Set(['id', 'file', 'line', 'packaged', 'iso', 'tags', 'note', 'source']);

export type ReleaseRecord = Map<string, { release: number; digest: string }>;

export function parseRecord(text: string = readFileSync(RECORD_FILE, 'utf8')): ReleaseRecord {
  const rows = text.split(/\r?\n/).filter((line) => /^[^#]/.test(line));
  return new Map(
    rows
      .map((row) => row.split('\t'))
      .map(([id, release, digest]) => [id!, { release: Number(release), digest: digest! }]),
  );
}

/** Of the terms' structure, so that neither the file's layout nor our writer of terms can change it. */
export function digestOf(one: Case): string {
  const variables = new Map<Var, number>();
  const substance = Object.fromEntries(Object.entries(one).filter(([key]) => !REMARKS.has(key)));
  const text = JSON.stringify(substance, (_, value: unknown) => {
    if (typeof value === 'bigint') return { integer: String(value) };
    if (Object.is(value, -0)) return { float: '-0' };
    if (value instanceof Compound) return [value.name, ...value.args];
    if (value instanceof Var)
      return { variable: variables.get(value) ?? variables.set(value, variables.size).size - 1 };
    const isMap = typeof value === 'object' && value !== null && !Array.isArray(value);
    return isMap ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value;
  });
  return shortDigest(text, 12);
}

export function latestRelease(record: ReleaseRecord): number {
  return [...record.values()].reduce((latest, { release }) => Math.max(latest, release), 0);
}

/** The record of these cases: those that are new or changed get the next release. */
export function renewRecord(cases: readonly Case[], record: ReleaseRecord): string {
  const next = latestRelease(record) + 1;
  const rows = cases.map((one) => {
    const [digest, recorded] = [digestOf(one), record.get(one.id)];
    return [one.id, recorded?.digest === digest ? recorded.release : next, digest].join('\t');
  });
  const ids = new Set(cases.map(({ id }) => id));
  // A lost id stays in the record, where a test finds it.
  for (const [id, { release, digest }] of record) if (!ids.has(id)) rows.push([id, release, digest].join('\t'));
  return `${[HEADER, ...rows.sort()].join('\n')}\n`;
}

/** The release of each packaged case among these. */
export function releasesOf(cases: readonly Case[]): Map<string, number> {
  const packaged = cases.filter((one) => one.packaged);
  const record = packaged.length > 0 ? parseRecord() : undefined;
  return new Map(packaged.flatMap(({ id }) => (record!.has(id) ? [[id, record!.get(id)!.release] as const] : [])));
}
