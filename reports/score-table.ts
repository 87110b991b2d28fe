// The table of `compare`.
import type { Authority } from '../harness/cases/saved-case.js';
import { numeral } from './shared/counts.js';
import { plain } from './shared/escape.js';
import { labelOf } from './shared/run-words.js';
import {
  AUTHORITY_NAMES,
  failures,
  fraction,
  isPatchy,
  judged,
  percentage,
  type Score,
  type Tally,
  total,
  unjudgedShare,
} from './shared/scores.js';
import { clip, type Colours, pad, widest } from './shared/terminal.js';

const MIN_VERSION_WIDTH = 7;
const MIN_BAR_WIDTH = 8;
const MAX_BAR_WIDTH = 20;

type Paint = (text: string) => string;

interface Column {
  title: string;
  text(score: Score): string;
  paint?(score: Score): Paint;
}

function paintFor(counts: Tally | undefined, colours: Colours): Paint {
  if (!counts || judged(counts) === 0) return colours.dim;
  return failures(counts) === 0 ? colours.green : counts.pass / judged(counts) >= 0.8 ? colours.yellow : colours.red;
}

function figureColumns(scores: Score[], [main, ...others]: Authority[], colours: Colours): Column[] {
  const share = (title: string, countsOf: (score: Score) => Tally | undefined): Column => ({
    title,
    text: (score) => (countsOf(score) ? percentage(countsOf(score)!) : '-'),
    paint: (score) => paintFor(countsOf(score), colours),
  });
  const skipped: Column = {
    title: 'skipped',
    text: (score) => unjudgedShare(score[main!]),
    paint: (score) => (isPatchy(score[main!]) ? (text) => colours.bold(colours.yellow(text)) : String),
  };
  return [
    ...(scores.some(({ shared }) => shared) ? [share('shared', ({ shared }) => shared)] : []),
    share(AUTHORITY_NAMES[main!].short, (score) => score[main!]),
    { title: 'passed', text: (score) => fraction(score[main!]) },
    ...(scores.some((score) => judged(score[main!]) < total(score[main!])) ? [skipped] : []),
    { title: 'causes', text: ({ causes }) => numeral(causes.length) },
    ...others.map((authority) => share(AUTHORITY_NAMES[authority].short, (score) => score[authority])),
  ];
}

/** The whole bar is every case: passed, failed, and blank where it was not judged. */
function bar(counts: Tally, width: number, colours: Colours): string {
  const [passed, ran] = [counts.pass, judged(counts)].map((count) => Math.floor((count * width) / total(counts)));
  return (
    colours.green('█'.repeat(passed!)) + colours.red('▒'.repeat(ran! - passed!)) + colours.dim('·'.repeat(width - ran!))
  );
}

/** `scores` are ranked. Where the terminal is narrow the bar goes first, then the counts, the spacing and the other scores. */
export function scoreTable(scores: Score[], authorities: Authority[], columns: number, colours: Colours): string[] {
  const names = scores.map(({ implementation }) => plain(labelOf(implementation)));
  const hasSystems = scores.some(({ role }) => role === 'system');
  const versions = scores.map(({ implementation, role }) =>
    role === 'reference' && hasSystems ? 'reference' : plain(implementation.version),
  );
  const widthOf = ({ title, text }: Column): number => widest([title, ...scores.map(text)]);
  const roomBeside = (some: Column[], gap: number): number =>
    some.reduce((room, column) => room - widthOf(column) - gap, columns - widest(names) - gap);
  const all = figureColumns(scores, authorities, colours);
  const needed = Math.min(widest(['version', ...versions]), 'reference'.length);
  const figures = roomBeside(all, 1) >= needed ? all : all.filter(({ title }) => title !== 'passed');
  while (roomBeside(figures, 1) < needed && figures.length > all.length - authorities.length) figures.pop();
  const gap = ' '.repeat(roomBeside(figures, 2) >= needed ? 2 : 1);
  const room = roomBeside(figures, gap.length);
  const versionWidth = Math.max(MIN_VERSION_WIDTH, Math.min(widest(versions), room));
  const barWidth = Math.min(MAX_BAR_WIDTH, room - versionWidth - gap.length);
  // The first word is the number; the rest says where it came from.
  const fitted = (version: string): string =>
    version.length > versionWidth ? clip(version.split(' ')[0]!, versionWidth) : version;

  const header = [
    pad('', widest(names)),
    pad('version', versionWidth),
    ...figures.map((column) => pad(column.title, widthOf(column), 'right')),
  ];
  const lines = scores.flatMap((score, at) => {
    const counts = score[authorities[0]!];
    const fields = [
      (score.role === 'system' || !hasSystems ? colours.bold : colours.dim)(pad(names[at]!, widest(names))),
      pad(fitted(versions[at]!), versionWidth),
      ...figures.map((column) => (column.paint?.(score) ?? String)(pad(column.text(score), widthOf(column), 'right'))),
      ...(barWidth >= MIN_BAR_WIDTH && total(counts) > 0 ? [bar(counts, barWidth, colours)] : []),
    ];
    const isFirstModel = score.role === 'model' && scores[at - 1]?.role !== 'model';
    return [
      ...(isFirstModel ? [colours.dim('Models: the bundled engine playing a manual, not the system')] : []),
      fields.join(gap),
    ];
  });
  return [colours.dim(header.join(gap)), ...lines];
}
