import type { Answer, Outcome } from '../../adapters/adapter.js';
import { subsumes } from '../../terms/compare.js';
import { classOf, formalOf } from '../../terms/error-term.js';
import type { Term } from '../../terms/term.js';
import type { Case, Expectation } from '../cases/case.js';
import { answersOf } from '../cases/from-outcome.js';
import { abridged } from '../input/prose.js';
import { answerCount, answerDeviations } from './answer-rules.js';
import { ballDeviations, brief } from './ball-rules.js';
import { dropsTokens } from './dropped-tokens.js';
import { missingBuiltin } from './missing-builtin.js';
import { saveOutput } from './saved-outcome.js';
import { type Deviation, difference, otherEvent } from './verdict.js';

/** An outcome of a goal that ran to its end. */
export type Finished = Extract<Outcome, { kind: 'threw' | 'succeeded' | 'failed' | 'halted' }>;

/** Why an outcome does not meet an expectation; empty when it does. */
export function compareOutcome(expectation: Expectation, outcome: Finished, one: Case): Deviation[] {
  const deviations = compareResult(expectation, outcome, one);
  const { output } = expectation;
  // After an error that should not have come, missing text is no second fault.
  const cutShort = deviations.length > 0 && (outcome.kind === 'threw' || outcome.output === undefined);
  if (output !== undefined && output !== (outcome.output ?? '') && !cutShort) {
    deviations.push(
      difference('wrong-output', quoted(output), quoted(saveOutput(outcome.output ?? '')), 'the output '),
    );
  }
  return deviations;
}

function quoted(text: string): string {
  return JSON.stringify(abridged(text, 200));
}

function compareResult(expectation: Expectation, outcome: Finished, one: Case): Deviation[] {
  const answers = answersOf(outcome);
  // These ask nothing of what comes after their answers.
  if (expectation.kind === 'succeeds' && (outcome.kind === 'succeeded' || answers.length > 0)) return [];
  if (expectation.kind === 'answers' && expectation.more && answers.length >= expectation.answers.length) {
    return answerDeviations(expectation.answers, answers.slice(0, expectation.answers.length));
  }
  if (outcome.kind === 'threw') {
    if (expectation.kind === 'catch' && subsumes(expectation.pattern, outcome.ball)) {
      const deviations = answerDeviations(expectation.answers ?? [], answers);
      return deviations.map((each) => ({ ...each, message: `before the ball, ${each.message}`, place: 'answer' }));
    }
    const indicator = missingBuiltin(outcome.ball, one);
    if (indicator !== undefined)
      return [{ rule: 'missing-builtin', message: `${indicator} is not defined`, indicator }];
    if (expectation.kind === 'catch') return ballDeviations(expectation.pattern, outcome.ball);
  }
  if (expectation.kind === 'load_error') return missingError(expectation, 'the program loaded', true);
  if (outcome.kind === 'threw') {
    const thrown = brief(formalOf(outcome.ball) ?? outcome.ball);
    return [otherEvent('unexpected-error', wanted(expectation), `it threw ${thrown}`)];
  }
  if (expectation.kind === 'answers' && outcome.kind === 'succeeded') {
    return answerDeviations(expectation.answers, answers, outcome.more);
  }
  const expectsNone =
    expectation.kind === 'fails' || (expectation.kind === 'answers' && expectation.answers.length === 0);
  if (expectsNone && outcome.kind === 'failed') return [];
  if (expectation.kind === 'halts' && outcome.kind === 'halted' && outcome.status === expectation.status) return [];
  const happened = `it ${outcome.kind === 'halted' ? `halted with status ${outcome.status}` : outcome.kind}`;
  if (expectation.kind === 'catch')
    return missingError(expectation, happened, hasRead(answers) && !dropsTokens(one, outcome));
  return [otherEvent('wrong-answer', wanted(expectation), happened)];
}

/** Taking bad text for the end of the file gives it no meaning. */
function hasRead(answers: Answer[]): boolean {
  return answers.length > 0 && !answers.some((answer) => Object.values(answer).includes('end_of_file'));
}

function missingError(
  expectation: Extract<Expectation, { kind: 'catch' | 'load_error' }>,
  happened: string,
  wasRead: boolean,
): Deviation[] {
  const missing = otherEvent('missing-error', wanted(expectation), happened);
  const isSyntax = expectation.pattern !== undefined && classOf(formalOf(expectation.pattern)) === 'syntax_error/1';
  if (!isSyntax || !wasRead) return [missing];
  return [
    missing,
    {
      rule: 'syntax-extension',
      message: 'it reads text that the standard does not, which 5.5.1 allows outside a strictly conforming mode',
    },
  ];
}

/** Why an error while loading does not meet an expectation. A system that only prints it gives no term to hold to. */
export function compareLoadError(expectation: Expectation, ball?: Term): Deviation[] {
  if (expectation.kind !== 'load_error') return [unreadable('load the program')];
  const { pattern } = expectation;
  return pattern === undefined || ball === undefined || subsumes(pattern, ball) ? [] : ballDeviations(pattern, ball);
}

export function unreadable(what: string): Deviation {
  return { rule: 'unreadable-goal', message: `the implementation could not ${what}` };
}

function wanted(expectation: Expectation): string {
  switch (expectation.kind) {
    case 'catch':
      return brief(formalOf(expectation.pattern) ?? expectation.pattern);
    case 'succeeds':
      return 'success';
    case 'fails':
      return 'failure';
    case 'answers':
      return (expectation.more ? 'at least ' : '') + answerCount(expectation.answers.length);
    case 'quad':
      return expectation.text;
    case 'loops':
      return 'it to loop';
    case 'observe':
      return 'any outcome';
    case 'load_error':
      return 'an error while loading';
    case 'halts':
      return `a halt with status ${expectation.status}`;
  }
}
