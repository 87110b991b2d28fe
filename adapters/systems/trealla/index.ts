import { readAdapterFile } from '../../driver/compose.js';
import { Bare, partFacts } from '../bare.js';
import type { System } from '../system.js';

const bare: Bare = {
  args: ['-q', '-f', '{file}', '-g', '{goal}'],
  libraries: {
    assoc: 'empty_assoc/1 put_assoc/4 get_assoc/3 assoc_to_list/2 list_to_assoc/2',
    freeze: 'freeze/2',
    ordsets: 'ord_subtract/3 ord_union/3',
  },
};

export const treallaNative: System = {
  id: 'trealla-native',
  name: 'Trealla Prolog',
  installHint: 'build it from https://github.com/trealla-prolog/trealla and put tpl on PATH',
  program: 'tpl',
  args: ['-q', '-f', '{driver}', '-g', '{goal}'],
  shim: () => readAdapterFile('systems', 'trealla', 'shim.pl') + partFacts(bare),
  bare,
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
