import { subsumes } from '../../terms/compare.js';
import { classOf, formalOf } from '../../terms/error-term.js';
import { type Term, Var, argumentsOf } from '../../terms/term.js';
import { abridged } from '../input/prose.js';
import { termText } from '../input/term-text.js';
import { type Deviation, difference } from './verdict.js';

/** The classes whose last argument is the culprit. */
const WITH_CULPRIT = [
  'type_error/2',
  'domain_error/2',
  'existence_error/2',
  'permission_error/3',
  'uninstantiation_error/1',
];

export function brief(term: Term): string {
  return abridged(termText(term), 200);
}

/** Why a pattern does not subsume a ball. */
export function ballDeviations(pattern: Term, ball: Term): Deviation[] {
  const [wantedFormal, gotFormal] = [formalOf(pattern), formalOf(ball)];
  const bothErrors = wantedFormal !== undefined && gotFormal !== undefined;
  if (bothErrors && subsumes(wantedFormal, gotFormal)) {
    return [
      {
        ...differs('wrong-argument', 'the context ', argumentsOf(pattern)[1]!, argumentsOf(ball)[1]!),
        place: 'context',
      },
    ];
  }
  const [wanted, got] = bothErrors ? [wantedFormal, gotFormal] : [wantedFormal ?? pattern, gotFormal ?? ball];
  if (got instanceof Var) return [difference('wrong-class', brief(wanted), 'an unbound variable')];
  const indicator = classOf(wanted);
  if (
    indicator === undefined ||
    indicator !== classOf(got) ||
    (wantedFormal === undefined) !== (gotFormal === undefined)
  ) {
    return [bothErrors ? differs('wrong-class', '', wanted, got) : differs('wrong-class', '', pattern, ball)];
  }
  const deviations = argumentsOf(wanted).flatMap((argument, at, all) => {
    const observed = argumentsOf(got)[at]!;
    if (subsumes(argument, observed)) return [];
    const isCulprit = bothErrors && WITH_CULPRIT.includes(indicator) && at === all.length - 1;
    return isCulprit
      ? differs('wrong-culprit', 'the culprit ', argument, observed)
      : differs('wrong-argument', '', argument, observed);
  });
  // Each argument fits alone, so a variable that the pattern repeats is what differs.
  return deviations.length > 0 ? deviations.slice(0, 3) : [differs('wrong-argument', '', wanted, got)];
}

function differs(rule: string, what: string, wanted: Term, got: Term): Deviation {
  return difference(rule, brief(wanted), brief(got), what);
}
