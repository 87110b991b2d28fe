import type { Problem } from '../input/input-error.js';
import { suggestion } from '../input/nearest.js';
import type { Case } from './case.js';
import { type Filters, testOfFilter } from './select.js';
import { usesOf } from './uses.js';

/** What a case has that each filter could have meant. */
const CHOICES = {
  id: ({ id }: Case) => [id],
  exclude: ({ id }: Case) => [id],
  tag: ({ tags }: Case) => tags,
  iso: () => [],
  part: () => [],
  predicate: (one: Case) => Object.values(usesOf(one)).flatMap((used) => [...used]),
} satisfies Record<string, (one: Case) => string[]>;

/** The values of filters that match none of the cases. Beside one that does match, such a slip would go unseen. */
export async function idleFiltersOf(cases: readonly Case[], filters: Partial<Filters>): Promise<Problem[]> {
  const problems: Problem[] = [];
  for (const name of Object.keys(CHOICES) as (keyof typeof CHOICES)[]) {
    for (const value of new Set(filters[name])) {
      if (cases.some(await testOfFilter(name, value, cases))) continue;
      const choices = [...new Set(cases.flatMap(CHOICES[name]))];
      const near = choices.length > 0 ? suggestion(value, choices) : undefined;
      // `repro` takes a cause after --id. The id of a packaged case has a slash, and that of a cause has none.
      const mayBeCause = name === 'id' && !/[/*?]/.test(value) && cases.every(({ packaged }) => packaged);
      const ending = mayBeCause ? '; the id of a cause goes after --cause.' : '.';
      problems.push({
        message: `--${name} ${value} matches no case${near === undefined ? ending : `; did you mean ${near}?`}`,
      });
    }
  }
  return problems;
}
