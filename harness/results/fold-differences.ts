// The HTML report sends this function to the browser as its source, so it may use nothing from outside itself.

/** What one system did with a goal. */
export interface Way {
  /** The same for two systems that did the same. */
  way: string | number;
  /** With the particulars left out, such as `throws type_error(atom, _)` or `lacks last/2`. */
  gist: string;
}

export interface Comparable {
  subject: string;
  remoteness: number;
  goal: string;
}

/**
 * The rows on which the systems differ, in groups that differ alike. Everyday goals come first, among the groups and
 * within each. `waysOf` has a gap for a system that did not run the goal.
 */
export function foldDifferences<Row extends Comparable>(
  rows: readonly Row[],
  waysOf: (row: Row) => (Way | undefined)[],
): Row[][] {
  const groups = new Map<string, Row[]>();
  for (const row of rows) {
    const ways = waysOf(row);
    const ran = ways.filter((each) => each !== undefined);
    const distinct = [...new Set(ran.map(({ way }) => way))];
    if (distinct.length < 2) continue;
    const lacks = ways.map((each) => (each?.gist.startsWith('lacks ') ? each.gist : ''));
    const likeness = ways.map((each) => each && [each.gist, distinct.indexOf(each.way)]);
    // One error in place of another is the same difference in any predicate.
    const gists = new Set(ran.map(({ gist }) => gist));
    const isGeneral = gists.size === distinct.length && [...gists].every((gist) => gist.startsWith('throws '));
    const key = JSON.stringify(lacks.some(Boolean) ? lacks : [likeness, isGeneral || row.subject]);
    (groups.get(key) ?? groups.set(key, []).get(key)!).push(row);
  }
  return [...groups.values()]
    .map((group) => group.sort((a, b) => a.remoteness - b.remoteness || a.goal.length - b.goal.length))
    .sort((a, b) => a[0]!.remoteness - b[0]!.remoteness || b.length - a.length);
}
