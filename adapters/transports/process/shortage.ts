// The machine's trouble, which must never pass for what a Prolog does.
import { readdirSync, statfsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Trial } from '../../adapter.js';

const LEAST_FREE_BYTES = 32 * 1024;

/** The C library's words, and the shell's. Memory is not among them, since a case may run into our own limit on that. */
const COMPLAINT =
  /Resource temporarily unavailable|No space left on device|Dis[kc] quota exceeded|Too many open files in system|Cannot fork/i;

/** Counted for all processes, since one that fills the disk spoils its neighbours. */
let timesFull = 0;

function isFull(folder: string): boolean {
  const { blocks, bfree, bavail, bsize, files, ffree } = statfsSync(folder);
  const free = process.getuid?.() === 0 ? bfree : bavail;
  return (blocks > 0 && free * bsize < LEAST_FREE_BYTES) || (files > 0 && ffree === 0);
}

function holdsFileOf(bytes: number, folder: string): boolean {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return names.some((name) => (statSync(join(folder, name), { throwIfNoEntry: false })?.size ?? 0) >= bytes);
}

/** Gives a way to ask whether a process has lacked room. `fileBytes` is the user's limit on files, if it is below ours. */
export function watchRoom(folder: string, fileBytes: number | undefined): () => string | undefined {
  const before = timesFull;
  return () => {
    try {
      if (isFull(folder)) timesFull++;
      if (fileBytes !== undefined && holdsFileOf(fileBytes, folder)) return 'a file reached the limit of ulimit -f';
    } catch {
      // A goal can remove its own folder.
    }
    return timesFull > before ? 'the disk that holds the scratch folder is full; set TMPDIR to another' : undefined;
  };
}

/** What a system's text says that the machine lacks, unless the case itself asked for those words. */
export function shortageIn(text: string, trial: Trial | undefined): string | undefined {
  const words = COMPLAINT.exec(text)?.[0];
  if (words === undefined) return undefined;
  const own = JSON.stringify(trial ?? '');
  return own.includes(words) || own.includes('/dev/full') ? undefined : `the machine said "${words}"`;
}
