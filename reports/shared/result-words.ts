import type { LoadMessage } from '../../adapters/adapter.js';
import { authorityOf, type SavedCase } from '../../harness/cases/saved-case.js';
import { RULES } from '../../harness/judge/rules.js';
import type { Deviation } from '../../harness/judge/verdict.js';
import type { Result } from '../../harness/results/results.js';
import { outcomeInWords } from './expected-and-observed.js';

const NOT_OF_OWN_CASES = ['unknown-class', 'non-iso-atom', 'manual-differs'];

/** A user's library has errors of its own, which no list of the standard's words need hold. */
export function deviationsToShow(testCase: SavedCase, { deviations }: Result): Deviation[] {
  return authorityOf(testCase) === 'own'
    ? deviations.filter(({ rule }) => !NOT_OF_OWN_CASES.includes(rule))
    : deviations;
}

export function confirmationInWords({ confirmation }: Result): string | undefined {
  if (!confirmation) return undefined;
  const words = {
    reproduced: 'reproduced with no driver',
    differs: 'did not reproduce with no driver',
    untried: 'could not be tried with no driver',
  }[confirmation.status];
  return confirmation.detail ? `${words}: ${confirmation.detail}` : words;
}

export function skipInWords({ reason = '', trouble, observed, outcome }: Result): string {
  if (observed && outcome) return `observed: ${outcomeInWords(outcome)}`;
  return trouble ? `harness trouble: ${reason}` : reason;
}

export function ruleInWords(rule: string): string | undefined {
  return Object.hasOwn(RULES, rule) ? RULES[rule] : undefined;
}

export function baselineInWords({ baseline, reason }: Result): string | undefined {
  if (!baseline) return undefined;
  const was = baseline.was === undefined ? '' : `; the baseline has: ${baseline.was}`;
  const standing = {
    known: baseline.accepted ? 'accepted failure' : 'known failure',
    new: 'new failure',
    changed: `fails differently${was}`,
    unreviewed: `not yet reviewed: the case is newer than the baseline${was}`,
    fixed: `fixed${was}`,
    lost: `it ran for the baseline, and is skipped now: ${reason}`,
  }[baseline.status];
  return baseline.reason ? `${standing} (${baseline.reason})` : standing;
}

export function loadMessageInWords({ severity, file, line, message }: LoadMessage): string {
  return `${file === undefined ? '' : `${file}${line === undefined ? '' : `:${line}`}: `}${severity}: ${message}`;
}
