// The table that answers "how does this dialect throw?", for every format.
import type { SavedCase } from '../../harness/cases/saved-case.js';
import { type DialectSummary, dialectsOf, type ThrownClass } from '../../harness/results/dialects.js';
import { everydayFirst, remotenessOf } from '../../harness/results/everyday.js';
import { groupsOf } from '../../harness/results/group-by.js';
import { type Results, type SavedImplementation, underTest } from '../../harness/results/results.js';
import { DIALECT_VOCABULARIES } from '../../harness/standard/vocabulary/index.js';

export const DIALECTS_TITLE = "Errors beyond ISO's classes";

export function classLabel(name: string, isBare: boolean): string {
  return isBare ? `${name}, not in error/2` : name;
}

/** A class that some system throws or documents, and the standard does not have. */
export interface ClassRow {
  name: string;
  isBare: boolean;
  /** For each system. */
  cells: (ThrownClass | undefined)[];
  example?: { testCase: SavedCase; implementation: SavedImplementation };
  /** Sentences on the systems that document it and did not throw it. */
  unseen: string[];
}

export interface DialectTable {
  systems: SavedImplementation[];
  rows: ClassRow[];
  /** For each system, commonest first. */
  contexts: DialectSummary['contexts'][];
}

const DOCUMENTED = Object.values(DIALECT_VOCABULARIES).flatMap(({ ownClasses }) =>
  ownClasses.map((each) => each.indicator),
);

function unseenInWords({ id }: SavedImplementation, { instead }: ThrownClass): string {
  return `${id} documents it, and ${instead ? `throws ${instead}` : 'did not throw it in these cases'}`;
}

/** The classes that a manual lists come first, then those of everyday goals, and then what `error(_, _)` would miss. */
export function dialectTable(results: Results): DialectTable {
  const systems = underTest(results.implementations);
  const all = dialectsOf(results);
  const dialects = systems.map(({ id }) => all.find(({ impl }) => impl === id)!);
  const cases = new Map(results.cases.map((testCase) => [testCase.id, testCase]));
  const beyond = dialects.flatMap(({ classes }, at) =>
    classes.filter(({ iso }) => !iso).map((cell) => ({ cell, at, implementation: systems[at]! })),
  );
  const rows = groupsOf(beyond, ({ cell }) => `${cell.class} ${cell.bare}`).map((alike): ClassRow => {
    const examples = alike.flatMap(({ cell, implementation }) => {
      const testCase = cases.get(cell.example ?? '');
      return testCase ? { testCase, implementation } : [];
    });
    return {
      name: alike[0]!.cell.class,
      isBare: alike[0]!.cell.bare === true,
      cells: systems.map((_, column) => alike.find(({ at }) => at === column)?.cell),
      example: examples.sort((a, b) => everydayFirst(a.testCase, b.testCase))[0],
      unseen: alike
        .filter(({ cell }) => cell.thrown === 0)
        .map(({ implementation, cell }) => unseenInWords(implementation, cell)),
    };
  });
  const thrown = ({ cells }: ClassRow): number => cells.reduce((sum, cell) => sum + (cell?.thrown ?? 0), 0);
  const place = ({ name, isBare, example }: ClassRow): number => {
    if (DOCUMENTED.includes(name) && !isBare) return -1;
    const remoteness = example ? remotenessOf(example.testCase) : Infinity;
    return isBare ? Math.min(remoteness, 0.5) : remoteness;
  };
  return {
    systems,
    rows: rows.sort((a, b) => place(a) - place(b) || thrown(b) - thrown(a)),
    contexts: dialects.map(({ contexts }) => contexts),
  };
}

/** The commonest shape of each system's context, with the systems that share it together. */
export function usualContexts({ systems, contexts }: DialectTable): [shape: string, ids: string[]][] {
  const usual = systems.flatMap(({ id }, at) => (contexts[at]![0] ? { id, shape: contexts[at]![0].shape } : []));
  return groupsOf(usual, ({ shape }) => shape).map((alike) => [alike[0]!.shape, alike.map(({ id }) => id)]);
}
