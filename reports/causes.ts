import type { Results } from '../harness/results/results.js';
import { goalToPaste } from '../terms/text/scan.js';
import { settingOf } from './shared/case-words.js';
import { type CauseView, deedsOf, inTurn, isFatal, markedTitle } from './shared/cause-views.js';
import { counted, numeral } from './shared/counts.js';
import { logText, plain, plainBlock } from './shared/escape.js';
import { failureLines, labelled } from './shared/failure-lines.js';
import { lostInWords } from './shared/lost-cases.js';
import { behindInWords, labelOf, remarksOf } from './shared/run-words.js';
import { hasRun, headingOf, ranked, type Score, scoresOf } from './shared/scores.js';
import { clip, coloursFor, type TerminalStyle, paragraphs, remarkLines, wrap } from './shared/terminal.js';

const ON_A_SCREEN = 10;

/** `--format causes`: each implementation's first ten on a screen, and in a file all of them with their examples. */
export function renderCauses(results: Results, style: TerminalStyle): string {
  const colours = coloursFor(style.colour);
  const { bold, dim } = colours;
  const scores = ranked(scoresOf(results));
  const isRegressed = ({ causes }: Score): number => Number(causes.some(({ regressions }) => regressions > 0));
  const blocks = scores
    .toSorted((a, b) => isRegressed(b) - isRegressed(a))
    .map((score) => {
      const { causes, implementation } = score;
      const head = wrap(plain(`${headingOf(score, scores)}: ${summaryOf(score, results)}`), style.columns).map(bold);
      head.push(...remarkLines(behindInWords(implementation), style.columns, colours));
      if (style.toFile) return [...head, ...causes.flatMap((cause) => inFull(cause, results, style))];
      const shown = Math.max(ON_A_SCREEN, causes.filter(({ regressions }) => regressions > 0).length);
      const rest = causes.slice(shown);
      const more = `and ${numeral(rest.length)} more, of ${counted(sizeOf(rest), 'failure')}; --format causes=FILE has them all`;
      return [...head, ...causeLines(causes.slice(0, shown), style), ...(rest.length > 0 ? ['', dim(more)] : [])];
    });
  const remarks = remarkLines(remarksOf(results), style.columns, colours);
  return logText([paragraphs([lostLines(results, style), ...blocks]), ...remarks]);
}

export function lostLines(results: Results, { colour, columns }: TerminalStyle): string[] {
  const { bold, red } = coloursFor(colour);
  return lostInWords(results).flatMap(({ title, names }) => [
    ...wrap(plain(title), columns).map((line) => bold(red(line))),
    ...wrap(plain(names), columns - 2).map((line) => `  ${line}`),
  ]);
}

/** The first of any implementations' causes, under a title. */
export function causeScreen(causes: readonly CauseView[], style: TerminalStyle, most: number = ON_A_SCREEN): string[] {
  const shown = inTurn(causes).slice(0, most);
  const part = shown.length < causes.length ? `The first ${shown.length} of ` : '';
  const title = coloursFor(style.colour).bold(part + counted(causes.length, 'cause'));
  return [title, ...causeLines(shown, style, new Set(causes.map(({ impl }) => impl)).size > 1)];
}

function sizeOf(causes: readonly CauseView[]): number {
  return causes.reduce((sum, { cells }) => sum + cells.length, 0);
}

function summaryOf({ causes, extensions, implementation }: Score, { results }: Results): string {
  const ran = results.filter((result) => result.impl === implementation.id && hasRun(result)).length;
  if (causes.length === 0) return `no failures in ${counted(ran, 'case')} run`;
  const apart = extensions > 0 ? ` (${counted(extensions, 'syntax extension')})` : '';
  return `${counted(causes.length, 'cause')} of ${counted(sizeOf(causes), 'failure')}${apart}`;
}

/** The title, and under it an example that can be pasted, with what it did and what it should do. */
function causeLines(
  causes: readonly CauseView[],
  { colour, columns }: TerminalStyle,
  named: boolean = false,
): string[] {
  const colours = coloursFor(colour);
  return causes.flatMap((cause) => {
    const { testCase, implementation } = cause.sample;
    const title = plain(
      `${named ? `${labelOf(implementation)}: ` : ''}${markedTitle(cause)} (${counted(cause.cells.length, 'case')})`,
    );
    const { did, should } = deedsOf(cause);
    const code = (label: string, text: string): string[] =>
      text ? labelled(label, plainBlock(text).trimEnd().split('\n').map(colours.cyan), colours) : [];
    const words = (label: string, text = ''): string[] =>
      text ? labelled(label, wrap(clip(plain(text), 3 * columns), columns - 12), colours) : [];
    const lines = [
      ...[...settingOf(testCase), ['goal', goalToPaste(testCase.goal)]].flatMap(([label, text]) => code(label!, text!)),
      ...words('observed', did),
      ...words('expected', should),
      ...words('accepted', cause.accepted),
      ...labelled('cause', [colours.dim(cause.id)], colours),
    ];
    return [
      '',
      ...wrap(title, columns).map(isFatal(cause) ? (line) => colours.bold(colours.red(line)) : colours.bold),
      ...lines.map((line) => `  ${line}`),
    ];
  });
}

function inFull(cause: CauseView, results: Results, { colour, columns }: TerminalStyle): string[] {
  const names = wrap(plain(`${counted(cause.cells.length, 'case')}: ${cause.cases.join(', ')}`), columns - 2);
  const lines = [
    ...failureLines(cause.sample, results, coloursFor(colour), columns - 2),
    ...labelled('cause', [cause.id]),
    ...names,
  ];
  return [
    '',
    `${plain(markedTitle(cause))} (${counted(cause.cells.length, 'case')})`,
    ...lines.map((line) => `  ${line}`),
  ];
}
