// Neither a neighbour nor the driver decides a verdict.
import fc from 'fast-check';
import t from 'tap';
import { localeAmong } from '../../../adapters/transports/process/local-limits.js';
import { sharedPath, skipWithout, skipWithoutShared } from '../../support/index.js';
import { runJson, workspace } from '../../support/workspace.js';

const PROGRAMS = {
  swi: 'swipl',
  gnu: 'gprolog',
  als: 'alspro',
  'trealla-native': 'tpl',
  'scryer-native': 'scryer-prolog',
  ciao: 'ciaosh',
};
const needs = (impl: string) => skipWithout(PROGRAMS[impl as keyof typeof PROGRAMS]);
const casesOf = (cases: object[]) => ({ 'c.yaml': JSON.stringify({ cases }) });
const verdictsOf = async (args: string[], options = {}) =>
  (await runJson(args, options)).results.map(({ verdict }) => verdict).join(' ');

for (const [file, impl, verdicts, ...args] of [
  ['neighbours/cleanup-timeout.yaml', 'swi', 'pass pass pass'],
  ['neighbours/cleanup-timeout.yaml', 'trealla-native', 'pass pass pass'],
  ['neighbours/cleanup-false-pass.yaml', 'swi', 'pass fail'],
  ['neighbours/als-background.yaml', 'als', 'pass pass'],
  ['neighbours/scryer-stdin.yaml', 'scryer-native', 'pass pass'],
  ['neighbours/trealla-sigchld.yaml', 'trealla-native', 'pass pass pass'],
  ['neighbours/swi-autoload-index.yaml', 'swi', 'pass pass'],
  ['neighbours/swi-module-unix.yaml', 'swi', 'pass pass'],
  ['neighbours/trealla-load-error.yaml', 'trealla-native', 'pass pass pass'],
  ['suites/output.tst', 'swi', 'pass pass fail pass'],
  ['suites/grammar-output.pl', 'trealla-native', 'pass fail'],
  ['suites/needs-a-library.pl', 'scryer-native', 'pass', '--with', 'prologue'],
] as const) {
  t.test(`${file} on ${impl}`, { skip: skipWithoutShared.skip || needs(impl).skip }, async (t) => {
    for (const mode of [[], ['--isolate']]) {
      t.equal(
        await verdictsOf([
          sharedPath('inputs', file),
          '--impl',
          impl,
          '--jobs',
          '1',
          '--timeout',
          '2',
          ...args,
          ...mode,
        ]),
        verdicts,
      );
    }
  });
}

const UNRULY = [
  { goal: 'open(f, write, S, [alias(left)]), set_output(S)' },
  { goal: 'close(user_input)' },
  { goal: 'peek_char(_)' },
  { goal: 'set_prolog_flag(double_quotes, atom), set_prolog_flag(unknown, fail)' },
  { goal: 'op(200, xfy, +), op(700, xfx, likes)' },
  { goal: 'char_conversion(a, b), set_prolog_flag(char_conversion, on)' },
  { goal: 'assertz(left(1))' },
  { goal: 'true', program: ':- module(other, [left/1]).\nleft(1).' },
  { goal: 'true', program: ':- op(700, xfx, likes).\nleft(1).' },
  { goal: 'halt(3)' },
  { goal: 'true', program: ':- initialization(halt).' },
  { goal: 'setup_call_cleanup(true, (true ; true), (repeat, fail))', part: 'cleanup' },
  { goal: 'setup_call_cleanup(true, (true ; true), halt)', part: 'cleanup' },
  { goal: 'setup_call_cleanup(true, (true ; true), throw(late))', part: 'cleanup' },
  { goal: "catch(shell('(sleep 0.1; echo noise) &'), _, system('(sleep 0.1; echo noise) &'))" },
  { goal: 'repeat, fail', timeout: 0.3 },
].map((one) => ({ ...one, succeeds: true }));

/** A case that fails is run again alone anyway, so each that would pass has a twin that a neighbour could make pass. */
const CALM = [
  [{ goal: 'write(calm)' }, { succeeds: true, output: 'calm' }, { succeeds: true, output: '' }],
  [{ goal: 'X is 7 - 2 + 1' }, { answers: [{ X: 6 }] }, { loops: true }],
  [{ goal: 'catch(left(_), _, fail)' }, { fails: true }, { succeeds: true }],
  [{ goal: 'current_op(_, _, likes)' }, { fails: true }, { succeeds: true }],
  [{ goal: 'current_prolog_flag(unknown, fail)' }, { fails: true }, { succeeds: true }],
  [{ goal: 'catch(nl(left), _, fail)' }, { fails: true }, { succeeds: true }],
  [{ goal: 'read(X)' }, { answers: [{ X: 'end_of_file' }] }, { catch: '_' }],
  [{ goal: 'atom_length(abc, 3)', part: 'cleanup' }, { succeeds: true }, { halts: 0 }],
].flatMap(([one, holds, breaks]) => [
  { ...one, ...holds, tags: 'pass' },
  { ...one, ...breaks, tags: 'fail' },
]);

for (const impl of Object.keys(PROGRAMS)) {
  t.test(`${impl}: unruly neighbours in any order change no calm verdict`, needs(impl), async (t) => {
    const all = [...UNRULY, ...CALM];
    for (const order of fc.sample(fc.shuffledSubarray(all, { minLength: all.length }), {
      seed: 21,
      numRuns: process.env.CI ? 3 : 1,
    })) {
      const cwd = workspace(t, casesOf(order.map((one, id) => ({ id, ...one }))));
      const { cases, results } = await runJson(['c.yaml', '--impl', impl, '--jobs', '1', '--timeout', '2'], { cwd });
      t.same(
        cases.flatMap(({ goal, tags }, at) => (tags?.length && results[at]!.verdict !== tags[0] ? goal : [])),
        [],
      );
    }
  });
}

t.test("a user's case that fails or observes in a fork is run again alone", needs('swi'), async (t) => {
  const goal = 'current_prolog_flag(pid, P), nb_getval(first_pid, P)';
  const cwd = workspace(t, {
    ...casesOf([
      { id: 'expects', goal, succeeds: true },
      { id: 'observes', goal, observe: true },
      // This shows that a fork does differ.
      { id: 'passes-only-in-a-fork', goal, fails: true },
    ]),
    'catchball.yaml': 'implementations: {swi: {flags: [-g, "current_prolog_flag(pid, P), nb_setval(first_pid, P)"]}}',
  });
  const { results } = await runJson(['c.yaml', '--impl', 'swi', '--jobs', '1'], { cwd });
  t.same(
    results.map(({ outcome }) => outcome!.kind),
    ['succeeded', 'succeeded', 'failed'],
  );
});

t.test("in a chain, a cleanup handler does not take the next test's time", needs('swi'), async (t) => {
  const cwd = workspace(t, {
    'c.tst': 'call_cleanup((true ; true), (repeat, fail)) should_give true.\nfail should_fail.\n',
  });
  t.equal(await verdictsOf(['c.tst', '--impl', 'swi', '--timeout', '0.5'], { cwd }), 'pass pass');
});

for (const impl of ['trealla-native', 'scryer-native', 'ciao']) {
  t.test(`${impl}: what a program prints is no load error`, needs(impl), async (t) => {
    const prints = [
      "write('Error: none'), nl",
      "write('ERROR: none'), nl",
      'writeq(error(a, b)), nl',
      "write('   error(a,b).'), nl",
    ];
    const cases = prints.map((goal, id) => ({ id, program: `:- initialization((${goal})).`, load_error: true }));
    t.equal(await verdictsOf(['c.yaml', '--impl', impl], { cwd: workspace(t, casesOf(cases)) }), 'fail fail fail fail');
  });
}

for (const [impl, one] of Object.entries({
  gnu: { goal: 'missing', catch: 'error(_, top_level/0)' },
  als: { goal: 'a =.. []', catch: 'error(_, [builtins:catch0(user, _, _)])' },
  swi: { goal: 'read(_)', input: 'a b.', catch: 'error(_, stream(_, _, _, _))' },
})) {
  t.test(`${impl}: an error has the context that a user sees`, needs(impl), async (t) => {
    t.equal(await verdictsOf(['c.yaml', '--impl', impl], { cwd: workspace(t, casesOf([one])) }), 'pass');
  });
}

t.test('GNU Prolog does not inherit its sizes, and its standard input cannot be rewound', needs('gnu'), async (t) => {
  const args = ['--impl', 'gnu', '--id', 'stream_state/standard-input-is-tried-again-at-its-end'];
  t.equal(await verdictsOf(args, { env: { GLOBALSZ: '1', MAX_ATOM: '1' } }), 'pass');
});

t.test('the locale is one that the machine has', async (t) => {
  t.equal(localeAmong('C\nC.utf8\nde_DE.utf8\n'), 'C.UTF-8');
  t.equal(localeAmong('af_ZA.UTF-8\nen_US\nen_US.UTF-8\nC\n'), 'en_US.UTF-8');
  t.equal(localeAmong('C\nde_DE.utf8\n'), 'de_DE.utf8');
});
