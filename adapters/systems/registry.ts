import type { Implementation } from '../adapter.js';
import type { Host } from '../transports/process/host.js';
import { als } from './als/index.js';
import { libraryOf } from './bare.js';
import { bundled, bundledPlus, manualModel } from './bundled/index.js';
import { ciao } from './ciao/index.js';
import { gnu } from './gnu/index.js';
import { scryerNative } from './scryer/index.js';
import { scryer } from './scryer/npm/index.js';
import { swi, swiIso } from './swi/index.js';
import { swiWasm } from './swi/npm/index.js';
import type { System } from './system.js';
import { tau } from './tau/npm/index.js';
import { treallaNative } from './trealla/index.js';
import { trealla } from './trealla/npm/index.js';

export const SYSTEMS: readonly System[] = [swi, swiIso, gnu, als, treallaNative, scryerNative, ciao];

/** The implementations that live in a worker thread of the harness. */
export const EMBEDDED: readonly Implementation[] = [
  bundledPlus,
  ...[trealla, scryer, tau, swiWasm],
  manualModel('swi', swi.name),
  manualModel('gnu', gnu.name),
  manualModel('als', als.name),
];

export { bundled };

/** An implementation that is a program, and so can also be run with no driver. */
export interface Native extends Implementation {
  system: System;
  openHost(): Promise<Host>;
}

export function isNative(implementation: Implementation): implementation is Native {
  return 'openHost' in implementation;
}

/** A system as a process on this machine or, given an image, in containers made from it. */
export function reach(system: System, container?: string): Native {
  const { id, name, dialect, base, family, isSlow, config, installHint } = system;
  // Loaded late: a run on the engine alone should not wait for execa.
  async function openHost(): Promise<Host> {
    if (container === undefined) return new (await import('../transports/process/local-host.js')).LocalHost();
    return (await import('../transports/container/host.js')).ContainerHost.open(container);
  }
  return {
    ...{ id, name, dialect, base, family, isSlow, config },
    installHint: container === undefined ? installHint : `use an image that holds ${system.program}`,
    container,
    model: false,
    system,
    openHost,
    async connect() {
      const { connectProcess } = await import('../transports/process/connection.js');
      return connectProcess(system, await openHost());
    },
  };
}

export function isInSomeLibrary(indicator: string): boolean {
  return SYSTEMS.some(({ bare }) => libraryOf(indicator, bare) !== undefined);
}
