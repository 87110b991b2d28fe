// The engine is held to a generated case before any system is.
import type { Outcome } from '../../adapters/adapter.js';
import { type Draft, placed } from '../cases/yaml/writer.js';
import { judge } from '../judge/index.js';
import { trialOf } from '../run/trial.js';
import type { Candidate } from './candidate.js';

export function ifEnginePasses(draft: Draft, outcome: Outcome): Draft | 'conflict' {
  return judge(placed(draft), outcome).verdict === 'pass' ? draft : 'conflict';
}

/** For a candidate whose case is known without running anything. */
export function knownInAdvance(draft: () => Draft): Pick<Candidate, 'references' | 'draft'> {
  return {
    references: (timeoutMs) => [trialOf(placed(draft()), timeoutMs / 1000)],
    draft: ([outcome]) => ifEnginePasses(draft(), outcome!),
  };
}
