import type { Case } from './case.js';

/** Each chain that holds a wanted case, from its start to the last of those, less the cases that are skipped. */
export function chainsTo(wanted: ReadonlySet<Case>, loaded: readonly Case[]): Case[][] {
  const chains = new Set([...wanted].flatMap(({ chain }) => chain ?? []));
  return [...chains].map((chain) => {
    const links = loaded.filter((one) => one.chain === chain && one.skip === undefined);
    return links.slice(0, links.findLastIndex((one) => wanted.has(one)) + 1);
  });
}
