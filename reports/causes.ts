import type { Results } from '../harness/results/results.js';
import { type CauseView, exampleOf, inTurn, isFatal, markedTitle } from './shared/cause-views.js';
import { counted, numeral } from './shared/counts.js';
import { logText, plain } from './shared/escape.js';
import { failureLines } from './shared/failure-lines.js';
import { lostInWords } from './shared/lost-cases.js';
import { behindInWords, labelOf, remarksOf } from './shared/run-words.js';
import { hasRun, headingOf, ranked, type Score, scoresOf } from './shared/scores.js';
import { clip, coloursFor, pad, type TerminalStyle, widest, widthOf, wrap } from './shared/terminal.js';

const ON_A_SCREEN = 10;
const MIN_EXAMPLE = 12;

/** `--format causes`: each implementation's first ten on a screen, and in a file all of them with their examples. */
export function renderCauses(results: Results, style: TerminalStyle): string {
  const { bold, dim, yellow } = coloursFor(style.colour);
  const scores = ranked(scoresOf(results));
  const isRegressed = ({ causes }: Score): number => Number(causes.some(({ regressions }) => regressions > 0));
  const blocks = scores
    .toSorted((a, b) => isRegressed(b) - isRegressed(a))
    .map((score) => {
      const { causes, implementation } = score;
      const head = wrap(plain(`${headingOf(score, scores)}: ${summaryOf(score, results)}`), style.columns).map(bold);
      head.push(...behindInWords(implementation).flatMap((words) => wrap(plain(words), style.columns).map(yellow)));
      if (style.toFile) return [...head, ...causes.flatMap((cause) => inFull(cause, results, style))];
      const shown = Math.max(ON_A_SCREEN, causes.filter(({ regressions }) => regressions > 0).length);
      const rest = causes.slice(shown);
      const more = `and ${numeral(rest.length)} more, of ${counted(sizeOf(rest), 'failure')}; --format causes=FILE has them all`;
      return [...head, ...causeLines(causes.slice(0, shown), style), ...(rest.length > 0 ? [dim(more)] : [])];
    });
  const remarks = remarksOf(results).flatMap((remark) => wrap(plain(remark), style.columns).map(yellow));
  const all = [lostLines(results, style), ...blocks].filter((lines) => lines.length > 0);
  return logText([all.map((lines) => lines.join('\n')).join('\n\n'), ...remarks]);
}

export function lostLines(results: Results, { colour, columns }: TerminalStyle): string[] {
  const { bold, red } = coloursFor(colour);
  return lostInWords(results).flatMap(({ title, names }) => [
    ...wrap(plain(title), columns).map((line) => bold(red(line))),
    ...wrap(plain(names), columns - 2).map((line) => `  ${line}`),
  ]);
}

/** The first ten of any implementations' causes, under a title. */
export function causeScreen(causes: readonly CauseView[], style: TerminalStyle): string[] {
  const shown = inTurn(causes).slice(0, ON_A_SCREEN);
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

/** Two lines each: the size and the title, then the id and the example. A long title runs on into the second. */
function causeLines(
  causes: readonly CauseView[],
  { colour, columns }: TerminalStyle,
  named: boolean = false,
): string[] {
  const { cyan, dim, red, bold } = coloursFor(colour);
  const width = widest(causes.map(({ cells }) => numeral(cells.length)));
  const room = columns - width - 2;
  return causes.flatMap((cause) => {
    const title = plain((named ? `${labelOf(cause.sample.implementation)}: ` : '') + markedTitle(cause));
    const id = `[${cause.id}]`;
    const canWrap = cause.accepted === undefined && room - id.length > MIN_EXAMPLE;
    const [first = '', ...more] = canWrap ? wrap(title, room) : [title];
    const rest = more.length > 0 ? `${clip(more.join(' '), room - id.length - 1)} ` : '';
    const left = room - widthOf(rest) - id.length - 2;
    const aside = cause.accepted === undefined ? exampleOf(cause) : `accepted: ${cause.accepted}`;
    const second = rest + dim(id) + (left >= MIN_EXAMPLE ? `  ${cyan(clip(plain(aside), left))}` : '');
    const size = red(pad(numeral(cause.cells.length), width, 'right'));
    return [`${size}  ${(isFatal(cause) ? bold : String)(clip(first, room))}`, `${' '.repeat(width)}  ${second}`];
  });
}

function inFull(cause: CauseView, results: Results, { colour, columns }: TerminalStyle): string[] {
  const names = wrap(plain(`${counted(cause.cells.length, 'case')}: ${cause.cases.join(', ')}`), columns - 2);
  const lines = [...failureLines(cause.sample, results, coloursFor(colour), columns - 2), ...names];
  return ['', `${cause.id}: ${plain(markedTitle(cause))}`, ...lines.map((line) => `  ${line}`)];
}
