import { formalOf, classOf } from '../../terms/error-term.js';
import { Compound, type Term, Var, argumentsOf } from '../../terms/term.js';
import { termText } from '../input/term-text.js';
import type { Edition } from '../standard/editions.js';
import { DIALECT_VOCABULARIES } from '../standard/vocabulary/index.js';
import { isoVocabulary } from '../standard/vocabulary/iso.js';
import { type DialectClass, SLOTS, type Slot, type Vocabulary } from '../standard/vocabulary/vocabulary.js';
import type { Deviation } from './verdict.js';

const SLOT_NAMES: Record<Slot, string> = {
  type: 'types',
  domain: 'domains',
  object: 'object types',
  operation: 'operations',
  permission: 'permission types',
  limit: 'flags',
  evaluation: 'evaluation errors',
};

const dialects = Object.values(DIALECT_VOCABULARIES);
const dialectClasses = dialects.flatMap(({ ownClasses }) => ownClasses);
const editions = new Map<Edition, Vocabulary>();

/** Where a ball leaves the vocabulary of 7.12.2, whoever threw it. */
export function vocabularyDeviations(ball: Term, edition: Edition): Deviation[] {
  const formal = formalOf(ball);
  if (formal === undefined) return [];
  if (!editions.has(edition)) editions.set(edition, isoVocabulary(edition));
  const iso = editions.get(edition)!;
  const indicator = classOf(formal);
  const own = dialectClasses.find((named) => named.indicator === indicator);
  if (own)
    return [{ rule: own.indicator, message: `${own.explanation}; the ISO term is ${termText(isoTerm(formal, own))}` }];
  if (indicator === undefined || !iso.classes.includes(indicator)) {
    return [{ rule: 'unknown-class', message: `${indicator ?? termText(formal)} is not an error class of 7.12.2` }];
  }
  return (SLOTS[indicator] ?? []).flatMap((slot, at) => {
    const word = argumentsOf(formal)[at]!;
    if (typeof word === 'string' && iso.words[slot]?.includes(word)) return [];
    const known = isoName(slot, word);
    const shown = word instanceof Var ? 'a variable' : termText(word);
    const hint = known === word ? '' : `; ISO has ${termText(known)}`;
    return { rule: 'non-iso-atom', message: `${shown} is not among the ${SLOT_NAMES[slot]} of ${indicator}${hint}` };
  });
}

function isoName(slot: Slot | undefined, word: Term): Term {
  if (slot === undefined || typeof word !== 'string') return word;
  const names = dialects.map(({ isoNames }) => isoNames[slot] ?? {}).find((table) => Object.hasOwn(table, word));
  return names?.[word] ?? word;
}

function isoTerm(formal: Term, { indicator, iso }: DialectClass): Term {
  const args = Array.from({ length: iso.arity }, (_, at) =>
    at < iso.keeps ? isoName(SLOTS[indicator]?.[at], argumentsOf(formal)[at]!) : new Var(),
  );
  return iso.arity === 0 ? iso.name : new Compound(iso.name, args);
}
