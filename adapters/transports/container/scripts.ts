import { toBytes } from '../../file-bytes.js';
import { ERRORS_FILE, KEPT_ERROR_BYTES, type Launch, OUTPUT_FILE, REPLIES_FILE } from '../process/host.js';
import { execScript, shellWord as quote } from '../process/host.js';

// Commands for a POSIX shell. Beside its built-ins they use dd, mkdir, rm and tail, and readlink if it is there.

export const CHUNK_BYTES = 1024 * 1024;
export const FILLED = 'filled';

const FOLDERS_AT_ONCE = 200;
const DESCRIPTORS = { [REPLIES_FILE]: 3, [OUTPUT_FILE]: 4, [ERRORS_FILE]: 5 };
const CLOSE_FILES = Object.values(DESCRIPTORS)
  .map((descriptor) => `${descriptor}<&-`)
  .join(' ');

/**
 * Lists the processes and the files that a case could leave behind. Docker leaves /dev writable in a read-only
 * container, so root can also put a file in the place of a device, or take away its permissions.
 */
export const INVENTORY = `printf '%s\\n' /proc/[0-9]* /tmp/* /tmp/.* /dev/.* /dev/shm/* /dev/shm/.* /dev/mqueue/* /dev/mqueue/.*
  for entry in /tmp /dev/*; do
    printf '\\n%s' "$entry"
    case $entry in /dev/fd|/dev/std*) kinds=L ;; *) kinds='L c d r w' ;; esac
    for kind in $kinds; do if [ -$kind "$entry" ]; then printf ' %s' $kind; fi; done
  done`;

/** A shell's words cannot hold every byte, but a format's octal escapes can. */
function print(text: string): string {
  const octal = (byte: string): string => `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`;
  const bytes = toBytes(text).toString('latin1');
  return `printf '${bytes.replace(/^-|[%'\\]|[^\n -~]/g, octal)}'`;
}

/** Prints the program's absolute path, or nothing. */
export function findScript(program: string): string {
  return `found=$(command -v -- ${quote(program)}) && [ -f "$found" ] && [ -x "$found" ] &&
    case $found in /*) printf %s "$found" ;; *) printf %s "$PWD/$found" ;; esac`;
}

/** Prints where the path leads, and a new line, or nothing. */
export function followScript(path: string): string {
  return `readlink -f ${quote(path)} 2>/dev/null`;
}

/** Prints `FILLED` alone if all went well, and otherwise the complaints first. */
export function fillScript(folder: string, { folders, files }: Launch): string {
  const path = (name: string): string => quote(`${folder}/${name}`);
  const paths = [quote(folder), ...folders.map(path)];
  const steps: string[] = [];
  while (paths.length > 0) steps.push(`mkdir ${paths.splice(0, FOLDERS_AT_ONCE).join(' ')}`);
  for (const [name, text] of files) steps.push(`${print(text)} >${path(name)}`);
  for (const [name, descriptor] of Object.entries(DESCRIPTORS)) {
    steps.push(`printf '' >${path(name)} && command exec ${descriptor}<${path(name)}`);
  }
  return [...steps.map((step) => `{ ${step} || echo failed; } 2>&1`), `printf ${FILLED}`].join('\n');
}

/**
 * Starts the process in the background. Its end is told on the shell's standard error, in three parts between
 * four marks: what the shell says of a fatal signal, the status, and the end of the process's standard error.
 */
export function startScript(folder: string, launch: Launch, mark: string): string {
  return `{
    printf ${mark} >&2
    {
      (
        exec 2>&1 >/dev/null ${CLOSE_FILES}
        ${execScript(folder, launch)}
      )
      printf ${mark}%s${mark} $? >&2
    } | tail -c ${KEPT_ERROR_BYTES} >&2
    printf ${mark} >&2
  } </dev/null >/dev/null &`;
}

/** Prints the next bytes of a file. Unlike `head`, `dd` never reads ahead. */
export function readScript(file: keyof typeof DESCRIPTORS): string {
  return `dd bs=${CHUNK_BYTES} count=1 <&${DESCRIPTORS[file]} 2>/dev/null`;
}

/** For a process that has ended. Prints the inventory. */
export function clearScript(folder: string): string {
  return `wait; exec ${CLOSE_FILES}; rm -rf ${quote(folder)} 2>/dev/null; ${INVENTORY}`;
}
