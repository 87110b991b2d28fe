import { statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Trial } from '../../adapters/adapter.js';
import { gatherSources } from '../cases/sources.js';
import { readText } from '../input/text-file.js';
import { FILE_LIMITS } from '../input/yaml-file.js';
import { DEFAULT_TIMEOUT_SECONDS } from '../run/trial.js';
import type { Edition } from '../standard/editions.js';

export interface Question extends Pick<Trial, 'goal' | 'program' | 'input' | 'load' | 'files'> {
  /** How many answers are looked for. Without it, only the first. */
  answerLimit?: number;
  /** Seconds. */
  timeout?: number;
  standard: Edition;
}

function isPipe(path: string): boolean {
  try {
    const stats = statSync(path);
    return !stats.isFile() && !stats.isDirectory();
  } catch {
    return false;
  }
}

/** One file that needs no other becomes the `program`, so that a saved case stands alone. */
export function programsOf(paths: readonly string[]): Pick<Question, 'program' | 'load' | 'files'> {
  const [first] = paths;
  const standalone = (text: string): { program: string } => ({ program: `${text.trimEnd()}\n` });
  if (first === undefined) return {};
  if (paths.length === 1 && isPipe(first)) return standalone(readText(first, FILE_LIMITS.megabytes));
  const { load, files } = gatherSources([...new Set(paths.map((path) => resolve(path)))], dirname(first));
  const texts = Object.values(files);
  return texts.length === 1 ? standalone(texts[0]!) : { load, files };
}

export function trialFor({ goal, program, input, load, files, answerLimit = 1, timeout }: Question): Trial {
  return {
    ...{ goal, program, input, load, files, answerLimit },
    // A first solution alone would come back cut short, since it is never compared.
    solutions: 'all',
    strictLoad: load !== undefined,
    captureOutput: true,
    timeoutMs: (timeout ?? DEFAULT_TIMEOUT_SECONDS) * 1000,
  };
}

/** All the text that a system is given. */
export function sourceOf({ goal, program = '', input = '', files = {} }: Question): string {
  return [goal, program, input, ...Object.values(files)].join('\n');
}
