import { LIMITS } from '../adapters/limits.js';
import { catchballVersion } from '../adapters/own-package.js';
import { type Case, caseOn } from '../harness/cases/case.js';
import { authorityOf, saveCase } from '../harness/cases/saved-case.js';
import type { Report } from '../harness/repro/hand-over.js';
import type { Reproduction } from '../harness/repro/reproduce.js';
import { EXPECTED } from '../harness/repro/stand-alone.js';
import { groupsOf } from '../harness/results/group-by.js';
import { type SavedImplementation } from '../harness/results/results.js';
import { type Cell, cellsOf } from '../harness/results/rows.js';
import { goalToPaste } from '../terms/text/scan.js';
import { settingOf, sourceOf } from './shared/case-words.js';
import { counted } from './shared/counts.js';
import { markdown, markdownBlock, plainBlock } from './shared/escape.js';
import { contrastOf, outcomeInWords } from './shared/expected-and-observed.js';
import { EDITION_NAMES } from './shared/run-words.js';
import { paragraphs } from './shared/terminal.js';

const LONGEST_FILE_LINES = 80;
const MOST_PRINTED_LINES = 20;
const MOST_SIBLINGS = 10;
const MOST_SETTING_LINES = 8;

/** A report for the system's tracker. */
export function renderRepro({ cause, cases, reproduction, run }: Report): string {
  const [cell, ...others] = cellsOf(run) as [Cell, ...Cell[]];
  const { testCase, implementation, result } = cell;
  const { expected, observed } = contrastOf(cell);
  const title = cause?.title ?? `${cut(testCase.goal, 70)}: ${result.deviations[0]?.message ?? observed.join('')}`;
  const sections = [
    [`# ${markdown(cut(title, 160))}`],
    [
      `- **System:** ${markdown(nameOf(implementation))}${implementation.behind ? `. ${markdown(implementation.behind)}` : ''}`,
      ...authority(cell, run.standard),
      `- **Checked:** ${markdown(checkInWords(reproduction))}`,
    ],
    block(
      [
        `?- ${goalToPaste(testCase.goal)}`,
        ...expected.map((each, at) => `${at === 0 ? 'expected' : '      or'}  ${cut(each.join(''), 400)}`),
        `observed  ${cut(observed.join(''), 400)}`,
      ].join('\n'),
    ),
    [run.compiled ? 'The goal ran as the body of a consulted clause.' : '', markdown(testCase.note ?? '')].filter(
      Boolean,
    ),
    ...steps(reproduction, cell),
    ...elsewhere(others),
    ...siblings(cases, cell),
    [`Found by catchball ${catchballVersion()}, in the case ${markdown(testCase.id)}.`],
  ];
  return `${paragraphs(sections)}\n`;
}

export function checkInWords({ status, detail, transcript }: Reproduction): string {
  if (status === 'reproduced') return `reproduced on the bare binary, with no harness${detail ? `, ${detail}` : ''}`;
  if (status === 'differs') return `did not reproduce on the bare binary, so do not file this yet: ${detail}`;
  return `${transcript ? 'not confirmed on the bare binary' : 'not run on a bare binary'}: ${detail}`;
}

function nameOf({ id, name = id, version, container }: SavedImplementation): string {
  return `${name} ${version}${container ? `, in the image ${container}` : ''}`;
}

function authority({ testCase }: Cell, standard: keyof typeof EDITION_NAMES): string[] {
  if (testCase.iso !== undefined && ['iso', 'own'].includes(authorityOf(testCase))) {
    return [`- **Standard:** ${EDITION_NAMES[standard]}, subclause ${markdown(testCase.iso)}`];
  }
  const source = sourceOf(testCase);
  return source ? [`- **Source:** ${markdown(source)}`] : [];
}

function steps({ file, command, transcript }: Reproduction, { implementation, result }: Cell): string[][] {
  const files = [...file.files].flatMap(([name, text]) =>
    text.split('\n').length > LONGEST_FILE_LINES
      ? [[`${markdown(name)} is attached.`]]
      : [[`${markdown(name)}${text === '' ? ' is empty.' : ':'}`], text === '' ? [] : block(text.trimEnd())],
  );
  if (command === undefined || transcript === undefined) {
    const input = file.standardInput === undefined ? '' : `, with ${markdown(file.standardInput)} as standard input`;
    return [['## To reproduce'], ...files, [`Consult ${markdown(file.main)}${input}.`]];
  }
  const { output, errors, exit } = transcript;
  const lines = (text: string): string[] =>
    text.trim() === ''
      ? []
      : text
          .trimEnd()
          .split('\n')
          .map((line) => cut(line, 400));
  const printed = lines(output.slice(Math.max(0, output.indexOf(EXPECTED))));
  const endsWell = ['threw', 'succeeded', 'failed'].includes(result.outcome!.kind);
  const ending =
    exit === undefined
      ? '(stopped at the time limit)'
      : exit.signal
        ? `(killed by ${exit.signal})`
        : `exit status ${exit.status}`;
  const session = [
    `$ ${command}`,
    ...printed.slice(0, MOST_PRINTED_LINES),
    ...(printed.length > MOST_PRINTED_LINES ? ['...'] : []),
    ...(endsWell ? [] : lines(errors.replaceAll('<case>/', '')).slice(-MOST_PRINTED_LINES / 2)),
    ...(exit?.status === undefined || command.includes('; echo') ? [ending] : []),
  ];
  const limit = result.verdict === 'fail' ? '' : ` It was run with at most ${LIMITS.memoryMegabytes} MB of memory.`;
  const place = implementation.container ? ' inside the image' : '';
  return [
    ['## To reproduce'],
    ...files,
    [`Run this${place}, in a folder that holds only the above.${limit}`],
    block(session.join('\n')),
  ];
}

function elsewhere(cells: Cell[]): string[][] {
  const rows = cells.flatMap(({ implementation, result: { outcome, verdict } }) => {
    if (outcome === undefined || verdict === 'skip') return [];
    const name = nameOf(implementation) + (implementation.reference ? ' (the reference)' : '');
    return `| ${markdown(name)} | ${verdict === 'pass' ? 'yes' : 'no'} | ${markdown(cut(outcomeInWords(outcome), 160))} |`;
  });
  if (rows.length === 0) return [];
  return [['## What other systems do'], ['| System | As expected | Result |', '| --- | --- | --- |', ...rows]];
}

/** Cases that ask the same, and differ only in what they expect, are listed once. */
function siblings(cases: readonly Case[], { testCase, implementation }: Cell): string[][] {
  const saved = cases.map((one, at) => saveCase(caseOn(one, implementation), at));
  const others = groupsOf(saved, (one) => JSON.stringify([one.goal, settingOf(one)])).filter((alike) =>
    alike.every(({ id }) => id !== testCase.id),
  );
  if (others.length === 0) return [];
  const entries = others.slice(0, MOST_SIBLINGS).map(([one]) => [
    `${cut(one!.goal, 100)}  % ${one!.id}`,
    ...settingOf(one!).flatMap(([label, text]) => {
      const lines = text.split('\n');
      const kept = lines.length > MOST_SETTING_LINES ? [...lines.slice(0, MOST_SETTING_LINES), '...'] : lines;
      return kept.map((line, at) => `  ${(at === 0 ? label : '').padEnd(7)}  ${cut(line, 200)}`);
    }),
  ]);
  return [
    [`## ${counted(others.length, 'other case')} with the same cause`],
    block([...entries.flat(), ...(others.length > MOST_SIBLINGS ? ['...'] : [])].join('\n')),
  ];
}

function block(text: string): string[] {
  return markdownBlock(plainBlock(text).split('\n'));
}

function cut(text: string, length: number): string {
  const line = text.replace(/\s*\n\s*/g, ' ');
  return line.length > length ? `${line.slice(0, length)}...` : line;
}
