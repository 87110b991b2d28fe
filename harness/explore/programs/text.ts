import type { Member } from '../candidate.js';
import { type Naming, TRUE, bracketed } from './forms.js';
import type { Goal, Program } from './program.js';

/** How the body comes to run, simplest first. A system may have a compiler or an interpreter for each. */
export const WAYS = ['called', 'asserted', 'consulted'] as const;
export type Way = (typeof WAYS)[number];

const VARIABLE = /\b[A-Z]\d*\b/g;
/** The body's other variables are its own, and may first be met inside a branch. */
const RESULTS = ['S', 'X'];

function variablesIn(text: string): string[] {
  return text.match(VARIABLE) ?? [];
}

function withoutSingletons(text: string, kept: string[] = []): string {
  const all = variablesIn(text);
  return text.replace(VARIABLE, (name) =>
    kept.includes(name) || all.indexOf(name) < all.lastIndexOf(name) ? name : '_',
  );
}

/** `names` are the variables that hold its answers. */
export function spell({ body, clauses }: Program, way: Way, suffix: string = ''): Member & { names: string[] } {
  let [labels, variables] = [0, 0];
  const naming: Naming = {
    label: () => ++labels % 10,
    fresh: (letter) => `${letter}${++variables}`,
    predicate: (name) => name + suffix,
  };
  const textOf = ({ form, goals, terms }: Goal): string => form.spell([...goals.map(textOf), ...terms], naming);
  const bodyText = textOf(body);
  const names = RESULTS.filter((name) => variablesIn(bodyText).includes(name));
  const main = `t${suffix}${names.length > 0 ? `(${names.join(', ')})` : ''}`;
  const texts = [
    ...(way === 'called' ? [] : [`${main} :- ${bodyText}`]),
    ...clauses.map(
      (clause) =>
        `${naming.predicate(clause.predicate)}(${clause.head.join(', ')})` +
        (clause.body.form === TRUE ? '' : ` :- ${textOf(clause.body)}`),
    ),
  ].map((text) => withoutSingletons(text));
  if (way === 'consulted') return { goal: main, program: texts.map((text) => `${text}.\n`).join(''), names };
  // No variable is bound until the last goal, so the clauses may share their names.
  const asserts = texts.map((text) => `assertz(${text.includes(':-') ? `(${text})` : text})`);
  const last = way === 'called' ? `call(${bracketed(withoutSingletons(bodyText, names))})` : main;
  return { goal: [...asserts, last].join(', '), names };
}
