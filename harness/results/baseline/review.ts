// Which packaged cases a baseline has seen, so that an upgrade of catchball cannot turn a gate red.
import { Pair } from 'yaml';
import { FIRST_RELEASE } from '../../cases/releases.js';
import type { Result } from '../results.js';
import { alphabetical, byKey, editMap, mapUnder, scalar, textAt, type Baseline, type Member } from './members.js';

/** The packaged cases that a run could have chosen, each with the release since which it is as it is now. */
export type CaseReleases = ReadonlyMap<string, number>;

/** Gives the release that a baseline has seen a case in, on one implementation. Nothing is newer than no baseline. */
export function seenReleases({ document }: Baseline, impl: string): (id: string) => number {
  if (['corpus', 'implementations'].every((key) => !byKey(document.get(key)).has(impl))) return () => Infinity;
  const whole = Number(textAt(document.get('corpus'), impl) ?? FIRST_RELEASE);
  const single = byKey(byKey(document.get('reviewed')).get(impl)?.value);
  return (id) => Math.max(whole, Number(String(single.get(id)?.value ?? 0)));
}

/**
 * Notes what a run has seen. A filtered or sharded run leaves newer cases unseen, so its own are listed one by one
 * until none is left. A first run is the user's whole gate, whatever it selects.
 */
export function noteReview(
  root: Map<string, Member>,
  before: Baseline,
  impl: string,
  results: readonly Result[],
  releases: CaseReleases,
): void {
  const ran = new Set(results.map((result) => result.case).filter((id) => releases.has(id)));
  if (ran.size === 0) return;
  const seen = seenReleases(before, impl);
  const newer = [...releases].filter(([id, release]) => release > seen(id));
  const isWhole = newer.every(([id]) => ran.has(id));
  const latest = [...releases.values()].reduce(
    (a, b) => Math.max(a, b),
    seen('') === Infinity ? FIRST_RELEASE : seen(''),
  );
  const set = (members: Map<string, Member>, key: string, release: number): void =>
    void members.set(key, new Pair(members.get(key)?.key ?? scalar(key), scalar(String(release))));
  editMap(mapUnder(root, 'corpus'), alphabetical, (lists) => set(lists, impl, isWhole ? latest : seen('')));
  const reviewed = mapUnder(root, 'reviewed');
  editMap(reviewed, alphabetical, (lists) => {
    const taken = newer.filter(([id]) => ran.has(id));
    if (isWhole) lists.delete(impl);
    else if (taken.length > 0) {
      editMap(mapUnder(lists, impl), alphabetical, (ids) => taken.forEach(([id, release]) => set(ids, id, release)));
    }
  });
  if (reviewed.items.length === 0) root.delete('reviewed');
}
