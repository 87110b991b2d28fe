import { PATTERN_OPERATORS } from '../../terms/operators.js';
import { Compound, isCompound, Var } from '../../terms/term.js';
import { subterms } from '../../terms/walk.js';
import { writeTerm } from '../../terms/writer.js';
import { loosen } from '../cases/from-outcome.js';
import { termTexts, patternOrNothing } from '../input/term-text.js';
import type { SavedOutcome } from './saved-outcome.js';

/** What must stay the same for an outcome to be the same: readable, and free of what changes from run to run. */
export interface Fingerprint {
  outcome: string;
  output?: string;
}

type Contexts = 'kept' | 'dropped';

const STREAM_NAMES = new Set(['$stream', 'stream_descriptor']);
const STREAM_IN_TEXT = /(<stream>|\$stream'?)\((?:0x[\da-f]+|\d+)\)/g;

function withoutStreamNumbers(text: string): string {
  return text.replace(STREAM_IN_TEXT, '$1(_)');
}

/** The texts are read together, so that a variable that they share stays shared. */
function steadyTexts(texts: string[], contexts: Contexts): string[] {
  const variables = new Map<string, Var>();
  const terms = texts.flatMap((text) => patternOrNothing(text, variables) ?? []);
  if (terms.length < texts.length) return texts.map(withoutStreamNumbers);
  for (const part of terms.flatMap((term) => [...subterms(term)])) {
    if (!(part instanceof Compound)) continue;
    if (STREAM_NAMES.has(part.name)) part.args.splice(0, Infinity, new Var());
    else if (contexts === 'dropped' && isCompound(part, 'error', 2)) part.args[1] = new Var();
  }
  return termTexts(terms).map(withoutStreamNumbers);
}

function answerText(answer: Record<string, string>, contexts: Contexts): string {
  const names = Object.keys(answer).sort();
  const values = steadyTexts(
    names.map((name) => answer[name]!),
    contexts,
  );
  return `{${names.map((name, at) => `${name} = ${values[at]}`).join(', ')}}`;
}

function particulars({ kind, ball, answers = [], status, detail }: SavedOutcome, contexts: Contexts): string {
  switch (kind) {
    case 'threw':
      return ball === undefined ? '' : steadyTexts([ball], contexts)[0]!;
    case 'succeeded': {
      const text = [...answers.map((answer) => answerText(answer, contexts)), ...(detail ? ['...'] : [])].join(' ; ');
      return text === '{}' ? '' : text;
    }
    case 'halted':
      return status?.toString() ?? '';
    case 'unreadable':
      return detail === 'program' ? detail : 'goal';
    default:
      return '';
  }
}

/** The second argument of error/2 is implementation-defined, so by default it is no part of a fingerprint. */
export function fingerprintOf(saved: SavedOutcome, contexts: Contexts = 'dropped'): Fingerprint {
  const { kind, output } = saved;
  const outcome = `${kind} ${particulars(saved, contexts)}`.trimEnd();
  // How much was written before a crash or the time limit is chance.
  const steadyOutput = output && kind !== 'crashed' && kind !== 'timed-out';
  return steadyOutput ? { outcome, output: withoutStreamNumbers(output) } : { outcome };
}

export function sameFingerprint(a: Fingerprint, b: Fingerprint): boolean {
  return a.outcome === b.outcome && (a.output ?? '') === (b.output ?? '');
}

/** That of the right operand of `=`. */
const VALUE_PRIORITY = 699;

const STREAMS = ['$stream', 'stream_descriptor'];

/** Such as `X = (a,b), Y = 1`, which reads back as a goal. Contexts and the numbers of streams are left out. */
export function bindingsText(answer: Record<string, string>): string {
  const names = Object.keys(answer).sort();
  const variables = new Map<string, Var>();
  const values = names.map((name) =>
    loosen(
      patternOrNothing(answer[name]!, variables) ?? answer[name]!,
      (_, parent, at) => STREAMS.includes(parent.name) || (isCompound(parent, 'error', 2) && at === 1),
    ),
  );
  const texts = termTexts(values).map((text, at) => {
    const write = (priority?: number): string => writeTerm(values[at]!, { operators: PATTERN_OPERATORS, priority });
    return write(VALUE_PRIORITY) === write() ? text : `(${text})`;
  });
  return names.map((name, at) => `${name} = ${texts[at]}`).join(', ');
}

/** What came after the answers, if there were any. */
export function endingOf(saved: SavedOutcome): string {
  return fingerprintOf({ ...saved, answers: undefined }).outcome;
}

export function describeOutcome(saved: SavedOutcome): Fingerprint {
  const fingerprint = fingerprintOf(saved);
  const answers = (saved.answers ?? []).map((answer) => `{${bindingsText(answer)}}`);
  if (answers.length === 0) return fingerprint;
  const listed = [...answers, ...(saved.kind === 'succeeded' && saved.detail ? ['...'] : [])].join(' ; ');
  const succeeded = listed === '{}' ? 'succeeded' : `succeeded ${listed}`;
  return { ...fingerprint, outcome: saved.kind === 'threw' ? `${succeeded}, then ${endingOf(saved)}` : succeeded };
}
