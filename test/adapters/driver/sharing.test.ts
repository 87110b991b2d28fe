import { existsSync } from 'node:fs';
import fc from 'fast-check';
import t, { type Test } from 'tap';
import type { Trial } from '../../../adapters/adapter.js';
import { ALL_OR_NOTHING } from '../../../adapters/driver/harmless.js';
import { als } from '../../../adapters/systems/als/index.js';
import { ciao } from '../../../adapters/systems/ciao/index.js';
import { gnu } from '../../../adapters/systems/gnu/index.js';
import { scryerNative } from '../../../adapters/systems/scryer/index.js';
import { swi } from '../../../adapters/systems/swi/index.js';
import type { System } from '../../../adapters/systems/system.js';
import { connectProcess } from '../../../adapters/transports/process/connection.js';
import type { Launch } from '../../../adapters/transports/process/host.js';
import { LocalHost } from '../../../adapters/transports/process/local-host.js';
import { arityIn, nameIn } from '../../../terms/term.js';
import { skipWithout } from '../../support/index.js';
import { runJson } from '../../support/workspace.js';
import { NATIVE, runnerFor, withHook } from './run-trials.js';

class CountingHost extends LocalHost {
  launched = 0;
  requests = '';

  /** A shared fork could not be put back, so the driver began another. */
  gaveUpAFork = false;

  override async launch(plan: (folder: string) => Launch) {
    this.launched++;
    let note = '';
    const running = await super.launch((folder) => {
      const launch = plan(folder);
      [note, this.requests] = [`${folder}/replies.last`, launch.files.get('jobs') ?? ''];
      return launch;
    });
    return {
      poll: () => running.poll(),
      dispose: () => ((this.gaveUpAFork ||= existsSync(note)), running.dispose()),
    };
  }
}

const ABSENT = 'catch((pebble(_), X = defined ; X = empty), error(existence_error(_, _), _), X = absent)';

/** Each would change the outcome of one of its kind that follows it. */
const ROUND: [Partial<Trial>, string][] = [
  [{ program: 'pebble(grey).', goal: 'pebble(X)' }, 'grey'],
  [{ program: 'other.', goal: `\\+ \\+ other, ${ABSENT}` }, 'absent'],
  [{ program: ':- dynamic(pebble/1).', goal: ABSENT }, 'empty'],
  [{ goal: 'assertz(pebble(red)), findall(P, pebble(P), [X]), P = X' }, 'red'],
  [{ program: 'pebble(X) :- ( X = left ; X = right ), !.', goal: 'pebble(X)' }, 'left'],
  [{ goal: '\\+ current_op(_, _, onto), op(200, xfy, onto), X = free' }, 'free'],
  [{ goal: 'current_op(X, yfx, mod), op(0, yfx, mod)' }, '400'],
  [{ goal: 'current_prolog_flag(unknown, X), set_prolog_flag(unknown, fail)' }, 'error'],
  [{ goal: '\\+ \\+ open(f, write, _, [alias(mine)]), X = opened' }, 'opened'],
  [{ goal: '\\+ \\+ (open(f, write, S), set_output(S)), X = moved' }, 'moved'],
];
const rounds = Array.from({ length: 8 }, () => ROUND).flat();

async function sharedOutcomes(test: Test, system: System, host = new CountingHost()) {
  const run = await runnerFor(test, system, host);
  const outcomes = await run(rounds.map(([trial]) => trial));
  const seen = outcomes.map((outcome) => (outcome.answers as string[] | undefined)?.[0]?.split(',').at(-1) ?? outcome);
  test.same(
    seen,
    rounds.map(([, answer]) => answer),
  );
  return host.launched;
}

for (const [system, needs] of NATIVE) {
  t.test(`what a trial changes is put back on ${system.id}`, needs, async (t) => {
    t.ok((await sharedOutcomes(t, system)) <= 4);
  });

  t.test(`calls that are refused share a state on ${system.id}, which one that is not ends`, needs, async (t) => {
    const host = new CountingHost();
    const run = await runnerFor(t, system, host);
    t.match(await run(Array(12).fill({ goal: 'halt(_)' })), Array(12).fill({ kind: 'threw' }));
    t.match(host.requests, '[unless_refused]');
    t.notOk(host.gaveUpAFork);
    t.ok(host.launched <= 3);
    const goals = ["assertz('Pebble')", "retract('Pebble')", 'halt(_)', "asserta('Pebble')", "clause('Pebble', _)"];
    const trials = goals.map((goal) => ({ goal }));
    const outcomes = await run(trials);
    t.match(outcomes, [{ kind: 'succeeded' }, { kind: 'failed' }, {}, { kind: 'succeeded' }, { kind: 'failed' }]);
    t.same(outcomes, await run(trials, 'isolated'));
  });

  t.test(`plain programs share one fork on ${system.id}`, needs, async (t) => {
    const host = new CountingHost();
    const run = await runnerFor(t, system, host);
    const numbers = Array.from({ length: 40 }, (_, at) => String(at));
    t.match(
      await run(numbers.map((number) => ({ program: `pebble(${number}).`, goal: 'pebble(X)' }))),
      numbers.map((number) => ({ answers: [number] })),
    );
    t.notOk(host.gaveUpAFork);
  });
}

const ARGUMENTS = String.raw`_ 7 'P' 'P'(_) 'P'/0 'P'/1 ('P':-7) ('P',7) atom(_) atom/1 append(_,_,_) (dynamic) debug`;
const loneCalls = fc
  .tuple(fc.constantFrom(...ALL_OR_NOTHING.slice(0, 9)), fc.infiniteStream(fc.constantFrom(...ARGUMENTS.split(' '))))
  .map(([indicator, terms]) => ({ goal: `${nameIn(indicator)}(${[...terms.take(arityIn(indicator))]})` }));

for (const [system, needs] of NATIVE.filter(([{ id }]) => id === 'swi' || id === 'gnu')) {
  t.test(`lone calls in any order end as they do alone on ${system.id}`, needs, async (t) => {
    const run = await runnerFor(t, system);
    const trials = [{ goal: 'assertz((dynamic))' }, ...fc.sample(loneCalls, { seed: 26, numRuns: 60 })];
    t.same(await run(trials), await run(trials, 'isolated'));
  });
}

t.test('a library that an earlier trial has autoloaded changes no outcome', skipWithout('swipl'), async (t) => {
  const run = await runnerFor(t, swi);
  const trials = ['double_quotes, atom', 'unknown, fail'].map((flag) => ({
    goal: `set_prolog_flag(${flag}), last([a], X)`,
  }));
  t.same(await run(trials), await run(trials, 'isolated'));
});

t.test("SWI-Prolog finds nothing of an earlier trial's after the text 0'", skipWithout('swipl'), async (t) => {
  const run = await runnerFor(t, swi);
  const leavesThreeCharacters = { goal: "number_chars(_, ['4', '7', k])" };
  const trials = [
    "number_chars(X, ['0', ''''])",
    "number_chars(X, ['0', '\\''])",
    "number_codes(X, [0'0, 0'''])",
    'number_codes(X, [48, 39])',
    `number_codes(X, "0'")`,
  ].flatMap((goal) => [leavesThreeCharacters, { goal }]);
  t.same(await run(trials), await run(trials, 'isolated'));
});

t.test('ALS Prolog lists its streams in the same order after any earlier trial', skipWithout('alspro'), async (t) => {
  const run = await runnerFor(t, als);
  const trial = {
    goal: 'open(a, write, _), open(b, write, _), findall(S, (stream_property(S, P), P == output), Streams)',
  };
  const [alone] = await run([trial], 'isolated');
  t.match(alone, { kind: 'succeeded' });
  t.same(await run(Array(20).fill(trial)), Array(20).fill(alone));
});

t.test('a system that cannot fork shares its processes', skipWithout('swipl'), async (t) => {
  t.ok((await sharedOutcomes(t, withHook(swi, 'cb_can_fork :- !, fail.'))) < rounds.length / 4);
});

t.test('a hook that only claims to forget is found out', skipWithout('swipl'), async (t) => {
  const host = new CountingHost();
  await sharedOutcomes(t, withHook(swi, 'cb_forget(_, _) :- !.'), host);
  t.ok(host.gaveUpAFork);
});

t.test("GNU Prolog's programs are compiled together, but for the faulty one", skipWithout('gprolog'), async (t) => {
  let compiled: (string | undefined)[] = [];
  const run = await runnerFor(t, {
    ...gnu,
    compileTogether: async (programs, helper) => (compiled = await gnu.compileTogether!(programs, helper)),
  });
  const programs = Array.from({ length: 40 }, (_, at) => (at === 20 ? 'pebble(X) :- 7.' : `pebble(pebble(${at})).`));
  const outcomes = await run(programs.map((program) => ({ program, goal: 'pebble(X)' })));
  t.match(
    outcomes,
    programs.map((_, at) =>
      at === 20 ? { kind: 'unreadable', message: /program:1/ } : { answers: [`pebble(${at})`] },
    ),
  );
  t.equal(compiled[20], undefined);
  t.ok(compiled.filter(Boolean).length >= 36);
});

t.test('programs share a process on Scryer', skipWithout('scryer-prolog'), async (t) => {
  t.ok((await sharedOutcomes(t, scryerNative)) < rounds.length / 4);
});

t.test(
  'a predicate of arity 0 that Scryer has met is absent for a later trial',
  skipWithout('scryer-prolog'),
  async (t) => {
    const run = await runnerFor(t, scryerNative);
    const meets = { program: 'marker.', goal: 'marker' };
    const seeks = ['clause(marker, _)', 'retract(marker)', 'abolish(marker/0)', 'assertz(marker), marker'];
    const trials = [
      ...seeks.flatMap((goal) => [meets, { goal }]),
      ...seeks.flatMap((goal) => [meets, { goal, program: ':- dynamic(marker/0).' }]),
    ];
    t.same(await run(trials), await run(trials, 'isolated'));
  },
);

t.test('what a trial changes is put back on Ciao', skipWithout('ciaosh'), async (t) => {
  await sharedOutcomes(t, ciao);
  const host = new CountingHost();
  const run = await runnerFor(t, ciao, host);
  const opens = { goal: 'open(f, write, S, [alias(mine)]), set_output(S)' };
  t.match(await run([opens, opens, opens]), Array(3).fill({ kind: 'succeeded' }));
  t.match(host.requests, 'share(fork,[streams]');
  t.notOk(host.gaveUpAFork);
});

t.test('Ciao compiles a program once, and each trial finds it as it was written', skipWithout('ciaosh'), async (t) => {
  const host = new CountingHost();
  const run = await runnerFor(t, ciao, host);
  const trials = [
    { program: ':- dynamic(pebble/1).\npebble(1).', goal: 'retract(pebble(X)), assertz(pebble(2))' },
    { program: 'pebble(X) :- boulder(X).', goal: 'pebble(_)' },
    { program: 'pebble(a) :- 7.', goal: 'pebble(_)' },
    { program: 'pebble(a).\natom_length(_, wrong).', goal: 'pebble(X), atom_length(X, N)' },
    { program: 'pebble --> 7.', goal: 'true', parts: ['dcg' as const] },
    // Ciao lacks this operator.
    { program: 'pebble(7 div 2).', goal: 'pebble(X)' },
  ];
  const outcomes = await run([...trials, ...trials]);
  t.equal(new Set(host.requests.match(/\d+\/case_program/g)).size, trials.length);
  const alone = await run(trials, 'isolated');
  t.same(outcomes, [...alone, ...alone]);
  t.match(alone.at(-1), { kind: 'unreadable' });
});

t.test(
  'a slow goal gets a process and its whole time, and later ones are waited for',
  skipWithout('swipl'),
  async (t) => {
    const host = new CountingHost();
    const run = await runnerFor(t, swi, host);
    const goals = ['true', 'sleep(1.2)', 'sleep(1.2)', 'sleep(1.2)', 'true'];
    t.match(await run(goals.map((goal) => ({ goal, timeoutMs: 10_000 }))), Array(5).fill({ kind: 'succeeded' }));
    t.ok(host.launched <= 4, 'the greeting, the first batch, the first slow goal alone, and the rest');
  },
);

t.test(
  'slow calls are begun first, and those that need a process last, each alone',
  skipWithout('swipl'),
  async (t) => {
    const connection = await connectProcess({ ...swi, slowCalls: ['length/2'] }, new LocalHost());
    t.teardown(() => connection.close());
    const trials = ['true', 'X = length', 'true', 'length([], _)', 'shell(true)'].map((goal): Trial => ({
      goal,
      solutions: 'first',
      captureOutput: false,
      timeoutMs: 10_000,
    }));
    t.same(await connection.setApart!(trials, 2), { first: [[3]], last: [[4]] });
  },
);

t.test("an alias that Scryer loses track of is no later trial's trouble", skipWithout('scryer-prolog'), async (t) => {
  const run = await runnerFor(t, scryerNative);
  const opens = 'open(f, write, _, [alias(sink)])';
  const goals = [`${opens}, set_output(sink)`, opens, opens];
  t.match(await run(goals.map((goal) => ({ goal }))), Array(3).fill({ kind: 'succeeded' }));
});

t.test('a goal that ends Ciao does not pass for a loop in a fork', skipWithout('ciaosh'), async (t) => {
  const args = ['--impl', 'ciao', '--id', 'no_crash/deep-term-is-evaluated', '--id', 'atom_length/integer-as-atom'];
  const [warm, isolated] = [await runJson(args), await runJson([...args, '--isolate'])];
  t.same(warm.results, isolated.results);
});
