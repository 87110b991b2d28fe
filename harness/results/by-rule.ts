import type { Results } from './results.js';

/** The part of a run that shows one of these rules or verdicts. The harness's own trouble is never hidden. */
export function withRules(run: Results, rules: readonly string[]): Results {
  const results = run.results.filter(
    ({ verdict, deviations, trouble }) =>
      trouble || rules.includes(verdict) || deviations.some(({ rule }) => rules.includes(rule)),
  );
  const kept = new Set(results.map((result) => result.case));
  const notice = `--rule ${rules.join(',')} keeps ${results.length} of ${run.results.length} results; scores are of those alone.`;
  return {
    ...run,
    notices: [...(run.notices ?? []), notice],
    cases: run.cases.filter(({ id }) => kept.has(id)),
    results,
    causes: undefined,
  };
}
