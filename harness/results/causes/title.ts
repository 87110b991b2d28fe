// A cause in words. A title claims only what the run shows.
import { mentions } from '../../../terms/text/scan.js';
import { aboutOf, type Failure, type Group } from './explain.js';
import { callFeature, type Feature, isAbout, kindOf, wordsOf } from './features.js';
import { brief } from './symptom.js';
import { INTEGER_SIZES } from './token-features.js';

const MAX_QUOTED = 70;
const MAX_NAMED = 3;

const capital = (text: string): string => text[0]!.toUpperCase() + text.slice(1);

export function listed(words: readonly string[]): string {
  return words.length < 2 ? words.join('') : `${words.slice(0, -1).join(', ')} and ${words.at(-1)}`;
}

function doing({ failures, does }: Group): string {
  const ways = new Set(failures.map(({ symptom }) => symptom.does));
  if (ways.size === 1) return [...ways][0]!;
  if (does !== undefined) return does;
  const severities = new Set(failures.map(({ symptom }) => symptom.severity));
  if (ways.has('crashes')) return 'crashes or goes wrong';
  if (severities.has('fatal')) return ways.has('hangs') ? 'hangs or goes wrong' : 'halts or goes wrong';
  if ([...ways].every((way) => way.startsWith('does not throw'))) return 'misses errors';
  return severities.has('result') || [...ways].some((way) => way.startsWith('writes'))
    ? 'goes wrong'
    : 'misses errors or throws wrong ones';
}

function phrase(does: string, features: readonly Feature[]): string {
  const about = features.find(isAbout);
  const clause = features.length > 1 ? features.find((feature) => /^place an? \w+ clause$/.test(feature)) : undefined;
  const others = features.filter((feature) => feature !== about && feature !== clause).map(wordsOf);
  const link = /^(?:crashes|hangs|halts)$/.test(does) ? 'on' : / with(?:out)? /.test(does) ? 'for' : 'with';
  const what =
    does +
    (others.length > 0 ? ` ${link} ${others.join(' together with ')}` : '') +
    (clause ? ` in ${wordsOf(clause)}` : '');
  if (about === undefined) return capital(what);
  // A text is refused before any built-in is called.
  const isDoer = kindOf(about) === 'subject' && !/^(?:cannot|loads|differs)/.test(does);
  return isDoer ? `${wordsOf(about)} ${what}` : `${capital(what)}, in tests of ${wordsOf(about)}`;
}

/** Names the subjects, when there are few and each case has one. */
function whereabouts(failures: readonly Failure[]): Feature[] {
  const abouts = [...new Set(failures.map(aboutOf))];
  const isNamed = (about: Feature | undefined): about is Feature =>
    about !== undefined && (abouts.length === 1 || kindOf(about) === 'subject');
  return abouts.length <= MAX_NAMED && abouts.every(isNamed) ? abouts : [];
}

/** One failure does not show which of its calls is at fault, so it stands under its goal, or what it is a test of. */
function aloneTitle(failure: Failure): string {
  const { goal, program, input, files, packaged } = failure.cell.testCase;
  const does = capital(failure.symptom.does.replace('wrong results', 'a wrong result'));
  const line = (text: string): string => text.trim().replace(/\s*\n\s*/g, ' ');
  const about = aboutOf(failure);
  const isWhole = (program ?? input ?? files) === undefined && goal.length <= MAX_QUOTED && !mentions(goal, 'open');
  if (isWhole || !packaged || about === undefined)
    return goal === '' ? does : `${does}: ${brief(line(goal), MAX_QUOTED)}`;
  const isShort = input !== undefined && program === undefined && /^[ -~]{3,70}$/.test(input.trim());
  return `${does}, in a test of ${wordsOf(about)}${isShort ? ` that reads ${line(input)}` : ''}`;
}

/** A predicate that the failures share is often just how those cases check their result. */
function worthNaming({ failures, features }: Group): Feature[] {
  const isRefused = failures.every(({ symptom }) => symptom.inText === 'refused');
  const isPlaced = features.some(isAbout) || failures[0]!.symptom.key === 'manual';
  const isIncidental = (feature: Feature): boolean =>
    ['call', 'operator'].includes(kindOf(feature)) && !isRefused && (isPlaced || feature === callFeature('catch/3'));
  const largest = INTEGER_SIZES.find((size) => failures.every((failure) => failure.features.has(size)));
  return features
    .filter((feature) => kindOf(feature) !== 'error' && !isIncidental(feature))
    .map((feature) => (INTEGER_SIZES.some((size) => size === feature) ? largest! : feature));
}

/** The operator that no passing case has, when texts that have it are refused. */
export function absentOperator({ failures, features: [feature, other], passes }: Group): string | undefined {
  const isRefused = failures.filter(({ symptom }) => symptom.inText === 'refused').length > failures.length / 2;
  return feature && !other && kindOf(feature) === 'operator' && passes === 0 && isRefused
    ? feature.split(' ').at(-1)
    : undefined;
}

export function titleOf(group: Group): string {
  const { failures } = group;
  if (failures.length === 1) return aloneTitle(failures[0]!);
  const [does, features] = [doing(group), worthNaming(group)];
  if (absentOperator(group) !== undefined) return `Has no operator ${absentOperator(group)}`;
  if (features.length > 0) return phrase(does, features);
  const error = group.features.find((feature) => kindOf(feature) === 'error');
  const due = error && !does.includes(wordsOf(error)) ? ` where ${wordsOf(error)} is due` : '';
  const abouts = whereabouts(failures);
  if (abouts.length === 1) return phrase(does + due, abouts);
  return capital(does + due) + (abouts.length > 0 ? `, in tests of ${listed(abouts.map(wordsOf))}` : '');
}
