import { readAdapterFile } from '../../driver/compose.js';
import type { System } from '../system.js';

export const treallaNative: System = {
  id: 'trealla-native',
  name: 'Trealla Prolog',
  installHint: 'build it from https://github.com/trealla-prolog/trealla and put tpl on PATH',
  program: 'tpl',
  args: ['-q', '-f', '{driver}', '-g', '{goal}'],
  shim: () => readAdapterFile('systems', 'trealla', 'shim.pl'),
  bare: { args: ['-q', '-f', '{file}', '-g', '{goal}'] },
  addresses: /(?<=>\()0x[0-9a-f]{4,}/g,
  // A message can follow what a program has written on the same line, so each is known by its whole form.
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
