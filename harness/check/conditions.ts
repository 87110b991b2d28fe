// Conditional compilation: which statements a system loads.
import { type Term, argumentsOf } from '../../terms/term.js';
import { type Project, type Statement, nameOfDirective } from './project.js';

/** Undefined where it is not known. */
export type Truth = boolean | undefined;

const CONDITIONALS = ['if', 'elif', 'else', 'endif'];

const and = (a: Truth, b: Truth): Truth => (a === false || b === false ? false : a && b);
const not = (a: Truth): Truth => (a === undefined ? undefined : !a);

export function conditionOf(statement: Statement): Term | undefined {
  return ['if', 'elif'].includes(nameOfDirective(statement)!) ? argumentsOf(statement.directive!)[0] : undefined;
}

export function loadedWhen({ files }: Project, holds: (statement: Statement) => Truth): (one: Statement) => Truth {
  const loaded = new Map<Statement, Truth>();
  for (const { statements } of files) {
    const open: { outer: Truth; noneYet: Truth }[] = [];
    let current: Truth = true;
    for (const statement of statements) {
      const name = nameOfDirective(statement) ?? '';
      if (name === 'if') open.push({ outer: current, noneYet: true });
      const block = CONDITIONALS.includes(name) ? open.at(-1) : undefined;
      loaded.set(statement, block ? block.outer : current);
      if (block === undefined) continue;
      const truth = name === 'else' || holds(statement);
      current = name === 'endif' ? open.pop()!.outer : and(block.outer, and(block.noneYet, truth));
      block.noneYet = and(block.noneYet, not(truth));
    }
  }
  return (one) => loaded.get(one);
}
