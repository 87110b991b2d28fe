import { isError } from '../../adapters/adapter.js';
import { exceptionFor } from '../../harness/cases/case.js';
import { onOneLine } from '../../harness/input/prose.js';
import type { Deviation } from '../../harness/judge/verdict.js';
import type { Cell } from '../../harness/results/rows.js';
import { goalToPaste } from '../../terms/text/scan.js';
import { settingOf } from './case-words.js';
import { plain, plainBlock } from './escape.js';
import { contrastOf, outcomeInWords } from './expected-and-observed.js';
import type { Marked } from './marked-text.js';
import { commandFor, type RunSettings } from './rerun-command.js';
import {
  baselineInWords,
  confirmationInWords,
  deviationsToShow,
  loadMessageInWords,
  ruleInWords,
} from './result-words.js';
import { faultsOf } from './scores.js';
import { type Colours, coloursFor, widthOf, wrap } from './terminal.js';

const MAX_MESSAGES = 20;
const LABEL_WIDTH = 10;
const GUTTER = ' '.repeat(LABEL_WIDTH);
const NO_COLOURS = coloursFor(false);

export function labelled(label: string, lines: readonly string[], colours: Colours = NO_COLOURS): string[] {
  return lines.map((line, at) => (at === 0 ? colours.dim(label.padEnd(LABEL_WIDTH)) : GUTTER) + line);
}

/** The text, and under it carets at what differs, so that the mark needs no colour. */
export function markedLines(marked: Marked, paint: (text: string) => string = String): string[] {
  const pieces = marked.map(plain);
  const line = pieces.map((piece, at) => (at % 2 === 1 ? paint(piece) : piece)).join('');
  const carets = pieces
    .map((piece, at) => (at % 2 === 1 ? '^' : ' ').repeat(widthOf(piece)))
    .join('')
    .trimEnd();
  return carets === '' ? [line] : [line, paint(carets)];
}

/** Most differences only repeat the two lines above them. */
function addsTo(words: string, { message, expected, place }: Deviation): boolean {
  return message !== words && (expected === undefined || place === 'answer');
}

/** Everything about one result, as lines that are safe to print. */
export function failureLines(
  cell: Cell,
  settings: RunSettings,
  colours: Colours = NO_COLOURS,
  columns: number = Infinity,
): string[] {
  const { testCase, implementation, result } = cell;
  const exception = exceptionFor(testCase, implementation);
  const { expected, observed } = contrastOf(cell);
  const field = (label: string, lines: string[]): string[] => labelled(label, lines, colours);
  const block = (label: string, text: string): string[] => (text ? field(label, plainBlock(text).split('\n')) : []);
  const prose = (text?: string): string[] => (text ? wrap(plain(text), columns - LABEL_WIDTH) : []);
  return [
    ...settingOf(testCase).flatMap(([label, text]) => block(label, text)),
    ...block('goal', goalToPaste(testCase.goal)),
    ...block('for', exception === undefined ? '' : `${exception}, which has an expectation of its own`),
    ...expected.flatMap((each, at) => field(at === 0 ? 'expected' : 'or', markedLines(each, colours.green))),
    ...(result.outcome ? field('observed', markedLines(observed, colours.red)) : []),
    ...field('loading', (result.outcome?.loading ?? []).slice(0, MAX_MESSAGES).map(loadMessageInWords).map(plain)),
    ...block('message', (!result.outcome?.loading?.some(isError) && result.outcome?.message?.trim()) || ''),
    ...deviationsToShow(testCase, result).flatMap((deviation) => {
      const { rule, message } = deviation;
      const words = ruleInWords(rule) ?? message;
      return field('rule', [...prose(`${rule}: ${words}`), ...(addsTo(words, deviation) ? prose(message) : [])]);
    }),
    ...field('note', prose(onOneLine(testCase.note ?? ''))),
    ...field('confirm', prose(confirmationInWords(result))),
    ...field('baseline', prose(baselineInWords(result))),
    ...field('rerun', [commandFor(cell, settings)]),
  ];
}

/** One line, not yet escaped: the rules, and what happened. */
export function failureSummary({ result }: Cell): string {
  if (result.baseline?.status === 'lost') return baselineInWords(result)!;
  return faultsOf(result).join(', ') + (result.outcome ? `: ${outcomeInWords(result.outcome)}` : '');
}
