import { readAdapterFile } from '../../driver/compose.js';
import { type Bare, libraries, partFacts } from '../bare.js';
import type { System } from '../system.js';

/** With `-f` it skips ~/.ciaorc, and also the package that makes the ISO built-ins visible. */
const CIAO_IN_ISO_MODE = ['-f', '-q', '--iso-strict', '-e', 'use_package(default_iso_strict)'];

const bare: Bare = {
  args: [...CIAO_IN_ISO_MODE, '-e', "ensure_loaded('{file}')", '-e', '{goal}'],
  consult: 'ensure_loaded',
  // The top level expands a goal such as phrase/3 before it calls it.
  query: { directive: "multifile('$shell_call_in_mod'/2)", call: "'$shell_call_in_mod'(_, GOAL)" },
  importsPerFile: true,
  chatter: /^Note: module .*\n/gm,
  parts: {
    dcg: ['use_package([default_iso_strict, library(dcg/dcg_phrase)])'],
    prologue: libraries('lists', 'between', 'hiordlib'),
  },
  libraries: {
    assoc: 'empty_assoc/1 put_assoc/4 get_assoc/3 assoc_to_list/2 list_to_assoc/2',
    'attr/attr_rt': 'copy_term/3',
    between: 'between/3',
    'dcg/dcg_phrase_rt': 'phrase/2 phrase/3',
    freeze: 'freeze/2',
    hiordlib: 'maplist/2 maplist/3 maplist/4 maplist/5 maplist/6 foldl/4 foldl/5 foldl/6',
    idlists: 'memberchk/2 subtract/3',
    lists: 'append/3 length/2 member/2 reverse/2 select/3 last/2',
    llists: 'append/2 flatten/2',
    numlists: 'sum_list/2',
    random: 'random/1',
    sets: 'ord_subtract/3 ord_union/3',
  },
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
    /^(?<severity>ERROR|WARNING): \(lns (?<line>\d+)-\d+\) (?<=\{(?:Reading|Compiling|In) (?<file>\S+)\n[^]*?)(?<text>.*)/m,
    /^\{?(?<severity>ERROR|WARNING): (?<text>.*?)\}?$/m,
  ],
  bytes: true,
  fatal: /Memory allocation failed.*/,
  loadErrors: { syntax: /^ERROR: .*syntax error[^]*?(?=\n\}$|\nERROR|\nWARNING)/m, other: /^ERROR: .*/m },
};
