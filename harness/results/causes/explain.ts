// Finds the features that explain failures: the cases that have them fail alike, and the cases without them pass.
import { groupBy, groupByEach, groupsOf } from '../group-by.js';
import type { Cell } from '../rows.js';
import { type Feature, isAbout, kindOf } from './features.js';
import type { Symptom } from './symptom.js';

export interface Failure {
  cell: Cell;
  symptom: Symptom;
  features: ReadonlySet<Feature>;
}

/** Failures with one cause. Each has all the `features`; there are none when the symptom or nothing explains it. */
export interface Group {
  failures: Failure[];
  features: Feature[];
  /** How many of the cases with those features pass. */
  passes: number;
  /** What saying this saves over listing the failures one by one, in nats. */
  gain: number;
  /** What they all do, where their symptoms differ in detail. */
  does?: string;
}

/** What it costs to name a feature. A case's subject is likelier to be at fault than a thing that it happens to hold. */
const COSTS: Readonly<Record<string, number>> = {
  subject: 3,
  error: 5,
  topic: 4,
  place: 6,
  setting: 6,
  value: 6.5,
  operator: 7,
  token: 7,
  call: 8,
};
const COST_OF_A_SYMPTOM = 3;
/** The share of a feature's cases that must fail, in the first round and the second. */
const SHARES = [0.7, 0.4];
const ANY_SHARE = Number.MIN_VALUE;
const MOST_OF_A_SUBJECT = 0.6;
const MIXED_SHARE = 0.55;
/** Where few cases fail, a smaller share will do if it is this many times that of the whole run. */
const LIFT = 20;
/** Bounds the pairs of one case. */
const MOST_FEATURES = 40;

export class Passes {
  private readonly having: Map<Feature, ReadonlySet<Feature>[]>;

  constructor(private readonly all: readonly ReadonlySet<Feature>[]) {
    this.having = groupByEach(all, (features) => features);
  }

  get size(): number {
    return this.all.length;
  }

  withAny(features: readonly Feature[]): number {
    return new Set(features.flatMap((feature) => this.having.get(feature) ?? [])).size;
  }

  /** Counts no further than one beyond `most`. */
  with([first, second]: readonly Feature[], most: number = Infinity): number {
    const [a, b] = [this.having.get(first!) ?? [], second && (this.having.get(second) ?? [])];
    if (!b) return a.length;
    const [shorter, other] = a.length < b.length ? [a, second!] : [b, first!];
    let count = 0;
    for (let at = 0; at < shorter.length && count <= most; at++) if (shorter[at]!.has(other)) count++;
    return count;
  }
}

/** Each feature, and each pair of features, with the items that have it, when several do. */
function candidatesAmong<Item>(
  items: readonly Item[],
  featuresOf: (item: Item) => Iterable<Feature>,
): [Feature[], Item[]][] {
  const singles = groupByEach(items, featuresOf);
  const shared = [...singles].filter(([, having]) => having.length > 1).sort(([a], [b]) => (a < b ? -1 : 1));
  const numbers = new Map(shared.map(([feature], at) => [feature, at]));
  const pairs = new Map<number, Item[]>();
  for (const item of items) {
    const own = [...featuresOf(item)].flatMap((feature) => numbers.get(feature) ?? []).slice(0, MOST_FEATURES);
    for (const a of own) {
      for (const b of own) {
        const key = a * shared.length + b;
        if (a < b) (pairs.get(key) ?? pairs.set(key, []).get(key)!).push(item);
      }
    }
  }
  const candidates = shared.map(([feature, having]): [Feature[], Item[]] => [[feature], having]);
  for (const [key, having] of pairs) {
    if (having.length > 1)
      candidates.push([[shared[Math.floor(key / shared.length)]![0], shared[key % shared.length]![0]], having]);
  }
  return candidates;
}

/** Takes the best candidate until none is left. A candidate only gets worse as others are taken. */
function takeBest<Candidate>(
  candidates: Candidate[],
  rate: (candidate: Candidate) => Group | undefined,
  take: (group: Group, candidate: Candidate) => void,
): void {
  let rated = candidates.flatMap((candidate) => {
    const group = rate(candidate);
    return group ? { candidate, gain: group.gain } : [];
  });
  while (rated.length > 0) {
    rated.sort((a, b) => b.gain - a.gain);
    const later: typeof rated = [];
    let bestLater = -Infinity;
    for (const { candidate, gain } of rated) {
      const group = gain < bestLater ? null : rate(candidate);
      if (group === undefined) continue;
      if (group?.gain === gain) take(group, candidate);
      else {
        later.push({ candidate, gain: group?.gain ?? gain });
        bestLater = Math.max(bestLater, group?.gain ?? gain);
      }
    }
    rated = later;
  }
}

/** How an operator is written can explain only what goes wrong in reading or writing. */
export function canExplain(features: readonly Feature[], failures: readonly Failure[]): boolean {
  const isText = ({ symptom }: Failure): boolean => symptom.inText !== undefined;
  return (
    features.every((feature) => kindOf(feature) !== 'operator') || failures.filter(isText).length > failures.length / 2
  );
}

export class Explainer {
  private readonly rates: Map<string, number>;
  private readonly failureRate: number;

  constructor(
    private readonly failures: readonly Failure[],
    private readonly passes: Passes,
  ) {
    const ran = failures.length + passes.size;
    this.rates = new Map(
      [...groupBy(failures, ({ symptom }) => symptom.key)].map(([key, { length }]) => [key, length / ran]),
    );
    this.failureRate = failures.length / ran;
  }

  groups(): Group[] {
    const bySymptom = groupsOf(this.failures, ({ symptom }) => symptom.key);
    return this.merged(bySymptom.flatMap((alike) => this.causesOf(alike)));
  }

  private causesOf(alike: Failure[]): Group[] {
    const { isCause, due } = alike[0]!.symptom;
    if (due === undefined || due.startsWith('syntax_error')) return isCause ? [this.whole(alike)] : this.split(alike);
    // Each built-in checks its own arguments, but an error such as an overflow is raised in one place.
    const isOwnCheck = /^(?:instantiation|type)_error|^existence_error\(procedure/.test(due);
    if (!isOwnCheck || alike.length >= this.passes.with([`error ${due}`])) return [this.whole(alike)];
    return groupsOf(alike, (failure) => aboutOf(failure) ?? failure).map((some) => this.whole(some));
  }

  private rated(failures: Failure[], features: Feature[], passes: number): Group {
    const size = failures.length + passes;
    const symptoms = groupBy(failures, ({ symptom }) => symptom.key);
    let gain = passes === 0 ? 0 : passes * Math.log(passes / size / (1 - this.failureRate));
    for (const [key, { length }] of symptoms) gain += length * Math.log(length / size / this.rates.get(key)!);
    const isRefused = failures[0]!.symptom.inText === 'refused';
    // An operator is the first suspect when a text is refused.
    const costOf = (feature: Feature): number =>
      isRefused && kindOf(feature) === 'operator' ? 2 : COSTS[kindOf(feature)]!;
    gain -= features.reduce((sum, feature) => sum + costOf(feature), (symptoms.size - 1) * COST_OF_A_SYMPTOM);
    return { failures, features, passes, gain };
  }

  /** Its gain is that of the best feature that all of it has, so that only a better one can take it in. */
  private whole(failures: Failure[]): Group {
    if (failures.length === 1) return { failures, features: [], passes: 0, gain: 0 };
    const gains = commonFeatures(failures).map(
      (feature) => this.rated(failures, [feature], this.passes.with([feature])).gain,
    );
    return { failures, features: [], passes: 0, gain: Math.max(failures.length - 1, ...gains) };
  }

  private split(alike: Failure[]): Group[] {
    const left = new Set(alike);
    const groups: Group[] = [];
    const take = (group: Group): void => {
      groups.push(group);
      for (const failure of group.failures) left.delete(failure);
    };
    const candidates = candidatesAmong(alike, ({ features }) =>
      [...features].filter((each) => kindOf(each) !== 'error'),
    );
    const round = (some: typeof candidates, share: number, { leastGain = 0, leastSize = 2 } = {}): void =>
      takeBest(
        some,
        ([features, having]) => {
          const failures = having.filter((failure) => left.has(failure));
          if (failures.length < leastSize || !canExplain(features, failures)) return undefined;
          const most = (failures.length * (1 - share)) / share;
          const passes = this.passes.with(features, most);
          const group = passes <= most ? this.rated(failures, features, passes) : undefined;
          // With no pass to hold them against, failures of one subject still belong together.
          const isUncontested = passes === 0 && features.length === 1 && isAbout(features[0]!);
          return group && (group.gain > leastGain || isUncontested) ? group : undefined;
        },
        take,
      );
    for (const share of SHARES) round(candidates, share);
    const ofKinds = (...kinds: string[]): typeof candidates =>
      candidates.filter(([features]) => features.map(kindOf).sort().join() === kinds.join());
    // Floats say nothing about round/1, since nearly all its cases have them.
    const isTelling = ([features]: (typeof candidates)[number]): boolean =>
      this.passes.with(features) <= MOST_OF_A_SUBJECT * this.passes.with(features.filter(isAbout));
    round(ofKinds('subject', 'value').filter(isTelling), SHARES[1]! / 3, { leastGain: -COSTS.subject! - COSTS.value! });
    // What nearly all the cases that fail in one way have explains them, however many others have it too.
    round(ofKinds('value'), ANY_SHARE, { leastSize: Math.max(3, 0.8 * alike.length) });
    const isVague = alike[0]!.symptom.key === 'result';
    round([...ofKinds('subject'), ...(isVague ? [] : ofKinds('topic'))], ANY_SHARE);
    const likenessOf = (failure: Failure): unknown =>
      failure.symptom.particulars ??
      (failure.cell.testCase.packaged ? failure : [failure.cell.testCase.goal, ...failure.features].join());
    return [...groups, ...groupsOf(left, likenessOf).map((some) => this.whole(some))];
  }

  /** Joins groups, whatever their symptoms, where one feature says more than theirs do together. */
  private merged(groups: Group[]): Group[] {
    const left = new Set(groups);
    const common = new Map(groups.map((group) => [group, commonFeatures(group.failures)]));
    const joined: Group[] = [];
    takeBest(
      candidatesAmong(groups, (group) => common.get(group)!),
      ([features, having]) => {
        const parts = having.filter((group) => left.has(group));
        if (parts.length < 2) return undefined;
        const failures = parts.flatMap((group) => group.failures);
        if (!canExplain(features, failures)) return undefined;
        const isMixed = failures.some(({ symptom }) => symptom.key !== failures[0]!.symptom.key);
        const share = Math.min(isMixed ? MIXED_SHARE : SHARES[1]!, LIFT * this.failureRate);
        const most = (failures.length * (1 - share)) / share;
        const passes = this.passes.with(features, most);
        if (passes > most) return undefined;
        const group = this.rated(failures, features, passes);
        const gain = parts.reduce((rest, part) => rest - Math.max(0, part.gain), group.gain);
        return gain > 0 ? { ...group, gain } : undefined;
      },
      (group, [, having]) => {
        joined.push(group);
        for (const part of having) left.delete(part);
      },
    );
    return [...joined, ...left];
  }
}

export function aboutOf({ features }: Failure): Feature | undefined {
  return [...features].find(isAbout);
}

export function commonFeatures([first, ...others]: readonly Failure[]): Feature[] {
  return [...first!.features].filter((feature) => others.every(({ features }) => features.has(feature)));
}
