import { withOneSimpler } from '../one-simpler.js';
import { DISJUNCTION, FAIL, TRUE, WRITE } from './forms.js';
import { type Goal, type Program, goalsOf, tidied } from './program.js';

const PLAINEST = [TRUE, FAIL, WRITE];
const PLAINEST_TERMS = ['_', '1'];

function weightOf(term: string): number {
  return PLAINEST_TERMS.includes(term) ? PLAINEST_TERMS.indexOf(term) : 1 + term.length;
}

/** What each step of shrinking lowers. */
export function sizeOf(program: Program): number {
  const goals = goalsOf(program);
  const terms = [...goals.flatMap((goal) => goal.terms), ...program.clauses.flatMap(({ head }) => head)];
  const weights = [...goals.map(({ form }) => 10 + (PLAINEST.indexOf(form) + 1 || 5)), ...terms.map(weightOf)];
  return weights.reduce((sum, weight) => sum + weight, 0);
}

/** Every sort may hold a variable of its own or the integer 1. */
function simplerTerms(terms: string[]): string[][] {
  return withOneSimpler(terms, () => PLAINEST_TERMS);
}

function simplerGoals(goal: Goal): Goal[] {
  const { goals, terms } = goal;
  return [
    ...PLAINEST.map((form) => ({ form, goals: [], terms: [] })),
    ...goals,
    // An if-then-else without its condition.
    ...(goals.length === 3 ? [{ form: DISJUNCTION, goals: goals.slice(1), terms: [] }] : []),
    ...withOneSimpler(goals, simplerGoals).map((others) => ({ ...goal, goals: others })),
    ...simplerTerms(terms).map((others) => ({ ...goal, terms: others })),
  ];
}

export function simplerPrograms({ body, clauses }: Program): Program[] {
  return [
    ...[...simplerGoals(body), ...clauses.map((clause) => clause.body)].map((other) => ({ body: other, clauses })),
    ...clauses
      .flatMap((clause, at) => [
        clauses.toSpliced(at, 1),
        ...simplerGoals(clause.body).map((other) => clauses.with(at, { ...clause, body: other })),
        ...simplerTerms(clause.head).map((head) => clauses.with(at, { ...clause, head })),
      ])
      .map((others) => ({ body, clauses: others })),
  ].flatMap((program) => tidied(program) ?? []);
}
