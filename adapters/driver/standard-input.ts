import { mentions } from '../../terms/text/scan.js';
import type { Trial } from '../adapter.js';

/** Selecting a file as the current input is not enough for a trial that reaches its input by this alias. */
export function needsStandardInput({ goal, program = '', input, files = {} }: Trial): boolean {
  return input !== undefined && [goal, program, ...Object.values(files)].some((text) => mentions(text, 'user_input'));
}
