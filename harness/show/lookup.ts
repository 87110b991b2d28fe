// `show`: one predicate on every system, from a run of its cases or from the recorded run.
import { nameIn } from '../../terms/term.js';
import type { Case } from '../cases/case.js';
import { saveCase, type SavedCase } from '../cases/saved-case.js';
import { readSpec } from '../cases/uses.js';
import { InputError } from '../input/input-error.js';
import { nearestOnes } from '../input/nearest.js';
import { differencesAmong, wasSkipped } from '../results/differences.js';
import { casesByPredicate, casesOfNames, type Catcher, summaryOf, type Support } from '../results/predicates.js';
import type { Difference, Results, SavedImplementation } from '../results/results.js';
import { rowsOf } from '../results/rows.js';

export interface Subject {
  indicator: string;
  /** The other arities of its name. */
  seeAlso: string[];
  cases: Case[];
}

export interface Lookup extends Omit<Subject, 'cases'> {
  implementations: SavedImplementation[];
  results: Support[];
  cases: SavedCase[];
  /** Among the systems that have it: each goal, and the same folded. */
  differences: Difference[];
  folded: Difference[];
  /** Those of them that did not run every goal. */
  skipping: string[];
  catchers: Catcher[];
}

const SUGGESTIONS = 3;

function unknown(spec: string, name: string, corpus: readonly Case[]): InputError {
  const known = [...casesByPredicate(corpus.map(saveCase)).keys()].sort();
  const near = nearestOnes(name, [...new Set(known.map(nameIn))], SUGGESTIONS);
  const names = near.flatMap((each) => known.filter((indicator) => nameIn(indicator) === each).slice(0, SUGGESTIONS));
  return new InputError(
    `no case is about ${spec}; the nearest are ${names.join(', ')}. \`catchball ask\` tries any goal`,
  );
}

/** A name without an arity stands for the one that has most cases. */
export function subjectOf(spec: string, corpus: readonly Case[]): Subject {
  const { name, arity } = readSpec(spec.trim());
  const named = [...casesOfNames(corpus, [name])].sort(([, a], [, b]) => b.length - a.length);
  const [indicator, cases] = named.find(([each]) => arity === undefined || each === `${name}/${arity}`) ?? [];
  if (indicator === undefined) throw unknown(spec, name, corpus);
  return {
    indicator,
    seeAlso: named.flatMap(([each]) => (each === indicator ? [] : each)).sort(),
    cases: cases!,
  };
}

/** `run` holds the subject's cases. */
export function lookUp({ indicator, seeAlso }: Subject, run: Results): Lookup {
  const rows = rowsOf(run);
  const { supports, having, catchers } = summaryOf(indicator, rows, run.implementations);
  return {
    ...{ indicator, seeAlso, implementations: run.implementations, cases: run.cases, catchers },
    results: supports.filter((support) => support !== undefined),
    differences: differencesAmong(rows, having, { isFolded: false }),
    folded: differencesAmong(rows, having),
    skipping: having
      .filter((column) => rows.some(({ cells }) => wasSkipped(cells[column])))
      .map((column) => run.implementations[column]!.id),
  };
}
