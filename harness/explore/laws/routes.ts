// A value behaves the same by whichever route it was reached.
import { parseTerm } from '../../../terms/reader.js';
import type { Compound, Term } from '../../../terms/term.js';
import { formatAtom, writeTerm } from '../../../terms/writer.js';
import { type Random, pick } from '../../standard/arguments/generators.js';
import { words } from '../../standard/vocabulary/vocabulary.js';
import type { Candidate } from '../candidate.js';
import { WAYS, type Way, spell } from '../ways.js';
import { lawCandidate, rangeFor, writtenAndRead } from './law.js';

type Kind = 'integer' | 'float' | 'atom' | 'characters' | 'compound';

/** The first of each kind is its simplest. */
const VALUES: Readonly<Record<Kind, string[]>> = {
  integer: words('1 0 2 -1 97 255 65536 2147483648 4611686018427387904'),
  float: words('2.0 0.5 0.0 -1.0 1.0e10'),
  atom: words("a z abc abcdefgh '' (+) {}"),
  characters: words('[a] [a,b] [a,b,c,d,e,f,g,h,i]'),
  compound: words('f(a) 1+2 f(1,2.0,[a])'),
};
const HUGE = '18446744073709551616';

interface Value {
  kind: Kind;
  /** It can stand as an operand. */
  text: string;
  term: Term;
}

interface Step {
  name: string;
  kinds?: Kind[];
  /** Nothing where it does not apply to this value. */
  goal(value: Value, fact: string): string | false;
}

const NUMBERS: Kind[] = ['integer', 'float'];
const isBetween = ({ term }: Value, least: bigint, most: bigint): boolean =>
  typeof term === 'bigint' && term >= least && term <= most;
const spelling = ({ kind, term, text }: Value): string[] => [
  ...(kind === 'atom' ? (term as string) : text.replace(/[()]/g, '')),
];
const codes = (value: Value): string => `[${spelling(value).map((char) => char.codePointAt(0))}]`;
const chars = (value: Value): string => `[${spelling(value).map((char) => (/[a-z]/.test(char) ? char : `'${char}'`))}]`;
const partsOf = ({ term }: Value): string[] => (term as Compound).args.map((part) => writeTerm(part, { quoted: true }));
const nameOfValue = ({ term }: Value): string => `(${formatAtom((term as Compound).name)})`;
const computed = (
  name: string,
  kinds: Kind[],
  expression: (text: string) => string,
  applies?: (value: Value) => boolean,
): Step => ({
  ...{ name, kinds },
  goal: (value) => (applies?.(value) ?? true) && `V is ${expression(value.text)}`,
});
const isNatural = ({ term }: Value): boolean => (term as bigint) >= 0n;

/** Each binds V. */
const ROUTES: readonly Step[] = [
  { name: 'literal', goal: ({ text }) => `V = ${text}` },
  { name: 'read/2', goal: ({ text }) => writtenAndRead('writeq', text, 'V') },
  { name: 'copy_term/2', goal: ({ text }) => `copy_term(${text}, V)` },
  { name: 'findall/3', goal: ({ text }) => `findall(C, C = ${text}, [V])` },
  { name: 'throw/1', goal: ({ text }) => `catch(throw(g(${text})), g(V), true)` },
  { name: 'retract/1', goal: ({ text }, fact) => `assertz(kept_${fact}(${text})), retract(kept_${fact}(V))` },
  computed('+/2', NUMBERS, (text) => `${text} + 0`),
  computed('*/2', NUMBERS, (text) => `${text} * 1`),
  computed('-/1', ['integer'], (text) => `-(0 - ${text})`),
  computed('///2', ['integer'], (text) => `${text} // 1`),
  computed('>>/2', ['integer'], (text) => `${text} >> 0`, isNatural),
  computed('<</2', ['integer'], (text) => `${text} << 0`, isNatural),
  computed('\\//2', ['integer'], (text) => `${text} \\/ 0`, isNatural),
  computed('abs/1', ['integer'], (text) => `abs(${text})`, isNatural),
  computed(
    'truncate/1',
    ['integer'],
    (text) => `truncate(float(${text}))`,
    (value) => isBetween(value, -1n, 65536n),
  ),
  computed('huge sum', ['integer'], (text) => `${HUGE} + ${text} - ${HUGE}`),
  computed('huge product', ['integer'], (text) => `${text} * ${HUGE} // ${HUGE}`),
  computed('//2', ['float'], (text) => `${text} / 1.0`),
  { name: 'number_codes/2', kinds: NUMBERS, goal: (value) => `number_codes(V, ${codes(value)})` },
  { name: 'number_chars/2', kinds: NUMBERS, goal: (value) => `number_chars(V, ${chars(value)})` },
  {
    name: 'atom_length/2',
    kinds: ['integer'],
    goal: (value) => isBetween(value, 0n, 2n) && `atom_length(${formatAtom('a'.repeat(Number(value.term)))}, V)`,
  },
  { name: 'char_code/2', goal: ({ term }) => (term === 97n ? 'char_code(a, V)' : term === 'a' && 'char_code(V, 97)') },
  { name: 'atom_codes/2', kinds: ['atom'], goal: (value) => `atom_codes(V, ${codes(value)})` },
  { name: 'atom_chars/2', kinds: ['atom'], goal: (value) => `atom_chars(V, ${chars(value)})` },
  { name: 'atom_concat/3', kinds: ['atom'], goal: ({ term }) => `atom_concat(x, V, ${formatAtom(`x${term}`)})` },
  { name: 'sub_atom/5', kinds: ['atom'], goal: ({ term }) => `sub_atom(${formatAtom(`x${term}x`)}, 1, _, 1, V)` },
  { name: 'functor/3', kinds: ['atom', ...NUMBERS], goal: ({ text }) => `functor(V, ${text}, 0)` },
  {
    name: 'functor/3',
    kinds: ['atom'],
    goal: ({ term }) => `functor(${formatAtom(term as string).replace('{}', "'{}'")}(x), V, _)`,
  },
  { name: '=../2', kinds: ['atom', ...NUMBERS], goal: ({ text }) => `V =.. [${text}]` },
  { name: 'atom_chars/2', kinds: ['characters'], goal: ({ text }) => `atom_chars(${text.replace(/\W/g, '')}, V)` },
  {
    name: 'findall/3',
    kinds: ['characters'],
    goal: ({ text }) => `findall(C, sub_atom(${text.replace(/\W/g, '')}, _, 1, _, C), V)`,
  },
  { name: 'sort/2', kinds: ['characters'], goal: ({ text }) => `sort(${text}, V)` },
  {
    name: '=../2',
    kinds: ['compound'],
    goal: (value) => `V =.. [${[nameOfValue(value), ...partsOf(value)].join(', ')}]`,
  },
  {
    name: 'functor/3',
    kinds: ['compound'],
    goal: (value) =>
      [
        `functor(V, ${nameOfValue(value)}, ${partsOf(value).length})`,
        ...partsOf(value).map((part, at) => `arg(${at + 1}, V, ${part})`),
      ].join(', '),
  },
];

const isEvaluable = ({ kind, text }: Value): boolean => NUMBERS.includes(kind) || text === '(1+2)';

/** Each succeeds once when V is the value. A `fact` has a clause for the value among others. */
const USES: readonly (Step & { iso: string })[] = [
  { name: '==/2', iso: '8.4.1', goal: ({ text }) => `V == ${text}` },
  { name: '=/2', iso: '8.2.1', goal: ({ text }) => `f(V) = f(${text})` },
  { name: 'compare/3', iso: '8.4.2', goal: ({ text }) => `compare(O, V, ${text}), O == (=)` },
  { name: 'sort/2', iso: '8.4.3', goal: ({ text }) => `sort([V, ${text}, V], [_])` },
  { name: 'first argument', iso: '7.7', goal: (_, fact) => `${fact}(V, _, K), K == yes` },
  { name: 'second argument', iso: '7.7', goal: (_, fact) => `${fact}(_, V, K), K == yes` },
  {
    name: 'writeq/2',
    iso: '7.10.5',
    goal: ({ text }) => `${writtenAndRead('writeq', 'V', 'T').replace(/\b[WR]\b/g, '$&2')}, T == ${text}`,
  },
  { name: 'is/2', iso: '8.6.1', goal: (value) => isEvaluable(value) && `Y is V, Z is ${value.text}, Y == Z` },
  { name: '=:=/2', iso: '8.7.1', goal: (value) => isEvaluable(value) && `V * 1 =:= ${value.text}` },
  {
    name: 'number_codes/2',
    iso: '8.16.8',
    kinds: NUMBERS,
    goal: ({ text }) => `number_codes(V, Y), number_codes(${text}, Z), Y == Z`,
  },
  {
    name: 'atom_codes/2',
    iso: '8.16.5',
    kinds: ['atom'],
    goal: ({ text }) => `atom_codes(V, Y), atom_codes(${text}, Z), Y == Z`,
  },
  { name: 'arity', iso: '8.5.1', goal: (value) => isBetween(value, 1n, 2n) && 'functor(Y, f, V), arg(V, Y, a)' },
  { name: 'name', iso: '8.5.1', kinds: ['atom'], goal: ({ text }) => `functor(Y, V, 1), functor(Y, ${text}, 1)` },
];

interface Journey {
  value: Value;
  route: Step;
  use: (typeof USES)[number];
  way: Way;
}

function valueOf(kind: Kind, text: string): Value {
  return { kind, text: /^-|\d\+/.test(text) ? `(${text})` : text, term: parseTerm(text).term };
}

function goalOf({ kinds, goal }: Step, value: Value, fact: string = 'key'): string | false {
  return (kinds?.includes(value.kind) ?? true) && goal(value, fact);
}

const applies = ({ value, route, use }: Journey): boolean =>
  goalOf(route, value) !== false && goalOf(use, value) !== false;

function routeCandidate(journey: Journey): Candidate {
  const { value, route, use, way } = journey;
  const spelt = (suffix: string): ReturnType<typeof spell> => {
    const fact = `key${suffix}`;
    const keys = [
      ['other', 'no'],
      [value.text, 'yes'],
      ['-7', 'no'],
      ['g(x)', 'no'],
      ['[x|x]', 'no'],
    ];
    const clauses = use.name.endsWith('argument') ? keys.map(([key, mark]) => `${fact}(${key}, ${key}, ${mark})`) : [];
    return spell(
      { body: `${goalOf(route, value, fact)}, ${goalOf(use, value, fact)}`, clauses, names: ['V'] },
      way,
      suffix,
    );
  };
  const { goal } = spelt('');
  const places = [
    ROUTES.indexOf(route),
    USES.indexOf(use),
    VALUES[value.kind].findIndex((text) => valueOf(value.kind, text).text === value.text),
    WAYS.indexOf(way),
  ];
  const changes: Partial<Journey>[] = [
    { route: ROUTES[0]! },
    { use: USES[0]! },
    ...VALUES[value.kind].map((text) => ({ value: valueOf(value.kind, text) })),
    ...WAYS.map((other) => ({ way: other })),
  ];
  return lawCandidate('routes', {
    goal,
    spell: spelt,
    answers: [{ V: value.term }],
    iso: use.iso,
    since: 'cor2',
    requires: route.name.startsWith('huge')
      ? { bounded: 'false' }
      : rangeFor(typeof value.term === 'bigint' ? [value.term] : []),
    basis: `A value that comes from ${route.name} must do in ${use.name} what its literal does.`,
    size: places.reduce((sum, place) => sum + place),
    traits: [
      value.kind,
      ...(places[0]! > 0 ? [`from ${route.name}`] : []),
      ...(places[1]! > 0 ? [use.name] : []),
      ...WAYS.slice(0, places[3]! + 1),
    ],
    simpler: () =>
      changes
        .map((change) => ({ ...journey, ...change }))
        .filter(applies)
        .map(routeCandidate),
  });
}

export function drawRouteCandidate(random: Random): Candidate {
  for (;;) {
    const kind = pick(Object.keys(VALUES) as Kind[], random);
    const value = valueOf(kind, pick(VALUES[kind], random));
    const journey = { value, route: pick(ROUTES, random), use: pick(USES, random), way: pick(WAYS, random) };
    if (applies(journey)) return routeCandidate(journey);
  }
}
