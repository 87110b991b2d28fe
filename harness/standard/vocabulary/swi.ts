import { isoVocabulary } from './iso.js';
import type { Vocabulary } from './vocabulary.js';

export const swi: Vocabulary = {
  source: 'SWI-Prolog 10.1.12 manual, on the exception term',
  classes: [...isoVocabulary('cor2').classes, 'existence_error/3'],
  // It has no lists of its own, and refers to those of the standard.
  words: isoVocabulary('cor2').words,
  ownClasses: [
    {
      indicator: 'existence_error/3',
      explanation: "existence_error has SWI-Prolog's third argument",
      iso: { name: 'existence_error', arity: 2, keeps: 2 },
    },
  ],
  isoNames: {},
};
