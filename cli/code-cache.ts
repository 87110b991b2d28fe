import { readFileSync } from 'node:fs';
import { Script } from 'node:vm';
import { packagePath } from '../adapters/own-package.js';

export const MAIN_FILE = packagePath('dist', 'main.cjs');
/** V8 refuses a cache from another version of itself, but not one from another kind of processor. */
export const CODE_CACHE_FILE = packagePath('dist', `main.${process.platform}-${process.arch}.cache`);
/** Set by the build, for the one run whose compiled code is kept. */
export const SAVES_CODE_CACHE = 'CATCHBALL_SAVE_CODE_CACHE';

/** The command as a function of `require` and its file name. Without the cache it only starts a little later. */
export function compileMain(): Script {
  const source = `(function (require, __filename) {${readFileSync(MAIN_FILE, 'utf8')}\n})`;
  return new Script(source, { filename: MAIN_FILE, cachedData: readCache() });
}

function readCache(): Buffer | undefined {
  try {
    return readFileSync(CODE_CACHE_FILE);
  } catch {
    return undefined;
  }
}
