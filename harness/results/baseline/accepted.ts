// Deviating on purpose: the `accepted` list of a baseline.
import { isSeq } from 'yaml';
import { idFinder } from '../../input/glob.js';
import { causesOf } from '../causes/index.js';
import { isFailure, type Result, type Results } from '../results.js';
import { textAt, type Baseline } from './members.js';

/** It has a `cause` or a `glob`. */
interface Accepted {
  impl: string;
  cause?: string;
  glob?: string;
  reason: string;
}

export interface Acceptance {
  /** The first entry that takes in each failure. */
  entries: Map<Result, Accepted>;
  /** The entries of the run's implementations that take in none. */
  idle: Accepted[];
}

export function acceptedEntries({ document }: Baseline): Accepted[] {
  const list = document.get('accepted');
  return (isSeq(list) ? list.items : []).map((item) => ({
    impl: textAt(item, 'impl')!,
    cause: textAt(item, 'cause'),
    glob: textAt(item, 'case'),
    reason: textAt(item, 'reason')!.trim(),
  }));
}

export function acceptanceOf(results: Results, baseline: Baseline): Acceptance {
  const due = acceptedEntries(baseline).filter(({ impl }) => results.implementations.some(({ id }) => id === impl));
  const causes = due.some(({ cause }) => cause !== undefined) ? causesOf(results) : [];
  const entries = new Map<Result, Accepted>();
  const busy = new Set<Accepted>();
  for (const { id: impl } of results.implementations) {
    const failures = new Map(
      results.results.filter((each) => each.impl === impl && isFailure(each)).map((each) => [each.case, each]),
    );
    const members = new Map(causes.filter((cause) => cause.impl === impl).map(({ id, cases }) => [id, cases]));
    const matching = idFinder(failures.keys());
    for (const entry of due.filter((each) => each.impl === impl)) {
      for (const id of entry.glob === undefined ? (members.get(entry.cause!) ?? []) : matching(entry.glob)) {
        busy.add(entry);
        if (!entries.has(failures.get(id)!)) entries.set(failures.get(id)!, entry);
      }
    }
  }
  return { entries, idle: due.filter((entry) => !busy.has(entry)) };
}

/**
 * Announces idle entries, but not where the run says too little: in a shard, or of a glob's cases that it left out.
 * A cause is only `possible`: it may fail among the cases that a filter left out.
 */
export function idleNotices(
  { idle }: Acceptance,
  results: Results,
  loaded: readonly string[],
): Record<'certain' | 'possible', string[]> {
  const [certain, possible]: [string[], string[]] = [[], []];
  if (results.shard || results.partial || idle.length === 0) return { certain, possible };
  const selected = new Set(results.results.flatMap((result) => (result.trouble ? [] : result.case)));
  const leftOut = loaded.filter((id) => !selected.has(id));
  const leftOutBy = idFinder(leftOut);
  for (const { impl, cause, glob } of idle) {
    if (glob !== undefined && leftOutBy(glob).length > 0) continue;
    const entry = `The baseline accepts ${glob === undefined ? `the cause ${cause}` : `the cases ${glob}`} on ${impl}`;
    if (glob === undefined && leftOut.length > 0)
      possible.push(`${entry}, which matches nothing among the selected cases.`);
    else certain.push(`${entry}, which matches nothing that fails in this run.`);
  }
  return { certain, possible };
}
