// A baseline's maps, read and edited in place so that users' comments stay.
import { type Document, isMap, isScalar, Pair, Scalar, YAMLMap } from 'yaml';

/** A YAML document that has been checked. It is edited in place of being rewritten, which keeps users' comments. */
export interface Baseline {
  document: Document;
}

export type Member = Pair<Scalar<string>, unknown>;

export function membersOf(node: unknown): Member[] {
  return isMap(node) ? (node.items as Member[]) : [];
}

export function textAt(node: unknown, key: string): string | undefined {
  const value = isMap(node) ? node.get(key) : undefined;
  return typeof value === 'string' ? value : undefined;
}

export function byKey(node: unknown): Map<string, Member> {
  return new Map(membersOf(node).map((member) => [member.key.value, member]));
}

/** Text that is empty or not plain ASCII goes on one line in double quotes, the one style that holds anything. */
export function scalar(text: string): Scalar<string> {
  const node = new Scalar(text);
  if (!/^[ -~]+$/.test(text)) node.type = Scalar.QUOTE_DOUBLE;
  return node;
}

/** The map under a key, made if need be, with its members by key. */
export function mapUnder(parent: Map<string, Member>, key: string): YAMLMap {
  const member = parent.get(key) ?? new Pair(scalar(key));
  parent.set(key, member);
  if (!isMap(member.value)) {
    const map = new YAMLMap();
    if (isScalar(member.value)) map.commentBefore = member.value.comment;
    member.value = map;
  }
  return member.value as YAMLMap;
}

/** Lets `edit` change a map's members, and then puts them in order. */
export function editMap(
  map: YAMLMap,
  order: (a: string, b: string) => number,
  edit: (members: Map<string, Member>) => void,
): void {
  // The parser gives the comment above a map's first key to the map, but it is about that key.
  const first = membersOf(map)[0]?.key;
  if (first && map.commentBefore) {
    first.commentBefore = map.commentBefore;
    map.commentBefore = undefined;
  }
  const members = byKey(map);
  edit(members);
  map.items = [...members.values()].sort((a, b) => order(a.key.value, b.key.value));
  map.flow = false;
}

export const alphabetical = (a: string, b: string): number => (a < b ? -1 : 1);

export function asIn(keys: readonly string[]): (a: string, b: string) => number {
  return (a, b) => keys.indexOf(a) - keys.indexOf(b);
}
