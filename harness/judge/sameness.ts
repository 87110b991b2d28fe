// When two outcomes are the same. The gate, diff, ask, explore and repro all ask here.
import { createHash } from 'node:crypto';
import { CUT, isStandIn, STREAMS, STRING } from '../../adapters/driver/stand-ins.js';
import { isVariant } from '../../terms/compare.js';
import { PATTERN_OPERATORS } from '../../terms/operators.js';
import { Compound, isCompound, type Term, Var } from '../../terms/term.js';
import { subterms } from '../../terms/walk.js';
import { writeTerm } from '../../terms/writer.js';
import { loosen } from '../cases/from-outcome.js';
import { patternOrNothing, termTexts } from '../input/term-text.js';
import type { SavedOutcome } from './saved-outcome.js';

/** What may differ between outcomes that are the same. The names of variables and the numbers of streams always may. */
export interface Tolerances {
  /** The second argument of error/2, which is implementation-defined. */
  contexts: boolean;
}

/** What must stay the same for an outcome to be the same: readable, and free of what changes from run to run. */
export interface Fingerprint {
  outcome: string;
  output?: string;
  /** Of the whole outcome, when those two show only a part. */
  digest?: string;
}

const USUAL: Tolerances = { contexts: true };
const STREAM_IN_TEXT = /(<stream>|\$stream'?)\((?:0x[\da-f]+|\d+)\)/g;
/** That of the right operand of `=`. */
const VALUE_PRIORITY = 699;
/** How many digits of a float systems are known to print, when they do not print all. */
const FLOAT_DIGITS = [10, 15];

function withoutStreamNumbers(text: string): string {
  return text.replace(STREAM_IN_TEXT, '$1(_)');
}

/** Whether output is free of variables, addresses, streams and scratch paths. */
export function isSteadyText(text: string): boolean {
  return !/\b_\w*\d|0x[\da-f]{6}|\$stream|<case>/.test(text);
}

function steady(term: Term, { contexts }: Tolerances): Term {
  const isLoose = (_: Term, parent: Compound, at: number): boolean =>
    STREAMS.includes(parent.name) || (contexts && at === 1 && isCompound(parent, 'error', 2));
  return loosen(term, isLoose);
}

/** The texts are read together, so that a variable that they share stays shared. */
export function steadyTexts(texts: string[], tolerances: Tolerances = USUAL): string[] {
  const variables = new Map<string, Var>();
  const terms = texts.flatMap((text) => patternOrNothing(text, variables) ?? []);
  const written = terms.length < texts.length ? texts : termTexts(terms.map((term) => steady(term, tolerances)));
  return written.map(withoutStreamNumbers);
}

function asOperand(text: string): string {
  const value = patternOrNothing(text);
  const write = (priority?: number): string => writeTerm(value!, { operators: PATTERN_OPERATORS, priority });
  return value === undefined || write(VALUE_PRIORITY) === write() ? text : `(${text})`;
}

/** Such as `X = (a,b), Y = 1`, which reads back as a goal. */
export function bindingsText(answer: Record<string, string>, tolerances?: Tolerances): string {
  const names = Object.keys(answer).sort();
  const texts = names.map((name) => answer[name]!);
  return steadyTexts(texts, tolerances)
    .map((text, at) => `${names[at]} = ${asOperand(text)}`)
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

export function sameFingerprint(a: Fingerprint, b: Fingerprint): boolean {
  // Earlier releases saved no digest.
  const isSameRest = a.digest === b.digest || !a.digest || !b.digest;
  return a.outcome === b.outcome && (a.output ?? '') === (b.output ?? '') && isSameRest;
}

/** Stands for terms and text that are too large to save. Like a fingerprint, it leaves out what may differ. */
export function steadyDigest(lines: readonly Term[][], text: string): string {
  const hash = createHash('sha256').update(withoutStreamNumbers(text));
  for (const terms of lines) {
    const numbers = new Map<Var, number>();
    const word = (part: Term): string => {
      if (part instanceof Var) return `_${numbers.get(part) ?? numbers.set(part, numbers.size).size - 1}`;
      if (part instanceof Compound) return `${JSON.stringify(part.name)}/${part.args.length}`;
      return typeof part === 'string' ? JSON.stringify(withoutStreamNumbers(part)) : writeTerm(part);
    };
    hash.update(`\n${terms.flatMap((term) => [...subterms(steady(term, USUAL))].map(word)).join(' ')}`);
  }
  return hash.digest('hex').slice(0, 16);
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
