// The order in which a maintainer wants the causes.
import { SEVERITIES, type Severity } from './symptom.js';

export interface Ranked {
  severity: Severity;
  size: number;
  isOutside: boolean;
  /** Each of its cases is on a point that the sources disagree about. */
  isDisputed: boolean;
  /** What its example is about. Two causes about one thing may well be one fault. */
  about?: string;
}

const FIRST = 10;
/** The places among the first that are kept for each severity, so that many crashes hide nothing else. */
const PLACES: Readonly<Record<Severity, number>> = { fatal: 4, result: 4, error: 2, extension: 0 };

export function inOrder<Item extends Ranked>(items: readonly Item[]): Item[] {
  const rank = ({ severity, isDisputed }: Item): number =>
    isDisputed && severity !== 'fatal' ? SEVERITIES.length : SEVERITIES.indexOf(severity);
  const sorted = items.toSorted(
    (a, b) => rank(a) - rank(b) || Number(a.isOutside) - Number(b.isOutside) || b.size - a.size,
  );
  const first = new Set<Item>();
  const isDistinct = (item: Item): boolean =>
    item.about === undefined ||
    ![...first].some(({ about, severity }) => about === item.about && severity === item.severity);
  const hasPlace = (item: Item): boolean =>
    rank(item) < SEVERITIES.length &&
    [...first].filter(({ severity }) => severity === item.severity).length < PLACES[item.severity];
  for (const fits of [(item: Item) => hasPlace(item) && isDistinct(item), isDistinct]) {
    for (const item of sorted) if (first.size < FIRST && fits(item)) first.add(item);
  }
  return [...sorted.filter((item) => first.has(item)), ...sorted.filter((item) => !first.has(item))];
}
