import { readAdapterFile } from '../../driver/compose.js';
import type { System } from '../system.js';

const ARGS = ['--init-goal', "consult('{driver}')", '--init-goal', '{goal}', '--init-goal', 'halt(1)'];

export const gnu: System = {
  id: 'gnu',
  name: 'GNU Prolog',
  dialect: 'gnu',
  // The Dockerfile sets this where Debian has no package.
  installHint: process.env.CATCHBALL_GNU_HINT ?? 'apt install gprolog, or brew install gnu-prolog',
  program: 'gprolog',
  args: ARGS,
  shim: () => readAdapterFile('systems', 'gnu', 'shim.pl'),
  bare: { args: ['--init-goal', "consult('{file}')", '--init-goal', '{goal}'], hasHelpers: true },
  bytes: true,
  unsetEnv: ['LOCALSZ', 'GLOBALSZ', 'TRAILSZ', 'CSTRSZ', 'MAX_ATOM', 'LINEDIT'],
  async compileTogether(programs, run) {
    // Other arguments may set flags or operators, which only consult/1 passes on to the compiler.
    if (this.args.join() !== ARGS.join()) return [];
    return (await import('./compile.js')).compileTogether(programs, run);
  },
  loadMessages: [
    /^warning: (?<file>[^:\n]+):(?<line>\d+): (?<text>.* exception.*)/m,
    /^(?<severity>warning|error): (?<file>[^:\n]+):(?<line>\d+): (?<text>.*)/m,
    /^(?<file>[^:\n]+):(?<line>\d+)(?:[-:]\d+)?: (?:(?<severity>warning|error|fatal error): )?(?<text>.*)/m,
    /^(?<text>exception raised: .*)/m,
  ],
  fatal: /^Fatal Error: [^(\n]*/m,
};
