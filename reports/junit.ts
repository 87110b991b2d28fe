import { PARTS } from '../adapters/adapter.js';
import { type Authority, authorityOf } from '../harness/cases/saved-case.js';
import { isUnexpected, type Results } from '../harness/results/results.js';
import { type Cell, cellsOf } from '../harness/results/rows.js';
import { markup, plain } from './shared/escape.js';
import { failureLines, failureSummary } from './shared/failure-lines.js';
import type { RunSettings } from './shared/rerun-command.js';
import { baselineInWords, skipInWords } from './shared/result-words.js';
import { labelOf, MODEL_REMARK, remarksOf } from './shared/run-words.js';
import { faultsOf } from './shared/scores.js';

const APART: readonly Authority[] = [...PARTS, 'dialect'];

type Attributes = Record<string, string | number | undefined>;

/** JUnit XML: a suite for each implementation, and others for its dialect cases and parts. A known failure is skipped. */
export function renderJunit(results: Results): string {
  const cells = cellsOf(results);
  const suites = results.implementations.flatMap((implementation) => {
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
    return [
      ...(main.length > 0 || own.length === 0 ? suite(labelOf(implementation), main) : []),
      ...APART.flatMap((authority) => {
        const members = own.filter(({ testCase }) => authorityOf(testCase) === authority);
        return members.length > 0 ? suite(`${labelOf(implementation)} ${authority} cases`, members) : [];
      }),
    ];
  });
  const time = results.durationMs === undefined ? undefined : (results.durationMs / 1000).toFixed(3);
  const root = element('testsuites', { name: 'catchball', ...counts(cells), time }, suites);
  return `<?xml version="1.0" encoding="UTF-8"?>\n${root.join('\n')}\n`;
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
  if (isUnexpected(result)) return result.verdict === 'fail' ? 'failure' : 'error';
  return result.verdict === 'pass' ? 'passed' : 'skipped';
}

function counts(cells: Cell[]): Attributes {
  const count = (wanted: string): number => cells.filter((cell) => standing(cell) === wanted).length;
  return { tests: cells.length, failures: count('failure'), errors: count('error'), skipped: count('skipped') };
}

function testCaseElement(cell: Cell, classname: string, settings: RunSettings): string[] {
  const { id, file, line } = cell.testCase;
  return element('testcase', { name: id, classname, ...(file !== '' && { file, line }) }, details(cell, settings));
}

function details(cell: Cell, settings: RunSettings): string[] {
  const { result } = cell;
  const kind = standing(cell);
  if (kind === 'skipped') return element(kind, { message: baselineInWords(result) ?? skipInWords(result) });
  if (kind !== 'passed') {
    return [
      textElement(kind, { message: failureSummary(cell), type: faultsOf(result)[0] }, failureLines(cell, settings)),
    ];
  }
  const remarks = result.deviations.map(({ rule, message }) => `${rule}: ${message}`);
  if (result.baseline) remarks.push(baselineInWords(result)!);
  return remarks.length > 0 ? [textElement('system-out', {}, remarks.map(plain))] : [];
}
