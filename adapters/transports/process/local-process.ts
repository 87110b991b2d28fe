import { spawn } from 'node:child_process';
import { closeSync, openSync, readSync } from 'node:fs';
import { join } from 'node:path';
import { Starvation, tasksOf } from '../starvation.js';
import {
  ERRORS_FILE,
  type Exit,
  KEPT_ERROR_BYTES,
  OUTPUT_FILE,
  type Progress,
  REPLIES_FILE,
  type Running,
} from './host.js';
import type { Janitor } from './janitor.js';
import { killQuietly } from './local-limits.js';

/** Polls grow rarer with a process's age, between these bounds. Its end cuts the wait short. */
const POLL_MS = { least: 10, most: 60 };
/** How long a child that has left the process group may hold standard error open. */
const LINGER_MS = 500;
const NOTHING = Buffer.alloc(0);
const GONE: Progress = { replies: NOTHING, output: NOTHING, exit: { errors: '' } };
const readBuffer = Buffer.allocUnsafe(1024 * 1024);

/** A process on this machine, in a process group of its own so that its forks can be ended with it. */
export class LocalProcess implements Running {
  /** Undefined once it has ended, since the number may then be given to another. */
  group: number | undefined;
  private readonly files: [replies: number, output: number, errors: number];
  private readonly ended: Promise<void>;
  private readonly started = performance.now();
  private readonly starvation = new Starvation();
  private exit: Exit | undefined;
  private wake: (() => void) | undefined;
  private hasBacklog = false;
  private disposed = false;

  constructor(
    [program, ...args]: [string, ...string[]],
    folder: string,
    janitor: Janitor,
    private readonly lackOfRoom: () => string | undefined,
    private readonly onDisposed: () => void,
  ) {
    const open = (name: string): number => openSync(join(folder, name), 'w+');
    this.files = [open(REPLIES_FILE), open(OUTPUT_FILE), open(ERRORS_FILE)];
    const child = spawn(program, args, { cwd: folder, stdio: ['ignore', 'ignore', 'pipe'], detached: true });
    this.group = child.pid;
    if (this.group !== undefined) janitor.tell('started', this.group);
    let errors = '';
    child.stderr?.on('data', (chunk: Buffer) => (errors = (errors + chunk.toString()).slice(-KEPT_ERROR_BYTES)));
    child.once('exit', () => {
      this.kill();
      janitor.tell('ended', this.group!);
      this.group = undefined;
      setTimeout(() => child.stderr.destroy(), LINGER_MS).unref();
    });
    this.ended = new Promise<Exit>((resolve) => {
      child.once('error', ({ message }) => resolve({ status: 127, errors: message }));
      child.once('close', (status, signal) =>
        resolve({ status: status ?? undefined, signal: signal ?? undefined, errors }),
      );
    }).then((exit) => {
      this.exit = exit;
      this.wake?.();
    });
  }

  async poll(): Promise<Progress> {
    await new Promise<void>((resolve) => {
      const ms = Math.min(POLL_MS.most, POLL_MS.least + (performance.now() - this.started) / 10);
      const timer = setTimeout(resolve, this.exit || this.hasBacklog ? 0 : Math.round(ms));
      this.wake = () => (clearTimeout(timer), resolve());
    });
    if (this.disposed) return GONE;
    const replies = readMore(this.files[0]);
    const [output, errors] = [readRest(this.files[1]), readRest(this.files[2])];
    this.hasBacklog = replies.length === readBuffer.length;
    const starvedMs = this.group === undefined ? 0 : this.starvation.since(tasksOf(this.group));
    const exit = this.hasBacklog ? undefined : this.exit;
    return { replies, output, errors, exit, starvedMs, shortage: this.lackOfRoom() };
  }

  async dispose(): Promise<void> {
    this.kill();
    await this.ended;
    if (this.disposed) return;
    this.disposed = true;
    // Its neighbours must learn of a full disk before its files go.
    this.lackOfRoom();
    this.files.forEach((file) => closeSync(file));
    this.onDisposed();
  }

  kill(): void {
    if (this.group !== undefined) killQuietly(-this.group);
  }
}

function readMore(descriptor: number): Buffer {
  const length = readSync(descriptor, readBuffer);
  return length === 0 ? NOTHING : Buffer.from(readBuffer.subarray(0, length));
}

function readRest(descriptor: number): Buffer {
  const chunks = [readMore(descriptor)];
  while (chunks.at(-1)!.length === readBuffer.length) chunks.push(readMore(descriptor));
  return chunks.length === 1 ? chunks[0]! : Buffer.concat(chunks);
}
