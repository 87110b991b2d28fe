import type { Test } from 'tap';
import type { Mode, Outcome, Trial, Unsupported } from '../../../adapters/adapter.js';
import { als } from '../../../adapters/systems/als/index.js';
import { gnu } from '../../../adapters/systems/gnu/index.js';
import { swi } from '../../../adapters/systems/swi/index.js';
import type { System } from '../../../adapters/systems/system.js';
import { connectProcess } from '../../../adapters/transports/process/connection.js';
import { LocalHost } from '../../../adapters/transports/process/local-host.js';
import { termText } from '../../../harness/input/term-text.js';
import { skipWithout } from '../../support/index.js';

export const NATIVE = [swi, gnu, als].map((system) => [system, skipWithout(system.program)] as const);

/** With its terms as text. */
function shown(outcome: Outcome | Unsupported): Record<string, unknown> {
  const ball = 'ball' in outcome ? outcome.ball : undefined;
  const answers = 'answers' in outcome ? outcome.answers : undefined;
  return {
    ...outcome,
    ...(ball !== undefined && { ball: termText(ball) }),
    ...(answers && {
      answers: answers.map((answer) =>
        Object.values(answer)
          .map((term) => termText(term))
          .join(),
      ),
    }),
  };
}

/** Connects until the test ends, and gives a function that runs trials. */
export async function runnerFor(t: Test, system: System, host = new LocalHost()) {
  const connection = await connectProcess(system, host);
  t.teardown(() => connection.close());
  return async (trials: Partial<Trial>[], mode: Mode = 'warm') => {
    const outcomes: Record<string, unknown>[] = [];
    const whole = trials.map((trial): Trial => ({
      goal: 'true',
      solutions: 'first',
      captureOutput: false,
      timeoutMs: 30_000,
      ...trial,
    }));
    await connection.run(whole, mode, (index, outcome) => (outcomes[index] = shown(outcome)));
    return outcomes;
  };
}

/** The system, with the first clause of a hook replaced or added. */
export function withHook(system: System, clause: string): System {
  const name = /^\w+/.exec(clause)![0];
  const first = new RegExp(`^${name}\\b`, 'm');
  const shim = system.shim();
  return {
    ...system,
    shim: () => (first.test(shim) ? shim.replace(first, () => `${clause}\n${name}`) : `${shim}\n${clause}`),
  };
}
