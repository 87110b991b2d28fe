// What a goal and a program call, define, declare and load, as far as their text shows.
import { parseOrNothing } from '../reader.js';
import { type Term, argumentsOf, Compound, EMPTY_LIST, isCallable, isCompound, LIST_CELL, operands } from '../term.js';
import { type ReadClause, directiveIn, readClauses } from './clauses.js';
import { namesLoadedBy } from './loads.js';
import { type OwnSpecifiers, metaArgumentsOf, partsOfClause } from './meta-arguments.js';
import { Syntax } from './syntax.js';

/** A term that is called, evaluated or given as a directive. */
export interface Use {
  role: 'goal' | 'expression' | 'directive';
  term: string | Compound;
  /** Of its clause in the program; absent in the goal. */
  line?: number;
  /** The use that it is an argument of, and which one, from 0. */
  within?: { use: Use; at: number };
}

export interface Outline {
  clauses: ReadClause[];
  /** Absent when it cannot be read. */
  goal?: Term;
  /** Outermost first. A goal that is built at run time is not among them. */
  uses: Use[];
  /** The head of each clause and grammar rule, and of each clause that is asserted. */
  defines: { head: string | Compound; line?: number; isAsserted: boolean }[];
  declares: { declaration: string; indicator: string; line: number }[];
  /** The names of the files that the program loads. */
  readonly loads: string[];
}

const DECLARATIONS = ['dynamic', 'discontiguous', 'multifile'];

type Pending = Omit<Use, 'role' | 'term'> & { role: Use['role'] | 'clause'; term: Term };

/** The goal is read after the program, in the syntax that this leaves. A clause that cannot be read is passed over. */
export function outlineOf(text: { goal?: string; program?: string }, syntax: Syntax = Syntax.common()): Outline {
  const { program = '' } = text;
  const clauses = readClauses(program, syntax);
  const goal = text.goal === undefined ? undefined : parseOrNothing(text.goal, syntax);
  return {
    ...{ clauses, goal, ...contentsOf(clauses, goal) },
    get loads(): string[] {
      return namesLoadedBy(program);
    },
  };
}

export type Contents = Pick<Outline, 'uses' | 'defines' | 'declares'>;

export function contentsOf(clauses: readonly ReadClause[], goal?: Term, own?: OwnSpecifiers): Contents {
  const [uses, defines, declares]: [Use[], Outline['defines'], Outline['declares']] = [[], [], []];
  const pending: Pending[] = goal === undefined ? [] : [{ role: 'goal', term: goal }];
  for (const { term, line } of clauses) if (term !== undefined) pending.push({ role: 'clause', term, line });
  for (const { role, term, line, within } of pending) {
    if (!isCallable(term)) continue;
    if (role === 'clause') {
      const directive = within ? undefined : directiveIn(term);
      if (directive !== undefined) {
        pending.push({ role: 'directive', term: directive, line });
        declares.push(...declarationsIn(directive).map((one) => ({ ...one, line: line! })));
        continue;
      }
      const { head, goals } = partsOfClause(term);
      if (isCallable(head)) defines.push({ head, line, isAsserted: within !== undefined });
      for (const called of goals) pending.push({ role: 'goal', term: called, line, within });
      continue;
    }
    const use: Use = { role, term, line, within };
    uses.push(use);
    if (typeof term === 'string') continue;
    const parts =
      role === 'expression'
        ? term.args.map((part, at) => ({ role, term: part, at }))
        : metaArgumentsOf(term, undefined, own);
    for (const part of parts) pending.push({ role: part.role, term: part.term, line, within: { use, at: part.at } });
  }
  return { uses, defines, declares };
}

function declarationsIn(directive: Term): { declaration: string; indicator: string }[] {
  if (!(directive instanceof Compound) || !DECLARATIONS.includes(directive.name)) return [];
  return directive.args
    .flatMap(indicatorsIn)
    .flatMap((term) => predicateNamedBy(term) ?? [])
    .map((indicator) => ({ declaration: directive.name, indicator }));
}

/** The `name/arity` of `Name/Arity`, or of the non-terminal `Name//Arity`. */
export function predicateNamedBy(term: Term): string | undefined {
  const [name, arity] = argumentsOf(term);
  const more = isCompound(term, '/', 2) ? 0n : isCompound(term, '//', 2) ? 2n : undefined;
  const isWhole = more !== undefined && typeof name === 'string' && typeof arity === 'bigint';
  return isWhole ? `${name}/${arity + more}` : undefined;
}

/** The members of a list or sequence of predicate indicators, or the one that stands alone. */
export function indicatorsIn(term: Term): Term[] {
  const members = operands(term, LIST_CELL).flatMap((member) => operands(member, ','));
  return members.filter((member) => member !== EMPTY_LIST);
}
