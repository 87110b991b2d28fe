export const VERDICTS = ['pass', 'fail', 'crash', 'timeout', 'skip'] as const;

export type Verdict = (typeof VERDICTS)[number];

export interface Deviation {
  rule: string;
  message: string;
}

export interface Judgement {
  verdict: Verdict;
  deviations: Deviation[];
  /** Why it was skipped. */
  reason?: string;
  /** Which of the case's expectations it met or came nearest to, when that is not the first. */
  nearest?: number;
}
