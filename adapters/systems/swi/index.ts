import { mentions } from '../../../terms/text/scan.js';
import { readAdapterFile } from '../../driver/compose.js';
import { type Bare, partFacts } from '../bare.js';
import type { System } from '../system.js';
import { LIBRARIES } from './libraries.js';

const QUIET = ['-q', '-f', 'none', '--no-packs', '--no-tty'];
const START = ['-g', 'catchball:{goal}', '-t', 'halt', '{driver}'];
/** The usual ways to write a single quote as a character or a code. */
const QUOTE = /'''|\\'|'["`]|\b39\b/;

const bare: Bare = {
  args: ['-q', '-f', 'none', '-g', '{goal}', '-t', 'halt', '{file}'],
  libraryFolder: { goal: 'forall(absolute_file_name(FOLDER, Path), asserta(user:file_search_path(library, Path)))' },
  libraries: LIBRARIES,
  quietly: { reading: "prompt(_, '')", halting: 'set_prolog_flag(on_error, print)' },
};

export const swi: System = {
  id: 'swi',
  name: 'SWI-Prolog',
  dialect: 'swi',
  installHint: 'apt install swi-prolog-nox, or brew install swi-prolog',
  program: 'swipl',
  args: [...QUIET, ...START],
  shim: () => readAdapterFile('systems', 'swi', 'shim.pl') + partFacts(bare),
  bare,
  addresses: /(?<=>\()0x[0-9a-f]{4,}/g,
  endingBalls: ['unwind(halt(_))', 'unwind(abort)', "'$aborted'"],
  // The parent has loaded library(unix), and has read the index of the autoloader.
  differsInForks:
    'unix current_module module_property source_file autoload autoload_path file_search_path library_directory'.split(
      ' ',
    ),
  // Converting the text `0'`, it reads on into whatever an earlier conversion has left there.
  neverShares: (text) => QUOTE.test(text) && mentions(text, 'number_chars', 'number_codes'),
  placesEveryError: true,
  fatal: /FATAL ERROR.*|Could not allocate memory.*/,
};

export const swiIso: System = {
  ...swi,
  id: 'swi-iso',
  name: 'SWI-Prolog in ISO mode',
  family: swi.id,
  bare: { ...swi.bare, args: ['--traditional', ...swi.bare.args], prepare: 'set_prolog_flag(iso, true)' },
  // Its manual describes it as it comes.
  dialect: undefined,
  args: [...QUIET, '--traditional', '-g', 'set_prolog_flag(iso,true)', ...START],
};
