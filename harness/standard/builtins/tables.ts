// 8.14.3 to 8.14.6 and 8.17 Operators, character conversions and flags
import { OperatorTable } from '../../../terms/operators.js';
import { type Term, compound } from '../../../terms/term.js';
import {
  type Fault,
  UNSAFE,
  domainFault,
  either,
  fault,
  isVar,
  leftOpen,
  listParts,
  permissionFault,
  since,
  typeFault,
  when,
} from '../arguments/faults.js';
import { anyOf } from '../arguments/generators.js';
import { ATOM, CHARACTER, type Kind, bound, choice, integer, kind, properList } from '../arguments/kinds.js';
import { DOMAIN, type Entry, INST, PERM, REPR, TYPE, entries } from '../entry.js';

const STANDARD_OPERATORS = OperatorTable.standard();

const PRIORITY = integer('200 0 1 400 700 1000 1001 1200', '-1 1201', (value) =>
  when(value < 0n || value > 1200n, domainFault('operator_priority', value)),
);
const SPECIFIER = choice('operator_specifier', 'xfx xfy yfx fy fx xf yf', 'fxx');
const NAME: Kind = { ...ATOM, valid: anyOf('a b'), faulty: anyOf("1 1.5 f(x) ',' '|' {} [] (mod)") };
const NAMES = properList(bound(NAME));
const OPERATORS: Kind = {
  valid: anyOf('a (mod)', NAMES.valid),
  faulty: anyOf("',' '|' {}", NAMES.faulty!, NAMES.faulty!, NAMES.faulty!),
  // [] is both an empty list of names and a name that no operator may have.
  check: (term) => (typeof term === 'string' ? when(term === '[]', leftOpen('error-condition')) : NAMES.check(term)),
};

function opConditions(priority: Term, specifier: Term, operators: Term): Fault[] {
  const isSpecifier = bound(SPECIFIER).check(specifier).length === 0;
  const isInfix = isSpecifier && (specifier as string).length === 3;
  return (typeof operators === 'string' ? [operators] : listParts(operators).items).flatMap((name) => {
    const refusal = either(...[...new Set([name, operators])].map((one) => permissionFault('create', 'operator', one)));
    if (name === ',') return [either(permissionFault('modify', 'operator', name), ...when(!isInfix, refusal))];
    if (name === '[]' || name === '{}') return [since('cor2', refusal)];
    if (name !== '|' && (typeof name !== 'string' || !STANDARD_OPERATORS.infix(name))) return [];
    if (!isSpecifier || typeof priority !== 'bigint' || priority <= 0n) return [leftOpen('error-condition')];
    if (name === '|') return when(!isInfix || priority <= 1000n, since('cor2', refusal));
    return when(specifier === 'xf' || specifier === 'yf', refusal);
  });
}

/** current_op/3 has a domain error where op/3 has a type error, and either can be argued. */
function queried(base: Kind, domain: string): Kind {
  const check = (term: Term): Fault[] => base.check(term).map((found) => either(domainFault(domain, term), found));
  return { ...base, check };
}

const CONVERTED = bound({
  ...CHARACTER,
  check: (term) => CHARACTER.check(term).map((found) => either(fault('representation_error', 'character'), found)),
});

/** The flags whose values the standard lists. */
export const FLAGS = new Map<Term, { values: Term[]; isFixed?: boolean }>([
  ['debug', { values: ['on', 'off'] }],
  ['char_conversion', { values: ['on', 'off'] }],
  ['unknown', { values: ['error', 'fail', 'warning'] }],
  ['double_quotes', { values: ['chars', 'codes', 'atom'] }],
  ['bounded', { values: ['true', 'false'], isFixed: true }],
  ['integer_rounding_function', { values: ['down', 'toward_zero'], isFixed: true }],
]);
const FLAG = choice('prolog_flag', [...FLAGS.keys()].join(' '), '');
const VALUE = kind('off on error fail warning codes chars atom true false down toward_zero', 'no_such 1.5 f(x)');

function flagConditions(flag: Term, value: Term): Fault[] {
  const { values, isFixed = false } = FLAGS.get(flag) ?? {};
  if (values === undefined) return [];
  const isWrong = !isVar(value) && !values.includes(value);
  // A system may give a flag more values, such as `true` or 1 for `on`.
  if (isWrong && (typeof value === 'string' || typeof value === 'bigint') && value !== 'no_such')
    return [leftOpen('further-flag-values')];
  return [
    ...when(isWrong, domainFault('flag_value', compound('+', flag, value))),
    ...when(isFixed, permissionFault('modify', 'flag', flag)),
  ];
}

export const TABLES: Entry[] = [
  ...entries('8.14.3 op', [bound(PRIORITY), bound(SPECIFIER), OPERATORS], {
    raises: [INST, TYPE, DOMAIN, PERM],
    conditions: opConditions,
  }),
  ...entries(
    '8.14.4 current_op',
    [
      queried(PRIORITY, 'operator_priority'),
      queried(SPECIFIER, 'operator_specifier'),
      { ...ATOM, valid: anyOf("no_such _ (mod) (**) (is) (:-) ','") },
    ],
    {
      raises: [TYPE, DOMAIN],
      // A system may have more operators (5.5.2), so only what the standard's table holds is settled.
      settled(priority, specifier, name) {
        const fits = (given: Term, value: Term): boolean => isVar(given) || given === value;
        const isListed = [...STANDARD_OPERATORS.all()].some(
          (one) => fits(priority, BigInt(one.priority)) && fits(specifier, one.specifier) && fits(name, one.name),
        );
        return isListed || name === 'no_such' ? 'truth' : 'nothing';
      },
    },
  ),
  ...entries('8.14.5 char_conversion', [CONVERTED, CONVERTED], { raises: [INST, REPR] }),
  ...entries('8.14.6 current_char_conversion', [CHARACTER, CHARACTER], {
    raises: [TYPE],
    // Whether a character that is converted to itself counts as a conversion can be read either way.
    settled: (from, to) => (isVar(from) || isVar(to) || from === to ? 'nothing' : 'truth'),
  }),
  ...entries('8.17.1 set_prolog_flag', [bound(FLAG), bound(VALUE)], {
    raises: [INST, TYPE, DOMAIN, PERM],
    conditions: flagConditions,
  }),
  ...entries('8.17.2 current_prolog_flag', [FLAG, kind('no_such', undefined)], {
    raises: [TYPE, DOMAIN],
    settled: (_, value) => (isVar(value) ? 'truth' : 'nothing'),
  }),
  ...entries('8.17.3 halt', []),
  // No goal is to halt, so there is no valid argument.
  ...entries(
    '8.17.4 halt',
    [bound(kind('a', 'a 1.5 f(x) []', (term) => [typeof term === 'bigint' ? UNSAFE : typeFault('integer', term)]))],
    { raises: [INST, TYPE] },
  ),
];
