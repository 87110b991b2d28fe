import type { DraftPart, Outcome, Trial, Unsupported } from '../../adapters/adapter.js';
import type { Term } from '../../terms/term.js';
import { isBeyondAscii, wordsIn } from '../../terms/text/scan.js';
import type { Expectation } from '../cases/case.js';
import { termText } from '../input/term-text.js';
import { type Fingerprint, fingerprintOf, sameFingerprint } from '../judge/sameness.js';
import { type SavedOutcome, saveOutcome } from '../judge/saved-outcome.js';
import type { Deviation } from '../judge/verdict.js';
import { type SavedImplementation, saveImplementation } from '../results/results.js';
import { outcomesOf } from '../run/bare-trials.js';
import { probe } from '../run/probes.js';
import type { Target } from '../run/targets.js';
import type { Choices } from '../standard/open/points.js';
import { type Assessment, assess } from './assess.js';
import { catcherOf } from './catcher.js';
import { lacks } from './outcome-terms.js';
import { type Question, sourceOf, trialFor } from './question.js';
import { referencesFor } from './references.js';
import { OPERATORS_TRIAL, settingsOf } from './settings.js';
import { surveyProgram } from './trace/program.js';
import { openPointsOfText } from './trace/text.js';

export interface Reply {
  impl: string;
  /** Absent, with a reason, when the implementation cannot be given the goal. */
  outcome?: SavedOutcome;
  reason?: string;
  /** The reason is a fault of the harness. */
  trouble?: boolean;
  deviations: Deviation[];
  /** The open points of the standard that allow its difference from the engine. */
  leftOpen?: string[];
  /** True, but no deviation that can be named for sure. */
  notes?: string[];
}

/** Implementations that did the same, the context of an error apart. */
export interface Agreement extends Fingerprint {
  implementations: string[];
  /** Those that all of them have. Their flags can give one of them more. */
  deviations: Deviation[];
}

export interface Poll extends Omit<Question, 'files'> {
  version: 1;
  implementations: SavedImplementation[];
  results: Reply[];
  groups: Agreement[];
  /** What the bundled engine did, whether it was named or not. */
  reference: SavedOutcome;
  /** The predicate or functor that the goal needs and the standard does not define. */
  outsideStandard?: string;
  /** The draft that defines it, and what the engine does with that. */
  draft?: { part: DraftPart; outcome: SavedOutcome };
  /** The most specific catcher for all that throw; null when none does. */
  catcher: string | null;
  throwing: string[];
  notThrowing: string[];
}

/** A poll, with what a case can be made from. */
export interface Answered {
  poll: Poll;
  /** What the standard allows the engine, where its outcome is the standard's. */
  expected?: Expectation[];
  systems: { target: Target; outcome: Outcome | Unsupported; assessment?: Assessment; isLacking: boolean }[];
}

function groupsOf(results: readonly Reply[]): Agreement[] {
  const groups: Agreement[] = [];
  for (const { impl, outcome, reason, deviations } of results) {
    const signature = outcome ? fingerprintOf(outcome) : { outcome: `was not asked: ${reason}` };
    const group = groups.find((each) => sameFingerprint(each, signature));
    if (group === undefined) groups.push({ implementations: [impl], ...signature, deviations });
    else {
      group.implementations.push(impl);
      group.deviations = group.deviations.filter((one) => deviations.some(({ message }) => message === one.message));
    }
  }
  return groups;
}

/** `more` says nothing when only the first answer was looked for. */
function shown(outcome: Outcome, { answerLimit }: Question): SavedOutcome {
  return saveOutcome(outcome.kind === 'succeeded' && answerLimit === undefined ? { ...outcome, more: false } : outcome);
}

function replyOf({ target, outcome, assessment }: Answered['systems'][number], question: Question): Reply {
  const impl = target.implementation.id;
  if (outcome.kind === 'unsupported') return { impl, reason: outcome.reason, trouble: outcome.trouble, deviations: [] };
  const { deviations, leftOpen, notes } = assessment!;
  return {
    ...{ impl, outcome: shown(outcome, question), deviations },
    ...(leftOpen.length > 0 && { leftOpen }),
    ...(notes.length > 0 && { notes }),
  };
}

/** Gives a system the goal, and learns what it has chosen where that could matter. */
async function interview(
  target: Target,
  question: Question,
  clashTrial?: Trial,
  signal?: AbortSignal,
): Promise<{ target: Target; outcome: Outcome | Unsupported; choices: Choices; settings: string }> {
  const { connection } = target;
  const source = sourceOf(question);
  const trials = [trialFor(question), OPERATORS_TRIAL, ...(clashTrial ? [clashTrial] : [])];
  // Probing costs a start of the system, and only the character set is wanted of it.
  const needsProbe = isBeyondAscii(source) || wordsIn(source).some((word) => word.includes('_code'));
  const [[outcome, operators, clash], probed] = await Promise.all([
    outcomesOf(
      trials.map((trial) => ({ target, trial })),
      { signal },
    ),
    needsProbe && probe(connection),
  ]);
  const characters: Record<string, Term> =
    probed && typeof probed.characters === 'string' ? { characters: probed.characters } : {};
  const choices = { flags: { ...connection.flags, ...characters }, hasProgramsPredicate: clash?.kind === 'succeeded' };
  return { target, outcome: outcome!, choices, settings: settingsOf(connection.flags, operators, source) };
}

/** Runs one goal on every target and on the engine. Gives nothing when interrupted. */
export async function ask(
  question: Question,
  targets: readonly Target[],
  engine: Target,
  signal?: AbortSignal,
): Promise<Answered | undefined> {
  const { openPoints, clashTrial } = surveyProgram(question);
  const asked = [...new Set([engine, ...targets])];
  const interviews = await Promise.all(asked.map((target) => interview(target, question, clashTrial, signal)));
  if (signal?.aborted) return undefined;
  const plain = interviews[0]!.outcome as Outcome;
  const references = await referencesFor(
    question,
    plain,
    interviews.map(({ settings }) => settings),
    engine,
    signal,
  );
  if (references === undefined) return undefined;

  const { missing, draft } = references;
  const given = [...openPointsOfText(question), ...openPoints];
  const assessed = interviews.map(({ target, outcome, choices, settings }) => {
    if (outcome.kind === 'unsupported') return { target, outcome, isLacking: false };
    const assessment = assess(question, outcome, choices, references.under(settings), given);
    return { target, outcome, assessment, isLacking: missing !== undefined && lacks(outcome, missing) };
  });
  const systems = targets.map((target) => assessed[asked.indexOf(target)]!);
  const isExtended =
    draft || systems.some(({ target, assessment, isLacking }) => target !== engine && assessment && !isLacking);

  const results = systems.map((system) => replyOf(system, question));
  const balls = systems.flatMap(({ outcome }) => (outcome.kind === 'threw' ? outcome.ball : []));
  const idsOf = (threw: boolean): string[] =>
    results.filter(({ outcome }) => outcome && (outcome.kind === 'threw') === threw).map(({ impl }) => impl);
  const poll: Poll = {
    version: 1,
    ...{ ...question, files: undefined },
    implementations: targets.map((target) => saveImplementation(target.implementation, target.connection.version)),
    results,
    groups: groupsOf(results),
    reference: shown(plain, question),
    ...(missing !== undefined && isExtended && { outsideStandard: termText(missing) }),
    ...(draft && { draft: { part: draft.part, outcome: shown(draft.outcome, question) } }),
    catcher: balls.length > 0 ? catcherOf(balls, sourceOf(question)) : null,
    throwing: idsOf(true),
    notThrowing: idsOf(false),
  };
  return { poll, expected: assessed[0]!.assessment?.expected, systems };
}
