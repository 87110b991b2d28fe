// 8.15 Logic and control
import { Compound, type Term, nameOf } from '../../terms/term.js';
import { requireArity, requireCallable } from '../arguments.js';
import { argsOf } from '../body.js';
import type { Builtins, Machine } from '../machine.js';

const succeed = (): boolean => true;
const fail = (): boolean => false;

function repeat(machine: Machine): boolean {
  machine.orElse(() => repeat(machine));
  return true;
}

function callWith(machine: Machine, closure: Term, ...extra: Term[]): boolean {
  const goal = requireCallable(closure);
  const args = [...argsOf(goal), ...extra];
  requireArity(args.length);
  return machine.call(new Compound(nameOf(goal), args));
}

export const logicAndControl: Builtins = {
  '\\+/1': (machine, goal) => machine.ifThenElse(goal, fail, succeed),
  'once/1': (machine, goal) => machine.ifThenElse(goal, succeed, fail),
  'repeat/0': repeat,
  ...Object.fromEntries([2, 3, 4, 5, 6, 7, 8].map((arity) => [`call/${arity}`, callWith])),
  'false/0': fail,
};
