// Each built-in once with each word that it takes: every option value, specifier, mode, flag and property.
import { parseTerm } from '../../../terms/reader.js';
import { Compound, LIST_CELL, type Term, type Var } from '../../../terms/term.js';
import { subterms } from '../../../terms/walk.js';
import { termText } from '../../input/term-text.js';
import { seeded } from '../../standard/arguments/generators.js';
import type { Entry } from '../../standard/entry.js';
import { type Call, callOf } from './call.js';

/** Enough to meet each sample of an argument beside others that make a valid call. */
const DRAWS = 400;

/** For each argument, the atom that it is or the options that it holds. */
function wordsOf({ args }: Call): string[] {
  const isOption = (part: Term): boolean =>
    part instanceof Compound && part.name !== LIST_CELL && part.args.length === 1;
  return args.flatMap((argument, at) =>
    (typeof argument === 'string' ? [argument] : [...subterms(argument)].filter(isOption)).map(
      (word) => `${at} ${termText(word)}`,
    ),
  );
}

function plainCallsOf(entry: Entry): Call[] {
  const random = seeded(0);
  const texts = new Set(
    Array.from({ length: DRAWS }, () => `f(0${entry.kinds.map(({ valid }) => `, (${valid(random)})`).join('')})`),
  );
  const undrawn = entry.kinds.flatMap((kind) => Object.entries(kind.undrawn ?? {}));
  const valid = [...texts]
    .flatMap((text) => [text, ...undrawn.map(([word, sample]) => text.replace(sample, word))])
    .flatMap(
      (text) =>
        callOf(entry, (parseTerm(text, { variables: new Map<string, Var>() }).term as Compound).args.slice(1)) ?? [],
    )
    .filter(({ faults }) => faults.length === 0)
    .sort((a, b) => a.goal.length - b.goal.length);
  const seen = new Set<string>();
  return valid.filter((call, at) => {
    const before = seen.size;
    for (const word of wordsOf(call)) seen.add(word);
    return at === 0 || seen.size > before;
  });
}

export function plainCalls(entries: readonly Entry[]): Call[] {
  return entries.flatMap(plainCallsOf);
}
