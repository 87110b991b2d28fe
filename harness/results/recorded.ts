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

/**
 * The first line of its text is the implementation. Each other has a case's id, the stamp of the case as it ran, and
 * its result, which is empty when it is not recorded. Only the lines that are wanted are parsed.
 */
class Recording {
  readonly implementation: SavedImplementation;
  /** Cases are mostly asked for in the order of the lines. */
  private cursor = 0;

  constructor(private readonly bytes: Buffer) {
    this.implementation = JSON.parse(bytes.toString('utf8', 0, bytes.indexOf('\n'))) as SavedImplementation;
  }

  resultOf(one: Case): Nameless | undefined {
    const text = this.lineOf(one);
    return text ? (JSON.parse(text) as Nameless) : undefined;
  }

  /** The ids of the cases that have come, changed or gone since it was made. */
  partedFrom(cases: readonly Case[]): string[] {
    const ids = new Set(cases.map(({ id }) => id));
    const recorded = this.bytes
      .toString()
      .trimEnd()
      .split('\n')
      .slice(1)
      .map((line) => line.split('\t')[0]!);
    return [
      ...cases.filter((one) => this.lineOf(one) === undefined).map(({ id }) => id),
      ...recorded.filter((id) => !ids.has(id)),
    ];
  }

  private lineOf(one: Case): string | undefined {
    const head = Buffer.from(`\n${headOf(one)}`);
    const ahead = this.bytes.indexOf(head, this.cursor);
    const start = ahead < 0 ? this.bytes.indexOf(head) : ahead;
    if (start < 0) return undefined;
    this.cursor = this.bytes.indexOf('\n', start + 1);
    return this.bytes.toString('utf8', start + head.length, this.cursor);
  }
}

const NOT_RECORDED: Nameless = { verdict: 'skip', deviations: [], reason: 'not recorded' };

export const recordingFile = (id: string): string => packagePath('recorded', `${id}.tsv.gz`);

const heads = new WeakMap<Case, string>();

function headOf(one: Case): string {
  return heads.get(one) ?? heads.set(one, `${one.id}\t${digestOf(one).slice(0, 6)}\t`).get(one)!;
}

export function readRecording(id: string): Recording | undefined {
  if (!RECORDED_SYSTEMS.includes(id) || !existsSync(recordingFile(id))) return undefined;
  return new Recording(gunzipSync(readFileSync(recordingFile(id)), { chunkSize: 2 ** 21 }));
}

export function packRecording(
  implementation: SavedImplementation,
  cases: readonly Case[],
  resultOf: (one: Case) => Nameless | undefined,
): Buffer {
  const textOf = (result?: Nameless): string =>
    result ? JSON.stringify({ ...result, case: undefined, impl: undefined }) : '';
  const lines = [JSON.stringify(implementation), ...cases.map((one) => headOf(one) + textOf(resultOf(one)))];
  return gzipSync(`${lines.join('\n')}\n`, { level: 9 });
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
      ...(recording.resultOf(one) ?? NOT_RECORDED),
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
