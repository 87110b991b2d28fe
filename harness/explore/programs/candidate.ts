import type { Random } from '../../standard/arguments/generators.js';
import type { Candidate } from '../candidate.js';
import { type Source, type Texts, inWays, variablesIn } from '../ways.js';
import { type Naming, TRUE } from './forms.js';
import { type Goal, type Program, drawProgram, goalsOf } from './program.js';
import { simplerPrograms, sizeOf } from './shrink.js';

/** The body's other variables are its own, and may first be met inside a branch. */
const RESULTS = ['S', 'X'];

function textsOf(program: Program, suffix: string): Texts {
  let [labels, variables] = [0, 0];
  const naming: Naming = {
    label: () => ++labels % 10,
    fresh: (letter) => `${letter}${++variables}`,
    predicate: (name) => name + suffix,
  };
  const textOf = ({ form, goals, terms }: Goal): string => form.spell([...goals.map(textOf), ...terms], naming);
  const body = textOf(program.body);
  const clauses = program.clauses.map(
    (clause) =>
      `${naming.predicate(clause.predicate)}(${clause.head.join(', ')})` +
      (clause.body.form === TRUE ? '' : ` :- ${textOf(clause.body)}`),
  );
  return { body, clauses, names: RESULTS.filter((name) => variablesIn(body).includes(name)) };
}

function sourceOf(program: Program): Source {
  const forms = goalsOf(program).map(({ form }) => form);
  return {
    iso: '7.8',
    since: forms.find(({ since }) => since)?.since,
    size: sizeOf(program),
    traits: forms.flatMap(({ trait }) => trait ?? []),
    texts: (suffix) => textsOf(program, suffix),
    simpler: () => simplerPrograms(program).map(sourceOf),
  };
}

export function drawProgramCandidates(random: Random): Candidate[] {
  return inWays('programs', sourceOf(drawProgram(random)));
}
