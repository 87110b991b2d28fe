// `show`: one predicate on every system, from a run of its cases or from the recorded run.
import { nameIn } from '../../terms/term.js';
import type { Case } from '../cases/case.js';
import { saveCase, type SavedCase } from '../cases/saved-case.js';
import { namesIndicator } from '../cases/uses.js';
import { InputError } from '../input/input-error.js';
import { nearestOnes } from '../input/nearest.js';
import { differencesAmong } from '../results/differences.js';
import { casesByPredicate, type Catcher, summaryOf, type Support } from '../results/predicates.js';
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
  catchers: Catcher[];
}

const SUGGESTIONS = 4;

/** A name without an arity stands for the one that has most cases. */
export function subjectOf(spec: string, corpus: readonly Case[]): Subject {
  const byPredicate = casesByPredicate(corpus.map(saveCase));
  const known = [...byPredicate.keys()].sort((a, b) => byPredicate.get(b)!.length - byPredicate.get(a)!.length);
  const indicator = known.find((each) => namesIndicator(spec.trim(), each));
  if (indicator === undefined) {
    const near = nearestOnes(spec.replace(/(?<=.)\/\d+$/, ''), [...new Set(known.map(nameIn))], SUGGESTIONS);
    const names = near.flatMap((name) =>
      known
        .filter((each) => nameIn(each) === name)
        .sort()
        .slice(0, SUGGESTIONS),
    );
    throw new InputError(
      `no case is about ${spec}; the nearest are ${names.join(', ')}. \`catchball ask\` tries any goal`,
    );
  }
  return {
    indicator,
    seeAlso: known.filter((each) => each !== indicator && nameIn(each) === nameIn(indicator)).sort(),
    cases: byPredicate.get(indicator)!.map(({ index }) => corpus[index]!),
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
  };
}
