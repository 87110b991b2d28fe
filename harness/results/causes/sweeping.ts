// One fault in a basic thing fails hundreds of cases in every way. It is taken out whole, before the finer search.
import { groupBy } from '../group-by.js';
import type { Failure, Group, Passes } from './explain.js';
import { type Feature, kindOf } from './features.js';

/** A smaller run does not show that the rest of the system is sound. */
const LEAST_CASES = 500;
const LEAST_FAILURES = 5;
/** Of the failures, for one thing to stand for the run. */
const MOST = 0.8;
/** Of the cases with a feature that stands for the run, those that must fail. */
const LEAST_SHARE = 0.15;
/** A feature hardly works at all when it has this many failures for each pass. */
const BROKEN = 20;
/** Of all cases. No one cause is then worth more than the news that nearly nothing works. */
const COLLAPSE = 0.6;

function candidatesAmong(failures: readonly Failure[], passes: Passes): Group[] {
  const having = new Map<Feature, Failure[]>();
  for (const failure of failures) {
    for (const feature of failure.features)
      (having.get(feature) ?? having.set(feature, []).get(feature)!).push(failure);
  }
  const isText = ({ symptom }: Failure): boolean => symptom.inText !== undefined;
  return [...having]
    .filter(([feature, some]) => kindOf(feature) !== 'operator' || some.filter(isText).length > some.length / 2)
    .filter(([feature]) => kindOf(feature) !== 'error')
    .map(([feature, some]) => {
      const passing = passes.with([feature]);
      return { failures: some, features: [feature], passes: passing, gain: some.length ** 2 / (some.length + passing) };
    })
    .sort((a, b) => b.gain - a.gain || (a.features[0]! < b.features[0]! ? -1 : 1));
}

/** `lacking` failures have their cause already, and only count towards the run's. */
export function sweepingAmong(failures: readonly Failure[], passes: Passes, lacking: number): Group | undefined {
  const failing = failures.length + lacking;
  if (failures.length < LEAST_FAILURES || failing + passes.size < LEAST_CASES) return undefined;
  const whole = (some: readonly Failure[], does: string): Group => ({
    failures: [...some],
    features: [],
    passes: 0,
    gain: 0,
    does,
  });
  if (failing > COLLAPSE * (failing + passes.size)) return whole(failures, 'fails most cases, of every kind');
  const isMost = (some: readonly Failure[]): boolean => some.length >= MOST * failing;
  const candidates = candidatesAmong(failures, passes);
  const feature = candidates.find(
    (group) => isMost(group.failures) && group.failures.length >= LEAST_SHARE * (group.failures.length + group.passes),
  );
  const [does, alike] =
    [...groupBy(failures, ({ symptom }) => symptom.broadly)].find(([words, some]) => words && isMost(some)) ?? [];
  if (alike && !(feature && feature.failures.length >= alike.length)) return whole(alike, does!);
  return feature ?? candidates.find((group) => group.failures.length >= BROKEN * (group.passes + 1));
}
