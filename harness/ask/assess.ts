// Holds a system's outcome against the engine's, but only where the standard decides.
import type { Outcome } from '../../adapters/adapter.js';
import { subsumes } from '../../terms/compare.js';
import { classOf, formalOf } from '../../terms/error-term.js';
import { Var, compound } from '../../terms/term.js';
import { subterms } from '../../terms/walk.js';
import type { Expectation } from '../cases/case.js';
import { fullExpectationOf, patternOf } from '../cases/from-outcome.js';
import { placed } from '../cases/yaml/writer.js';
import { judge } from '../judge/index.js';
import type { Deviation } from '../judge/verdict.js';
import { vocabularyDeviations } from '../judge/vocabulary-rules.js';
import type { Choices, OpenPoint, OpenPointName, Reach } from '../standard/open/points.js';
import { inWords } from '../standard/open/points.js';
import { comparableNames, hasLoadError, lacks, portableNames, withFloatsOf, withoutContexts } from './outcome-terms.js';
import { type Question, sourceOf } from './question.js';
import type { Reference } from './references.js';
import { OWN_ERROR_RULES, excuseFor, openPointsOfOutcome, overflows, uncaughtIn } from './trace/outcomes.js';
import type { Trace } from './trace/trace.js';

export interface Assessment {
  deviations: Deviation[];
  /** The open points that kept a difference from the engine from being a deviation. */
  leftOpen: string[];
  /** True, but no deviation that can be named for sure. */
  notes: string[];
  /** What a case may expect of this system; absent where the engine cannot say, or the system chose otherwise. */
  expected?: Expectation[];
}

/** What a bounded system must do in place of giving another number. */
const OVERFLOW: Expectation[] = [
  compound('evaluation_error', 'int_overflow'),
  compound('representation_error', new Var()),
].map((formal) => ({ kind: 'catch', pattern: compound('error', formal, new Var()) }));

/** The engine's outcome without what is open. Of the answers, only the variables in `names` are kept. */
function allowedBy(outcome: Outcome, names: string[], trace: Trace, openPoints: readonly OpenPoint[]): Expectation[] {
  const isOpen = (reach: Reach): boolean => openPoints.some((one) => one.reach === reach);
  const expectation = fullExpectationOf(outcome, isOpen('values') ? [] : names)!;
  if (!isOpen('output')) expectation.output = outcome.output ?? '';
  if (expectation.kind !== 'catch') return [expectation];
  const formals = uncaughtIn(outcome, trace)?.formals;
  if (formals) return formals.map((one) => ({ ...expectation, pattern: patternOf(compound('error', one, new Var())) }));
  const isSure = !isOpen('values') && ![...subterms(expectation.pattern)].some(trace.isOwn);
  return [isSure ? expectation : { ...expectation, pattern: new Var() }];
}

/** A system has loaded, with no word, a program that is not in the standard's syntax. */
function laxLoading(engines: Outcome, outcome: Outcome): Deviation[] {
  if (engines.kind !== 'unreadable' || engines.part !== 'program') return [];
  const hasRun = ['succeeded', 'failed', 'threw'].includes(outcome.kind) && !hasLoadError(outcome);
  if (!hasRun || classOf(formalOf(engines.ball ?? '')) !== 'syntax_error/1') return [];
  return [{ rule: 'syntax-extension', message: `loads a program that is not in ISO syntax: ${engines.message}` }];
}

/** `given` are the open points of the question's text. */
export function assess(
  question: Question,
  outcome: Outcome,
  system: Choices,
  reference: Reference,
  given: readonly OpenPoint[],
): Assessment {
  const { goal, program, standard } = question;
  const { trace, outcome: engines } = reference;
  // A ball that the goal itself throws is none of the system's doing.
  const isOwnBall =
    outcome.kind === 'threw' && !(engines.kind === 'threw' && subsumes(patternOf(engines.ball), outcome.ball));
  const vocabulary = isOwnBall ? vocabularyDeviations(outcome.ball, standard) : [];
  const unjudged = (leftOpen: OpenPointName[], notes: Deviation[] = []): Assessment => ({
    deviations: vocabulary.filter(({ rule }) => !OWN_ERROR_RULES.includes(rule)),
    leftOpen: inWords(leftOpen),
    notes: [...notes, ...vocabulary.filter(({ rule }) => OWN_ERROR_RULES.includes(rule))].map(({ message }) => message),
  });
  if (trace === undefined) {
    const open = unjudged([]);
    return { ...open, deviations: [...laxLoading(engines, outcome), ...open.deviations] };
  }

  const against = (expected: Expectation[], observed: Outcome): Deviation[] => {
    // With a subclause, only the standard's own predicates can be called missing.
    const one = placed({ id: '', goal, program, expected, iso: '7', tags: [] });
    const { verdict, deviations } = judge(one, withoutContexts(observed), standard);
    return verdict === 'fail' ? deviations : [];
  };
  const bare = withoutContexts(engines);
  const names = comparableNames(bare, trace.isOwn);
  const strictly = against(allowedBy(bare, names, trace, []), outcome);
  if (trace.missing !== undefined) {
    const isSame = lacks(outcome, trace.missing) && lacks(engines, trace.missing);
    return unjudged([], isSame ? strictly.filter(({ rule }) => rule === 'wrong-culprit') : []);
  }

  const openPoints = [...given, ...trace.openPoints, ...openPointsOfOutcome(engines, trace)].filter(
    ({ on }) => on?.(system) ?? true,
  );
  const reasons = (...reaches: Reach[]): OpenPointName[] =>
    openPoints.filter(({ reach }) => strictly.length > 0 && reaches.includes(reach)).map(({ what }) => what);
  if (openPoints.some(({ reach }) => reach === 'all')) return unjudged(reasons('all'));
  const allowed = allowedBy(bare, names, trace, openPoints);
  const kept = comparableNames(engines, trace.isOwn).filter((name) => portableNames(engines).includes(name));
  const expected = allowedBy(engines, kept, trace, openPoints);
  if (against(allowed, outcome).length === 0) {
    return { deviations: vocabulary, leftOpen: inWords(reasons('values', 'output')), notes: [], expected };
  }
  const deviations = against(allowed, withFloatsOf(engines, outcome));
  if (deviations.length === 0) return unjudged(['float-digits']);
  const rules = deviations.map(({ rule }) => rule);
  const excuse = excuseFor(outcome, rules, trace, system, sourceOf(question));
  if (excuse !== undefined) return unjudged([excuse]);
  if (!overflows(trace, system)) return { deviations, leftOpen: [], notes: [], expected };
  // A goal that catches could make anything of the overflow.
  if (trace.called.has('catch')) return unjudged(['integer-range']);
  return { deviations: against(OVERFLOW, outcome), leftOpen: [], notes: [], expected: OVERFLOW };
}
