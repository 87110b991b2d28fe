import type { Answer, Outcome } from '../../adapters/adapter.js';
import { CUT } from '../../adapters/driver/stand-ins.js';
import { Compound, type Term, Var } from '../../terms/term.js';
import { withoutMarks } from '../judge/quad-marks.js';
import { saveOutput, restoreOutcome } from '../judge/saved-outcome.js';
import type { CaseRun } from './case-run.js';
import { mindsContext } from './observe.js';
/** The driver's stand-ins for what has no ISO syntax. A system prints such a term in its own way. */
const STAND_IN = /^\$(?:blob|stream|rational|dict|no_arguments|dot|frame|fd_variable|cut|float|catchball)$/;
/** How many digits of a float systems are known to print, when they do not print all. */
const FLOAT_DIGITS = [10, 15];

/** Whether the bare system did what the driver reported, apart from what names a place or a caller. */
export function agrees({ one, trial, outcome }: CaseRun, bareOutcome: Outcome): boolean {
  const [driven, bare] = [restoreOutcome(outcome), withoutMarks(bareOutcome)];
  if (driven.output !== undefined && driven.output !== saveOutput(bare.output ?? '')) return false;
  const isShortened = outcome.detail !== undefined;
  const withContexts = mindsContext(one);
  const sameAnswers = (seen: Answer[], printed: Answer[], mayStop: boolean): boolean =>
    (mayStop || seen.length === printed.length) &&
    seen.slice(0, printed.length).every((answer, at) =>
      alike(
        Object.entries(answer).map(([name, term]) => [term, printed[at]![name]]),
        withContexts,
      ),
    );
  if (driven.kind === 'threw' && bare.kind === 'threw') {
    return (
      alike([[driven.ball, bare.ball]], withContexts) &&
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

function alike(pairs: [seen: Term, printed: Term | undefined][], withContexts: boolean): boolean {
  const partners = new Map<Var, Var>();
  for (const [seen, printed] of pairs) {
    if (printed === undefined) return false;
    if (seen === printed || printed === CUT || isStandIn(seen)) continue;
    if (seen instanceof Var && printed instanceof Var) {
      if ((partners.get(seen) ?? printed) !== printed || (partners.get(printed) ?? seen) !== seen) return false;
      partners.set(seen, printed).set(printed, seen);
    } else if (seen instanceof Compound && printed instanceof Compound) {
      if (seen.name !== printed.name || seen.args.length !== printed.args.length) return false;
      const compared = !withContexts && seen.name === 'error' ? seen.args.slice(0, 1) : seen.args;
      compared.forEach((argument, at) => pairs.push([argument, printed.args[at]]));
    } else if (
      typeof seen !== 'number' ||
      !FLOAT_DIGITS.some((digits) => Number(seen.toPrecision(digits)) === printed)
    ) {
      return false;
    }
  }
  return true;
}

function isStandIn(term: Term): boolean {
  if (typeof term === 'string') return STAND_IN.test(term) || term.includes('<case>');
  return term instanceof Compound && STAND_IN.test(term.name);
}
