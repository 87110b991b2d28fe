import { fingerprintInWords } from '../../judge/sameness.js';
import { type Result, type Results, isFailure, isWorse, wasRun } from '../results.js';
import { acceptanceOf, acceptedEntries, idleNotices } from './accepted.js';
import { type Entry, entriesOf, takesIn } from './entry.js';
import { type Baseline, byKey } from './members.js';
import { ranOn } from './ran.js';
import { wasSkippedForSize } from './released.js';
import { type CaseReleases, seenReleases } from './review.js';

function standing(result: Result, entry: Entry | undefined, hasRun: boolean): Result['baseline'] {
  if (!wasRun(result)) return hasRun && !result.trouble ? { status: 'lost' } : undefined;
  if (entry === undefined) return isFailure(result) ? { status: 'new' } : undefined;
  const reason = entry.reason === undefined ? {} : { reason: entry.reason };
  if (takesIn(entry, result))
    return isFailure(result) ? { status: 'known', ...reason, ...(entry.accepted && { accepted: true }) } : undefined;
  const was = entry.endings.map(fingerprintInWords).join(', or ');
  return { status: isFailure(result) ? 'changed' : 'fixed', ...reason, was };
}

function fixedNotices(results: readonly Result[]): string[] {
  const [first, ...others] = results.filter(({ baseline }) => baseline?.status === 'fixed');
  const more = others.length > 0 ? ` and ${others.length} more` : '';
  return first ? [`The baseline lists what now passes: ${first.case} on ${first.impl}${more}.`] : [];
}

function unlistedNotices({ implementations }: Results, baseline: Baseline): string[] {
  const listed = ['implementations', 'corpus'].flatMap((key) => [...byKey(baseline.document.get(key)).keys()]);
  const known = new Set([...listed, ...acceptedEntries(baseline).map(({ impl }) => impl)]);
  const others = known.size > 0 ? ` (it has ${[...known].join(', ')})` : '';
  // The engine alone is what runs when --impl is forgotten.
  const isSlip = known.size > 0 && implementations.length === 1 && implementations[0]!.reference;
  const advice = isSlip ? `did you mean to add --impl ${[...known].join(',')}?` : '--update-baseline adds one.';
  return implementations
    .filter(({ id }) => !known.has(id))
    .map(({ id }) => `The baseline has no entry for ${id}${others}; ${advice}`);
}

export interface GateOptions {
  /** Without them, every case counts as reviewed. */
  releases?: CaseReleases;
  /** The ids of the cases before any filter. */
  loaded?: readonly string[];
  /** What the baseline expects must come. */
  exact?: boolean;
}

/** Says of each result how it stands against the baseline. */
export function applyBaseline(run: Results, baseline: Baseline, options: GateOptions = {}): Results {
  const { releases, loaded = [], exact } = options;
  const acceptance = acceptanceOf(run, baseline);
  const entryOf = entriesOf(baseline);
  const seen = new Map(run.implementations.map(({ id }) => [id, seenReleases(baseline, id)]));
  const isUnreviewed = (result: Result, status: string): boolean => {
    const seenIn = seen.get(result.impl)!(result.case);
    if (releases === undefined || seenIn === Infinity) return false;
    const wasUnjudged = status === 'new' && !ranOn(baseline, result.impl) && wasSkippedForSize(result);
    return wasUnjudged || (releases.get(result.case) ?? 0) > seenIn;
  };
  const results = run.results.map((result): Result => {
    const [accepted, entry] = [acceptance.entries.get(result), entryOf(result)];
    if (accepted && (accepted.glob !== undefined || !entry?.accepted)) {
      return { ...result, baseline: { status: 'known', reason: accepted.reason, accepted: true } };
    }
    const mark = standing(result, entry, ranOn(baseline, result.impl)?.has(result.case) ?? false);
    if (!mark) return result;
    const marked = { ...result, baseline: mark };
    if (!isWorse(marked) || !isUnreviewed(result, mark.status)) return marked;
    return isFailure(result) ? { ...result, baseline: { ...mark, status: 'unreviewed' } } : result;
  });
  const idle = idleNotices(acceptance, run, loaded);
  const stale = exact ? [...fixedNotices(results), ...idle.certain] : [];
  const notices = [
    ...(run.notices ?? []),
    ...unlistedNotices(run, baseline),
    ...(exact ? [] : idle.certain),
    ...idle.possible,
  ];
  return { ...run, ...(notices.length > 0 && { notices }), ...(stale.length > 0 && { stale }), results };
}
