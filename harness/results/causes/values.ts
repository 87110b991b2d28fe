// The symptoms of a wrong answer or wrong output.
import type { SavedExpectation } from '../../cases/saved-case.js';
import type { Cell } from '../rows.js';
import type { Subject } from './subject.js';
import type { Symptom } from './title.js';
import { looksAfterError, traitOf } from './traits.js';

/** The first that makes two texts alike, when it is taken out of both, names their difference. */
const TEXT_FAULTS: readonly [key: string, words: string, noise: RegExp][] = [
  ['spacing', 'other spacing', /\s/g],
  ['brackets', 'other brackets', /[\s()]/g],
  ['quoting', 'other quotes or escapes', /\\(?:x[\da-f]+|\d+)\\|\\.|[\s'"\p{Cc}]/giu],
  ['numbers', 'numbers in another form', /\d[\d.]*(?:e[-+]?\d+)?/gi],
];

export function outputSymptom(
  { testCase, result }: Cell,
  { output = '' }: SavedExpectation,
  subject: Subject,
): Symptom {
  const written = result.outcome?.output ?? '';
  const trait = traitOf(testCase, subject);
  const fault = TEXT_FAULTS.find(([, , noise]) => output.replace(noise, '') === written.replace(noise, ''));
  const isLayout = fault !== undefined && ['spacing', 'brackets'].includes(fault[0]);
  if (trait && !isLayout) return { key: ['output', trait.key], says: () => `wrong output with ${trait.words}` };
  if (fault && subject.family === 'writing') return { key: ['output', fault[0]], says: () => `writes ${fault[1]}` };
  return { key: ['output', subject.name], says: () => 'wrong output', vague: true };
}

export function answerSymptom({ testCase }: Cell, subject: Subject): Symptom {
  const trait = traitOf(testCase, subject);
  if (trait) {
    const key = ['result', trait.key, trait.pervasive ? '' : subject.family];
    return { key, says: () => `wrong results with ${trait.words}` };
  }
  if (looksAfterError(testCase)) {
    return { key: ['after_error', subject.family], says: () => 'wrong state after an error', vague: true };
  }
  return { key: ['result', subject.name], says: () => 'wrong results', vague: true };
}
