import { isCompound, LIST_CELL, Var } from '../../../../terms/term.js';
import { splitClauses, type Clause, type Passage } from '../../../../terms/text/clauses.js';
import { Syntax } from '../../../../terms/text/syntax.js';
import { InputError } from '../../../input/input-error.js';
import { readPattern } from '../../../input/term-text.js';
import type { Case } from '../../case.js';
import { chainOf, skipped, type Check, type SuiteTest } from '../chain.js';
import { findNeighbours } from '../neighbours.js';
import { outputPattern, textOf } from '../quads/outputs.js';
import { schimpfProgram } from './program.js';

const KEYWORDS = ['should_fail', 'should_give', 'should_throw', 'should_raise', 'should_output'];

/** `should_raise` takes ECLiPSe's number for an error. Anything else stands for any error. */
const NUMBERED_ERRORS: Readonly<Record<string, string>> = {
  4: 'instantiation_error',
  5: 'type_error(_, _)',
  6: 'domain_error(_, _)',
  24: 'type_error(_, _)',
};

/**
 * A check that only the implementation can make. Its result is a binding and not a failure or a ball, which would be
 * taken for the doing of the goal under test.
 */
function checkedInProlog(test: Passage, predicate: string, goal: string, operand: Passage): Check {
  const taken = new Set(test.tokens.map(({ text }) => text));
  let variable = 'Check';
  while (taken.has(variable)) variable += '_';
  return {
    goal: `${predicate}((${goal}), (${operand.text}), ${variable})`,
    expected: [{ kind: 'answers', answers: [{ [variable]: 'holds' }] }],
  };
}

function shouldGive(test: Passage, goal: string, condition: Passage): Check {
  if (condition.text === 'true') return { goal, expected: [{ kind: 'succeeds' }] };
  return checkedInProlog(test, 'iso_test_gives', goal, condition);
}

/** A throw undoes the goal's bindings and copies the ball, so a variable shared with the goal matches anything. */
function shouldThrow(test: Passage, goal: string, ball: Passage, syntax: Syntax): Check {
  // What double quotes mean is for the implementation to say.
  const pattern = ball.tokens.some(({ kind }) => kind === 'double_quoted') ? undefined : ball.read(syntax);
  if (pattern !== undefined) return { goal, expected: [{ kind: 'catch', pattern }] };
  const note = `The goal should throw ${ball.text}. The implementation matches the ball, and throws any other again.`;
  return { ...checkedInProlog(test, 'iso_test_throws', goal, ball), note };
}

function shouldRaise(goal: string, error: Passage): Check {
  const formal = Object.hasOwn(NUMBERED_ERRORS, error.text) ? NUMBERED_ERRORS[error.text] : '_';
  return { goal, expected: [{ kind: 'catch', pattern: readPattern(`error(${formal}, _)`).term }] };
}

/** The text is a string, an atom, or a list of characters or codes in which a variable matches anything. */
function shouldOutput(test: Passage, goal: string, text: Passage, syntax: Syntax): Check {
  const term = text.read(syntax);
  const output = term === undefined ? undefined : textOf(term);
  if (output !== undefined) return { goal, expected: [{ kind: 'succeeds', output }] };
  const writes = term instanceof Var || isCompound(term, LIST_CELL, 2) ? outputPattern(term) : undefined;
  if (writes === undefined)
    return skipped(test, 'should_output needs a string, an atom or a list of characters in ISO syntax');
  const steps = [{ kind: 'answer', answer: {}, writes } as const];
  return { goal, expected: [{ kind: 'quad', text: `outputs(${text.text}), ...`, steps, open: true }] };
}

function checkOf(test: Passage, goal: Passage, demand: Passage, syntax: Syntax): Check {
  const operand = demand.slice(1);
  if (goal.isEmpty || operand.isEmpty !== demand.startsWith('should_fail') || test.outermost(...KEYWORDS).length > 1) {
    return skipped(test, 'the clause is not one whole test; is a full stop missing?');
  }
  if (operand.isEmpty) return { goal: goal.text, expected: [{ kind: 'fails' }] };
  if (demand.startsWith('should_throw')) return shouldThrow(test, goal.text, operand, syntax);
  if (demand.startsWith('should_raise')) return shouldRaise(goal.text, operand);
  syntax.follow(goal.read(syntax));
  if (demand.startsWith('should_output')) return shouldOutput(test, goal.text, operand, syntax);
  return shouldGive(test, goal.text, operand);
}

function testOf({ passage, line }: Clause, syntax: Syntax): SuiteTest {
  if (passage.startsWith(':-') && passage.tokens.length > 1) {
    const subject = passage.slice(1);
    syntax.follow(subject.read(syntax));
    return { line, subject, goal: subject.text, expected: [{ kind: 'succeeds' }] };
  }
  const fixme = passage.startsWith('fixme') && passage.outermost(...KEYWORDS)[0] !== 1;
  const test = (fixme ? passage.slice(1) : passage).unwrapped();
  const [keyword] = test.outermost(...KEYWORDS);
  if (keyword === undefined) {
    return { line, subject: passage, ...skipped(passage, `the clause has none of ${KEYWORDS.join(', ')}`) };
  }
  const [subject, demand] = [test.slice(0, keyword), test.slice(keyword)];
  return {
    line,
    subject,
    demand,
    ...(fixme ? skipped(subject, 'marked fixme') : checkOf(test, subject, demand, syntax)),
  };
}

/** Reads Joachim Schimpf's test patterns. docs/outside-suites.md describes the format. */
export function readSchimpf(text: string, path: string, shownAs: string): Case[] {
  const clauses = splitClauses(text);
  const syntax = new Syntax('chars').with(1105, 'xfy', '|');
  const tests = clauses.map((clause) => testOf(clause, syntax));
  if (tests.every(({ demand }) => demand === undefined)) {
    throw new InputError([{ file: shownAs, message: 'no test found; a test is a clause such as "fail should_fail."' }]);
  }
  const neighbours = findNeighbours(path, clauses);
  const program = schimpfProgram(Object.keys(neighbours.files));
  return chainOf(tests, { path, shownAs, tag: 'schimpf', program, neighbours });
}
