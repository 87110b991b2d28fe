// Converts a term to a body (7.6.2), and a body to linked instructions.
import { Compound, compound, deref, type Term, Var, isCallable, nameOf } from '../terms/term.js';
import { typeError } from './errors.js';
import { CELL_BYTES, reserve } from './limits.js';
import type { Pattern } from './pattern.js';
import { type Code, Instruction, NO_ARGS, Op, type Procedure } from './procedure.js';
import { requireAcyclic, SUSPICIOUS_SIZE } from './walks.js';

export type Callable = string | Compound;

export function argsOf(goal: Callable): Term[] {
  return typeof goal === 'string' ? NO_ARGS : goal.args;
}

export function isControl(term: Term): boolean {
  if (!(term instanceof Compound) || term.args.length !== 2) return false;
  return term.name === ',' || term.name === ';' || term.name === '->';
}

/** Wraps each variable goal in call/1. The control structure of the result holds no variable, bound or free. */
export function toBody(term: Term): Callable {
  const result = [term];
  const pending: [Term[], number][] = [[result, 0]];
  for (let size = 0; pending.length > 0; size++) {
    if (size === SUSPICIOUS_SIZE) requireAcyclic(term);
    const [array, index] = pending.pop()!;
    const goal = deref(array[index]!);
    if (goal instanceof Var) array[index] = compound('call', goal);
    else if (!isCallable(goal)) throw typeError('callable', term);
    else if (isControl(goal)) {
      reserve(CELL_BYTES);
      const args = argsOf(goal).slice();
      array[index] = new Compound(nameOf(goal), args);
      pending.push([args, 1], [args, 0]);
    } else array[index] = goal;
  }
  return result[0] as Callable;
}

interface Task {
  body: Term;
  /** The blank instruction that becomes the first of this body. */
  into: Instruction;
  next: Instruction | undefined;
  /** Where a cut leads, if not out of the clause. */
  localCut?: number;
}

export function compileBody(
  body: Callable,
  database: { procedure(name: string, arity: number): Procedure },
  firstFreeSlot: number,
  toPattern: (term: Term) => Pattern,
): Code {
  const blank = (): Instruction => new Instruction(Op.Call);
  const code: Code = { entry: undefined, slotCount: firstFreeSlot, cutSlot: undefined };
  if (body === 'true') return code;
  const tasks: Task[] = [{ body, into: (code.entry = blank()), next: undefined }];

  function conditional([condition, then]: Term[], otherwise: Term, { into, next, localCut }: Task): void {
    const branch = new Instruction(Op.Branch);
    const conditionMark = new Instruction(Op.Mark, code.slotCount++);
    const commit = new Instruction(Op.Cut, code.slotCount++);
    into.op = Op.Mark;
    into.slot = commit.slot;
    into.next = branch;
    branch.next = conditionMark;
    tasks.push(
      { body: otherwise, into: (branch.alternative = blank()), next, localCut },
      { body: then!, into: (commit.next = blank()), next, localCut },
      { body: condition!, into: (conditionMark.next = blank()), next: commit, localCut: conditionMark.slot },
    );
  }

  for (let task = tasks.pop(); task; task = tasks.pop()) {
    reserve(CELL_BYTES);
    const { into, next, localCut } = task;
    const goal = task.body as Callable;
    const name = nameOf(goal);
    const args = argsOf(goal);
    const [left, right] = args as [Callable, Callable];
    if (goal === '!') {
      into.op = Op.Cut;
      into.slot = localCut ?? (code.cutSlot ??= code.slotCount++);
      into.next = next;
    } else if (!isControl(goal)) {
      into.procedure = database.procedure(name, args.length);
      into.args = args.map(toPattern);
      into.next = next;
    } else if (name === ',') {
      const second = blank();
      tasks.push({ body: right, into: second, next, localCut }, { body: left, into, next: second, localCut });
    } else if (name === '->') conditional(args, 'fail', task);
    else if (isControl(left) && nameOf(left) === '->') conditional(argsOf(left), right, task);
    else {
      into.op = Op.Branch;
      tasks.push(
        { body: right, into: (into.alternative = blank()), next, localCut },
        { body: left, into: (into.next = blank()), next, localCut },
      );
    }
  }
  return code;
}
