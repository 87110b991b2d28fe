// 8.2 to 8.5 Unification, type tests, comparison, and making terms
import { Compound, type Term } from '../../../terms/term.js';
import { termVariables } from '../../../terms/walk.js';
import {
  type Fault,
  UNBOUND,
  domainFault,
  either,
  isVar,
  leftOpen,
  listParts,
  pairIn,
  typeFault,
  when,
} from '../arguments/faults.js';
import { anyOf, listEnding } from '../arguments/generators.js';
import { COMPOUND, COUNT, TERM, bound, choice, kind, list, properList } from '../arguments/kinds.js';
import { DOMAIN, type Entry, INST, REPR, type Settled, TYPE, entries } from '../entry.js';

const SHARING = kind('a 1 1.0 X Y f(X) f(Y) f(a) f(X,X) f(X,Y) f(Y,g(Y)) f(a,b) [X|Y] [a]', undefined);
/** The order of characters is implementation defined, but for that of the small letters. */
const ORDERED = kind('a b ab 0 1 2 -1 1.0 1.5 2.0 f(a) f(b) g(a) f(a,a) f(1) f(1.0)', undefined);
const PAIR = kind('a-1 b-1 a-2 1-a 1.5-a f(a)-_', 'a 1 f(x) a+1 -(a) [a]', (term) =>
  when(!pairIn(term, '-'), typeFault('pair', term)),
);
const NAME = kind("f a [] '.' 1 1.5", 'f(x) [a]');
const PARTS = kind(
  anyOf("[a] [f,a] [f,a,b] [f,_] [1] [1.5] ['.',a,[]] [[]] [_,a]", listEnding(NAME.valid, anyOf('_'))),
  '[] [_] [_,a] [1,a] [1.5,a] [f(x)] [f(x),a] [f|b] [f,a|1] no_such 1 f(x)',
  list(TERM).check,
);

/** The order of two variables is implementation dependent. */
function unlessTwoVariables(...terms: Term[]): Settled {
  return termVariables(new Compound('', terms)).length > 1 ? 'nothing' : 'answers';
}

function functorConditions(term: Term, name: Term, arity: Term): Fault[] {
  const isNumber = typeof name === 'bigint' || typeof name === 'number';
  const faults = [
    ...when(name instanceof Compound, typeFault('atomic', name)),
    ...COUNT.check(arity),
    ...when(isNumber && typeof arity === 'bigint' && arity > 0n, typeFault('atom', name)),
  ];
  // The conditions speak of an unbound term only, while the template gives the types for either mode.
  if (!isVar(term)) return when(faults.length > 0, leftOpen('error-condition'));
  return [...when(isVar(name) || isVar(arity), UNBOUND), ...faults, ...when(arity === 100n, leftOpen('max-arity'))];
}

function univConditions(term: Term, parts: Term): Fault[] {
  const { items, isPartial, isProper } = listParts(parts);
  const [head = 'none'] = items;
  const notAtomic = when(head instanceof Compound, typeFault('atomic', head));
  const isBadName = items.length > 1 && !isVar(head) && typeof head !== 'string';
  const faults = isBadName ? [either(typeFault('atom', head), ...notAtomic)] : notAtomic;
  if (faults.length > 0 && !(isVar(term) && isProper)) return [leftOpen('error-condition')];
  if (!isVar(term)) return when(isProper && items.length === 0, leftOpen('error-condition'));
  return [
    ...when(isPartial || isVar(head), UNBOUND),
    ...when(isProper && items.length === 0, domainFault('non_empty_list', parts)),
    ...faults,
  ];
}

export const TERMS: Entry[] = [
  ...entries('8.2.1 = 8.2.3 \\= 8.5.4 copy_term', [TERM, TERM]),
  ...entries('8.2.2 unify_with_occurs_check 8.4.1 == \\==', [SHARING, SHARING], { shares: true }),
  ...entries('8.2.4 subsumes_term', [SHARING, SHARING], { since: 'cor2', shares: true }),
  ...entries('8.3.1 var 8.3.2 atom 8.3.3 integer 8.3.4 float', [TERM]),
  ...entries('8.3.5 atomic 8.3.6 compound 8.3.7 nonvar 8.3.8 number', [TERM]),
  ...entries('8.3.9 callable 8.3.10 ground 8.3.11 acyclic_term', [TERM], { since: 'cor2' }),
  ...entries('8.4.1 @=< @< @> @>=', [ORDERED, ORDERED], { settled: unlessTwoVariables }),
  ...entries('8.4.2 compare', [choice('order', '< = >', '>= =='), ORDERED, ORDERED], {
    since: 'cor2',
    raises: [TYPE, DOMAIN],
    settled: (_, left, right) => unlessTwoVariables(left, right),
  }),
  ...entries('8.4.3 sort', [properList(ORDERED), list(ORDERED)], {
    since: 'cor2',
    raises: [INST, TYPE],
    settled: (items) => unlessTwoVariables(items),
  }),
  ...entries('8.4.4 keysort', [properList(bound(PAIR)), list(PAIR)], {
    since: 'cor2',
    raises: [INST, TYPE],
    settled: (pairs) => unlessTwoVariables(pairs),
  }),
  ...entries('8.5.1 functor', [{ ...TERM, valid: anyOf('_ _', TERM.valid) }, NAME, { ...COUNT, check: () => [] }], {
    raises: [INST, TYPE, DOMAIN, REPR],
    conditions: functorConditions,
  }),
  ...entries('8.5.2 arg', [bound(COUNT), bound(COMPOUND), TERM], { raises: [INST, TYPE, DOMAIN] }),
  ...entries('8.5.3 =..', [TERM, PARTS], { raises: [INST, TYPE, DOMAIN, REPR], conditions: univConditions }),
  ...entries('8.5.5 term_variables', [TERM, list(kind('_', undefined))], { since: 'cor2', raises: [TYPE] }),
];
