import type { SavedCase } from '../../harness/cases/saved-case.js';
import { onOneLine } from '../../harness/input/prose.js';
import { steadyTexts } from '../../harness/judge/sameness.js';
import type { Support } from '../../harness/results/predicates.js';
import type { Difference } from '../../harness/results/results.js';
import { settingOf } from './case-words.js';
import { outcomeInWords } from './expected-and-observed.js';

/** What some systems did. The context of an error is left out, since it is no part of a difference. */
export function deedInWords({ outcome, lacks }: Omit<Difference['outcomes'][number], 'impls'>): string {
  if (lacks !== undefined) return `lacks ${lacks}`;
  const ball = outcome.ball === undefined ? undefined : steadyTexts([outcome.ball])[0];
  return outcomeInWords({ ...outcome, ball, output: outcome.output || undefined });
}

/** Each group of systems, and what it did with the goal. */
export function deedsInWords({ outcomes, skipped = [] }: Difference): [impls: string[], words: string][] {
  return [
    ...outcomes.map((each): [string[], string] => [each.impls, deedInWords(each)]),
    ...skipped.map(({ impls, reason }): [string[], string] => [impls, reason ? `skipped: ${reason}` : 'skipped']),
  ];
}

/** A goal on one line, with a comment that says what it needs. */
export function goalInWords(testCase: SavedCase): string {
  const needs = settingOf(testCase).map(([label, text]) => `${label} ${text}`);
  return onOneLine(testCase.goal + (needs.length > 0 ? ` % with ${needs.join(', ')}` : ''));
}

export function supportInWords({ status, library }: Support): string {
  return library === undefined ? (status === 'absent' ? 'absent' : 'built in') : `in ${library}`;
}
