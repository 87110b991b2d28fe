import t, { type Test } from 'tap';
import type { Mode, Outcome } from '../../../adapters/adapter.js';
import { readAdapterFile } from '../../../adapters/driver/compose.js';
import { bundled } from '../../../adapters/systems/registry.js';
import { selfTest } from '../../../harness/run/self-test.js';
import { Compound, type Term, Var } from '../../../terms/term.js';
import { onlyInCi, catchball, skipWithout } from '../../support/index.js';
import { workspace } from '../../support/workspace.js';

/** Clauses that go before those of the same hook in SWI-Prolog's shim, and what doctor must then say. */
const LYING_SHIMS: Record<string, [clause: string, finding: RegExp]> = {
  sign: [
    'cb_view(Term, Size) :- integer(Term), Term < -100000000, !, Size is -Term.',
    /sent .*T = -123456789\n +wanted +T = -123456789\n +came +T = 123456789\n +mend .*cb_view/,
  ],
  late: ['cb_call((A, _)) :- !, user:A.', /bindings made early and late[^]*came .*[^]*cb_call/],
  stream: ["cb_view(Term, '$stream') :- blob(Term, stream), !.", /broke: streams[^]*cb_view/],
  fork: ['cb_in_fork(Goal) :- !, call(Goal).', /step "batch" broke[^]*still_there[^]*cb_in_fork/],
};

for (const [name, [clause, finding]] of Object.entries(LYING_SHIMS)) {
  const { skip } = name === 'sign' ? skipWithout('swipl') : onlyInCi(skipWithout('swipl'));
  t.test(`doctor finds the lying shim "${name}"`, { skip }, async (t) => {
    const hook = /^\w+/.exec(clause)![0];
    const shim = readAdapterFile('systems', 'swi', 'shim.pl').replace(
      new RegExp(`^${hook}\\(`, 'm'),
      (head) => `${clause}\n${head}`,
    );
    const cwd = workspace(t, {
      'lie.pl': shim,
      'catchball.yaml': 'implementations: {liar: {base: swi, shim: lie.pl}}',
    });
    const { exitCode, stdout } = await catchball(['doctor', '--impl', 'liar'], { cwd });
    t.equal(exitCode, 2);
    t.match(stdout, finding);
  });
}

t.test('each way of spoiling a term is found, alone or in a batch', async (t) => {
  const honest = await bundled.connect();
  t.teardown(() => honest.close());
  async function findings(spoil: (term: Term) => Term, when?: Mode) {
    const walk = (term: Term): Term =>
      term instanceof Compound ? new Compound(term.name, term.args.map(walk)) : spoil(term);
    const spoilt = (outcome: Outcome): Outcome => {
      if (outcome.kind !== 'succeeded') return outcome;
      const answers = outcome.answers.map((answer) => Object.entries(answer).map(([name, term]) => [name, walk(term)]));
      return { ...outcome, answers: answers.map(Object.fromEntries) };
    };
    const run: typeof honest.run = (trials, mode, report) =>
      honest.run(trials, 'warm', (at, outcome) =>
        report(at, (when ?? mode) === mode ? spoilt(outcome as Outcome) : outcome),
      );
    const connection = { version: '', flags: {}, run, close: async () => {} };
    const breakages = await selfTest({ implementation: bundled, connection });
    return breakages.map(({ what, only, advisory }) =>
      [what, only, advisory && 'advisory'].filter(Boolean).join(' / '),
    );
  }
  const one = new Var();
  const numbers = (change: (term: bigint) => Term) => (term: Term) => (typeof term === 'bigint' ? change(term) : term);
  const rounded = (term: Term) => (typeof term === 'number' ? Number(term.toPrecision(15)) : term);
  const VARIABLES = 'bindings made early and late, and shared variables';

  t.same(await findings((term) => term), []);
  t.same(await findings(rounded, 'warm'), ['floats / in a batch']);
  t.same(await findings(rounded, 'isolated'), ['floats / alone']);
  t.same(await findings(numbers((term) => BigInt.asIntN(64, term))), ['integers beyond 64 bits']);
  t.same(await findings(numbers((term) => BigInt(Number(term)))), [
    'integers of up to 60 bits',
    'integers beyond 64 bits',
  ]);
  t.same(await findings((term) => (term instanceof Var ? new Var() : term)), [VARIABLES]);
  t.same(await findings((term) => (term instanceof Var ? one : term)), [VARIABLES]);
  t.same(await findings((term) => (typeof term === 'string' ? term.replace(/[^\0-\x7f]/gu, '?') : term)), [
    'text beyond ASCII',
  ]);
});

t.test('to lack Unicode and big integers is no lie, but to deny it is', skipWithout('gprolog'), async (t) => {
  const cwd = workspace(t, { 'catchball.yaml': 'implementations: {denier: {base: gnu, bytes: false}}' });
  const { stdout } = await catchball(['doctor', '--impl', 'denier'], { cwd });
  t.same(stdout.match(/step .*/g), ['step "encode" broke: text beyond ASCII']);
  t.match(stdout, /mend +`bytes`/);
});

function swiWith(t: Test, clause: string) {
  const shim = readAdapterFile('systems', 'swi', 'shim.pl').replace(/^cb_call\(/m, (head) => `${clause}\n${head}`);
  return workspace(t, { 'lie.pl': shim, 'catchball.yaml': 'implementations: {liar: {base: swi, shim: lie.pl}}' });
}

t.test('a lie that the checks miss shows beside the bare binary', skipWithout('swipl'), async (t) => {
  const cwd = swiWith(t, 'cb_call(Goal) :- subsumes_term(_ is _, Goal), !, fail.');
  t.match(await catchball(['doctor', '--impl', 'liar'], { cwd }), {
    exitCode: 2,
    stdout: /step "bare" broke: .* fails only under the driver/,
  });
});

t.test('doctor gives up on a system that hangs', skipWithout('swipl'), async (t) => {
  const { exitCode, stdout } = await catchball(['doctor', '--impl', 'liar'], {
    cwd: swiWith(t, 'cb_call((_ ; _)) :- repeat, fail.'),
  });
  t.same([exitCode, stdout.match(/came .*/g)], [2, ['came    timed-out']]);
});

t.test('Trealla with no shim is not ok', skipWithout('tpl'), async (t) => {
  const cwd = workspace(t, {
    'catchball.yaml': "implementations: {plain: {command: [tpl, -q, -f, -l, '{driver}', -g, '{goal}']}}",
  });
  t.match(await catchball(['doctor', '--impl', 'plain'], { cwd }), { exitCode: 2, stdout: /copy_term\(A, B\)/ });
});

t.test('doctor tells a hook that throws, and a command with no goal', skipWithout('swipl'), async (t) => {
  const command = '[swipl, -q, -f, none, -g, "{goal}", "{driver}"]';
  const cwd = workspace(t, {
    'always.pl': 'cb_view(Term, x) :- misspelt(Term).',
    'streams.pl': 'cb_view(Term, x) :- blob(Term, stream), throw(oops).',
    'catchball.yaml': `implementations:
  always: {command: ${command}, shim: always.pl}
  streams: {command: ${command}, shim: streams.pl}
  idle: {command: [swipl, -q, -f, none, "{driver}"]}`,
  });
  const findings = {
    always:
      /step "encode" broke[^]*writing it threw error\(existence_error\(procedure,misspelt\/1\).*\n +mend +cb_view.*not throw/,
    streams: /broke: streams[^]*writing it threw oops\n +mend +cb_view.*not throw/,
    idle: /step "start" broke[^]*put "\{goal\}" in the command/,
  };
  for (const [impl, stdout] of Object.entries(findings))
    t.match(await catchball(['doctor', '--impl', impl], { cwd }), { exitCode: 2, stdout });
});
