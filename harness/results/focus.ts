import { InputError } from '../input/input-error.js';
import { suggestion } from '../input/nearest.js';
import { causesNamed, causesOf, causesWithin } from './causes/index.js';
import { type Cause, isRegression, type Result, type Results, resultKey, withNotices } from './results.js';

export interface Focus {
  rule?: readonly string[];
  cause?: readonly string[];
}

function membersOf(ids: readonly string[], run: Results, causes: Cause[]): (result: Result) => boolean {
  const members = ids.flatMap((id) => {
    const named = causesNamed(id, run, causes);
    if (named.length > 0 || run.partial)
      return named.flatMap(({ impl, cases }) => cases.map((each) => resultKey(impl, each)));
    const near =
      causes.length > 0
        ? suggestion(
            id,
            causes.map((cause) => cause.id),
          )
        : undefined;
    throw new InputError(
      `--cause ${id}: no failure of this run has that cause${near ? `; did you mean ${near}?` : ''}`,
    );
  });
  const keys = new Set(members);
  return (result) => keys.has(resultKey(result.impl, result.case));
}

/**
 * The run with its causes or, given a focus, the part of it that shows one of these rules or verdicts and has one of
 * these causes. The causes are those of the whole run. Neither trouble nor a regression is hidden.
 */
export function focused(run: Results, { rule, cause }: Focus): Results {
  const causes = causesOf(run);
  if (rule === undefined && cause === undefined) return { ...run, causes };
  const hasCause = cause && membersOf(cause, run, causes);
  const hasRule = ({ verdict, deviations }: Result): boolean =>
    rule === undefined || rule.includes(verdict) || deviations.some((each) => rule.includes(each.rule));
  const results = run.results.filter(
    (result) => result.trouble || isRegression(result) || (hasRule(result) && (hasCause?.(result) ?? true)),
  );
  const kept = new Set(results.map((result) => result.case));
  const flags = Object.entries({ rule, cause }).flatMap(([name, values]) =>
    values ? `--${name} ${values.join(',')}` : [],
  );
  const part = {
    ...run,
    ...(results.length < run.results.length && { rules: [...(rule ?? []), ...(cause ?? [])] }),
    cases: run.cases.filter(({ id }) => kept.has(id)),
    results,
  };
  const notice = `${flags.join(' ')} keeps ${results.length} of ${run.results.length} results; scores are of those alone.`;
  return withNotices({ ...part, causes: causesWithin(causes, part) }, [notice]);
}
