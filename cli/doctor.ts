import type { Implementation } from '../adapters/adapter.js';
import { isNative } from '../adapters/systems/registry.js';
import { InputError } from '../harness/input/input-error.js';
import { driverLies } from '../harness/repro/driver-lies.js';
import { knownImplementations } from '../harness/run/config.js';
import { checkContainer } from '../harness/run/container-check.js';
import { type Breakage, encoderBallIn, selfTest } from '../harness/run/self-test.js';
import { closeEach, connectEach, pickImplementations } from '../harness/run/targets.js';
import { plain } from '../reports/shared/escape.js';
import { mentions } from '../terms/text/scan.js';
import type { ConnectOptions } from './connect.js';
import { print } from './output.js';

const LONGEST_TERM = 400;
const GREETING = { step: 'encode', what: 'the first reply', sent: 'a greeting', wanted: 'its version and flags' };
const NO_GOAL = 'nothing calls the driver: put "{goal}" in the command, or :- initialization(cb_main). in the shim';

interface Finding {
  state: 'ok' | 'missing' | 'broken';
  lines: string[];
}

/** Exits 2 when a named implementation is missing or broken, 1 when one that was merely found is broken. */
export async function doctor(options: ConnectOptions): Promise<number> {
  // Leaving through exit lets the hosts end their children.
  process.once('SIGINT', () => process.exit(130)).once('SIGTERM', () => process.exit(143));
  const known = knownImplementations(options);
  const chosen = options.impl ? pickImplementations(known, options.impl) : known;
  await checkContainer(options.container, chosen);
  const width = Math.max(...chosen.map(({ id }) => id.length));
  const states = new Set<Finding['state']>();
  for (const implementation of chosen) {
    // The name stands there while its system is being tried.
    await print(`${implementation.id.padEnd(width)}  `);
    const { state, lines } = await examine(implementation);
    const text = lines.flatMap((line) => line.split('\n')).map(plain);
    await print(`${state.padEnd(7)}  ${text.join(`\n${' '.repeat(width + 11)}`)}\n`);
    states.add(state);
  }
  if (options.impl) return states.has('missing') || states.has('broken') ? 2 : 0;
  return states.has('broken') ? 1 : 0;
}

async function examine(implementation: Implementation): Promise<Finding> {
  const { targets, absences } = await connectEach([implementation]);
  const { name, model, container, installHint } = implementation;
  const [target] = targets;
  if (target === undefined) {
    const { step, message } = absences[0]!.why;
    if (step === 'find') return { state: 'missing', lines: [`${name}: ${message}`, `To get it: ${installHint}`] };
    const thrown = encoderBallIn(message);
    if (thrown) return { state: 'broken', lines: explain({ ...GREETING, ...thrown }) };
    const advice = step === 'start' && lacksGoal(implementation) ? [NO_GOAL] : [];
    return { state: 'broken', lines: [`step "${step}" broke: ${message}`, ...advice] };
  }
  const title = `${name} ${model ? '(not the system)' : target.connection.version}${container ? ` in ${container}` : ''}`;
  try {
    const breakages = await selfTest(target);
    const isSound = (): boolean => breakages.every(({ advisory }) => advisory);
    if (isSound()) breakages.push(...(await driverLies(target)));
    const state = isSound() ? 'ok' : 'broken';
    return { state, lines: [title, ...breakages.flatMap(explain)] };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { state: 'broken', lines: [title, `step "start" broke: ${error.message}`] };
  } finally {
    await closeEach(targets);
  }
}

function lacksGoal(implementation: Implementation): boolean {
  if (!isNative(implementation)) return false;
  const { system } = implementation;
  return !system.args.some((word) => word.includes('{goal}')) && !mentions(system.shim(), 'cb_main');
}

function explain({ step, what, only, sent, wanted, came, mend, advisory }: Breakage): string[] {
  const cut = (text: string): string => (text.length > LONGEST_TERM ? `${text.slice(0, LONGEST_TERM)}...` : text);
  return [
    `step "${step}" ${advisory ? 'could be better' : 'broke'}: ${what}${only ? `, only ${only}` : ''}`,
    `  sent    ${sent}`,
    `  wanted  ${wanted}`,
    `  came    ${cut(came)}`,
    `  mend    ${mend}`,
  ];
}
