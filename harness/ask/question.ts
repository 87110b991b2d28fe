import { dirname, resolve } from 'node:path';
import type { Trial } from '../../adapters/adapter.js';
import { gatherSources, kindOf } from '../cases/sources.js';
import { readText } from '../input/text-file.js';
import { FILE_LIMITS } from '../input/yaml-file.js';
import { DEFAULT_TIMEOUT_SECONDS } from '../run/trial.js';
import type { Edition } from '../standard/editions.js';
import { readable } from '../../adapters/file-bytes.js';

export interface Question extends Pick<Trial, 'goal' | 'program' | 'input' | 'load' | 'files' | 'libraryFolders'> {
  /** The text of the one file in `load`, when it needs no other. A saved case holds it, and so stands alone. */
  standalone?: string;
  /** How many answers are looked for. Without it, only the first. */
  answerLimit?: number;
  /** Seconds. */
  timeout?: number;
  standard: Edition;
}

export function programsOf(paths: readonly string[]): Omit<Question, 'goal' | 'standard'> {
  const [first] = paths;
  const ended = (text: string): string => `${text.trimEnd()}\n`;
  if (first === undefined) return {};
  if (paths.length === 1 && kindOf(first) === 'other')
    return { program: ended(readText(first, FILE_LIMITS.megabytes)) };
  const { load, files, libraryFolders } = gatherSources(
    [...new Set(paths.map((path) => resolve(path)))],
    dirname(first),
  );
  const [text, other] = Object.values(files) as [string, string?];
  return { load, files, libraryFolders, standalone: other === undefined ? ended(readable(text)) : undefined };
}

export function trialFor(question: Question): Trial {
  const { goal, program, input, load, files, libraryFolders, standalone, answerLimit = 1, timeout } = question;
  return {
    ...{ goal, program, input, load, files, libraryFolders, answerLimit },
    // A first solution alone would come back cut short, since it is never compared.
    solutions: 'all',
    strictLoad: load !== undefined && standalone === undefined,
    captureOutput: true,
    captureErrors: true,
    timeoutMs: (timeout ?? DEFAULT_TIMEOUT_SECONDS) * 1000,
  };
}

/** All the text that a system is given. */
export function sourceOf({ goal, program = '', input = '', files = {} }: Question): string {
  return [goal, program, input, ...Object.values(files).map(readable)].join('\n');
}
