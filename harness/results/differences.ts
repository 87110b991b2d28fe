// Where systems do different things with one goal, whether or not a document says which is right.
import { isDeepStrictEqual } from 'node:util';
import type { SavedCase } from '../cases/saved-case.js';
import { fingerprintOf, steadyBindings, steadyTexts } from '../judge/sameness.js';
import type { SavedOutcome } from '../judge/saved-outcome.js';
import { aboutCase } from './causes/known-features.js';
import { shapeOf } from './causes/symptom.js';
import { remotenessOf } from './everyday.js';
import { type Comparable, foldDifferences, type Way } from './fold-differences.js';
import { groupsOf } from './group-by.js';
import { Difference, Results, missingIn, underTest, type Result } from './results.js';
import { rowsOf, type Row } from './rows.js';

const GISTS: Readonly<Record<SavedOutcome['kind'], string>> = {
  threw: 'throws',
  succeeded: 'succeeds',
  failed: 'fails',
  halted: 'halts',
  unreadable: 'cannot read it',
  crashed: 'crashes',
  'timed-out': 'hangs',
};

/** The predicate or functor for want of which a case ended as it did. */
export function lackOf(result: Result): string | undefined {
  return result.absent ?? missingIn(result);
}

const ways = new WeakMap<Result, Way & { way: string }>();

export function wayOf(result: Result | undefined): (Way & { way: string }) | undefined {
  if (!result?.outcome) return undefined;
  return ways.get(result) ?? ways.set(result, readWay(result.outcome, lackOf(result))).get(result);
}

function readWay(outcome: SavedOutcome, lacked?: string): Way & { way: string } {
  if (lacked !== undefined) return { way: `lacks ${lacked}`, gist: `lacks ${lacked}` };
  const print = fingerprintOf(outcome);
  const way = JSON.stringify([print.outcome, print.output?.replace(/\b_[GL](?=\d)/g, '_'), print.digest]);
  return { way, gist: outcome.kind === 'threw' ? `throws ${shapeOf(outcome.ball ?? '').text}` : GISTS[outcome.kind] };
}

export function comparable(testCase: SavedCase): Comparable {
  const subject = aboutCase(testCase) ?? testCase.id;
  return { subject, remoteness: remotenessOf(testCase), goal: testCase.goal };
}

/** One system's contexts, streams and messages are not those of the others, so they are left out. */
function sharedOutcome(alike: readonly Result[]): SavedOutcome {
  const [first, ...others] = alike.map(({ outcome }) => outcome!) as [SavedOutcome, ...SavedOutcome[]];
  const shared = <Part>(partOf: (outcome: SavedOutcome) => Part): Part | undefined => {
    const part = partOf(first);
    return others.every((other) => isDeepStrictEqual(partOf(other), part)) ? part : undefined;
  };
  return {
    ...first,
    ball: shared(({ ball }) => ball) ?? shared(({ ball }) => ball && steadyTexts([ball])[0]),
    answers:
      shared(({ answers }) => answers) ??
      first.answers?.map((answer) => Object.fromEntries(steadyBindings(answer, Object.keys(answer)))),
    detail: first.kind === 'crashed' ? shared(({ detail }) => detail) : first.detail,
    message: shared(({ message }) => message),
    loading: shared(({ loading }) => loading),
  };
}

/** What the systems did with one case, with those that did the same together. */
export function outcomesIn(results: readonly (Result | undefined)[]): Difference['outcomes'] {
  const ran = results.filter((result): result is Result => result?.outcome !== undefined);
  return groupsOf(ran, (result) => wayOf(result)!.way).map((alike) => {
    const lacks = lackOf(alike[0]!);
    return { impls: alike.map(({ impl }) => impl), outcome: sharedOutcome(alike), ...(lacks && { lacks }) };
  });
}

export function wasSkipped(result: Result | undefined): result is Result {
  return result !== undefined && result.outcome === undefined;
}

/** The systems that did not run one case, with those that had the same reason together. */
function skipsIn(results: readonly (Result | undefined)[]): Difference['skipped'] {
  const skips = results.filter(wasSkipped);
  if (skips.length === 0) return undefined;
  return groupsOf(skips, ({ reason }) => reason).map((alike) => ({
    impls: alike.map(({ impl }) => impl),
    reason: alike[0]!.reason ?? '',
  }));
}

/** Among the implementations in these columns. Unfolded, each case is a difference of its own. */
export function differencesAmong(
  rows: readonly Row[],
  columns: readonly number[],
  { isFolded = true } = {},
): Difference[] {
  const compared = rows.map(({ testCase, cells }) => ({
    ...comparable(testCase),
    id: testCase.id,
    results: columns.map((column) => cells[column]),
  }));
  const groups = foldDifferences(compared, ({ results }) => results.map(wayOf));
  // Unfolded, the example of each group still comes before all the rest.
  const listed = isFolded
    ? groups
    : [...groups.map(([first]) => first!), ...groups.flatMap((group) => group.slice(1))].map((row) => [row]);
  return listed.map((group) => ({
    cases: group.map(({ id }) => id),
    goal: group[0]!.goal,
    outcomes: outcomesIn(group[0]!.results),
    skipped: skipsIn(group[0]!.results),
  }));
}

/** Those that the user asked for, or else those among the systems. */
export function differencesOf(results: Results): Difference[] {
  const { implementations, differences } = results;
  return (
    differences ??
    differencesAmong(
      rowsOf(results),
      underTest(implementations).map((each) => implementations.indexOf(each)),
    )
  );
}
