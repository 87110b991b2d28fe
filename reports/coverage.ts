import { COLUMNS, type Column, type Coverage, type CoverageRow, type Hole } from '../harness/cases/coverage.js';
import { groupBy } from '../harness/results/group-by.js';
import { SUBCLAUSE_TITLES } from '../harness/standard/subclauses.js';
import { counted, numeral } from './shared/counts.js';
import { EDITION_NAMES } from './shared/run-words.js';
import { type Colours, type TerminalStyle, coloursFor, pad, paragraphs, widest, wrap } from './shared/terminal.js';

const HEADINGS: Readonly<Record<Column, string>> = {
  instantiation_error: 'inst',
  uninstantiation_error: 'unin',
  type_error: 'type',
  domain_error: 'dom',
  existence_error: 'exis',
  permission_error: 'perm',
  representation_error: 'repr',
  evaluation_error: 'eval',
  syntax_error: 'synt',
  no_error: 'none',
};
const CELL_WIDTH = 5;
const INDENT = '  ';
const HOLE = '--';
const NOT_RAISED = '.';

const LEGEND =
  `A number counts cases; ${HOLE} is a hole; ${NOT_RAISED} means that the standard has no such error condition. ` +
  `Columns: ${COLUMNS.map((column) => `${HEADINGS[column]} (${inWords(column)})`).join(', ')}.`;

/** Built-ins by error classes, a table for each second-level clause, and then the holes as a list. */
export function renderCoverageText(coverage: Coverage, { colour, columns }: TerminalStyle): string {
  const colours = coloursFor(colour);
  const { rows, holes } = coverage;
  const width = widest(rows.map(labelOf));
  const heading = INDENT + pad('', width) + COLUMNS.map((column) => cell(HEADINGS[column])).join('');
  const tables = [...new Set(rows.map(clauseOf))].map((clause) => [
    colours.bold(`${clause} ${SUBCLAUSE_TITLES[clause]}`),
    colours.dim(heading),
    ...rows.filter((row) => clauseOf(row) === clause).map((row) => rowLine(row, width, colours)),
  ]);
  const list = holes.length > 0 ? [[colours.bold('Holes'), ...holeLines(holes)]] : [];
  const blocks = [...tables, wrap(LEGEND, columns), ...list, wrap(summaryOf(coverage), columns)];
  return `${paragraphs(blocks)}\n`;
}

export function renderCoverageJson(coverage: Coverage): string {
  return `${JSON.stringify({ version: 1, ...coverage }, undefined, 2)}\n`;
}

function rowLine(row: CoverageRow, width: number, colours: Colours): string {
  const cells = COLUMNS.map((column) => {
    const count = row.cases[column];
    if (count === undefined) return colours.dim(cell(NOT_RAISED));
    return count === 0 ? colours.red(cell(HOLE)) : cell(String(count));
  });
  return INDENT + pad(labelOf(row), width) + cells.join('');
}

function holeLines(holes: readonly Hole[]): string[] {
  return [...groupBy(holes, (hole) => `${hole.subclause} ${labelOf(hole)}`)].map(
    ([place, alike]) => `${INDENT}${place}: ${alike.map(({ missing }) => inWords(missing)).join(', ')}`,
  );
}

function summaryOf({ standard, cases, rows, holes }: Coverage): string {
  const cells = rows.reduce((sum, row) => sum + Object.keys(row.cases).length, 0);
  return (
    `${EDITION_NAMES[standard]}: ${counted(rows.length, 'built-in')}, ${counted(cases, 'case')}, ` +
    `${numeral(cells - holes.length)} of ${counted(cells, 'cell')} covered, ` +
    `${holes.length === 0 ? 'no hole' : counted(holes.length, 'hole')}.`
  );
}

function cell(text: string): string {
  return ` ${pad(text, CELL_WIDTH - 1, 'right')}`;
}

function inWords(column: Column): string {
  return column === 'no_error' ? 'no error' : column;
}

function clauseOf({ subclause }: CoverageRow): string {
  return subclause.split('.', 2).join('.');
}

/** Symbols go in brackets, so that `(/)/2` and `(//)/2` can be told apart. */
function labelOf({ name, arity }: Pick<CoverageRow, 'name' | 'arity'>): string {
  return /^[a-z]/.test(name) ? `${name}/${arity}` : `(${name})/${arity}`;
}
