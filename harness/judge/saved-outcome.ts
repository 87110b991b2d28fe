import type { LoadMessage, Outcome } from '../../adapters/adapter.js';
import { CUT } from '../../adapters/driver/stand-ins.js';
import { PrologSyntaxError, orSyntaxError } from '../../terms/reader.js';
import type { Term, Var } from '../../terms/term.js';
import { answersOf } from '../cases/from-outcome.js';
import { InputError } from '../input/input-error.js';
import { readPattern, saveAnswer, termText } from '../input/term-text.js';
import { steadyDigest } from './tolerances.js';

/** An outcome as it is saved. Terms are quoted Prolog text that `readPattern` reads back. */
export interface SavedOutcome {
  kind: 'threw' | 'succeeded' | 'failed' | 'halted' | 'unreadable' | 'crashed' | 'timed-out';
  ball?: string;
  answers?: Record<string, string>[];
  status?: number;
  output?: string;
  /** Why it crashed, or which part was unreadable. */
  detail?: string;
  /** The system's own words on what it could not read or load. */
  message?: string;
  /** What it said while it loaded a user's files. */
  loading?: LoadMessage[];
  /** Of the whole outcome, when some of it was too large to save. */
  digest?: string;
}

const SAVED_ANSWERS = 100;

const SAVED_CHARACTERS = 16_384;

export function saveOutcome(outcome: Outcome): SavedOutcome {
  const saved: SavedOutcome = { kind: outcome.kind };
  if ('ball' in outcome && outcome.ball !== undefined) saved.ball = termText(outcome.ball);
  if (outcome.kind === 'halted') saved.status = outcome.status;
  if (outcome.kind === 'crashed') saved.detail = outcome.detail;
  if (outcome.kind === 'unreadable') saved.detail = outcome.part;
  if (outcome.kind === 'unreadable' && outcome.message) saved.message = outcome.message.slice(0, SAVED_CHARACTERS);
  if (outcome.kind === 'succeeded' || (outcome.kind === 'threw' && outcome.answers?.length)) {
    const answers = outcome.answers!;
    saved.answers = [];
    let room = SAVED_CHARACTERS;
    for (const answer of answers.slice(0, SAVED_ANSWERS)) {
      if (room <= 0) break;
      saved.answers.push(saveAnswer(answer));
      room -= JSON.stringify(saved.answers.at(-1)).length;
    }
    if ((outcome.kind === 'succeeded' && outcome.more) || saved.answers.length < answers.length)
      saved.detail = 'more answers follow';
  }
  if (outcome.loading) saved.loading = outcome.loading;
  if (outcome.output !== undefined) saved.output = saveOutput(outcome.output);
  const answers = answersOf(outcome);
  const isAbridged =
    answers.length > (saved.answers?.length ?? 0) ||
    (outcome.output?.length ?? 0) > SAVED_CHARACTERS ||
    [saved.ball ?? '', ...(saved.answers ?? []).flatMap(Object.values<string>)].some((text) => text.includes(CUT));
  if (isAbridged) {
    const lines = answers.map((answer) =>
      Object.keys(answer)
        .sort()
        .map((name) => answer[name]!),
    );
    if (outcome.kind === 'threw') lines.push([outcome.ball]);
    saved.digest = steadyDigest(lines, withSteadyVariables(outcome.output ?? ''));
  }
  return saved;
}

export function saveOutput(output: string): string {
  return withSteadyVariables(output.length > SAVED_CHARACTERS ? `${output.slice(0, SAVED_CHARACTERS)}…` : output);
}

/** A written variable such as `_G123` shows a heap address, which differs from run to run. */
function withSteadyVariables(output: string): string {
  const numbers = new Map<string, number>();
  return output.replace(/\b(_[GL]?)\d+\b/g, (name, prefix: string) => {
    if (!numbers.has(name)) numbers.set(name, numbers.size + 1);
    return `${prefix}${numbers.get(name)}`;
  });
}

/** A saved outcome with its terms read back. */
export function restoreOutcome({ kind, ball, answers, status = 0, output, detail, message }: SavedOutcome): Outcome {
  switch (kind) {
    case 'threw':
      return { kind, ball: read(ball ?? ''), answers: answers?.map(readAnswer), output };
    case 'succeeded':
      return { kind, answers: (answers ?? [{}]).map(readAnswer), more: detail !== undefined, output };
    case 'halted':
      return { kind, status, output };
    case 'unreadable':
      return {
        kind,
        part: detail === 'program' ? 'program' : 'goal',
        ball: ball === undefined ? undefined : read(ball),
        message,
      };
    case 'crashed':
      return { kind, detail: detail ?? '' };
    default:
      return { kind, output };
  }
}

function readAnswer(answer: Record<string, string>): Record<string, Term> {
  const variables = new Map<string, Var>();
  return Object.fromEntries(Object.entries(answer).map(([name, text]) => [name, read(text, variables)]));
}

function read(text: string, variables?: Map<string, Var>): Term {
  const parsed = orSyntaxError(() => readPattern(text, variables));
  if (parsed instanceof PrologSyntaxError) throw new InputError(`"${text}" is not a Prolog term (${parsed.reason})`);
  return parsed.term;
}
