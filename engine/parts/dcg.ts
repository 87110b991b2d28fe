// Grammar rules in Prolog text, and phrase/2,3 (TS 13211-3)
import { compound, EMPTY_LIST, isCompound, LIST_CELL, type Term, Var } from '../../terms/term.js';
import { argumentsIf, ListView, requireCallable } from '../arguments.js';
import { existenceError, typeError } from '../errors.js';
import type { Builtins, Machine } from '../machine.js';
import type { Part } from '../processor.js';
import { expandCalledBody, expandRule } from './grammar-rules.js';

const BAR_PRIORITY = 1105;

/** Only the first cell: a variable in a rule's body calls phrase/3, and a parse would become quadratic. */
function requireListStart(term: Term): void {
  if (!(term instanceof Var) && term !== EMPTY_LIST && !isCompound(term, LIST_CELL, 2)) throw typeError('list', term);
}

function phrase(machine: Machine, body: Term, before: Term, after: Term): boolean {
  const goal = expandCalledBody(requireCallable(body), before, after);
  [before, after].forEach(requireListStart);
  return machine.call(goal);
}

const library: Builtins = {
  'phrase/2'(machine, body, terminals) {
    requireCallable(body);
    new ListView(terminals).requireListOrPartial();
    return phrase(machine, body, terminals, EMPTY_LIST);
  },
  'phrase/3': phrase,
};

export const dcg: Part = {
  library,
  builtins: {
    // Taken, so that a rule cannot be asserted as a fact by mistake.
    '-->/2'() {
      throw existenceError('procedure', compound('/', '-->', 2n));
    },
  },
  prepare: ({ operators }) => operators.define(BAR_PRIORITY, 'xfy', '|'),
  expand(term) {
    const rule = argumentsIf(term, '-->', 2);
    return rule ? expandRule(rule) : term;
  },
  expandIndicator(term) {
    const [name, arity] = argumentsIf(term, '//', 2) ?? [];
    if (name === undefined) return term;
    return compound('/', name, typeof arity === 'bigint' && arity >= 0n ? arity + 2n : arity!);
  },
};
