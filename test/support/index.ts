import { existsSync } from 'node:fs';
import { execa } from 'execa';
import which from 'which';
import { packagePath } from '../../adapters/own-package.js';

export const sharedPath = (...parts: string[]) => packagePath('..', 'shared', ...parts);

/** Options for a tap test that reads the outside material. */
export const skipWithoutShared = { skip: existsSync(sharedPath()) ? false : '../shared is not beside this checkout' };

/** Options for a tap test that needs a program. CI names the programs whose absence is a failure. */
export function skipWithout(program: string) {
  if (which.sync(program, { nothrow: true })) return { skip: false };
  if (process.env.CATCHBALL_TEST_REQUIRE?.split(',').includes(program)) throw new Error(`${program} is not on PATH`);
  return { skip: `${program} is not on PATH` };
}

/** The same options, for a test that is too slow for every day. */
export function onlyInCi({ skip }: { skip: boolean | string }) {
  return { skip: skip || (!process.env.CI && 'it is slow, so it runs only when CI is set') };
}

/** Runs the built command line. */
export function catchball(args: string[], options: { cwd?: string; env?: Record<string, string> } = {}) {
  return execa(process.execPath, [packagePath('dist', 'cli.cjs'), ...args], {
    reject: false,
    stdin: 'ignore',
    maxBuffer: 500_000_000,
    ...options,
  });
}
