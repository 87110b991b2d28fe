// The types of arguments that several clauses of the standard share.
import { Compound, type Term } from '../../../terms/term.js';
import {
  type Fault,
  UNBOUND,
  UNSAFE,
  domainFault,
  fault,
  isVar,
  leftOpen,
  listParts,
  typeFault,
  when,
} from './faults.js';
import { type Generator, anyOf, listEnding, listOf, listWith } from './generators.js';

/**
 * The type of an argument. The generators only propose: `check` says which faults a term has,
 * so it also serves the terms that shrinking makes.
 */
export interface Kind {
  valid: Generator;
  faulty?: Generator;
  /** Valid words that no generator gives, as that would change each seed's goals, and the sample that each can replace. */
  undrawn?: Record<string, string>;
  check(term: Term): Fault[];
}

type Source = string | Generator;

/** A type whose argument may be unbound. `check` sees bound terms only. */
export function kind(valid: Source, faulty: Source | undefined, check: (term: Term) => Fault[] = () => []): Kind {
  const bound = anyOf(valid);
  return {
    valid: anyOf(bound, '_'),
    faulty: faulty === undefined ? undefined : anyOf(faulty),
    check: (term) => (isVar(term) ? [] : check(term)),
  };
}

/** The same type where an unbound argument is a fault. */
export function bound({ valid, faulty, check }: Kind): Kind {
  const instantiated: Generator = (random) => {
    const text = valid(random);
    return text === '_' ? instantiated(random) : text;
  };
  return {
    valid: instantiated,
    faulty: faulty ? anyOf(faulty, faulty, faulty, faulty, '_') : anyOf('_'),
    check: (term) => (isVar(term) ? [UNBOUND] : check(term)),
  };
}

/** An atom that must be one of a few. */
export function choice(domain: string, values: string, others: string): Kind {
  return kind(values, `no_such ${others} 1 1.5 f(x) []`, (term) =>
    typeof term === 'string'
      ? when(!values.split(' ').includes(term), domainFault(domain, term))
      : [typeFault('atom', term)],
  );
}

/** A list or a partial list. */
export function list(item: Kind): Kind {
  const { valid, faulty } = item;
  const badItems = faulty ? [listWith(valid, faulty), listWith(valid, faulty)] : [];
  return kind(
    anyOf(listOf(valid), listOf(valid), listOf(valid), listEnding(valid, anyOf('_'))),
    anyOf(anyOf('no_such 1 1.5 f(x)'), listEnding(valid, anyOf('b 1')), ...badItems),
    (term) => {
      const { items, isPartial, isProper } = listParts(term);
      return [...when(!isPartial && !isProper, typeFault('list', term)), ...items.flatMap(item.check)];
    },
  );
}

/** A list that must end in `[]`. */
export function properList(item: Kind): Kind {
  const { faulty, check } = list(item);
  return {
    valid: listOf(item.valid),
    faulty: anyOf(faulty!, faulty!, faulty!, anyOf('_', listEnding(item.valid, anyOf('_')))),
    check: (term) => [...when(listParts(term).isPartial, UNBOUND), ...check(term)],
  };
}

export function isCharacter(term: Term): term is string {
  return typeof term === 'string' && term.length === 1;
}

/** Every character set that is in use has these codes. */
export function isPlainCode(code: bigint): boolean {
  return code > 0n && code < 127n;
}

/** Which integers are character codes is implementation defined, but for these and for those outside any set. */
export function codeFaults(code: bigint, limit: string): Fault[] {
  if (code < 0n || code > 0x10ffffn) return [fault('representation_error', limit)];
  return isPlainCode(code) ? when(code < 32n, UNSAFE) : [leftOpen('character-set')];
}

const NOT_INTEGERS = 'a 1.0 1.5 f(x) 1+1 [] [1]';

export function integer(valid: string, faulty: string, check: (value: bigint) => Fault[]): Kind {
  return kind(valid, anyOf(anyOf(NOT_INTEGERS), anyOf(faulty)), (term) =>
    typeof term === 'bigint' ? check(term) : [typeFault('integer', term)],
  );
}

export const TERM = kind(
  "a b [] '' {} 0 1 -1 1.0 1.5 f(a) f(_) f(a,b) f(X,X) g(_,1) [a] [a,b] [_|_] {a} 1+2",
  undefined,
);
export const ATOM = kind("a b ab abc '' [] {} 'A' '1'", '1 -1 1.5 f(x) f(_) [a] [97] a+b', (term) =>
  when(typeof term !== 'string', typeFault('atom', term)),
);
export const COMPOUND = kind('f(a) f(a,b) g(_,1) [a] 1+2 {a}', 'a [] 1 1.5', (term) =>
  when(!(term instanceof Compound), typeFault('compound', term)),
);
export const COUNT = integer('0 1 2 3 100', '-1 -100', (value) =>
  when(value < 0n, domainFault('not_less_than_zero', value)),
);
export const CHARACTER = kind("a b f '1' 'A'", "ab '' [] 1 97 1.5 f(x) [a]", (term) =>
  when(!isCharacter(term), typeFault('character', term)),
);
export const CODE = integer('97 98 102 49 32 126', '-1 -2 60000000', (code) => codeFaults(code, 'character_code'));
