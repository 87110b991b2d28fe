// Deviating on purpose: the `accepted` list of a baseline.
import { isSeq, type YAMLMap } from 'yaml';
import { idFinder } from '../../input/glob.js';
import { causesOf } from '../causes/index.js';
import { releasedCauses } from '../causes/released.js';
import { groupBy } from '../group-by.js';
import { isFailure, type Cause, type Result, type Results } from '../results.js';
import { byKey, textAt, type Baseline } from './members.js';
import { ranOn } from './ran.js';

/** It has a `cause` or a `glob`. */
export interface Accepted {
  impl: string;
  cause?: string;
  glob?: string;
  reason: string;
  node: YAMLMap;
  /** An update has listed the failures of the cause under `took`, and it takes in no others. */
  isRecorded: boolean;
}

export interface Acceptance {
  /** The first entry that takes in each failure. */
  entries: Map<Result, Accepted>;
  /** The entries of the run's implementations that take in none. */
  idle: Accepted[];
}

export function acceptedEntries({ document }: Baseline): Accepted[] {
  const list = document.get('accepted');
  return (isSeq<YAMLMap>(list) ? list.items : []).map((item) => ({
    node: item,
    isRecorded: item.has('took'),
    impl: textAt(item, 'impl')!,
    cause: textAt(item, 'cause'),
    glob: textAt(item, 'case'),
    reason: textAt(item, 'reason')!.trim(),
  }));
}

/** The failures under each id, of today or of the second release. */
function membersByCause(run: Results): (impl: string, id: string) => string[] {
  let causes: Map<string, Pick<Cause, 'cases'>[]> | undefined;
  return (impl, id) => {
    causes ??= groupBy([...causesOf(run), ...releasedCauses(run)], (cause) => `${cause.id} ${cause.impl}`);
    return (causes.get(`${id} ${impl}`) ?? []).flatMap(({ cases }) => cases);
  };
}

/** In an update, a recorded cause takes in its failures that the baseline does not list yet. */
export function acceptanceOf(run: Results, baseline: Baseline, { isUpdate = false } = {}): Acceptance {
  const due = acceptedEntries(baseline).filter(({ impl }) => run.implementations.some(({ id }) => id === impl));
  const entries = new Map<Result, Accepted>();
  const busy = new Set<Accepted>();
  const membersOf = membersByCause(run);
  for (const [impl, accepted] of groupBy(due, (entry) => entry.impl)) {
    const failures = new Map(
      run.results.flatMap((each) => (each.impl === impl && isFailure(each) ? [[each.case, each]] : [])),
    );
    const matching = idFinder(failures.keys());
    const lists = [
      byKey(baseline.document.get('implementations')).get(impl)?.value,
      ...accepted.map(({ node }) => node.get('took')),
    ];
    const listed = new Set(lists.flatMap((list) => [...byKey(list).keys()]));
    // A filtered update has not seen the rest of the corpus, of which the cause still speaks.
    const unseen = run.cases.flatMap(({ id, packaged }) => (packaged && !ranOn(baseline, impl)?.has(id) ? id : []));
    const open = new Set(
      [...(isUpdate ? failures.keys() : unseen)].filter((id) => failures.has(id) && !listed.has(id)),
    );
    const takenBy = ({ glob, cause, node, isRecorded }: Accepted): string[] => {
      if (glob !== undefined) return matching(glob);
      if (!isRecorded) return membersOf(impl, cause!);
      const recorded = [...byKey(node.get('took')).keys()].filter((id) => failures.has(id));
      return open.size > 0 ? [...recorded, ...membersOf(impl, cause!).filter((id) => open.has(id))] : recorded;
    };
    for (const entry of accepted) {
      for (const id of takenBy(entry)) {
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
