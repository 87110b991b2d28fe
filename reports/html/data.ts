import { exceptionFor } from '../../harness/cases/case.js';
import { type Authority, authorityOf } from '../../harness/cases/saved-case.js';
import { patternOrNothing } from '../../harness/input/term-text.js';
import type { Verdict } from '../../harness/judge/verdict.js';
import { thrownIn } from '../../harness/results/dialects.js';
import { wayOf, outcomesIn, comparable } from '../../harness/results/differences.js';
import { Comparable } from '../../harness/results/fold-differences.js';
import { Catcher, casesByPredicate, summaryOf, callsOf } from '../../harness/results/predicates.js';
import { Results, underTest, wasRun, type Result } from '../../harness/results/results.js';
import { cellsOf, type Cell, type Row } from '../../harness/results/rows.js';
import { classOf, formalOf } from '../../terms/error-term.js';
import { goalToPaste } from '../../terms/text/scan.js';
import { settingOf, sourceOf } from '../shared/case-words.js';
import { classLabel } from '../shared/dialect-table.js';
import { supportInWords, deedInWords } from '../shared/difference-words.js';
import { plain, plainBlock, shellWord } from '../shared/escape.js';
import { contrastOf, expectationInWords } from '../shared/expected-and-observed.js';
import type { Marked } from '../shared/marked-text.js';
import { caseArguments, implementationArguments } from '../shared/rerun-command.js';
import {
  baselineInWords,
  confirmationInWords,
  loadMessageInWords,
  ruleInWords,
  skipInWords,
} from '../shared/result-words.js';
import { isDisagreement, subclauseOf } from '../shared/row-groups.js';
import { labelOf } from '../shared/run-words.js';
import { AUTHORITIES, AUTHORITY_NAMES, NO_REASON, type Score } from '../shared/scores.js';
import { clip } from '../shared/terminal.js';

/** What the page's script works from. All of it is text that is ready to show. */
export interface PageData {
  /** Systems, then the reference, then models. */
  columns: PageColumn[];
  /** By authority, with the ISO cases first. */
  rows: PageRow[];
  /** Each distinct cell once. */
  cells: PageCell[];
  /** Each distinct thing that a system did, without its context. */
  deeds: { words: string; gist: string }[];
  causes: { id: string; column: number; title: string; size: number }[];
  predicates: PagePredicate[];
  rules: [name: string, meaning: string][];
  authorities: Record<string, { long: string }>;
}

export interface PageColumn {
  id: string;
  label: string;
  version: string;
  arguments: string;
  isRecorded: boolean;
}

export interface PageRow extends Comparable {
  id: string;
  setting: [label: string, text: string][];
  expected: string[];
  /** The classes of error that it expects. */
  classes: string[];
  file: string;
  line: number;
  source?: string;
  authority: Authority;
  /** Its subclause, for an ISO case. */
  part?: string;
  note?: string;
  tags?: string[];
  /** What comes before and after a column's arguments in the command that runs it. A tab stands for its id. */
  command: [string, string];
  disagreement: boolean;
  /** Places among the `predicates`. */
  calls: number[];
  /** For each column an index into `cells`, or -1 where it was not run. */
  cells: number[];
}

export interface PageCell {
  verdict: Verdict | 'trouble' | 'observed' | 'absent';
  /** Where they are not the row's: the expectations, with the difference marked. */
  expected?: Marked[];
  /** Empty for a case that was not put to the system. */
  observed: Marked;
  /** Why it was not judged. */
  reason?: string;
  /** Of a ball that the system made itself. */
  errorClass?: string;
  deviations: [rule: string, message: string][];
  /** Places among the `causes` and the `deeds`. */
  cause?: number;
  deed?: number;
  message?: string;
  confirmation?: string;
  baseline?: string;
  /** How it stands against the baseline, and whether it did not reproduce. */
  standings?: string[];
}

export interface PagePredicate {
  indicator: string;
  /** The places of its own cases among the `rows`. */
  rows: number[];
  /** For each column. Empty where nothing shows it, or the column is not under test. */
  supports: string[];
  catchers: Catcher[];
  command: string;
}

export const NO_SUBCLAUSE = 'none';
const MAX_DEED = 300;

/** Gives each distinct key a place in `items`. */
function interner<Item>(items: Item[]): (key: string, make: () => Item) => number {
  const places = new Map<string, number>();
  return (key, make) => places.get(key) ?? places.set(key, items.push(make()) - 1).get(key)!;
}

function pagePredicates(rows: readonly Row[], scores: readonly Score[], run: Results): PagePredicate[] {
  const places = new Map(rows.map(({ testCase }, at) => [testCase, at]));
  const tested = underTest(run.implementations).map((each) => run.implementations.indexOf(each));
  return [...casesByPredicate([...places.keys()])].map(([indicator, cases]) => {
    const own = cases.map((testCase) => places.get(testCase)!);
    const { supports, catchers } = summaryOf(
      indicator,
      own.map((at) => rows[at]!),
      run.implementations,
      tested,
    );
    return {
      indicator,
      rows: own,
      supports: scores
        .map(({ column }) => supports[tested.indexOf(column)])
        .map((each) => (each ? supportInWords(each) : '')),
      catchers: catchers.map(({ pattern, impls }) => ({ pattern: plain(pattern), impls: impls.map(plain) })),
      command: `catchball show ${shellWord(indicator)}`,
    };
  });
}

export function pageData(given: readonly Row[], scores: readonly Score[], run: Results): PageData {
  const place = ({ testCase }: Row): number => AUTHORITIES.indexOf(authorityOf(testCase));
  const rows = given.toSorted((a, b) => place(a) - place(b));
  const predicates = pagePredicates(rows, scores, run);
  const predicatePlaces = new Map(predicates.map(({ indicator }, at) => [indicator, at]));
  const causes = scores.flatMap((score, column) => score.causes.map((cause) => ({ cause, column })));
  const causePlaces = new Map(causes.flatMap(({ cause }, at) => cause.cells.map(({ result }) => [result, at])));
  const classes = new Map(
    thrownIn(cellsOf(run)).map((ball) => [ball.cell.result, classLabel(ball.class, ball.formal === undefined)]),
  );
  const [cells, deeds]: [PageCell[], PageData['deeds']] = [[], []];
  const [cellPlace, deedPlace] = [interner(cells), interner(deeds)];
  /** The place of each implementation's deed, in words that are true of all that did the same. */
  const deedsIn = ({ cells: results }: Row): Map<string, number> =>
    new Map(
      outcomesIn(results).flatMap((alike) => {
        const { way, gist } = wayOf(results.find((result) => result?.impl === alike.impls[0]))!;
        const words = clip(plain(deedInWords(alike)), MAX_DEED);
        const place = deedPlace(way + words, () => ({ words, gist: plain(gist) }));
        return alike.impls.map((impl) => [impl, place]);
      }),
    );
  const intern = ({ testCase, cells: results }: Row, { implementation, column }: Score, deed?: number): number => {
    const result = results[column];
    if (!result) return -1;
    const cell: PageCell = {
      ...pageCell({ testCase, implementation, result }),
      errorClass: optional(classes.get(result)),
      cause: causePlaces.get(result),
      deed,
    };
    return cellPlace(JSON.stringify(cell), () => cell);
  };
  const pageRows = rows.map((row): PageRow => {
    const { testCase } = row;
    const id = plain(testCase.id);
    const [before, after] = caseArguments(testCase, run);
    const deedOf = deedsIn(row);
    return {
      ...comparable(testCase),
      id,
      goal: plainBlock(goalToPaste(testCase.goal)),
      setting: settingOf(testCase).map(([label, text]) => [label, plainBlock(text)]),
      expected: testCase.expected.map((each) => plain(expectationInWords(each))),
      classes: testCase.expected.flatMap(
        (each) => optional(classOf(formalOf(patternOrNothing(each.catch ?? '_') ?? ''))) ?? [],
      ),
      file: plain(testCase.file),
      line: testCase.line,
      source: optional(sourceOf(testCase)),
      authority: authorityOf(testCase),
      part: authorityOf(testCase) === 'iso' ? plain(subclauseOf(row)) || NO_SUBCLAUSE : undefined,
      note: testCase.note && plainBlock(testCase.note),
      tags: testCase.tags?.map(plain),
      command: [before, after.replace(id, '\t')],
      disagreement: isDisagreement(row, scores),
      calls: callsOf(testCase).flatMap((indicator) => predicatePlaces.get(indicator) ?? []),
      cells: scores.map((score) => intern(row, score, deedOf.get(score.implementation.id))),
    };
  });
  const rules = new Set(cells.flatMap(({ deviations }) => deviations.map(([rule]) => rule)));
  return {
    columns: scores.map(({ implementation }) => ({
      id: plain(implementation.id),
      label: plain(labelOf(implementation)),
      version: plain(implementation.version),
      arguments: implementationArguments(implementation),
      isRecorded: implementation.recorded === true,
    })),
    ...{ rows: pageRows, cells, deeds, predicates },
    causes: causes.map(({ cause, column }) => ({
      id: plain(cause.id),
      column,
      title: plain(cause.title),
      size: cause.cells.length,
    })),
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
  const said = result.outcome?.loading?.map(loadMessageInWords).join('\n') ?? result.outcome?.message;
  const isOwn = exceptionFor(testCase, implementation) !== undefined || expected.some((each) => each.length > 1);
  return {
    verdict: result.trouble ? 'trouble' : result.observed ? 'observed' : result.absent ? 'absent' : result.verdict,
    expected: isOwn ? expected.map((each) => each.map(plain)) : undefined,
    observed: result.outcome ? observed.map(plain) : [],
    reason: wasRun(result) ? undefined : plain(skipInWords(result) || NO_REASON),
    deviations: result.deviations.map(({ rule, message }) => [plain(rule), plain(message)]),
    message: said && plainBlock(said),
    confirmation: optional(confirmationInWords(result)),
    baseline: optional(baselineInWords(result)),
    standings: standingsOf(result),
  };
}
