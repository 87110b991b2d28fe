// One predicate or evaluable functor on every system: who has it, and what it throws.
import { libraryOf } from '../../adapters/systems/bare.js';
import { SYSTEMS } from '../../adapters/systems/registry.js';
import { nameIn } from '../../terms/term.js';
import type { Case } from '../cases/case.js';
import { type SavedCase, saveCase } from '../cases/saved-case.js';
import { blankTerm } from '../input/term-text.js';
import { isInPart, SPECIFIED } from '../standard/parts.js';
import { callFeature, wordsOf } from './causes/features.js';
import { aboutCase, featuresOf } from './causes/known-features.js';
import { shapeOf } from './causes/symptom.js';
import { type Thrown, byClass, thrownIn } from './dialects.js';
import { lackOf } from './differences.js';
import { everydayFirst } from './everyday.js';
import { groupByEach } from './group-by.js';
import { isReference, type Result, type SavedImplementation } from './results.js';
import type { Row } from './rows.js';

export interface Support {
  impl: string;
  status: 'builtin' | 'library' | 'absent';
  /** The argument of use_module/1. */
  library?: string;
  recorded?: true;
}

export interface Catcher {
  pattern: string;
  impls: string[];
}

/** For a control construct, which a thousand cases use and none is named after. */
const MOST_STAND_INS = 60;
/** Of a predicate's cases. The others can end before they call it, or expect the same error. */
const SHARE_THAT_LACKS = 1 / 3;

const CALLED = new Map(SPECIFIED.map((indicator) => [callFeature(indicator), indicator]));

/** The predicates and functors of the standard and its parts that a case calls. */
export function callsOf(testCase: SavedCase): string[] {
  return [...featuresOf(testCase)].flatMap((feature) => CALLED.get(feature) ?? []);
}

/** The cases that are about each predicate, where others only use it to set up or to check. */
export function casesByPredicate(cases: readonly SavedCase[]): Map<string, SavedCase[]> {
  const using = groupByEach(cases, (testCase) => (testCase.dialect ? [] : callsOf(testCase)));
  return new Map(
    [...using].map(([indicator, all]) => {
      const words = wordsOf(callFeature(indicator));
      const subject = `subject ${words.slice(0, words.lastIndexOf('/') + 1)}`;
      const about = all.filter((testCase) => aboutCase(testCase)?.startsWith(subject));
      return [indicator, about.length > 0 ? about : all.sort(everydayFirst).slice(0, MOST_STAND_INS)];
    }),
  );
}

/** The same for the predicates with these names alone, which is quicker. */
export function casesOfNames(corpus: readonly Case[], names: readonly string[]): Map<string, Case[]> {
  const mentioning = corpus.filter(({ goal, program }) =>
    names.some((name) => goal.includes(name) || program?.includes(name)),
  );
  const named = [...casesByPredicate(mentioning.map(saveCase))].filter(([indicator]) =>
    names.includes(nameIn(indicator)),
  );
  return new Map(named.map(([indicator, cases]) => [indicator, cases.map(({ index }) => mentioning[index]!)]));
}

/** Undefined when none of the predicate's own results shows it. */
function supportOf(
  indicator: string,
  implementation: SavedImplementation,
  results: readonly (Result | undefined)[],
): Support | undefined {
  const { id, base, recorded } = implementation;
  const reached = results.filter(
    (result): result is Result =>
      result?.outcome !== undefined &&
      result.outcome.kind !== 'unreadable' &&
      (lackOf(result) ?? indicator) === indicator,
  );
  const support = (status: Support['status'], library?: string): Support => ({
    ...{ impl: id, status },
    ...(library && { library: `library(${library})` }),
    ...(recorded && { recorded }),
  });
  if (reached.length === 0) {
    const isBeyondEngine = isInPart(indicator, 'common') || isInPart(indicator, 'format');
    return isReference(implementation) && isBeyondEngine ? support('absent') : undefined;
  }
  if (reached.filter(lackOf).length >= SHARE_THAT_LACKS * reached.length) return support('absent');
  // An npm build has the libraries of its system, and says so by its id.
  const system = SYSTEMS.find((each) => [base ?? id, `${id}-native`].includes(each.id));
  const library = system && libraryOf(indicator, system.bare);
  return library === undefined ? support('builtin') : support('library', library);
}

function patternFor(alike: Thrown[]): string {
  const [{ class: indicator, formal }] = alike as [Thrown];
  const shapes = new Set(alike.map(({ cell }) => shapeOf(cell.result.outcome!.ball!).text));
  const pattern = shapes.size === 1 ? [...shapes][0]! : blankTerm(indicator, '_');
  return formal === undefined ? pattern : `error(${pattern}, _)`;
}

/** A pattern for each class of error that came in these rows, those of the most systems first. */
function catchersIn(
  rows: readonly Row[],
  implementations: readonly SavedImplementation[],
  columns: readonly number[],
): Catcher[] {
  const cells = columns.flatMap((column) =>
    rows.flatMap(({ testCase, cells: { [column]: result } }) =>
      result && !lackOf(result) ? { testCase, result, implementation: implementations[column]! } : [],
    ),
  );
  return byClass(thrownIn(cells))
    .map((alike) => ({ pattern: patternFor(alike), impls: [...new Set(alike.map(({ cell }) => cell.result.impl))] }))
    .sort((a, b) => b.impls.length - a.impls.length);
}

/** `rows` are the predicate's own cases. `having` are the columns, among those given, of the systems that have it. */
export function summaryOf(
  indicator: string,
  rows: readonly Row[],
  implementations: readonly SavedImplementation[],
  columns: readonly number[] = [...implementations.keys()],
): { supports: (Support | undefined)[]; having: number[]; catchers: Catcher[] } {
  const supports = columns.map((column) =>
    supportOf(
      indicator,
      implementations[column]!,
      rows.map(({ cells }) => cells[column]),
    ),
  );
  const having = columns.filter((_, at) => supports[at] && supports[at].status !== 'absent');
  return { supports, having, catchers: catchersIn(rows, implementations, having) };
}
