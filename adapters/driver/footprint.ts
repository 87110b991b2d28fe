import type { Trial } from '../adapter.js';
import { type Footprint, type Texts, survey } from './survey.js';

const known = new WeakMap<Texts, Footprint | undefined>();
/** By goal. */
const foreseen = new Map<string, { texts: Texts; footprint: Footprint | undefined }[]>();

/** Saves the survey of any trial that has these very texts. */
export function foreseeFootprint(texts: Texts, footprint: Footprint | undefined): void {
  if (!foreseen.has(texts.goal)) foreseen.set(texts.goal, []);
  foreseen.get(texts.goal)!.push({ texts, footprint });
}

/** Undefined for a trial that can change anything, as can whatever calls a built-in that is not on the allow-list. */
export function footprintOf(trial: Texts): Footprint | undefined {
  if (!known.has(trial)) known.set(trial, findFootprint(trial));
  return known.get(trial);
}

function findFootprint(trial: Texts): Footprint | undefined {
  if (trial.load !== undefined) return undefined;
  const same = foreseen
    .get(trial.goal)
    ?.find(
      ({ texts }) => texts.program === trial.program && texts.input === trial.input && texts.files === trial.files,
    );
  return same ? same.footprint : survey(trial);
}

export function isStateless(trial: Trial): boolean {
  const footprint = footprintOf(trial);
  return trial.parts === undefined && footprint?.changes.length === 0 && footprint.unknownNames.length === 0;
}
