// A question as a case that expects nothing which is known to be wrong.
import { dirname, relative, resolve, sep } from 'node:path';
import type { Outcome, Unsupported } from '../../adapters/adapter.js';
import { type Case, type Expectation, expectedOn } from '../cases/case.js';
import { asWritten, fullExpectationOf, patternOf } from '../cases/from-outcome.js';
import { gatherSources } from '../cases/sources.js';
import { type Draft, digestOf, placed, sameExpectations } from '../cases/yaml/writer.js';
import { InputError } from '../input/input-error.js';
import { judge } from '../judge/index.js';
import { fingerprintOf, isSteadyText } from '../judge/sameness.js';
import { observationLine } from '../results/observation.js';
import { REFERENCE, outcomesOf } from '../run/bare-trials.js';
import type { Target } from '../run/targets.js';
import { trialOf } from '../run/trial.js';
import { hasLoadError, portableNames } from './outcome-terms.js';
import type { Answered, Poll } from './poll.js';
import { type Question, trialFor } from './question.js';

export interface Saved {
  draft: Draft;
  /** A sentence on where the expectation comes from. */
  basis: string;
  /** The systems that deviate from the standard, or did nothing that a case can expect. */
  failing: string[];
}

function refusal(why: string): InputError {
  return new InputError(`nothing is saved: ${why}`);
}

/** As plain as it can be written. An empty output is only worth saying when some system wrote. */
function tidied(expectation: Expectation, wrote: boolean): Expectation {
  const output = wrote ? expectation.output : undefined;
  if (expectation.kind === 'catch')
    return { ...expectation, pattern: patternOf(asWritten(expectation.pattern)), output };
  if (expectation.kind !== 'answers' || !expectation.more) return { ...expectation, output };
  const [first, second] = expectation.answers;
  return second === undefined && Object.keys(first!).length === 0
    ? { kind: 'succeeds', output }
    : { ...expectation, output };
}

/** What a system did, without what changes from run to run. */
function observed(outcome: Outcome): Expectation[] | undefined {
  const expectation = fullExpectationOf(outcome, portableNames(outcome));
  const isSteady = isSteadyText(outcome.output ?? '');
  return expectation && [{ ...expectation, output: isSteady ? outcome.output : undefined }];
}

/** The outcome that most systems gave, among those that have the goal's predicates if any does. */
function commonest({ poll, systems }: Answered): { expected: Expectation[]; ids: string[] } | undefined {
  const candidates = poll.groups.flatMap(({ implementations }) => {
    const members = systems.filter(({ target }) => implementations.includes(target.implementation.id));
    const real = members.filter(({ target: { implementation } }) => !implementation.reference && !implementation.model);
    const { outcome, lacked } = members[0]!;
    const expected = outcome.kind === 'unsupported' ? undefined : observed(outcome);
    const ids = (real.length > 0 ? real : members).map(({ target }) => target.implementation.id);
    const weight = lacked ? -1 / (1 + real.length) : real.length;
    return expected ? { expected, ids, weight } : [];
  });
  return candidates.sort((a, b) => b.weight - a.weight)[0];
}

function settingOf(question: Question, programs: readonly string[], path: string): Partial<Draft> {
  const { program, standalone, input, load, timeout } = question;
  if (load === undefined || standalone !== undefined) return { program: standalone ?? program, input, timeout };
  const loadPaths = [
    ...new Set(programs.map((one) => relative(dirname(resolve(path)), resolve(one)).replaceAll(sep, '/'))),
  ];
  const { files, load: names, libraryFolders } = gatherSources(loadPaths, dirname(path));
  return { input, timeout, files, load: names, libraryFolders, loadedFiles: Object.keys(files), loadPaths };
}

function caseOn(draft: Draft, { implementation }: Target): Case {
  return placed({ ...draft, expected: expectedOn(draft, implementation) });
}

function passes(draft: Draft, target: Target, outcome?: Outcome | Unsupported): boolean {
  return (
    outcome !== undefined && outcome.kind !== 'unsupported' && judge(caseOn(draft, target), outcome).verdict === 'pass'
  );
}

function idOf(goal: string, { program, loadPaths = [], input }: Partial<Draft>): string {
  const digest = digestOf(goal, program, ...loadPaths, ...(input === undefined ? [] : [input]));
  return `ask/${/^[a-z]\w{0,39}/.exec(goal)?.[0] ?? 'goal'}-${digest}`;
}

function noteOf({ results, implementations }: Poll, basis: string): string {
  const lines = results.flatMap(({ outcome }, at) => (outcome ? observationLine(implementations[at]!, outcome) : []));
  return [basis, ...lines].join('\n');
}

/**
 * The case for the file at `path`. It is tried on every system, and passes on all but those that are named as failing.
 * Gives nothing when interrupted.
 */
export async function caseOf(
  question: Question,
  answered: Answered,
  { path, programs, signal }: { path: string; programs: readonly string[]; signal?: AbortSignal },
): Promise<Saved | undefined> {
  const { poll } = answered;
  if (poll.results.some(({ trouble }) => trouble)) throw refusal('catchball could not learn what every system does');
  const refusing = poll.results.filter(({ outcome }) => outcome?.kind !== 'unreadable' && hasLoadError(outcome ?? {}));
  if (refusing.length > 0) throw refusal(`the program has errors on ${refusing.map(({ impl }) => impl).join(', ')}`);
  // A text that needs a system's operators has no outcome on the engine as it starts.
  const decided = answered.expected ?? answered.systems.map(({ assessment }) => assessment?.expected).find(Boolean);
  const agreed = decided ? undefined : commonest(answered);
  const usual = decided ?? agreed?.expected;
  if (usual === undefined) {
    const did = fingerprintOf(poll.reference).outcome;
    throw refusal(`no system did what a case can rightly expect, and ${REFERENCE} gave: ${did}`);
  }
  const systems = answered.systems.filter(({ outcome }) => outcome.kind !== 'unsupported');
  const wrote = systems.some(({ outcome }) => (outcome as Outcome).output);
  const tidy = (expected: Expectation[]): Expectation[] => expected.map((one) => tidied(one, wrote));
  const { goal } = question;
  const drafted = poll.draft?.part;
  const isInLibrary = poll.results.some(({ imports }) => imports);
  const setting = {
    ...settingOf(question, programs, path),
    part: drafted ?? (isInLibrary ? 'common' : undefined),
  } as const;
  const draft: Draft = { id: idOf(goal, setting), goal, ...setting, expected: tidy(usual), tags: [] };

  // A part loads a library, and a case finds its files from its own folder, so the first outcomes may not hold.
  const { program, files, load, libraryFolders } = draft;
  const { parts, needs } = trialOf(placed(draft));
  const trial = { ...trialFor(question), program, files, load, libraryFolders, parts, needs };
  const isAsAsked =
    setting.part === undefined &&
    question.load === undefined &&
    systems.every(({ provision }) => !provision.parts?.length);
  const outcomes = isAsAsked
    ? systems.map(({ outcome }) => outcome)
    : await outcomesOf(
        systems.map(({ target }) => ({ target, trial })),
        { signal },
      );
  systems.forEach(({ target, assessment }, at) => {
    const outcome = outcomes[at];
    if (outcome === undefined || outcome.kind === 'unsupported') return;
    const isRight = assessment!.deviations.length === 0;
    if (isRight && passes(draft, target, outcome)) return;
    const own = assessment!.expected ?? observed(outcome);
    if (own === undefined || sameExpectations(tidy(own), caseOn(draft, target).expected)) return;
    draft.for = { ...draft.for, [target.implementation.id]: tidy(own) };
  });

  const targets = systems.map(({ target }) => target);
  const due = targets.filter((target, at) => passes(draft, target, outcomes[at]));
  const again = await outcomesOf(
    due.map((target) => ({ target, trial: trialOf(caseOn(draft, target)) })),
    { signal },
  );
  if (signal?.aborted) return undefined;
  const unsteady = due.find((target, at) => !passes(draft, target, again[at]));
  if (unsteady) throw refusal(`${unsteady.implementation.id} does not do the same in a second run`);

  const basis = agreed
    ? `The standard does not decide this goal. The expectation is what ${agreed.ids.join(', ')} did.`
    : `The expectation is what ${REFERENCE}, the strict reference engine, did. It has not been checked against the standard.`;
  const failing = targets.filter((target) => !due.includes(target)).map(({ implementation }) => implementation.id);
  return { draft: { ...draft, note: noteOf(poll, basis) }, basis, failing };
}
