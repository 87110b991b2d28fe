// `strings: text`: a string in an expectation stands for its text in whichever form the system gave it.
import type { Answer, Outcome } from '../../adapters/adapter.js';
import { STRING } from '../../adapters/driver/stand-ins.js';
import { isVariant } from '../../terms/compare.js';
import { Compound, isCompound, list, type Term } from '../../terms/term.js';
import { haveSameFunctor } from '../../terms/walk.js';
import type { Expectation } from '../cases/case.js';
import { answersOf } from '../cases/from-outcome.js';

function fitted(wanted: Term, given: Term | undefined): Term {
  if (given === undefined || !(wanted instanceof Compound)) return wanted;
  if (isCompound(wanted, STRING, 1) && typeof wanted.args[0] === 'string') {
    const chars = [...wanted.args[0]];
    const codes = [chars.map((char) => char.codePointAt(0)!), [...Buffer.from(wanted.args[0])]].map((each) =>
      each.map(BigInt),
    );
    return [chars, ...codes].map((each) => list(each)).find((form) => isVariant(form, given)) ?? wanted;
  }
  if (!(given instanceof Compound) || !haveSameFunctor(wanted, given)) return wanted;
  return new Compound(
    wanted.name,
    wanted.args.map((part, at) => fitted(part, given.args[at])),
  );
}

export function withTextsOf(outcome: Outcome, expectation: Expectation): Expectation {
  const given = answersOf(outcome);
  const fit = (answer: Answer, at: number): Answer =>
    Object.fromEntries(Object.entries(answer).map(([name, value]) => [name, fitted(value, given[at]?.[name])]));
  return {
    ...expectation,
    ...('answers' in expectation && expectation.answers && { answers: expectation.answers.map(fit) }),
    ...('pattern' in expectation &&
      expectation.pattern && { pattern: fitted(expectation.pattern, 'ball' in outcome ? outcome.ball : undefined) }),
  };
}
