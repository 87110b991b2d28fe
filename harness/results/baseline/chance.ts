// Results that differ from run to run, as on a system that reads stale memory.
import { isFailure, type Result, type Results, isSystem, withNotices } from '../results.js';
import { acceptanceOf } from './accepted.js';
import { covers, endingIn, entriesOf, type Entry, patternsOf, sameEnding, takesIn } from './entry.js';
import type { Baseline } from './members.js';

/** Runs the cases of these results again, and gives the new result of each that ran. */
export type Rerun = (results: readonly Result[], how: 'together' | 'alone') => Promise<Map<Result, Result>>;

/** What else came of a result's case. */
export type Retries = ReadonlyMap<Result, readonly Result[]>;

/** A process for each case is dear, so a round runs at most this many alone. */
const MOST_ALONE = 2000;
const MOST_BESIDE = 300;
/** For a result that has been seen to vary. */
const FURTHER_ROUNDS = ['alone', 'together', 'alone', 'alone', 'together', 'alone', 'alone', 'alone'] as const;
/** More unexpected failures than this are hardly all chance, so they get fewer tries. */
const FEW = 20;

class Tries {
  readonly retries = new Map<Result, Result[]>();

  constructor(private readonly rerun: Rerun) {}

  /** Each round goes the other way, so that a case has other neighbours. */
  async round(results: Result[], how: Parameters<Rerun>[1]): Promise<void> {
    // A case that meets the time limit takes all of it, so twice is enough.
    const due = results.filter((result) => this.of(result).filter(({ verdict }) => verdict === 'timeout').length < 2);
    results.reverse();
    if (due.length === 0) return;
    for (const [first, again] of await this.rerun(how === 'alone' ? due.slice(-MOST_ALONE) : due.reverse(), how)) {
      this.retries.set(first, [...this.of(first).slice(1), again]);
    }
  }

  of(result: Result): Result[] {
    return [result, ...(this.retries.get(result) ?? [])];
  }

  varies(result: Result): boolean {
    return !areAlike(this.of(result));
  }
}

export function areAlike(results: readonly Result[]): boolean {
  const [first, ...others] = results.map(endingIn);
  return others.every((other) => sameEnding(first!, other));
}

const isPass = (result: Result): boolean => endingIn(result).verdict === 'pass';

/** Cases whose ids begin alike mostly test one built-in. */
function groupOf(result: Result): string {
  return `${result.impl} ${result.case.replace(/[^/]*$/, '')}`;
}

/** The engine leaves nothing to chance. */
function onRealSystems({ implementations, results }: Results): Result[] {
  const real = new Set(implementations.filter(isSystem).map(({ id }) => id));
  return results.filter(({ impl }) => real.has(impl));
}

/** For an update: runs the failures again, together and alone, and those that vary several times more. */
export async function retryFailures(run: Results, baseline: Baseline, rerun: Rerun): Promise<Retries> {
  const entryOf = entriesOf(baseline);
  const accepted = acceptanceOf(run, baseline).entries;
  const due = onRealSystems(run).filter((result) =>
    isFailure(result) ? accepted.get(result)?.glob === undefined : isPass(result) && entryOf(result),
  );
  const tries = new Tries(rerun);
  await tries.round(due, 'together');
  const isSettled = (result: Result, entry = entryOf(result)): boolean =>
    entry !== undefined && !entry.isReleased && takesIn(entry, result);
  await tries.round(
    due.filter((result) => !isSettled(result)),
    'alone',
  );
  const isVarying = (result: Result): boolean => tries.varies(result) || entryOf(result)?.varies === true;
  // Where a built-in crashes or varies, it can also pass by chance.
  const unsound = new Set(due.filter((result) => result.verdict === 'crash' || isVarying(result)).map(groupOf));
  const beside = onRealSystems(run)
    .filter((result) => isPass(result) && !entryOf(result) && unsound.has(groupOf(result)))
    .slice(0, MOST_BESIDE);
  for (const how of FURTHER_ROUNDS.slice(0, 3)) await tries.round(beside, how);
  const varying = [...due, ...beside].filter(isVarying);
  for (const how of FURTHER_ROUNDS) await tries.round(varying, how);
  return tries.retries;
}

/** A packaged case that fails only beside certain others is no regression: its outcome alone counts, as for a user's. */
export async function retryNew(run: Results, baseline: Baseline, rerun: Rerun): Promise<Results> {
  const entryOf = entriesOf(baseline);
  const packaged = new Set(run.cases.flatMap((one) => (one.packaged ? one.id : [])));
  const unlisted = onRealSystems(run).filter(
    (each) => each.verdict === 'fail' && packaged.has(each.case) && !entryOf(each),
  );
  const accepted = unlisted.length > 0 ? acceptanceOf(run, baseline).entries : undefined;
  const due = unlisted.filter((result) => !accepted!.has(result));
  if (due.length === 0 || due.length > FEW) return run;
  const passes = new Map([...(await rerun(due, 'alone'))].filter(([, again]) => isPass(again)));
  const notices = [...passes.keys()].map(
    (result) => `${result.case} on ${result.impl} failed beside other cases, and passes alone.`,
  );
  return withNotices({ ...run, results: run.results.map((result) => passes.get(result) ?? result) }, notices);
}

function isChance(entry: Entry, tries: Result[], mayCrash: boolean): boolean {
  // A crash that comes twice is a new way to fail, whatever else comes.
  if (!mayCrash && tries.filter((result) => result.verdict === 'crash' && !takesIn(entry, result)).length > 1)
    return false;
  if (tries.some((result) => isFailure(result) && takesIn(entry, result))) return true;
  if (areAlike(tries)) return false;
  const isOfEntry = (pattern: ReturnType<typeof endingIn>): boolean =>
    covers(pattern, endingIn(tries[0]!)) && entry.endings.some((listed) => covers(pattern, listed));
  return patternsOf(tries.map(endingIn)).some(isOfEntry);
}

/** For the gate: a `changed` failure is known if it fails as listed when tried again, or varies just where it differs. */
export async function retryChanged(run: Results, baseline: Baseline, rerun: Rerun): Promise<Results> {
  const changed = onRealSystems(run).filter((result) => result.baseline?.status === 'changed');
  if (changed.length === 0) return run;
  const entryOf = entriesOf(baseline);
  const tries = new Tries(rerun);
  const crashesAtTimes = (entry?: Entry): boolean =>
    entry !== undefined && entry.endings.length > 1 && entry.endings.some(({ verdict }) => verdict === 'crash');
  const unsound = new Set(run.results.filter((result) => crashesAtTimes(entryOf(result))).map(groupOf));
  const isExcused = (result: Result): boolean =>
    isChance(entryOf(result)!, tries.of(result), unsound.has(groupOf(result)));
  const isOpen = (result: Result): boolean => result.verdict === 'crash' || !isExcused(result);
  await tries.round(changed, 'alone');
  for (const how of FURTHER_ROUNDS.slice(0, 5)) {
    await tries.round(
      changed.filter((result) => isOpen(result) && (changed.length <= FEW || tries.varies(result))),
      how,
    );
  }
  const excused = new Set(changed.filter(isExcused));
  const notices = [...excused].map(
    (result) => `${result.case} on ${result.impl} differs from its entry by chance, as trying it again showed.`,
  );
  const results = run.results.map((result): Result =>
    excused.has(result)
      ? {
          ...result,
          baseline: {
            ...result.baseline,
            status: 'known',
            was: undefined,
            accepted: entryOf(result)!.accepted && true,
          },
        }
      : result,
  );
  return withNotices({ ...run, results }, notices);
}
