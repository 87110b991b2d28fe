import { Compound, type Term, isCompound } from '../../terms/term.js';
import { writeTerm } from '../../terms/writer.js';
import type { Unsupported } from '../adapter.js';

// A reason holds nothing that is peculiar to one case, so that one fault is reported once.

const UNDECODABLE = {
  integer: 'a term passes integer/1 but is not written as digits, as a stream may; give it a stand-in with cb_view/2',
  name: 'atom_codes/2 gave no codes for a name, as for a string or blob; give it a stand-in with cb_view/2',
  float: 'a term passes float/1 but arithmetic cannot take it apart; give it a stand-in with cb_view/2',
  line: 'cb_put_integer/2 or cb_put_atom/2 writes something else, or breaks lines; define them with put_code/2',
};

const STEPS: Record<string, string> = {
  folder: 'cannot enter the folder of a case; mend cb_change_folder/1',
  chain: 'cannot define catchball_consult/1; mend cb_call/1 or cb_qualified/2',
  part: 'cannot load the library for a part; mend cb_part/1',
  library: 'cannot add a folder of libraries; mend cb_library_folder/1',
  input: 'cannot select the input of a case with open/4 and set_input/1',
  load: 'cannot load a program; cb_load/2 must succeed, with a list of faults',
  encode: 'cannot send a term; give what is outside ISO a stand-in with cb_view/2, or mend cb_plain/2',
};

const STOPPED = 'stopped; a case may have redefined a built-in that it needs, or the scratch folder may be full';

export const TOO_SLOW =
  'the driver cannot send a term in time; define quicker cb_put_integer/2 and cb_put_atom/2, or cut it short with cb_view/2';

export const REPLY_LOST =
  'the driver finished, but its reply is missing; the scratch folder may be full, or a case may have removed it';

export function trouble(reason: string): Unsupported {
  return { kind: 'unsupported', trouble: true, reason };
}

export function undecodable(piece: string, cause: keyof typeof UNDECODABLE): string {
  const shown = JSON.stringify(piece.replace(/\b0x[\da-f]+|\d+/g, 'N').slice(0, 40));
  return `a reply cannot be decoded at ${shown}. Probably ${UNDECODABLE[cause]} (docs/protocol.md)`;
}

/** From the terms of a `trouble` reply: the step that broke, and its ball. */
export function driverTrouble([step, why = 'failed']: Term[]): string {
  const name = step instanceof Compound ? step.name : String(step);
  const formal = isCompound(why, 'error', 2) ? why.args[0] : why;
  return `the driver ${STEPS[name] ?? STOPPED} (${writeTerm(formal).slice(0, 100)})`;
}

/** From the line that it printed when it could not even reply. */
export function driverStopped(words: string): string {
  return `the driver ${STOPPED} (${words.slice(0, 100)})`;
}
