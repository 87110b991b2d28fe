// Node aborts when it runs out of memory, and only another process can turn that into an exit status.
import { spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { constants } from 'node:os';
import { SIGNALS } from './interrupt.js';
import { notice } from './notice.js';

const MARK = 'CATCHBALL_SUPERVISED';
const AMPLE_BYTES = 2 * 1024 ** 3;
const LIMITS_FILE = '/proc/self/limits';

/** A second process costs every run time, so it is used only where memory is known to be limited. */
export function needsSupervisor(): boolean {
  const isSupervised = MARK in process.env;
  delete process.env[MARK];
  if (isSupervised) return false;
  const limits = existsSync(LIMITS_FILE) ? readFileSync(LIMITS_FILE, 'latin1') : '';
  return (
    /max[-_](old[-_]space|heap)[-_]size/.test(`${process.env.NODE_OPTIONS} ${process.execArgv.join(' ')}`) ||
    /^Max (address space|data size) +\d/m.test(limits) ||
    (process.constrainedMemory() || Infinity) < AMPLE_BYTES
  );
}

/** Runs this command again in a process of its own, and gives the status to end with. */
export function supervise(): Promise<number> {
  const env = { ...process.env, [MARK]: '1' };
  const child = spawn(process.execPath, [...process.execArgv, ...process.argv.slice(1)], { stdio: 'inherit', env });
  for (const name of SIGNALS) process.on(name, () => child.kill(name));
  return new Promise((resolve, reject) => {
    child.once('error', reject).once('exit', (status, signal) => {
      if (signal === null) return resolve(status!);
      if (SIGNALS.some((name) => name === signal)) return resolve(128 + constants.signals[signal]);
      notice(`catchball: it was ended by ${signal}, probably for want of memory`);
      resolve(2);
    });
  });
}
