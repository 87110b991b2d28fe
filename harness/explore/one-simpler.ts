/** Each list that has one of these items replaced by a simpler one. */
export function withOneSimpler<Item>(items: readonly Item[], simpler: (item: Item) => readonly Item[]): Item[][] {
  return items.flatMap((item, at) => simpler(item).map((other) => items.with(at, other)));
}
