// What a case is made of, from its parsed text. A comment or the layout changes nothing.
import { isLibraryPart } from '../../../adapters/adapter.js';
import {
  argumentsOf,
  Compound,
  indicatorOf,
  isCompound,
  LIST_CELL,
  nameIn,
  nameOf,
  operands,
  Var,
} from '../../../terms/term.js';
import { metaArgumentsOf } from '../../../terms/text/meta-arguments.js';
import { indicatorsIn, type Outline, outlineOf, type Use } from '../../../terms/text/outline.js';
import { formatAtom } from '../../../terms/writer.js';
import type { SavedCase } from '../../cases/saved-case.js';
import { CATALOGUE } from '../../standard/catalogue.js';
import { isSpecified } from '../../standard/parts.js';
import { shapeOf } from './symptom.js';
import { tokenFeatures } from './token-features.js';
import { BUILT_IN_TOPICS, OTHER_TOPICS } from './topics.js';

/**
 * A feature is its kind, a space, and plain words for it.
 * `subject` and `topic`: what the case is about, a built-in or something else.
 * `call`: a predicate, evaluable functor or directive. `place`: where a goal stands. `setting`: a flag or option.
 * `value`: a kind of term. `error`: the one that is due.
 * `operator`, `token`: how the text is written.
 */
export type Feature =
  `${'subject' | 'topic' | 'call' | 'place' | 'setting' | 'value' | 'error' | 'operator' | 'token'} ${string}`;

export const kindOf = (feature: Feature): string => feature.slice(0, feature.indexOf(' '));
export const wordsOf = (feature: Feature): string => feature.slice(feature.indexOf(' ') + 1);
export const isAbout = (feature: Feature): boolean => /^(?:subject|topic) /.test(feature);

/** What a goal uses to set up and to check, and is seldom about. */
const SCAFFOLDING = new Set(
  ', ; -> \\+ ! ^ : true fail false call catch throw once findall = \\= == \\== is =:= var nonvar nl open close'.split(
    ' ',
  ),
);
const TOO_COMMON = new Set([',/2', 'true/0', ':/2']);
/** A goal that has the name of an evaluable functor, and says nothing about that. */
const EXISTS = '^/2';
const OPTION_TAKERS = new Set(['open/4', 'close/2', 'read_term/2', 'read_term/3', 'write_term/2', 'write_term/3']);

const ARITIES = new Map<string, Set<number>>();
for (const { name, arity } of CATALOGUE) ARITIES.set(name, (ARITIES.get(name) ?? new Set<number>()).add(arity));

export function callFeature(indicator: string): Feature {
  const name = nameIn(indicator);
  return `call ${name.includes('/') ? `(${name})` : name === ',' ? "','" : name}${indicator.slice(name.length)}`;
}

export const isScaffolding = (feature: Feature): boolean =>
  kindOf(feature) === 'call' && SCAFFOLDING.has(nameIn(wordsOf(feature)));

/** The corpus names a case after what it is about. Other ids say nothing that can be relied on. */
function aboutOf({ id, packaged, dialect, part }: SavedCase, { uses }: Outline): Feature | undefined {
  const topic = id.slice(0, id.indexOf('/'));
  if (packaged && isLibraryPart(part)) {
    const named = uses.find(({ term }) => nameOf(term) === topic.replace(/^common_/, ''));
    if (named) return `subject ${wordsOf(callFeature(indicatorOf(named.term)))}`;
  } else if (packaged && !dialect) {
    if (OTHER_TOPICS.has(topic)) return `topic ${OTHER_TOPICS.get(topic)}`;
    const words =
      BUILT_IN_TOPICS.get(topic) ?? (ARITIES.has(topic) && `${topic}/${[...ARITIES.get(topic)!].sort().join(',')}`);
    if (words) return `subject ${words}`;
  }
  const own = uses.filter(({ line }) => line === undefined);
  const main =
    own.findLast(({ role, term }) => role === 'goal' && !SCAFFOLDING.has(nameOf(term))) ??
    own.find(({ role }) => role === 'expression');
  return main && `subject ${wordsOf(callFeature(indicatorOf(main.term)))}`;
}

/** Words for the control construct that a goal stands in, looking through conjunctions. */
function placeOf({ use, at }: NonNullable<Use['within']>): string | undefined {
  const indicator = indicatorOf(use.term);
  if (indicator === '->/2') return at === 0 ? 'the condition of an if-then-else' : 'the then-part of an if-then-else';
  if (indicator === ';/2') {
    const isIf = isCompound(argumentsOf(use.term)[0], '->', 2);
    return !isIf ? 'a disjunction' : at === 1 ? 'the else-part of an if-then-else' : undefined;
  }
  if (indicator === 'catch/3') return at === 0 ? 'the goal of catch/3' : 'the recovery of catch/3';
  return indicator === ',/2' ? undefined : indicator.startsWith('assert') ? 'an asserted clause' : indicator;
}

function placesOf(within: Use['within']): string[] {
  const places: string[] = [];
  for (let step = within, depth = 0; step && depth < 30; step = step.use.within, depth++)
    places.push(placeOf(step) ?? '');
  return places.filter(Boolean);
}

/** The directives in the text of format/1..3. */
function formatDirectivesOf({ args }: Compound): string[] {
  const text = args.at(Math.max(-args.length, -2))!;
  const codes = operands(text, LIST_CELL).filter((code) => typeof code === 'bigint');
  const written = isCompound(text, LIST_CELL, 2)
    ? codes.map((code) => String.fromCharCode(Number(code))).join('')
    : text;
  if (typeof written !== 'string') return [];
  return [...written.matchAll(/~(?:\d+|\*|`.)?([!-~])/g)].map(([, letter]) => `the format directive ~${letter}`);
}

function settingsOf(goal: Compound): string[] {
  if (goal.name === 'format') return formatDirectivesOf(goal);
  const [flag, value] = goal.args;
  if (/^(?:set|current)_prolog_flag$/.test(goal.name) && typeof flag === 'string') {
    const isSet = goal.name.startsWith('set') && typeof value === 'string';
    return [
      `the flag ${formatAtom(flag)}`,
      ...(isSet ? [`the flag ${formatAtom(flag)} set to ${formatAtom(value)}`] : []),
    ];
  }
  const isProperty = isCompound(goal, 'stream_property', 2);
  const options = isProperty
    ? [value!]
    : OPTION_TAKERS.has(indicatorOf(goal))
      ? operands(goal.args.at(-1)!, LIST_CELL)
      : [];
  const noun = isProperty ? 'the stream property' : 'the option';
  return options.flatMap((option) => {
    if (!(option instanceof Compound) || option.args.length > 1) return [];
    const [name, word] = [formatAtom(option.name), option.args[0]];
    const isChoice = typeof word === 'string' && !['alias', 'file_name'].includes(name);
    return [`${noun} ${name}/1`, ...(isChoice ? [`${noun} ${name}(${formatAtom(word)})`] : [])];
  });
}

function useFeatures({ role, term, within, line }: Use, isOwn: (indicator: string) => boolean): Feature[] {
  const indicator = indicatorOf(term);
  const features: Feature[] = [];
  if (role === 'directive') features.push(`call the directive ${indicator}`);
  else if (role === 'expression' && isOwn(indicator)) features.push('place arithmetic on a term that is not evaluable');
  else if (role === 'goal' && indicator === EXISTS) features.push('place a goal of the form Var^Goal');
  else if (!TOO_COMMON.has(indicator) && !isOwn(indicator)) features.push(callFeature(indicator));
  if (role === 'expression') return features;
  if (line !== undefined && role === 'goal') features.push('place a consulted clause');
  if (
    role === 'directive' &&
    argumentsOf(term)
      .flatMap(indicatorsIn)
      .some((each) => isCompound(each, '//', 2))
  )
    features.push('setting a non-terminal indicator Name//Arity in a directive');
  if (term === '!') features.push(...placesOf(within).map((place): Feature => `place a cut inside ${place}`));
  if (typeof term === 'string') return features;
  for (const part of metaArgumentsOf(term)) {
    if (part.role === 'clause') features.push('place an asserted clause');
    if (part.role === 'goal' && ['bigint', 'number'].includes(typeof part.term))
      features.push('place a number as a goal');
    if (part.role === 'goal' && part.term instanceof Var) features.push('place a variable as a goal');
  }
  return [...features, ...settingsOf(term).map((words): Feature => `setting ${words}`)];
}

/** Whether the text that a number is read from is one that the system has made. */
function isRoundTrip({ uses }: Outline): boolean {
  const texts = uses.flatMap(({ term }) =>
    isCompound(term, 'number_chars', 2) || isCompound(term, 'number_codes', 2) ? [term.args[1]] : [],
  );
  return texts.some((text, at) => text instanceof Var && texts.indexOf(text) < at);
}

/** In a round trip, how the case's own text is written is beside the point. */
function textFeatures(testCase: SavedCase, outline: Outline): Feature[] {
  const features = tokenFeatures(testCase);
  if (!isRoundTrip(outline)) return features;
  const kind = features.includes('value floats') ? 'floats' : 'numbers';
  return [`value ${kind} that it has itself turned into text`, ...features.filter((each) => kindOf(each) === 'value')];
}

function errorFeatures({ expected: [first] }: SavedCase): Feature[] {
  return first?.catch?.startsWith('error(') ? [`error ${shapeOf(first.catch).text}`] : [];
}

export function readFeatures(testCase: SavedCase): Set<Feature> {
  const outline = outlineOf(testCase);
  const defined = new Set(outline.defines.map(({ head }) => indicatorOf(head)));
  // The corpus calls nothing outside the standard and its parts, so any other name is one that it made up.
  const isCorpus = testCase.packaged && !testCase.dialect;
  const isOwn = (indicator: string): boolean => defined.has(indicator) || Boolean(isCorpus && !isSpecified(indicator));
  const about = aboutOf(testCase, outline);
  return new Set<Feature>([
    ...(about ? [about] : []),
    ...outline.uses.flatMap((use) => useFeatures(use, isOwn)),
    ...errorFeatures(testCase),
    ...textFeatures(testCase, outline),
  ]);
}
