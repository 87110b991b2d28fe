// The gate, as a maintainer uses it.
import { existsSync, linkSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import t, { type Test } from 'tap';
import { packagePath } from '../../adapters/own-package.js';
import { catchball, skipWithout } from '../support/index.js';
import { workspace } from '../support/workspace.js';

const swi = skipWithout('swipl');
const GATE = ['--baseline', 'b.yaml'];
const UPDATE = [...GATE, '--update-baseline'];
const holds = (id: string, more = {}) => ({ id, goal: 'true', succeeds: true, ...more });
const breaks = (id: string, more = {}) => holds(id, { goal: 'fail', ...more });

function project(t: Test, cases: object[], files: Record<string, string> = {}) {
  const cwd = workspace(t, files);
  const write = (name: string, text: string) => writeFileSync(join(cwd, name), text);
  const setCases = (all: object[]) => write('c.yaml', JSON.stringify({ cases: all }));
  const command = (...args: string[]) => catchball(args, { cwd });
  setCases(cases);
  const read = (name: string) => readFileSync(join(cwd, name), 'utf8');
  return { cwd, write, read, setCases, command, run: (...args: string[]) => command('run', 'c.yaml', ...args) };
}

const configOf = (goal: string) => JSON.stringify({ implementations: { swi: { flags: ['-g', goal] } } });

t.test('a system that loses what a case requires has regressed', swi, async (t) => {
  const { run, command, read } = project(t, [holds('exact', { requires: { floats: 'binary64' } }), holds('other')], {
    'upward.yaml': configOf('set_prolog_flag(float_rounding,to_positive)'),
  });
  await run('--impl', 'swi', ...UPDATE, '--format', 'json=old.json');
  const formats = ['json', 'tap', 'junit', 'markdown', 'html', 'causes', 'github'];
  const upward = ['--impl', 'swi', '--config', 'upward.yaml'];
  const named = /requires floats: binary64/;
  t.match(await run(...upward, ...GATE, ...formats.map((each) => `--format=${each}=new.${each}`)), {
    exitCode: 1,
    stdout: named,
  });
  for (const format of formats) t.match(read(`new.${format}`), named, format);
  t.match(read('new.tap'), /^not ok 1 - exact/m);
  t.match(read('new.junit'), /<failure /);
  t.match(await command('diff', 'old.json', 'new.json'), { exitCode: 1, stdout: named });
  await run(...upward, ...UPDATE);
  t.match(await run(...upward, ...GATE), { exitCode: 0 }, 'an update accepts the loss');
});

t.test('a probe that crashes is no answer', swi, async (t) => {
  const dies = 'current_prolog_flag(pid,P),process_kill(P,kill)';
  const { run } = project(t, [holds('needs', { requires: { null_character: 'true' } })], {
    'catchball.yaml': configOf(
      `redefine_system_predicate(user:char_code(_,_)),assertz((user:char_code(_,0):-${dies}))`,
    ),
  });
  t.match(await run('--impl', 'swi'), { exitCode: 2, stdout: /its probe crashed/ });
});

t.test('the whole failure counts', async (t) => {
  const upTo = 'upto(N, N, Last, [Last]) :- !. upto(I, N, Last, [I|T]) :- J is I + 1, upto(J, N, Last, T).';
  const member = 'in(X, [X|_]). in(X, [_|T]) :- in(X, T).';
  const casesWith = (last: string) =>
    [
      { id: 'before-a-ball', goal: `(X = ${last} ; throw(oops))`, answers: [{ X: 0 }], catch: 'oops' },
      { id: 'long-term', goal: `upto(0, 3000, ${last}, X)`, answers: [{ X: 0 }] },
      { id: 'many-answers', goal: `p(X)`, answers: [{ X: 0 }] },
      { id: 'long-output', goal: `upto(0, 9000, ${last}, L), write(L), fail`, fails: true, output: '' },
    ].map((one) => ({ ...one, program: `${upTo} ${member} p(X) :- upto(0, 200, ${last}, L), in(X, L).` }));
  const { run, command, setCases } = project(t, casesWith('a'));
  await run(...UPDATE, '--format', 'json=old.json');
  t.match(await run(...GATE), { exitCode: 0 });
  setCases(casesWith('b'));
  t.match(await run(...GATE, '--format', 'json=new.json'), { exitCode: 1, stdout: '4 failures that the baseline' });
  t.match(await command('diff', 'old.json', 'new.json'), { stdout: '4 changed outcomes' });
});

t.test('a cut term that cannot be the expected one fails', swi, async (t) => {
  const huge = (X: string) => ({ goal: 'X is 3 ** 150000', answers: [{ X }] });
  const { run, write } = project(
    t,
    [huge('9'), huge('f(a)'), huge('1'.repeat(40)), huge('1'.repeat(70_000))].map((one, id) => ({ id, ...one })),
  );
  const { results } = JSON.parse((await run('--impl', 'swi', '--format', 'json')).stdout);
  t.same(
    results.map(({ verdict }: any) => verdict),
    ['fail', 'fail', 'fail', 'skip'],
  );
  write('b.yaml', 'version: 1\nimplementations:\n  swi: {}\n');
  t.match(
    await run('--impl', 'swi', ...GATE),
    { exitCode: 0, stdout: '3 failures not yet reviewed' },
    'a release skipped them',
  );
});

t.test('what looks misspelt is announced, and refused under --strict', async (t) => {
  const { run, setCases } = project(t, [holds('first', { tags: ['quick'] }), holds('second')]);
  for (const [words, ...args] of [
    ['did you mean second', '--id', 'first', '--id', 'secnod'],
    ['did you mean quick', '--tag', 'quick,quik'],
    ['did you mean true/0', '--predicate', 'true', '--predicate', 'ture/0'],
    ['--exclude third matches no case', '--exclude', 'third'],
  ]) {
    t.match(await run(...args), { exitCode: 0, stdout: words });
    t.match(await run(...args, '--strict'), { exitCode: 2, stderr: words });
  }
  for (const [words, requires] of [
    ['did you mean bounded', { bouned: 'false' }],
    ['did you mean binary64', { floats: 'binary46' }],
    ['no case was run', { own_flag: 'on' }],
  ] as const) {
    setCases([holds('never', { requires })]);
    t.match(await run('--strict'), { exitCode: 2, stderr: words });
  }
});

t.test('a part of a run does not pass for the whole', async (t) => {
  const { run, command, setCases, read, write } = project(t, [holds('a'), holds('b'), breaks('c')]);
  await run(...UPDATE, '--format', 'json=old.json');
  setCases([holds('a'), breaks('b'), breaks('c')]);
  await run(...GATE, '--shard', '1/2', '--format', 'json=shard.json', '--format', 'tap=shard.tap');
  t.notMatch(read('shard.tap'), /^not ok(?!.*TODO)/m, 'a shard is whole in itself');
  await command('report', 'shard.json', '--format', 'json=joined.json');
  await run(...GATE, '--id', 'a', '--id', 'c', '--rule', 'wrong-answer', '--format', 'json=rule.json');
  write('stopped.json', JSON.stringify({ ...JSON.parse(read('shard.json')), shard: undefined, partial: true }));
  write('released.json', JSON.stringify({ ...JSON.parse(read('rule.json')), rules: undefined }));
  for (const name of ['shard', 'joined', 'rule', 'stopped', 'released']) {
    t.match(await command('diff', 'old.json', `${name}.json`), { exitCode: 2, stdout: 'may be hidden' }, name);
    if (name === 'shard') continue;
    await command('report', `${name}.json`, '--format', 'tap=r.tap', '--format', 'junit=r.xml');
    t.match(read('r.tap'), /^not ok \d+ - catchball/m, name);
    t.match(read('r.xml'), /<testsuites [^>]*errors="1"/, name);
  }
  t.match(await run(...GATE, '--rule', 'crash'), { exitCode: 1, stdout: 'FAIL b' }, '--rule hides no regression');
});

t.test('nothing is newer than a baseline that has not seen the implementation', skipWithout('gprolog'), async (t) => {
  const { command, write } = project(t, []);
  for (const text of ['', 'version: 1\ncorpus: {swi: 2}\nimplementations: {swi: {}}\n']) {
    write('b.yaml', text);
    t.match(await command('run', '--impl', 'gnu', '--part', 'cleanup', '--shard', '1/20', ...GATE), { exitCode: 1 });
  }
});

t.test('--exact fails on what the baseline expects in vain', async (t) => {
  const { run, setCases, write } = project(t, [breaks('a')]);
  await run(...UPDATE);
  t.match(await run(...GATE, '--exact'), { exitCode: 0 });
  setCases([holds('a')]);
  t.match(await run(...GATE), { exitCode: 0 });
  t.match(await run(...GATE, '--exact', '--format', 'tap'), { exitCode: 1, stdout: /^not ok .*now passes: a on/m });
  write('b.yaml', 'version: 1\naccepted: [{impl: bundled, case: a, reason: r}]\n');
  t.match(await run(...GATE, '--exact'), { exitCode: 1, stdout: 'matches nothing' });
  t.match(await run('--exact'), { exitCode: 2, stderr: 'needs --baseline' });
});

t.test('--exact is strict too', skipWithout('gprolog'), async (t) => {
  const { run, command, write } = project(t, [holds('a')]);
  write('b.yaml', 'version: 1\n');
  t.match(await run('--baseline', 'b.yaml', '--id', 'a', '--id', 'typo'), { exitCode: 0 });
  t.match(await run('--baseline', 'b.yaml', '--id', 'a', '--id', 'typo', '--exact'), { exitCode: 2 });
  write('b.yaml', 'version: 1\ncorpus: {gnu: 1}\n');
  const newer = ['run', '--id', 'setup_call_cleanup/unbound-goal', '--impl', 'gnu', ...GATE];
  t.match(await command(...newer), { exitCode: 0 });
  t.match(await command(...newer, '--exact'), { exitCode: 1 });
});

t.test('a new failure comes first in every format', async (t) => {
  const known = Array.from({ length: 30 }, (_, at) => breaks(`known${at}`, { goal: `throw(ball${at >> 1})` }));
  const { run, setCases } = project(t, [...known, holds('fresh')]);
  await run(...UPDATE);
  setCases([...known, breaks('fresh', { goal: 'atom(1)' })]);
  t.match((await run(...GATE, '--format', 'causes')).stdout, /^.*\n\nnew: /);
  for (const format of ['text', 'tap', 'junit', 'markdown', 'html', 'github']) {
    const { stdout } = await run(...GATE, '--format', format);
    t.equal(/fresh|known\d|ball\d/.exec(stdout)?.[0], 'fresh', format);
  }
});

t.test('a result that varies needs no hand-written entry', swi, async (t) => {
  const chance = (goal: string) => [{ id: 'pid', goal: `current_prolog_flag(pid, P), ${goal}`, answers: [{ P: 0 }] }];
  const { run, read, setCases } = project(t, chance('true'));
  await run('--impl', 'swi', ...UPDATE);
  t.match(read('b.yaml'), 'succeeded {P = …}');
  t.match(await run('--impl', 'swi', ...GATE), { exitCode: 0 });
  setCases(chance('process_kill(P, kill)'));
  t.match(await run('--impl', 'swi', ...GATE), { exitCode: 1, stdout: 'CRASH' });
});

t.test('updates at the same time all land', async (t) => {
  const { run, cwd } = project(
    t,
    Array.from({ length: 600 }, (_, at) => breaks(`c${at}`)),
  );
  const updates = await Promise.all([1, 2, 3, 4].map((shard) => run('--shard', `${shard}/4`, ...UPDATE)));
  t.same(
    updates.map(({ exitCode }) => exitCode),
    [0, 0, 0, 0],
  );
  t.match(await run(...GATE), { exitCode: 0, stdout: '600 known failures' });
  t.same(readdirSync(cwd).sort(), ['b.yaml', 'c.yaml']);
});

t.test('no output replaces an input', async (t) => {
  const files = { 'lib.pl': 'p.\n', 'catchball.yaml': 'implementations: {}\n' };
  const { run, command, read, cwd } = project(t, [holds('a', { load: ['lib.pl'] })], files);
  t.match(await run(...UPDATE, '--format', 'json=b.yaml'), { exitCode: 2 });
  t.notOk(existsSync(join(cwd, 'b.yaml')));
  await run(...UPDATE);
  symlinkSync('c.yaml', join(cwd, 'soft'));
  linkSync(join(cwd, 'c.yaml'), join(cwd, 'hard'));
  for (const name of ['c.yaml', './b.yaml', 'lib.pl', 'catchball.yaml', 'soft', 'hard']) {
    const before = read(name);
    t.match(await run(...GATE, '--format', `text=${name}`), { exitCode: 2, stderr: 'would replace' }, name);
    t.equal(read(name), before);
  }
  t.match(await command('compare', 'c.yaml', '--impl', 'bundled', '--format', 'html=c.yaml'), { exitCode: 2 });
});

t.test('after an update, an accepted cause takes in only the failures that it took then', async (t) => {
  const wrong = (id: string, culprit = id) => ({
    id,
    goal: `atom_length(f(${culprit}), _)`,
    catch: 'error(type_error(list, _), _)',
  });
  const { run, write, read, setCases } = project(t, [wrong('a'), wrong('b'), holds('c')]);
  write('b.yaml', 'version: 1\naccepted:\n  - {impl: bundled, cause: type.atom-for-type.list, reason: On purpose.}\n');
  t.match(await run(...GATE), { exitCode: 0, stdout: '2 accepted failures' });
  await run(...UPDATE);
  t.match(read('b.yaml'), /took:\n {6}a:\n[^]*\n {6}b:\n[^]*\nimplementations:\n {2}bundled:\s+\{\}/);
  t.match(await run(...GATE, '--id', 'b'), { exitCode: 0, stdout: /1 accepted failure[^]*On purpose/ });
  for (const worse of [
    [wrong('a'), wrong('b'), wrong('c')],
    [wrong('a'), wrong('b'), wrong('d')],
    [wrong('a'), wrong('b', 'other')],
  ]) {
    setCases(worse);
    t.match(await run(...GATE), { exitCode: 1, stdout: '1 failure that the baseline' });
    t.match(await run(...GATE, '--id', worse.at(-1)!.id), { exitCode: 1 });
  }
});

t.test("an update rewrites a released baseline's accepted causes", async (t) => {
  const fixture = (name: string) => readFileSync(packagePath('test', 'fixtures', 'release-2', name), 'utf8');
  const files = Object.fromEntries(
    ['cases.yaml', 'lib.pl', 'broken.pl', 'baseline.yaml'].map((name) => [name, fixture(name)]),
  );
  const { command, read } = project(t, [], files);
  const gate = ['run', 'cases.yaml', '--baseline', 'baseline.yaml'];
  await command(...gate, '--update-baseline');
  t.notMatch(read('baseline.yaml'), 'after_error-atoms');
  t.match(await command(...gate, '--strict', '--exact'), { exitCode: 0, stdout: '20 accepted failures' });
  t.match(await command(...gate, '--shard', '1/3'), { exitCode: 0 });
});

t.test('--cause keeps the failures of one cause', async (t) => {
  const { run } = project(t, [holds('a'), breaks('b'), breaks('c', { goal: 'absent' })]);
  const { stdout, exitCode } = await run('--cause', 'missing-absent', '--format', 'json');
  t.match(
    [exitCode, JSON.parse(stdout)],
    [1, { results: { length: 1, 0: { case: 'c' } }, causes: [{ title: 'Lacks absent/0' }] }],
  );
  t.match(await run('--cause', 'missing-absnet'), { exitCode: 2, stderr: 'did you mean missing-absent' });
});
