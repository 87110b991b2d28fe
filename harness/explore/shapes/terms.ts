// Deep and shared terms, in the head of a clause and in the built-ins that take terms apart, compare or copy them.
import { Compound, EMPTY_LIST, LIST_CELL, type Term, compound, list } from '../../../terms/term.js';
import { subterms } from '../../../terms/walk.js';
import type { Case } from '../../cases/case.js';
import { type Random, pick } from '../../standard/arguments/generators.js';
import type { Candidate } from '../candidate.js';
import { withOneSimpler } from '../one-simpler.js';
import { type Source, inWays, variablesIn } from '../ways.js';

/** Each leaf of a term here is an atom that holds its Prolog text. S is a subterm that the others share. */
const LEAVES = ['a', 'a', 'b', 'c', 'long_atom', '1', '-1', '2.5', EMPTY_LIST, 'A', 'A', 'B', 'S', 'S'];
const VARIABLES = ['A', 'B'];
const HOLE = '_';

interface Use extends Pick<Case, 'iso' | 'since'> {
  name: string;
  /** `term` is the whole, and `pattern` the same with holes, so unifying the two makes no cycle. */
  body(term: string, pattern: string, fact: string): string;
  fact?: 'term' | 'pattern';
  /** The order of variables is open. */
  isGround?: boolean;
}

/** The first is the simplest, and a fault that it shows explains the same in the others. */
const USES: readonly Use[] = [
  { name: '=/2', iso: '8.2.1', body: (term, pattern) => `X = ${term}, X = ${pattern}` },
  { name: 'head', iso: '7.7', fact: 'term', body: (_, pattern, fact) => `X = ${pattern}, ${fact}(X)` },
  { name: 'head', iso: '7.7', fact: 'term', body: (_, pattern, fact) => `${fact}(${pattern}), ${fact}(X)` },
  { name: 'head', iso: '7.7', fact: 'pattern', body: (term, _, fact) => `X = ${term}, ${fact}(X)` },
  { name: '\\=/2', iso: '8.2.3', body: (term, pattern) => `X = ${term}, (X \\= ${pattern} -> Y = no ; Y = yes)` },
  {
    name: 'unify_with_occurs_check/2',
    iso: '8.2.2',
    body: (term, pattern) => `X = ${pattern}, unify_with_occurs_check(X, ${term})`,
  },
  { name: 'unify_with_occurs_check/2', iso: '8.2.2', body: (term) => `unify_with_occurs_check(A, ${term}), X = A` },
  {
    name: 'subsumes_term/2',
    iso: '8.2.4',
    since: 'cor2',
    body: (term, pattern) => `X = ${term}, subsumes_term(${pattern}, X)`,
  },
  { name: 'ground/1', iso: '8.3.10', since: 'cor2', body: (term) => `ground(${term})` },
  { name: '==/2', iso: '8.4.1', body: (term) => `X = ${term}, X == ${term}` },
  { name: '==/2', iso: '8.4.1', body: (term) => `copy_term(${term}, X), X == ${term}` },
  {
    name: 'compare/3',
    iso: '8.4.2',
    since: 'cor2',
    isGround: true,
    body: (term, pattern) => `compare(X, ${term}, ${pattern})`,
  },
  {
    name: 'sort/2',
    iso: '8.4.3',
    since: 'cor2',
    isGround: true,
    body: (term, pattern) => `sort([${term}, ${pattern}, ${term}], X)`,
  },
  {
    name: 'functor/3',
    iso: '8.5.1',
    body: (term) => `functor(g(${term}), N, K), functor(X, N, K), arg(1, X, ${term})`,
  },
  { name: 'arg/3', iso: '8.5.2', body: (term, pattern) => `X = g(a, ${term}), arg(2, X, ${pattern})` },
  { name: '=../2', iso: '8.5.3', body: (term, pattern) => `g(${term}, ${pattern}) =.. [N|Y], X =.. [N|Y]` },
  { name: 'copy_term/2', iso: '8.5.4', body: (term) => `X = ${term}, copy_term(X, Y)` },
  { name: 'term_variables/2', iso: '8.5.5', since: 'cor2', body: (term) => `X = ${term}, term_variables(${term}, Y)` },
  { name: 'findall/3', iso: '8.10.1', body: (term) => `X = ${term}, findall(X, (true ; A = 1), Y)` },
  { name: 'throw/1', iso: '7.8.10', body: (term) => `X = ${term}, catch(throw(g(X)), g(Y), true)` },
];

interface Shape {
  term: Term;
  shared: Term;
  /** Which subterms the pattern leaves out, by their number from the root. */
  holes: number[];
  use: Use;
}

function drawTerm(depth: number, leaves: readonly string[], random: Random): Term {
  if (depth <= 0) return pick(leaves, random);
  const inner = (): Term => drawTerm(depth - 1 - random(3), leaves, random);
  const several = (most: number): Term[] => Array.from({ length: 1 + random(most) }, inner);
  const forms = [
    () => new Compound(pick(['f', 'g'], random), several(3)),
    () => list(several(3)),
    () => list(several(2), inner()),
    // Some systems pack a list of characters.
    () => list(['a', 'b', 'c'].slice(random(3)), random(2) === 0 ? EMPTY_LIST : inner()),
    () => Array.from({ length: 1 + random(12) }).reduce<Term>((inside) => compound('s', inside), inner()),
  ];
  return pick([forms[0]!, forms[1]!, ...forms], random)();
}

function textOf(term: Term, leaf: (text: string, isHole: boolean) => string, holes: readonly number[] = []): string {
  let number = 0;
  const write = (part: Term): string => {
    const isHole = holes.includes(number++);
    if (isHole || !(part instanceof Compound)) return leaf(String(isHole ? HOLE : part), isHole);
    const [first, ...rest] = part.args.map(write) as [string, ...string[]];
    if (part.name !== LIST_CELL) return `${part.name}(${[first, ...rest].join(', ')})`;
    return rest[0] === EMPTY_LIST
      ? `[${first}]`
      : rest[0]!.startsWith('[')
        ? `[${first}, ${rest[0]!.slice(1)}`
        : `[${first}|${rest[0]}]`;
  };
  return write(term);
}

function simplerTerms(term: Term): Term[] {
  if (!(term instanceof Compound)) return ['a'];
  const { name, args } = term;
  return [
    'a',
    ...args,
    ...(name === LIST_CELL || args.length === 1
      ? [new Compound('f', args)]
      : args.map((_, at) => new Compound(name, args.toSpliced(at, 1)))),
    ...withOneSimpler(args, simplerTerms).map((others) => new Compound(name, others)),
  ];
}

function traitOf(part: Term): string[] {
  if (part instanceof Compound) return part.name === LIST_CELL ? ['list'] : [];
  if (part === 'S') return ['shared'];
  return VARIABLES.includes(part as string) ? ['variable'] : /\d/.test(part as string) ? ['number'] : [];
}

function sourceOf(shape: Shape): Source {
  const { term, shared, holes, use } = shape;
  const isSharing = [...subterms(term)].includes('S');
  const parts = [term, ...(isSharing ? [shared] : [])].flatMap((one) => [...subterms(one)]);
  const plain = (text: string): string => (use.isGround && VARIABLES.includes(text) ? 'b' : text);
  const sharedText = textOf(shared, plain);
  const whole = textOf(term, plain);
  const pattern = textOf(term, (text) => (/^[A-Z_]$/.test(text) ? (use.isGround ? 'b' : HOLE) : text), holes);
  const changes = (): Partial<Shape>[] => [
    { use: USES[0]! },
    ...simplerTerms(term).map((other) => ({ term: other })),
    ...simplerTerms(shared).map((other) => ({ shared: other })),
    ...holes.map((_, at) => ({ holes: holes.toSpliced(at, 1) })),
  ];
  return {
    iso: use.iso,
    since: use.since,
    size: 2 * parts.length + parts.flatMap(traitOf).length + 3 * holes.length + Number(use !== USES[0]),
    traits: [...parts.flatMap(traitOf), ...(use === USES[0] ? [] : [use.name])],
    texts(suffix) {
      const fact = `held${suffix}`;
      const own = use.body(whole, pattern, fact);
      const body = variablesIn(own).includes('S') ? `S = ${sharedText}, ${own}` : own;
      const head = use.fact === 'term' ? whole.replace(/\bS\b/g, sharedText) : pattern;
      return {
        body,
        clauses: use.fact ? [`${fact}(${head})`] : [],
        names: ['X', 'Y'].filter((name) => variablesIn(body).includes(name)),
      };
    },
    simpler: () => changes().map((change) => sourceOf({ ...shape, ...change })),
  };
}

export function drawTermCandidates(random: Random): Candidate[] {
  const term = drawTerm(1 + random(4), LEAVES, random);
  const size = [...subterms(term)].length;
  const shape = {
    term,
    shared: drawTerm(
      1 + random(2),
      LEAVES.filter((leaf) => leaf !== 'S'),
      random,
    ),
    holes: Array.from({ length: random(4) }, () => 1 + random(size)),
    use: pick(USES, random),
  };
  return inWays('terms', sourceOf(shape));
}
