import { isLibraryPart, type DraftPart, type Trial } from '../../adapters/adapter.js';
import type { Case, Expectation } from '../cases/case.js';
import { needsOf } from '../cases/uses.js';
import { markedGoal } from '../judge/quad-marks.js';
import { isInPart } from '../standard/parts.js';

export const DEFAULT_TIMEOUT_SECONDS = 10;
/** A goal that may loop is waited for this long, unless its case says otherwise. */
const LOOP_SECONDS = 1;
const OBSERVED_ANSWERS = 5;

/** What an expectation needs of a run. */
interface Need {
  /** How many answers must be seen to know whether it holds. */
  answers: number;
  comparesAnswers: boolean;
  /** The answers may go on without end. */
  open: boolean;
  loops: boolean;
}

function needOf(expectation: Expectation): Need {
  if (expectation.kind === 'quad') {
    const { steps, unjudged } = expectation;
    const open = Boolean(expectation.open || unjudged);
    const comparesAnswers = steps[0]?.kind === 'answer' || steps[0]?.kind === 'waits';
    return {
      answers: Math.max(1, steps.length + Number(!open)),
      comparesAnswers,
      open,
      loops: steps.at(-1)?.kind === 'loops',
    };
  }
  if (expectation.kind === 'observe')
    return { answers: OBSERVED_ANSWERS, comparesAnswers: true, open: true, loops: false };
  const answers = 'answers' in expectation ? expectation.answers : undefined;
  const open = expectation.kind === 'answers' && expectation.more === true;
  return {
    answers: (answers?.length ?? 0) + Number(!open),
    comparesAnswers: answers !== undefined,
    open,
    loops: expectation.kind === 'loops',
  };
}

/** What an implementation must do for a case to be judged. */
export function trialOf(one: Case, timeout: number = DEFAULT_TIMEOUT_SECONDS): Trial {
  const { program, input, files, load, part, expected } = one;
  const needs = expected.map(needOf);
  const isMalformed = expected.some((expectation) => expectation.kind === 'quad' && expectation.malformed);
  const marked = markedGoal(one.goal, expected);
  const trial: Trial = {
    goal: isMalformed ? 'true' : (marked ?? one.goal),
    solutions: needs.some(({ comparesAnswers }) => comparesAnswers) ? 'all' : 'first',
    captureOutput:
      marked !== undefined || expected.some(({ kind, output }) => kind === 'observe' || output !== undefined),
    timeoutMs: (one.timeout ?? (needs.some(({ loops }) => loops) ? Math.min(LOOP_SECONDS, timeout) : timeout)) * 1000,
    program,
    input,
    files,
  };
  if (needs.some(({ open }) => open)) trial.answerLimit = Math.max(...needs.map(({ answers }) => answers));
  if (load) trial.load = load;
  if (one.libraryFolders) trial.libraryFolders = one.libraryFolders;
  if (load || one.strictLoad || expected.some(({ kind }) => kind === 'load_error')) trial.strictLoad = true;
  const parts = [...new Set([...(part ? [part] : []), ...(one.with ?? [])])];
  const drafts = parts.filter((each): each is DraftPart => !isLibraryPart(each));
  if (drafts.length > 0) trial.parts = drafts;
  if (drafts.length < parts.length) {
    const isWanted = (indicator: string): boolean =>
      isLibraryPart(part) || parts.includes('common') || isInPart(indicator, 'format');
    trial.needs = needsOf(one).filter(isWanted);
  }
  return trial;
}
