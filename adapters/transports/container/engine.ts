import { execa } from 'execa';
import which from 'which';
import { Unavailable } from '../../adapter.js';

const ENGINES = ['docker', 'podman'];
const ANSWER_MS = 15_000;

export interface Engine {
  command: string;
  /** It takes podman's own flags, whatever its command is called. */
  isPodman: boolean;
}

const found = new Map<string, Promise<Engine>>();

/** The first engine that answers and holds the image. Never pulls. Rejects with `Unavailable`. */
export function engineFor(image: string): Promise<Engine> {
  if (!found.has(image)) found.set(image, search(image));
  return found.get(image)!;
}

async function search(image: string): Promise<Engine> {
  // An engine would take a name that begins with a dash for a flag.
  if (!/^\w[\w.:/@+-]*$/.test(image)) throw new Unavailable('find', `"${image}" is not the name of an image`);
  const named = process.env.CATCHBALL_CONTAINER_ENGINE;
  const faults: string[] = [];
  let working: string | undefined;
  for (const engine of named ? [named] : ENGINES) {
    if ((await which(engine, { nothrow: true })) === null) {
      faults.push(`${engine} is not installed`);
      continue;
    }
    const inspected = await query(engine, 'image', 'inspect', image);
    // Docker Desktop in Resource Saver mode denies an image to `inspect` that it lists (docker/cli#6105).
    const isListed = async (): Promise<boolean> => {
      const { fault, printed } = await query(
        engine,
        'image',
        'ls',
        '--quiet',
        /[:@][^/]*$/.test(image) ? image : `${image}:latest`,
      );
      return fault === undefined && /^[\da-f]{12}/m.test(printed);
    };
    if (inspected.fault === undefined || (!inspected.timedOut && (await isListed())))
      return { command: engine, isPodman: await isPodman(engine) };
    const { fault } = inspected.timedOut ? inspected : await query(engine, 'ps', '--quiet');
    if (fault === undefined) working ??= engine;
    else faults.push(`${engine} does not work (${fault})`);
  }
  throw new Unavailable(
    'find',
    working === undefined
      ? `no container engine can run ${image}: ${faults.join('; ')}`
      : `${working} has no image ${image}; build it, or get it with: ${working} pull ${image}`,
  );
}

/** Podman is often installed as `docker`, and then gives that name even with its version. */
async function isPodman(engine: string): Promise<boolean> {
  return (await query(engine, 'run', '--help')).printed.includes('--read-only-tmpfs');
}

async function query(
  engine: string,
  ...args: string[]
): Promise<{ printed: string; fault?: string; timedOut: boolean }> {
  const client = execa(engine, args, {
    stdio: ['ignore', 'pipe', 'pipe'],
    timeout: ANSWER_MS,
    killSignal: 'SIGKILL',
    reject: false,
  });
  // A wrapper's child would hold its pipes open.
  client.once('exit', () =>
    setTimeout(() => [client.stdout, client.stderr].forEach((pipe) => pipe.destroy()), 500).unref(),
  );
  const { exitCode, timedOut, stdout: printed, stderr } = await client;
  if (exitCode === 0) return { printed, timedOut: false };
  return { printed, timedOut, fault: timedOut ? `no answer in ${ANSWER_MS / 1000} s` : lastLine(stderr) };
}

/** Where an engine says what went wrong. Docker adds advice on `--help` after it. */
export function lastLine(errors: string): string {
  const lines = errors.split('\n').filter((line) => line.trim() !== '' && !line.includes(' --help'));
  return lines.at(-1)?.trim() ?? 'it gave no reason';
}
