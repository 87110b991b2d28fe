import { CUT } from '../../adapters/driver/stand-ins.js';
import { costOf } from '../../adapters/driver/wire.js';
import { LIMITS } from '../../adapters/limits.js';
import { Compound, type Term, Var } from '../../terms/term.js';
import { haveSameFunctor, subterms } from '../../terms/walk.js';
import type { Expectation } from '../cases/case.js';
import { answersOf } from '../cases/from-outcome.js';
import type { Finished } from './comparison-rules.js';

/** The outcome does not show whether an expectation holds. The message is the reason for the skip. */
export class Undecided extends Error {}

export const BEYOND_SIZE = 'the term is beyond the size that the harness compares';

/** Systems count bytes, strings and digits in their own ways, so a term this much smaller than the limit is never cut. */
const SURELY_SENT = LIMITS.termSize / 5;

const sizes = new WeakMap<Compound, number>();

function sizeOf(term: Term): number {
  return term instanceof Var ? 0 : costOf(term);
}

/** Whether `wanted` would have been cut too, in the place of a cut within `sent`. A small number or name never is. */
export function mayBeCut(wanted: Term, sent: Term): boolean {
  if (!(sent instanceof Compound)) return sizeOf(wanted) > SURELY_SENT;
  if (!sizes.has(sent))
    sizes.set(
      sent,
      [...subterms(sent)].reduce<number>((sum, part) => sum + sizeOf(part), 0),
    );
  return sizeOf(wanted) > 0 && sizes.get(sent)! + sizeOf(wanted) > SURELY_SENT;
}

/** An outcome differs from an expectation only where the size limit cut it, so no verdict would be true. */
export function isUndecided(expectation: Expectation, outcome: Finished): boolean {
  const isBall = expectation.kind === 'catch' && outcome.kind === 'threw';
  if (!isBall && (expectation.kind !== 'answers' || outcome.kind !== 'succeeded')) return false;
  const wanted = answersOf(expectation);
  const got = answersOf(outcome);
  const isOpen = 'more' in expectation && expectation.more;
  if (isOpen ? got.length < wanted.length : got.length !== wanted.length || ('more' in outcome && outcome.more))
    return false;
  const pairs = wanted.flatMap((answer, at) =>
    Object.entries(answer).map(([name, term]): Pair => [
      term,
      got[at]![name],
      new Compound('', Object.values(got[at]!)),
    ]),
  );
  return differsOnlyAtCuts(isBall ? [...pairs, [expectation.pattern, outcome.ball, outcome.ball]] : pairs);
}

type Pair = [wanted: Term, got: Term | undefined, sentWith: Term];

function differsOnlyAtCuts(pairs: Pair[]): boolean {
  let metCut = false;
  for (const [wanted, got, sent] of pairs) {
    if (wanted instanceof Var || wanted === got) continue;
    if (got === CUT && mayBeCut(wanted, sent)) metCut = true;
    else if (!(wanted instanceof Compound && got instanceof Compound && haveSameFunctor(wanted, got))) return false;
    else wanted.args.forEach((argument, at) => pairs.push([argument, got.args[at], sent]));
  }
  return metCut;
}
