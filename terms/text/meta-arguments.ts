// The arguments that are more than data, in the standard's predicates and in those that most systems add.
import {
  Compound,
  EMPTY_LIST,
  LIST_CELL,
  type Term,
  Var,
  argumentsOf,
  compound,
  indicatorOf,
  isCallable,
  isCompound,
  nameOf,
  operands,
} from '../term.js';

/** As meta_predicate/1 has it, a digit is a goal that gets so many more arguments, and `//` a grammar body. */
const SPECIFIERS: [names: string, specifiers: string][] = [
  [String.raw`\+ once not ignore initialization time`, '0'],
  [', ; -> *-> forall call_cleanup', '0 0'],
  ['call_nth countall initialization', '0 ?'],
  ['^ : freeze', '? 0'],
  ['findall bagof setof aggregate_all', '? 0 ?'],
  ['findall', '? 0 ? ?'],
  ['catch', '0 ? 0'],
  ['setup_call_cleanup', '0 0 0'],
  ['include exclude', '1 ? ?'],
  ['partition', '1 ? ? ?'],
  ['predsort', '3 ? ?'],
  ['phrase', '// ?'],
  ['phrase', '// ? ?'],
  ['assert asserta assertz', 'clause'],
  ['is', '? expression'],
  [String.raw`=:= =\= < =< > >=`, 'expression expression'],
  ...[1, 2, 3, 4, 5, 6, 7].map((more): [string, string] => ['maplist', `${more}${' ?'.repeat(more)}`]),
  ...[3, 4, 5].map((more): [string, string] => ['foldl', `${more}${' ?'.repeat(more)}`]),
];

const TABLE = new Map<string, string[]>(
  SPECIFIERS.flatMap(([names, text]) => {
    const specifiers = text.split(' ');
    return names.split(' ').map((name) => [`${name}/${specifiers.length}`, specifiers] as const);
  }),
);

const GRAMMAR_CONTROL = new Set([',/2', ';/2', '|/2', '->/2', '*->/2', '\\+/1']);

export interface MetaArgument {
  role: 'goal' | 'expression' | 'clause';
  /** A goal has all its arguments. */
  term: Term;
  /** The argument that it comes from, counted from 0. */
  at: number;
}

/** Makes an argument that a predicate adds to a goal, and that the text does not show. */
type Unknown = () => Term;

const fresh: Unknown = () => new Var();

/** The specifiers of a program's own predicates, which take the place of the table's. */
export type OwnSpecifiers = ReadonlyMap<string, string[]>;

export function metaArgumentsOf(goal: Compound, unknown: Unknown = fresh, own?: OwnSpecifiers): MetaArgument[] {
  if (goal.name === 'call') return [{ role: 'goal', term: extended(goal.args[0]!, goal.args.slice(1)), at: 0 }];
  if (goal.name === '>>' && goal.args.length >= 2) return bodyOfLambda(goal.args as [Term, Term, ...Term[]]);
  const indicator = indicatorOf(goal);
  return (own?.get(indicator) ?? TABLE.get(indicator) ?? []).flatMap((specifier, at): MetaArgument[] => {
    const term = goal.args[at]!;
    if (specifier === '?') return [];
    if (specifier === 'clause' || specifier === 'expression') return [{ role: specifier, term, at }];
    const goals =
      specifier === '//' ? grammarGoals(term, unknown) : [extended(term, Array.from({ length: +specifier }, unknown))];
    return goals.map((one) => ({ role: 'goal', term: one, at }));
  });
}

/** Of `Free/[X, Y]>>Body`, which gets the arguments that its parameters leave over. */
function bodyOfLambda([left, body, ...given]: [Term, Term, ...Term[]]): MetaArgument[] {
  const parameters = operands(isCompound(left, '/', 2) ? left.args[1] : left, LIST_CELL);
  return parameters.pop() === EMPTY_LIST
    ? [{ role: 'goal', term: extended(body, given.slice(parameters.length)), at: 1 }]
    : [];
}

/** The head and the goals of a clause, or of the clause that a grammar rule stands for. */
export function partsOfClause(clause: Term, unknown: Unknown = fresh): { head: Term; goals: Term[] } {
  if (isCompound(clause, ':-', 2)) return { head: clause.args[0], goals: [clause.args[1]] };
  if (isCompound(clause, '=>', 2)) {
    const [head, ...guards] = operands(clause.args[0], ',');
    return { head: head!, goals: [...guards, clause.args[1]] };
  }
  if (!isCompound(clause, '-->', 2)) return { head: clause, goals: [] };
  const [left, body] = clause.args;
  return { head: extended(operands(left, ',')[0]!, [unknown(), unknown()]), goals: grammarGoals(body, unknown) };
}

/** A cut is left out, as the other control constructs are: here they belong to the grammar, and are no calls. */
function grammarGoals(root: Term, unknown: Unknown): Term[] {
  const [goals, pending]: [Term[], Term[]] = [[], [root]];
  for (let body = pending.pop(); body !== undefined; body = pending.pop()) {
    if (body === EMPTY_LIST || body === '!' || isCompound(body, LIST_CELL, 2)) continue;
    if (isCompound(body, '{}', 1)) goals.push(body.args[0]);
    else if (body instanceof Compound && GRAMMAR_CONTROL.has(indicatorOf(body)))
      pending.push(...body.args.toReversed());
    else goals.push(extended(body, [unknown(), unknown()]));
  }
  return goals;
}

function extended(closure: Term, added: Term[]): Term {
  if (added.length === 0 || !isCallable(closure)) return closure;
  if (isCompound(closure, ':', 2)) return compound(':', closure.args[0], extended(closure.args[1], added));
  return new Compound(nameOf(closure), [...argumentsOf(closure), ...added]);
}
