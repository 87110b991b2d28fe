// The case that stands for a cause.
import { authorityOf, type SavedCase } from '../../cases/saved-case.js';

export const isDisputed = ({ tags }: SavedCase): boolean => tags?.includes('disputed') ?? false;

/** A case that nobody disputes and that can be pasted whole, with the least text. */
export function exampleAmong<Item extends { testCase: SavedCase }>(items: readonly Item[]): Item {
  const size = ({ testCase }: Item): number => {
    const { goal, program, input, files } = testCase;
    const setting = [program, input, ...Object.entries(files ?? {}).flat()].join('');
    const handicap = (isDisputed(testCase) ? 1e6 : 0) + (authorityOf(testCase) === 'iso' ? 0 : 200);
    return handicap + goal.length + (setting === '' ? 0 : 40 + setting.length);
  };
  return items.reduce((best, each) => (size(each) < size(best) ? each : best));
}
