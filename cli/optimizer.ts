import { setFlagsFromString } from 'node:v8';
import { isNative } from '../adapters/systems/registry.js';
import type { Target } from '../harness/run/targets.js';

/** Beyond this many results, optimized code earns back what it costs. */
const MOST_RESULTS = 15_000;

/**
 * Optimizing the harness's code takes a third of its CPU time in a short run, on cores that the systems need.
 * The flag holds for every thread, so it is left alone when a Prolog runs in one.
 */
export async function sparingOptimizer<T>(
  targets: readonly Target[],
  cases: number,
  run: () => Promise<T>,
): Promise<T> {
  const isShort = targets.length * cases <= MOST_RESULTS;
  if (!isShort || !targets.every(({ implementation }) => isNative(implementation))) return run();
  setFlagsFromString('--no-opt');
  // The reports are made when those cores are idle.
  return run().finally(() => setFlagsFromString('--opt'));
}
