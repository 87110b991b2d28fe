// Saved runs of several versions of a system.
import { causesOf } from './causes/index.js';
import { distinctBy, groupsOf } from './group-by.js';
import { mergeResults, type SavedRun } from './merge.js';
import { onlyOn, type Results, type SavedImplementation } from './results.js';

/** One system's versions, oldest first. Each is a run of one implementation, cut down to the cases that all ran. */
export interface History {
  name: string;
  versions: Results[];
}

const subject = ({ implementations }: Results): SavedImplementation => implementations[0]!;

/** By their numbers. Versions that have none, such as commits, stay in the order in which they were given. */
function oldestFirst<Item>(items: Item[], versionOf: (item: Item) => string): Item[] {
  const numbers = (item: Item): string | undefined =>
    /\d+(\.\d+)+(-\d+\b)?/.exec(versionOf(item))?.[0].replace(/\d+/g, (digits) => digits.padStart(12, '0'));
  if (items.some((item) => numbers(item) === undefined)) return items;
  return items.toSorted((a, b) => Number(numbers(a)! > numbers(b)!) - Number(numbers(a)! < numbers(b)!));
}

function ranIn({ results }: Results): Set<string> {
  return new Set(results.filter(({ verdict }) => verdict !== 'skip').map((result) => result.case));
}

function sharedCases(versions: Results[]): Set<string> {
  return versions.map(ranIn).reduce((shared, ran) => new Set([...shared].filter((id) => ran.has(id))));
}

/** One version's runs as one. An implementation that stayed as it was beside another's versions is there repeatedly. */
function joined(runs: SavedRun[]): SavedRun {
  const cases = ({ results }: SavedRun): string => JSON.stringify(results.results.map((result) => result.case));
  const distinct = groupsOf(runs, cases).map((repeats) => repeats.at(-1)!);
  return { file: distinct.at(-1)!.file, results: mergeResults(distinct) };
}

/**
 * Merges the latest version of each implementation, and sets the earlier ones aside.
 * Pieces of one run that differ in a version are no history, and are refused as in any merge.
 */
export function splitVersions(given: readonly SavedRun[]): { latest: Results; earlier: Results[] } {
  const single = given.flatMap(({ file, results }) =>
    results.implementations.map((implementation) => ({ file, results: onlyOn(results, [implementation]) })),
  );
  const builds = groupsOf(single, ({ results }) => subject(results).id).map((runs) =>
    groupsOf(runs, ({ results }) => subject(results).version),
  );
  const plainMerge = (): ReturnType<typeof splitVersions> => ({ latest: mergeResults(given), earlier: [] });
  if (builds.every(({ length }) => length === 1)) return plainMerge();
  const lines = builds.map((versions) => oldestFirst(versions.map(joined), ({ results }) => subject(results).version));
  const isHistory = (line: SavedRun[]): boolean =>
    line.length === 1 || sharedCases(line.map(({ results }) => results)).size > 0;
  if (!lines.every(isHistory) || new Set(given.map(({ results }) => results.standard)).size > 1) return plainMerge();
  return {
    latest: { ...mergeResults(lines.map((line) => line.at(-1)!)), durationMs: undefined },
    earlier: lines.flatMap((line) => line.slice(0, -1).map(({ results }) => results)),
  };
}

/** The systems of which the runs hold several versions, under one id or under ids with one base. */
export function historiesOf(runs: readonly Results[]): History[] {
  const all = runs.flatMap((run) => run.implementations.map((implementation) => ({ run, implementation })));
  const systems = all.filter(({ implementation }) => !implementation.model && !implementation.sampled);
  // Results that record no base give a configured system the name of its base.
  const lineOf = ({ id, base, name }: SavedImplementation): string => {
    const namesake = systems.find(({ implementation }) => name !== undefined && implementation.name === name);
    return base ?? namesake?.implementation.base ?? namesake?.implementation.id ?? id;
  };
  return groupsOf(systems, ({ implementation }) => lineOf(implementation)).flatMap((line) => {
    const distinct = distinctBy(line, ({ implementation }) => implementation.version);
    if (distinct.length < 2) return [];
    const ordered = oldestFirst(distinct, ({ implementation }) => implementation.version);
    const whole = ordered.map(({ run, implementation }) => onlyOn(run, [implementation]));
    const shared = sharedCases(whole);
    if (shared.size === 0) return [];
    const versions = whole.map((run) => {
      const cases = run.cases.filter(({ id }) => shared.has(id));
      const cut = { ...run, cases, results: run.results.filter((result) => shared.has(result.case)) };
      return { ...cut, causes: causesOf(cut) };
    });
    const { id, name = id } = ordered[0]!.implementation;
    return { name, versions };
  });
}
