import { type Random, seeded } from '../standard/arguments/generators.js';
import type { Entry } from '../standard/entry.js';
import { generateCalls } from './calls/call.js';
import { callCandidate } from './calls/candidate.js';
import { plainCalls } from './calls/plain.js';
import { FAMILIES, type Family, type Candidate, textOf } from './candidate.js';
import { drawIntegerCandidate } from './laws/integers.js';
import { drawNumeralCandidate } from './laws/numerals.js';
import { drawRouteCandidate } from './laws/routes.js';
import { drawTextCandidate } from './laws/text.js';
import { drawWritingCandidate } from './laws/writing.js';
import { drawProgramCandidates } from './programs/candidate.js';
import { drawRecursionCandidates } from './shapes/recursion.js';
import { drawTermCandidates } from './shapes/terms.js';
import { drawTokenCandidate } from './shapes/tokens.js';

export interface Plan {
  families: readonly Family[];
  /** The built-ins that the family `calls` calls. */
  entries: readonly Entry[];
  seed: number;
  count: number;
}

/** The goals are shared out in these proportions. */
const SHARES: Readonly<Record<Exclude<Family, 'plain'>, number>> = {
  calls: 60,
  programs: 20,
  writing: 10,
  numerals: 2,
  integers: 5,
  text: 3,
  recursion: 15,
  terms: 10,
  tokens: 15,
  routes: 10,
};

const DRAWS: Readonly<Record<Exclude<Family, 'calls' | 'plain'>, (random: Random) => Candidate | Candidate[]>> = {
  programs: drawProgramCandidates,
  writing: drawWritingCandidate,
  numerals: drawNumeralCandidate,
  integers: drawIntegerCandidate,
  text: drawTextCandidate,
  recursion: drawRecursionCandidates,
  terms: drawTermCandidates,
  tokens: drawTokenCandidate,
  routes: drawRouteCandidate,
};

/** The plain calls are a fixed list, of which a short search takes only this share. */
const MOST_PLAIN = 1 / 3;

/** A family is used up after this many draws in a row that give nothing new. */
const PATIENCE = 200;

/** Up to `count` different goals. Each is one candidate, or for a program one for each way of running it. */
export function generate(plan: Plan): Candidate[][] {
  const { families, entries, count } = plan;
  const most = families.every((family) => family === 'plain') ? count : Math.floor(count * MOST_PLAIN);
  const plain = families.includes('plain') ? plainCalls(entries).slice(0, most) : [];
  return [...draw({ ...plan, count: count - plain.length }), ...plain.map((call) => [callCandidate(call)])];
}

function draw({ families, entries, seed, count }: Plan): Candidate[][] {
  const chosen = FAMILIES.filter((family) => family !== 'plain').filter((family) => families.includes(family));
  const sharesUpTo = (end: number): number => chosen.slice(0, end).reduce((sum, family) => sum + SHARES[family], 0);
  const goalsUpTo = (end: number): number => Math.round((count * sharesUpTo(end)) / sharesUpTo(chosen.length));
  return chosen.flatMap((family, at) => {
    const wanted = goalsUpTo(at + 1) - goalsUpTo(at);
    if (family === 'calls') return generateCalls(entries, seed, wanted).map((call) => [callCandidate(call)]);
    const random = seeded(seed);
    const goals = new Map<string, Candidate[]>();
    for (let repeats = 0; goals.size < wanted && repeats < PATIENCE;) {
      const candidates = [DRAWS[family](random)].flat();
      repeats = goals.has(textOf(candidates[0]!)) ? repeats + 1 : 0;
      goals.set(textOf(candidates[0]!), candidates);
    }
    return [...goals.values()];
  });
}
