// The terms inside an outcome.
import { isError, type Outcome } from '../../adapters/adapter.js';
import { formalOf, lackedIn } from '../../terms/error-term.js';
import { Compound, type Term, argumentsOf, nameIn } from '../../terms/term.js';
import { mapTerm, subterms } from '../../terms/walk.js';
import { answersOf, asWritten, isPortable, isUnnameable, withoutOwnArguments } from '../cases/from-outcome.js';

/** Floats this near to each other, relatively, are the same but for the last digits. */
const NEAR = 1e-12;

export function termsOf(outcome: Outcome): Term[] {
  const wholes = [...answersOf(outcome).flatMap(Object.values), ...(outcome.kind === 'threw' ? [outcome.ball] : [])];
  return [...subterms(new Compound('', wholes))];
}

export function formalIn(outcome: Outcome): Term | undefined {
  return outcome.kind === 'threw' ? formalOf(outcome.ball) : undefined;
}

function withAnswers(outcome: Outcome, change: (term: Term) => Term): Outcome {
  const answers = answersOf(outcome).map((answer) =>
    Object.fromEntries(Object.entries(answer).map(([name, value]) => [name, change(value)])),
  );
  return outcome.kind === 'succeeded' || outcome.kind === 'threw' ? { ...outcome, answers } : outcome;
}

/** So that errors which a goal caught can be compared. */
export function withoutContexts(outcome: Outcome): Outcome {
  return withAnswers(outcome, withoutOwnArguments);
}

/** With the floats of `reference` in place of those that differ from them only in the last digits. */
export function withFloatsOf(reference: Outcome, outcome: Outcome): Outcome {
  const floats = termsOf(reference).filter((part) => typeof part === 'number');
  const change = (term: Term): Term =>
    mapTerm(term, (part) =>
      typeof part === 'number' ? floats.find((one) => Math.abs(one - part) <= NEAR * Math.abs(one)) : undefined,
    );
  return withAnswers(outcome.kind === 'threw' ? { ...outcome, ball: change(outcome.ball) } : outcome, change);
}

function namesWhere(outcome: Outcome, holds: (value: Term) => boolean): string[] {
  const answers = answersOf(outcome);
  return Object.keys(answers[0] ?? {}).filter((name) => answers.every((answer) => holds(answer[name]!)));
}

/** The variables that hold nothing whose form the engine chose. */
export function comparableNames(outcome: Outcome, isOwn: (term: Term) => boolean): string[] {
  return namesWhere(outcome, (value) => ![...subterms(value)].some((part) => isUnnameable(part) || isOwn(part)));
}

/** The variables whose values a case can expect. */
export function portableNames(outcome: Outcome): string[] {
  return namesWhere(outcome, (value) => isPortable(value) && isPortable(asWritten(value)));
}

/** Whether a ball says that this very predicate or functor is not defined, in whatever form. */
export function lacks(outcome: Outcome, missing: Term): boolean {
  const lacked = outcome.kind === 'threw' ? lackedIn(outcome.ball) : undefined;
  return lacked !== undefined && nameIn(lacked) === argumentsOf(missing)[0];
}

export function hasLoadError({ loading = [] }: Pick<Outcome, 'loading'>): boolean {
  return loading.some(isError);
}
