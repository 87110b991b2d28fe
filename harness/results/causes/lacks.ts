// Predicates and evaluable functors that a system lacks, and the failures that follow from that.
import { classOf, formalOf, lackedIn } from '../../../terms/error-term.js';
import { indicatorOf, nameIn } from '../../../terms/term.js';
import { outlineOf } from '../../../terms/text/outline.js';
import { patternOrNothing } from '../../input/term-text.js';
import { groupBy } from '../group-by.js';
import { missingIn } from '../results.js';
import type { Cell } from '../rows.js';
import { callFeature, type Feature } from './features.js';
import { featuresOf } from './known-features.js';

/** What a failure's unexpected error says is not defined, unless the case was to define it or calls it on purpose. */
function lackShownBy({ testCase, result }: Cell): string | undefined {
  const judged = missingIn(result);
  if (judged !== undefined || !result.outcome?.ball?.includes('existence_error')) return judged;
  const ball = patternOrNothing(result.outcome.ball);
  const indicator = ball && classOf(formalOf(ball)) === 'existence_error/2' ? lackedIn(ball) : undefined;
  if (indicator === undefined) return undefined;
  const { goal, program = '', files = {}, packaged, expected } = testCase;
  if (expected.some((each) => each.catch?.includes('existence_error(procedure'))) return undefined;
  if (packaged)
    return [goal, program, ...Object.values(files)].join('\n').includes(nameIn(indicator)) ? undefined : indicator;
  const { defines, declares } = outlineOf(testCase);
  const own = [...defines.map(({ head }) => indicatorOf(head)), ...declares.map((each) => each.indicator)];
  return own.includes(indicator) ? undefined : indicator;
}

/**
 * The indicator that each failure lacks. `works` refutes a lack, since the same errors come for other reasons too.
 * A case that calls a lacking predicate, or sets the flag of its name, could not have passed, and has the same cause.
 */
export function lacksAmong(failures: readonly Cell[], works: (feature: Feature) => boolean): Map<Cell, string> {
  const lacks = new Map<Cell, string>();
  const wrong = failures.filter(({ result }) => result.verdict === 'fail');
  for (const [indicator, cells] of groupBy(wrong, lackShownBy)) {
    if (indicator !== undefined && !works(callFeature(indicator))) for (const cell of cells) lacks.set(cell, indicator);
  }
  const needs = (indicator: string): Feature[] => [
    callFeature(indicator),
    `call the directive ${indicator}`,
    `setting the flag ${nameIn(indicator)}`,
  ];
  const byFeature = new Map(
    [...new Set(lacks.values())].flatMap((indicator) => needs(indicator).map((feature) => [feature, indicator])),
  );
  for (const cell of byFeature.size > 0 ? wrong : []) {
    // A text that is refused has called nothing.
    const { kind, ball = kind === 'unreadable' ? 'syntax_error' : '' } = cell.result.outcome ?? {};
    if (lacks.has(cell) || ball.includes('syntax_error')) continue;
    const needed = [...featuresOf(cell.testCase)].find((feature) => byFeature.has(feature));
    if (needed) lacks.set(cell, byFeature.get(needed)!);
  }
  return lacks;
}
