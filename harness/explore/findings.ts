import { patternOf } from '../cases/from-outcome.js';
import type { Draft } from '../cases/yaml/writer.js';
import { fingerprintOf, sameFingerprint } from '../judge/sameness.js';
import { type SavedOutcome, saveOutcome } from '../judge/saved-outcome.js';
import { groupBy } from '../results/group-by.js';
import { observationLine } from '../results/observation.js';
import { saveImplementation } from '../results/results.js';
import type { Target } from '../run/targets.js';
import { type Family, LAWS, compareCandidates, textOf } from './candidate.js';
import type { Observation } from './observer.js';
import { type Disagreement, disagreementsIn, folded } from './search.js';
import { type Symptom, describeSymptom, gravityOf, isGrave } from './symptoms.js';

/** A smallest goal on which some system does not do what the standard asks. */
export interface Finding {
  family: Family;
  /** `name/arity` of the built-in or functor, or else the family. */
  subject: string;
  draft: Draft;
  /** The systems that do not pass, gravest symptom first. */
  failures: { impl: string; symptom: Symptom }[];
  /** Two or more outside systems were asked, and all did the same against the engine. */
  suspectsEngine: boolean;
}

/** With only the variables that the candidate is about. */
function shownOutcome({ candidate, outcome }: Observation): SavedOutcome {
  const saved = saveOutcome(outcome.kind === 'threw' ? { ...outcome, ball: patternOf(outcome.ball) } : outcome);
  saved.answers &&= saved.answers.map((answer) =>
    Object.fromEntries(Object.entries(answer).filter(([name]) => candidate.names.includes(name))),
  );
  return saved;
}

function suspectsEngine(failures: readonly Disagreement[], systems: readonly Target[]): boolean {
  // Many systems read more than the standard does.
  if (
    LAWS.includes(failures[0]!.candidate.family) ||
    (failures[0]!.symptom.rule === 'missing-error' && failures[0]!.candidate.family === 'tokens')
  )
    return false;
  const outside = systems.filter(({ implementation }) => !implementation.model && !implementation.reference);
  // Builds and modes of one system, such as swi, swi-iso and swi-wasm, are one witness.
  const witnesses = new Set(outside.map(({ implementation: { id, family = id } }) => family));
  const entries = failures
    .filter(
      ({ system, symptom }) => outside.includes(system) && !isGrave(symptom) && symptom.rule !== 'missing-builtin',
    )
    .map((failure) => fingerprintOf(shownOutcome(failure)));
  const isUnanimous = entries.length === outside.length && entries.every((one) => sameFingerprint(one, entries[0]!));
  return witnesses.size > 1 && isUnanimous;
}

function noteOf(observations: readonly Observation[], failures: readonly Disagreement[], isSuspect: boolean): string {
  const lines = observations.map((observation) => {
    const { system, outcome } = observation;
    const symptom = failures.find((failure) => failure.system === system)?.symptom;
    const saved = { ...shownOutcome(observation), ball: saveOutcome(outcome).ball };
    const line = observationLine(saveImplementation(system.implementation, system.connection.version), saved);
    return symptom ? `${line} [${symptom.rule}]` : line;
  });
  const doubt = isSuspect ? ['Every outside system agrees against the engine, so the engine is the suspect.'] : [];
  return [observations[0]!.candidate.basis, ...lines, ...doubt].join('\n');
}

/** One finding for each goal that some system does not pass: crashes and hangs first, then in the standard's order. */
export function findingsOf(observations: readonly Observation[], systems: readonly Target[]): Finding[] {
  const bySystem = systems.flatMap((system) => observations.filter((each) => each.system === system));
  const byGoal = groupBy(bySystem, ({ candidate }) => textOf(candidate));
  const chosen = new Set(folded(disagreementsIn(observations)).map(({ candidate }) => textOf(candidate)));
  return [...chosen]
    .map((goal) => {
      const seen = byGoal.get(goal)!;
      return { seen, failures: disagreementsIn(seen).sort((a, b) => gravityOf(a.symptom) - gravityOf(b.symptom)) };
    })
    .sort(({ failures: [a] }, { failures: [b] }) => inReadingOrder(a!, b!))
    .map(({ seen, failures }) => {
      const { candidate, draft, symptom } = failures[0]!;
      const isSuspect = suspectsEngine(failures, systems);
      const tags = [...(isGrave(symptom) ? [symptom.rule] : []), ...(isSuspect ? ['engine-suspect'] : [])];
      return {
        family: candidate.family,
        subject: candidate.subject,
        draft: { ...draft, tags, note: noteOf(seen, failures, isSuspect) },
        failures: failures.map((failure) => ({ impl: failure.system.implementation.id, symptom: failure.symptom })),
        suspectsEngine: isSuspect,
      };
    });
}

function inReadingOrder(a: Disagreement, b: Disagreement): number {
  const [left, right] = [describeSymptom(a.symptom), describeSymptom(b.symptom)];
  return (
    gravityOf(a.symptom) - gravityOf(b.symptom) ||
    a.candidate.rank - b.candidate.rank ||
    (left < right ? -1 : +(left > right)) ||
    compareCandidates(a.candidate, b.candidate)
  );
}
