import { exceptionFor } from '../../harness/cases/case.js';
import { type Authority, authorityOf } from '../../harness/cases/saved-case.js';
import type { Verdict } from '../../harness/judge/verdict.js';
import { type Result } from '../../harness/results/results.js';
import type { Cell, Row } from '../../harness/results/rows.js';
import { classOf } from '../../terms/error-term.js';
import { goalToPaste } from '../../terms/text/scan.js';
import { placeOf, settingOf, sourceOf } from '../shared/case-words.js';
import { plain, plainBlock } from '../shared/escape.js';
import { contrastOf, expectationInWords } from '../shared/expected-and-observed.js';
import type { Marked } from '../shared/marked-text.js';
import { caseArguments, implementationArguments, type RunSettings } from '../shared/rerun-command.js';
import { baselineInWords, confirmationInWords, ruleInWords, skipInWords } from '../shared/result-words.js';
import { errorParts, isDisagreement, subclauseOf } from '../shared/row-groups.js';
import { labelOf } from '../shared/run-words.js';
import { AUTHORITIES, AUTHORITY_NAMES, type Score } from '../shared/scores.js';

/** What the page's script works from. All of it is text that is ready to show. */
export interface PageData {
  /** Systems, and then models. */
  columns: PageColumn[];
  /** By authority, with the ISO cases first. */
  rows: PageRow[];
  /** Each distinct cell once. */
  cells: PageCell[];
  rules: [name: string, meaning: string][];
  authorities: Record<string, { long: string }>;
}

export interface PageColumn {
  id: string;
  label: string;
  version: string;
  arguments: string;
}

export interface PageRow {
  id: string;
  goal: string;
  setting: [label: string, text: string][];
  expected: string[];
  /** The classes of error that it expects. */
  classes: string[];
  place: string;
  source?: string;
  authority: Authority;
  /** Its subclause, for an ISO case. */
  part?: string;
  note?: string;
  tags?: string[];
  /** What comes before and after a column's arguments in the command that runs it. */
  command: [string, string];
  disagreement: boolean;
  /** For each column an index into `cells`, or -1 where it was not run. */
  cells: number[];
}

export interface PageCell {
  verdict: Verdict | 'trouble';
  /** Where they are not the row's: the expectations, with the difference marked. */
  expected?: Marked[];
  /** For a skip, the reason. */
  observed: Marked;
  errorClass?: string;
  deviations: [rule: string, message: string][];
  cause?: string;
  message?: string;
  confirmation?: string;
  baseline?: string;
  /** How it stands against the baseline, and whether it did not reproduce. */
  standings?: string[];
}

export const NO_SUBCLAUSE = 'none';

export function pageData(rows: readonly Row[], scores: readonly Score[], settings: RunSettings): PageData {
  const classes = new Map<string | undefined, string | undefined>();
  const errorClass = (ball: string | undefined): string | undefined => {
    if (!classes.has(ball)) classes.set(ball, classOf(errorParts(ball)?.formal));
    return optional(classes.get(ball));
  };
  const cells: PageCell[] = [];
  const places = new Map<string, number>();
  const causeIds = new Map(
    scores.flatMap(({ causes }) =>
      causes.flatMap(({ id, cells: members }) => members.map(({ result }) => [result, id])),
    ),
  );
  const intern = ({ testCase, cells: results }: Row, { implementation, column }: Score): number => {
    const result = results[column];
    if (!result) return -1;
    const cell = {
      ...pageCell({ testCase, implementation, result }),
      errorClass: errorClass(result.outcome?.ball),
      cause: causeIds.get(result),
    };
    const key = JSON.stringify(cell);
    if (!places.has(key)) places.set(key, cells.push(cell) - 1);
    return places.get(key)!;
  };
  const place = ({ testCase }: Row): number => AUTHORITIES.indexOf(authorityOf(testCase));
  const pageRows = rows
    .toSorted((a, b) => place(a) - place(b))
    .map((row): PageRow => {
      const { testCase } = row;
      return {
        id: plain(testCase.id),
        goal: plainBlock(goalToPaste(testCase.goal)),
        setting: settingOf(testCase).map(([label, text]) => [label, plainBlock(text)]),
        expected: testCase.expected.map((each) => plain(expectationInWords(each))),
        classes: testCase.expected.flatMap((each) => errorClass(each.catch) ?? []),
        place: plain(placeOf(testCase)),
        source: optional(sourceOf(testCase)),
        authority: authorityOf(testCase),
        part: authorityOf(testCase) === 'iso' ? plain(subclauseOf(row)) || NO_SUBCLAUSE : undefined,
        note: testCase.note && plainBlock(testCase.note),
        tags: testCase.tags?.map(plain),
        command: caseArguments(testCase, settings),
        disagreement: isDisagreement(row, scores),
        cells: scores.map((score) => intern(row, score)),
      };
    });
  const rules = new Set(cells.flatMap(({ deviations }) => deviations.map(([rule]) => rule)));
  return {
    columns: scores.map(({ implementation }) => ({
      id: plain(implementation.id),
      label: plain(labelOf(implementation)),
      version: plain(implementation.version),
      arguments: implementationArguments(implementation),
    })),
    rows: pageRows,
    cells,
    authorities: AUTHORITY_NAMES,
    rules: [...rules].sort().map((rule) => [rule, ruleInWords(rule) ?? '']),
  };
}

function optional(text: string | undefined): string | undefined {
  return text && plain(text);
}

function standingsOf({ baseline, confirmation }: Result): string[] | undefined {
  const standings = [
    ...(baseline ? [baseline.accepted ? 'accepted' : baseline.status] : []),
    ...(confirmation && confirmation.status !== 'reproduced' ? ['unconfirmed'] : []),
  ];
  return standings.length > 0 ? standings : undefined;
}

function pageCell(cell: Cell): PageCell {
  const { testCase, implementation, result } = cell;
  const { expected, observed } = contrastOf(cell);
  const isOwn = exceptionFor(testCase, implementation) !== undefined || expected.some((each) => each.length > 1);
  return {
    verdict: result.trouble ? 'trouble' : result.verdict,
    expected: isOwn ? expected.map((each) => each.map(plain)) : undefined,
    observed: (result.verdict === 'skip' ? [skipInWords(result)] : observed).map(plain),
    deviations: result.deviations.map(({ rule, message }) => [plain(rule), plain(message)]),
    message: result.outcome?.message && plainBlock(result.outcome.message),
    confirmation: optional(confirmationInWords(result)),
    baseline: optional(baselineInWords(result)),
    standings: standingsOf(result),
  };
}
