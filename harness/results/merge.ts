import { isDeepStrictEqual } from 'node:util';
import type { SavedCase } from '../cases/saved-case.js';
import { InputError, type Problem } from '../input/input-error.js';
import { causesOf } from './causes/index.js';
import type { Results, SavedImplementation } from './results.js';
import { rowsOf } from './rows.js';

export interface SavedRun {
  file: string;
  results: Results;
}

/** Joins shards, or runs of other implementations or cases, into one run. Overlap and conflict are refused. */
export function mergeResults(given: readonly SavedRun[]): Results {
  const problems = given.flatMap((run, at) =>
    given.slice(0, at).flatMap((earlier): Problem[] => {
      const cause = conflict(earlier.results, run.results) ?? overlap(earlier.results, run.results);
      return cause === undefined
        ? []
        : [{ file: run.file, message: `cannot be merged with ${earlier.file}: ${cause}` }];
    }),
  );
  if (problems.length > 0) throw new InputError(problems);

  const runs = given.map(({ results }) => results);
  const implementations = firstOfEach(runs.flatMap((run) => run.implementations));
  const missing = missingShards(runs, implementations);
  const union = (key: 'notices' | 'rules' | 'stale'): string[] => [...new Set(runs.flatMap((run) => run[key] ?? []))];
  const [notices, rules, stale] = [[...new Set([...union('notices'), ...missing])], union('rules'), union('stale')];
  const durations = runs.flatMap((run) => run.durationMs ?? []);
  const merged: Results = {
    version: 1,
    standard: runs[0]!.standard,
    ...((missing.length > 0 || runs.some((run) => run.partial)) && { partial: true }),
    ...(notices.length > 0 && { notices }),
    ...(rules.length > 0 && { rules }),
    ...(stale.length > 0 && { stale }),
    ...(runs[0]!.compiled && { compiled: true }),
    ...(runs[0]!.with && { with: runs[0]!.with }),
    ...(durations.length > 0 && { durationMs: durations.reduce((sum, each) => sum + each) }),
    implementations,
    cases: mergeCases(runs),
    results: runs.flatMap((run) => run.results),
  };
  const rows = rowsOf(merged);
  const ordered: Results = {
    ...merged,
    // When only some runs saved their cases, every result still needs one.
    cases: merged.cases.length > 0 ? rows.map((row) => row.testCase) : [],
    results: rows.flatMap((row) => row.cells.filter((cell) => cell !== undefined)),
  };
  return { ...ordered, causes: causesOf(ordered) };
}

function firstOfEach<Item extends { id: string }>(items: Item[]): Item[] {
  const seen = new Set<string>();
  return items.filter(({ id }) => !seen.has(id) && seen.add(id));
}

function inBoth<Item extends { id: string }>(earlier: Item[], later: Item[]): [Item, Item][] {
  const byId = new Map(earlier.map((item) => [item.id, item]));
  return later.flatMap((item): [Item, Item][] => (byId.has(item.id) ? [[byId.get(item.id)!, item]] : []));
}

function describeBuild({ version, container, model, recorded }: SavedImplementation): string {
  return `${model ? 'a model, ' : recorded ? 'recorded, ' : ''}version ${version}${container === undefined ? '' : ` in ${container}`}`;
}

/** What decides a case's verdict; its place in a file or run does not. */
function substance({
  goal,
  expected,
  for: exceptions,
  load,
  part,
  program,
  input,
  files,
  dialect,
}: SavedCase): unknown {
  return [goal, expected, exceptions, load, part, program, input, files, dialect];
}

function conflict(earlier: Results, later: Results): string | undefined {
  if (earlier.standard !== later.standard) {
    return `the standard is ${later.standard} here and ${earlier.standard} there`;
  }
  if (Boolean(earlier.compiled) !== Boolean(later.compiled)) {
    return `the goals ran with --compiled ${later.compiled ? 'here and not there' : 'there and not here'}`;
  }
  if (!isDeepStrictEqual(new Set(earlier.with), new Set(later.with))) return 'the runs differ in --with';
  const shared = inBoth(earlier.implementations, later.implementations);
  for (const [there, here] of shared) {
    if (describeBuild(here) !== describeBuild(there)) {
      return `${here.id} is ${describeBuild(here)} here and ${describeBuild(there)} there; \`catchball diff\` compares versions`;
    }
  }
  if (earlier.shard && later.shard) {
    if (shared.length > 0 && earlier.shard.total !== later.shard.total) {
      return `the run was cut into ${later.shard.total} shards here and ${earlier.shard.total} there`;
    }
    if (earlier.shard.selection !== later.shard.selection || earlier.shard.cases !== later.shard.cases) {
      return 'the shards were cut from different selections of cases';
    }
  }
  const redefined = inBoth(earlier.cases, later.cases).find(([a, b]) => !isDeepStrictEqual(substance(a), substance(b)));
  return redefined && `the case ${redefined[0].id} is defined differently`;
}

function overlap(earlier: Results, later: Results): string | undefined {
  for (const [{ id }] of inBoth(earlier.implementations, later.implementations)) {
    if (later.shard && earlier.shard?.index === later.shard.index) {
      return `they overlap: both are shard ${later.shard.index}/${later.shard.total} of ${id}`;
    }
    const done = new Set(earlier.results.filter(({ impl }) => impl === id).map((result) => result.case));
    const twice = later.results.find((result) => result.impl === id && done.has(result.case));
    if (twice) return `they overlap: both have a result for ${twice.case} on ${id}`;
  }
  return undefined;
}

/** Runs of one selection agree on each case's index, and get that order back. Others follow one another. */
function mergeCases(runs: Results[]): SavedCase[] {
  const cases = firstOfEach(runs.flatMap((run) => run.cases));
  const oneSelection = new Set(cases.map(({ index }) => index)).size === cases.length;
  return oneSelection ? cases.sort((a, b) => a.index - b.index) : cases.map((each, index) => ({ ...each, index }));
}

function missingShards(runs: Results[], implementations: SavedImplementation[]): string[] {
  return implementations.flatMap(({ id }) => {
    const shards = runs.flatMap((run) => (run.implementations.some((each) => each.id === id) && run.shard) || []);
    const total = shards[0]?.total ?? 0;
    if (shards.length === total) return [];
    const present = shards.map(({ index }) => index).sort((a, b) => a - b);
    const gaps = [...present, total + 1].flatMap((next, at) => {
      const first = (present[at - 1] ?? 0) + 1;
      return first === next ? [] : first === next - 1 ? `${first}` : `${first}-${next - 1}`;
    });
    const subject = total - shards.length === 1 ? 'Shard' : 'Shards';
    return `${subject} ${gaps.join(', ')} of ${total} ${subject === 'Shard' ? 'is' : 'are'} missing for ${id}.`;
  });
}
