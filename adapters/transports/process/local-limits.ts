import { execFile, spawnSync } from 'node:child_process';
import { rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { LIMITS } from '../../limits.js';
import type { Machine } from './host.js';
import { USUAL_MACHINE } from './host.js';

const PROBE_BYTES = 4096;
const MEMORY_KILOBYTES = LIMITS.memoryMegabytes * 1024;
const WEIGH_MS = 200;

// Shells count `ulimit -f` in blocks of 512 or 1,024 bytes, so a file is written until a limit of one block stops it.
const PROBE = `
( ulimit -d ${MEMORY_KILOBYTES}; [ "$(ulimit -d)" -le ${MEMORY_KILOBYTES} ] ) && echo memory
echo "files $(ulimit -H -f)"
locale -a
trap '' XFSZ; ulimit -f 1; printf %${PROBE_BYTES}s '' >"$1"
`;

/** What this machine's `ulimit` can do. */
export interface ShellLimits extends Machine {
  boundsMemory: boolean;
  /** The limit on files that the harness runs under, if that is below its own. */
  fileBytes?: number;
}

const announced = new Set<string>();

function announce(limit: string, why: string): void {
  if (!announced.has(limit)) process.emitWarning(`${limit} is not limited on this machine, since ${why}`, 'catchball');
  announced.add(limit);
}

function outputOf(program: string, args: string[]): Promise<string> {
  return new Promise((resolve) => execFile(program, args, (_, output) => resolve(output)));
}

/** The plainest of the UTF-8 locales that `locale -a` lists. macOS 14 has no C.UTF-8. */
export function localeAmong(listing: string): string {
  const names: string[] = listing.match(/^\S+\.utf-?8$/gim) ?? [];
  if (names.length === 0 || names.some((name) => name.startsWith('C.'))) return USUAL_MACHINE.locale;
  return names.find((name) => name.startsWith('en_US.')) ?? names.find((name) => name.startsWith('en_')) ?? names[0]!;
}

const known = new Map<string, ShellLimits>();

/** It is waited for, so that a first launch is under way before the harness turns to other work. */
export function limitsOf(shell: string, folder: string): ShellLimits {
  return known.get(shell) ?? known.set(shell, probeLimits(shell, folder)).get(shell)!;
}

function probeLimits(shell: string, folder: string): ShellLimits {
  const file = join(folder, 'block');
  const output = spawnSync(shell, ['-c', PROBE, 'sh', file], { encoding: 'utf8' }).stdout ?? '';
  const blockBytes = statSync(file, { throwIfNoEntry: false })?.size || PROBE_BYTES;
  rmSync(file, { force: true });
  if (blockBytes === PROBE_BYTES) announce('the size of the files that a case writes', 'ulimit -f fails');
  const inherited = Number(/files (\d+)/.exec(output)?.[1]) * blockBytes;
  const fileBytes = inherited < LIMITS.fileMegabytes * 1024 * 1024 ? inherited : undefined;
  // Where macOS accepts the limit, it does not apply it to what malloc maps.
  return {
    blockBytes,
    locale: localeAmong(output),
    fileBytes,
    boundsMemory: output.includes('memory') && process.platform !== 'darwin',
  };
}

/** In place of `ulimit -d`: ends each process of these groups that outgrows the limit. Gives a way to stop watching. */
export function watchMemory(groups: () => number[]): () => void {
  let isWeighing = false;
  const timer = setInterval(async () => {
    if (isWeighing || groups().length === 0) return;
    isWeighing = true;
    const table = await outputOf('ps', ['-A', '-o', 'pid=', '-o', 'pgid=', '-o', 'rss=']);
    const rows = [...table.matchAll(/^ *(\d+) +(\d+) +(\d+) *$/gm)].map((row) => row.slice(1).map(Number));
    if (rows.length === 0) return announce("a case's memory", 'neither ulimit -d nor ps works');
    for (const [pid, group, kilobytes] of rows) {
      if (kilobytes! > MEMORY_KILOBYTES && groups().includes(group!)) killQuietly(pid!);
    }
    isWeighing = false;
  }, WEIGH_MS).unref();
  return () => clearInterval(timer);
}

/** A negative id names a process group. */
export function killQuietly(id: number): void {
  try {
    process.kill(id, 'SIGKILL');
  } catch {
    // It has already ended.
  }
}
