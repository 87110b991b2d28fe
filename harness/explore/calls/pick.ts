import { namesIndicator } from '../../cases/uses.js';
import { InputError } from '../../input/input-error.js';
import { nearest } from '../../input/nearest.js';
import { CATALOGUE } from '../../standard/catalogue.js';
import { type Entry, indicatorOfEntry } from '../../standard/entry.js';

/** The built-ins that a goal can call without halting, in the standard's order. */
export const EXPLORED: readonly Entry[] = CATALOGUE.filter(
  (entry) => entry.kind !== 'directive' && indicatorOfEntry(entry) !== 'halt/0',
);

/** The entries that `Name/Arity` or `Name` picks; all of them when nothing is named. */
export function pickEntries(wanted: readonly string[] = []): readonly Entry[] {
  if (wanted.length === 0) return EXPLORED;
  const picks = (text: string, entry: Entry): boolean => namesIndicator(text.trim(), indicatorOfEntry(entry));
  const problems = wanted
    .filter((text) => !EXPLORED.some((entry) => picks(text, entry)))
    .map((text) => {
      const near = nearest(text, EXPLORED.map(indicatorOfEntry));
      const cause =
        text === 'halt/0' ? 'explore never halts' : `no ISO built-in or evaluable functor; did you mean ${near}?`;
      return { message: `--predicate ${text}: ${cause}` };
    });
  if (problems.length > 0) throw new InputError(problems);
  return EXPLORED.filter((entry) => wanted.some((text) => picks(text, entry)));
}
