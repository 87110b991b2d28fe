// A cause in words. A title claims only what the run shows.
import { listed } from '../../input/prose.js';
import { groupBy } from '../group-by.js';
import { excerptOf } from './excerpt.js';
import { aboutOf, commonFeatures, type Failure, type Group, type Passes } from './explain.js';
import { callFeature, type Feature, isAbout, isScaffolding, kindOf, wordsOf } from './features.js';
import type { Symptom } from './symptom.js';
import { INTEGER_SIZES } from './token-features.js';

const MAX_NAMED = 3;
/** Failures share a kind of term by more than chance when it is less likely than this. */
const CHANCE = 0.03;
/** What a program counts and loops with. */
const COUNTING = new Set('+/2 -/2 -/1 */2 ///2 mod/2 </2 >/2 =</2 >=/2 =\\=/2'.split(' ').map(callFeature));

const capital = (text: string): string => text[0]!.toUpperCase() + text.slice(1);
const isClause = (feature: Feature): boolean => /^place an? \w+ clause$/.test(feature);

/** The narrowest words that hold for all. */
function doing({ failures, does }: Group): string {
  const ways = (words: (symptom: Symptom) => string | undefined): (string | undefined)[] => [
    ...new Set(failures.map(({ symptom }) => words(symptom))),
  ];
  const all = ways((symptom) => symptom.does);
  const [shared] =
    [ways((symptom) => symptom.exactly), all, ways((symptom) => symptom.broadly)].find(
      ([first, ...others]) => first !== undefined && others.length === 0,
    ) ?? [];
  if (shared ?? does) return (shared ?? does)!;
  const severities = new Set(failures.map(({ symptom }) => symptom.severity));
  if (all.includes('crashes')) return 'crashes or goes wrong';
  if (severities.has('fatal')) return all.includes('hangs') ? 'hangs or goes wrong' : 'halts or goes wrong';
  if (failures.every(({ symptom }) => symptom.key.startsWith('no-') || symptom.severity === 'extension'))
    return 'misses errors';
  return severities.has('result') || failures.some(({ symptom }) => symptom.inText === 'written')
    ? 'goes wrong'
    : 'misses errors or throws wrong ones';
}

function phrase(does: string, features: readonly Feature[], abouts: readonly Feature[]): string {
  const clause = features.length + abouts.length > 1 ? features.find(isClause) : undefined;
  // Beside a kind of term or a setting, a predicate may be only where the fault shows.
  const isCall = (feature: Feature): boolean => kindOf(feature) === 'call';
  const call = features.some((each) => !isCall(each) && each !== clause) ? features.find(isCall) : undefined;
  const others = features.filter((feature) => feature !== clause && feature !== call).map(wordsOf);
  const link = /^(?:crashes|hangs|halts)$/.test(does) ? 'on' : / with(?:out)? /.test(does) ? 'for' : 'with';
  const what =
    does +
    (others.length > 0 ? ` ${link} ${others.join(' together with ')}` : '') +
    (clause ? ` in ${wordsOf(clause)}` : '');
  if (call) return `${capital(what)}, in tests that use ${wordsOf(call)}`;
  if (abouts.length === 0) return capital(what);
  // A text is refused before any built-in is called.
  const isDoer = abouts.length === 1 && kindOf(abouts[0]!) === 'subject' && !/^(?:cannot|loads|differs)/.test(does);
  return isDoer ? `${wordsOf(abouts[0]!)} ${what}` : `${capital(what)}, in tests of ${listed(abouts.map(wordsOf))}`;
}

/** Names the subjects, when there are few and each case has one. */
function whereabouts(failures: readonly Failure[]): Feature[] {
  const abouts = [...new Set(failures.map(aboutOf))];
  const isOne = (about: Feature | undefined): about is Feature =>
    about !== undefined && (abouts.length === 1 || kindOf(about) === 'subject');
  return abouts.length <= MAX_NAMED && abouts.every(isOne) ? abouts : [];
}

/** `floats that …` and `the flag debug set to on` begin with the words of what they narrow. */
function narrows(feature: Feature, wider: Feature): boolean {
  const [size, widerSize] = [feature, wider].map((each) => INTEGER_SIZES.findIndex((one) => one === each));
  if (size! >= 0) return size! < widerSize!;
  return feature.startsWith(
    kindOf(wider) === 'setting' && wider.endsWith('/1') ? `${wider.slice(0, -2)}(` : `${wider} `,
  );
}

/** Each in the narrowest form that the failures share. */
function narrowest(features: readonly Feature[], common: readonly Feature[]): Feature[] {
  const narrowed = (feature: Feature): Feature => {
    const narrower = common.find((other) => narrows(other, feature));
    return narrower ? narrowed(narrower) : feature;
  };
  const hasFlag = features.some((feature) => feature.startsWith('setting the flag'));
  return [...new Set(features.map(narrowed))].filter((each) => !(hasFlag && /^call .*_prolog_flag\/2$/.test(each)));
}

/** The things in these cases that the fewest passing cases have. They are not blamed, but tell the cases from others. */
function rarest(failures: readonly Failure[], passes: Passes, said: string): string[] {
  const common = commonFeatures(failures);
  const isUsed = (feature: Feature): boolean =>
    ['call', 'place', 'setting', 'value'].includes(kindOf(feature)) && !isScaffolding(feature) && !isClause(feature);
  return narrowest(common.filter(isUsed), common)
    .filter((feature) => !COUNTING.has(feature) && !said.includes(wordsOf(feature).replace(/\d+$/, '')))
    .sort((a, b) => passes.with([a]) - passes.with([b]))
    .slice(0, MAX_NAMED)
    .map(wordsOf);
}

/** One failure does not show which of its calls is at fault, so it stands under its goal, or what it is a test of. */
function aloneTitle(failure: Failure, passes: Passes): string {
  const { symptom, cell } = failure;
  const does = capital(symptom.once ?? symptom.exactly ?? symptom.does);
  const excerpt = excerptOf(cell.testCase);
  if (excerpt !== undefined) return `${does}: ${excerpt}`;
  const about = aboutOf(failure);
  const title = about === undefined ? does : `${does}, in a test of ${wordsOf(about)}`;
  const uses = listed(rarest([failure], passes, title));
  return uses === '' ? title : `${title}, ${about === undefined ? 'in a test that' : 'which'} uses ${uses}`;
}

/** The kind of term that all the failures have, and that passing cases like them are least likely to. */
function unlikeliest(failures: readonly Failure[], passes: Passes, below: number): Feature[] {
  const common = commonFeatures(failures);
  const chanceAmong = (likeness: (failure: Failure) => Feature | undefined, feature: Feature): number =>
    [...groupBy(failures, likeness)].reduce(
      (chance, [like, { length }]) =>
        chance * (like ? (passes.with([like, feature]) + 1) / (passes.with([like]) + 1) : 1) ** length,
      1,
    );
  const due = common.find((feature) => kindOf(feature) === 'error');
  return common
    .filter((feature) => kindOf(feature) === 'value')
    .map((feature) => ({
      feature,
      chance: Math.min(
        chanceAmong(aboutOf, feature),
        chanceAmong(() => due, feature),
      ),
    }))
    .filter(({ chance }) => chance < below)
    .sort((a, b) => a.chance - b.chance)
    .slice(0, 1)
    .map(({ feature }) => feature);
}

/** A feature can gather failures and be no more than how those cases set up or check their result. */
function worthNaming({ failures, features }: Group, passes: Passes): Feature[] {
  const common = commonFeatures(failures);
  const named = features.filter((feature) => kindOf(feature) !== 'error' && !isAbout(feature));
  const isRefused = failures.every(({ symptom }) => symptom.inText === 'refused');
  const isPlaced = features.some(isAbout) || failures[0]!.symptom.key === 'manual';
  const hasRival = (feature: Feature): boolean =>
    narrowest(
      common.filter((other) => kindOf(other) === kindOf(feature)),
      common,
    ).length > 1;
  const isIncidental = (feature: Feature): boolean => {
    if (isScaffolding(feature) && (features.length > 1 || feature === callFeature('catch/3'))) return true;
    if (kindOf(feature) === 'setting') return isPlaced && hasRival(feature);
    return ['call', 'operator'].includes(kindOf(feature)) && !isRefused && isPlaced;
  };
  const telling = named.filter((feature) => !isIncidental(feature));
  // Where a built-in errs only on one kind of term, the bare symptom or a wider kind would say too much.
  if (telling.length === 0) return narrowest(unlikeliest(failures, passes, CHANCE), common);
  const isOfSubject = isPlaced && kindOf(telling[0]!) === 'value';
  const narrower = isOfSubject ? unlikeliest(failures, passes, 1) : [];
  return narrowest(narrower.length > 0 ? narrower : telling, common);
}

/** The operator that no passing case has, when texts that have it are refused. */
export function absentOperator({ failures, features: [feature, other], passes }: Group): string | undefined {
  const isRefused = failures.filter(({ symptom }) => symptom.inText === 'refused').length > failures.length / 2;
  return feature && !other && kindOf(feature) === 'operator' && passes === 0 && isRefused
    ? feature.split(' ').at(-1)
    : undefined;
}

function isNamed(feature: Feature, named: readonly Feature[]): boolean {
  return named.some((each) => kindOf(each) === kindOf(feature));
}

function titleOf(group: Group, passes: Passes): string {
  const { failures } = group;
  if (failures.length === 1) return aloneTitle(failures[0]!, passes);
  if (absentOperator(group) !== undefined) return `Has no operator ${absentOperator(group)}`;
  const [does, features] = [doing(group), worthNaming(group, passes)];
  const error = group.features.find((feature) => kindOf(feature) === 'error');
  const due = error && features.length === 0 && !does.includes(wordsOf(error)) ? ` where ${wordsOf(error)} is due` : '';
  // Features that explain the failures without a subject need none.
  const isExplained = group.features.length > 0 && group.features.every((feature) => isNamed(feature, features));
  const abouts = isExplained ? [] : whereabouts(failures);
  const title = phrase(does + due, features, abouts);
  // What only gathered the failures is not blamed, but is better than no word on where they are.
  const calls = group.features.filter((feature) => kindOf(feature) === 'call').map(wordsOf);
  const isBare = features.length + abouts.length === 0 && calls.length > 0;
  return isBare ? `${title}, in tests that use ${listed(calls)}` : title;
}

/** Groups that would have the same title say what else their cases share. Where that is the same too, they are one. */
export function titled(groups: Iterable<Group>, passes: Passes): [Group, string][] {
  return [...groupBy(groups, (group) => titleOf(group, passes))].flatMap(([title, alike]): [Group, string][] => {
    if (alike.length === 1 || alike.some(({ failures }) => failures.length === 1))
      return alike.map((group) => [group, title]);
    const byUses = groupBy(alike, ({ failures }) => listed(rarest(failures, passes, title)));
    return [...byUses].map(([uses, same]) => {
      const features = same[0]!.features.filter((feature) => same.every((group) => group.features.includes(feature)));
      const group = { ...same[0]!, features, failures: same.flatMap(({ failures }) => failures) };
      const more = `${title.includes(', in tests ') ? 'which' : 'in tests that'} use ${uses}`;
      return [group, byUses.size === 1 || uses === '' ? title : `${title}, ${more}`];
    });
  });
}
