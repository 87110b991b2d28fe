// What may differ between outcomes that are the same.
import { createHash } from 'node:crypto';
import { STREAMS } from '../../adapters/driver/stand-ins.js';
import { Compound, isCompound, type Term, Var } from '../../terms/term.js';
import { subterms } from '../../terms/walk.js';
import { writeTerm } from '../../terms/writer.js';
import { loosen } from '../cases/from-outcome.js';

/** What may differ between outcomes that are the same. The names of variables and the numbers of streams always may. */
export interface Tolerances {
  /** The second argument of error/2, which is implementation-defined. */
  contexts: boolean;
}

export const USUAL: Tolerances = { contexts: true };
const STREAM_IN_TEXT = /(<stream>|\$stream'?)\((?:0x[\da-f]+|\d+)\)/g;

export function withoutStreamNumbers(text: string): string {
  return text.replace(STREAM_IN_TEXT, '$1(_)');
}

export function steady(term: Term, { contexts }: Tolerances): Term {
  const isLoose = (_: Term, parent: Compound, at: number): boolean =>
    STREAMS.includes(parent.name) || (contexts && at === 1 && isCompound(parent, 'error', 2));
  return loosen(term, isLoose);
}

/** Stands for terms and text that are too large to save. Like a fingerprint, it leaves out what may differ. */
export function steadyDigest(lines: readonly Term[][], text: string): string {
  const hash = createHash('sha256').update(withoutStreamNumbers(text));
  for (const terms of lines) {
    const numbers = new Map<Var, number>();
    const word = (part: Term): string => {
      if (part instanceof Var) return `_${numbers.get(part) ?? numbers.set(part, numbers.size).size - 1}`;
      if (part instanceof Compound) return `${JSON.stringify(part.name)}/${part.args.length}`;
      return typeof part === 'string' ? JSON.stringify(withoutStreamNumbers(part)) : writeTerm(part);
    };
    hash.update(`\n${terms.flatMap((term) => [...subterms(steady(term, USUAL))].map(word)).join(' ')}`);
  }
  return hash.digest('hex').slice(0, 16);
}
