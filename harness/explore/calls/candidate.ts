import type { Outcome, Trial } from '../../../adapters/adapter.js';
import { isVariant } from '../../../terms/compare.js';
import { classOf, formalOf } from '../../../terms/error-term.js';
import { Compound, type Term, Var, compound } from '../../../terms/term.js';
import { mentions } from '../../../terms/text/scan.js';
import { subterms, termVariables } from '../../../terms/walk.js';
import { type Expectation } from '../../cases/case.js';
import { expectationOf } from '../../cases/from-outcome.js';
import { type Draft, digestOf } from '../../cases/yaml/writer.js';
import { REFERENCE } from '../../run/bare-trials.js';
import { SMALL_INTEGER, filesFor } from '../../standard/arguments/fixtures.js';
import { EDITIONS } from '../../standard/editions.js';
import { indicatorOfEntry } from '../../standard/entry.js';
import type { Candidate } from '../candidate.js';
import { ifEnginePasses } from '../conflicts.js';
import { shapeOf } from '../symptoms.js';
import type { Call } from './call.js';
import { EXPLORED } from './pick.js';
import { simplerCalls } from './shrink.js';

export function callCandidate(call: Call): Candidate {
  const { entry, faults, goal, setUp, names } = call;
  const met =
    faults.length === 1 ? 'one error condition' : `${faults.length} error conditions, and any may be reported`;
  return {
    family: 'calls',
    subject: indicatorOfEntry(entry),
    rank: EXPLORED.indexOf(entry),
    ...{ goal, setUp, names },
    size: faults.length,
    traits: [...new Set(faults.map(({ errors }) => shapeOf(errors[0]!)))].sort(),
    basis:
      faults.length === 0
        ? `The call meets no error condition; the expectation is what ${REFERENCE} did.`
        : `The call meets ${met}.`,
    references: (timeoutMs) => referenceTrials(call, timeoutMs),
    draft: ([first, all]) => draftOf(call, first!, all),
    excuses: (draft, outcome) =>
      (entry.kind === 'evaluable' && differsInLastDigits(draft, outcome)) ||
      // A built-in that misses a fault goes on to run its goal, and what that throws is no second finding.
      (entry.runs === true && faults.length > 0 && isThrownByGoal(call, outcome)),
    simpler: () => simplerCalls(call).map(callCandidate),
  };
}

/** Its first solution and, where they are compared, all of them. */
function referenceTrials({ goal, entry, args, faults, settled }: Call, timeoutMs: number): Trial[] {
  const captureOutput = entry.writes === true && args[0] === 'user_output' && faults.length === 0;
  const first: Trial = { goal, files: filesFor(goal), solutions: 'first', captureOutput, timeoutMs };
  return settled === 'answers' ? [first, { ...first, solutions: 'all' }] : [first];
}

function allowedErrors({ faults }: Call): Expectation[] {
  const errors = faults.flatMap((found) => found.errors);
  return errors
    .filter((error, at) => errors.findIndex((other) => isVariant(error, other)) === at)
    .map((error) => ({ kind: 'catch', pattern: compound('error', error, new Var()) }));
}

function hasLargeInteger(terms: Term[]): boolean {
  const isLarge = (part: Term): boolean => typeof part === 'bigint' && (part > SMALL_INTEGER || part < -SMALL_INTEGER);
  return [...subterms(new Compound('', terms))].some(isLarge);
}

/** Its errors come from the entry, and any other result from the engine. */
function draftOf(call: Call, first: Outcome, all?: Outcome): Draft | 'conflict' {
  const { entry, args, faults, goal, names } = call;
  const isPossible = first.kind === 'succeeded' || first.kind === 'failed' || (first.kind === 'threw' && entry.runs);
  if (faults.length === 0 && !isPossible) return 'conflict';
  const expected = faults.length > 0 ? allowedErrors(call) : [expectationOf(first, all, names)!];
  const values = first.kind === 'succeeded' ? Object.values(first.answers[0] ?? {}) : [];
  const since = EDITIONS.findLast((edition) => edition === entry.since || faults.some((one) => one.since === edition));
  const draft: Draft = {
    id: `explore/${indicatorOfEntry(entry)}/${digestOf(goal)}`,
    goal,
    files: filesFor(goal),
    requires: hasLargeInteger([...args, ...values]) ? { bounded: 'false' } : undefined,
    expected,
    iso: entry.subclause,
    since: since === '1995' ? undefined : since,
    tags: [],
  };
  return faults.length === 0 ? draft : ifEnginePasses(draft, first);
}

function differsInLastDigits({ expected: [expectation] }: Draft, outcome: Outcome): boolean {
  if (expectation?.kind !== 'answers' || outcome.kind !== 'succeeded') return false;
  const [wanted, got] = [expectation.answers[0]?.X, outcome.answers[0]?.X];
  return (
    typeof wanted === 'number' && typeof got === 'number' && Math.abs(wanted - got) < 1e-9 * (1 + Math.abs(wanted))
  );
}

function isThrownByGoal({ goal, args }: Call, outcome: Outcome): boolean {
  if (outcome.kind !== 'threw') return false;
  const formal = formalOf(outcome.ball);
  if (formal === undefined) return mentions(goal, 'throw');
  if (formal === 'instantiation_error') return args.flatMap(termVariables).length > 0;
  return classOf(formal) === 'existence_error/2' && goal.includes('no_such');
}
