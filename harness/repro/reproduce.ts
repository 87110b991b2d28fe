import type { Implementation, Outcome } from '../../adapters/adapter.js';
import { SYSTEMS } from '../../adapters/systems/registry.js';
import { lackedIn } from '../../terms/error-term.js';
import { judge } from '../judge/index.js';
import { withoutMarks } from '../judge/quad-marks.js';
import { restoreOutcome, saveOutcome } from '../judge/saved-outcome.js';
import type { Judgement } from '../judge/verdict.js';
import type { Result } from '../results/results.js';
import type { Edition } from '../standard/editions.js';
import { agrees } from './agree.js';
import type { CaseRun } from './case-run.js';
import { commandFor, headedBy } from './command.js';
import { observe } from './observe.js';
import type { BareBinary, Transcript } from './run-bare.js';
import { type StandAlone, formsFor, standAlone } from './stand-alone.js';

export type Confirmation = NonNullable<Result['confirmation']>;

/** A stand-alone file and what came of running it. */
export interface Reproduction extends Confirmation {
  file: StandAlone;
  /** For a shell, in the folder of the files. This and the transcript are absent when it was not run. */
  command?: string;
  transcript?: Transcript;
  /** With no driver the case passes. */
  passesBare?: boolean;
}

/** Gives the shortest file that shows the failure on the bare system or, if none does, the one nearest to the driver's way. */
export async function reproduce(
  caseRun: CaseRun,
  binary: BareBinary,
  standard: Edition,
  name: string,
): Promise<Reproduction> {
  const { system } = binary.native;
  const attempts: { reproduction: Reproduction; seen: Outcome | string }[] = [];
  const run = async (file: StandAlone): Promise<[Transcript, Outcome | string]> => {
    const transcript = await binary.run(file, caseRun.trial.timeoutMs);
    return [transcript, observe(transcript, file, caseRun, system)];
  };
  for (const form of formsFor(caseRun)) {
    const written = standAlone(caseRun, system.bare, form, name);
    const command = commandFor(binary.native, written, caseRun);
    const file = headedBy(command, written);
    const [transcript, seen] = await run(file);
    const reproduction = { file, command, transcript, ...compare(caseRun, seen, standard) };
    if (reproduction.status === 'reproduced') return reproduction;
    attempts.push({ reproduction, seen });
  }
  // A system that answers from memory that it never filled does not agree with itself either.
  const fails = (seen: Outcome | string): seen is Outcome =>
    typeof seen !== 'string' && judge(caseRun.one, seen, standard).verdict === 'fail';
  const { reproduction: first, seen: once } = attempts[0]!;
  if (fails(once) && attempts.every(({ seen }) => fails(seen))) {
    const [, again] = await run(first.file);
    if (fails(again) && !agrees({ ...caseRun, outcome: saveOutcome(withoutMarks(once)) }, again)) {
      return { ...first, status: 'reproduced', detail: `with another wrong result each time; it ${inWords(once)}` };
    }
  }
  return (attempts.findLast(({ reproduction }) => reproduction.status === 'differs') ?? attempts.at(-1)!).reproduction;
}

function compare(
  caseRun: CaseRun,
  bare: Outcome | string,
  standard: Edition,
): Confirmation & Pick<Reproduction, 'passesBare'> {
  if (typeof bare === 'string') return { status: 'untried', detail: bare };
  const judgement = judge(caseRun.one, bare, standard);
  const passes = judgement.verdict === 'pass';
  if (agrees(caseRun, bare)) {
    if (!passes) return { status: 'reproduced' };
    if (bare.kind === 'unreadable' && bare.ball === undefined) {
      return {
        status: 'untried',
        detail: 'the bare system only prints its load error, so the term cannot be compared',
      };
    }
  }
  if (bare.kind === 'unreadable' && lacksConsult(bare)) {
    return { status: 'untried', detail: 'the bare system has no consult/1 to load the program with' };
  }
  // Such a culprit can be a piece of whatever called the goal.
  if ([judgement, judge(caseRun.one, restoreOutcome(caseRun.outcome), standard)].every(hasOnlyAWrongCulprit)) {
    return { status: 'reproduced', detail: `with another wrong culprit; it ${inWords(bare)}` };
  }
  return {
    status: 'differs',
    detail: `with no driver it ${inWords(bare)}, which ${passes ? 'passes' : 'fails too'}`,
    passesBare: passes,
  };
}

function hasOnlyAWrongCulprit({ deviations }: Judgement): boolean {
  return deviations.length === 1 && deviations[0]!.rule === 'wrong-culprit';
}

function lacksConsult(outcome: Outcome & { kind: 'unreadable' }): boolean {
  return lackedIn(outcome.ball)?.includes('consult') ?? false;
}

function inWords(outcome: Outcome): string {
  const { kind, ball, answers = [], status, detail, output } = saveOutcome(outcome);
  const bindings = answers.map((answer) =>
    Object.entries(answer)
      .map(([name, value]) => `${name} = ${value}`)
      .join(', '),
  );
  const words = {
    threw: `throws ${ball}`,
    succeeded: `succeeds ${bindings.map((text) => text && `{${text}}`).join(' ')}`.trim(),
    failed: 'fails',
    halted: `halts with status ${status}`,
    unreadable: `cannot read the ${detail}`,
    crashed: `crashes (${detail})`,
    'timed-out': 'does not end',
  }[kind];
  return `${words}${output ? ` and writes ${JSON.stringify(output)}` : ''}`.slice(0, 400);
}

/** Why an implementation that is no program cannot be run bare. */
export function whyNotBare({ reference, model }: Implementation): string {
  return reference || model
    ? 'the bundled engine runs inside catchball, and has no binary of its own'
    : 'an npm build is a library that catchball embeds, and has no binary of its own';
}

/** The file for an implementation that has no binary to run it on. */
export function untriedFile(caseRun: CaseRun, implementation: Implementation, name: string): Reproduction {
  const parts = SYSTEMS.find(({ id }) => id === implementation.family)?.bare.parts;
  const file = standAlone(caseRun, { args: [], parts }, formsFor(caseRun)[0]!, name);
  return { file, status: 'untried', detail: whyNotBare(implementation) };
}
