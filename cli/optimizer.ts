import { setFlagsFromString } from 'node:v8';
import { isNative } from '../adapters/systems/registry.js';
import type { Target } from '../harness/run/targets.js';

/** Beyond this many results, fully optimized code earns back what it costs. */
const MOST_RESULTS = 15_000;

/**
 * Optimizing the harness's code takes a third of its CPU time in a short run, on cores that the systems need.
 * The flags hold for every thread, so they are left alone when a Prolog runs in one.
 */
export function spareOptimizer(targets: readonly Target[], cases: number): void {
  const isShort = targets.length * cases <= MOST_RESULTS;
  if (!isShort || !targets.every(({ implementation }) => isNative(implementation))) return;
  setFlagsFromString('--no-turbo-inlining');
  // Only the hottest functions are optimized. Later versions of V8 lack this flag, and would say so.
  if (process.versions.node.startsWith('20.')) setFlagsFromString('--interrupt-budget=300000');
}
