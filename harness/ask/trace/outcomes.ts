// The open points that only an outcome shows: the engine's, or a system's.
import type { Outcome } from '../../../adapters/adapter.js';
import { CUT } from '../../../adapters/driver/stand-ins.js';
import { subsumes } from '../../../terms/compare.js';
import { classOf } from '../../../terms/error-term.js';
import { type Term, Var, argumentsOf, isCompound } from '../../../terms/term.js';
import { mentions } from '../../../terms/text/scan.js';
import { termVariables } from '../../../terms/walk.js';
import { answersOf } from '../../cases/from-outcome.js';
import { termText } from '../../input/term-text.js';
import { type Choices, type OpenPoint, type OpenPointName, exceeds, open } from '../../standard/open/points.js';
import { isStandardProcedure } from '../../standard/parts.js';
import { formalIn, termsOf } from '../outcome-terms.js';
import type { Raised } from './errors.js';
import type { Trace } from './trace.js';

/** A predicate that the standard does not define may have errors of its own. */
export const OWN_ERROR_RULES = ['unknown-class', 'non-iso-atom'];

/** The error that ended the engine's run, if one of its own did. */
export function uncaughtIn(outcome: Outcome, trace: Trace): Raised | undefined {
  const [formal, last] = [formalIn(outcome), trace.raised.at(-1)];
  return formal !== undefined && last !== undefined && subsumes(last.formals[0]!, formal) ? last : undefined;
}

export function openPointsOfOutcome(outcome: Outcome, trace: Trace): OpenPoint[] {
  const caught = trace.raised.filter((raised) => raised !== uncaughtIn(outcome, trace));
  const caughtOne = (test: (formal: Term) => boolean): boolean => caught.some(({ formals }) => test(formals[0]!));
  const isOnAnyStream = (formal: Term): boolean =>
    classOf(formal) === 'permission_error/3' && argumentsOf(formal)[2] instanceof Var;
  const values = answersOf(outcome).flatMap((answer) => Object.values(answer));
  const sortsVariables = trace.called.has('setof') && values.some((value) => termVariables(value).length > 1);
  return [
    ...open(
      caught.some(({ formals }) => formals.length > 1),
      'error-choice',
    ),
    ...open(
      caughtOne((formal) => classOf(formal) === 'syntax_error/1'),
      'further-syntax',
    ),
    ...open(caughtOne(isOnAnyStream), 'stream-culprit', 'values'),
    ...open(sortsVariables, 'variable-order', 'values'),
    ...open(termsOf(outcome).includes(CUT), 'huge-term'),
  ];
}

export function overflows(trace: Trace, system: Choices): boolean {
  return trace.integers.some((value) => exceeds(value, system));
}

function isOfTheStandard(procedure: Term): boolean {
  const [name, arity] = argumentsOf(isCompound(procedure, ':', 2) ? argumentsOf(procedure)[1]! : procedure);
  return typeof name === 'string' && typeof arity === 'bigint' && isStandardProcedure(`${name}/${arity}`);
}

/** The open point that a system's error shows it to have met, whether the goal caught that error or not. */
function choiceBehind(formal: Term, trace: Trace, system: Choices, source: string): OpenPointName | undefined {
  const [first, second, third] = argumentsOf(formal);
  const isOnProcedure =
    classOf(formal) === 'permission_error/3' && /^(?:static|private)_procedure$/.test(String(second));
  const raisedOne = (errorClass: string): boolean =>
    trace.raised.some(({ formals }) => classOf(formals[0]) === errorClass);
  switch (classOf(formal)) {
    case 'resource_error/1':
      return 'resources';
    case 'evaluation_error/1':
    case 'representation_error/1':
      if (first === 'max_arity' && system.flags.max_arity !== 'unbounded') return 'max-arity';
      if (!/^(?:int_overflow|max_integer|min_integer)$/.test(String(first))) return undefined;
      return overflows(trace, system) ? 'integer-range' : undefined;
    default:
      if (second === 'past_end_of_stream' && !mentions(source, 'eof_action')) return 'past-end';
      if (!isOnProcedure || isOfTheStandard(third!) || raisedOne('permission_error/3')) return undefined;
      return 'further-built-ins';
  }
}

/** The open point that explains an outcome which the engine's does not allow. `rules` are those that it breaks. */
export function excuseFor(
  outcome: Outcome,
  rules: string[],
  trace: Trace,
  system: Choices,
  source: string,
): OpenPointName | undefined {
  if (outcome.kind === 'unreadable') {
    const isSyntax = /syntax/i.test(`${outcome.message} ${termText(outcome.ball ?? '')}`);
    return outcome.part === 'program' && !isSyntax ? 'refused-program' : undefined;
  }
  if (rules.includes('syntax-extension')) return 'further-syntax';
  const mayBeAnotherFault = rules[0] === 'wrong-class' && !rules.some((rule) => OWN_ERROR_RULES.includes(rule));
  if (mayBeAnotherFault && trace.raised.at(-1)?.isIncomplete) return 'error-choice';
  return termsOf(outcome)
    .map((part) => choiceBehind(part, trace, system, source))
    .find(Boolean);
}
