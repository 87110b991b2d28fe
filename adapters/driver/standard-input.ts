import { mentions } from '../../terms/text/scan.js';
import type { Trial } from '../adapter.js';
import { textOf } from './job.js';

/** Selecting a file as the current input is not enough for a trial that reaches its input by this alias. */
export function needsStandardInput(trial: Trial): boolean {
  return trial.input !== undefined && mentions(textOf(trial), 'user_input');
}
