import { mentions, wordsIn } from '../../../terms/text/scan.js';
import type { Outcome, Trial, Unsupported } from '../../adapter.js';
import { footprintOf } from '../../driver/footprint.js';
import { textOf } from '../../driver/job.js';
import { REPLY_LOST, driverStopped, trouble } from '../../driver/trouble.js';
import type { System } from '../../systems/system.js';
import { type Launcher, commandOf } from './batch.js';
import { type Exit, shellWord } from './host.js';

const SHOWN_LINES = 8;
const SHOWN_WIDTH = 300;
const DRIVER_FINISHED = /^catchball driver finished/m;
const DRIVER_STOPPED = /^catchball driver stopped: (.*)/m;

/** What a process that ended in the middle of a goal says about that goal. */
export function outcomeOfExit(exit: Exit, system: System, trial: Trial): Outcome | Unsupported {
  const stopped = DRIVER_STOPPED.exec(exit.errors)?.[1];
  if (stopped !== undefined) return trouble(driverStopped(stopped));
  if (DRIVER_FINISHED.test(exit.errors)) return trouble(REPLY_LOST);
  const complaint = system.fatal?.exec(exit.errors)?.[0];
  if (complaint !== undefined) return { kind: 'crashed', detail: complaint.trim().slice(0, 200) };
  // A goal that keeps to the harmless built-ins cannot have called halt, but it may throw a ball that does the same.
  const ending = (system.endingBalls ?? []).flatMap(wordsIn);
  const mayHalt = footprintOf(trial)?.unknownNames.length !== 0 || mentions(textOf(trial), ...ending);
  if (exit.status === undefined || !mayHalt) return { kind: 'crashed', detail: describeExit(exit) };
  return { kind: 'halted', status: exit.status };
}

/** For a start that failed: how it ended, its command line, and the head and the tail of what it printed. */
export function describeStart(launcher: Launcher, ending: Exit | string, printed: string): string {
  const how = typeof ending === 'string' ? ending : describeExit(ending);
  const command = commandOf(launcher).map((word) => (/^[\w./=:,+-]+$/.test(word) ? word : shellWord(word)));
  const lines = printed.split('\n').flatMap((line) => (line.trim() === '' ? [] : line.slice(0, SHOWN_WIDTH)));
  const hidden = lines.length - 2 * SHOWN_LINES;
  if (hidden > 1) lines.splice(SHOWN_LINES, hidden, `[${hidden} more lines]`);
  const words = lines.length === 0 ? [] : ['it printed:', ...lines.map((line) => `  ${line}`)];
  const text = [how, `the command was: ${command.join(' ')}`, ...words].join('\n');
  return text.replaceAll(`$${launcher.driver.secret}_`, 'cb_');
}

function describeExit({ status, signal }: Exit): string {
  return status === undefined ? `killed by ${signal ?? 'a signal'}` : `exit status ${status}`;
}
