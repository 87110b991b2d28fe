import { readAdapterFile } from '../../driver/compose.js';
import { type Bare, partFacts } from '../bare.js';
import type { System } from '../system.js';
import { LIBRARIES } from './libraries.js';

const bare: Bare = {
  args: ['-q', '-f', '{file}', '-g', '{goal}'],
  libraries: LIBRARIES,
};

export const treallaNative: System = {
  id: 'trealla-native',
  name: 'Trealla Prolog',
  installHint: 'build it from https://github.com/trealla-prolog/trealla and put tpl on PATH',
  program: 'tpl',
  args: ['-q', '-f', '{driver}', '-g', '{goal}'],
  shim: () => readAdapterFile('systems', 'trealla', 'shim.pl') + partFacts(bare),
  bare,
  // Its own libraries are built into the program, so it still finds them.
  libraryVariable: 'TPL_LIBRARY_PATH',
  addresses: /(?<=>\()0x[0-9a-f]{4,}/g,
  // A message can follow what a program has written on the same line, so each is known by its whole form.
  loadMessages: [
    / {3}(?<text>(?:error|throw)\(.*?\))(?=\.?$|Error: |Warning: )/m,
    /Warning: (?<text>Initialization goal exception: .*)/,
    /(?<severity>Error|Warning): (?<text>.*?)(?:,? (?<file>[^\s,:]+):(?<line>\d+))?$/m,
  ],
  loadErrors: {
    syntax: /Error: syntax error.*:\d+$/m,
    other: new RegExp(
      [
        /Error: .*\S:\d+$/,
        /Error: (?:permission error modifying|existence error module|not callable|uninstantiated:) .*\/\d+$/,
        /Error: (?:file not found|foreign module creation failed): .*/,
        / {3}(?:error|throw)\(.*\)\.$/,
        /Warning: Initialization goal exception: .*/,
      ]
        .map(({ source }) => source)
        .join('|'),
      'm',
    ),
  },
};
