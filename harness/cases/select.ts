import { shortDigest } from '../input/digest.js';
import { type Edition, isInEdition } from '../standard/editions.js';
import { liesUnder } from '../standard/subclauses.js';
import { type Case } from './case.js';
import { usesPredicate } from './uses.js';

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

type ListFilter = Exclude<keyof Filters, 'standard' | 'grep'>;
type Test = (one: Case) => boolean;

/** Whether a case matches one value of a filter. */
export async function testOfFilter(name: ListFilter, value: string, cases: readonly Case[]): Promise<Test> {
  switch (name) {
    case 'id':
      return ({ id }) => id === value;
    case 'exclude':
      return exclusion(value, cases);
    case 'iso':
      return ({ iso = '' }) => liesUnder(iso, value);
    case 'part':
      return ({ part = 'none' }) => part === value;
    case 'tag':
      return ({ tags }) => tags.includes(value);
    case 'predicate':
      return (one) => usesPredicate(one, value);
  }
}

export async function filterCases(cases: readonly Case[], filters: Filters): Promise<Case[]> {
  const { standard, grep } = filters;
  const testsOf = (name: ListFilter): Promise<Test[]> =>
    Promise.all((filters[name] ?? []).map((value) => testOfFilter(name, value, cases)));
  const exclusions = await testsOf('exclude');
  const wanted = await Promise.all((['id', 'iso', 'part', 'tag', 'predicate'] as const).map(testsOf));
  return cases.filter(
    (one) =>
      !exclusions.some((excludes) => excludes(one)) &&
      isInEdition(one.since, standard) &&
      isInEdition(standard, one.until ?? standard) &&
      (grep === undefined || holds(one, grep)) &&
      wanted.every((tests) => tests.length === 0 || tests.some((test) => test(one))),
  );
}

function holds({ id, goal }: Case, text: string): boolean {
  return id.includes(text) || goal.includes(text);
}

/** An id, a glob of ids, or else text as for `grep`. */
async function exclusion(text: string, cases: readonly Case[]): Promise<Test> {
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
  const text = cases.map(({ id, goal }) => JSON.stringify([id, goal])).join('');
  return { index, total, cases: cases.length, selection: shortDigest(text, 16) };
}
