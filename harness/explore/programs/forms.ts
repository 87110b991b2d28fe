import type { Edition } from '../../standard/editions.js';

// The goals that a generated program is made of.
/**
 * The texts that may stand in an argument.
 * X, Y and Z hold only constants, and S and T also terms over those, so that no unification makes a cyclic term.
 * An expression has at most one variable, so that it never has two faults to choose from.
 */
export const SORTS = {
  variable: ['X', 'X', 'Y', 'Z'],
  flat: ['X', 'Y', 'Z', '0', '1', '2', 'a'],
  holder: ['S', 'S', 'T'],
  deep: ['S', 'T', '1', 'a', '[]', 'f(X)', 'f(Y)', 'f(1)', 'g(Y, Y)', 'g(X, Z)', '[X]', '[Z, 1]'],
  any: ['X', 'Y', 'Z', 'S', 'T'],
  catcher: ['_', 'ball(1)', 'ball(X)', 'ball(Y)', 'ball(_)', 'error(_, _)', 'error(instantiation_error, _)'],
  firstInHead: ['S', 'S', '_', '1', '2', '1.0', 'a', 'b', '[]', '[X]', 'f(X)', 'f(Y)', 'g(Y, Y)'],
  secondInHead: ['X', 'X', 'X', '_', '1', '2', 'a'],
} as const;

export type Callee = 'p' | 'q';

/** The names that a goal's text needs from its clause. */
export interface Naming {
  /** A digit that tells this output from its neighbours. */
  label(): number;
  /** A variable that the clause has nowhere else. */
  fresh(letter: string): string;
  predicate(name: Callee): string;
}

export interface Form {
  /** What a system must get right to run it. The forms that only make the others visible have none. */
  trait?: string;
  /** How often it is drawn, against the others that have, or do not have, goals inside. */
  share: number;
  /** How many goals it holds. */
  goals?: number;
  terms?: (keyof typeof SORTS)[];
  callee?: Callee;
  since?: Edition;
  /** `parts` are the texts of its goals, then those of its terms. */
  spell(parts: string[], naming: Naming): string;
}

/** A goal as an argument. Only a conjunction has a comma outside its brackets. */
export function bracketed(goal: string): string {
  let depth = 0;
  for (const mark of goal) {
    depth += Number('(['.includes(mark)) - Number(')]'.includes(mark));
    if (mark === ',' && depth === 0) return `(${goal})`;
  }
  return goal;
}

export const TRUE: Form = { share: 2, spell: () => 'true' };
export const FAIL: Form = { share: 4, spell: () => 'fail' };
export const WRITE: Form = { share: 14, spell: (_, naming) => `write(${naming.label()})` };

function calls(callee: Callee): Form[] {
  const form = { trait: 'clauses', callee, terms: ['deep', 'flat'] } satisfies Partial<Form>;
  const closed = { ...form, share: 1, since: 'cor2' } as const;
  return [
    { ...form, share: 8, spell: ([s, x], naming) => `${naming.predicate(callee)}(${s}, ${x})` },
    { ...closed, spell: ([s, x], naming) => `call(${naming.predicate(callee)}(${s}), ${x})` },
    { ...closed, spell: ([s, x], naming) => `call(${naming.predicate(callee)}, ${s}, ${x})` },
  ];
}

export const LEAVES: readonly Form[] = [
  TRUE,
  FAIL,
  WRITE,
  { trait: 'cut', share: 14, spell: () => '!' },
  { share: 8, terms: ['variable', 'flat'], spell: ([x, y]) => `${x} = ${y}` },
  { share: 5, terms: ['holder', 'deep'], spell: ([s, t]) => `${s} = ${t}` },
  { trait: 'throw', share: 5, terms: ['flat'], spell: ([x]) => `throw(ball(${x}))` },
  ...['var', 'nonvar', 'atom', 'integer', 'atomic', 'compound'].map((name): Form => ({
    trait: 'test',
    share: 1,
    terms: ['any'],
    spell: ([x]) => `${name}(${x})`,
  })),
  ...['==', '\\==', '\\='].map((name): Form => ({
    trait: 'test',
    share: 1,
    terms: ['variable', 'flat'],
    spell: ([x, y]) => `${x} ${name} ${y}`,
  })),
  { trait: 'test', share: 1, terms: ['any'], spell: ([x]) => `${x} @< 1` },
  ...['< 1', '>= 1', '=:= 1', '=\\= 2', '+ 1 > 2'].map((rest): Form => ({
    trait: 'arithmetic',
    share: 1,
    terms: ['flat'],
    spell: ([x]) => `${x} ${rest}`,
  })),
  ...['? + 1', '2 * ?', '2 // ?', '?'].map((expression): Form => ({
    trait: 'arithmetic',
    share: 1,
    terms: ['flat', 'flat'],
    spell: ([x, y]) => `${x} is ${expression.replace('?', y!)}`,
  })),
  ...calls('p'),
  ...calls('q'),
];

const CONJUNCTION: Form = { share: 16, goals: 2, spell: ([a, b]) => `${bracketed(a!)}, ${b}` };
export const DISJUNCTION: Form = { trait: 'disjunction', share: 12, goals: 2, spell: ([a, b]) => `(${a} ; ${b})` };

export const CONSTRUCTS: readonly Form[] = [
  CONJUNCTION,
  DISJUNCTION,
  { trait: 'condition', share: 6, goals: 2, spell: ([a, b]) => `(${a} -> ${b})` },
  { trait: 'condition', share: 6, goals: 3, spell: ([a, b, c]) => `(${a} -> ${b} ; ${c})` },
  { trait: 'condition', share: 4, goals: 1, spell: ([a]) => `\\+ ${bracketed(a!)}` },
  { trait: 'condition', share: 1, goals: 1, spell: ([a]) => `once(${bracketed(a!)})` },
  {
    trait: 'catch',
    share: 6,
    goals: 2,
    terms: ['catcher'],
    spell: ([goal, recovery, catcher]) => `catch(${bracketed(goal!)}, ${catcher}, ${bracketed(recovery!)})`,
  },
  { trait: 'call', share: 2, goals: 1, spell: ([a]) => `call(${bracketed(a!)})` },
  ...["','", ';'].map((name): Form => ({
    trait: 'call',
    share: 1,
    goals: 2,
    since: 'cor2',
    spell: ([a, b]) => `call((${name}), ${bracketed(a!)}, ${bracketed(b!)})`,
  })),
  {
    trait: 'call',
    share: 1,
    goals: 1,
    spell([goal], naming) {
      const variable = naming.fresh('G');
      return `${variable} = (${goal}), ${variable}`;
    },
  },
  {
    trait: 'findall',
    share: 2,
    goals: 1,
    terms: ['variable', 'holder'],
    spell([goal, x, s], naming) {
      const list = naming.fresh('L');
      return `findall(${x}, ${bracketed(goal!)}, ${list}), ${s} = ${list}`;
    },
  },
];
