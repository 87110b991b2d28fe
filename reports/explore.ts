import { describeSymptom } from '../harness/explore/symptoms.js';
import type { Finding } from '../harness/explore/findings.js';
import type { Exploration } from '../harness/explore/index.js';
import { fingerprintOf } from '../harness/judge/sameness.js';
import { REFERENCE } from '../harness/run/bare-trials.js';
import { counted, numeral } from './shared/counts.js';
import { logText, plain, shellWord } from './shared/escape.js';
import { MODEL_REMARK, labelOf } from './shared/run-words.js';
import { commonest } from './shared/scores.js';
import { type TerminalStyle, coloursFor, pad, widest } from './shared/terminal.js';
import { LAWS } from '../harness/explore/candidate.js';
import { causeScreen } from './causes.js';
import { causeViews } from './shared/cause-views.js';

/** More findings than these are summed up and left to the file. */
const LISTED = 25;

function goalWithProgram({ goal, program, input }: { goal: string; program?: string; input?: string }): string {
  if (input !== undefined) return `${goal} on the input ${input.trim()}`;
  return program === undefined ? goal : `${program.replaceAll('\n', ' ')}?- ${goal}`;
}

export function renderExploration(exploration: Exploration, file: string, style: TerminalStyle): string {
  const { bold, red, yellow } = coloursFor(style.colour);
  const causes = causeViews(exploration.run);
  const { seed, goals, systems, findings, conflicts } = exploration;
  const section = (title: string, entries: string[][]): string[] => {
    const more = entries.length > LISTED ? [`  and ${numeral(entries.length - LISTED)} more`] : [];
    return entries.length === 0 ? [] : [title, ...entries.slice(0, LISTED).flat().map(plain), ...more, ''];
  };
  const entry = ({ subject, draft, failures }: Finding): string[] => [
    `  ${subject}: ${goalWithProgram(draft)}`,
    ...failures.map(({ impl, symptom }) => `    ${impl}: ${describeSymptom(symptom)}`),
  ];
  const suspect = findings.filter(({ suspectsEngine }) => suspectsEngine);
  const width = widest(systems.map(labelOf));
  const tallies = systems.map((system) => {
    const rules = findings.flatMap(({ failures }) =>
      failures.filter(({ impl }) => impl === system.id).map(({ symptom }) => symptom.rule),
    );
    const parts = commonest(rules).map(([rule, count]) => `${count} ${rule}`);
    return [
      `  ${pad(labelOf(system), width)}  ${numeral(rules.length)}${parts.length > 0 ? `: ${parts.join(', ')}` : ''}`,
    ];
  });
  const calls = findings.filter(({ family }) => family === 'calls');
  const laws = findings.filter(({ family }) => LAWS.includes(family)).length;
  const programs = findings.length - calls.length - laws;
  const builtIns = counted(new Set(calls.map(({ subject }) => subject)).size, 'built-in');
  const places =
    calls.length === findings.length
      ? ` in ${builtIns}`
      : ` (${numeral(calls.length)} in ${builtIns}, ${numeral(programs)} in programs and texts, ${numeral(laws)} in laws)`;
  const ids = shellWord(systems.map(({ id }) => id).join(','));
  return logText([
    ...(causes.length > 0 ? [...causeScreen(causes, style, LISTED), ''] : []),
    ...section(
      red(bold(`The engine is the suspect: ${REFERENCE} misses an error condition or breaks a law on these goals`)),
      conflicts.map((one) => [`  ${goalWithProgram(one)}`, `    ${REFERENCE}: ${fingerprintOf(one.outcome).outcome}`]),
    ),
    ...section(yellow(bold('The engine is the suspect: every outside system agrees against it')), suspect.map(entry)),
    ...section(bold('By system'), tallies),
    ...exploration.unseen.map(({ impl, count }) =>
      plain(`${impl} hung too often to follow each hang, so ${counted(count, 'run')} beside those went unseen.`),
    ),
    ...(systems.some(({ model }) => model) ? [MODEL_REMARK] : []),
    `${counted(findings.length, 'disagreement')}${places}, from ${counted(goals, 'goal')} with seed ${seed}.`,
    ...(findings.length > 0
      ? [`To run them: catchball run ${shellWord(file.startsWith('-') ? `./${file}` : file)} --impl ${ids}`]
      : []),
  ]);
}
