import type { Outcome, Trial } from '../../../adapters/adapter.js';
import { fullExpectationOf, MOST_ANSWERS } from '../../cases/from-outcome.js';
import { type Draft, digestOf, placed } from '../../cases/yaml/writer.js';
import { judge } from '../../judge/index.js';
import { REFERENCE } from '../../run/bare-trials.js';
import type { Random } from '../../standard/arguments/generators.js';
import { type Member, type Candidate, rankOf } from '../candidate.js';
import { type Program, drawProgram, goalsOf } from './program.js';
import { simplerPrograms, sizeOf } from './shrink.js';
import { WAYS, type Way, spell } from './text.js';

/** One program, in each way of running it. */
export function drawProgramCandidates(random: Random): Candidate[] {
  const program = drawProgram(random);
  return WAYS.map((way) => programCandidate(program, way));
}

function programCandidate(source: Program, way: Way): Candidate {
  const { goal, program, names } = spell(source, way);
  const forms = goalsOf(source).map(({ form }) => form);
  const simplerWays = WAYS.slice(0, WAYS.indexOf(way));
  const trialOf = ({ goal, program }: Member, timeoutMs: number): Trial => ({
    ...{ goal, program, timeoutMs },
    solutions: 'all',
    answerLimit: MOST_ANSWERS + 1,
    captureOutput: true,
  });

  function draft([called, own]: Outcome[]): Draft | 'conflict' | undefined {
    if (called!.kind === 'succeeded' && (called!.more || called!.answers.length > MOST_ANSWERS)) return undefined;
    const expectation = fullExpectationOf(called!, names);
    if (expectation === undefined) return 'conflict';
    const made: Draft = {
      id: `explore/programs/${digestOf(goal, program)}`,
      ...{ goal, program },
      expected: [{ ...expectation, output: called!.output ?? '' }],
      iso: '7.8',
      since: forms.find(({ since }) => since)?.since,
      tags: [],
    };
    return judge(placed(made), own!).verdict === 'pass' ? made : 'conflict';
  }

  return {
    family: 'programs',
    subject: 'programs',
    rank: rankOf('programs'),
    ...{ goal, program, names, draft },
    setUp: '',
    size: sizeOf(source) * WAYS.length + simplerWays.length,
    // A fault that shows in one way explains the same in the later ones.
    traits: [...new Set(forms.flatMap(({ trait }) => trait ?? [])), ...simplerWays, way],
    basis: `The body is ${way}; the expectation is what ${REFERENCE} did.`,
    references: (timeoutMs) => [spell(source, 'called'), { goal, program }].map((text) => trialOf(text, timeoutMs)),
    simpler: () => [
      ...simplerPrograms(source).map((other) => programCandidate(other, way)),
      ...simplerWays.map((other) => programCandidate(source, other)),
    ],
    member: (suffix) => spell(source, way, suffix),
  };
}
