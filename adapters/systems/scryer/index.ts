import { readAdapterFile } from '../../driver/compose.js';
import { type Bare, libraries, partFacts } from '../bare.js';
import type { System } from '../system.js';

const bare: Bare = {
  args: ['-f', '--no-add-history', '{file}', '-g', '{goal}'],
  parts: { dcg: libraries('dcgs'), prologue: libraries('lists', 'between', 'iso_ext'), cleanup: libraries('iso_ext') },
  libraries: {
    assoc: 'empty_assoc/1 put_assoc/4 get_assoc/3 assoc_to_list/2 list_to_assoc/2',
    between: 'between/3',
    charsio: 'read_from_chars/2',
    dcgs: 'phrase/2 phrase/3',
    error: 'must_be/2',
    files: 'delete_file/1 make_directory/1 delete_directory/1 working_directory/2 directory_files/2 rename_file/2',
    format: 'portray_clause/1',
    freeze: 'freeze/2',
    iso_ext: 'forall/2 copy_term_nat/2 copy_term/3 succ/2 call_nth/2 countall/2 setup_call_cleanup/3 call_cleanup/2',
    lists: `append/2 append/3 length/2 member/2 memberchk/2 reverse/2 select/3 sum_list/2 permutation/2 foldl/4 foldl/5
      nth0/3 nth0/4 nth1/3 nth1/4 maplist/2 maplist/3 maplist/4 maplist/5 maplist/6 maplist/7 maplist/8`,
    ordsets: 'ord_subtract/3 ord_union/3',
    os: 'shell/1 shell/2 getenv/2 setenv/2',
    random: 'random/1',
    terms: 'numbervars/3',
    time: 'sleep/1 statistics/2 time/1',
  },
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
  // When a stream is made the current one, its alias stays taken for ever, and is listed nowhere.
  neverShared: [
    ['alias', 'set_input'],
    ['alias', 'set_output'],
  ],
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
