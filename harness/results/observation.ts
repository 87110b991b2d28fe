import { abridged } from '../input/prose.js';
import { fingerprintInWords, fingerprintOf } from '../judge/sameness.js';
import type { SavedOutcome } from '../judge/saved-outcome.js';
import type { SavedImplementation } from './results.js';

/** A line of a note for each implementation. */
export function observationLine({ id, version, model }: SavedImplementation, outcome: SavedOutcome): string {
  const line = `${id} ${model ? '(model)' : version}: ${fingerprintInWords(fingerprintOf(outcome))}`;
  return abridged(line, 300);
}
