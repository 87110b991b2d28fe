// Several candidates as one trial, since consulting or starting a system costs far more than a goal.
import type { Answer, Outcome, Trial } from '../../adapters/adapter.js';
import { Var } from '../../terms/term.js';
import type { Candidate } from './candidate.js';

/** Larger packs save little more, and more of them hold a member that crashes. */
export const PACK_SIZE = 24;

/** Balanced, since the time that Scryer Prolog takes to call a disjunction doubles with each level. */
function disjunctionOf(branches: readonly string[]): string {
  if (branches.length === 1) return branches[0]!;
  const half = branches.length >> 1;
  return `( ${disjunctionOf(branches.slice(0, half))}\n; ${disjunctionOf(branches.slice(half))} )`;
}

/** One branch for each member. No member writes a new line, so one parts their outputs. */
export function packTrial(candidates: readonly Candidate[], timeoutMs: number): Trial {
  const members = candidates.map((candidate, at) => candidate.member!(`_${at}`));
  const branches = members.flatMap(({ goal, undo }, at) => [
    `Member = ${at}, nl, catch((${goal}), Ball, true)`,
    ...(undo === undefined ? [] : [`${undo}, fail`]),
  ]);
  const program = members.map((member) => member.program ?? '').join('') || undefined;
  return { goal: disjunctionOf(branches), program, solutions: 'all', captureOutput: true, timeoutMs };
}

/** What each member did, or nothing if the pack did not run to its end. */
export function unpack(outcome: Outcome, count: number): Outcome[] | undefined {
  if (outcome.kind !== 'failed' && (outcome.kind !== 'succeeded' || outcome.more)) return undefined;
  const outputs = (outcome.output ?? '').split('\n').slice(1);
  if (outputs.length !== count) return undefined;
  const all = outcome.kind === 'succeeded' ? outcome.answers : [];
  // No member throws a variable.
  const isBall = ({ Ball }: Answer): boolean => Ball !== undefined && !(Ball instanceof Var);
  return outputs.map((output, at): Outcome => {
    const own = all.filter(({ Member }) => Member === BigInt(at));
    const [answers, ball] = [own.filter((answer) => !isBall(answer)), own.find(isBall)?.Ball];
    if (ball !== undefined) return { kind: 'threw', ball, answers, output };
    return answers.length > 0 ? { kind: 'succeeded', answers, output } : { kind: 'failed', output };
  });
}
