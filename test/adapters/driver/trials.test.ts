import t from 'tap';
import type { Trial } from '../../../adapters/adapter.js';
import { swi } from '../../../adapters/systems/swi/index.js';
import { skipWithout } from '../../support/index.js';
import { NATIVE, runnerFor, withHook } from './run-trials.js';

const LIBRARY = { 'lib/top.pl': ":- include('part.pl').\n", 'lib/part.pl': 'kept(1).\n' };
const THROWS_WHILE_LOADING = 'fine.\n:- op(1300, xfx, over).';

const EXAMPLES: [Partial<Trial>, object][] = [
  [
    { goal: '(X = 1 ; X = 2 ; write(late))', solutions: 'all', answerLimit: 2, captureOutput: true },
    { kind: 'succeeded', answers: ['1', '2'], more: true, output: /^$/ },
  ],
  [
    { goal: 'X = 1', solutions: 'all', answerLimit: 2 },
    { kind: 'succeeded', answers: ['1'], more: undefined },
  ],
  [
    { goal: '(X = 1 ; throw(late))', solutions: 'all' },
    { kind: 'threw', ball: 'late', answers: ['1'] },
  ],
  [{ goal: 'one\ntwo' }, { kind: 'unreadable', part: 'goal', message: /expected/i }],
  [
    { goal: 'both(X)', load: ['lib/top.pl'], files: LIBRARY, program: 'both(X) :- kept(X).', strictLoad: true },
    { kind: 'succeeded', answers: ['1'] },
  ],
  [
    { goal: 'kept(X)', program: ":- include('case_program.pl').", files: { 'case_program.pl': 'kept(2).\n' } },
    { kind: 'succeeded', answers: ['2'] },
  ],
  [{ program: 'fine.\nbroken( :- .' }, { kind: 'unreadable', part: 'program', message: /program(:|', line )2/ }],
  [{ program: THROWS_WHILE_LOADING, goal: 'fine' }, { kind: 'succeeded' }],
  [
    { program: THROWS_WHILE_LOADING, strictLoad: true },
    { kind: 'unreadable', part: 'program', message: /1300/ },
  ],
  [
    { program: ":- ensure_loaded('absent.pl').", strictLoad: true },
    { kind: 'unreadable', part: 'program' },
  ],
  [{ program: 'lone(Variable).\n:- fail.', strictLoad: true }, { kind: 'succeeded' }],
  [{ goal: 'word([a], [])', program: 'word --> [a].', parts: ['dcg'] }, { kind: 'succeeded' }],
];

for (const [system, needs] of NATIVE) {
  t.test(`${system.id} serves each field of a trial`, needs, async (t) => {
    const run = await runnerFor(t, system);
    const trials = EXAMPLES.map(([trial]) => trial);
    const warm = await run(trials);
    EXAMPLES.forEach(([trial, wanted], at) => t.match(warm[at], wanted, JSON.stringify(trial)));
    t.notMatch(JSON.stringify(warm), /catchball-/, 'no scratch path is shown');
    t.same(await run(trials, 'isolated'), warm, 'isolated');
    const chain = [trials[4]!, ...trials.slice(0, 4), { goal: 'kept(X)' }];
    t.same(await run(chain, 'chained'), [warm[4], ...warm.slice(0, 4), warm[4]], 'chained');
    if (system.id === 'als') return;
    t.match(
      await run([
        { program: ':- initialization(throw(up(1))).', strictLoad: true },
        { program: '2 = 1.', strictLoad: true },
      ]),
      [
        { kind: 'unreadable', ball: 'up(1)' },
        { kind: 'unreadable', message: /program:1/ },
      ],
    );
  });
}

// SWI-Prolog halts by a ball from 9.3.8 on, so a second release is worth testing.
for (const program of ['swipl', ...(process.env.CATCHBALL_TEST_SWIPL?.split(',') ?? [])]) {
  t.test(`a halt or abort is what ${program} does, and spoils no later trial`, skipWithout(program), async (t) => {
    const run = await runnerFor(t, { ...swi, program });
    const examples: [Partial<Trial>, object][] = [
      [{ program: ':- initialization(halt(6)).' }, { kind: 'halted', status: 6 }],
      [{ goal: 'halt(513)' }, { kind: 'halted', status: 1 }],
      [
        { goal: 'at_halt(write(gone)), halt(5)', captureOutput: true },
        { kind: 'halted', status: 5, output: 'gone' },
      ],
      [{ goal: 'catch(abort, _, true)' }, { kind: 'halted', status: 1 }],
      [{ goal: 'throw(unwind(other))' }, { kind: 'threw', ball: 'unwind(other)' }],
      [{ goal: 'X = calm' }, { kind: 'succeeded', answers: ['calm'] }],
    ];
    const [trials, wanted] = [examples.map(([trial]) => trial), examples.map(([, outcome]) => outcome)];
    t.match(await run(trials), wanted, 'warm');
    t.match(await run(trials.slice(1), 'chained'), wanted.slice(1), 'chained');
    const module = { program: ':- module(inner, []).\nhidden(1).', goal: 'inner:(hidden(X))' };
    t.match(await run([module]), [{ answers: ['1'] }]);
  });
}

t.test("the driver's own trouble is no outcome, and spoils no neighbour", skipWithout('swipl'), async (t) => {
  const faults: [string, Partial<Trial>, RegExp][] = [
    ["cb_put_integer(S, 777) :- !, write(S, '<stream>').", { goal: 'X = 777' }, /decoded at "i<stream>".*cb_view\/2/],
    ['cb_view(odd, _) :- throw(stuck).', { goal: 'throw(odd)' }, /cannot send a term.*cb_view\/2.*\(stuck\)/],
    ['cb_part(_).', { goal: "delete_file('../replies')" }, /reply is missing/],
    ['cb_part(_) :- !, fail.', { parts: ['dcg'] }, /mend cb_part\/1/],
    ['cb_load(_, _) :- !, throw(stuck).', { program: 'a.' }, /cb_load\/2/],
  ];
  for (const [hook, trial, reason] of faults) {
    const run = await runnerFor(t, withHook(swi, hook));
    const wanted = [{ kind: 'failed' }, { kind: 'unsupported', trouble: true, reason }, { kind: 'failed' }];
    t.match(await run([{ goal: 'fail' }, trial, { goal: 'fail' }]), wanted, hook);
  }
});

t.test("the defaults of the hooks avoid Trealla's traps", skipWithout('tpl'), async (t) => {
  const bare = { id: 'bare', name: 'Trealla', installHint: '', program: 'tpl', shim: () => '' };
  const run = await runnerFor(t, { ...bare, args: ['-q', '-f', '-l', '{driver}', '-g', '{goal}'] });
  t.match(await run([{ goal: 'T = g(1)' }, { goal: 'current_output(S), throw(at(S, 7))' }]), [
    { answers: ['g(1)'] },
    { kind: 'threw', ball: /^at\(.*stream.*,7\)$/ },
  ]);
});

t.test('errors that a system only prints are found among its words', skipWithout('swipl'), async (t) => {
  const printing = withHook(swi, 'cb_load(File, []) :- !, load_files(user:File, []).');
  const run = await runnerFor(t, {
    ...printing,
    loadErrors: { syntax: /\S+ Syntax error.*/, other: /No permission.*/ },
  });
  const trials = [{ program: 'a(.' }, { program: '2 = 1.', strictLoad: true }, { program: '2 = 1.' }];
  t.match(await run(trials), [
    { kind: 'unreadable', message: /^program:1:\d+: Syntax error/ },
    { kind: 'unreadable', message: /^No permission/ },
    { kind: 'succeeded' },
  ]);
});
