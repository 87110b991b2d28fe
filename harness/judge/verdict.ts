export const VERDICTS = ['pass', 'fail', 'crash', 'timeout', 'skip'] as const;

export type Verdict = (typeof VERDICTS)[number];

export interface Deviation {
  rule: string;
  /** For people. No program reads it: what one needs is in the fields below. */
  message: string;
  /** What the case asks for and what came, when the deviation is a difference between the two. */
  expected?: string;
  observed?: string;
  /** The difference is in the context of the ball, or among the answers that lead to the outcome. */
  place?: 'context' | 'answer';
  /** The built-in that is missing. */
  indicator?: string;
}

/** `what` names the thing that differs, such as `the culprit `. */
export function difference(rule: string, expected: string, observed: string, what = ''): Deviation {
  return { rule, message: `expected ${what}${expected}, got ${observed}`, expected, observed };
}

/** `observed` is a clause, such as `it failed`. */
export function otherEvent(rule: string, expected: string, observed: string): Deviation {
  return { rule, message: `expected ${expected}, but ${observed}`, expected, observed };
}

export interface Judgement {
  verdict: Verdict;
  deviations: Deviation[];
  /** Why it was skipped. */
  reason?: string;
  /** The skip is that of a case which only observes: it ran, and has its outcome. */
  observed?: boolean;
  /** The skip is for want of this predicate or functor, which no standard asks of the system. */
  absent?: string;
  /** Which of the case's expectations it met or came nearest to, when that is not the first. */
  nearest?: number;
}
