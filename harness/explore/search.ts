// Which disagreements are worth keeping, and which smaller goals to try next.
import { groupsOf } from '../results/group-by.js';
import { type Candidate, compareCandidates, isProneToHang, shrinks, textOf } from './candidate.js';
import type { Observation, Test } from './observer.js';
import { type Symptom, gravityOf, isGrave, symptomOf } from './symptoms.js';

export interface Disagreement extends Observation {
  symptom: Symptom;
}

/** A smaller goal often shows the same, which makes the other tries needless; but each round starts the systems anew. */
const TRIES_A_ROUND = 6;
/** For programs and laws, whose tries share trials. */
const PACKED_TRIES_A_ROUND = 48;
/** In all, for one goal: each try may cost the whole time limit. */
const TRIES_FOR_A_HANG = 2;
const LARGER_HANGS = 4;
/** Of one family on one system. The others wait, since what these shrink to mostly explains them. */
const SHRUNK_AT_ONCE = 4;

export function disagreementsIn(observations: readonly Observation[]): Disagreement[] {
  return observations.flatMap((observation) => {
    const symptom = symptomOf(observation.candidate, observation.draft, observation.outcome);
    return symptom ? { ...observation, symptom } : [];
  });
}

function keyOf({ candidate, system }: Test): string {
  return `${system.implementation.id}\n${textOf(candidate)}`;
}

function isCall({ candidate }: Test): boolean {
  return candidate.family === 'calls';
}

/** It is shrunk for as long as it stays a hang. */
function isLongHang({ candidate, symptom }: Disagreement): boolean {
  return symptom.rule === 'timeout' && isProneToHang(candidate);
}

/** One fault in a built-in or a reader does one thing, while one in a compiler or a writer shows in many ways. */
function groupOf(one: Disagreement): string {
  const isOneThing = isCall(one) || one.candidate.family === 'tokens' || isLongHang(one);
  return [one.candidate.rank, one.system.implementation.id, isOneThing ? one.symptom.observed : ''].join('\n');
}

/**
 * Drops each disagreement that another of its group explains: one that is as grave, and has only some of its traits.
 * The other traits then play no part.
 */
export function folded(disagreements: readonly Disagreement[]): Disagreement[] {
  const traitsOf = (one: Disagreement): string[] => (isCall(one) ? one.symptom.conditions : one.candidate.traits);
  const kept = new Map<string, Disagreement[]>();
  const inOrder = disagreements.toSorted(
    (a, b) => gravityOf(a.symptom) - gravityOf(b.symptom) || compareCandidates(a.candidate, b.candidate),
  );
  for (const one of inOrder) {
    const rivals = kept.get(groupOf(one)) ?? [];
    const isExplained = rivals.some((rival) => traitsOf(rival).every((trait) => traitsOf(one).includes(trait)));
    if (!isExplained) kept.set(groupOf(one), [...rivals, one]);
  }
  return [...kept.values()].flat();
}

/** Smaller goals that could show the same. For a call, they meet no error condition that it does not. */
function smallerCandidates(one: Disagreement): Candidate[] {
  const { candidate, symptom } = one;
  const fits = ({ traits }: Candidate): boolean =>
    traits.every((trait) => candidate.traits.includes(trait)) &&
    (traits.length > 0 || symptom.rule !== 'missing-error');
  return shrinks(candidate)
    .filter((other) => !isCall(one) || fits(other))
    .slice(0, symptom.rule === 'timeout' && !isProneToHang(candidate) ? TRIES_FOR_A_HANG : undefined);
}

export class Search {
  private readonly tried = new Set<string>();
  private readonly disagreements = new Map<string, Disagreement>();
  /** The tests that each disagreement may shrink to, once it has had a turn. */
  private readonly smaller = new Map<string, Test[]>();
  private readonly triedAlone = new Set<string>();

  /** Takes at most `most` of the tests that have not been tried, and counts them as tried. */
  untried(tests: readonly Test[], most: number = Infinity): Test[] {
    return tests.filter((test) => !this.tried.has(keyOf(test)) && most-- > 0 && this.tried.add(keyOf(test)));
  }

  /** A later observation replaces an earlier one. */
  add(observations: readonly Observation[]): void {
    for (const one of observations) this.disagreements.delete(keyOf(one));
    for (const one of disagreementsIn(observations)) this.disagreements.set(keyOf(one), one);
  }

  /** The disagreements that no smaller one replaces or explains. */
  smallest(): Disagreement[] {
    return folded([...this.disagreements.values()].filter((one) => !this.isReplaced(one)));
  }

  /** A few of the larger hangs, from small to large, on each system where the smallest has ended after all. */
  largerHangs(confirmed: readonly Observation[]): Test[] {
    const hangs = [...this.disagreements.values()].filter(isLongHang);
    return groupsOf(hangs, groupOf).flatMap((alike) => {
      const own = confirmed.filter((one) => alike.some((hang) => keyOf(hang) === keyOf(one)));
      if (own.some(({ outcome }) => outcome.kind === 'timed-out')) return [];
      const step = Math.ceil(alike.length / LARGER_HANGS);
      return alike
        .sort((a, b) => compareCandidates(a.candidate, b.candidate))
        .filter((_, at) => (alike.length - 1 - at) % step === 0);
    });
  }

  /** The tests of the next round of shrinking; none when nothing can be made smaller. */
  next(round: number): Test[] {
    const busy = new Map<string, number>();
    const tests: Test[] = [];
    let hasChanged = false;
    for (const one of this.smallest()) {
      const [key, group] = [keyOf(one), groupOf(one)];
      if (!isCall(one) && (busy.get(group) ?? 0) >= (isLongHang(one) ? 1 : SHRUNK_AT_ONCE)) continue;
      if (!this.smaller.has(key)) {
        // A crash would take the rest of a pack with it.
        const alone = isGrave(one.symptom);
        this.smaller.set(
          key,
          smallerCandidates(one).map((candidate) => ({ candidate, system: one.system, alone })),
        );
      }
      if (this.isReplaced(one)) {
        hasChanged = true;
        continue;
      }
      const tries = isLongHang(one)
        ? TRIES_A_ROUND
        : isCall(one) || isGrave(one.symptom)
          ? TRIES_A_ROUND * round
          : PACKED_TRIES_A_ROUND;
      const own = this.untried(this.smaller.get(key)!, Math.min(tries, isCall(one) ? Infinity : PACKED_TRIES_A_ROUND));
      // What only showed in a pack may be a neighbour's doing.
      if (own.length === 0 && !one.alone && !this.triedAlone.has(key)) {
        this.triedAlone.add(key);
        own.push({ candidate: one.candidate, system: one.system, alone: true });
      }
      if (own.length > 0) busy.set(group, (busy.get(group) ?? 0) + 1);
      tests.push(...own);
    }
    return tests.length === 0 && hasChanged ? this.next(round) : tests;
  }

  /** A program or law gives way to a smaller one that goes wrong as gravely, in whatever way its group allows. */
  private isReplaced(one: Disagreement): boolean {
    if (isCall(one)) return false;
    return (this.smaller.get(keyOf(one)) ?? []).some((test) => {
      const other = this.disagreements.get(keyOf(test));
      // Two programs may have one text, so what was recorded for it must be smaller too.
      if (other === undefined || compareCandidates(other.candidate, one.candidate) >= 0) return false;
      return groupOf(other) === groupOf(one) && gravityOf(other.symptom) <= gravityOf(one.symptom);
    });
  }
}
