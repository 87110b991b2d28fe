// The run on the native systems that ships with the package, for those that are not installed.
import { existsSync, readFileSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import { packagePath } from '../../adapters/own-package.js';
import type { Case } from '../cases/case.js';
import { digestOf } from '../cases/releases.js';
import type { Result, Results, SavedImplementation } from './results.js';
import { rowsOf } from './rows.js';

export const RECORDED_SYSTEMS = ['swi', 'gnu', 'als', 'trealla-native', 'scryer-native', 'ciao'];

type Nameless = Omit<Result, 'case' | 'impl'>;

export interface Recording {
  implementation: SavedImplementation;
  /** By id: the stamp of the case as it ran, and the place of its result. Without a place it is not recorded. */
  cases: Record<string, [stamp: string, result?: number]>;
  /** Each distinct result once. */
  results: Nameless[];
}

const NOT_RECORDED: Nameless = { verdict: 'skip', deviations: [], reason: 'not recorded' };

export const recordingFile = (id: string): string => packagePath('recorded', `${id}.json.gz`);

const stamps = new WeakMap<Case, string>();
const stampOf = (one: Case): string => stamps.get(one) ?? stamps.set(one, digestOf(one).slice(0, 6)).get(one)!;

export function readRecording(id: string): Recording | undefined {
  if (!RECORDED_SYSTEMS.includes(id) || !existsSync(recordingFile(id))) return undefined;
  return JSON.parse(gunzipSync(readFileSync(recordingFile(id))).toString()) as Recording;
}

function entryFor({ cases }: Recording, one: Case): Recording['cases'][string] | undefined {
  const entry = one.packaged && Object.hasOwn(cases, one.id) ? cases[one.id] : undefined;
  return entry?.[0] === stampOf(one) ? entry : undefined;
}

export function recordedResult(recording: Recording, one: Case): Nameless | undefined {
  return recording.results[entryFor(recording, one)?.[1] ?? -1];
}

/** The ids of the cases that have come, changed or gone since the recording was made. */
export function partedFrom(recording: Recording, cases: readonly Case[]): string[] {
  const ids = new Set(cases.map(({ id }) => id));
  return [
    ...cases.filter((one) => !entryFor(recording, one)).map(({ id }) => id),
    ...Object.keys(recording.cases).filter((id) => !ids.has(id)),
  ];
}

export function packRecording(
  implementation: SavedImplementation,
  cases: readonly Case[],
  resultOf: (one: Case) => Nameless | undefined,
): Buffer {
  const places = new Map<string, number>();
  const entryOf = (one: Case): Recording['cases'][string] => {
    const result = resultOf(one);
    if (result === undefined) return [stampOf(one)];
    const text = JSON.stringify({ ...result, case: undefined, impl: undefined });
    return [stampOf(one), places.get(text) ?? places.set(text, places.size).size - 1];
  };
  const entries = Object.fromEntries(cases.map((one) => [one.id, entryOf(one)]));
  const results = [...places.keys()].map((text) => JSON.parse(text) as Nameless);
  return gzipSync(JSON.stringify({ implementation, cases: entries, results } satisfies Recording), { level: 9 });
}

/** The run with a recording for each of these systems that is not in it. `cases` are the run's. */
export function withRecordings(run: Results, cases: readonly Case[], ids: readonly string[]): Results {
  const missing = ids.filter((id) => run.implementations.every((live) => live.id !== id));
  const recordings = missing.flatMap((id) => readRecording(id) ?? []);
  if (recordings.length === 0) return run;
  const results = recordings.flatMap((recording) =>
    cases.map((one) => ({
      case: one.id,
      impl: recording.implementation.id,
      ...(recordedResult(recording, one) ?? NOT_RECORDED),
    })),
  );
  // The native systems keep their usual order and come first, whichever of them are live.
  const place = ({ id }: SavedImplementation): number => (ids.includes(id) ? ids.indexOf(id) : ids.length);
  const implementations = [...run.implementations, ...recordings.map((each) => each.implementation)].sort(
    (a, b) => place(a) - place(b),
  );
  const joined = { ...run, implementations, results: [...run.results, ...results] };
  return { ...joined, results: rowsOf(joined).flatMap(({ cells }) => cells.filter((cell) => cell !== undefined)) };
}
