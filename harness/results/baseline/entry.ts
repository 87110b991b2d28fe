// What a baseline says of one case on one implementation, and which results that takes in.
import { isMap, isSeq } from 'yaml';
import { fingerprintOf, sameFingerprint, type Fingerprint } from '../../judge/sameness.js';
import { isFailure, type Result, resultKey } from '../results.js';
import { acceptedEntries, type Accepted } from './accepted.js';
import { byKey, textAt, type Baseline } from './members.js';
import { commonPattern, fitsPattern, partsOf } from './pattern.js';
import { ranOn } from './ran.js';
import { releasedFingerprintOf } from './released.js';

/** One way in which a case ends. */
export interface Ending extends Fingerprint {
  verdict: string;
}

export interface Entry {
  /** The first is a failure. Only an entry that varies has more, and patterns in them. */
  endings: Ending[];
  varies: boolean;
  reason?: string;
  /** The accepted cause that lists it under `took`, whose reason it has. */
  accepted?: Accepted;
  /** It was written before baselines recorded what ran. */
  isReleased?: boolean;
}

export function endingIn(result: Result): Ending {
  const { outcome } = result;
  // For the gate, an observation is as good as a pass.
  const verdict = result.observed ? 'pass' : result.verdict;
  return { verdict, ...(outcome && isFailure(result) ? fingerprintOf(outcome) : { outcome: verdict }) };
}

export function sameEnding(a: Ending, b: Ending): boolean {
  return a.verdict === b.verdict && sameFingerprint(a, b);
}

/** What no pattern covers over: the verdict, the kind of outcome and the class of its error. */
function kindOf({ verdict, outcome }: Ending): string {
  const parts = partsOf(outcome);
  const [threw, , name, formal] = parts.includes('threw') ? parts.slice(parts.indexOf('threw')) : [];
  return JSON.stringify([verdict, parts[0], threw, name === 'error' && formal?.[1]]);
}

export function covers(pattern: Ending, ending: Ending): boolean {
  return (
    kindOf(pattern) === kindOf(ending) &&
    fitsPattern(pattern.outcome, ending.outcome) &&
    fitsPattern(pattern.output ?? '', ending.output ?? '')
  );
}

function joined(a: Ending, b: Ending): Ending | undefined {
  const output = commonPattern(a.output ?? '', b.output ?? '') || undefined;
  const pattern = { verdict: a.verdict, outcome: commonPattern(a.outcome, b.outcome), output };
  return covers(pattern, a) && covers(pattern, b) ? pattern : undefined;
}

/** What stays the same about these: a pattern for each kind of ending, with a pass last. */
export function patternsOf(endings: readonly Ending[]): Ending[] {
  const patterns: Ending[] = [];
  for (const ending of endings) {
    if (patterns.some((pattern) => covers(pattern, ending))) continue;
    const at = patterns.findIndex((pattern) => joined(pattern, ending));
    if (at < 0) patterns.push({ ...ending, digest: undefined });
    else patterns[at] = joined(patterns[at]!, ending)!;
  }
  return patterns.sort((a, b) => Number(a.verdict === 'pass') - Number(b.verdict === 'pass'));
}

export function takesIn({ endings, varies, isReleased }: Entry, result: Result): boolean {
  const ending = endingIn(result);
  if (endings.some((listed) => (varies ? covers : sameEnding)(listed, ending))) return true;
  const { verdict, outcome } = result;
  return Boolean(isReleased && outcome && sameEnding(endings[0]!, { verdict, ...releasedFingerprintOf(outcome) }));
}

export function otherEndings(entry: unknown): unknown[] {
  const list = isMap(entry) ? entry.get('or') : undefined;
  return isSeq(list) ? list.items : [];
}

function endingAt(node: unknown): Ending {
  const verdict = textAt(node, 'verdict')!;
  const outcome = textAt(node, 'outcome') ?? verdict;
  return { verdict, outcome, output: textAt(node, 'output'), digest: textAt(node, 'digest') };
}

/** Gives a way to find the entry for a result. */
export function entriesOf(baseline: Baseline): (result: Result) => Entry | undefined {
  const lists = byKey(baseline.document.get('implementations'));
  const byImplementation = new Map([...lists].map(([impl, { value }]) => [impl, byKey(value)]));
  const taken = new Map(
    acceptedEntries(baseline).flatMap((accepted) =>
      [...byKey(accepted.node.get('took'))].map(([id, { value }]) => [
        resultKey(accepted.impl, id),
        { value, accepted },
      ]),
    ),
  );
  return (result) => {
    const listed = byImplementation.get(result.impl)?.get(result.case);
    const { value: node, accepted } = listed
      ? { value: listed.value, accepted: undefined }
      : (taken.get(resultKey(result.impl, result.case)) ?? {});
    if (node === undefined) return undefined;
    const others = otherEndings(node);
    return {
      endings: [node, ...others].map(endingAt),
      varies: textAt(node, 'varies') === 'true' || others.length > 0,
      reason: textAt(node, 'reason')?.trim() || accepted?.reason,
      accepted,
      isReleased: !ranOn(baseline, result.impl)?.has(result.case),
    };
  };
}
