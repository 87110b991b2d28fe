import { packagePath } from '../adapters/own-package.js';
import { als } from '../adapters/systems/als/index.js';
import { planLaunch } from '../adapters/transports/process/batch.js';
import { launcherOf } from '../adapters/transports/process/connection.js';
import { greet } from '../adapters/transports/process/greet.js';
import { LocalHost } from '../adapters/transports/process/local-host.js';
import { writeText } from '../harness/input/write-file.js';

// Records the driver's replies from the alspro on PATH, so that the decoder is tested on machines without it.
const GOALS = [
  'X is 1/0',
  'X is 1/3.0',
  'X is 1.0e308 * 10',
  'X is 134217727 + 1',
  'call(1)',
  'throw(_)',
  'nope(1)',
  'open(f, write, s)',
  'number_codes(X, "3x")',
  "throw('naïve')",
];

const host = new LocalHost();
const launcher = await launcherOf(als, host);
const { version } = await greet(host, launcher);
const jobs = GOALS.map((goal, index) => ({
  index,
  trial: { goal, solutions: 'first' as const, captureOutput: false, timeoutMs: 10_000 },
}));
const running = await host.launch((folder) => planLaunch(launcher, folder, { groups: [{ jobs }], forked: false }));
let text = '';
for (let ended = false; !ended;) {
  const { replies, exit } = await running.poll();
  text += replies.toString();
  ended = exit !== undefined;
}
await host.close();
const lines = text.split('\n').slice(1);
const recording = {
  about: `A recording of the driver's replies on ALS Prolog ${version}, made by scripts/record-als-replies.ts.`,
  replies: Object.fromEntries(GOALS.map((goal, index) => [goal, lines[index]])),
};
await writeText(
  packagePath('test', 'fixtures', 'als-recorded-replies.json'),
  `${JSON.stringify(recording, null, 2)}\n`,
);
