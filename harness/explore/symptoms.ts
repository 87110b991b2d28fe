import type { Outcome } from '../../adapters/adapter.js';
import { classOf, formalOf } from '../../terms/error-term.js';
import { Compound, type Term, Var, argumentsOf } from '../../terms/term.js';
import { type Draft, placed } from '../cases/yaml/writer.js';
import { termText } from '../input/term-text.js';
import { dropsTokens } from '../judge/dropped-tokens.js';
import { judge } from '../judge/index.js';
import { SLOTS } from '../standard/vocabulary/vocabulary.js';
import type { Candidate } from './candidate.js';

/** How a system did not pass, without the particulars that differ from goal to goal. */
export interface Symptom {
  /** A comparison rule, `crash` or `timeout`. */
  rule: string;
  /** What the system did: a class of error with its type or domain, or a kind of outcome. */
  observed: string;
  /** The error conditions that a call meets; none where the symptom does not depend on them. */
  conditions: string[];
}

const GRAVE = ['crash', 'timeout'];
/** Where these rules apply, it makes no difference whether the goal succeeded or failed. */
const OBSERVED: Readonly<Record<string, string>> = { 'missing-error': 'no error', 'wrong-output': 'other text' };

/** Crashes, then hangs, then the rest. */
export function gravityOf({ rule }: Symptom): number {
  return GRAVE.includes(rule) ? GRAVE.indexOf(rule) : GRAVE.length;
}

export function isGrave({ rule }: Symptom): boolean {
  return GRAVE.includes(rule);
}

/** A formal term without its culprit. */
export function shapeOf(formal: Term): string {
  const indicator = classOf(formal);
  if (indicator === undefined) return 'an error of no class';
  const kept = SLOTS[indicator]?.length ?? 0;
  const args = argumentsOf(formal).map((part, at) => (at < kept && typeof part === 'string' ? part : new Var()));
  return termText(formal instanceof Compound ? new Compound(formal.name, args) : formal);
}

/** Gives nothing when the outcome is one that the standard allows, or says nothing about the subject. */
export function symptomOf(candidate: Candidate, draft: Draft, outcome: Outcome): Symptom | undefined {
  const { verdict, deviations } = judge(placed(draft), outcome);
  if (verdict === 'pass' || verdict === 'skip') return undefined;
  if (outcome.kind === 'unreadable' && outcome.part === 'goal') return undefined;
  if (verdict !== 'fail') return { rule: verdict, observed: outcome.kind, conditions: [] };
  const formal = outcome.kind === 'threw' ? formalOf(outcome.ball) : undefined;
  // 7.12.2 lets a processor run out of a resource at any time.
  if (classOf(formal) === 'resource_error/1' || candidate.excuses?.(draft, outcome)) return undefined;
  const { rule } = deviations[0]!;
  const observed =
    formal !== undefined
      ? shapeOf(formal)
      : dropsTokens(draft, outcome)
        ? 'a term that lacks some of the text'
        : (OBSERVED[rule] ?? outcome.kind);
  return {
    rule,
    observed,
    conditions: candidate.family === 'calls' && rule !== 'missing-builtin' ? candidate.traits : [],
  };
}

export function describeSymptom({ rule, observed, conditions }: Symptom): string {
  if (GRAVE.includes(rule) || rule === 'missing-builtin') return rule;
  return `${rule}: ${observed}${conditions.length > 0 ? `, in place of ${conditions.join(' or ')}` : ''}`;
}
