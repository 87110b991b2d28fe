import type { DraftPart } from '../adapters/adapter.js';
import { hasLoadError } from '../harness/ask/outcome-terms.js';
import type { Agreement, Poll, Reply } from '../harness/ask/poll.js';
import { patternOrNothing, readPattern, termText } from '../harness/input/term-text.js';
import { bindingsText, endingOf, fingerprintOf } from '../harness/judge/sameness.js';
import type { SavedOutcome } from '../harness/judge/saved-outcome.js';
import { Tolerances } from '../harness/judge/tolerances.js';
import { groupsOf } from '../harness/results/group-by.js';
import { REFERENCE } from '../harness/run/bare-trials.js';
import { PrologSyntaxError, orSyntaxError } from '../terms/reader.js';
import { argumentsOf } from '../terms/term.js';
import { goalToPaste } from '../terms/text/scan.js';
import { counted } from './shared/counts.js';
import { json, logText, plain, plainBlock } from './shared/escape.js';
import { loadMessageInWords } from './shared/result-words.js';
import { MODEL_REMARK, labelOf } from './shared/run-words.js';
import { type TerminalStyle, clip, coloursFor, wrap } from './shared/terminal.js';

const SHOWN_CHARACTERS = 1000;
const QUOTED_CHARACTERS = 200;
/** Of what a goal wrote, at its start and at its end. */
const KEPT_LINES = 10;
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

function outcomeLines(outcome: SavedOutcome, { answerLimit }: Poll, tolerances?: Tolerances): string[] {
  const { kind, answers = [], detail } = outcome;
  if (kind === 'unreadable') return [detail === 'program' ? 'could not load the program' : 'could not read the goal'];
  if (answerLimit === undefined || answers.length === 0) return [fingerprintOf(outcome, tolerances).outcome];
  const ending = detail ? `stopped after ${counted(answers.length, 'answer')}; there may be more` : 'no more answers';
  return [
    ...answers.map((answer, at) => `answer ${at + 1}: ${bindingsText(answer, tolerances) || 'true'}`),
    kind === 'threw' ? `then ${endingOf(outcome, tolerances)}` : ending,
  ];
}

/** What the systems of one group did. They can differ in the contexts of their errors. */
function sharedLines(replies: readonly Reply[], poll: Poll): string[] {
  const whole = replies.map(({ outcome }) => outcomeLines(outcome!, poll, { contexts: false }));
  if (whole.every((lines) => lines.join() === whole[0]!.join())) return whole[0]!;
  const common = outcomeLines(replies[0]!.outcome!, poll);
  const contexts = replies.map(({ outcome }) => argumentsOf(patternOrNothing(outcome!.ball ?? '') ?? '')[1]);
  if (contexts.includes(undefined) || !common.at(-1)!.endsWith(',_)'))
    return replies.flatMap(({ impl }, at) => whole[at]!.map((line) => `${impl}: ${line}`));
  return [
    ...common.with(-1, `${common.at(-1)!.slice(0, -2)}Context)`),
    ...replies.map(({ impl }, at) => `  Context on ${impl}: ${termText(contexts[at]!)}`),
  ];
}

/** The system's own words on a crash, on what it could not read, and while it loaded. */
function complaintsOf({ outcome }: Reply): string[] {
  const loading = (outcome?.loading ?? []).map(loadMessageInWords);
  if (outcome?.kind === 'crashed') return [...loading, outcome.detail ?? []].flat();
  if (outcome?.kind !== 'unreadable' || (outcome.detail === 'program' && hasLoadError(outcome))) return loading;
  return [...new Set([...loading, outcome.message ?? outcome.ball ?? []].flat())];
}

/** A short text in quotes, and a long one line by line: all of it, or its start and its end. */
function writtenLines(label: string, text: string, isWhole: boolean): string[] {
  if (text.length <= QUOTED_CHARACTERS) return text ? [`${label} ${plain(json(text))}`] : [];
  const ends = <T>(items: T[], kept: number, gap: (count: number) => T): T[] =>
    isWhole || items.length <= 2 * kept + 1
      ? items
      : [...items.slice(0, kept), gap(items.length - 2 * kept), ...items.slice(-kept)];
  const gap = (what: string): string => `… ${what} left out; --full-output shows all …`;
  const lines = text.replace(/\n$/, '').split('\n');
  return [
    `${label}:`,
    ...ends(lines, KEPT_LINES, (count) => gap(counted(count, 'line'))).map(
      (line) =>
        `  | ${plain(ends([...line], QUOTED_CHARACTERS, (count) => gap(counted(count, 'character'))).join(''))}`,
    ),
  ];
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

export function renderPollText(poll: Poll, { colour, columns }: TerminalStyle, isWhole: boolean = false): string {
  const { bold, dim, green, yellow } = coloursFor(colour);
  const labels = new Map(poll.implementations.map((one) => [one.id, plain(labelOf(one))]));
  const named = (ids: string[]): string => ids.map((id) => labels.get(id)).join(', ');
  const shown = (text: string): string => clip(plain(text), SHOWN_CHARACTERS);

  function groupLines({ implementations, outcome, output }: Agreement): string[] {
    const replies = poll.results.filter(({ impl }) => implementations.includes(impl));
    const { outcome: saved, reason, trouble, wholeOutput } = replies[0]!;
    const fault = `catchball itself failed here, which says nothing about the system: ${reason}`;
    const linesOf = ({ deviations, leftOpen, notes = [], imports = [], lacks }: Reply): string[] => [
      ...imports.map((directive) => dim(`after :- ${directive}.`)),
      ...(lacks ? [`lacks ${plain(lacks)}`] : []),
      ...deviations.map(({ rule, message }) => `${yellow(rule)}: ${shown(message)}`),
      ...(leftOpen
        ? [
            dim(
              `${deviations.length > 0 ? 'apart from that,' : 'no deviation:'} the standard leaves open ${leftOpen.join(', and ')}`,
            ),
          ]
        : []),
      ...notes.map((note) => dim(`note: ${shown(note)}`)),
    ];
    const remarks = [...new Set(replies.flatMap(linesOf))].map((line) => {
      const ids = replies.filter((reply) => linesOf(reply).includes(line)).map(({ impl }) => impl);
      return ids.length < replies.length ? `${line} (${named(ids)})` : line;
    });
    const lines = [
      ...(saved ? sharedLines(replies, poll) : [trouble ? fault : outcome]).map(shown),
      ...replies.flatMap((reply) => complaintsOf(reply).map((complaint) => shown(`${reply.impl}: ${complaint}`))),
      ...writtenLines('wrote', wholeOutput ?? output ?? '', isWhole),
      ...replies.flatMap(({ impl, errors = '' }) => writtenLines(`${impl} wrote on standard error`, errors, isWhole)),
      ...remarks,
    ];
    return [bold(named(implementations)), ...lines.map((line) => `  ${line}`), ''];
  }

  function catcherLines({ catchers, results }: Poll): string[] {
    const ran = results.filter(({ outcome }) => outcome && outcome.kind !== 'unreadable');
    const lacking = ran.filter(({ lacks }) => lacks);
    const calm = ran.flatMap(({ impl, lacks }) =>
      lacks || catchers.some(({ impls }) => impls.includes(impl)) ? [] : impl,
    );
    const lacks = groupsOf(lacking, (reply) => reply.lacks!).map(
      (alike) =>
        `${named(alike.map(({ impl }) => impl))} ${alike.length === 1 ? 'lacks' : 'lack'} ${plain(alike[0]!.lacks!)}.`,
    );
    if (ran.length === 0) return ['No system ran the goal.'];
    if (catchers.length === 0)
      return [
        ...lacks,
        ...(calm.length > 0 ? [`${lacks.length > 0 ? 'No other' : 'None'} throws, so there is nothing to catch.`] : []),
      ];
    return [
      ...catchers.flatMap(({ pattern, impls }) => [`Catcher for ${named(impls)}:`, `  ${green(plain(pattern))}`]),
      ...lacks,
      ...(calm.length > 0
        ? [`${named(calm)} ${calm.length === 1 ? 'throws' : 'throw'} nothing, so no catcher helps there.`]
        : []),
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
  for (const { impl, mode } of results) if (mode) remarks.push(`${impl} was started ${mode}.`);
  const quotings = groupsOf(
    results.filter(({ quoting }) => quoting),
    ({ quoting }) => quoting,
  );
  if (quotings.length > 1) {
    const values = quotings.map((alike) => `${alike[0]!.quoting} on ${alike.map(({ impl }) => impl).join(', ')}`);
    remarks.push(`At the start, double-quoted text is read as ${values.join('; ')}.`);
  }
  for (const { impl, quoting, doubleQuotes } of results) {
    if (quoting && doubleQuotes && quoting !== doubleQuotes)
      remarks.push(`${impl} reads double-quoted text as ${quoting}, though its flag double_quotes is ${doubleQuotes}.`);
  }
  if (outsideStandard !== undefined) {
    remarks.push(`The standard does not define ${outsideStandard}; a system that has it does not deviate.`);
  }
  if (draft !== undefined) {
    const did = fingerprintOf(draft.outcome).outcome;
    remarks.push(`Under ${DRAFTS[draft.part]}, which is a draft and not ISO, ${REFERENCE} ${did}.`);
  }
  const hasNoReference = ['unreadable', 'timed-out', 'crashed'].includes(reference.kind);
  if (hasNoReference && draft === undefined && some('threw', 'succeeded', 'failed', 'halted')) {
    const did = reference.message ?? fingerprintOf(reference).outcome;
    remarks.push(`${REFERENCE}, the strict reference, cannot run this itself: ${did}.`);
  }
  if (results.some(({ deviations }) => deviations.some(({ expected }) => expected !== undefined))) {
    remarks.push(
      `"Expected" is the outcome on ${REFERENCE}, the strict reference, with that system's flags and operators.`,
    );
  }
  if (implementations.some(({ model }) => model)) remarks.push(MODEL_REMARK);
  return remarks;
}
