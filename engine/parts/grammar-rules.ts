// The logical expansion of grammar rules (TS 13211-3).
import {
  Compound,
  compound,
  deref,
  EMPTY_LIST,
  indicatorOf,
  list,
  LIST_CELL,
  type Term,
  Var,
  nameOf,
} from '../../terms/term.js';
import { argumentsIf, ListView, requireArity, requireCallable } from '../arguments.js';
import { argsOf, type Callable } from '../body.js';
import { permissionError } from '../errors.js';
import { CELL_BYTES, reserve } from '../limits.js';
import { requireAcyclic, SUSPICIOUS_SIZE } from '../walks.js';

/** Makes the goal of a non-terminal, given the terminals before and after it. */
type NonTerminal = (term: Term, before: Term, after: Term) => Term;

/** Stands for the goal of a part of a body, which is expanded later so that no depth of nesting is too great. */
type Defer = (body: Term, before: Term, after: Term) => Term;

type Construct = (args: Term[], before: Term, after: Term, defer: Defer) => Term;

const inTurn =
  (name: string): Construct =>
  ([first, second], before, after, defer) => {
    const middle = new Var();
    return compound(name, defer(first!, before, middle), defer(second!, middle, after));
  };

const either: Construct = ([left, right], before, after, defer) =>
  compound(';', defer(left!, before, after), defer(right!, before, after));

/** The lists are unified after the goal, so that a cut in it acts whatever the caller expects to be left. */
const consumingNothing = (goal: Term, before: Term, after: Term): Term =>
  compound(',', goal, compound('=', before, after));

const terminals = (sequence: Term, before: Term, after: Term): Term =>
  compound('=', before, list(new ListView(sequence).requireList(), after));

const CONSTRUCTS = new Map<string, Construct>([
  [`${EMPTY_LIST}/0`, (_, before, after) => compound('=', before, after)],
  [`${LIST_CELL}/2`, (args, before, after) => terminals(new Compound(LIST_CELL, args), before, after)],
  [',/2', inTurn(',')],
  ['->/2', inTurn('->')],
  [';/2', either],
  ['|/2', either],
  ['{}/1', ([goal], before, after) => consumingNothing(goal!, before, after)],
  ['!/0', (_, before, after) => consumingNothing('!', before, after)],
  [
    '\\+/1',
    ([body], before, after, defer) => consumingNothing(compound('\\+', defer(body!, before, new Var())), before, after),
  ],
]);

/** `call//N` and `phrase//1` need no rule of their own: this makes them `call/N+2` and `phrase/3`. */
export const plainNonTerminal: NonTerminal = (term, before, after) => {
  const goal = requireCallable(term);
  requireArity(argsOf(goal).length + 2);
  return new Compound(nameOf(goal), [...argsOf(goal), before, after]);
};

/** phrase/2,3 look into a negation only when they reach it. */
const WHEN_CALLED = new Map(CONSTRUCTS).set('\\+/1', ([body], before, after) =>
  consumingNothing(compound('\\+', compound('phrase', body!, before, new Var())), before, after),
);

export function expandCalledBody(body: Term, start: Term, end: Term): Term {
  return expandBody(body, start, end, plainNonTerminal, WHEN_CALLED);
}

function expandBody(root: Term, start: Term, end: Term, nonTerminal: NonTerminal, constructs = CONSTRUCTS): Term {
  const pending: [goal: Var, body: Term, before: Term, after: Term][] = [];
  const defer: Defer = (...task) => {
    const goal = new Var();
    pending.push([goal, ...task]);
    return goal;
  };
  const result = defer(root, start, end);
  for (let done = 0; done < pending.length; done++) {
    if (done === SUSPICIOUS_SIZE) requireAcyclic(root);
    reserve(4 * CELL_BYTES);
    const [goal, term, before, after] = pending[done]!;
    const body = deref(term);
    if (body instanceof Var) {
      goal.ref = compound('phrase', body, before, after);
      continue;
    }
    const construct = constructs.get(indicatorOf(requireCallable(body)));
    goal.ref = construct?.(argsOf(body as Callable), before, after, defer) ?? nonTerminal(body, before, after);
  }
  return deref(result);
}

/** The clause for `Head --> Body`. The head may have terminals to push back. */
export function expandRule([left, body]: [Term, Term], nonTerminal = plainNonTerminal): Term {
  const [term, pushback] = argumentsIf(left, ',', 2) ?? [left];
  const head = requireCallable(term);
  if (CONSTRUCTS.has(indicatorOf(head))) {
    throw permissionError('modify', 'static_procedure', compound('//', nameOf(head), BigInt(argsOf(head).length)));
  }
  const [before, middle] = [new Var(), new Var()];
  const goal = expandBody(body, before, middle, nonTerminal);
  if (pushback === undefined) return compound(':-', nonTerminal(head, before, middle), goal);
  const after = new Var();
  return compound(':-', nonTerminal(head, before, after), compound(',', goal, terminals(pushback, after, middle)));
}
