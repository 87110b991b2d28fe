import type { Outcome, Trial } from '../../adapters/adapter.js';
import type { Draft } from '../cases/yaml/writer.js';

/** The sorts of goal that are generated, in the order of their findings. */
export const FAMILIES = [
  'calls',
  'programs',
  'writing',
  'numerals',
  'integers',
  'text',
  'recursion',
  'terms',
  'tokens',
  'routes',
  'plain',
] as const;
/** Their expectations hold whatever the engine does. */
export const LAWS: readonly Family[] = ['writing', 'numerals', 'integers', 'text', 'routes'];
export type Family = (typeof FAMILIES)[number];

/** One fault can make many of its goals hang, so a few of those are followed to the end and the rest are let go. */
export function isProneToHang({ family }: Candidate): boolean {
  return family === 'recursion';
}

/** After every built-in. */
export function rankOf(family: Family): number {
  return 1000 + FAMILIES.indexOf(family);
}

/** A candidate's text for a trial that it shares with others. */
export interface Member {
  goal: string;
  program?: string;
  /** Goals that take back what would disturb the next member. */
  undo?: string;
}

/** A generated goal, with all that the search needs to know of it. */
export interface Candidate {
  family: Family;
  /** `name/arity` of the built-in that it calls, or else its family. */
  subject: string;
  /** The place of its subject in the order of findings. */
  rank: number;
  goal: string;
  program?: string;
  input?: string;
  /** The first goals, which must work on a system for the rest to say anything; empty when there are none. */
  setUp: string;
  /** Shrinking lowers this before it shortens the text. */
  size: number;
  /** What in it could be the reason for a disagreement. A smaller one with only some of these explains it. */
  traits: string[];
  /** The variables whose values a note shows. */
  names: string[];
  /** A sentence on where its expectation comes from. */
  basis: string;
  /** What the engine is asked, so that `draft` can be made. */
  references(timeoutMs: number): Trial[];
  /** Its case. `conflict`: the engine does what is not allowed. Nothing: it is unfit to be a case. */
  draft(references: Outcome[]): Draft | 'conflict' | undefined;
  /** Whether an outcome that fails its case is allowed after all, or says nothing new. */
  excuses?(draft: Draft, outcome: Outcome): boolean;
  /** Candidates that are one step simpler, in any order. */
  simpler(): Candidate[];
  /** Present if it can share a trial. Its own predicates then end in `suffix`. */
  member?(suffix: string): Member;
}

export function textOf({ goal, program = '', input = '' }: Candidate): string {
  return program + input + goal;
}

/** A total order: smaller, then shorter. It cannot descend for ever, so shrinking ends. */
export function compareCandidates(a: Candidate, b: Candidate): number {
  const [left, right] = [textOf(a), textOf(b)];
  const difference = a.size - b.size || left.length - right.length;
  if (difference !== 0 || left === right) return difference;
  // An argument that plays no part is best left unbound.
  return left.replaceAll('_', '\0') < right.replaceAll('_', '\0') ? -1 : 1;
}

/** The smaller candidates, smallest first. */
export function shrinks(candidate: Candidate): Candidate[] {
  return candidate
    .simpler()
    .filter((other) => compareCandidates(other, candidate) < 0)
    .sort(compareCandidates);
}
