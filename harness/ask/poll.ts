import type { DraftPart, Outcome, Trial, Unsupported } from '../../adapters/adapter.js';
import { argumentsOf, type Term } from '../../terms/term.js';
import { hasDoubleQuotes, isBeyondAscii, wordsIn } from '../../terms/text/scan.js';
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
import { ballsOf, catcherOf, catchersOf, catchingNames } from './catcher.js';
import type { Catcher } from '../results/predicates.js';
import { type Question, sourceOf, trialFor } from './question.js';
import { referencesFor } from './references.js';
import { OPERATORS_TRIAL, QUOTES_TRIAL, quotingIn, settingsOf } from './settings.js';
import { surveyProgram } from './trace/program.js';
import { openPointsOfText } from './trace/text.js';
import { isNative } from '../../adapters/systems/registry.js';
import { lackedIn } from '../../terms/error-term.js';
import { needsOf } from '../cases/uses.js';
import { isSpecified } from '../standard/parts.js';
import { Provision, provisionFor } from './libraries.js';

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
  /** The directives that were run first, for the goal's predicates. */
  imports?: string[];
  /** How the way that it was started differs from its default. */
  mode?: string;
  /** Its flag, when the question has double-quoted text. */
  doubleQuotes?: string;
  /** How it reads that text, as a value of the flag. */
  quoting?: string;
  /** A predicate or functor that the goal needs, and that it lacks though others have it. */
  lacks?: string;
  /** All of its standard output, when `outcome` holds only the start. */
  wholeOutput?: string;
  /** What it wrote on standard error. */
  errors?: string;
}

/** Implementations that did the same, the context of an error apart. */
export interface Agreement extends Fingerprint {
  implementations: string[];
  /** Those that all of them have. Their flags can give one of them more. */
  deviations: Deviation[];
}

export interface Poll extends Omit<Question, 'files' | 'libraryFolders' | 'standalone'> {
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
  /** The most specific catcher for all the balls; null when there is none. */
  catcher: string | null;
  /** One for each class among them. */
  catchers: Catcher[];
  throwing: string[];
  notThrowing: string[];
}

/** A poll, with what a case can be made from. */
export interface Answered {
  poll: Poll;
  /** What the standard allows the engine, where its outcome is the standard's. */
  expected?: Expectation[];
  systems: Heard[];
}

interface Heard {
  target: Target;
  provision: Provision;
  outcome: Outcome | Unsupported;
  quoting?: string;
  assessment?: Assessment;
  /** What it threw, or what the goal caught. */
  balls: Term[];
  /** What one of them says is not defined, among the goal's needs. */
  lacked?: string;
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

function replyOf(
  { target, provision, outcome, quoting, assessment }: Heard,
  question: Question,
  lacks?: string,
): Reply {
  const { implementation, connection } = target;
  const impl = implementation.id;
  if (outcome.kind === 'unsupported') return { impl, reason: outcome.reason, trouble: outcome.trouble, deviations: [] };
  const { deviations, leftOpen, notes } = assessment!;
  const saved = shown(outcome, question);
  const quotes = connection.flags.double_quotes;
  return {
    ...{ impl, outcome: saved, deviations, lacks },
    ...(leftOpen.length > 0 && { leftOpen }),
    ...(notes.length > 0 && { notes }),
    ...(provision.imports.length > 0 && { imports: provision.imports }),
    ...(isNative(implementation) && { mode: implementation.system.mode }),
    ...(typeof quotes === 'string' && hasDoubleQuotes(sourceOf(question)) && { doubleQuotes: quotes }),
    ...(quoting && { quoting }),
    ...(saved.digest && { wholeOutput: outcome.output }),
    ...(outcome.errors && { errors: outcome.errors }),
  };
}

/** Gives a system the goal, and learns what it has chosen where that could matter. */
async function interview(
  target: Target,
  question: Question,
  needs: readonly string[],
  clashTrial?: Trial,
  signal?: AbortSignal,
): Promise<Pick<Heard, 'target' | 'provision' | 'outcome' | 'quoting'> & { choices: Choices; settings: string }> {
  const { connection } = target;
  const source = sourceOf(question);
  const provision = provisionFor(target.implementation, needs);
  const provided = (trial: Trial): Trial => ({ ...trial, parts: provision.parts, needs: provision.needs });
  const quotesTrials = hasDoubleQuotes(source) ? [provided(QUOTES_TRIAL)] : [];
  const trials = [
    provided(trialFor(question)),
    provided(OPERATORS_TRIAL),
    ...quotesTrials,
    ...(clashTrial ? [clashTrial] : []),
  ];
  // Probing costs a start of the system, and only the character set is wanted of it.
  const needsProbe = isBeyondAscii(source) || wordsIn(source).some((word) => word.includes('_code'));
  const [[outcome, operators, ...others], probed] = await Promise.all([
    outcomesOf(
      trials.map((trial) => ({ target, trial })),
      { signal },
    ),
    needsProbe && probe(connection),
  ]);
  const characters: Record<string, Term> =
    probed && typeof probed.characters === 'string' ? { characters: probed.characters } : {};
  const quoting = quotesTrials.length > 0 ? quotingIn(others.shift()) : undefined;
  const flags = { ...connection.flags, ...characters, ...(quoting && { double_quotes: quoting }) };
  const choices = { flags, hasProgramsPredicate: others[0]?.kind === 'succeeded' };
  return { target, provision, outcome: outcome!, quoting, choices, settings: settingsOf(flags, operators, source) };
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
  const needs = needsOf({ ...question, load: Object.keys(question.files ?? {}) });
  const interviews = await Promise.all(asked.map((target) => interview(target, question, needs, clashTrial, signal)));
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
  const catching = catchingNames(question.goal);
  const wanted = missing === undefined ? needs : [...needs, argumentsOf(missing).join('/')];
  const assessed = interviews.map(({ choices, settings, ...heard }): Heard => {
    const { outcome } = heard;
    if (outcome.kind === 'unsupported') return { ...heard, balls: [] };
    const assessment = assess(question, outcome, choices, references.under(settings), given);
    const balls = ballsOf(outcome, catching);
    return { ...heard, assessment, balls, lacked: balls.map(lackedIn).find((one) => wanted.includes(one!)) };
  });
  const systems = targets.map((target) => assessed[asked.indexOf(target)]!);
  const isHad = systems.some(
    ({ target, outcome, assessment, lacked }) =>
      target !== engine && assessment && outcome.kind !== 'unreadable' && !lacked,
  );
  // A predicate that no system has is the error that the goal asks about.
  const lackOf = ({ lacked }: Heard): string | undefined =>
    lacked && (isHad || isSpecified(lacked)) ? lacked : undefined;

  const results = systems.map((system) => replyOf(system, question, lackOf(system)));
  const thrown = systems
    .filter((system) => !lackOf(system))
    .flatMap(({ target, balls }) => balls.map((ball) => ({ impl: target.implementation.id, ball })));
  const source = sourceOf(question);
  const { standalone } = question;
  const idsOf = (threw: boolean): string[] =>
    results.filter(({ outcome }) => outcome && (outcome.kind === 'threw') === threw).map(({ impl }) => impl);
  const poll: Poll = {
    version: 1,
    ...{ ...question, files: undefined, libraryFolders: undefined, standalone: undefined },
    ...(standalone !== undefined && { program: standalone, load: undefined }),
    implementations: targets.map((target) => saveImplementation(target.implementation, target.connection.version)),
    results,
    groups: groupsOf(results),
    reference: shown(plain, question),
    ...(missing !== undefined && (draft || isHad) && { outsideStandard: termText(missing) }),
    ...(draft && { draft: { part: draft.part, outcome: shown(draft.outcome, question) } }),
    catcher:
      thrown.length > 0
        ? catcherOf(
            thrown.map(({ ball }) => ball),
            source,
          )
        : null,
    catchers: catchersOf(thrown, source),
    throwing: idsOf(true),
    notThrowing: idsOf(false),
  };
  return { poll, expected: assessed[0]!.assessment?.expected, systems };
}
