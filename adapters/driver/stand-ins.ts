// What the adapters send in place of a value that has no ISO text.
import { Compound, type Term, isCallable, nameOf } from '../../terms/term.js';
import { subterms } from '../../terms/walk.js';

/** Stands for the part of a term that was beyond the size limit. */
export const CUT = '$cut';

/** Holds the text of a string, on a system that has the type. */
export const STRING = '$string';

/** Their arguments are a number or an address that differs from run to run. */
export const STREAMS = ['$stream', 'stream_descriptor'];

const STAND_INS = new Set([
  ...[CUT, STRING, ...STREAMS, '$stream_position', '$blob', '$rational', '$dict', '$no_arguments', '$dot'],
  ...['$float', '$fd_variable', '$frame', '$catchball'],
]);

/** An atom that held a scratch path is one too. */
export function isStandIn(term: Term): boolean {
  const name = term instanceof Compound ? term.name : term;
  return typeof name === 'string' && (STAND_INS.has(name) || name.includes('<case>'));
}

/** Whether a term names the driver, which a user would never see. */
export function namesHarness(term: Term): boolean {
  return [...subterms(term)].some((part) => isCallable(part) && ['$catchball', 'catchball'].includes(nameOf(part)));
}
