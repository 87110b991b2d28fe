import { type Fingerprint, fingerprintOf, sameFingerprint } from '../../judge/sameness.js';
import { isFailure, isUnexpected, type Result, type Results } from '../results.js';
import { acceptanceOf, acceptedEntries, idleNotices } from './accepted.js';
import { type Baseline, ENTRY_KEYS } from './file.js';
import { byKey, textAt } from './members.js';
import { releasedFingerprintOf } from './released.js';
import { type CaseReleases, seenReleases } from './review.js';

export interface Failure extends Fingerprint {
  verdict: string;
}

export function failureOf({ verdict, outcome }: Result): Failure {
  return { verdict, ...(outcome ? fingerprintOf(outcome) : { outcome: verdict }) };
}

function standing(result: Result, entry: unknown): Result['baseline'] {
  if (result.verdict === 'skip') return undefined;
  if (entry === undefined) return isFailure(result) ? { status: 'new' } : undefined;
  const [verdict, outcome = '', output, note] = ENTRY_KEYS.map((key) => textAt(entry, key));
  const reason = note?.trim() ? { reason: note.trim() } : {};
  const was = output ? `${outcome} and wrote ${JSON.stringify(output)}` : outcome;
  if (!isFailure(result)) return { status: 'fixed', ...reason, was };
  const forms = [failureOf(result), ...(result.outcome ? [releasedFingerprintOf(result.outcome)] : [])];
  const known = verdict === result.verdict && forms.some((form) => sameFingerprint({ outcome, output }, form));
  return known ? { status: 'known', ...reason } : { status: 'changed', ...reason, was };
}

function unlistedNotices({ implementations }: Results, baseline: Baseline): string[] {
  const listed = ['implementations', 'corpus'].flatMap((key) => [...byKey(baseline.document.get(key)).keys()]);
  const known = new Set([...listed, ...acceptedEntries(baseline).map(({ impl }) => impl)]);
  const others = known.size > 0 ? ` (it has ${[...known].join(', ')})` : '';
  return implementations
    .filter(({ id }) => !known.has(id))
    .map(({ id }) => `The baseline has no entry for ${id}${others}; --update-baseline adds one.`);
}

/**
 * Says of each result how it stands against the baseline. Without `releases`, every case counts as reviewed.
 * `loaded` are the ids of the cases before any filter.
 */
export function applyBaseline(
  results: Results,
  baseline: Baseline,
  releases?: CaseReleases,
  loaded: readonly string[] = [],
): Results {
  const acceptance = acceptanceOf(results, baseline);
  const notices = [
    ...(results.notices ?? []),
    ...unlistedNotices(results, baseline),
    ...idleNotices(acceptance, results, loaded),
  ];
  const lists = byKey(baseline.document.get('implementations'));
  const byImplementation = new Map(
    results.implementations.map(({ id }) => [
      id,
      { entries: byKey(lists.get(id)?.value), seen: seenReleases(baseline, id) },
    ]),
  );
  return {
    ...results,
    ...(notices.length > 0 && { notices }),
    results: results.results.map((result): Result => {
      const reason = acceptance.entries.get(result)?.reason;
      if (reason !== undefined) return { ...result, baseline: { status: 'known', reason, accepted: true } };
      const { entries, seen } = byImplementation.get(result.impl)!;
      const marked = { ...result, baseline: standing(result, entries.get(result.case)?.value) };
      if (!marked.baseline) delete marked.baseline;
      else if (isUnexpected(marked) && (releases?.get(result.case) ?? 0) > seen(result.case)) {
        marked.baseline.status = 'unreviewed';
      }
      return marked;
    }),
  };
}
