// When two outcomes are the same. The gate, diff, ask, explore and repro all ask here.
import { CUT, isStandIn, STRING } from '../../adapters/driver/stand-ins.js';
import { isVariant } from '../../terms/compare.js';
import { PATTERN_OPERATORS } from '../../terms/operators.js';
import { isCompound, type Term, Var } from '../../terms/term.js';
import { writeTerm } from '../../terms/writer.js';
import { patternOrNothing, termTexts } from '../input/term-text.js';
import type { SavedOutcome } from './saved-outcome.js';
import { steady, type Tolerances, USUAL, withoutStreamNumbers } from './tolerances.js';

/** What must stay the same for an outcome to be the same: readable, and free of what changes from run to run. */
export interface Fingerprint {
  outcome: string;
  output?: string;
  /** Of the whole outcome, when those two show only a part. */
  digest?: string;
}

/** That of the right operand of `=`. */
const VALUE_PRIORITY = 699;
/** How many digits of a float systems are known to print, when they do not print all. */
const FLOAT_DIGITS = [10, 15];

/** Whether output is free of variables, addresses, streams and scratch paths. */
export function isSteadyText(text: string): boolean {
  return !/\b_\w*\d|0x[\da-f]{6}|\$stream|<case>/.test(text);
}

/** The texts are read together, so that a variable that they share stays shared. */
export function steadyTexts(texts: string[], tolerances: Tolerances = USUAL): string[] {
  const variables = new Map<string, Var>();
  const terms = texts.flatMap((text) => patternOrNothing(text, variables) ?? []);
  const written = terms.length < texts.length ? texts : termTexts(terms.map((term) => steady(term, tolerances)));
  return written.map(withoutStreamNumbers);
}

/** Each name with its steady value. Variables are named in the order of `names`. */
export function steadyBindings(
  answer: Record<string, string>,
  names: string[],
  tolerances?: Tolerances,
): [name: string, value: string][] {
  const texts = names.map((name) => answer[name]!);
  return steadyTexts(texts, tolerances).map((value, at) => [names[at]!, value]);
}

/** A value as it must stand after `=` to read back, such as `(a,b)`. */
export function asOperand(text: string): string {
  const isPlain = /^(\d|\[|_|\w+\()[\w.,]*[\])]?$/.test(text) && !/^[\d_].*,/.test(text);
  const value = isPlain ? undefined : patternOrNothing(text);
  const write = (priority?: number): string => writeTerm(value!, { operators: PATTERN_OPERATORS, priority });
  return value === undefined || write(VALUE_PRIORITY) === write() ? text : `(${text})`;
}

/** Such as `X = (a,b), Y = 1`, which reads back as a goal. */
export function bindingsText(answer: Record<string, string>, tolerances?: Tolerances): string {
  return steadyBindings(answer, Object.keys(answer).sort(), tolerances)
    .map(([name, value]) => `${name} = ${asOperand(value)}`)
    .join(', ');
}

/** What came after the answers, if there were any. */
export function endingOf({ kind, ball, status, detail }: SavedOutcome, tolerances?: Tolerances): string {
  if (kind === 'threw' && ball !== undefined) return `threw ${steadyTexts([ball], tolerances)[0]}`;
  if (kind === 'halted' && status !== undefined) return `halted ${status}`;
  return kind === 'unreadable' ? `unreadable ${detail === 'program' ? detail : 'goal'}` : kind;
}

export function fingerprintOf(saved: SavedOutcome, tolerances?: Tolerances): Fingerprint {
  const { kind, output, detail, digest } = saved;
  const answers = (saved.answers ?? []).map((answer) => `{${bindingsText(answer, tolerances)}}`);
  const listed = [...answers, ...(answers.length > 0 && detail ? ['...'] : [])].join(' ; ');
  const succeeded = listed === '{}' ? 'succeeded' : `succeeded ${listed}`;
  const ending = endingOf(saved, tolerances);
  const outcome = listed === '' ? ending : kind === 'threw' ? `${succeeded}, then ${ending}` : succeeded;
  // How much was written before a crash or the time limit is chance.
  if (kind === 'crashed' || kind === 'timed-out') return { outcome };
  return { outcome, ...(output && { output: withoutStreamNumbers(output) }), ...(digest && { digest }) };
}

export function fingerprintInWords({ outcome, output }: Fingerprint): string {
  return output ? `${outcome} and wrote ${JSON.stringify(output)}` : outcome;
}

export function sameFingerprint(a: Fingerprint, b: Fingerprint): boolean {
  // Earlier releases saved no digest.
  const isSameRest = a.digest === b.digest || !a.digest || !b.digest;
  return a.outcome === b.outcome && (a.output ?? '') === (b.output ?? '') && isSameRest;
}

export function sameOutcome(a: SavedOutcome, b: SavedOutcome, tolerances?: Tolerances): boolean {
  return sameFingerprint(fingerprintOf(a, tolerances), fingerprintOf(b, tolerances));
}

/**
 * Whether a system with no driver printed the term that the driver sent. It prints in its own way what the driver
 * sends as a stand-in, it may round a float, and what it printed may have been cut.
 */
export function isPrintedAs(sent: Term, printed: Term, tolerances: Tolerances): boolean {
  const isExcused = (a: Term, b: Term): boolean =>
    b === CUT ||
    (isStandIn(a) && !isCompound(a, STRING, 1)) ||
    (typeof a === 'number' && FLOAT_DIGITS.some((digits) => Number(a.toPrecision(digits)) === b));
  return isVariant(steady(sent, tolerances), steady(printed, tolerances), isExcused);
}
