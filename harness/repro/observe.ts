import type { Answer, Outcome } from '../../adapters/adapter.js';
import { STRING } from '../../adapters/driver/stand-ins.js';
import type { System } from '../../adapters/systems/system.js';
import { outcomeOfExit } from '../../adapters/transports/process/exit.js';
import { printedLoadError } from '../../adapters/transports/process/printed.js';
import { subsumes } from '../../terms/compare.js';
import { Compound, LIST_CELL, type Term, isCompound } from '../../terms/term.js';
import { mindsContext } from '../cases/case.js';
import { readPattern } from '../input/term-text.js';
import type { CaseRun } from './case-run.js';
import { type Reading, readPrinted } from './printed-terms.js';
import type { Transcript } from './run-bare.js';
import { CALLING, EXPECTED, OBSERVED, type StandAlone } from './stand-alone.js';

/** For a system whose shim sees load errors as terms, and so has no patterns for them. */
const LOAD_ERRORS = { syntax: /.*syntax error.*/i, other: /.*(?<![\w-])(?:error|exception)(?![\w-]).*/i };

/** What a stand-alone file's run says happened or, as text, why that cannot be told. */
export function observe(transcript: Transcript, file: StandAlone, caseRun: CaseRun, system: System): Outcome | string {
  const { trial } = caseRun;
  const first = new RegExp(`${EXPECTED}.*\\n`).exec(transcript.output);
  if (first === null) return `the file did not start: ${firstComplaint(transcript)}`;
  let printed = transcript.output.slice(first.index + first[0].length);
  const setUpEnd = printed.indexOf(`\n${CALLING}\n`);
  if (setUpEnd >= 0) {
    const complaint = loadComplaint(`${printed.slice(0, setUpEnd)}\n${transcript.errors}`, caseRun, system);
    if (complaint) return complaint;
    printed = printed.slice(setUpEnd + CALLING.length + 2);
  }
  const [before = '', ...events] = printed.split(file.breaksLine ? `\n${OBSERVED}` : OBSERVED);
  let written = before;
  const answers: Answer[] = [];
  const ended = (outcome: Outcome): Outcome => (trial.captureOutput ? { ...outcome, output: written } : outcome);
  for (const event of events) {
    // These terms are only shown, so it does not matter whether they can be read back.
    if (/^'?succeeds\b/.test(event)) return ended({ kind: 'succeeded', answers: [{}] });
    if (/^'?cannot_read\b/.test(event)) return { kind: 'unreadable', part: 'goal' };
    const { term, rest } = readPrinted(event, readingFor(caseRun)) ?? {};
    const [name, argument] = term instanceof Compound ? [term.name, term.args[0]] : [term];
    if (/^'?cannot_load\b/.test(event)) return { kind: 'unreadable', part: 'program', ball: argument };
    // Such a ball is shown to catch/3 on its way out.
    if (name === 'throws' && system.endingBalls?.some((text) => subsumes(readPattern(text).term, argument!))) {
      written += rest;
      continue;
    }
    if (name === 'throws') return ended({ kind: 'threw', ball: argument!, answers });
    if (name === 'stopped_here') return ended({ kind: 'succeeded', answers, more: true });
    if (name === 'fails' || name === 'no_more_answers') {
      return ended(answers.length > 0 ? { kind: 'succeeded', answers } : { kind: 'failed' });
    }
    if (name !== 'answer') return `what it printed cannot be read: ${event.trim().slice(0, 200)}`;
    answers.push(answerOf(argument!, trial.goal));
    written += rest;
  }
  if (transcript.exit === undefined) return { kind: 'timed-out' };
  const outcome = outcomeOfExit({ ...transcript.exit, errors: transcript.errors }, system, trial);
  if (outcome.kind === 'unsupported') return outcome.reason;
  if (outcome.kind === 'crashed' && transcript.exit.status === 0 && caseRun.outcome.kind !== 'crashed') {
    return 'it ended well but printed no result, as when the goal leaves standard output closed';
  }
  return outcome.kind === 'halted' ? ended(outcome) : outcome;
}

function firstComplaint({ output, errors }: Transcript): string {
  const printed = `${errors}\n${output}`.trim();
  return (LOAD_ERRORS.other.exec(printed)?.[0] ?? printed).replace(/\s+/g, ' ').slice(0, 200) || 'it printed nothing';
}

/** Standard error has no mark between loading and the goal, so it is searched only where a load error is in question. */
function loadComplaint(printed: string, { one, trial, outcome }: CaseRun, system: System): Outcome | undefined {
  const isInQuestion = outcome.detail === 'program' || one.expected.some(({ kind }) => kind === 'load_error');
  return isInQuestion
    ? printedLoadError(printed, { ...system, loadErrors: system.loadErrors ?? LOAD_ERRORS }, trial)
    : undefined;
}

function readingFor({ one, outcome }: CaseRun): Reading {
  const holds = (standIn: string): boolean => JSON.stringify(outcome).includes(`'${standIn}'(`);
  return { strings: holds(STRING), dots: holds('$dot'), context: one.expected.some(mindsContext) };
}

function answerOf(pairs: Term, goal: string): Answer {
  const entries: [string, Term][] = [];
  const isName = (term: Term): term is string =>
    typeof term === 'string' && /^[\p{Lu}_]/u.test(term) && goal.includes(term);
  for (let cell = pairs; isCompound(cell, LIST_CELL, 2); cell = cell.args[1]) {
    const pair = cell.args[0];
    if (!isCompound(pair, '=', 2)) continue;
    const [left, right] = pair.args;
    // The variable_names option of ALS Prolog gives Variable = Name.
    if (isName(left)) entries.push([left, right]);
    else if (isName(right)) entries.push([right, left]);
  }
  return Object.fromEntries(entries);
}
