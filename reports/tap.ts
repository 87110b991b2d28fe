import { expectedOn } from '../harness/cases/case.js';
import { isFailure, isUnexpected, isWorse, type Results } from '../harness/results/results.js';
import { type Cell, cellsOf, regressionsFirst } from '../harness/results/rows.js';
import { goalToPaste } from '../terms/text/scan.js';
import { placeOf } from './shared/case-words.js';
import { json, logText, plain } from './shared/escape.js';
import { expectationInWords, outcomeInWords } from './shared/expected-and-observed.js';
import { commandFor, type RunSettings } from './shared/rerun-command.js';
import { baselineInWords, confirmationInWords, loadMessageInWords, skipInWords } from './shared/result-words.js';
import { labelOf, objectionsTo, remarksOf } from './shared/run-words.js';
import { scoresInWords } from './shared/scores.js';

/** A failure that the baseline expects is a TODO, which fails no consumer. */
export function renderTap(results: Results, version: 13 | 14 = 14): string {
  const cells = regressionsFirst(cellsOf(results));
  const objections = objectionsTo(results);
  const comment = (text: string): string => `# catchball: ${plain(text)}`;
  return logText([
    `TAP version ${version}`,
    `1..${cells.length + objections.length}`,
    ...remarksOf(results).map(comment),
    ...cells.flatMap((cell, at) => [testPoint(cell, at + 1), ...diagnostics(cell, results, version)]),
    ...objections.map((words, at) => `not ok ${cells.length + at + 1} - catchball: ${escaped(words)}`),
    ...scoresInWords(results).map(comment),
  ]);
}

function escaped(text: string): string {
  return plain(text).replace(/[\\#]/g, '\\$&');
}

function testPoint({ testCase, implementation, result }: Cell, number: number): string {
  const name = escaped(`${testCase.id} [${labelOf(implementation)}]`);
  const directive =
    result.verdict === 'skip' && !isWorse(result)
      ? ` # SKIP ${escaped(skipInWords(result))}`
      : isFailure(result) && !isUnexpected(result)
        ? ` # TODO ${escaped(baselineInWords(result)!)}`
        : '';
  // A line that ends with a brace opens a subtest.
  return `${isFailure(result) || isWorse(result) ? 'not ok' : 'ok'} ${number} - ${name}${directive}`
    .trimEnd()
    .replace(/\{$/, '{.');
}

function diagnostics(cell: Cell, settings: RunSettings, version: number): string[] {
  const { testCase, implementation, result } = cell;
  if (!isFailure(result) && result.deviations.length === 0 && !result.baseline) return [];
  // The YAML of TAP 13 has no flow maps.
  const at = testCase.file === '' ? undefined : { file: testCase.file, line: testCase.line };
  const fields = {
    case: testCase.id,
    impl: implementation.id,
    model: implementation.model || undefined,
    verdict: result.verdict,
    at: version === 13 ? placeOf(testCase) || undefined : at,
    iso: testCase.iso,
    dialect: testCase.dialect,
    part: testCase.part,
    load: testCase.load?.join(', '),
    goal: goalToPaste(testCase.goal) || undefined,
    expected: expectedOn(testCase, implementation).map(expectationInWords).join(' or ') || undefined,
    observed: result.outcome && outcomeInWords(result.outcome),
    message: result.outcome?.message,
    loading: result.outcome?.loading?.map(loadMessageInWords).join('\n'),
    confirm: confirmationInWords(result),
    baseline: baselineInWords(result),
    rerun: commandFor(cell, settings),
  };
  const deviations = result.deviations.flatMap(({ rule, message }) => [
    `  - rule: ${json(rule)}`,
    `    message: ${json(message)}`,
  ]);
  return [
    '---',
    ...Object.entries(fields).flatMap(([key, value]) => (value === undefined ? [] : `${key}: ${json(value)}`)),
    ...(deviations.length > 0 ? ['deviations:', ...deviations] : []),
    '...',
  ].map((line) => `  ${line}`);
}
