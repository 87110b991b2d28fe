import { PARTS } from '../../adapters/adapter.js';
import { type Authority, authorityOf } from '../../harness/cases/saved-case.js';
import type { Verdict } from '../../harness/judge/verdict.js';
import {
  isFailure,
  isReference,
  type Result,
  type Results,
  type SavedImplementation,
} from '../../harness/results/results.js';
import { type Row, rowsOf } from '../../harness/results/rows.js';
import { type CauseView, causeViews } from './cause-views.js';
import { counted, numeral } from './counts.js';
import { behindInWords, labelOf, MODEL_REMARK, REFERENCE_REMARK } from './run-words.js';

/** Cases by verdict. `notRun` are those with no result, as in a sample or an interrupted run. Those `observed` are in no total. */
export type Tally = Record<Verdict | 'trouble' | 'notRun' | 'observed', number>;

/** A tally for each authority. That of `dialect` is of the implementation's own manual. */
export interface Score extends Record<Authority, Tally> {
  implementation: SavedImplementation;
  /** Its place among the run's implementations. */
  column: number;
  role: 'system' | 'reference' | 'model';
  /** Of the main authority's cases, those that every system ran. Absent unless it is one of several systems. */
  shared?: Tally;
  causes: CauseView[];
  /** How many of its failures are text that it reads beyond the standard. */
  extensions: number;
}

export const AUTHORITIES: readonly Authority[] = ['iso', 'own', ...PARTS, 'dialect'];

export const AUTHORITY_NAMES: Readonly<Record<Authority, { short: string; long: string }>> = {
  iso: { short: 'ISO', long: 'ISO cases' },
  own: { short: 'cases', long: 'Your cases' },
  dcg: { short: 'dcg', long: 'Grammar rules' },
  prologue: { short: 'prologue', long: 'The Prolog prologue' },
  cleanup: { short: 'cleanup', long: 'setup_call_cleanup/3' },
  format: { short: 'format', long: 'format/2,3' },
  common: { short: 'common', long: 'Common predicates' },
  dialect: { short: 'dialect', long: 'Dialect cases' },
};

export function tally(results: readonly (Result | undefined)[]): Tally {
  const counts: Tally = { pass: 0, fail: 0, crash: 0, timeout: 0, skip: 0, trouble: 0, notRun: 0, observed: 0 };
  for (const result of results)
    counts[result?.trouble ? 'trouble' : result?.observed ? 'observed' : (result?.verdict ?? 'notRun')]++;
  return counts;
}

export function failures({ fail, crash, timeout }: Tally): number {
  return fail + crash + timeout;
}

/** The cases that were put to the implementation. A score is out of these, so a skip is never a pass. */
export function judged(counts: Tally): number {
  return counts.pass + failures(counts);
}

export function total(counts: Tally): number {
  return judged(counts) + counts.skip + counts.trouble + counts.notRun;
}

/** Rounded down, so that only a clean run shows 100%. */
export function percentage(counts: Tally): string {
  if (judged(counts) === 0) return '-';
  return failures(counts) === 0 ? '100%' : `${(Math.floor((counts.pass * 1000) / judged(counts)) / 10).toFixed(1)}%`;
}

/** The share that the score leaves out. Rounded up, so that only a whole run shows none. */
export function unjudgedShare(counts: Tally): string {
  const share = Math.ceil(((total(counts) - judged(counts)) * 100) / total(counts));
  return share > 0 ? `${share}%` : '-';
}

/** So much is left out that the score cannot be set beside another. */
export function isPatchy(counts: Tally): boolean {
  return judged(counts) < total(counts) * 0.9;
}

export function fraction(counts: Tally): string {
  return judged(counts) === 0 ? '-' : `${numeral(counts.pass)}/${numeral(judged(counts))}`;
}

/** The counts other than passes, such as `3 failed` and `1 skipped`; zeros are left out. */
export function shortfalls({ fail, crash, timeout, skip, trouble, notRun, observed }: Tally): string[] {
  const unjudged = { observed, skipped: skip, 'lost to harness trouble': trouble, 'not run': notRun };
  return Object.entries({ failed: fail, crashed: crash, 'timed out': timeout, ...unjudged })
    .filter(([, count]) => count > 0)
    .map(([what, count]) => `${numeral(count)} ${what}`);
}

export function tallyInWords(counts: Tally): string {
  const share = judged(counts) > 0 ? ` (${percentage(counts)})` : '';
  return [`${numeral(counts.pass)} passed${share}`, ...shortfalls(counts)].join(', ');
}

export function hasRun(result: Result | undefined): result is Result {
  return result !== undefined && result.verdict !== 'skip';
}

export function rowsUnder(authority: Authority, rows: readonly Row[]): Row[] {
  return rows.filter(({ testCase }) => authorityOf(testCase) === authority);
}

/** The authorities that the run has cases of. The first is its main one. */
export function authoritiesIn(rows: readonly Row[]): Authority[] {
  const present = new Set(rows.map(({ testCase }) => authorityOf(testCase)));
  return present.size === 0 ? ['own'] : AUTHORITIES.filter((authority) => present.has(authority));
}

/** Such as `2,026 ISO cases`. */
export function casesInWords(count: number, authority: Authority): string {
  return counted(count, authority === 'own' ? 'case' : `${AUTHORITY_NAMES[authority].short} case`);
}

function roleOf(implementation: SavedImplementation): Score['role'] {
  return implementation.model ? 'model' : isReference(implementation) ? 'reference' : 'system';
}

const ROLES: readonly Score['role'][] = ['system', 'reference', 'model'];

/** The systems in the run's order, then the reference, then the models. */
export function scoresOf(results: Results, rows: readonly Row[] = rowsOf(results)): Score[] {
  const groups = new Map(AUTHORITIES.map((authority) => [authority, rowsUnder(authority, rows)]));
  const main = groups.get(authoritiesIn(rows)[0]!)!;
  const systems = results.implementations.flatMap((implementation, column) =>
    roleOf(implementation) === 'system' && main.some(({ cells }) => hasRun(cells[column])) ? column : [],
  );
  // A sample would narrow the cases on which the others are compared.
  const whole = systems.filter((column) => !results.implementations[column]!.sampled);
  const rivals = whole.length > 1 ? whole : systems;
  const shared = main.filter(({ cells }) => rivals.every((column) => hasRun(cells[column])));
  const causes = causeViews(results);
  return results.implementations
    .map((implementation, column): Score => {
      const count = (some: readonly Row[]): Tally => tally(some.map(({ cells }) => cells[column]));
      const tallies = Object.fromEntries([...groups].map(([authority, some]) => [authority, count(some)]));
      const ownManual = groups
        .get('dialect')!
        .filter(({ testCase, cells }) => testCase.dialect === implementation.dialect || hasRun(cells[column]));
      return {
        ...(tallies as Record<Authority, Tally>),
        dialect: count(ownManual),
        implementation,
        column,
        role: roleOf(implementation),
        shared: rivals.length > 1 && rivals.includes(column) ? count(shared) : undefined,
        causes: causes.filter(({ impl }) => impl === implementation.id),
        extensions: rows.filter(({ cells }) => cells[column]?.deviations.some(isExtension)).length,
      };
    })
    .sort((a, b) => ROLES.indexOf(a.role) - ROLES.indexOf(b.role));
}

function isExtension({ rule }: { rule: string }): boolean {
  return rule === 'syntax-extension';
}

/** The systems, best first on the cases that all ran; then the reference; then the models. */
export function ranked(scores: readonly Score[]): Score[] {
  const place = ({ role }: Score): number => ROLES.indexOf(role);
  return scores.toSorted((a, b) => place(a) - place(b) || (b.shared?.pass ?? -1) - (a.shared?.pass ?? -1));
}

/** How many cases all the systems ran, if there are several. */
export function sharedCount(scores: readonly Score[]): number | undefined {
  const shared = scores.find((score) => score.shared)?.shared;
  return shared && total(shared);
}

/** All that is to be said of one score, a line each, not yet escaped. */
export function scoreInWords(score: Score): string[] {
  const { implementation, shared, causes, extensions } = score;
  const tallies = AUTHORITIES.filter((authority) => total(score[authority]) + score[authority].observed > 0).map(
    (authority) => `${AUTHORITY_NAMES[authority].short}: ${tallyInWords(score[authority])}`,
  );
  const failing = causes.reduce((sum, { cells }) => sum + cells.length, 0);
  const apart = extensions > 0 ? `; ${counted(extensions, 'is a syntax extension', 'are syntax extensions')}` : '';
  return [
    ...(tallies.length > 0 ? tallies : ['no cases']),
    ...(shared ? [`on the ${counted(total(shared), 'case')} that all systems ran: ${percentage(shared)}`] : []),
    ...(failing > 0 ? [`${counted(causes.length, 'cause')} of ${counted(failing, 'failure')}${apart}`] : []),
    ...behindInWords(implementation),
  ];
}

/** What the marks beside the names mean. */
export function roleRemarks(scores: readonly Score[]): string[] {
  const has = (wanted: Score['role']): boolean => scores.some(({ role }) => role === wanted);
  return [...(has('reference') && has('system') ? [REFERENCE_REMARK] : []), ...(has('model') ? [MODEL_REMARK] : [])];
}

/** Such as `bundled (reference) 0.1.0`. Alone, the engine needs no setting apart. */
export function headingOf({ implementation, role }: Score, scores: readonly Score[]): string {
  const apart = role === 'reference' && scores.some((other) => other.role === 'system');
  return `${labelOf(implementation)}${apart ? ' (reference)' : ''} ${implementation.version}`;
}

/** Sentences on every score, not yet escaped. */
export function scoresInWords(results: Results): string[] {
  const scores = scoresOf(results);
  const lines = ranked(scores).flatMap((score) =>
    scoreInWords(score).map((line) => `${headingOf(score, scores)}, ${line}`),
  );
  return [...lines, ...roleRemarks(scores)];
}

export const NO_REASON = 'no reason was saved';

/** Why an implementation skipped cases, commonest first. Another system's manual is no part of its scores. */
export function skipReasons({ implementation, column }: Score, rows: readonly Row[]): [string, number][] {
  return commonest(
    rows.flatMap(({ testCase, cells: { [column]: result } }) => {
      if (result?.verdict !== 'skip' || result.trouble || result.observed) return [];
      if (authorityOf(testCase) === 'dialect' && testCase.dialect !== implementation.dialect) return [];
      return result.reason || NO_REASON;
    }),
  );
}

/** Keeps the first reasons, and counts the cases of the rest together. */
export function foldedAfter(limit: number, reasons: [string, number][]): [string, number][] {
  const rest = reasons.slice(limit);
  if (rest.length < 2) return reasons;
  return [
    ...reasons.slice(0, limit),
    [counted(rest.length, 'other reason'), rest.reduce((sum, [, count]) => sum + count, 0)],
  ];
}

/** Counts each key, commonest first. */
export function commonest(keys: readonly string[]): [string, number][] {
  const counts = new Map<string, number>();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  return [...counts].sort(([a, many], [b, more]) => more - many || (a < b ? -1 : 1));
}

export function rulesOf(result: Result): string[] {
  return [...new Set(result.deviations.map(({ rule }) => rule))];
}

/** The shortest name for what went wrong. */
export function faultsOf(result: Result): string[] {
  return isFailure(result) && result.deviations.length === 0 ? [result.verdict] : rulesOf(result);
}
