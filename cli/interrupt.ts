import { setMaxListeners } from 'node:events';
import { constants } from 'node:os';

export const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/**
 * Turns Ctrl-C and SIGTERM into an abort, whose reason is the exit status to end with.
 * A second one exits at once; exit hooks still end the children.
 */
export function interruption(): AbortSignal {
  const controller = new AbortController();
  // Each implementation listens.
  setMaxListeners(0, controller.signal);
  let firstAt = Infinity;
  for (const name of SIGNALS) {
    process.on(name, () => {
      const status = 128 + constants.signals[name];
      // npm passes on a Ctrl-C that the terminal has already sent here.
      if (performance.now() - firstAt > 500) process.exit(status);
      firstAt = Math.min(firstAt, performance.now());
      controller.abort(status);
    });
  }
  return controller.signal;
}
