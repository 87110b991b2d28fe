// What the engine does with a question, under each system's settings and with the drafts beyond the standard.
import { DRAFT_PARTS, type DraftPart, type Outcome } from '../../adapters/adapter.js';
import { classOf } from '../../terms/error-term.js';
import type { Term } from '../../terms/term.js';
import { sameOutcome } from '../judge/sameness.js';
import { saveOutcome } from '../judge/saved-outcome.js';
import { outcomesOf } from '../run/bare-trials.js';
import type { Target } from '../run/targets.js';
import { formalIn, lacks } from './outcome-terms.js';
import { type Question, sourceOf, trialFor } from './question.js';
import { withSettings } from './settings.js';
import { type Trace, traceOf } from './trace/trace.js';

/** What the engine did under one system's settings. It has no trace unless it ran to an end. */
export interface Reference {
  outcome: Outcome;
  trace?: Trace;
}

export interface References {
  under(settings: string): Reference;
  /** The first predicate or functor that the goal needs and the engine lacks. */
  missing?: Term;
  /** The part that defines it. */
  draft?: { part: DraftPart; outcome: Outcome };
}

function isFinished(outcome: Outcome): boolean {
  const hasEnded = ['threw', 'succeeded', 'failed', 'halted'].includes(outcome.kind);
  return hasEnded && classOf(formalIn(outcome)) !== 'resource_error/1';
}

/** `plain` is the engine's outcome under its own settings. Gives nothing when interrupted. */
export async function referencesFor(
  question: Question,
  plain: Outcome,
  settings: readonly string[],
  engine: Target,
  signal?: AbortSignal,
): Promise<References | undefined> {
  const trial = trialFor(question);
  const run = async (trials: (typeof trial)[]): Promise<Outcome[]> =>
    (await outcomesOf(
      trials.map((one) => ({ target: engine, trial: one })),
      { signal },
    )) as Outcome[];
  // What hangs or crashes the engine once is not worth waiting for again.
  const others = plain.kind === 'timed-out' || plain.kind === 'crashed' ? [] : [...new Set(settings)].filter(Boolean);
  const outcomes = [plain, ...(await run(others.map((text) => withSettings(trial, text))))];
  if (signal?.aborted) return undefined;
  const references = ['', ...others].map((text, at): Reference => {
    const outcome = outcomes[at]!;
    if (!isFinished(outcome)) return { outcome };
    return { outcome, trace: traceOf(withSettings(trial, text), sourceOf(question), question.standard) };
  });
  const under = (text: string): Reference => references[others.indexOf(text) + 1]!;
  const missing = references.find(({ trace }) => trace?.missing !== undefined)?.trace?.missing;
  if (missing === undefined) return { under };

  const withParts = await run(DRAFT_PARTS.map((part) => ({ ...trial, parts: [part] })));
  if (signal?.aborted) return undefined;
  const isAsBefore = (outcome: Outcome): boolean => sameOutcome(saveOutcome(outcome), saveOutcome(plain));
  const at = withParts.findIndex((outcome) => isFinished(outcome) && !lacks(outcome, missing) && !isAsBefore(outcome));
  return { under, missing, draft: at < 0 ? undefined : { part: DRAFT_PARTS[at]!, outcome: withParts[at]! } };
}
