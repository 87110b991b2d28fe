import type { DraftPart } from '../adapters/adapter.js';
import type { Agreement, Poll, Reply } from '../harness/ask/poll.js';
import { readPattern } from '../harness/input/term-text.js';
import { bindingsText, endingOf, fingerprintOf } from '../harness/judge/sameness.js';
import type { SavedOutcome } from '../harness/judge/saved-outcome.js';
import { REFERENCE } from '../harness/run/bare-trials.js';
import { PrologSyntaxError, orSyntaxError } from '../terms/reader.js';
import { goalToPaste } from '../terms/text/scan.js';
import { counted } from './shared/counts.js';
import { json, logText, plain, plainBlock } from './shared/escape.js';
import { MODEL_REMARK, labelOf } from './shared/run-words.js';
import { type TerminalStyle, clip, coloursFor, wrap } from './shared/terminal.js';

const SHOWN_CHARACTERS = 1000;
/** Of a line with a syntax error, on either side of the place. */
const SHOWN_AROUND = 35;
const DRAFTS: Readonly<Record<DraftPart, string>> = {
  dcg: 'the draft on grammar rules',
  prologue: 'the Prolog prologue',
  cleanup: 'the draft on setup_call_cleanup/3',
};

export function renderPollJson(poll: Poll): string {
  return `${json(poll)}\n`;
}

function outcomeLines(outcome: SavedOutcome, { answerLimit }: Poll): string[] {
  const { kind, answers = [], detail } = outcome;
  if (kind === 'unreadable') return [detail === 'program' ? 'could not load the program' : 'could not read the goal'];
  if (answerLimit === undefined || answers.length === 0) return [fingerprintOf(outcome).outcome];
  const ending = detail ? `stopped after ${counted(answers.length, 'answer')}; there may be more` : 'no more answers';
  return [
    ...answers.map((answer, at) => `answer ${at + 1}: ${bindingsText(answer) || 'true'}`),
    kind === 'threw' ? `then ${endingOf(outcome)}` : ending,
  ];
}

/** The system's own words on a crash, or on what it could not read. */
function complaintOf({ outcome }: Reply): string | undefined {
  if (outcome?.kind === 'crashed') return outcome.detail;
  return outcome?.kind === 'unreadable' ? (outcome.message ?? outcome.ball) : undefined;
}

/** Where the goal leaves the standard's syntax. */
function syntaxLines(goal: string): string[] {
  const error = orSyntaxError(() => readPattern(goal));
  if (!(error instanceof PrologSyntaxError)) return [];
  const before = plain(goal.slice(0, error.offset).split('\n').at(-1)!.slice(-SHOWN_AROUND));
  const after = plain(goal.slice(error.offset).split('\n')[0]!.slice(0, SHOWN_AROUND));
  const where = goal.includes('\n') ? ` in line ${error.line}` : '';
  return [`ISO syntax error${where}: ${error.message}`, `  ${before}${after}`, `  ${' '.repeat([...before].length)}^`];
}

export function renderPollText(poll: Poll, { colour, columns }: TerminalStyle): string {
  const { bold, dim, green, yellow } = coloursFor(colour);
  const labels = new Map(poll.implementations.map((one) => [one.id, plain(labelOf(one))]));
  const named = (ids: string[]): string => ids.map((id) => labels.get(id)).join(', ');
  const shown = (text: string): string => clip(plain(text), SHOWN_CHARACTERS);

  function groupLines({ implementations, outcome, output }: Agreement): string[] {
    const replies = poll.results.filter(({ impl }) => implementations.includes(impl));
    const { outcome: saved, reason, trouble } = replies[0]!;
    const fault = `catchball itself failed here, which says nothing about the system: ${reason}`;
    const linesOf = ({ deviations, leftOpen, notes = [] }: Reply): string[] => [
      ...deviations.map(({ rule, message }) => `${yellow(rule)}: ${shown(message)}`),
      ...(leftOpen ? [dim(`no deviation: the standard leaves open ${leftOpen.join(', and ')}`)] : []),
      ...notes.map((note) => dim(`note: ${shown(note)}`)),
    ];
    const remarks = [...new Set(replies.flatMap(linesOf))].map((line) => {
      const ids = replies.filter((reply) => linesOf(reply).includes(line)).map(({ impl }) => impl);
      return ids.length < replies.length ? `${line} (${named(ids)})` : line;
    });
    const lines = [
      ...(saved ? outcomeLines(saved, poll) : [trouble ? fault : outcome]).map(shown),
      ...replies.flatMap((reply) => (complaintOf(reply) ? shown(`${reply.impl}: ${complaintOf(reply)}`) : [])),
      ...(output ? [`wrote ${shown(json(output))}`] : []),
      ...remarks,
    ];
    return [bold(named(implementations)), ...lines.map((line) => `  ${line}`), ''];
  }

  function catcherLines({ catcher, throwing, notThrowing, results }: Poll): string[] {
    const ran = notThrowing.filter((id) => results.find(({ impl }) => impl === id)!.outcome!.kind !== 'unreadable');
    if (catcher === null)
      return [ran.length > 0 ? 'None throws, so there is nothing to catch.' : 'No system ran the goal.'];
    const verb = ran.length === 1 ? 'throws' : 'throw';
    return [
      `Catcher for ${named(throwing)}:`,
      `  ${green(plain(catcher))}`,
      ...(ran.length > 0 ? [`${named(ran)} ${verb} nothing, so no catcher helps there.`] : []),
    ];
  }

  const isUnreadable = poll.reference.kind === 'unreadable' && poll.reference.detail !== 'program';
  const remarks = remarksOf(poll).flatMap((remark) => wrap(shown(remark), columns));
  return logText([
    `?- ${plainBlock(goalToPaste(poll.goal))}`,
    '',
    ...poll.groups.flatMap(groupLines),
    ...(isUnreadable ? syntaxLines(poll.goal) : []),
    ...catcherLines(poll),
    ...(remarks.length > 0 ? ['', ...remarks.map((line) => dim(line))] : []),
  ]);
}

function remarksOf({ implementations, results, reference, outsideStandard, draft, answerLimit }: Poll): string[] {
  const remarks: string[] = [];
  const some = (...kinds: string[]): boolean => results.some(({ outcome }) => kinds.includes(outcome?.kind ?? ''));
  if (answerLimit === undefined && some('succeeded')) {
    remarks.push('Only the first answer was compared; --all looks for more.');
  }
  if (answerLimit !== undefined) remarks.push(`Up to ${counted(answerLimit, 'answer was', 'answers were')} compared.`);
  if (outsideStandard !== undefined) {
    remarks.push(`The standard does not define ${outsideStandard}; a system that has it does not deviate.`);
  }
  if (draft !== undefined) {
    const did = fingerprintOf(draft.outcome).outcome;
    remarks.push(`Under ${DRAFTS[draft.part]}, which is a draft and not ISO, ${REFERENCE} ${did}.`);
  }
  const hasNoReference = ['unreadable', 'timed-out', 'crashed'].includes(reference.kind);
  if (hasNoReference && some('threw', 'succeeded', 'failed', 'halted')) {
    const did = reference.message ?? fingerprintOf(reference).outcome;
    remarks.push(`${REFERENCE}, the strict reference, does not finish this as it stands: ${did}.`);
  }
  if (results.some(({ deviations }) => deviations.some(({ expected }) => expected !== undefined))) {
    remarks.push(
      `"Expected" is the outcome on ${REFERENCE}, the strict reference, with that system's flags and operators.`,
    );
  }
  if (implementations.some(({ model }) => model)) remarks.push(MODEL_REMARK);
  return remarks;
}
