import type { Answer } from '../../../adapters/adapter.js';
import { compound, type Term } from '../../../terms/term.js';
import { type Draft, digestOf } from '../../cases/yaml/writer.js';
import { NEW_FILE, SMALL_INTEGER } from '../../standard/arguments/fixtures.js';
import { type Family, type Candidate, type Member, rankOf } from '../candidate.js';
import { knownInAdvance } from '../conflicts.js';

/** A goal whose answers are known without running it anywhere. */
export interface Law
  extends
    Pick<Candidate, 'goal' | 'size' | 'traits' | 'basis' | 'excuses' | 'simpler'>,
    Pick<Draft, 'iso' | 'since' | 'requires'> {
  answers: Answer[];
  /** Variables that a note shows besides those of the answers. */
  shown?: string[];
  undo?: string;
  /** For a law that has predicates, whose names then end in `suffix`. */
  spell?(suffix: string): Member;
}

/** The engine is held to a law as any system is. */
export function lawCandidate(family: Family, law: Law): Candidate {
  const { goal, answers, shown = [], undo, iso, since, requires = {}, spell, ...rest } = law;
  const program = spell?.('').program;
  const draft = (): Draft => ({
    id: `explore/${family}/${program === undefined ? digestOf(goal) : digestOf(goal, program)}`,
    ...{ goal, program, iso, since },
    requires: Object.keys(requires).length > 0 ? requires : undefined,
    expected: [{ kind: 'answers', answers }],
    tags: [],
  });
  return {
    ...rest,
    ...{ family, goal, program },
    subject: family,
    rank: rankOf(family),
    setUp: '',
    names: [...shown, ...Object.keys(answers[0]!)],
    ...knownInAdvance(draft),
    member: spell ?? (() => ({ goal, undo })),
  };
}

/** Goals that write a term to a file with `writer`, and read it back into `result`. */
export function writtenAndRead(writer: string, term: string, result: string): string {
  return (
    `open('${NEW_FILE}', write, W), ${writer}(W, ${term}), write(W, ' .'), nl(W), close(W), ` +
    `open('${NEW_FILE}', read, R), read(R, ${result}), close(R)`
  );
}

export function magnitude(value: bigint): bigint {
  return value < 0n ? -value : value;
}

/** What keeps a bounded system from a goal that needs these integers. */
export function rangeFor(values: readonly bigint[]): Record<string, Term> {
  const greatest = values.map(magnitude).reduce((a, b) => (a > b ? a : b), 0n);
  return greatest > SMALL_INTEGER ? { max_integer: compound('at_least', greatest) } : {};
}
