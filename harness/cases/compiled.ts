// `--compiled`: a goal as the body of a consulted clause, where a system's compiler meets it.
import { type Term, Var, argumentsOf, isCompound, nameOf } from '../../terms/term.js';
import { outlineOf } from '../../terms/text/outline.js';
import { isVariableName, scan } from '../../terms/text/scan.js';
import { subterms } from '../../terms/walk.js';
import { applied } from '../input/term-text.js';
import { type Case, mindsContext } from './case.js';

const NAME = 'catchball_goal';

/** The case with its goal in a clause at the end of its program, or skipped where that would mean something else. */
export function asClause(one: Case): Case {
  if (one.skip !== undefined) return one;
  const why = otherMeaning(one);
  if (why !== undefined) return { ...one, skip: `not for --compiled: ${why}` };
  const names = new Set(scan(one.goal).flatMap(({ text }) => (isVariableName(text) ? text : [])));
  const head = applied(NAME, [...names]);
  return {
    ...one,
    goal: head,
    // A system that refuses the clause and loads on would otherwise answer with an existence error.
    strictLoad: true,
    program: `${one.program === undefined ? '' : `${one.program}\n`}${head} :- (${one.goal}\n).`,
  };
}

function otherMeaning({
  goal,
  program = '',
  expected,
  for: exceptions = {},
  chain,
  dialect,
}: Case): string | undefined {
  if (chain !== undefined) return "a suite's goal is read after those before it have run";
  const expectations = [expected, ...Object.values(exceptions)].flat();
  if (expectations.some(({ kind }) => kind === 'load_error')) return 'it is about loading the program';
  if (dialect && expectations.some(mindsContext)) {
    return "an error's context may name the calling clause";
  }
  const { clauses, uses, goal: body } = outlineOf({ goal, program });
  const programUses = (name: string): boolean => uses.some(({ term, line }) => line && nameOf(term) === name);
  if (programUses('module') || clauses.some(({ term }) => term === 'end_of_file'))
    return 'no clause for the user can follow its program';
  if (programUses('initialization') && ['op', 'set_prolog_flag', 'char_conversion'].some(programUses))
    return 'a clause is read before an initialization goal changes the syntax';
  // A dialect's syntax is left to the implementation to read.
  if (body === undefined) return undefined;
  if (!isBody(body)) return 'a clause whose body is not callable is no Prolog text (7.6.2)';
  return [...subterms(body)].some(listsProcedures) ? 'current_predicate/1 would see the added clause' : undefined;
}

function isBody(term: Term): boolean {
  const goals = [term];
  for (const goal of goals) {
    if ([',', ';', '->'].some((name) => isCompound(goal, name, 2))) goals.push(...argumentsOf(goal));
  }
  return goals.every((goal) => typeof goal !== 'bigint' && typeof goal !== 'number');
}

function listsProcedures(term: Term): boolean {
  if (!isCompound(term, 'current_predicate', 1)) return false;
  const [indicator] = term.args;
  return indicator instanceof Var || (isCompound(indicator, '/', 2) && indicator.args[0] instanceof Var);
}
