import { npmBuild } from '../../../transports/thread/npm-package.js';
import { swi } from '../index.js';

export const swiWasm = npmBuild({
  id: 'swi-wasm',
  name: 'SWI-Prolog for WebAssembly',
  base: 'swi',
  of: swi,
  package: 'swipl-wasm',
  folder: 'swi',
  oldest: '3.7.9',
  tested: '8.0.5',
  behind: { '3.8.2': 'This npm build of SWI-Prolog is from 2024, and SWI-Prolog had reached 10.1 by 2026.' },
});
