// A body and its clauses, in each way that they can come to run. The expectation is what the engine does.
import type { Outcome, Trial } from '../../adapters/adapter.js';
import type { Case } from '../cases/case.js';
import { fullExpectationOf, MOST_ANSWERS } from '../cases/from-outcome.js';
import { type Draft, digestOf } from '../cases/yaml/writer.js';
import { applied } from '../input/term-text.js';
import { REFERENCE } from '../run/bare-trials.js';
import { type Candidate, type Family, type Member, rankOf } from './candidate.js';
import { ifEnginePasses } from './conflicts.js';
import { bracketed } from './programs/forms.js';

/** How the body comes to run, simplest first. A system may have a compiler or an interpreter for each. */
export const WAYS = ['called', 'asserted', 'consulted'] as const;
export type Way = (typeof WAYS)[number];

const VARIABLE = /\b[A-Z]\d*\b/g;
export function variablesIn(text: string): string[] {
  return text.match(VARIABLE) ?? [];
}

function withoutSingletons(text: string, kept: string[] = []): string {
  const all = variablesIn(text);
  return text.replace(VARIABLE, (name) =>
    kept.includes(name) || all.indexOf(name) < all.lastIndexOf(name) ? name : '_',
  );
}

export interface Texts {
  /** Absent when the goal calls the clauses itself. */
  body?: string;
  goal?: string;
  clauses: string[];
  /** The variables that hold its answers. */
  names: string[];
}

export interface Source extends Pick<Case, 'iso' | 'since'>, Pick<Candidate, 'size' | 'traits'> {
  /** The names of its predicates end in `suffix`. */
  texts(suffix: string): Texts;
  simpler(): Source[];
}

export function spell({ body, goal, clauses, names }: Texts, way: Way, suffix: string): Member {
  const main = goal ?? applied(`t${suffix}`, names);
  const isClause = body !== undefined && way !== 'called';
  const texts = [...(isClause ? [`${main} :- ${body}`] : []), ...clauses].map((text) => withoutSingletons(text));
  if (way === 'consulted') return { goal: main, program: texts.map((text) => `${text}.\n`).join('') };
  // No variable is bound until the last goal, so the clauses may share their names.
  const asserts = texts.map((text) => `assertz(${text.includes(':-') ? `(${text})` : text})`);
  const last = body === undefined || isClause ? main : `call(${bracketed(withoutSingletons(body, names))})`;
  return { goal: [...asserts, last].join(', ') };
}

/** One candidate for each of `ways`. */
export function inWays(family: Family, source: Source, ways: readonly Way[] = WAYS): Candidate[] {
  return ways.map((way) => candidateOf(family, source, way, ways));
}

function candidateOf(family: Family, source: Source, way: Way, ways: readonly Way[]): Candidate {
  const texts = source.texts('');
  const [{ goal, program }, { names }] = [spell(texts, way, ''), texts];
  const simplerWays = ways.slice(0, ways.indexOf(way));
  const trialOf = ({ goal, program }: Member, timeoutMs: number): Trial => ({
    ...{ goal, program, timeoutMs },
    solutions: 'all',
    answerLimit: MOST_ANSWERS + 1,
    captureOutput: true,
  });

  function draft([first, own]: Outcome[]): Draft | 'conflict' | undefined {
    if (first!.kind === 'succeeded' && (first!.more || first!.answers.length > MOST_ANSWERS)) return undefined;
    const expectation = fullExpectationOf(first!, names);
    if (expectation === undefined) return 'conflict';
    const made: Draft = {
      id: `explore/${family}/${digestOf(goal, program)}`,
      ...{ goal, program },
      expected: [{ ...expectation, output: first!.output ?? '' }],
      iso: source.iso,
      since: source.since,
      tags: [],
    };
    return ifEnginePasses(made, own!);
  }

  return {
    ...{ family, goal, program, names, draft },
    subject: family,
    rank: rankOf(family),
    setUp: '',
    size: source.size * WAYS.length + simplerWays.length,
    // A fault that shows in one way explains the same in the later ones.
    traits: [...new Set(source.traits), ...simplerWays, way],
    basis: `The ${texts.body === undefined ? 'predicate' : 'body'} is ${way}; the expectation is what ${REFERENCE} did.`,
    references: (timeoutMs) => [spell(texts, ways[0]!, ''), { goal, program }].map((text) => trialOf(text, timeoutMs)),
    simpler: () => [
      ...source.simpler().map((other) => candidateOf(family, other, way, ways)),
      ...simplerWays.map((other) => candidateOf(family, source, other, ways)),
    ],
    member: (suffix) => spell(source.texts(suffix), way, suffix),
  };
}
