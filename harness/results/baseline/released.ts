// Entries as catchball wrote them before a baseline recorded what ran.
import { CUT } from '../../../adapters/driver/stand-ins.js';
import { endingOf, type Fingerprint, fingerprintOf, steadyBindings } from '../../judge/sameness.js';
import type { SavedOutcome } from '../../judge/saved-outcome.js';
import type { Result } from '../results.js';

/** They have no answers before a ball, and no brackets around a value. */
export function releasedFingerprintOf(saved: SavedOutcome): Fingerprint {
  const fingerprint = fingerprintOf(saved);
  if (saved.kind !== 'succeeded') return { ...fingerprint, outcome: endingOf(saved) };
  const answers = (saved.answers ?? []).map((answer) => {
    const bindings = steadyBindings(answer, Object.keys(answer).sort());
    return `{${bindings.map(([name, value]) => `${name} = ${value}`).join(', ')}}`;
  });
  const listed = [...answers, ...(saved.detail ? ['...'] : [])].join(' ; ');
  return { ...fingerprint, outcome: `succeeded ${listed === '{}' ? '' : listed}`.trimEnd() };
}

/** Those releases skipped a result that was cut where it differed, and so made no entry for it. */
export function wasSkippedForSize({ outcome }: Result): boolean {
  return JSON.stringify([outcome?.ball, outcome?.answers]).includes(CUT);
}
