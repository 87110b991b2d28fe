import type { Authority } from '../harness/cases/saved-case.js';
import { differencesOf } from '../harness/results/differences.js';
import { historiesOf, type History } from '../harness/results/history.js';
import { isUnexpected, type Results } from '../harness/results/results.js';
import { type Cell, cellsOf, type Row, rowsOf } from '../harness/results/rows.js';
import { classTable, contextTable, differenceTable, table } from './markdown-tables.js';
import { placeOf } from './shared/case-words.js';
import { deedsOf, exampleOf, markedTitle } from './shared/cause-views.js';
import { counted, numeral } from './shared/counts.js';
import { dialectTable, DIALECTS_TITLE } from './shared/dialect-table.js';
import { logText, markdown, markdownBlock } from './shared/escape.js';
import { failureLines, failureSummary } from './shared/failure-lines.js';
import { milestonesOf, sharedInWords } from './shared/milestones.js';
import { baselineInWords, confirmationInWords, ruleInWords } from './shared/result-words.js';
import { subclausesOf } from './shared/row-groups.js';
import {
  behindInWords,
  EDITION_NAMES,
  labelOf,
  MODEL_REMARK,
  REFERENCE_REMARK,
  remarksOf,
  TROUBLE_TITLE,
} from './shared/run-words.js';
import {
  authoritiesIn,
  AUTHORITY_NAMES,
  commonest,
  foldedAfter,
  fraction,
  percentage,
  ranked,
  rowsUnder,
  rulesOf,
  type Score,
  scoresOf,
  sharedCount,
  skipReasons,
  tally,
  total,
  unjudgedShare,
} from './shared/scores.js';
import { clip, paragraphs } from './shared/terminal.js';

const MAX_CAUSES = 10;
/** Unless the user has picked the systems. */
const MAX_DIFFERENCES = 20;
/** GitHub refuses a job summary beyond 1 MiB. */
const MAX_IN_FULL = 50;
const MAX_LISTED = 1000;
const MAX_LINE = 300;
const MAX_LINES = 40;
const REASON_HEADER = ['Implementation', 'Reason', 'Cases'];

/** GitHub-flavoured Markdown, for a job summary, a pull request or a README. */
export function renderMarkdown(results: Results, earlier: readonly Results[] = []): string {
  const rows = rowsOf(results);
  const scores = scoresOf(results, rows);
  const [main, ...others] = authoritiesIn(rows) as [Authority, ...Authority[]];
  const having = (wanted: Score['role']): Score[] => ranked(scores).filter(({ role }) => role === wanted);
  const [systems, references] =
    having('system').length > 0 ? [having('system'), having('reference')] : [having('reference'), []];
  const apart = (title: string, remark: string, some: Score[]): string[][] =>
    some.length > 0 ? section(title, [remark], scoreTable(some, main)) : [];
  const cells = cellsOf(results);
  const standing = (status: string): Cell[] =>
    cells.filter(({ result }) => result.baseline?.status === status && !result.baseline.accepted);
  const unexpected = cells.filter(({ result }) => isUnexpected(result));
  const accepted = cells.filter(({ result }) => result.baseline?.accepted);
  const unconfirmed = cells.filter(({ result }) => result.confirmation && result.confirmation.status !== 'reproduced');
  const behind = scores.flatMap(({ implementation }) => behindInWords(implementation));
  const edition = main === 'iso' ? `, judged by ${EDITION_NAMES[results.standard]}` : '';
  const isGated = cells.some(({ result }) => result.baseline);
  const isComparison = !isGated && systems.length > 1;
  const failures = [
    ...section(
      `Failures (${numeral(unexpected.length)})`,
      ...unexpected.slice(0, MAX_IN_FULL).flatMap((cell) => failure(cell, results)),
    ),
    ...section('Further failures', ...cellTable(unexpected.slice(MAX_IN_FULL), failureSummary)),
    ...section('Skipped since the baseline', ...cellTable(standing('lost'), ({ result }) => result.reason ?? '')),
  ];
  const blocks = [
    ['# catchball report'],
    [`${counted(rows.length, 'case')}${edition}. A score is passes out of the cases run.`],
    ...[...remarksOf(results), ...behind].map((remark) => [`> **Note:** ${markdown(remark)}`]),
    ...(isGated ? failures : []),
    ...(isComparison ? dialectSections(results) : []),
    ...section('Causes', ...ranked(scores).flatMap(causeTable)),
    ...section('Side by side', ...fairTable(systems, main)),
    ...section(main === 'iso' ? 'ISO scores' : titleOf(main), scoreTable(systems, main)),
    ...apart('Reference', REFERENCE_REMARK, references),
    ...apart('Models', MODEL_REMARK, having('model')),
    ...others.flatMap((authority) => section(titleOf(authority), scoreTable(ranked(scores), authority))),
    ...(isComparison ? [] : dialectSections(results)),
    ...historiesOf([...earlier, results]).flatMap(historySection),
    ...section('ISO cases passed, by subclause', subclauseTable(rows, scores)),
    ...section('Deviations in ISO cases', ruleTable(rows, scores)),
    ...section(
      TROUBLE_TITLE,
      reasonTable(
        cells.filter(({ result }) => result.trouble),
        ({ result }) => result.reason,
      ),
    ),
    ...section('Skipped', skipTable(rows, scores)),
    ...section('Not confirmed', ...cellTable(unconfirmed, ({ result }) => confirmationInWords(result)!)),
    ...section(
      `Accepted failures (${numeral(accepted.length)})`,
      reasonTable(accepted, ({ result }) => result.baseline!.reason),
    ),
    ...section('Fixed since the baseline', ...cellTable(standing('fixed'), ({ result }) => baselineInWords(result)!)),
    ...(isGated ? [] : failures),
    ...section(
      `Not yet reviewed (${numeral(standing('unreviewed').length)})`,
      ...cellTable(standing('unreviewed'), failureSummary),
    ),
    ...section(
      `Known failures (${numeral(standing('known').length)})`,
      ...cellTable(standing('known'), (cell) => cell.result.baseline?.reason ?? failureSummary(cell)),
    ),
  ];
  return logText([paragraphs(blocks)]);
}

function section(title: string, ...blocks: string[][]): string[][] {
  const filled = blocks.filter((lines) => lines.length > 0);
  return filled.length === 0 ? [] : [[`## ${title}`], ...filled];
}

function dialectSections(results: Results): string[][] {
  const dialects = dialectTable(results);
  const differences = differencesOf(results);
  const shown = differences.slice(0, results.differences ? MAX_LISTED : MAX_DIFFERENCES);
  const rest = differences.length - shown.length;
  return [
    ...section(
      markdown(DIALECTS_TITLE),
      dialects.rows.length > 0 ? ['A figure is how many balls had the class.'] : [],
      classTable(dialects),
    ),
    ...section('The second argument of error/2', contextTable(dialects)),
    ...section(
      'Where they differ',
      differenceTable(shown, results.cases),
      rest > 0 ? [`The HTML report holds the other ${counted(rest, 'kind')} of difference.`] : [],
    ),
  ];
}

function titleOf(authority: Authority): string {
  return authority === 'dialect'
    ? 'Dialect cases, against the documents about each system'
    : markdown(AUTHORITY_NAMES[authority].long);
}

function causeTable({ implementation, causes, extensions }: Score): string[][] {
  if (causes.length === 0) return [];
  const lines = causes
    .slice(0, MAX_CAUSES)
    .map((cause) => [
      markedTitle(cause) + (cause.accepted === undefined ? '' : ` (accepted: ${cause.accepted})`),
      clip(exampleOf(cause), MAX_LINE),
      ...[deedsOf(cause).did, deedsOf(cause).should].map((words) => clip(words, MAX_LINE / 3)),
      cause.id,
      numeral(cause.cells.length),
    ]);
  const rest = [
    ...(causes.length > MAX_CAUSES
      ? [`The HTML and JSON reports hold the other ${numeral(causes.length - MAX_CAUSES)}.`]
      : []),
    ...(extensions > 0 ? [`Syntax extensions are ${numeral(extensions)} of the failures.`] : []),
  ];
  return [
    [`### ${markdown(`${labelOf(implementation)} ${implementation.version}`)}: ${counted(causes.length, 'cause')}`],
    table(['Cause', 'Example', 'Observed', 'Expected', 'Id', 'Cases'], 5, lines),
    rest.length > 0 ? [rest.join(' ')] : [],
  ];
}

function fairTable(systems: Score[], main: Authority): string[][] {
  const shared = sharedCount(systems);
  if (shared === undefined) return [];
  const lines = systems.map((score) => [
    labelOf(score.implementation),
    score.shared ? percentage(score.shared) : '-',
    numeral(score.causes.length),
    unjudgedShare(score[main]),
  ]);
  return [
    table(['System', `On the ${counted(shared, 'case')} that all ran`, 'Causes', 'Skipped or not run'], 1, lines),
  ];
}

function historySection(history: History): string[][] {
  const lines = milestonesOf(history).map(({ version, counts, causes }) => [
    version,
    percentage(counts),
    numeral(causes.length),
  ]);
  return section(
    markdown(`History of ${history.name}, ${sharedInWords(history)}`),
    table(['Version', 'Score', 'Causes'], 1, lines),
  );
}

function reasonLines(label: string, reasons: [string, number][]): string[][] {
  return foldedAfter(MAX_IN_FULL, reasons).map(([reason, count]) => [label, clip(reason, MAX_LINE), numeral(count)]);
}

function reasonTable(cells: Cell[], reasonOf: (cell: Cell) => string | undefined): string[] {
  const lines = [...new Set(cells.map(({ implementation }) => implementation))].flatMap((implementation) => {
    const own = cells.filter((cell) => cell.implementation === implementation);
    return reasonLines(labelOf(implementation), commonest(own.map((cell) => reasonOf(cell) ?? '')));
  });
  return table(REASON_HEADER, 2, lines);
}

function skipTable(rows: Row[], scores: Score[]): string[] {
  return table(
    REASON_HEADER,
    2,
    scores.flatMap((score) => reasonLines(labelOf(score.implementation), skipReasons(score, rows))),
  );
}

function scoreTable(scores: Score[], part: Authority): string[] {
  const header = [
    'Implementation',
    'Version',
    'Score',
    'Passed',
    'Failed',
    'Crashed',
    'Timed out',
    'Skipped',
    'Not run',
  ];
  const rows = scores
    .filter((score) => total(score[part]) > 0)
    .map(({ implementation, [part]: counts }) => [
      labelOf(implementation),
      implementation.version,
      percentage(counts),
      ...[counts.pass, counts.fail, counts.crash, counts.timeout, counts.skip, counts.notRun + counts.trouble].map(
        numeral,
      ),
    ]);
  return table(header, 2, rows);
}

function labels(scores: Score[]): string[] {
  return scores.map(({ implementation }) => labelOf(implementation));
}

function subclauseTable(rows: Row[], scores: Score[]): string[] {
  const subclauses = subclausesOf(rows);
  if (subclauses.every(({ number }) => number === '')) return [];
  const lines = subclauses.map(({ number, title, rows: members }) => [
    `${number} ${title}`.trim(),
    ...scores.map(({ column }) => fraction(tally(members.map(({ cells }) => cells[column])))),
  ]);
  return table(['Subclause', ...labels(scores)], 1, lines);
}

function ruleTable(rows: Row[], scores: Score[]): string[] {
  const isoRows = rowsUnder('iso', rows);
  const found = scores.map(({ column }) =>
    isoRows.flatMap(({ cells }) => (cells[column] ? rulesOf(cells[column]) : [])),
  );
  const lines = commonest(found.flat()).map(([rule]) => [
    rule,
    ruleInWords(rule) ?? '',
    ...found.map((rules) => numeral(rules.filter((each) => each === rule).length)),
  ]);
  return table(['Rule', 'Meaning', ...labels(scores)], 2, lines);
}

function cellTable(cells: Cell[], remark: (cell: Cell) => string): string[][] {
  const lines = cells
    .slice(0, MAX_LISTED)
    .map((cell) => [cell.testCase.id, labelOf(cell.implementation), clip(remark(cell), MAX_LINE / 2)]);
  const rest = cells.length - lines.length;
  return [
    table(['Case', 'Implementation', 'Detail'], 3, lines),
    rest > 0 ? [`And ${numeral(rest)} more, which the HTML and JSON reports hold.`] : [],
  ];
}

function failure(cell: Cell, results: Results): string[][] {
  const { testCase, implementation, result } = cell;
  const lines = failureLines(cell, results);
  const kept = lines.length > MAX_LINES ? ['…', ...lines.slice(-MAX_LINES)] : lines;
  return [
    [`### ${markdown(`${testCase.id} on ${labelOf(implementation)}: ${result.verdict}`)}`],
    placeOf(testCase) === '' ? [] : [`At ${markdown(placeOf(testCase))}`],
    markdownBlock(kept.map((line) => clip(line, MAX_LINE))),
  ];
}
