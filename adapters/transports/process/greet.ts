import { DRAFT_PARTS, Unavailable } from '../../adapter.js';
import { type Greeting, readGreeting } from '../../driver/replies.js';
import { MalformedReply, decodeReply } from '../../driver/wire.js';
import { type Launcher, planQuestion } from './batch.js';
import { describeStart } from './exit.js';
import type { Host, Launch } from './host.js';
import { runToEnd } from './run-to-end.js';

const GREETING_MS = 20_000;
const HELLO = /^(0 hello .*[^!\r\n])\r?\n/m;
const KNOWN = /^(0 known .*[^!\r\n])\r?\n/m;

/** Starts the system once, to learn its version, its flags and what its shim can do. */
export async function greet(host: Host, launcher: Launcher): Promise<Greeting> {
  const plan = (folder: string): Launch => planQuestion(launcher, folder, 'greet');
  const { replies, printed, exit } = await runToEnd(host, plan, GREETING_MS, HELLO);
  const hello = HELLO.exec(replies)?.[1];
  try {
    if (hello !== undefined) return readGreeting(decodeReply(hello));
  } catch (error) {
    throw error instanceof MalformedReply ? new Unavailable('greet', error.message) : error;
  }
  const why = describeStart(launcher, exit ?? `no answer in ${GREETING_MS / 1000} s`, printed);
  throw replies === ''
    ? new Unavailable('start', `the driver did not start: ${why}`)
    : new Unavailable('greet', `the driver started but did not introduce itself: ${why}`);
}

/** Those of the names that are no predicate or operator of the system. With no clear answer, none. */
export async function askUnused(host: Host, launcher: Launcher, names: string[]): Promise<string[]> {
  const question = `known([${DRAFT_PARTS.join(',')}],[${names.map((name) => `(${name})`).join(',\n')}])`;
  const { replies } = await runToEnd(host, (folder) => planQuestion(launcher, folder, question), GREETING_MS, KNOWN);
  const line = KNOWN.exec(replies)?.[1];
  try {
    const known = new Set(line === undefined ? names : decodeReply(line).terms);
    return names.filter((name) => !known.has(name));
  } catch (error) {
    if (error instanceof MalformedReply) return [];
    throw error;
  }
}
