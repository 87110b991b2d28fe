import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import t from 'tap';
import { packagePath } from '../../../adapters/own-package.js';
import { onlyInCi, catchball, skipWithout } from '../../support/index.js';
import { byCase, runJson, workspace } from '../../support/workspace.js';

const RED = packagePath('test', 'fixtures', 'red-everywhere.yaml');
const swi = skipWithout('swipl');
const swiInCi = onlyInCi(swi);

for (const [impl, program] of Object.entries({ swi: 'swipl', gnu: 'gprolog', 'trealla-native': 'tpl' })) {
  const { skip } = impl === 'swi' ? swi : onlyInCi(skipWithout(program));
  t.test(`every kind of failure reproduces on ${impl}`, { skip }, async (t) => {
    const { results } = await runJson([RED, '--impl', impl, '--confirm']);
    t.same(
      results.map((result) => [result.case, result.confirmation]),
      results.map((result) => [result.case, { status: 'reproduced' }]),
    );
  });
}

t.test("a failure that is the shim's does not reproduce", swi, async (t) => {
  const lies = [
    { id: 'ball', goal: 'throw(true_ball)', catch: 'true_ball' },
    { id: 'answer', goal: 'X = true_ball', answers: [{ X: 'true_ball' }] },
    { id: 'other-fault', goal: 'throw(true_ball)', catch: 'other' },
    { id: 'program', program: 'p.', goal: 'p', succeeds: true },
    { id: 'own-fault', goal: 'fail', succeeds: true },
    { id: 'passes', goal: 'true', succeeds: true },
  ];
  const cwd = workspace(t, {
    'a.yaml': JSON.stringify({ cases: lies }),
    'lie.pl': 'cb_view(true_ball, false_ball).\ncb_consult(_) :- fail.\n',
    'catchball.yaml':
      'implementations: {liar: {command: [swipl, -q, -f, none, -g, "{goal}", "{driver}"], shim: lie.pl}}',
  });
  const results = byCase(await runJson(['a.yaml', '--impl', 'liar', '--confirm'], { cwd }));
  t.match(results, {
    ball: { verdict: 'fail', confirmation: { status: 'differs', detail: /throws true_ball, which passes/ } },
    answer: { confirmation: { status: 'differs', detail: /X = true_ball/ } },
    'other-fault': { confirmation: { status: 'differs', detail: /fails too/ } },
    program: { confirmation: { status: 'differs' } },
    'own-fault': { confirmation: { status: 'reproduced' } },
  });
  t.notOk(results.passes!.confirmation);
});

t.test('a test in a chain comes with those before it, but for one that halts', swi, async (t) => {
  const suite = `assertz(kept(1)) should_give true.
halt(3) should_give true.
op(200, xfy, joins) should_give true.
(kept(X), throw(X joins b)) should_throw other.
`;
  const { results } = await runJson(['a.tst', '--impl', 'swi', '--confirm'], { cwd: workspace(t, { 'a.tst': suite }) });
  t.same(
    results.map(({ confirmation }) => confirmation?.status),
    [undefined, 'reproduced', undefined, 'reproduced'],
  );
  t.equal(results[3]!.outcome!.ball, 'joins(1,b)');
});

t.test('a compiled goal and a quad reproduce', swiInCi, async (t) => {
  const cwd = workspace(t, {
    'a.yaml': 'cases: [{goal: "X is foo + 1", succeeds: true}]',
    'a.quads': '?- write(a), X = 1.\n   outputs("b"), X = 1.\n',
  });
  for (const args of [['a.yaml', '--compiled'], ['a.quads']]) {
    const { results } = await runJson([...args, '--impl', 'swi', '--confirm'], { cwd });
    t.match(results, [{ verdict: 'fail', confirmation: { status: 'reproduced' } }]);
  }
});

t.test('what cannot be run bare is untried, with the reason', swiInCi, async (t) => {
  const cwd = workspace(t, {
    'a.yaml': 'cases: [{goal: fail, succeeds: true}]',
    'catchball.yaml': 'implementations: {odd: {base: swi, bare: [--version, "{file}"]}}',
  });
  const { results } = await runJson(['a.yaml', '--impl', 'bundled,odd', '--confirm'], { cwd });
  t.match(results, [
    { confirmation: { status: 'untried', detail: /no binary/ } },
    { confirmation: { status: 'untried', detail: /did not start/ } },
  ]);
});

const cases = [
  { id: 'a/number', goal: 'atom_length(1, _)', catch: 'error(type_error(atom, 1), _)', iso: '8.16.1.3' },
  { id: 'a/float', goal: 'atom_length(1.25, _)', catch: 'error(type_error(atom, 1.25), _)', iso: '8.16.1.3' },
  { id: '../$(a) `b`', files: { 'sub/in.txt': 'x.' }, goal: "open('sub/in.txt', read, S), read(S, y)", succeeds: true },
  { id: 'a/fine', goal: 'true', succeeds: true },
];
const files = { 'a.yaml': JSON.stringify({ cases }) };
const repro = (cwd: string, impl: string, id: string, ...more: string[]) =>
  catchball(['repro', 'a.yaml', '--impl', impl, '--id', id, '--out', 'out', ...more], { cwd });
const runAsReported = async (cwd: string, report: string) =>
  (await execa('sh', ['-c', /^\$ (.*)/m.exec(report)![1]!], { cwd: join(cwd, 'out') })).stdout;
const read = (cwd: string, name: string) => readFileSync(join(cwd, 'out', name), 'utf8');

t.test('a case becomes one short file, whose command shows the fault', swi, async (t) => {
  const cwd = workspace(t, files);
  const { exitCode, stdout } = await repro(cwd, 'swi', 'a/number', '--alone');
  t.equal(exitCode, 0);
  t.match((await execa('sh', ['-c', /^ {2}run +(.*)/m.exec(stdout)![1]!], { cwd })).stdout, /observed: succeeds/);
  t.same(readdirSync(join(cwd, 'out')), ['a-number.md', 'a-number.pl']);
  t.ok(read(cwd, 'a-number.pl').split('\n').length < 15);
  const report = read(cwd, 'a-number.md');
  t.match(report, /SWI-Prolog \d+\.\d+[^]*subclause 8\.16\.1\.3[^]*reproduced on the bare binary/);
  t.equal(await runAsReported(cwd, report), 'expected: throws(error(type_error(atom,1),_))\nobserved: succeeds');
});

t.test('a report says what the other systems do', swiInCi, async (t) => {
  const cwd = workspace(t, files);
  await repro(cwd, 'swi', 'a/number');
  const report = read(cwd, 'a-number.md');
  t.match(report, /\| catchball engine .* \| yes \| throws error\(type_error\(atom,1\)/);
});

t.test('a cause is shown by its smallest case', swi, async (t) => {
  const cwd = workspace(t, files);
  const { causes } = await runJson(['a.yaml', '--impl', 'swi'], { cwd });
  const { id } = causes!.find((cause) => cause.cases.includes('a/float'))!;
  t.equal((await repro(cwd, 'swi', id, '--alone')).exitCode, 0);
  const report = read(cwd, readdirSync(join(cwd, 'out'))[0]!);
  t.match(report, /\?- atom_length\(1, _\)[^]*1 other case with the same cause[^]*a\/float/);
});

t.test('the other cases of a cause come with their programs, and once each', async (t) => {
  const lacking = (id: string, goal: string, program?: string) => ({ id, goal, program, succeeds: true });
  const cases = [
    lacking('a', 'nowhere'),
    lacking('a-again', 'nowhere'),
    lacking('b', 'p, nowhere', 'p.\nq.'),
    lacking('b-again', 'p, nowhere', 'p.\nq.'),
    lacking('c', 'p, nowhere', 'p :- true.'),
  ];
  const cwd = workspace(t, { 'a.yaml': JSON.stringify({ cases }) });
  const { causes } = await runJson(['a.yaml'], { cwd });
  await repro(cwd, 'bundled', causes![0]!.id, '--alone');
  const report = read(cwd, readdirSync(join(cwd, 'out'))[0]!);
  t.match(report, '## 2 other cases with the same cause');
  t.match(report, 'p, nowhere  % b\n  program  p.\n           q.\n');
  t.match(report, 'p, nowhere  % c\n  program  p :- true.\n');
});

t.test("an id stays text, and a case's file replaces none of the user's", swi, async (t) => {
  const cwd = workspace(t, files);
  await repro(cwd, 'swi', cases[2]!.id, '--alone');
  t.same(readdirSync(join(cwd, 'out')), ['a-b.md', 'a-b.pl', 'sub']);
  t.match(await runAsReported(cwd, read(cwd, 'a-b.md')), /observed: fails$/);
  const taken = workspace(t, { ...files, 'out/sub/in.txt': 'mine' });
  t.match(await repro(taken, 'swi', cases[2]!.id, '--alone'), { exitCode: 2, stderr: /another --out/ });
  t.same([read(taken, 'sub/in.txt'), readdirSync(join(taken, 'out'))], ['mine', ['sub']]);
});

t.test('a report says so when the bare system has no such fault', swiInCi, async (t) => {
  const cwd = workspace(t, {
    ...files,
    'lie.pl': 'cb_call(_) :- fail.\n',
    'catchball.yaml':
      'implementations: {liar: {command: [swipl, -q, -f, none, -g, "{goal}", "{driver}"], shim: lie.pl}}',
  });
  t.equal((await repro(cwd, 'liar', 'a/fine', '--alone')).exitCode, 1);
  t.match(read(cwd, 'a-fine.md'), /did not reproduce on the bare binary, so do not file this/);
});

t.test('with no binary the file is handed over, marked as not run', async (t) => {
  const cwd = workspace(t, { 'a.yaml': 'cases: [{id: x, goal: fail, succeeds: true}]' });
  t.equal((await repro(cwd, 'bundled', 'x', '--alone')).exitCode, 0);
  t.match(read(cwd, 'x.md'), /not run on a bare binary/);
  t.match(read(cwd, 'x.pl'), /Goal = \(fail\)/);
  t.equal((await repro(cwd, 'bundled', 'x', '--alone')).exitCode, 0, 'its own files are replaced');
});

t.test('nothing is written for a case that passes, or for an unknown id', async (t) => {
  const cwd = workspace(t, files);
  t.match(await repro(cwd, 'bundled', 'a/fine', '--alone'), { exitCode: 2, stderr: /a\/fine passes on bundled/ });
  t.match(await repro(cwd, 'bundled', 'a/numbr'), { exitCode: 2, stderr: /did you mean "a\/number"/ });
  t.same(readdirSync(cwd), ['a.yaml']);
});

for (const [impl, program] of Object.entries({ swi: 'swipl', 'trealla-native': 'tpl', ciao: 'ciaosh' })) {
  t.test(`a case's library folder reaches the bare ${impl}`, skipWithout(program), async (t) => {
    const failing = { goal: 'tree(X)', answers: [{ X: 'elm' }] };
    const cwd = workspace(t, {
      'trees.pl': ':- module(trees, [kind/1]).\nkind(oak).\n',
      'src/main.pl': ':- use_module(library(trees)).\ntree(X) :- kind(X).\n',
      'a.yaml': JSON.stringify({
        library: ['.'],
        cases: [
          { id: 'loads', load: ['src/main.pl'], ...failing },
          {
            id: 'imports',

            program: ':- use_module(library(trees)).\ntree(X) :- kind(X).',
            ...failing,
          },
        ],
      }),
    });
    const { results } = await runJson(['a.yaml', '--impl', impl, '--confirm'], { cwd });
    const confirmed = { outcome: { answers: [{ X: 'oak' }] }, confirmation: { status: 'reproduced' } };
    t.has(results, [confirmed, confirmed]);
    t.equal((await repro(cwd, impl, 'loads', '--alone')).exitCode, 0);
    t.match(await runAsReported(cwd, read(cwd, 'loads.md')), /observed: answer\(.*oak/);
  });
}
