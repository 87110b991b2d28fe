import t from 'tap';
import type { Outcome, Trial, Unsupported } from '../../adapters/adapter.js';
import { bundled, bundledPlus } from '../../adapters/systems/bundled/index.js';
import { replay } from '../../adapters/systems/bundled/trials.js';
import { show } from './ask.js';

const trial = (fields: Partial<Trial>): Trial => ({
  goal: 'true',
  solutions: 'first',
  captureOutput: false,
  timeoutMs: 30_000,
  ...fields,
});

const strict = await bundled.connect();
const plus = await bundledPlus.connect();
t.teardown(() => Promise.all([strict.close(), plus.close()]));

async function run(fields: Partial<Trial>, connection = strict) {
  let result: Outcome | Unsupported | undefined;
  await connection.run([trial(fields)], 'warm', (_, outcome) => (result = outcome));
  return result;
}

t.test('answers up to a limit, and before a ball', async (t) => {
  const goal = '(X = a ; X = b ; throw(late))';
  const answers = [{ X: 'a' }, { X: 'b' }];
  t.same(await run({ goal, solutions: 'all' }), { kind: 'threw', ball: 'late', answers });
  t.same(await run({ goal, solutions: 'all', answerLimit: 2 }), { kind: 'succeeded', answers, more: true });
});

t.test('files are loaded in order, and find their neighbours first', async (t) => {
  const files = {
    'lib/main.pl': ":- include('sub/one'). :- ensure_loaded('../top.pl').",
    'lib/sub/one.pl': ':- ensure_loaded(two).',
    'lib/sub/two.pl': 'from(neighbour).',
    'two.pl': 'from(root).',
    'top.pl': ':- op(200, xfx, ~~).',
  };
  const outcome = await run({
    files,
    load: ['lib/main.pl'],
    program: 'a ~~ b.',
    goal: 'from(X), _ ~~ _',
    solutions: 'all',
  });
  t.same(outcome, { kind: 'succeeded', answers: [{ X: 'neighbour' }] });
});

t.test('what cannot be read or loaded says where and why', async (t) => {
  const rows: [Partial<Trial>, string][] = [
    [{ goal: 'a,\nb c' }, 'line 2: syntax error: operator expected'],
    [{ program: "a('é').\n\nb :-\n  c d." }, 'line 4: syntax error: operator expected'],
    [{ program: "a.\n'é' =\n  1.\nb." }, 'line 2: permission_error(modify,static_procedure,(=)/2)'],
    [{ program: 'a.\n:- initialization(throw(up)).\nb.' }, 'line 2: up'],
    [{ program: 'a.\n:- ensure_loaded(absent).' }, 'line 2: existence_error(source_sink,absent)'],
    [
      { load: ['d/a.pl'], files: { 'd/a.pl': ':- include(b).', 'd/b.pl': '\n\n7.' } },
      'd/b.pl:3: type_error(callable,7)',
    ],
  ];
  for (const [fields, message] of rows) t.has(await run(fields), { kind: 'unreadable', message }, message);
});

t.test('a part lasts for its own trial, except on bundled-plus', async (t) => {
  const goal = 'succ(1, 2)';
  t.has(await run({ goal, parts: ['prologue'] }), { kind: 'succeeded' });
  t.has(await run({ goal }), { kind: 'threw' });
  t.has(await run({ goal }, plus), { kind: 'succeeded' });
});

t.test('a watcher sees calls and errors, and can end the run', async (t) => {
  const seen: string[] = [];
  replay(
    trial({ program: 'p :- catch(q, _, succ(_, _)).', goal: 'p' }),
    {
      called: (name, _, isDefined) => seen.push(isDefined ? name : `${name}?`),
      raised: (formal) => seen.push(show(formal)),
    },
    true,
  );
  t.same(seen, ['catch', 'q?', 'existence_error(procedure,q/0)', 'succ', 'instantiation_error']);
  const stop = new Error('stop');
  const called = (name: string) => {
    if (name === 'repeat') throw stop;
  };
  t.throws(() => replay(trial({ goal: 'catch(repeat, _, true)' }), { called, raised() {} }, false), stop);
});

t.test('a term at the start of a long text is read with the operators of the program', async (t) => {
  const files = { 'long.pl': `a likes b.\n% ${'x'.repeat(2 ** 20)}\n` };
  t.has(await run({ goal: "op(700, xfx, likes), open('long.pl', read, S), read(S, likes(a, b))", files }), {
    kind: 'succeeded',
  });
});
