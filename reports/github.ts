import { groupsOf } from '../harness/results/group-by.js';
import { isUnexpected, type Results } from '../harness/results/results.js';
import { type Cell, cellsOf } from '../harness/results/rows.js';
import { placeOf } from './shared/case-words.js';
import { type CauseView, causeViews, inTurn, narrowed } from './shared/cause-views.js';
import { counted, firstFew } from './shared/counts.js';
import { logText, plain } from './shared/escape.js';
import { failureLines } from './shared/failure-lines.js';
import { lostInWords } from './shared/lost-cases.js';
import { baselineInWords } from './shared/result-words.js';
import { cellName, labelOf, objectionsTo, remarksOf } from './shared/run-words.js';
import { scoresInWords } from './shared/scores.js';

/** What GitHub keeps of each level in a step. */
const KEPT = 10;
const MAX_NAMED = 10;

interface Annotation {
  level: 'error' | 'warning' | 'notice';
  title: string;
  /** Already safe to print. */
  lines: string[];
  at?: Cell;
}

/** Workflow commands, spent on the causes of unexpected failures first. What is left over goes to the log. */
export function renderGithub(results: Results): string {
  const objections = objectionsTo({ ...results, rules: undefined });
  const all: Annotation[] = [
    ...lostInWords(results).map(({ title, names }): Annotation => ({
      level: 'error',
      title,
      lines: [plain(`${title}: ${names}`)],
    })),
    ...errors(results),
    ...objections.map((words): Annotation => ({ level: 'error', title: 'catchball', lines: [plain(words)] })),
    ...remarksOf(results)
      .filter((remark) => !objections.includes(remark))
      .map((remark): Annotation => ({
        level: 'warning',
        title: 'catchball',
        lines: [plain(remark)],
      })),
    { level: 'notice', title: 'catchball', lines: scoresInWords(results).map(plain) },
    ...fixes(cellsOf(results).filter(({ result }) => result.baseline?.status === 'fixed')),
  ];
  const kept = new Set(groupsOf(all, ({ level }) => level).flatMap((alike) => alike.slice(0, KEPT)));
  const logged = all
    .filter((one) => !kept.has(one))
    .flatMap(({ level, title, lines }) => (level === 'error' ? plain(title) : lines));
  const log = logged.length > 0 ? logText(logged.map((line) => `catchball: ${line}`)) : '';
  return [...kept].map(command).join('') + log;
}

/** A packaged case's file is not in the user's repository. */
function isInRepository({ testCase }: Cell): boolean {
  return !testCase.packaged && placeOf(testCase) !== '';
}

function listed(cells: Cell[]): string {
  const ids = cells.map(({ testCase }) => testCase.id);
  return plain(firstFew(ids, MAX_NAMED).join(', '));
}

/** A user's own cases each get one at their line, as long as there are enough. */
function errors(results: Results): Annotation[] {
  const causes = inTurn(narrowed(causeViews(results), isUnexpected));
  const ofCause = ({ id, title, cells, sample }: CauseView): Annotation => ({
    level: 'error',
    title: `${labelOf(sample.implementation)}: ${title}`,
    lines: [
      `${counted(cells.length, 'failure')} of the cause ${id}: ${listed(cells)}`,
      ...failureLines(sample, results),
    ],
    at: sample,
  });
  const ofCase = (cell: Cell): Annotation => ({
    level: 'error',
    title: cellName(cell),
    lines: failureLines(cell, results),
    at: cell,
  });
  const isOwn = ({ cells }: CauseView): boolean => cells.every(isInRepository);
  const needed = causes.reduce((sum, cause) => sum + (isOwn(cause) ? cause.cells.length : 1), 0);
  if (needed > KEPT) return causes.map(ofCause);
  const own = causes
    .filter(isOwn)
    .flatMap(({ cells }) => cells)
    .sort((a, b) => a.testCase.index - b.testCase.index);
  return [...own.map(ofCase), ...causes.filter((cause) => !isOwn(cause)).map(ofCause)];
}

function fixes(cells: Cell[]): Annotation[] {
  const own = cells.filter(isInRepository);
  const packaged = cells.filter((cell) => !isInRepository(cell));
  const together: Annotation = {
    level: 'notice',
    title: 'catchball',
    lines: [`${counted(packaged.length, 'known failure')} fixed: ${listed(packaged)}`],
  };
  return [
    ...(packaged.length > 0 ? [together] : []),
    ...own.map((cell): Annotation => ({
      level: 'notice',
      title: cellName(cell),
      lines: [plain(`${cell.testCase.id}: ${baselineInWords(cell.result)}`)],
      at: cell,
    })),
  ];
}

function command({ level, title, lines, at }: Annotation): string {
  const encode = (text: string, special: RegExp): string => text.replace(special, encodeURIComponent);
  const place = at && isInRepository(at) ? { file: at.testCase.file, line: String(at.testCase.line) } : {};
  const pairs = Object.entries({ ...place, title }).map(([key, value]) => `${key}=${encode(plain(value), /[%:,]/g)}`);
  return `::${level} ${pairs.join(',')}::${encode(lines.join('\n'), /[%\n]/g)}\n`;
}
