import { groupsOf } from '../harness/results/group-by.js';
import type { Lookup } from '../harness/show/lookup.js';
import { differenceLines } from './dialects.js';
import { differenceTable, table } from './markdown-tables.js';
import { counted, numeral } from './shared/counts.js';
import { supportInWords } from './shared/difference-words.js';
import { logText, markdown, plain } from './shared/escape.js';
import { recordedRemarks } from './shared/run-words.js';
import { clip, coloursFor, pad, paragraphs, remarkLines, type TerminalStyle, widest, wrap } from './shared/terminal.js';

/** Of 24 lines, the command itself and the next prompt take two. */
const SCREEN_LINES = 22;
const MOST_CATCHERS = 6;

function supportPairs({ results }: Lookup): [words: string, impls: string][] {
  return groupsOf(results, supportInWords)
    .sort((a, b) => Number(a[0]!.status === 'absent') - Number(b[0]!.status === 'absent'))
    .map((alike) => [supportInWords(alike[0]!), alike.map(({ impl }) => impl).join(', ')]);
}

function catcherPairs({ catchers, results }: Lookup): [pattern: string, impls: string][] {
  const having = results.filter(({ status }) => status !== 'absent').map(({ impl }) => impl);
  return catchers.map(({ pattern, impls }) => {
    const others = having.filter((id) => !impls.includes(id));
    if (impls.length < 2 || others.length > impls.length || (others.length > 0 && impls.length < 3))
      return [pattern, impls.join(', ')];
    return [pattern, others.length === 0 ? 'all' : `all but ${others.join(', ')}`];
  });
}

function remarksOn({ implementations, results }: Lookup): string[] {
  const unknown = implementations.filter(({ id }) => results.every(({ impl }) => impl !== id)).map(({ id }) => id);
  return [
    ...(unknown.length > 0 ? [`No case of it ran on ${unknown.join(', ')}.`] : []),
    ...recordedRemarks(implementations, true),
  ];
}

function differing({ differences, cases, results, skipping }: Lookup): string | undefined {
  if (results.filter(({ status }) => status !== 'absent').length < 2) return undefined;
  const goals = counted(cases.length, 'goal');
  if (differences.length > 0) return `They differ on ${numeral(differences.length)} of ${goals}`;
  return skipping.length > 0
    ? `They agree on its ${goals}, but ${skipping.join(', ')} skipped some`
    : `They agree on all of its ${goals}`;
}

/** It fits a screen, unless `all` asks for every goal. */
export function renderLookupText(
  lookup: Lookup,
  { colour, columns, rows = 0, all }: TerminalStyle & { all?: boolean },
): string {
  const colours = coloursFor(colour);
  const pairLines = (pairs: [string, string][]): string[] => {
    const width = widest(pairs.map(([first]) => plain(first)));
    return pairs.map(([first, second]) =>
      clip(`  ${pad(plain(first), width)}  ${plain(second)}`, all ? Infinity : columns),
    );
  };
  const { indicator, seeAlso, cases } = lookup;
  const head = [
    colours.bold(plain(indicator)) +
      colours.dim(
        seeAlso.length > 0 ? clip(plain(` (see also ${seeAlso.join(', ')})`), columns - indicator.length) : '',
      ),
    ...pairLines(supportPairs(lookup)),
  ];
  const catchers = catcherPairs(lookup);
  const kept = all ? catchers : catchers.slice(0, MOST_CATCHERS);
  const cut = kept.length < catchers.length ? ` (${kept.length} of ${catchers.length}; --all shows each)` : '';
  const foot = [
    ...(kept.length > 0 ? [colours.bold('What to catch') + colours.dim(cut), ...pairLines(kept)] : []),
    ...remarkLines(remarksOn(lookup), columns, colours),
  ];
  let room = all ? Infinity : Math.max(SCREEN_LINES, rows - 2) - head.length - foot.length - 1;
  const blocks: string[][] = [];
  let shown = 0;
  for (const difference of all ? lookup.differences : lookup.folded) {
    const lines = differenceLines(
      difference,
      cases.find(({ id }) => id === difference.cases[0])!,
      all ? Math.max(columns, 200) : columns,
      colours,
    );
    if (lines.length > room && blocks.length > 0) continue;
    blocks.push(lines);
    room -= lines.length;
    shown++;
  }
  const words = differing(lookup);
  const rest = shown < lookup.differences.length ? colours.dim(' (--all shows each)') : '';
  return logText([
    ...head,
    ...(words ? wrap(plain(words), columns).map((line) => colours.bold(line) + rest) : []),
    ...blocks.flat(),
    ...foot,
  ]);
}

export function renderLookupMarkdown(lookup: Lookup): string {
  const blocks = [
    [`# ${markdown(lookup.indicator)}`],
    ...remarksOn(lookup).map((remark) => [`> **Note:** ${markdown(remark)}`]),
    table(['Who has it', 'Systems'], 2, supportPairs(lookup)),
    table(['What to catch', 'Systems'], 2, catcherPairs(lookup)),
    differing(lookup) ? [markdown(`${differing(lookup)}.`)] : [],
    differenceTable(lookup.differences, lookup.cases),
  ];
  return logText([paragraphs(blocks)]);
}

export function renderLookupJson({
  indicator,
  seeAlso,
  implementations,
  results,
  catchers,
  differences,
  cases,
}: Lookup): string {
  const goals = differences.map(({ cases: [id], goal, outcomes, skipped }) => {
    const { program, input, files } = cases.find((each) => each.id === id)!;
    return { case: id, goal, program, input, files, outcomes, skipped };
  });
  return `${JSON.stringify({ indicator, seeAlso, implementations, results, catchers, goals: cases.length, differences: goals }, null, 2)}\n`;
}
