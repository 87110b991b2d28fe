// One fault in a basic thing fails hundreds of cases in every way. It is taken out whole, before the finer search.
import { CATALOGUE } from '../../standard/catalogue.js';
import { indicatorOfEntry } from '../../standard/entry.js';
import { liesUnder } from '../../standard/subclauses.js';
import { groupBy, groupByEach } from '../group-by.js';
import { type Failure, type Group, type Passes, canExplain } from './explain.js';
import { callFeature, type Feature, isScaffolding, kindOf } from './features.js';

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

const within = (...subclauses: string[]): string[] =>
  CATALOGUE.filter(({ subclause }) => subclauses.some((each) => liesUnder(subclause, each))).map(indicatorOfEntry);

/** Built-ins that a system is likely to write once, so that one fault shows in them all. */
const KIN: readonly [feature: Feature, members: Feature[]][] = Object.entries({
  'the comparison of numbers': within('8.7'),
  'the comparison and sorting of terms': [...within('8.4'), 'setof/3'],
  'the input of characters and codes': within('8.12.1', '8.12.2'),
  'the output of characters and codes': within('8.12.3'),
  'the input of bytes': within('8.13.1', '8.13.2'),
  'the reading of terms': within('8.14.1'),
  'the writing of terms': within('8.14.2'),
  'the conversion of numbers to and from text': within('8.16.7', '8.16.8'),
  'nth0/3,4 and nth1/3,4': ['nth0/3', 'nth0/4', 'nth1/3', 'nth1/4'],
}).map(([words, members]) => [`call ${words}`, members.map(callFeature).filter((each) => !isScaffolding(each))]);

function groupOf(failures: Failure[], feature: Feature, passes: number): Group {
  return { failures, features: [feature], passes, gain: failures.length ** 2 / (failures.length + passes) };
}

function kinAmong(failures: readonly Failure[], passes: Passes): Group[] {
  return KIN.map(([feature, members]) => {
    const having = failures.filter(({ features }) => members.some((member) => features.has(member)));
    return groupOf(having, feature, passes.withAny(members));
  }).sort((a, b) => b.gain - a.gain);
}

function candidatesAmong(failures: readonly Failure[], passes: Passes): Group[] {
  return [...groupByEach(failures, ({ features }) => features)]
    .filter(([feature, some]) => kindOf(feature) !== 'error' && canExplain([feature], some))
    .map(([feature, some]) => groupOf(some, feature, passes.with([feature])))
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
  const standsForTheRun = (group: Group): boolean =>
    isMost(group.failures) && group.failures.length >= LEAST_SHARE * (group.failures.length + group.passes);
  const feature = candidates.find(standsForTheRun);
  const [does, alike] =
    [...groupBy(failures, ({ symptom }) => symptom.broadly)].find(([words, some]) => words && isMost(some)) ?? [];
  if (alike && !(feature && feature.failures.length >= alike.length)) return whole(alike, does!);
  return (
    feature ??
    kinAmong(failures, passes).find(standsForTheRun) ??
    candidates.find((group) => group.failures.length >= BROKEN * (group.passes + 1))
  );
}
