import { type CauseChange, changesByCause } from '../harness/results/cause-changes.js';
import {
  type Change,
  CHANGE_KINDS,
  type ChangeKind,
  type Changes,
  type Doubt,
  statusOfChanges,
} from '../harness/results/changes.js';
import { groupsOf } from '../harness/results/group-by.js';
import { isFailure, type SavedImplementation } from '../harness/results/results.js';
import type { Cell } from '../harness/results/rows.js';
import { goalToPaste } from '../terms/text/scan.js';
import { placeOf } from './shared/case-words.js';
import { outsideMark } from './shared/cause-views.js';
import { counted, firstFew, numeral } from './shared/counts.js';
import { json, logText, markdown, markdownBlock, plain, plainBlock } from './shared/escape.js';
import { outcomeDifference, outcomeInWords } from './shared/expected-and-observed.js';
import { labelled, markedLines } from './shared/failure-lines.js';
import { commandFor } from './shared/rerun-command.js';
import { cellName, labelOf, MODEL_REMARK, remarksOf } from './shared/run-words.js';
import { clip, type Colours, coloursFor, type TerminalStyle, wrap } from './shared/terminal.js';

const TITLES: Readonly<Record<ChangeKind, string>> = {
  regression: 'Regressions',
  fix: 'Fixes',
  changed: 'Still failing, in another way',
  context: 'Changed only in the error context',
  added: 'Run only in the new results',
  removed: 'Run only in the old results',
};
const MANUAL_TITLE = 'The manual has fallen behind: the system now gives the ISO result';
/** Of each cause. */
const MAX_IN_FULL = 3;
const MAX_LISTED = 20;
const MAX_FOLDED = 5;
const MAX_OUTCOME = 100;
const MARKDOWN_COLUMNS = 110;

/** Text that is not yet escaped, and lines that are ready for a block of code. */
interface Entry {
  heading: string;
  block?: string[];
}

interface Section {
  title: string;
  entries: Entry[];
}

function cellOf({ before, after }: Change): Cell {
  return (after ?? before)!;
}

function byKind({ changes }: Changes): [ChangeKind, Change[]][] {
  return CHANGE_KINDS.map((kind) => [kind, changes.filter((change) => change.kind === kind)]);
}

function pairLines({ pairs }: Changes): string[] {
  const name = (each: SavedImplementation): string => `${labelOf(each)} ${each.version}`;
  return pairs.map(({ before, after }) => `${name(before)} → ${name(after)}`);
}

function remarks({ before, after, pairs }: Changes): string[] {
  const paired = pairs.flatMap((pair) => [pair.before, pair.after]);
  const sides = Object.entries({ Old: before, New: after }).flatMap(([side, results]) => {
    const alone = results.implementations.filter((each) => !paired.includes(each));
    const unpaired = alone.map((each) => `${labelOf(each)} has no counterpart, and is not compared.`);
    return [...remarksOf(results), ...unpaired].map((remark) => `${side} results: ${remark}`);
  });
  if (before.standard !== after.standard)
    sides.push(`The standard changed from ${before.standard} to ${after.standard}.`);
  if (Boolean(before.compiled) !== Boolean(after.compiled)) sides.push('Only one of the runs used --compiled.');
  return paired.some(({ model }) => model) ? [...sides, MODEL_REMARK] : sides;
}

function doubtInWords({ side, gap }: Doubt): string {
  const why = {
    partial: 'lack some results',
    trouble: "have the harness's own trouble in place of some results",
    rules: 'were filtered by --rule or --cause',
    shard: 'are a shard, and the others have cases from outside it',
  }[gap];
  return `The ${side === 'before' ? 'old' : 'new'} results ${why}, so a regression may be hidden.`;
}

function summary({ changes, compared, doubts }: Changes, causes: CauseChange[]): string {
  const count = (wanted: ChangeKind): number => changes.filter(({ kind }) => kind === wanted).length;
  const touched = causes.filter(({ kind }) => kind === 'fix');
  const gone = touched.filter(({ whole }) => whole).length;
  const cleared =
    touched.length > 0 ? ` ${counted(gone, 'cause')} gone, ${numeral(touched.length - gone)} partly fixed.` : '';
  const counts = [
    counted(count('regression'), 'regression'),
    counted(count('fix'), 'fix', 'fixes'),
    counted(count('changed'), 'changed outcome'),
  ];
  return `${counts.join(', ')} in ${counted(compared, 'result')} compared.${cleared}${doubts.map((doubt) => ` ${doubtInWords(doubt)}`).join('')}`;
}

function nameOf(change: Change): string {
  const verdicts = [change.before, change.after].map((cell) => cell?.result.verdict ?? 'not run');
  return `${cellName(cellOf(change))}: ${verdicts.join(' → ')}`;
}

function detailLines(change: Change, { after }: Changes, colours: Colours): string[] {
  const cell = cellOf(change);
  const [old, now] = [change.before?.result.outcome, change.after?.result.outcome];
  const difference = old && now && outcomeDifference(old, now);
  const field = (label: string, text: string): string[] => (text ? labelled(label, text.split('\n'), colours) : []);
  const redefined = JSON.stringify(change.before?.testCase.expected) !== JSON.stringify(cell.testCase.expected);
  const edited = redefined || change.before?.testCase.goal !== cell.testCase.goal;
  return [
    ...field('case', plain(placeOf(cell.testCase)) + (edited ? ' (the case itself differs between the runs)' : '')),
    ...field('goal', plainBlock(goalToPaste(cell.testCase.goal))),
    ...(difference ? labelled('old', markedLines(difference.expected, colours.cyan), colours) : []),
    ...(difference ? labelled('new', markedLines(difference.observed, colours.yellow), colours) : []),
    ...field('message', plainBlock(now?.message?.trim() ?? '')),
    ...(change.kind === 'regression' ? field('rerun', commandFor(cell, after)) : []),
  ];
}

function namesOf(changes: Change[], limit: number): string {
  return firstFew(
    changes.map((change) => cellOf(change).testCase.id),
    limit,
  ).join(', ');
}

/** A regression shows its first cases in full and names the rest. Better news is shorter. */
function causeEntry(
  { kind, cause, changes: members, whole }: CauseChange,
  changes: Changes,
  colours: Colours,
  columns: number,
): Entry {
  const size =
    whole && members.length > 1
      ? `all ${numeral(members.length)}`
      : kind === 'fix' && !whole
        ? `${numeral(members.length)} of ${numeral(cause.cases.length)}`
        : numeral(members.length);
  const on = changes.pairs.length > 1 ? ` on ${labelOf(cellOf(members[0]!).implementation)}` : '';
  const shown = { regression: MAX_IN_FULL, changed: 1, fix: 0 }[kind];
  const rest = members.slice(shown);
  const names = `${shown > 0 ? 'also ' : ''}${namesOf(rest, kind === 'regression' ? MAX_LISTED : MAX_IN_FULL)}`;
  return {
    heading: `${size}${on}: ${cause.title} (${cause.id})${outsideMark(cause.outside)}`,
    block: [
      ...members
        .slice(0, shown)
        .flatMap((change) => [
          plain(nameOf(change)),
          ...detailLines(change, changes, colours).map((line) => `  ${line}`),
        ]),
      ...(rest.length > 0 ? wrap(plain(names), columns - 4).map(colours.dim) : []),
    ],
  };
}

/** Changes that turn no verdict: a line for each implementation and topic, with one example. */
function foldedEntries(changes: Change[]): Entry[] {
  const topicOf = ({ testCase, implementation }: Cell): string =>
    JSON.stringify([implementation.id, testCase.id.replace(/[^/]*$/, '')]);
  const entries = groupsOf(changes, (change) => topicOf(cellOf(change)))
    .sort((a, b) => b.length - a.length)
    .map((members) => {
      const { testCase, implementation, result } = cellOf(members[0]!);
      const like = members.length > 1 ? ` and ${numeral(members.length - 1)} more` : '';
      const now = result.outcome ? `, now ${clip(outcomeInWords(result.outcome), MAX_OUTCOME)}` : '';
      return { heading: `${testCase.id}${like} on ${labelOf(implementation)}${now}` };
    });
  return cutShort(entries, MAX_FOLDED);
}

function cutShort(entries: Entry[], limit: number): Entry[] {
  return entries.length > limit
    ? [...entries.slice(0, limit), { heading: `and ${numeral(entries.length - limit)} more` }]
    : entries;
}

/** Failures first, since the list is cut short. */
function briefEntries(changes: Change[]): Entry[] {
  const failing = (change: Change): number => Number(isFailure(cellOf(change).result));
  return cutShort(
    changes.toSorted((a, b) => failing(b) - failing(a)).map((change) => ({ heading: nameOf(change) })),
    MAX_LISTED,
  );
}

function sectionsOf(changes: Changes, causes: CauseChange[], colours: Colours, columns: number): Section[] {
  const section = (title: string, members: Change[], entries: (some: Change[]) => Entry[]): Section[] =>
    members.length > 0 ? [{ title: `${title} (${numeral(members.length)})`, entries: entries(members) }] : [];
  const byCause = (wanted: CauseChange['kind']): Section[] => {
    const some = causes.filter(({ kind }) => kind === wanted);
    return section(
      TITLES[wanted],
      some.flatMap((each) => each.changes),
      () => some.map((each) => causeEntry(each, changes, colours, columns)),
    );
  };
  const having = (wanted: ChangeKind): Change[] => changes.changes.filter(({ kind }) => kind === wanted);
  return [
    ...byCause('regression'),
    ...section(
      'Regressions: ran, and are skipped now',
      having('regression').filter(({ after }) => after!.result.verdict === 'skip'),
      (lost) =>
        cutShort(
          lost.map((change) => ({ heading: `${nameOf(change)}, since ${change.after!.result.reason}` })),
          MAX_LISTED,
        ),
    ),
    ...byCause('fix'),
    ...section(
      MANUAL_TITLE,
      changes.changes.filter(({ manualBehind }) => manualBehind),
      briefEntries,
    ),
    ...byCause('changed'),
    ...section(
      'Still passing, with another outcome',
      having('changed').filter(({ after }) => !isFailure(after!.result)),
      foldedEntries,
    ),
    ...section(TITLES.context, having('context'), foldedEntries),
    ...section(TITLES.added, having('added'), briefEntries),
    ...section(TITLES.removed, having('removed'), briefEntries),
  ];
}

export function renderChangesText(changes: Changes, { colour, columns }: TerminalStyle): string {
  const colours = coloursFor(colour);
  const causes = changesByCause(changes);
  const sections = sectionsOf(changes, causes, colours, columns).flatMap(({ title, entries }) => [
    colours.bold(title),
    ...entries.flatMap(({ heading, block = [] }) => [`  ${plain(heading)}`, ...block.map((line) => `    ${line}`)]),
    '',
  ]);
  const paint = [colours.green, colours.red, colours.yellow][statusOfChanges(changes)]!;
  return logText([
    ...sections,
    ...pairLines(changes).map(plain),
    ...remarks(changes).map((remark) => colours.yellow(plain(remark))),
    colours.bold(paint(summary(changes, causes))),
  ]);
}

export function renderChangesMarkdown(changes: Changes): string {
  const bullet = (line: string): string => `- ${markdown(line)}`;
  const causes = changesByCause(changes);
  const sections = sectionsOf(changes, causes, coloursFor(false), MARKDOWN_COLUMNS).flatMap(({ title, entries }) => [
    `## ${title}`,
    '',
    ...entries.flatMap(({ heading, block }) =>
      block ? [`### ${markdown(heading)}`, '', ...markdownBlock(block), ''] : bullet(heading),
    ),
    ...(entries[0]!.block ? [] : ['']),
  ]);
  const head = [...pairLines(changes), ...remarks(changes)].map(bullet);
  return logText(
    ['# catchball diff', '', `**${summary(changes, causes)}**`, '', ...head, '', ...sections].slice(0, -1),
  );
}

export function renderChangesJson(changes: Changes): string {
  const document = {
    version: 1,
    implementations: changes.pairs.map(({ before, after }) => ({ old: before, new: after })),
    notices: remarks(changes),
    compared: changes.compared,
    doubts: changes.doubts.map(doubtInWords),
    counts: Object.fromEntries(byKind(changes).map(([kind, members]) => [kind, members.length])),
    causes: changesByCause(changes).map(({ kind, cause: { id, title }, changes: members, whole }) => {
      const { impl } = cellOf(members[0]!).result;
      return {
        kind,
        id,
        impl,
        title,
        cases: members.map((change) => cellOf(change).testCase.id),
        ...(kind === 'fix' && { whole }),
      };
    }),
    changes: changes.changes.map((change) => {
      const { case: id, impl } = cellOf(change).result;
      const { kind, before, after, manualBehind } = change;
      return { kind, case: id, impl, old: before?.result, new: after?.result, manualBehind };
    }),
  };
  return `${json(document)}\n`;
}
