// A predicate of two clauses that walks down a list or counts down, and so always ends.
import { type Random, pick } from '../../standard/arguments/generators.js';
import type { Candidate } from '../candidate.js';
import { withOneSimpler } from '../one-simpler.js';
import { type Source, type Texts, inWays, variablesIn } from '../ways.js';

/** `form` is its text, in which each `#` stands for one of `goals` and each `?` for one of `terms`. */
interface Goal {
  form: string;
  goals: Goal[];
  terms: string[];
}

interface Recursion {
  isCounting: boolean;
  /** Each of these four holds the second and third argument. */
  base: string[];
  head: string[];
  call: string[];
  query: string[];
  before: Goal;
  /** Unless it is `true`, the recursive call is no last call. */
  after: Goal;
  isBaseFirst: boolean;
  /** The list that is walked, or as many steps as are counted. */
  items: string[];
}

const TRUE: Goal = { form: 'true', goals: [], terms: [] };
/** H is the head of the list, or the counter. U and V first occur in the body. No term that holds a variable is built, so none is cyclic. */
const VARIABLES = ['A', 'B', 'H', 'U', 'U', 'V'];
const CONSTANTS = ['a', '1', 'f(a)', '[b]'];
const TYPE_TESTS = ['var', 'var', 'nonvar', 'atom', 'integer', 'atomic', 'compound', 'number'].map(
  (name) => `${name}(?)`,
);
const LEAVES = [
  ...TYPE_TESTS,
  '? = ?',
  '? = ?',
  '? = ?',
  '? \\= ?',
  '? == ?',
  '? \\== ?',
  '!',
  '!',
  'true',
  'fail',
  'integer(H), ? is H + 1',
];
const BRANCHES = ['#, #', '#, #', '#, #', '(# ; #)', '(# ; #)', '(# -> # ; #)', '(# -> # ; #)', '(# -> #)', '\\+ (#)'];

const count = (form: string, mark: string): number => form.split(mark).length - 1;

/** A cut in a condition is local to it, which is a matter for the family `programs`. */
function drawGoal(depth: number, random: Random, isCondition: boolean = false): Goal {
  const leaves = isCondition ? LEAVES.filter((leaf) => leaf !== '!') : LEAVES;
  const form = pick(depth > 0 && random(4) > 0 ? BRANCHES : leaves, random);
  const opens = form.includes('->') || form.startsWith('\\+');
  return {
    form,
    goals: Array.from({ length: count(form, '#') }, (_, at) =>
      drawGoal(depth - 1, random, isCondition || (opens && at === 0)),
    ),
    terms: Array.from({ length: count(form, '?') }, (_, at) =>
      pick(at > 0 && random(2) === 0 ? CONSTANTS : VARIABLES, random),
    ),
  };
}

function goalText({ form, goals, terms }: Goal): string {
  const [inner, given] = [goals.map(goalText), [...terms]];
  return form.replace(/[#?]/g, (mark) => (mark === '#' ? inner : given).shift()!);
}

function subgoals(goal: Goal): Goal[] {
  return [goal, ...goal.goals.flatMap(subgoals)];
}

function textsOf(recursion: Recursion, suffix: string): Texts {
  const { isCounting, base, head, call, query, before, after, isBaseFirst, items } = recursion;
  const walk = (first: string, others: string[]): string => `walk${suffix}(${[first, ...others].join(', ')})`;
  const optional = (goal: Goal): string[] => (goal.form === 'true' ? [] : [goalText(goal)]);
  const body = [
    ...(isCounting ? ['H > 0', 'T is H - 1'] : []),
    ...optional(before),
    walk('T', call),
    ...optional(after),
  ];
  const clauses = [
    walk(isCounting ? '0' : '[]', base),
    `${walk(isCounting ? 'H' : '[H|T]', head)} :- ${body.join(', ')}`,
  ];
  const called = walk(isCounting ? String(items.length) : `[${items.join(', ')}]`, query);
  // Endless answers then show as the hang that a user meets.
  const goal = `findall(r(${[...new Set(variablesIn(called))].join(', ') || 'yes'}), ${called}, L)`;
  return { goal, clauses: isBaseFirst ? clauses : clauses.reverse(), names: ['L'] };
}

function simplerTerms(terms: string[]): string[][] {
  return withOneSimpler(terms, () => ['_', 'a']);
}

function simplerGoals(goal: Goal): Goal[] {
  return [
    TRUE,
    ...goal.goals,
    ...withOneSimpler(goal.goals, simplerGoals).map((goals) => ({ ...goal, goals })),
    ...simplerTerms(goal.terms).map((terms) => ({ ...goal, terms })),
  ];
}

function sourceOf(recursion: Recursion): Source {
  const { isCounting, base, head, call, query, before, after, isBaseFirst, items } = recursion;
  const goals = [before, after].flatMap(subgoals).filter(({ form }) => form !== 'true');
  const terms = [...base, ...head, ...call, ...query, ...items, ...goals.flatMap((goal) => goal.terms)];
  const traitOf = ({ form }: Goal): string[] =>
    TYPE_TESTS.includes(form) ? ['type test'] : form === '#, #' ? [] : [form];
  const changes = (): Partial<Recursion>[] => [
    { isCounting: false },
    { isBaseFirst: true },
    ...simplerGoals(before).map((other) => ({ before: other })),
    ...simplerGoals(after).map((other) => ({ after: other })),
    ...(['base', 'head', 'call', 'query', 'items'] as const).flatMap((key) =>
      simplerTerms(recursion[key]).map((other) => ({ [key]: other })),
    ),
    ...items.map((_, at) => ({ items: items.toSpliced(at, 1) })),
  ];
  return {
    iso: '7.7',
    size:
      3 * (goals.length + items.length) +
      terms.filter((term) => term !== '_').length +
      Number(isCounting) +
      Number(!isBaseFirst),
    traits: goals.flatMap(traitOf),
    texts: (suffix) => textsOf(recursion, suffix),
    simpler: () => changes().map((change) => sourceOf({ ...recursion, ...change })),
  };
}

export function drawRecursionCandidates(random: Random): Candidate[] {
  const pair = (...choices: string[]): string[] => [pick(choices, random), pick(choices, random)];
  const recursion: Recursion = {
    isCounting: random(4) === 0,
    base: pair('X', 'X', 'X', '_', '_', 'a'),
    head: [pick(['A', 'A', 'A', 'A', 'H'], random), pick(['B', 'B', 'B', 'B', 'A', 'a'], random)],
    call: pair(...VARIABLES, 'A', 'B', '_', 'a', '1'),
    query: pair('X', 'Y', '_', '_', 'a', '1'),
    before: drawGoal(random(4), random),
    after: random(5) === 0 ? drawGoal(1, random) : TRUE,
    isBaseFirst: random(4) > 0,
    items: Array.from({ length: 1 + random(3) }, () => pick(['a', '1', '_', '_', 'f(a)'], random)),
  };
  return inWays('recursion', sourceOf(recursion), ['consulted', 'asserted']);
}
