import { Compound, type Term, Var, compound } from '../../../../terms/term.js';
import { CUT } from '../../../driver/stand-ins.js';
import type { Tau, TauTerm } from './types.js';

/** Tau's terms as ours, breadth-first and up to `room` arguments: shared subterms can make a small term vast. */
export function convertTerms({ type }: Tau, terms: TauTerm[], room: number): Term[] {
  const variables = new Map<string, Var>();
  const converted: Term[] = [];
  const queue = [{ from: terms, into: converted }];

  function convert(term: TauTerm): Term {
    if (type.is_number(term)) return convertNumber(term);
    if (type.is_stream(term)) return compound('$stream', BigInt(term.id));
    if (type.is_variable(term)) {
      // Tau binds nothing to a variable named `_`, so each is a variable of its own.
      if (term.id === '_' || !variables.has(term.id)) variables.set(term.id, new Var());
      return variables.get(term.id)!;
    }
    // Some of Tau's errors hold a JavaScript value where a term belongs.
    if (!type.is_term(term)) return compound('$javascript', String(term));
    if (term.args.length === 0) return String(term.id);
    if (term.args.length > room) return CUT;
    room -= term.args.length;
    const result = new Compound(String(term.id), []);
    queue.push({ from: term.args, into: result.args });
    return result;
  }

  for (const { from, into } of queue) for (const term of from) into.push(convert(term));
  return converted;
}

function convertNumber({ value, is_float }: TauTerm): Term {
  if (!Number.isFinite(value)) return compound('$float', Number.isNaN(value) ? 'nan' : value < 0 ? '-inf' : 'inf');
  return is_float ? value : BigInt(value);
}
