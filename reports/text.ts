import { listed } from '../harness/input/prose.js';
import { outcomesIn } from '../harness/results/differences.js';
import { groupsOf } from '../harness/results/group-by.js';
import { historiesOf } from '../harness/results/history.js';
import { Difference, isFailure, isUnexpected, isWorse, wasRun, type Results } from '../harness/results/results.js';
import { type Cell, cellsOf, rowsOf } from '../harness/results/rows.js';
import { gapsIn } from '../harness/results/status.js';
import { causeScreen, lostLines } from './causes.js';
import { classLines, contextLines, differenceLines } from './dialects.js';
import { placeOf, sourceOf } from './shared/case-words.js';
import { narrowed } from './shared/cause-views.js';
import { counted, firstFew, numeral } from './shared/counts.js';
import { dialectTable } from './shared/dialect-table.js';
import { logText, plain } from './shared/escape.js';
import { failureLines, labelled } from './shared/failure-lines.js';
import { milestonesOf, sharedInWords } from './shared/milestones.js';
import { confirmationInWords, deviationsToShow, ruleInWords } from './shared/result-words.js';
import { GAP_WORDS, cellName, labelOf, remarksOf, TROUBLE_TITLE } from './shared/run-words.js';
import {
  commonest,
  faultsOf,
  foldedAfter,
  headingOf,
  percentage,
  ranked,
  roleRemarks,
  rulesOf,
  type Score,
  scoreInWords,
  scoresOf,
  skipReasons,
} from './shared/scores.js';
import {
  clip,
  type Colours,
  coloursFor,
  pad,
  type TerminalStyle,
  paragraphs,
  remarkLines,
  widest,
  wrap,
} from './shared/terminal.js';

const MAX_LISTED = 10;

/**
 * The report of `run`: failures in full, what is known or harmless in brief, and the scores.
 * Several regressions, and failures that have scrolled off a terminal, are summed up by their causes.
 */
export function renderText(results: Results, style: TerminalStyle, earlier: readonly Results[] = []): string {
  if (results.differences) return renderDifferences(results, results.differences, style);
  const { columns, rows = Infinity } = style;
  const colours = coloursFor(style.colour);
  const cells = cellsOf(results);
  const scores = scoresOf(results);
  const causes = scores.flatMap((score) => score.causes);
  const causeIds = new Map(causes.flatMap(({ id, cells: members }) => members.map(({ result }) => [result, id])));
  const unexpected = cells.filter(({ result }) => isUnexpected(result));
  const failures = withLoadingOnce(unexpected).map(({ cell, alike }) => {
    const lines = failureLines(cell, results, colours, columns - 2);
    lines.splice(-1, 0, ...labelled('cause', [causeIds.get(alike[0]!.result)!], colours));
    const others = alike.slice(1).map(({ testCase }) => testCase.id);
    lines.splice(
      -1,
      0,
      ...labelled('likewise', others.length > 0 ? wrap(plain(others.join(', ')), columns - 12) : [], colours),
    );
    return [heading(cell, colours), ...lines.map((line) => `  ${line}`)];
  });
  const isLong = failures.length > 1 && failures.reduce((sum, { length }) => sum + length + 2, 0) > rows;
  const sections = [
    ...failures,
    lostLines(results, style),
    knownFailures(cells, colours, columns),
    acceptedFailures(cells, colours, columns),
    unreviewedFailures(cells, colours),
    unconfirmed(cells, colours, columns),
    passingDeviations(results, cells, colours, columns),
    observations(results, colours, columns),
    scores.length > 1 && cells.every(({ result }) => !result.baseline) ? beyondIso(results, columns, colours) : [],
    skips(results, scores, colours),
    troubles(cells, colours, columns),
    fixedEntries(cells, colours),
    ...histories([...earlier, results], colours),
    scoreLines(scores, colours, columns),
    isLong || unexpected.some(({ result }, at) => at > 0 && result.baseline)
      ? causeScreen(narrowed(causes, isUnexpected), style)
      : [],
    [...remarkLines(remarksOf(results), columns, colours), conclusion(results, unexpected.length, colours)],
  ];
  return logText([paragraphs(sections)]);
}

/** What a system said while loading comes with the first failure alone, and one refusal stands for all its cases. */
function withLoadingOnce(failures: Cell[]): { cell: Cell; alike: Cell[] }[] {
  const saidBy = ({ result: { impl, outcome }, testCase }: Cell): string =>
    JSON.stringify([impl, testCase.load, outcome?.loading, outcome?.message]);
  const isRefusal = ({ testCase, result }: Cell): boolean =>
    testCase.load !== undefined && result.outcome?.kind === 'unreadable' && result.outcome.detail === 'program';
  const told = new Set<string>();
  return groupsOf(failures, (cell) => (isRefusal(cell) ? saidBy(cell) : cell)).map((alike) => {
    const [cell] = alike as [Cell];
    const isTold = cell.result.outcome?.loading !== undefined && told.has(saidBy(cell));
    told.add(saidBy(cell));
    const result = isTold ? { ...cell.result, outcome: { ...cell.result.outcome!, loading: undefined } } : cell.result;
    return { cell: { ...cell, result }, alike };
  });
}

/** The report of `report --impl A,B`. */
function renderDifferences(results: Results, differences: Difference[], { colour, columns }: TerminalStyle): string {
  const colours = coloursFor(colour);
  const rows = new Map(rowsOf(results).map(({ testCase }) => [testCase.id, testCase]));
  const table = dialectTable(results);
  const count = differences.reduce((sum, { cases }) => sum + cases.length, 0);
  const names = listed(results.implementations.map(labelOf));
  const sections = [
    [...classLines(table, columns, colours), ...contextLines(table, columns)],
    wrap(
      plain(
        `${names} differ on ${counted(count, 'goal')}${count > 0 ? `, in ${counted(differences.length, 'way')}` : ''}.`,
      ),
      columns,
    ).map(colours.bold),
    ...differences.map((each) => differenceLines(each, rows.get(each.cases[0]!)!, columns, colours)),
    scoreLines(scoresOf(results), colours, columns),
    remarkLines(remarksOf(results), columns, colours),
  ];
  return logText([paragraphs(sections)]);
}

/** All of a user's own, and those of the corpus when there are few. */
function observations(results: Results, colours: Colours, columns: number): string[] {
  const observed = rowsOf(results).filter(({ cells }) => cells.some((cell) => cell?.observed));
  const shown = observed.filter(({ testCase }) => !testCase.packaged || observed.length <= MAX_LISTED);
  const lines = shown.flatMap(({ testCase, cells }) => {
    const outcomes = outcomesIn(cells);
    return differenceLines({ cases: [testCase.id], goal: testCase.goal, outcomes }, testCase, columns - 2, colours);
  });
  return section(colours.bold('Observed'), lines);
}

function nameOf(cell: Cell): string {
  return plain(cellName(cell));
}

function heading(cell: Cell, { bold, red, dim }: Colours): string {
  const { testCase, result } = cell;
  const source = sourceOf(testCase);
  const place = plain(`${placeOf(testCase)} ${source ? `(${source})` : ''}`.trim());
  return `${bold(red(result.verdict.toUpperCase()))} ${bold(nameOf(cell))}${place && `\n  ${dim(place)}`}`;
}

function section(title: string, lines: string[], limit: number = Infinity): string[] {
  if (lines.length === 0) return [];
  const shown = lines.length > limit + 1 ? firstFew(lines, limit) : lines;
  return [title, ...shown.map((line) => `  ${line}`)];
}

function knownFailures(cells: Cell[], { bold }: Colours, columns: number): string[] {
  const known = cells.filter(({ result }) => result.baseline?.status === 'known' && !result.baseline.accepted);
  const lines = known.map((cell) => {
    const why = cell.result.baseline?.reason || faultsOf(cell.result).join(', ');
    return `${nameOf(cell)}: ${clip(plain(why), columns)}`;
  });
  return section(bold(`${counted(known.length, 'known failure')}, as in the baseline`), lines, MAX_LISTED);
}

/** A line for each implementation and reason. */
function byReason(cells: Cell[], reasonOf: (cell: Cell) => string | undefined, columns: number): string[] {
  const reasons = commonest(cells.map((cell) => plain(`${labelOf(cell.implementation)}: ${reasonOf(cell) ?? ''}`)));
  return reasons.flatMap(([reason, count]) =>
    wrap(`${numeral(count)} on ${reason}`, columns - 4).map((line, at) => (at === 0 ? line : `  ${line}`)),
  );
}

function acceptedFailures(cells: Cell[], { bold }: Colours, columns: number): string[] {
  const accepted = cells.filter(({ result }) => result.baseline?.accepted);
  const lines = byReason(accepted, ({ result }) => result.baseline!.reason, Math.max(columns, 120));
  return section(bold(`${counted(accepted.length, 'accepted failure')}, as in the baseline`), lines);
}

function troubles(cells: Cell[], { bold, yellow }: Colours, columns: number): string[] {
  const troubled = cells.filter(({ result }) => result.trouble);
  return section(
    bold(yellow(TROUBLE_TITLE)),
    byReason(troubled, ({ result }) => result.reason, columns),
    MAX_LISTED,
  );
}

function unconfirmed(cells: Cell[], { bold }: Colours, columns: number): string[] {
  const having = (status: string): Cell[] => cells.filter(({ result }) => result.confirmation?.status === status);
  const differing = having('differs').map(
    (cell) => `${nameOf(cell)}: ${clip(plain(confirmationInWords(cell.result)!), 2 * columns)}`,
  );
  const untried = byReason(having('untried'), ({ result }) => confirmationInWords(result), columns);
  return section(bold('Not confirmed'), [...differing, ...untried]);
}

function histories(runs: Results[], { bold }: Colours): string[][] {
  return historiesOf(runs).map((history) => {
    const milestones = milestonesOf(history);
    const width = widest(milestones.map(({ version }) => plain(version)));
    const lines = milestones.map(
      ({ version, counts, causes }) =>
        `${pad(plain(version), width)}  ${pad(percentage(counts), 5, 'right')}  ${counted(causes.length, 'cause')}`,
    );
    return section(bold(plain(`History of ${history.name}, ${sharedInWords(history)}`)), lines);
  });
}

function unreviewedFailures(cells: Cell[], { bold }: Colours): string[] {
  const unreviewed = cells.filter(({ result }) => result.baseline?.status === 'unreviewed');
  return section(bold(`${counted(unreviewed.length, 'failure')} not yet reviewed`), unreviewed.map(nameOf), MAX_LISTED);
}

function passingDeviations(results: Results, cells: Cell[], { bold }: Colours, columns: number): string[] {
  const lines = results.implementations.flatMap((implementation) => {
    const passing = cells.filter(
      (cell) =>
        cell.implementation === implementation &&
        cell.result.verdict === 'pass' &&
        deviationsToShow(cell.testCase, cell.result).length > 0,
    );
    return commonest(passing.flatMap(({ result }) => rulesOf(result))).flatMap(([rule, count]) => {
      const { result } = passing.find((cell) => rulesOf(cell.result).includes(rule))!;
      const message = result.deviations.find((each) => each.rule === rule)!.message || (ruleInWords(rule) ?? '');
      return [
        plain(`${labelOf(implementation)}: ${rule} in ${counted(count, 'case')}, such as ${result.case}`),
        ...wrap(plain(message), columns - 4).map((line) => `  ${line}`),
      ];
    });
  });
  return section(bold('Passed, with a ball outside the ISO vocabulary'), lines);
}

function skips(results: Results, scores: Score[], { bold }: Colours): string[] {
  const rows = rowsOf(results);
  const lines = scores.flatMap((score) => {
    const reasons = foldedAfter(MAX_LISTED, skipReasons(score, rows));
    return reasons.map(([reason, count]) => plain(`${numeral(count)} on ${labelOf(score.implementation)}: ${reason}`));
  });
  return section(bold('Skipped'), lines);
}

function fixedEntries(cells: Cell[], { bold, green }: Colours): string[] {
  const fixed = cells.filter(({ result }) => result.baseline?.status === 'fixed');
  const title = `${counted(fixed.length, 'known failure')} fixed; --update-baseline takes ${fixed.length === 1 ? 'it' : 'them'} off the list`;
  return section(bold(green(title)), fixed.map(nameOf));
}

function scoreLines(unranked: Score[], { bold, dim }: Colours, columns: number): string[] {
  const scores = ranked(unranked);
  const names = scores.map((score) => plain(headingOf(score, scores)));
  const width = widest(names);
  const parts = scores.map((score) => scoreInWords(score).flatMap((line) => wrap(plain(line), columns - 2)));
  const sideBySide = width + 2 + widest(parts.flat()) <= columns;
  const lines = names.flatMap((name, at) =>
    sideBySide
      ? parts[at]!.map((part, line) => `${bold(pad(line === 0 ? name : '', width))}  ${part}`)
      : [bold(name), ...parts[at]!.map((part) => `  ${part}`)],
  );
  return [...lines, ...roleRemarks(scores).map(dim)];
}

function conclusion(results: Results, unexpected: number, { bold, red, green, yellow, dim }: Colours): string {
  const time = results.durationMs === undefined ? '' : dim(` (${(results.durationMs / 1000).toFixed(1)} s)`);
  const hasBaseline = results.results.some(({ baseline }) => baseline);
  if (unexpected > 0) {
    const kind = hasBaseline ? ' that the baseline does not expect' : '';
    return bold(red(`${counted(unexpected, 'failure')}${kind}.`)) + time;
  }
  const lost = results.results.filter(isWorse).length;
  if (lost > 0) return bold(red(`${counted(lost, 'case')} that ran for the baseline did not run.`)) + time;
  if (results.stale) return bold(red('The baseline is not exact.')) + time;
  const gaps = gapsIn(results);
  if (gaps.includes('trouble')) return bold(yellow(GAP_WORDS.trouble)) + time;
  if (gaps.length > 0) return bold(yellow('These results are not those of a whole run.')) + time;
  if (!results.results.some(wasRun)) {
    return bold(yellow('No case was run.')) + time;
  }
  return bold(green(results.results.some(isFailure) ? 'No failures beyond the baseline.' : 'No failures.')) + time;
}

/** What the manuals list is worth saying only beside what was thrown. */
function beyondIso(results: Results, columns: number, colours: Colours): string[] {
  const table = dialectTable(results);
  return table.rows.some(({ example }) => example) ? classLines(table, columns, colours) : [];
}
