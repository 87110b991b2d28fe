import { startBundledEarly } from '../adapters/systems/bundled/index.js';
import { InputError, describeProblem } from '../harness/input/input-error.js';
import { notice } from './notice.js';
import { needsSupervisor, supervise } from './supervisor.js';

const CANNOT_RUN = 2;
const SHOWN_PROBLEMS = 200;

function explain(error: unknown): void {
  if (error instanceof InputError) {
    const { problems } = error;
    for (const problem of problems.slice(0, SHOWN_PROBLEMS)) {
      notice(problem.file === undefined ? `catchball: ${problem.message}` : describeProblem(problem));
    }
    if (problems.length > SHOWN_PROBLEMS) notice(`and ${problems.length - SHOWN_PROBLEMS} more mistakes`);
  } else if (process.env.CATCHBALL_DEBUG) {
    console.error(error);
  } else {
    notice(`catchball: internal error: ${String(error)} (set CATCHBALL_DEBUG=1 for the stack)`);
  }
}

// A reader that has seen enough, such as `head`, is no fault. `print` reports any other failure to write.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});

// A write beyond `ulimit -f` must fail and be reported. The library for locks would let this signal end the process.
process.on('SIGXFSZ', () => {});

// Node's own status for this, 1, would read as a failing case.
process.on('uncaughtException', (error) => {
  explain(error);
  process.exit(CANNOT_RUN);
});

async function main(args: string[]): Promise<void> {
  if (needsSupervisor()) {
    process.exitCode = await supervise();
    return;
  }
  const namesOthers = args.some((arg) => arg.startsWith('--impl')) && !args.some((arg) => arg.includes('bundled'));
  if (args[0] === 'run' && !namesOthers) startBundledEarly();
  const { CommanderError } = await import('commander');
  const { commandLine } = await import('./commands.js');
  try {
    await commandLine((status) => (process.exitCode = status)).parseAsync();
  } catch (error) {
    if (!(error instanceof CommanderError)) explain(error);
    process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : CANNOT_RUN;
  }
}

void main(process.argv.slice(2));
