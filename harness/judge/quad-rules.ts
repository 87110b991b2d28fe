import type { Answer, Outcome } from '../../adapters/adapter.js';
import { CUT } from '../../adapters/driver/stand-ins.js';
import { Compound, type Term, Var, compound } from '../../terms/term.js';
import { haveSameFunctor, subterms } from '../../terms/walk.js';
import { answersOf } from '../cases/from-outcome.js';
import { ELLIPSIS, type QuadExpectation, type Step } from '../cases/quad.js';
import { brief } from './ball-rules.js';
import { type Marked, readMarks } from './quad-marks.js';
import { saveOutput } from './saved-outcome.js';
import { BEYOND_SIZE, Undecided, mayBeCut } from './undecided.js';
import { type Deviation, otherEvent } from './verdict.js';

interface Observed extends Marked {
  outcome: Outcome;
  answers: Answer[];
}

/** A variant, but that `...` stands for anything. */
function describesTerm(description: Term, term: Term, sentWith: Term = term): boolean {
  const [forward, backward] = [new Map<Term, Term>(), new Map<Term, Term>()];
  const pairs: [Term, Term][] = [[description, term]];
  let metCut = false;
  for (const [wanted, got] of pairs) {
    if (wanted === ELLIPSIS) continue;
    if (got === CUT && mayBeCut(wanted, sentWith)) metCut = true;
    else if (wanted instanceof Var) {
      if (!(got instanceof Var) || (forward.get(wanted) ?? got) !== got || (backward.get(got) ?? wanted) !== wanted)
        return false;
      forward.set(wanted, got);
      backward.set(got, wanted);
    } else if (wanted instanceof Compound) {
      if (!(got instanceof Compound) || !haveSameFunctor(got, wanted)) return false;
      wanted.args.forEach((argument, at) => pairs.push([argument, got.args[at]!]));
    } else if (wanted !== got) return false;
  }
  if (metCut) throw new Undecided(BEYOND_SIZE);
  return true;
}

function describesAnswer(description: Answer, answer: Answer): boolean {
  const names = Object.keys(description);
  const whole = (bindings: Answer): Term =>
    new Compound(
      '',
      names.map((name) => bindings[name]!),
    );
  return (
    names.every((name) => Object.hasOwn(answer, name)) &&
    describesTerm(whole(description), whole(answer), new Compound('', Object.values(answer)))
  );
}

function hasWaited({ reads }: Step, { input = '', mayPeek }: QuadExpectation, { unread, answers }: Observed): boolean {
  const rest = input.slice(reads!.consumed.length);
  if (unread !== rest) return unread !== undefined && unread.length < rest.length;
  const next: Term[] = [[...rest][0]!, BigInt(rest.codePointAt(0)!)];
  if (!mayPeek) return false;
  if (Object.values(answers[0] ?? {}).some((value) => [...subterms(value)].some((part) => next.includes(part))))
    return true;
  throw new Undecided('waits: a query that only peeks leaves no trace');
}

function happened(step: Step, at: number, quad: QuadExpectation, observed: Observed): boolean {
  const { outcome, answers } = observed;
  const isOver = at >= answers.length;
  switch (step.kind) {
    case 'answer':
      return !isOver && describesAnswer(step.answer, answers[at]!);
    case 'false':
      return isOver && (outcome.kind === 'failed' || (outcome.kind === 'succeeded' && !outcome.more));
    case 'loops':
      return outcome.kind === 'timed-out';
    case 'waits':
      return hasWaited(step, quad, observed);
    case 'ball': {
      // A top level answers a query that it cannot read with the syntax error.
      const unread =
        outcome.kind === 'unreadable'
          ? (outcome.ball ?? compound('error', compound('syntax_error', 'unknown'), new Var()))
          : undefined;
      const ball = outcome.kind === 'threw' ? outcome.ball : unread;
      return isOver && ball !== undefined && !step.impossible && describesTerm(step.ball, ball);
    }
  }
}

function eventInWords(at: number, { outcome, answers }: Observed): Deviation {
  if (at < answers.length) return { rule: 'wrong-answer', message: `answer ${at + 1} is not as described` };
  if (outcome.kind === 'unreadable')
    return { rule: 'unreadable-goal', message: 'the implementation could not read the goal' };
  if (outcome.kind === 'threw')
    return { rule: 'unexpected-error', message: `the ball ${brief(outcome.ball)} is not as described` };
  return { rule: 'wrong-answer', message: outcome.kind === 'halted' ? 'it halted' : `there is no answer ${at + 1}` };
}

/** Why a step does not describe what came in this place. */
function faultOf(step: Step, at: number, quad: QuadExpectation, observed: Observed): Deviation | undefined {
  const { pieces, unread = '', answers, outcome } = observed;
  if (!happened(step, at, quad, observed)) {
    const event = eventInWords(at, observed);
    if (step.kind === 'waits') return { rule: 'wrong-answer', message: 'it did not wait for input' };
    if (step.kind !== 'ball' || outcome.kind === 'unreadable') return event;
    if (outcome.kind === 'threw' && at >= answers.length) return { ...event, rule: 'wrong-class' };
    return otherEvent('missing-error', brief(step.ball), at < answers.length ? 'an answer came' : 'nothing was thrown');
  }
  const written = pieces[Math.min(at, answers.length)] ?? '';
  if (step.writes !== undefined && step.kind !== 'loops' && !new RegExp(`^${step.writes}$`, 'u').test(written)) {
    return {
      rule: 'wrong-output',
      message: `on the way to answer ${at + 1} it wrote ${JSON.stringify(saveOutput(written).slice(0, 200))}`,
    };
  }
  const consumed = quad.input?.slice(0, quad.input.length - unread.length);
  if (step.reads === undefined || step.kind === 'waits' || step.kind === 'loops' || consumed === step.reads.consumed)
    return undefined;
  return {
    rule: 'wrong-answer',
    message: unread === '' ? 'it read beyond the input' : `it consumed ${JSON.stringify(consumed)}`,
  };
}

function deviationOf(step: Step, at: number, quad: QuadExpectation, observed: Observed): Deviation | undefined {
  const fault = faultOf(step, at, quad, observed);
  if (!step.unexpected) return fault;
  return fault ? undefined : { rule: 'wrong-answer', message: 'it did what is marked as unexpected' };
}

/** Puts each described answer in the place of an observed one that it fits, if that can be done for all. */
function reordered(steps: Step[], fits: (step: Step, at: number) => boolean): Step[] {
  const answers = steps.filter(({ kind }) => kind === 'answer');
  const placed: Step[] = [];
  const place = (step: Step, tried: Set<number>): boolean =>
    answers.some((_, at) => {
      if (tried.has(at) || !fits(step, at)) return false;
      tried.add(at);
      if (placed[at] !== undefined && !place(placed[at], tried)) return false;
      placed[at] = step;
      return true;
    });
  return answers.every((step) => place(step, new Set())) ? [...placed, ...steps.slice(answers.length)] : steps;
}

/** Why an outcome does not meet an alternative of a quad; empty when it does. Throws `Undecided`. */
export function compareQuad(quad: QuadExpectation, outcome: Outcome): Deviation[] {
  if (quad.malformed) return [{ rule: 'malformed-quad', message: `a mistake in the file: ${quad.malformed}` }];
  const observed = { outcome, answers: answersOf(outcome), ...readMarks(outcome.output) };
  const deviation = (step: Step, at: number): Deviation | undefined => deviationOf(step, at, quad, observed);
  const last = quad.steps.at(-1);
  if (outcome.kind === 'timed-out' && !(quad.unjudged && last === undefined)) {
    if (last?.kind !== 'loops' || last.unexpected) return [{ rule: 'wrong-answer', message: 'it did not end' }];
    if (quad.steps.every((step) => step.kind !== 'answer' || Object.keys(step.answer).length === 0)) return [];
    throw new Undecided('the answers before a loop are not kept');
  }
  const steps = quad.anyOrder ? reordered(quad.steps, (step, at) => !deviation(step, at)) : quad.steps;
  for (const [at, step] of steps.entries()) {
    const found = deviation(step, at);
    if (found) return [found];
  }
  if (quad.unjudged) throw new Undecided(quad.unjudged);
  if (quad.open || last?.kind !== 'answer' || happened({ kind: 'false' }, steps.length, quad, observed)) return [];
  const isExtra = steps.length < observed.answers.length || outcome.kind === 'succeeded';
  return [
    isExtra
      ? { rule: 'wrong-answer', message: 'there are more answers than described' }
      : eventInWords(steps.length, observed),
  ];
}
