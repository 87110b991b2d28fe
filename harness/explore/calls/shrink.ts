import { parseTerm } from '../../../terms/reader.js';
import { Compound, type Term, Var } from '../../../terms/term.js';
import { fixtureOf } from '../../standard/arguments/fixtures.js';
import { withOneSimpler } from '../one-simpler.js';
import { type Call, callOf } from './call.js';

/** Terms that are one step simpler. Putting an argument in the place of its term also shortens a list. */
function simpler(term: Term): Term[] {
  if (typeof term === 'string') return ['a'];
  if (typeof term === 'bigint') return term < 0n ? [-1n, 1n] : [0n, 1n, 2n];
  if (typeof term === 'number') return term < 0 ? [-1, 1] : [1];
  if (term instanceof Var || fixtureOf(term)) return [];
  const { name, args } = term;
  const inside = withOneSimpler(args, simpler).map((others) => new Compound(name, others));
  return [...args, ...inside, 0n, 2n];
}

/** The calls that make one argument simpler, or keep one and make the others plain. */
export function simplerCalls({ entry, args }: Call): Call[] {
  const simplest = entry.kinds.map(({ valid }) => parseTerm(`(${valid(() => 0)})`).term);
  return args
    .flatMap((argument, at) => [
      simplest.with(at, argument),
      ...[new Var(), simplest[at]!, ...simpler(argument)].map((other) => args.with(at, other)),
    ])
    .flatMap((others) => callOf(entry, others) ?? []);
}
