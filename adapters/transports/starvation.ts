// A time limit is the goal's own time. On Linux, what it spends waiting for a processor can be left out.
import { readdirSync, readFileSync, readlinkSync } from 'node:fs';

/** A goal can starve itself by forking, so its limit is stretched at most this many times. */
const MOST_STRETCH = 10;

export function stretched(limitMs: number, starvedMs: number): number {
  return Math.min(limitMs + starvedMs, limitMs * MOST_STRETCH);
}

function orElse<T>(read: () => T, otherwise: T): T {
  try {
    return read();
  } catch {
    return otherwise;
  }
}

/** The folders under /proc of the threads of a process and of its descendants. */
export function tasksOf(pid: number | string): string[] {
  return orElse(() => readdirSync(`/proc/${pid}/task`), []).flatMap((thread) => {
    const task = `/proc/${pid}/task/${thread}`;
    const children = orElse(() => readFileSync(`${task}/children`, 'latin1'), '').match(/\d+/g) ?? [];
    return [task, ...children.flatMap(tasksOf)];
  });
}

/** The kernel's number for the calling thread, or 0. */
export function ownThread(): number {
  return orElse(() => Number(readlinkSync('/proc/thread-self').split('/').at(-1)), 0);
}

export class Starvation {
  private waits = new Map<string, number>();

  /** The longest that one of these tasks has waited for a processor since the last call, in milliseconds. */
  since(tasks: string[]): number {
    const waitOf = (task: string): number =>
      Number(orElse(() => readFileSync(`${task}/schedstat`, 'latin1'), '').split(' ')[1] ?? 0) / 1e6;
    const before = this.waits;
    this.waits = new Map(tasks.map((task) => [task, waitOf(task)]));
    return [...this.waits].reduce((most, [task, wait]) => Math.max(most, wait - (before.get(task) ?? wait)), 0);
  }
}
