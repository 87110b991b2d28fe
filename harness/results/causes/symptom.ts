// How one result is wrong, with its particulars left out.
import { subsumes } from '../../../terms/compare.js';
import { formalOf } from '../../../terms/error-term.js';
import {
  argumentsOf,
  Compound,
  indicatorOf,
  isCallable,
  isCompound,
  LIST_CELL,
  type Term,
  Var,
  nameOf,
} from '../../../terms/term.js';
import { metaArgumentsOf } from '../../../terms/text/meta-arguments.js';
import { outlineOf } from '../../../terms/text/outline.js';
import { mentions } from '../../../terms/text/scan.js';
import { mapTerm, subterms } from '../../../terms/walk.js';
import { formatAtom } from '../../../terms/writer.js';
import { expectedOn } from '../../cases/case.js';
import { authorityOf, type SavedExpectation } from '../../cases/saved-case.js';
import { abridged } from '../../input/prose.js';
import { applied, ballIn } from '../../input/term-text.js';
import { endingOf } from '../../judge/sameness.js';
import type { SavedOutcome } from '../../judge/saved-outcome.js';
import { SLOTS } from '../../standard/vocabulary/vocabulary.js';
import type { Cell } from '../rows.js';
import { digestOf } from './ids.js';

/** In the order in which a maintainer wants them. */
export const SEVERITIES = ['fatal', 'result', 'error', 'extension'] as const;
export type Severity = (typeof SEVERITIES)[number];

export interface Symptom {
  /** Results with the same key fail alike. */
  key: string;
  severity: Severity;
  /** What the system does, such as `throws X instead of Y`. */
  does: string;
  /** The same in narrower words, which other results with its key may not share. */
  exactly?: string;
  /** The same of the goal as a whole, for a result that stands alone. */
  once?: string;
  /** The same in wider words, which some other symptoms share. */
  broadly?: string;
  /** Results that fail alike in this way have one cause, whatever their cases. */
  isCause?: boolean;
  /** The error that did not come. */
  due?: string;
  /** More of how it fails. Results that agree in this too, and that nothing else explains, have one cause. */
  particulars?: string;
  /** It shows in reading or writing a term. */
  inText?: 'refused' | 'written';
}

/** A ball without its culprit and context. */
export interface Shape {
  /** Such as `type_error(atom, _)`. */
  text: string;
  name: string;
  /** Its type, domain, operation or flag. */
  words: string[];
  /** It is an error/2 term. */
  isError: boolean;
  culprit?: Term;
}

/** The first that makes two texts alike, when it is taken out of both, names their difference. */
export const TEXT_FAULTS: readonly [key: string, does: string, noise: RegExp][] = [
  ['spacing', 'writes wrong spacing', /\s/g],
  ['brackets', 'leaves out or adds brackets', /[\s()]/g],
  ['quoting', 'writes wrong quotes or escapes', /\\(?:x[\da-f]+|\d+)\\|\\.|[\s'"\p{Cc}]/giu],
  ['numbers', 'writes numbers wrongly', /\d[\d.]*(?:e[-+]?\d+)?/gi],
];

export const BALL_RULES = ['wrong-class', 'wrong-argument', 'wrong-culprit', 'unexpected-error'];
const MAX_WORDS = 70;

const shapes = new Map<string, Shape>();
const MOST_SHAPES = 20_000;

export function shapeOf(text: string): Shape {
  if (shapes.size === MOST_SHAPES) shapes.clear();
  return shapes.get(text) ?? shapes.set(text, readShape(text)).get(text)!;
}

function readShape(text: string): Shape {
  const ball = ballIn(text);
  const formal = formalOf(ball);
  const term = formal ?? ball;
  const isError = formal !== undefined;
  if (!isCallable(term)) {
    return { text: isError ? 'an error' : 'a ball', name: isError ? 'error' : 'ball', words: [], isError };
  }
  const name = nameOf(term);
  const args = argumentsOf(term);
  const slots = isError ? (SLOTS[indicatorOf(term)]?.length ?? 0) : 0;
  const words = args.slice(0, slots).map((word) => (typeof word === 'string' ? word : '_'));
  const shown = args.map((_, at) => (at < slots && words[at] !== '_' ? formatAtom(words[at]!) : '_'));
  return {
    text: applied(formatAtom(name), shown),
    name,
    words: words.filter((word) => word !== '_'),
    isError,
    culprit: args[slots],
  };
}

export function isWithin(part: Term | undefined, whole: Term | undefined): boolean {
  if (part === undefined || part instanceof Var || !(whole instanceof Compound)) return false;
  return [...subterms(whole)].some((each) => each !== whole && !(each instanceof Var) && subsumes(each, part));
}

export function hasModule(term: Term | undefined): boolean {
  return term !== undefined && [...subterms(term)].some((each) => isCompound(each, ':', 2));
}

function withoutModules(term: Term): Term {
  return mapTerm(term, (part) => (isCompound(part, ':', 2) ? withoutModules(part.args[1]) : undefined));
}

function differsByModule(got: Term | undefined, wanted: Term | undefined): boolean {
  return hasModule(got) && wanted !== undefined && !hasModule(wanted) && subsumes(wanted, withoutModules(got!));
}

export const brief = (text: string): string => abridged(text, MAX_WORDS);

const keyOf = ({ name, words }: Shape): string => [name.replace(/(?<=.)_error$/, ''), ...words].join('.');
const inWords = ({ text, isError }: Shape): string => brief(isError || text === 'a ball' ? text : `the ball ${text}`);

const wrongly = (got: Shape): string => `throws ${inWords(got)} wrongly`;

function ballSymptom({ result }: Cell, got: Shape, wanted: Shape): Symptom {
  const symptom = (key: string, does: string): Symptom => ({
    key,
    does,
    severity: 'error',
    isCause: true,
    broadly: wrongly(got),
  });
  if (wanted.isError && !got.isError && got.name === wanted.name)
    return symptom('bare-error', 'throws errors without error/2 around them');
  if (wanted.text !== got.text || wanted.isError !== got.isError) {
    return symptom(`${keyOf(got)}-for-${keyOf(wanted)}`, `throws ${inWords(got)} instead of ${inWords(wanted)}`);
  }
  const [key, fault] = result.deviations.some(({ place }) => place === 'context')
    ? ['context', 'a wrong context']
    : differsByModule(got.culprit, wanted.culprit)
      ? ['culprit-module', 'a module in the culprit']
      : isWithin(got.culprit, wanted.culprit)
        ? ['culprit-part', 'only a part of the culprit']
        : isWithin(wanted.culprit, got.culprit)
          ? ['culprit-whole', 'too large a term as the culprit']
          : ['culprit', got.isError ? 'a wrong culprit' : 'wrong arguments'];
  return symptom(`${key}-${keyOf(wanted)}`, `throws ${inWords(got)} with ${fault}`);
}

const countOf = (text: string, character: string): number => text.split(character).length - 1;

function spacingSymptom(wanted: string, written: string): Symptom {
  const lines = countOf(written, '\n') - countOf(wanted, '\n');
  if (lines !== 0) {
    const exactly = lines < 0 ? 'leaves out a new line' : 'writes a needless new line';
    return { key: 'output-lines', severity: 'result', does: 'leaves out or adds new lines', exactly };
  }
  // A space too many is harmless, and one too few can join two tokens.
  const gaps = written.split(/\S/);
  return wanted.split(/\S/).some((gap, at) => gap.length > gaps[at]!.length)
    ? { key: 'output-no-space', severity: 'result', does: 'leaves out a space' }
    : { key: 'output-space', severity: 'error', does: 'writes a needless space' };
}

function outputSymptom(wanted: string, written: string): Symptom {
  const [key, does] = TEXT_FAULTS.find(([, , noise]) => wanted.replace(noise, '') === written.replace(noise, '')) ?? [];
  if (key === 'spacing') return spacingSymptom(wanted, written);
  if (does === undefined || (key === 'numbers' && !/\d\.\d/.test(wanted))) {
    const exactly = written === '' ? 'leaves out text that it should write' : undefined;
    return { key: 'output', severity: 'result', does: 'writes wrong text', exactly };
  }
  const more = key === 'brackets' ? countOf(written, '(') - countOf(wanted, '(') : 0;
  const exactly = more === 0 ? undefined : more < 0 ? 'leaves out brackets' : 'writes needless brackets';
  return { key: `output-${key}`, severity: 'result', does, exactly };
}

/** Text that only shows which goals have run, and is no test of how terms are written. */
function isTrace({ testCase, result }: Cell, wanted: string): boolean {
  const isPlain = /^[a-z\d]*$/.test(wanted + (result.outcome?.output ?? ''));
  if (!isPlain || !mentions(`${testCase.goal} ${testCase.program}`, 'write')) return false;
  return outlineOf(testCase).uses.some(
    ({ term }) =>
      typeof term !== 'string' &&
      !isCompound(term, ',', 2) &&
      metaArgumentsOf(term).some(({ role }) => role !== 'expression'),
  );
}

function resultInWords({ answers, fails }: SavedExpectation, outcome: SavedOutcome | undefined): string {
  const wanted = fails ? 0 : answers?.length;
  if (outcome?.kind === 'failed' && wanted !== 0) return 'fails where it should succeed';
  if (outcome?.kind !== 'succeeded' || wanted === undefined) return 'gives a wrong result';
  if (wanted === 0) return 'succeeds where it should fail';
  const given = outcome.answers?.length ?? wanted;
  return given === wanted || outcome.detail !== undefined
    ? 'gives a wrong result'
    : `gives too ${given < wanted ? 'few' : 'many'} answers`;
}

/** Where a case allows a result, an error that it only tolerates is not what should have come. */
function expectationOf({ testCase, implementation, result }: Cell): SavedExpectation {
  const all = expectedOn(testCase, implementation);
  const nearest = all[result.nearest ?? 0] ?? {};
  const isError = (each: SavedExpectation): boolean => (each.catch ?? each.load_error) !== undefined;
  return isError(nearest) && all[0] && !isError(all[0]) && !all[0].loops ? all[0] : nearest;
}

export function symptomOf(cell: Cell): Symptom {
  const symptom = plainSymptom(cell);
  const ball = cell.result.outcome?.ball;
  // A loader that throws something else has read the text.
  const isSyntax = ball === undefined || shapeOf(ball).name === 'syntax_error';
  if (isSyntax && /^(?:unreadable|unloadable|unwanted-syntax|syntax-for)/.test(symptom.key))
    return { ...symptom, inText: 'refused', broadly: 'refuses valid text' };
  return symptom.key.startsWith('output') ? { ...symptom, inText: 'written', broadly: 'writes wrong text' } : symptom;
}

function plainSymptom(cell: Cell): Symptom {
  const { verdict, outcome, deviations } = cell.result;
  if (verdict === 'timeout') return { key: 'hang', severity: 'fatal', does: 'hangs' };
  if (verdict === 'crash') {
    const [, place, message] = /(\w+\.\w+:\d+)\S*\s+(.*)/s.exec(outcome?.detail ?? '') ?? [];
    const key = message === undefined ? 'crash' : `crash-${digestOf(message.replace(/\d+/g, ''))}`;
    return { key, severity: 'fatal', does: 'crashes', particulars: place };
  }
  if (authorityOf(cell.testCase) === 'dialect') {
    return {
      key: 'manual',
      severity: 'error',
      does: `differs from ${cell.testCase.source ? `the ${cell.testCase.source}`.replace(/^the (?=an? )/, '') : 'its manual'}`,
    };
  }
  const has = (...rules: string[]): boolean => deviations.some(({ rule }) => rules.includes(rule));
  const expectation = expectationOf(cell);
  const pattern = expectation.catch ?? expectation.load_error;
  const wanted = typeof pattern === 'string' ? shapeOf(pattern) : undefined;
  if (outcome?.kind === 'halted' && expectation.halts === undefined)
    return { key: 'halt', severity: 'fatal', does: 'halts' };
  if (outcome?.kind === 'unreadable' && !(wanted && outcome.ball && has(...BALL_RULES))) {
    return outcome.detail === 'program'
      ? { key: 'unloadable', severity: 'result', does: 'cannot load a program' }
      : { key: 'unreadable', severity: 'result', does: 'cannot read a goal' };
  }
  if (has('syntax-extension')) return { key: 'extension', severity: 'extension', does: 'raises no syntax error' };
  const got = outcome?.ball === undefined ? undefined : shapeOf(outcome.ball);
  // When the case's own ball comes out, the goal has run on past the check.
  const ranOn = got && wanted?.isError && !got.isError && cell.testCase.goal.includes(`throw(${got.name}`);
  if (pattern !== undefined && (got === undefined || ranOn)) {
    if (expectation.load_error !== undefined)
      return { key: 'no-load_error', severity: 'error', does: 'loads a faulty program without an error' };
    return {
      key: `no-${keyOf(wanted!)}`,
      severity: 'error',
      does: /^an? /.test(wanted!.text) ? 'throws nothing where an error is due' : `does not throw ${inWords(wanted!)}`,
      due: wanted!.isError ? wanted!.text : undefined,
    };
  }
  if (got && wanted && has(...BALL_RULES)) return ballSymptom(cell, got, wanted);
  if (got && pattern === undefined) {
    // Any text can be refused, and any argument unbound.
    const isTelling = !['syntax_error', 'instantiation_error'].includes(got.name);
    const particulars = isTelling ? endingOf(outcome!) : undefined;
    return {
      key: `unwanted-${keyOf(got)}`,
      severity: 'result',
      does: `throws an unwanted ${got.name === LIST_CELL ? 'list' : brief(got.text.replace(/^an? /, ''))}`,
      particulars,
      broadly: wrongly(got),
    };
  }
  const { output } = expectation;
  const isOutputOnly = has('wrong-output') && !has('wrong-answer') && output !== undefined;
  if (isOutputOnly && !isTrace(cell, output)) return outputSymptom(output, outcome?.output ?? '');
  const once = isOutputOnly ? 'does not run the right goals in the right order' : resultInWords(expectation, outcome);
  return { key: 'result', severity: 'result', does: 'gives wrong results', once };
}
