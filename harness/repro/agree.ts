import type { Answer, Outcome } from '../../adapters/adapter.js';
import { Compound, type Term } from '../../terms/term.js';
import { mindsContext } from '../cases/case.js';
import { withoutMarks } from '../judge/quad-marks.js';
import { isPrintedAs } from '../judge/sameness.js';
import { restoreOutcome, saveOutput } from '../judge/saved-outcome.js';
import type { CaseRun } from './case-run.js';

/** Whether the bare system did what the driver reported, apart from what names a place or a caller. */
export function agrees({ one, trial, outcome }: CaseRun, bareOutcome: Outcome): boolean {
  const [driven, bare] = [restoreOutcome(outcome), withoutMarks(bareOutcome)];
  if (driven.output !== undefined && driven.output !== saveOutput(bare.output ?? '')) return false;
  const isShortened = outcome.detail !== undefined;
  const tolerances = { contexts: !one.expected.some(mindsContext) };
  const sameAnswer = (seen: Answer, printed: Answer): boolean => {
    const names = Object.keys(seen);
    const values = (answer: Answer): Term =>
      new Compound(
        '',
        names.map((name) => answer[name]!),
      );
    return names.every((name) => name in printed) && isPrintedAs(values(seen), values(printed), tolerances);
  };
  const sameAnswers = (seen: Answer[], printed: Answer[], mayStop: boolean): boolean =>
    (mayStop || seen.length === printed.length) &&
    seen.slice(0, printed.length).every((answer, at) => sameAnswer(answer, printed[at]!));
  if (driven.kind === 'threw' && bare.kind === 'threw') {
    return (
      isPrintedAs(driven.ball, bare.ball, tolerances) &&
      sameAnswers(driven.answers ?? [], bare.answers ?? [], isShortened)
    );
  }
  if (driven.kind === 'succeeded' && bare.kind === 'succeeded') {
    return trial.solutions === 'first' || sameAnswers(driven.answers, bare.answers, isShortened || bare.more === true);
  }
  if (driven.kind === 'halted' && bare.kind === 'halted') return driven.status === bare.status;
  if (driven.kind === 'unreadable' && bare.kind === 'unreadable') return driven.part === bare.part;
  return driven.kind === bare.kind;
}
