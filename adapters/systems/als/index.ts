import { readAdapterFile } from '../../driver/compose.js';
import type { System } from '../system.js';

export const als: System = {
  id: 'als',
  name: 'ALS Prolog',
  dialect: 'als',
  // The Dockerfile sets this, since nothing can be installed in a running container.
  installHint:
    process.env.CATCHBALL_ALS_HINT ??
    'install it from https://github.com/AppliedLogicSystems/ALSProlog and put alspro on PATH',
  program: 'alspro',
  args: ['-q', '-b', '-no_obp', '-no_dot_alspro', '{driver}', '-g', 'catchball:{goal}'],
  shim: () => readAdapterFile('systems', 'als', 'shim.pl'),
  epilogue: 'endmod.',
  bare: { args: ['-q', '-b', '-no_obp', '-no_dot_alspro', '{file}', '-g', '{goal}'], lacksInitialization: true },
  // The running number in a stream term that it has written into a message.
  addresses: /(?<=\|(?:no)?output\],(?:true|false),)\d+/g,
  loadMessages: [
    /(?<kind>Syntax error)\s+'?(?<file>.+?)'?, line (?<line>\d+): (?<text>.*)/,
    /^(?<severity>Error|Warning): (?<text>[^]*?)(?=\n- |\n\n|\n?(?![^]))/m,
  ],
  // With a bad length it builds a list until memory runs out.
  slowCalls: ['length/2'],
  // It lists streams by a hash of their running numbers, which a fork takes over from its parent.
  differsInForks: ['stream_property'],
  bytes: true,
  unsetEnv: ['ALS_OPTIONS'],
  fatal: /Fatal error.*|Execution aborted.*/i,
};
