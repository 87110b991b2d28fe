import { randomBytes } from 'node:crypto';
import {
  closeSync,
  existsSync,
  fchmodSync,
  fchownSync,
  fsyncSync,
  mkdirSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { InputError } from './input-error.js';
import { systemCause } from './text-file.js';

/** A lock that has not been touched for this long was left by a process that was killed. */
const STALE_LOCK_MS = 30_000;
const LOCK_RETRIES = { retries: 1200, factor: 1, minTimeout: 100, randomize: true };

/** The absolute path, with links followed in the part of it that exists. */
export function realPath(path: string): string {
  const full = resolve(path);
  try {
    return realpathSync(full);
  } catch {
    return dirname(full) === full ? full : join(realPath(dirname(full)), basename(full));
  }
}

/** Node's own recursive mkdir never returns under /proc. */
function makeFolder(path: string): void {
  if (existsSync(path)) return;
  makeFolder(dirname(path));
  mkdirSync(path, { recursive: true });
}

function unwritable(file: string, error: unknown): InputError {
  return new InputError([{ file, message: `cannot be written: ${systemCause(error)}` }]);
}

// The libraries for this call write() once, and so take a short write on a full disk for a whole one.
function writeDraft(path: string, text: string | Uint8Array, like: Stats | undefined): void {
  const file = openSync(path, 'wx');
  try {
    if (like) fchmodSync(file, like.mode);
    if (like && process.getuid?.() === 0) fchownSync(file, like.uid, like.gid);
    writeFileSync(file, text);
    fsyncSync(file);
  } finally {
    closeSync(file);
  }
}

/** A signal that came during synchronous work is heard only after the event loop has gone round. */
export async function isInterrupted(signal: AbortSignal): Promise<boolean> {
  await setImmediate();
  await setImmediate();
  return signal.aborted;
}

/** Replaces a file whole or not at all, making its folder if need be. Gives false when `signal` stopped it. */
export async function writeText(path: string, text: string | Uint8Array, signal?: AbortSignal): Promise<boolean> {
  const target = realPath(path);
  const draft = join(dirname(target), `.catchball-${randomBytes(6).toString('hex')}`);
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    if (existing && !existing.isFile() && !existing.isDirectory()) {
      // A rename would replace a device or pipe, such as /dev/stdout.
      await (await import('node:fs/promises')).writeFile(path, text);
      return true;
    }
    makeFolder(dirname(target));
    writeDraft(draft, text, existing);
    if (signal && (await isInterrupted(signal))) return false;
    renameSync(draft, target);
    return true;
  } catch (error) {
    throw unwritable(path, error);
  } finally {
    if (existsSync(draft)) rmSync(draft);
  }
}

/** Lets one process at a time read, change and write a file, so that no change is lost. */
export async function withLock<T>(path: string, change: () => Promise<T>): Promise<T> {
  const { lock } = await import('proper-lockfile');
  const target = realPath(path);
  const options = { realpath: false, stale: STALE_LOCK_MS };
  let release: () => Promise<void>;
  try {
    makeFolder(dirname(target));
    // The library would try again after any error, also one that waiting cannot mend.
    release = await lock(target, options).catch((error: NodeJS.ErrnoException) =>
      error.code === 'ELOCKED' ? lock(target, { ...options, retries: LOCK_RETRIES }) : Promise.reject(error),
    );
  } catch (error) {
    throw unwritable(path, error);
  }
  try {
    return await change();
  } finally {
    await release();
  }
}
