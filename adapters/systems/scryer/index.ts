import { mentions } from '../../../terms/text/scan.js';
import { readAdapterFile } from '../../driver/compose.js';
import { type Bare, libraries, partFacts } from '../bare.js';
import type { System } from '../system.js';
import { LIBRARIES } from './libraries.js';

const bare: Bare = {
  args: ['-f', '--no-add-history', '{file}', '-g', '{goal}'],
  parts: { dcg: libraries('dcgs'), prologue: libraries('lists', 'between', 'iso_ext'), cleanup: libraries('iso_ext') },
  libraries: LIBRARIES,
};

export const scryerNative: System = {
  id: 'scryer-native',
  name: 'Scryer Prolog',
  installHint: 'cargo install --locked scryer-prolog',
  program: 'scryer-prolog',
  args: ['-f', '--no-add-history', '{driver}', '-g', '{goal}', '-g', 'halt(1)'],
  shim: () => readAdapterFile('systems', 'scryer', 'shim.pl') + partFacts(bare),
  bare,
  isSlow: true,
  addresses: /(?<=\$stream\()0x[0-9a-f]{4,}/g,
  neverShares: (text, { sought }) =>
    // When a stream is made the current one, its alias stays taken for ever, and is listed nowhere.
    (mentions(text, 'alias') && mentions(text, 'set_input', 'set_output')) ||
    // A discontiguous predicate outlives its file.
    mentions(text, 'discontiguous') ||
    // Once it has met a predicate of arity 0, clause/2 and its like take that for a static one whenever it is undefined.
    sought.some((indicator) => indicator.endsWith('/0')),
  // It throws most errors of a program, but only prints those of a term expansion, as in a grammar rule.
  loadErrors: { other: / {3}(?:error|throw)\(.*\)\.$/m },
  loadMessages: [
    /% (?<severity>Warning): (?<text>.*?)(?: at line (?<line>\d+) of (?<file>.+))?$/m,
    / {3}(?<text>(?:error|throw)\(.*\))\.$/m,
  ],
  // Of a panic, only the file, line and message are the same in each run.
  fatal: /(?<=panicked at .*)\b\w+\.rs:.*\n.*|has overflowed its stack|^memory allocation of \d+ bytes failed/m,
  // A backtrace would push the panic's message out of the end of standard error that is kept.
  env: { RUST_BACKTRACE: '0' },
};
