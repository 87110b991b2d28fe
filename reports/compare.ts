import type { Authority } from '../harness/cases/saved-case.js';
import { differencesAmong } from '../harness/results/differences.js';
import { isFailure, type Result, type Results, underTest } from '../harness/results/results.js';
import { type Row, rowsOf } from '../harness/results/rows.js';
import { classLines, contextLines } from './dialects.js';
import { scoreTable } from './score-table.js';
import { inTurn, markedTitle } from './shared/cause-views.js';
import { counted, numeral } from './shared/counts.js';
import { dialectTable } from './shared/dialect-table.js';
import { logText, plain } from './shared/escape.js';
import { isDisagreement } from './shared/row-groups.js';
import { behindInWords, EDITION_NAMES, labelOf, remarksOf } from './shared/run-words.js';
import {
  authoritiesIn,
  AUTHORITY_NAMES,
  casesInWords,
  commonest,
  ranked,
  rowsUnder,
  rulesOf,
  type Score,
  scoresOf,
  sharedCount,
} from './shared/scores.js';
import {
  clip,
  type Colours,
  coloursFor,
  pad,
  remarkLines,
  type TerminalStyle,
  widest,
  widthOf,
  wrap,
} from './shared/terminal.js';

export interface ComparisonOptions extends TerminalStyle {
  detail: 'summary' | 'disagreements' | 'all';
}

/** Of 24 lines, the command itself, the report's path and the next prompt take three. */
const SCREEN_LINES = 21;
const MIN_CAUSES = 3;
const LEAST_CLASSES = 6;
const MAX_CAUSES = 10;

/** The output of `compare`: the case tables if they were asked for, and then a summary that fits one screen. */
export function renderComparison(
  results: Results,
  { colour, columns, rows: height = 0, detail }: ComparisonOptions,
): string {
  const colours = coloursFor(colour);
  const rows = rowsOf(results);
  const scores = scoresOf(results, rows);
  const authorities = authoritiesIn(rows);
  const main = rowsUnder(authorities[0]!, rows);
  const shared = sharedCount(scores);
  const counts = [casesInWords(main.length, authorities[0]!)];
  if (shared !== undefined)
    counts.push(
      `${numeral(shared)} shared (run by ${scores.some((score) => score.implementation.sampled && !score.shared) ? 'all but the samples' : 'every system'})`,
    );
  if (scores.length > 1) counts.push(counted(main.filter((row) => isDisagreement(row, scores)).length, 'disagreement'));

  const prose = (texts: string[]): string[] => remarkLines(texts, columns, colours);
  const title = authorities[0] === 'iso' ? [colours.bold(EDITION_NAMES[results.standard])] : [];
  const table = [counts.join(', '), ...scoreTable(ranked(scores), authorities, columns, colours)];
  const remarks = prose([...unjudgedRemarks(results, main), ...remarksOf(results)]);
  const dialects = dialectTable(results);
  const classes = classLines(dialects, columns, colours, LEAST_CLASSES);
  let room = Math.max(SCREEN_LINES, height - 3) - table.length - remarks.length - classes.length;
  // In the order in which they get the room that is left.
  const take = (wanted: string[], otherwise: string[] = []): string[] => {
    const lines = [wanted, otherwise].find(({ length }) => length <= room) ?? [];
    room -= lines.length;
    return lines;
  };
  const systems = scores.filter(({ role }) => role === 'system');
  const old = systems.map(({ implementation }) => implementation).filter(({ behind }) => behind);
  const firstCauses = (count: number): string[] => causeLines(ranked(scores), count, columns, colours);
  const contexts = take(contextLines(dialects, columns));
  const reserved = take(firstCauses(Math.max(MIN_CAUSES, systems.length)), firstCauses(MIN_CAUSES));
  const behind = take(
    prose(old.flatMap(behindInWords)),
    prose(old.length > 0 ? [`Builds that are far behind their systems: ${old.map(({ id }) => id).join(', ')}`] : []),
  );
  const rules = systems.flatMap(({ column }) =>
    main.flatMap(({ cells }) => (cells[column] ? rulesOf(cells[column]) : [])),
  );
  const [heading, extensions, deviations, gap] = [
    title,
    listLine('Syntax extensions among the failures', extensionCounts(scores), columns),
    listLine('Commonest deviations', commonest(rules), columns),
    [''],
  ].map((lines) => take(lines)) as [string[], string[], string[], string[]];
  const causes =
    reserved.length > 0 ? firstCauses(Math.min(Math.max(MAX_CAUSES, systems.length), reserved.length - 1 + room)) : [];
  const summary = [
    ...heading,
    ...classes,
    ...contexts,
    ...causes,
    ...(causes.length > 0 ? gap : []),
    ...table,
    ...extensions,
    ...deviations,
    ...behind,
    ...remarks,
  ];
  if (detail === 'summary') return logText(summary);

  const isShown = (row: Row, authority: Authority): boolean =>
    detail === 'all' ||
    (authority === 'dialect' ? row.cells.some((cell) => cell && isFailure(cell)) : isDisagreement(row, scores));
  const tables = authorities.flatMap((authority) => {
    const shown = rowsUnder(authority, rows).filter((row) => isShown(row, authority));
    return caseTable(AUTHORITY_NAMES[authority].long, shown, scores, columns, colours);
  });
  return logText([...tables, ...summary]);
}

/** A disagreement is one of verdicts, so the goals that have none would pass for agreed. */
function unjudgedRemarks({ implementations }: Results, rows: readonly Row[]): string[] {
  const observed = rows.filter(({ cells }) => cells.some((cell) => cell?.observed));
  const columns = underTest(implementations).map((each) => implementations.indexOf(each));
  const count = differencesAmong(observed, columns, { isFolded: false }).length;
  return count > 0
    ? [`They also differ on ${counted(count, 'goal')} with no expected result; see the HTML report.`]
    : [];
}

function causeLines(scores: Score[], count: number, columns: number, colours: Colours): string[] {
  const all = scores.flatMap(({ causes }) => causes);
  const chosen = new Set(inTurn(all).slice(0, count));
  const shown = all.filter((cause) => chosen.has(cause));
  if (shown.length === 0) return [];
  const names = shown.map(({ sample }) => plain(labelOf(sample.implementation)));
  const sizes = shown.map(({ cells }) => numeral(cells.length));
  const room = columns - widest(names) - widest(sizes) - 3;
  const lines = shown.map(markedTitle).map((title, at) => {
    const name = pad(names[at] === names[at - 1] ? '' : names[at]!, widest(names));
    return `${colours.bold(name)} ${colours.red(pad(sizes[at]!, widest(sizes), 'right'))}  ${clip(plain(title), room)}`;
  });
  const rest =
    all.length > shown.length
      ? colours.dim(` (${shown.length} of ${numeral(all.length)}; --format causes has more)`)
      : '';
  return [colours.bold('Causes to fix first') + rest, ...lines];
}

function extensionCounts(scores: Score[]): [string, number][] {
  return scores.flatMap(({ implementation, extensions }) => (extensions > 0 ? [[implementation.id, extensions]] : []));
}

/** As many of the counts as fit one line. */
function listLine(title: string, counts: [string, number][], columns: number): string[] {
  const parts = counts.map(([name, count]) => `${plain(name)} ${numeral(count)}`);
  const line = (kept: number): string =>
    `${title}: ${[...parts.slice(0, kept), ...(kept < parts.length ? ['…'] : [])].join(', ')}`;
  let kept = parts.length;
  while (kept > 1 && widthOf(line(kept)) > columns) kept--;
  return kept === 0 ? [] : [line(kept)];
}

const LEGEND =
  'ok passed, ok* passed with a ball outside the ISO vocabulary, FAIL, CRASH, TIME timed out, skip, ? harness trouble, - not run';

function cellText(result: Result | undefined, colours: Colours): [string, (text: string) => string] {
  if (result?.trouble) return ['?', colours.yellow];
  if (!result || result.verdict === 'skip') return [result ? 'skip' : '-', colours.dim];
  if (result.verdict === 'pass') return result.deviations.length > 0 ? ['ok*', colours.yellow] : ['ok', colours.green];
  return [result.verdict === 'timeout' ? 'TIME' : result.verdict.toUpperCase(), colours.red];
}

/** The id comes last, so that it is never cut and can be given to --id. */
function caseTable(title: string, rows: Row[], scores: Score[], columns: number, colours: Colours): string[] {
  if (rows.length === 0) return [];
  const names = scores.map(({ implementation }) => plain(labelOf(implementation)));
  const narrow = 'CRASH'.length;
  const wide = names.map((name) => Math.max(narrow, widthOf(name)) + 1);
  const idWidth = Math.min(columns / 2, widest(rows.map(({ testCase }) => plain(testCase.id))));
  const fits = wide.reduce((sum, each) => sum + each, idWidth) <= columns;
  const widths = fits ? wide : wide.map(() => narrow + 1);
  const header = fits
    ? [names.map((name, at) => pad(name, widths[at]!)).join('')]
    : names.map((name, at) => pad('│', narrow + 1).repeat(at) + name);
  const lines = rows.map(({ testCase, cells }) => {
    const marks = scores.map(({ column }, at) => {
      const [text, paint] = cellText(cells[column], colours);
      return paint(pad(text, widths[at]!));
    });
    return marks.join('') + plain(testCase.id);
  });
  return [
    colours.bold(`${title} (${numeral(rows.length)})`),
    ...header.map((line) => colours.bold(line.trimEnd())),
    ...lines,
    ...wrap(LEGEND, columns).map(colours.dim),
    '',
  ];
}
