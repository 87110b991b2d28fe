import { mentions, scan } from '../../../../terms/text/scan.js';
import type { Trial } from '../../../adapter.js';

export const NO_FILES = 'the npm build of Scryer has no file system';

const BY_CHARACTER = 'get_char get_code get_byte peek_char peek_code peek_byte at_end_of_stream'.split(' ');
const READS = [...BY_CHARACTER, 'read', 'read_term', 'set_input'];
const WRITES = 'put_char put_code put_byte nl write writeq write_canonical write_term flush_output set_output'.split(
  ' ',
);

/** Why the trial would show the embedding rather than Scryer, if it would. Opening a file is seen when it happens. */
export function whatIsLacking(
  { goal, program = '', input, load = [], files = {} }: Trial,
  chained: boolean,
): string | undefined {
  const text = `${program}\n${goal}`;
  const tokens = scan(text).map((token) => token.text);
  const applies = (...names: string[]): boolean =>
    tokens.some((name, at) => tokens[at + 1] === '(' && names.includes(name));
  if (applies('catchball_consult') || (applies('library') && mentions(text, 'files'))) return NO_FILES;
  // Terms are read from the buffer as from a file, but its first character takes the rest with it.
  const hasOwnInput =
    !chained && ![text, ...load.map((name) => files[name]!)].some((each) => mentions(each, ...BY_CHARACTER));
  if (input !== undefined && !hasOwnInput)
    return 'the npm build of Scryer can give input only to a lone goal that reads terms';
  const inspects =
    applies('stream_property', 'set_stream_position') ||
    (applies(...READS) && mentions(text, 'user_output', 'user_error', 'current_output')) ||
    (applies(...WRITES) && mentions(text, 'user_input', 'current_input'));
  return inspects ? 'in the npm build of Scryer the standard streams are two-way buffers' : undefined;
}
