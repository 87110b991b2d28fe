import { closest, distance } from 'fastest-levenshtein';

/** What people write for a key, where spelling alone would not find it. */
const SYNONYMS: Readonly<Record<string, string>> = {
  throws: 'catch',
  throw: 'catch',
  error: 'catch',
  expect: 'catch',
  expected: 'catch',
  query: 'goal',
  name: 'id',
  tests: 'cases',
  description: 'note',
  consult: 'load',
  ensure_loaded: 'load',
  include: 'load',
};

/** The right word that a wrong one most likely stands for. */
export function nearest(word: string, choices: readonly string[]): string {
  const lower = word.toLowerCase().slice(0, 100);
  return choices.find((choice) => choice === SYNONYMS[lower]) ?? closest(lower, choices);
}

/** The same, unless it is too far off to help. */
export function suggestion(word: string, choices: readonly string[]): string | undefined {
  const lower = word.toLowerCase().slice(0, 100);
  const near = nearest(word, choices);
  if (near === SYNONYMS[lower] || distance(lower, near) <= Math.max(1, Math.floor((lower.length + 1) / 3))) return near;
  return choices.find((choice) => lower.length > 2 && (choice.startsWith(lower) || lower.startsWith(choice)));
}

/** Those within a slip of two letters come first, then those that hold the word or that it holds, and then the rest. */
export function nearestOnes(word: string, choices: readonly string[], count: number): string[] {
  const lower = word.toLowerCase().slice(0, 100);
  const isPart = (a: string, b: string): boolean => a.length > 2 && b.includes(a);
  const gap = (choice: string): number =>
    isPart(lower, choice) || isPart(choice, lower) ? Math.min(distance(lower, choice), 2.5) : distance(lower, choice);
  return choices.toSorted((a, b) => gap(a) - gap(b)).slice(0, count);
}
