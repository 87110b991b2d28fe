import type { Trial } from '../adapter.js';

/** A chain's set-up is its first trial's, and stays when that trial is dropped for crashing. */
export function carrySetUp(trial: Trial, place: number, first: Trial): Trial {
  const { files, load, program, strictLoad, parts }: Partial<Trial> = place === 0 ? first : {};
  return { ...trial, files, load, program, strictLoad, parts };
}
