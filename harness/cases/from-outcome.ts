// Reading an expectation off an outcome.
import type { Answer, Outcome, Unsupported } from '../../adapters/adapter.js';
import { isStandIn } from '../../adapters/driver/stand-ins.js';
import { Compound, type Term, Var, indicatorOf, isCallable, nameOf } from '../../terms/term.js';
import { mapTerm, subterms } from '../../terms/walk.js';
import { readPattern, termText } from '../input/term-text.js';
import type { Expectation } from './case.js';

/** More answers than these make a case that nobody reads. */
export const MOST_ANSWERS = 20;

/** What the adapters leave of the driver's names and of an address. */
const SCRUBBED = /catchball|>\(\d+\)/;

/** The place of the argument that the standard leaves to the implementation. */
const OWN_ARGUMENT = new Map([
  ['error/2', 1],
  ['syntax_error/1', 0],
  ['resource_error/1', 0],
]);

export function answersOf(source: Outcome | Expectation): Answer[] {
  return ('answers' in source && source.answers) || [];
}

/** Whether no Prolog text names this term, so that only a variable matches it in another run. */
export function isUnnameable(term: Term): boolean {
  return isCallable(term) ? isStandIn(term) || SCRUBBED.test(nameOf(term)) : Object.is(term, -0);
}

/** A copy with a new variable in each place that `isLoose` picks. */
export function loosen(term: Term, isLoose: (part: Term, parent: Compound, at: number) => boolean): Term {
  return mapTerm(term, (part, parent, at) => (isLoose(part, parent, at) ? new Var() : undefined));
}

/** Writing cuts a huge term short. */
export function asWritten(term: Term): Term {
  return readPattern(termText(term)).term;
}

export function withoutOwnArguments(term: Term): Term {
  return loosen(term, (_, parent, at) => OWN_ARGUMENT.get(indicatorOf(parent)) === at);
}

/** A ball without the parts that the standard leaves to the implementation. */
export function patternOf(ball: Term): Term {
  return loosen(withoutOwnArguments(ball), isUnnameable);
}

/** Whether a value is the same term in every run, and on every system that is right. */
export function isPortable(term: Term): boolean {
  for (const part of subterms(term)) {
    if (isUnnameable(part) || (part instanceof Compound && OWN_ARGUMENT.has(indicatorOf(part)))) return false;
  }
  return true;
}

/**
 * The engine's outcome as an expectation that leaves out what is the engine's own affair.
 * `all` is the same goal run for every solution, and `names` are the variables that count.
 */
export function expectationOf(first: Outcome, all?: Outcome | Unsupported, names?: string[]): Expectation | undefined {
  const showsVariable = /\b_\w*\d/.test(first.output ?? '');
  const output = first.output && !showsVariable ? { output: first.output } : {};
  switch (first.kind) {
    case 'threw':
      return { kind: 'catch', pattern: patternOf(first.ball), ...output };
    case 'failed':
      return { kind: 'fails', ...output };
    case 'halted':
      return { kind: 'halts', status: first.status, ...output };
    case 'succeeded': {
      const isListable = all?.kind === 'succeeded' && !all.more && all.answers.length <= MOST_ANSWERS;
      if (!isListable || all.output !== first.output) return { kind: 'succeeds', ...output };
      const kept = (names ?? Object.keys(all.answers[0]!)).filter((name) =>
        all.answers.every((answer) => isPortable(answer[name]!)),
      );
      if (kept.length === 0 && all.answers.length === 1) return { kind: 'succeeds', ...output };
      const answers = all.answers.map((answer) => Object.fromEntries(kept.map((name) => [name, answer[name]!])));
      return { kind: 'answers', answers, ...output };
    }
    default:
      return undefined;
  }
}

/** All that a goal did when run for every solution, but for its output. `names` are the variables that count. */
export function fullExpectationOf(all: Outcome, names: readonly string[]): Expectation | undefined {
  const narrowed = (answers: Answer[]): Answer[] =>
    answers.map((answer) => Object.fromEntries(names.map((name) => [name, answer[name]!])));
  switch (all.kind) {
    case 'threw':
      return {
        kind: 'catch',
        pattern: patternOf(all.ball),
        ...(all.answers?.length && { answers: narrowed(all.answers) }),
      };
    case 'succeeded':
      return { kind: 'answers', answers: narrowed(all.answers), ...(all.more && { more: true }) };
    case 'failed':
      return { kind: 'fails' };
    case 'halted':
      return { kind: 'halts', status: all.status };
    default:
      return undefined;
  }
}
