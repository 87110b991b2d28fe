import { createHash } from 'node:crypto';
import { type Edition, isInEdition } from '../standard/editions.js';
import { type Case } from './case.js';
import { liesUnder } from '../standard/subclauses.js';

/** A case must meet every filter that is given, and one value of each. */
export interface Filters {
  standard: Edition;
  grep?: string;
  id?: string[];
  /** A case that meets any of these is left out. */
  exclude?: string[];
  iso?: string[];
  tag?: string[];
  part?: string[];
  predicate?: string[];
}

export async function filterCases(cases: readonly Case[], filters: Filters): Promise<Case[]> {
  const { standard, grep } = filters;
  const meets = (values: string[] | undefined, test: (value: string) => boolean): boolean =>
    !values?.length || values.some(test);
  const uses = filters.predicate?.length ? (await import('./uses.js')).usesPredicate : undefined;
  const exclusions = await Promise.all((filters.exclude ?? []).map((text) => exclusion(text, cases)));
  return cases.filter(
    (one) =>
      !exclusions.some((excludes) => excludes(one)) &&
      isInEdition(one.since, standard) &&
      isInEdition(standard, one.until ?? standard) &&
      (grep === undefined || holds(one, grep)) &&
      meets(filters.id, (id) => one.id === id) &&
      meets(filters.iso, (clause) => liesUnder(one.iso ?? '', clause)) &&
      meets(filters.part, (part) => (one.part ?? 'none') === part) &&
      meets(filters.tag, (tag) => one.tags.includes(tag)) &&
      meets(filters.predicate, (predicate) => uses!(one, predicate)),
  );
}

function holds({ id, goal }: Case, text: string): boolean {
  return id.includes(text) || goal.includes(text);
}

/** An id, a glob of ids, or else text as for `grep`. */
async function exclusion(text: string, cases: readonly Case[]): Promise<(one: Case) => boolean> {
  const matches = (await import('../input/glob.js')).idMatcher(text);
  if (/[*?]/.test(text) || text === '' || cases.some(({ id }) => matches(id))) return ({ id }) => matches(id);
  return (one) => holds(one, text);
}

export interface Shard {
  /** From 1. */
  index: number;
  total: number;
}

/** `cases` and `selection` (a digest of every selected case) describe the run before sharding. */
export interface SavedShard extends Shard {
  cases: number;
  selection: string;
}

/** Cases are dealt round like cards, since neighbours cost about the same. */
export function isInShard(place: number, shard?: Shard): boolean {
  return shard === undefined || place % shard.total === shard.index - 1;
}

export function describeShard({ index, total }: Shard, cases: readonly Case[]): SavedShard {
  const digest = createHash('sha256');
  for (const { id, goal } of cases) digest.update(JSON.stringify([id, goal]));
  return { index, total, cases: cases.length, selection: digest.digest('hex').slice(0, 16) };
}
