// What the standard leaves open in a program's clauses.
import type { Trial } from '../../../adapters/adapter.js';
import { PrologSyntaxError, readNext } from '../../../terms/reader.js';
import { Compound, type Term, indicatorOf, isCompound } from '../../../terms/term.js';
import { formatAtom } from '../../../terms/writer.js';
import { isCallable, pairIn } from '../../standard/arguments/faults.js';
import { CATALOGUE } from '../../standard/catalogue.js';
import { indicatorOfEntry } from '../../standard/entry.js';
import type { Question } from '../question.js';
import { type Latitude, open } from './latitude.js';

/** A goal of more branches than this would try some system's limits. */
const MOST_PREDICATES = 200;
const OF_THE_STANDARD = new Set(CATALOGUE.filter(({ kind }) => kind !== 'evaluable').map(indicatorOfEntry));

/** The heads of a text's clauses, as far as the standard's syntax reads them, and its directives. */
function termsIn(text: string): Term[] {
  const terms: Term[] = [];
  for (let offset = 0; offset < text.length;) {
    try {
      const read = readNext(text, offset);
      if (read === undefined) break;
      terms.push(pairIn(read.term, ':-')?.[0] ?? read.term);
      offset = read.end;
    } catch (error) {
      if (!(error instanceof PrologSyntaxError)) throw error;
      offset = Math.max(offset + 1, error.resume);
    }
  }
  return terms;
}

export interface ProgramSurvey {
  latitudes: Latitude[];
  /** It succeeds on a system that has one of the program's predicates built in. */
  clashTrial?: Trial;
}

export function surveyProgram({ program, files = {} }: Question): ProgramSurvey {
  const texts = [program ?? '', ...Object.values(files)];
  const terms = texts.flatMap(termsIn).filter(isCallable);
  const directives = terms.filter((term) => isCompound(term, ':-', 1)).map((term) => term.args[0]);
  const heads = terms.filter((term) => !isCompound(term, ':-', 1));
  const runs = heads.map(indicatorOf).filter((indicator, at, all) => indicator !== all[at - 1]);
  const isScattered = new Set(runs).size < runs.length && !texts.some((text) => text.includes('discontiguous'));
  const isFurther = (directive: Term): boolean =>
    !CATALOGUE.some((entry) => entry.kind === 'directive' && isCompound(directive, entry.name, entry.arity));

  const own = [...new Map(heads.map((head) => [indicatorOf(head), head]))].filter(([key]) => !OF_THE_STANDARD.has(key));
  const branches = own.slice(0, MOST_PREDICATES).map(([, head]) => {
    const [name, arity] = head instanceof Compound ? [head.name, head.args.length] : [head, 0];
    return `functor(H, (${formatAtom(name)}), ${arity})`;
  });
  const goal = `( ${branches.join('\n; ')} ), catch((assertz((H :- fail)), fail), error(permission_error(_, _, _), _), true)`;
  return {
    latitudes: [
      ...open(isScattered, 'what becomes of clauses that are not together'),
      ...open(directives.some(isFurther), 'which further directives there are'),
      ...open(true, 'which further predicates are built in', 'all', ({ hasProgramsPredicate }) => hasProgramsPredicate),
    ],
    clashTrial: own.length > 0 ? { goal, solutions: 'first', captureOutput: false, timeoutMs: 10_000 } : undefined,
  };
}
