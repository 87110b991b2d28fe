import { type Results, isRegression } from './results.js';

/** The part of a run that shows one of these rules or verdicts. Neither trouble nor a regression is hidden. */
export function withRules(run: Results, rules: readonly string[]): Results {
  const results = run.results.filter(
    (result) =>
      result.trouble ||
      isRegression(result) ||
      rules.includes(result.verdict) ||
      result.deviations.some(({ rule }) => rules.includes(rule)),
  );
  const kept = new Set(results.map((result) => result.case));
  const notice = `--rule ${rules.join(',')} keeps ${results.length} of ${run.results.length} results; scores are of those alone.`;
  return {
    ...run,
    ...(results.length < run.results.length && { rules: [...rules] }),
    notices: [...(run.notices ?? []), notice],
    cases: run.cases.filter(({ id }) => kept.has(id)),
    results,
    causes: undefined,
  };
}
