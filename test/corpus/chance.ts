import type { Case, Result } from '../../index.js';

/** ALS Prolog fails these with whatever its memory held before. */
const STALE_ON_ALS = ['stream_state/stream-term-survives-the-database', 'call_2/completes-throw'];

/** ALS Prolog's length/2 runs out of memory on a bad length, and then fails, dies or meets the time limit. */
const callsLength = ({ part, goal }: Pick<Case, 'part' | 'goal'>) => part === 'prologue' && goal.includes('length(');

/** Whether the way in which the case fails differs from run to run. That it fails does not. */
export function failsByChance({ impl, verdict }: Result, one: Pick<Case, 'id' | 'part' | 'goal'>): boolean {
  return impl === 'als' && verdict !== 'pass' && (STALE_ON_ALS.includes(one.id) || callsLength(one));
}
