import { readAdapterFile } from '../../driver/compose.js';
import { type Bare, libraries, partFacts } from '../bare.js';
import type { System } from '../system.js';
import { LIBRARIES } from './libraries.js';

/** With `-f` it skips ~/.ciaorc, and also the package that makes the ISO built-ins visible. */
const CIAO_IN_ISO_MODE = ['-f', '-q', '--iso-strict', '-e', 'use_package(default_iso_strict)'];

const bare: Bare = {
  args: [...CIAO_IN_ISO_MODE, '-e', "ensure_loaded('{file}')", '-e', '{goal}'],
  consult: 'ensure_loaded',
  // The top level expands a goal such as phrase/3 before it calls it.
  query: { directive: "multifile('$shell_call_in_mod'/2)", call: "'$shell_call_in_mod'(_, GOAL)" },
  libraryFolder: {
    directives: [
      'use_module(engine(stream_basic), [fixed_absolute_file_name/3])',
      'multifile(library_directory/1)',
      'dynamic(library_directory/1)',
    ],
    goal: "\\+ \\+ (fixed_absolute_file_name(FOLDER, '.', Path), assertz(library_directory(Path)))",
  },
  importsPerFile: true,
  chatter: /^Note: module .*\n/gm,
  parts: {
    dcg: ['use_package([default_iso_strict, library(dcg/dcg_phrase)])'],
    prologue: libraries('lists', 'between', 'hiordlib'),
  },
  libraries: LIBRARIES,
};

export const ciao: System = {
  id: 'ciao',
  name: 'Ciao Prolog',
  installHint: 'install it from https://ciao-lang.org and put ciaosh on PATH',
  program: 'ciaosh',
  args: [...CIAO_IN_ISO_MODE, '-e', "ensure_loaded('{driver}')", '-e', '{goal}'],
  shim: () => readAdapterFile('systems', 'ciao', 'shim.pl') + partFacts(bare),
  bare,
  mode: 'with --iso-strict',
  loadMessages: [
    /^(?<severity>ERROR|WARNING): \(lns \d+-(?<line>\d+)\) (?<=\{(?:Reading|Compiling|In) (?<file>\S+)\n[^]*?)(?<text>.*)/m,
    /^\{?(?<severity>ERROR|WARNING): (?!Aborted module)(?<text>.*?)\}?$/m,
  ],
  bytes: true,
  keepsCompiled: true,
  fatal: /Memory allocation failed.*/,
  loadErrors: { syntax: /^ERROR: .*syntax error[^]*?(?=\n\}$|\nERROR|\nWARNING)/m, other: /^ERROR: .*/m },
};
