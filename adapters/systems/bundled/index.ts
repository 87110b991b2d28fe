import type { EngineOptions } from '../../../engine/index.js';
import { type Dialect, type Implementation, DRAFT_PARTS } from '../../adapter.js';
import { connectThread } from '../../transports/thread/connection.js';
import { Thread } from '../../transports/thread/thread.js';

/** What tells one of these implementations from another. */
export type Setup = Pick<EngineOptions, 'model' | 'parts'>;

const SPEC = { entry: 'bundled' };
let early: Thread | undefined;

/** A thread takes as long to start as the whole command line, so the two are best begun together. */
export function startBundledEarly(): void {
  early = new Thread(SPEC);
  early.setNeeded(false);
  // Whoever connects hears of a failure.
  early.greeting.catch(() => {});
}

export const bundled: Implementation = {
  id: 'bundled',
  name: 'catchball engine',
  model: false,
  reference: true,
  installHint: 'it is part of catchball; in a checkout, run npm run build',
  connect() {
    const first = early;
    early = undefined;
    first?.setNeeded(true);
    return connectThread(SPEC, first);
  },
};

export const bundledPlus: Implementation = {
  ...bundled,
  id: 'bundled-plus',
  name: 'catchball engine with every part',
  connect: () => connectThread({ ...SPEC, data: { parts: DRAFT_PARTS } satisfies Setup }),
};

export function manualModel(dialect: Dialect, system: string): Implementation {
  const id = `${dialect}-manual` as const;
  return {
    ...bundled,
    id,
    name: `model of the ${system} manual`,
    dialect,
    model: true,
    connect: () => connectThread({ ...SPEC, data: { model: id } satisfies Setup }),
  };
}
