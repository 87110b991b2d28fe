// How dialects throw and where they differ, for a terminal.
import type { SavedCase } from '../harness/cases/saved-case.js';
import type { Difference } from '../harness/results/results.js';
import { numeral } from './shared/counts.js';
import { classLabel, type ClassRow, DIALECTS_TITLE, type DialectTable, usualContexts } from './shared/dialect-table.js';
import { deedsInWords, goalInWords } from './shared/difference-words.js';
import { plain } from './shared/escape.js';
import { clip, type Colours, pad, widest, widthOf } from './shared/terminal.js';

const MAX_NAME = 34;
/** A longer list of systems gets a line of its own. */
const MAX_SYSTEMS = 22;

export function classLines(table: DialectTable, columns: number, colours: Colours, most: number = Infinity): string[] {
  const rows = table.rows.slice(0, most);
  if (rows.length === 0) return [];
  const throwing = ({ cells }: ClassRow): string =>
    plain(table.systems.flatMap(({ id }, at) => (cells[at]?.thrown ? id : [])).join(', '));
  const names = rows.map(({ name, isBare }) => clip(plain(classLabel(name, isBare)), MAX_NAME));
  const who = rows.map((row) => clip(throwing(row), MAX_SYSTEMS));
  const lines = rows.map(({ example, unseen }, at) => {
    const words = [...(example ? [goalInWords(example.testCase)] : []), ...unseen].join('; ');
    const rest = who[at] === '' ? words : `${pad(who[at]!, widest(who))}  ${words}`;
    return `${colours.cyan(pad(names[at]!, widest(names)))}  ${clip(plain(rest), columns - widest(names) - 2)}`.trimEnd();
  });
  const rest =
    rows.length < table.rows.length
      ? ` (${rows.length} of ${numeral(table.rows.length)}; the HTML report has all)`
      : '';
  return [colours.bold(DIALECTS_TITLE) + colours.dim(rest), ...lines];
}

/** As many to a line as fit. */
export function contextLines(table: DialectTable, columns: number): string[] {
  const lines: string[] = [];
  for (const [shape, ids] of usualContexts(table)) {
    const words = clip(plain(`${shape} on ${ids.join(', ')}`), columns - 16);
    if (lines.length === 0) lines.push(`Usual context: ${words}`);
    else if (widthOf(`${lines.at(-1)}; ${words}`) < columns) lines.push(`${lines.pop()}; ${words}`);
    else lines.push(`${lines.pop()};`, `  ${words}`);
  }
  return lines;
}

/** Lines of some systems and what holds for them, indented. */
function systemLines(pairs: [impls: string[], words: string][], columns: number, { dim }: Colours): string[] {
  const names = pairs.map(([impls]) => plain(impls.join(', ')));
  const width = widest(names.filter((name) => widthOf(name) <= MAX_SYSTEMS));
  return pairs.flatMap(([, words], at) => {
    const name = pad(names[at]!, width);
    const isBeside = widthOf(name) === width || widthOf(`  ${name}  ${words}`) <= columns;
    return isBeside
      ? `  ${dim(name)}  ${clip(plain(words), columns - widthOf(name) - 4)}`
      : [`  ${dim(clip(name, columns - 2))}`, `  ${pad('', width)}  ${clip(plain(words), columns - width - 4)}`];
  });
}

export function differenceLines(
  difference: Difference,
  testCase: SavedCase,
  columns: number,
  colours: Colours,
): string[] {
  const { cases } = difference;
  const more = cases.length > 1 ? ` (and ${numeral(cases.length - 1)} alike)` : '';
  return [
    colours.bold(clip(plain(goalInWords(testCase) || testCase.id), columns - more.length)) + colours.dim(more),
    ...systemLines(deedsInWords(difference), columns, colours),
  ];
}
