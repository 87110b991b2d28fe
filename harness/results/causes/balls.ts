// The symptoms of an error that is missing, unwanted or wrong.
import { subsumes } from '../../../terms/compare.js';
import { formalOf } from '../../../terms/error-term.js';
import { Compound, Var, argumentsOf, indicatorOf, isCompound, type Term } from '../../../terms/term.js';
import { subterms } from '../../../terms/walk.js';
import { formatAtom } from '../../../terms/writer.js';
import type { SavedExpectation } from '../../cases/saved-case.js';
import { patternOrNothing } from '../../input/term-text.js';
import { SLOTS } from '../../standard/vocabulary/vocabulary.js';
import type { Cell } from '../rows.js';
import type { Subject } from './subject.js';
import type { Symptom } from './title.js';
import { traitOf } from './traits.js';
import { answerSymptom } from './values.js';

/** A ball without its culprit and context. */
interface Shape {
  /** Such as `type_error(atom, _)`. */
  text: string;
  name: string;
  /** Its type, domain, operation or flag. */
  words: string[];
  /** It is an error/2 term. */
  isError: boolean;
  culprit?: Term;
}

/** The rules that say that no ISO system throws such a ball, whatever the goal. */
const FOREIGN_RULE = /^(unknown-class|non-iso-atom)$|\/\d$/;
/** Checks that each family of built-ins makes for itself. Any other is made in one place. */
const COMMON_CHECK = /^(instantiation_error|type_error|ball|error)/;

function shapeOf(text: string): Shape {
  const ball = patternOrNothing(text) ?? new Var();
  const formal = formalOf(ball);
  const term = formal ?? ball;
  const isError = formal !== undefined;
  if (typeof term !== 'string' && !(term instanceof Compound)) {
    return { text: isError ? 'an error' : 'a ball', name: isError ? 'error' : 'ball', words: [], isError };
  }
  const name = term instanceof Compound ? term.name : term;
  const args = argumentsOf(term);
  const slots = isError ? (SLOTS[indicatorOf(term)]?.length ?? 0) : 0;
  const words = args.slice(0, slots).map((word) => (typeof word === 'string' ? word : '_'));
  const shown = args.map((_, at) => (at < slots && words[at] !== '_' ? formatAtom(words[at]!) : '_'));
  return {
    text: formatAtom(name) + (args.length > 0 ? `(${shown.join(', ')})` : ''),
    name,
    words: words.filter((word) => word !== '_'),
    isError,
    culprit: args[slots],
  };
}

/** Words that one piece of code tends to choose between count as one. */
function keyOf({ name, words }: Shape): string {
  const alike = words
    .filter((word) => word !== 'input' && word !== 'output')
    .map((word) =>
      word.replace(/^in_(?=character|byte)|^(close|stream|read|write)_(?=option$)|^(min|max)_(?=integer$)/, ''),
    );
  return [name.replace(/(?<=.)_error$/, ''), ...alike].join('.');
}

function isWithin(part: Term | undefined, whole: Term | undefined): boolean {
  if (part === undefined || part instanceof Var || !(whole instanceof Compound)) return false;
  return [...subterms(whole)].some((each) => each !== whole && !(each instanceof Var) && subsumes(each, part));
}

function placeOf(shape: Shape, { family, reading }: Subject): string {
  if (shape.name === 'syntax_error') return reading;
  return COMMON_CHECK.test(shape.isError ? shape.name : 'ball') ? family : '';
}

export function missingErrorSymptom({ result }: Cell, expectation: SavedExpectation, subject: Subject): Symptom {
  if (result.deviations.some(({ rule }) => rule === 'syntax-extension')) {
    return { key: ['extension', subject.reading], says: () => 'reads what ISO calls a syntax error' };
  }
  if (expectation.load_error !== undefined) {
    return { key: ['no', 'load_error', subject.family], says: () => 'loads a faulty program without an error' };
  }
  const wanted = shapeOf(expectation.catch ?? '_');
  return {
    key: ['no', keyOf(wanted), placeOf(wanted, subject)],
    observed: wanted.text,
    says: (missed) => `does not throw ${missed}`,
  };
}

export function ballSymptom(cell: Cell, expectation: SavedExpectation, subject: Subject): Symptom {
  const { testCase, result } = cell;
  const got = shapeOf(result.outcome!.ball!);
  const pattern = expectation.catch ?? expectation.load_error;
  const wanted = typeof pattern === 'string' ? shapeOf(pattern) : undefined;
  const both = { observed: got.text, expected: wanted?.text };
  const instead = (observed: string, expected: string): string => `${observed} where ${expected}`;

  if (wanted && isWithin(got.culprit, wanted.culprit)) {
    const says = (due: string): string => `blames only a part of the culprit of ${due}`;
    return { observed: wanted.text, key: ['culprit', 'part', keyOf(wanted)], says };
  }
  if (wanted?.text === got.text && wanted.isError === got.isError) return culpritSymptom(cell, wanted, got, subject);
  if (result.deviations.some(({ rule }) => FOREIGN_RULE.test(rule))) {
    const says = wanted ? instead : (observed: string): string => `throws an unwanted ${observed}`;
    return { ...both, key: ['throws', keyOf(got)], says, indirect: !wanted };
  }
  if (!wanted) {
    const trait = traitOf(testCase, subject);
    if (trait?.pervasive) return answerSymptom(cell, subject);
    return {
      ...both,
      key: [
        'unwanted',
        keyOf(got),
        trait?.key ?? (got.isError ? placeOf(got, subject) || subject.family : subject.name),
      ],
      says: (observed) => `throws an unwanted ${observed}${trait ? ` on ${trait.words}` : ''}`,
    };
  }
  // The case's own ball came out, so the goal ran on past the check.
  if (wanted.isError && !got.isError && testCase.goal.includes(`throw(${got.name}`)) {
    return { ...missingErrorSymptom(cell, expectation, subject), indirect: true };
  }
  if (wanted.isError && !got.isError && got.name === wanted.name) {
    return { ...both, key: ['bare', 'error'], says: (observed) => `throws ${observed} without error/2 around it` };
  }
  return {
    ...both,
    key: [keyOf(got), 'for', keyOf(wanted)],
    says: instead,
  };
}

/** The class and its words are right. */
function culpritSymptom({ result }: Cell, wanted: Shape, got: Shape, subject: Subject): Symptom {
  const symptom = (key: string[], fault: string): Symptom => ({
    key,
    observed: got.text,
    says: (observed) => `${observed} ${fault}`,
  });
  if (result.deviations.some(({ place }) => place === 'context')) {
    return symptom(['context', subject.family], 'has another context');
  }
  const hasModule = (term: Term | undefined): boolean =>
    term !== undefined && [...subterms(term)].some((each) => isCompound(each, ':', 2));
  if (hasModule(got.culprit) && !hasModule(wanted.culprit)) {
    return symptom(['culprit', 'module', keyOf(wanted)], 'has a module in its culprit');
  }
  if (isWithin(wanted.culprit, got.culprit)) {
    return symptom(['culprit', 'whole', keyOf(wanted)], 'blames a term around the culprit');
  }
  return symptom(
    ['culprit', keyOf(wanted), placeOf(wanted, subject)],
    got.isError ? 'blames another term' : 'has other arguments',
  );
}
