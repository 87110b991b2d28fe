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
  loadErrors: {
    syntax: /Error: syntax error.*/,
    other: /^Error: .*|^ {3}(?:error\(|throw\().*|Warning: Initialization goal exception.*/m,
  },
};
