import { PARTS } from '../adapters/adapter.js';
import { type Authority, authorityOf } from '../harness/cases/saved-case.js';
import { isRegression, isWorse, type Results } from '../harness/results/results.js';
import { type Cell, cellsOf, regressionsFirst } from '../harness/results/rows.js';
import { markup, plain } from './shared/escape.js';
import { failureLines, failureSummary } from './shared/failure-lines.js';
import type { RunSettings } from './shared/rerun-command.js';
import { baselineInWords, skipInWords } from './shared/result-words.js';
import { labelOf, MODEL_REMARK, objectionsTo, remarksOf } from './shared/run-words.js';
import { faultsOf } from './shared/scores.js';

const APART: readonly Authority[] = [...PARTS, 'dialect'];

/** Readers expect a time on each suite and case, and only the whole run is timed. */
const UNTIMED = 0;

type Attributes = Record<string, string | number | undefined>;

/** JUnit XML: a suite for each implementation, and others for its dialect cases and parts. A known failure is skipped. */
export function renderJunit(results: Results): string {
  const cells = regressionsFirst(cellsOf(results));
  const objections = objectionsTo(results);
  const suites = results.implementations
    .flatMap((implementation) => {
      const own = cells.filter((cell) => cell.implementation === implementation);
      const main = own.filter(({ testCase }) => !APART.includes(authorityOf(testCase)));
      const remarks = [...remarksOf(results), ...(implementation.model ? [MODEL_REMARK] : [])];
      const { version, container, behind } = implementation;
      const properties = Object.entries({ version, container, behind, standard: results.standard }).flatMap(
        ([name, value]) => (value === undefined ? [] : element('property', { name, value })),
      );
      const suite = (name: string, members: Cell[]): string[] =>
        element('testsuite', { name, ...counts(members) }, [
          ...element('properties', {}, properties),
          ...members.flatMap((cell) => testCaseElement(cell, name, results)),
          ...(remarks.length > 0 ? [textElement('system-out', {}, remarks.map(plain))] : []),
        ]);
      const apart = APART.map((authority) => ({
        name: `${labelOf(implementation)} ${authority} cases`,
        members: own.filter(({ testCase }) => authorityOf(testCase) === authority),
      }));
      return [{ name: labelOf(implementation), members: main }, ...apart]
        .filter(({ members }, at) => members.length > 0 || (at === 0 && own.length === 0))
        .map(({ name, members }) => ({
          lines: suite(name, members),
          isFirst: members.some(({ result }) => isRegression(result)),
        }));
    })
    .sort((a, b) => Number(b.isFirst) - Number(a.isFirst))
    .flatMap(({ lines }) => lines);
  const time = results.durationMs === undefined ? undefined : (results.durationMs / 1000).toFixed(3);
  const root = element(
    'testsuites',
    { name: 'catchball', ...counts(cells, objections.length), skipped: undefined, time },
    [...suites, ...objectionSuite(objections)],
  );
  return `<?xml version="1.0" encoding="UTF-8"?>\n${root.join('\n')}\n`;
}

function objectionSuite(objections: string[]): string[] {
  const cases = objections.flatMap((message) =>
    element('testcase', { name: message, classname: 'catchball', time: UNTIMED }, element('error', { message })),
  );
  return cases.length > 0 ? element('testsuite', { name: 'catchball', ...counts([], objections.length) }, cases) : [];
}

function openTag(name: string, attributes: Attributes): string {
  const pairs = Object.entries(attributes).filter(([, value]) => value !== undefined);
  return `<${name}${pairs.map(([key, value]) => ` ${key}="${markup(plain(String(value)))}"`).join('')}`;
}

function element(name: string, attributes: Attributes, children: string[] = []): string[] {
  if (children.length === 0) return [`${openTag(name, attributes)}/>`];
  return [`${openTag(name, attributes)}>`, ...children.map((child) => `  ${child}`), `</${name}>`];
}

function textElement(name: string, attributes: Attributes, lines: string[]): string {
  return `${openTag(name, attributes)}>${markup(lines.join('\n'))}</${name}>`;
}

function standing({ result }: Cell): 'failure' | 'error' | 'skipped' | 'passed' {
  if (isWorse(result)) return ['crash', 'timeout'].includes(result.verdict) ? 'error' : 'failure';
  return result.verdict === 'pass' ? 'passed' : 'skipped';
}

function counts(cells: Cell[], objections: number = 0): Attributes {
  const count = (wanted: string): number => cells.filter((cell) => standing(cell) === wanted).length;
  return {
    tests: cells.length + objections,
    failures: count('failure'),
    errors: count('error') + objections,
    skipped: count('skipped'),
    time: UNTIMED,
  };
}

function testCaseElement(cell: Cell, classname: string, settings: RunSettings): string[] {
  const { id, file, line, packaged } = cell.testCase;
  // A packaged case's file is not in the user's repository.
  const place = file !== '' && !packaged && { file, line };
  return element('testcase', { name: id, classname, time: UNTIMED, ...place }, details(cell, settings));
}

function details(cell: Cell, settings: RunSettings): string[] {
  const { result } = cell;
  const kind = standing(cell);
  if (kind === 'skipped') return element(kind, { message: baselineInWords(result) ?? skipInWords(result) });
  if (kind !== 'passed') {
    return [
      textElement(
        kind,
        { message: failureSummary(cell), type: result.verdict === 'skip' ? 'lost' : faultsOf(result)[0] },
        failureLines(cell, settings),
      ),
    ];
  }
  const remarks = result.deviations.map(({ rule, message }) => `${rule}: ${message}`);
  if (result.baseline) remarks.push(baselineInWords(result)!);
  return remarks.length > 0 ? [textElement('system-out', {}, remarks.map(plain))] : [];
}
