// The rows of ../shared/inputs/ask/README.md, on the real systems.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import t, { type Test } from 'tap';
import { catchball, skipWithout } from '../support/index.js';
import { workspace } from '../support/workspace.js';

const needing = (...programs: string[]) => ({
  skip: programs.map((one) => skipWithout(one).skip).find(Boolean) ?? false,
});
const both = needing('swipl', 'gprolog');

const FILES = {
  'imports.pl': 'first.\n:- use_module(library(no_such_library)).\n',
  'module.pl': ':- module(m, [last_of/2]).\n:- use_module(library(lists)).\nlast_of([X], X).\n',
  'second.pl': 'second.\n',
  'unclosed.pl': 'a.\n/* never closed\n',
  'prefixed.pl': 'm:hello --> n:name.\nn:name([x|T], T).\n',
};

async function ask(t: Test, goal: string, impl: string, ...more: string[]) {
  const cwd = workspace(t, FILES);
  const args = ['ask', goal, '--impl', impl, ...more];
  const [text, json] = await Promise.all([catchball(args, { cwd }), catchball([...args, '--format', 'json'], { cwd })]);
  return { ...text, cwd, poll: JSON.parse(json.stdout) };
}

t.test('what loading said is shown, with one file or many, and is not saved as success', both, async (t) => {
  for (const more of [[], ['--program', 'second.pl']]) {
    const { stdout } = await ask(t, 'first', 'swi,gnu', '--program', 'imports.pl', ...more);
    t.match(stdout, /swi: imports\.pl:2: error: .*no_such_library/);
    t.match(stdout, /gnu: imports\.pl:2: warning: unknown directive use_module\/1/);
  }
  const { exitCode, cwd } = await ask(t, 'first', 'swi,gnu', '--program', 'imports.pl', '--save', 'saved.yaml');
  t.same([exitCode, existsSync(join(cwd, 'saved.yaml'))], [2, false]);
});

t.test('a syntax error has its own file, and a system that loads it deviates', needing('gprolog'), async (t) => {
  const { stdout, poll } = await ask(t, 'true', 'gnu,tau', '--program', 'unclosed.pl');
  t.match(stdout, /gnu: unclosed\.pl:3: error/);
  t.match(poll.results[1].deviations, [{ rule: 'syntax-extension' }]);
  t.equal(poll.program, FILES['unclosed.pl']);
});

for (const [id, program] of [
  ['scryer-native', 'scryer-prolog'],
  ['ciao', 'ciaosh'],
] as const) {
  t.test(`${id} gets the library of a predicate, which is named`, needing(program), async (t) => {
    const { stdout } = await ask(t, 'length(L, 2)', id);
    t.match(stdout, 'succeeded {L = [_,_]}\n  after :- use_module(library(lists)).');
    t.equal(stdout.includes('--iso-strict'), id === 'ciao');
  });
}

t.test('each class gets a catcher, and a system that lacks the predicate none', both, async (t) => {
  const { poll, stdout } = await ask(t, 'delete_file(nofile)', 'swi,gnu,bundled');
  t.same(poll.catchers, [
    { pattern: 'error(existence_error(file,nofile),_)', impls: ['swi'] },
    { pattern: 'error(system_error(_),_)', impls: ['gnu'] },
  ]);
  t.match(stdout, 'bundled lacks delete_file/1.');
});

t.test('a ball that the goal catches gets a catcher', both, async (t) => {
  const { poll, stdout } = await ask(t, 'catch(never_defined, E, true)', 'swi,gnu');
  t.same(poll.catchers, [{ pattern: 'error(existence_error(procedure,never_defined/0),_)', impls: ['swi', 'gnu'] }]);
  t.notMatch(stdout, /nothing to catch|does not define/);
});

t.test("ALS's own culprit is a lack too, and widens a catcher", needing('alspro', 'gprolog'), async (t) => {
  const lacking = await ask(t, 'delete_file(nofile)', 'gnu,als');
  t.same(lacking.poll.catchers, [{ pattern: 'error(system_error(_),_)', impls: ['gnu'] }]);
  t.match(lacking.stdout, 'als lacks delete_file/1.');
  const { poll } = await ask(t, 'catch(never_defined, E, true)', 'als,gnu');
  t.same(poll.catchers, [{ pattern: 'error(existence_error(procedure,_),_)', impls: ['als', 'gnu'] }]);
});

t.test('the reference goes on past a module and a library that it has', async (t) => {
  const { poll } = await ask(t, 'last_of([a], X)', 'bundled', '--program', 'module.pl');
  t.same(poll.results[0].outcome.answers, [{ X: 'a' }]);
});

t.test('contexts are shown as they are', both, async (t) => {
  const { stdout } = await ask(t, 'atom_length(_, _)', 'swi,gnu');
  t.match(stdout, 'Context on swi: context(system:atom_length/2,_)\n    Context on gnu: atom_length/2');
});

t.test('a deviation is not followed by "no deviation"', needing('alspro'), async (t) => {
  const { stdout } = await ask(t, "number_codes(X, [0'3, 0'x])", 'als');
  t.match(stdout, 'syntax_error/0:');
  t.notMatch(stdout, 'no deviation');
});

t.test('the meaning of double quotes is named, and the reference has one statement', both, async (t) => {
  const { stdout } = await ask(t, 'phrase(("n", ("o" | "a")), T)', 'swi,gnu', '--all');
  t.match(stdout, /double-quoted text is read as string on swi; codes on gnu/);
  t.equal(stdout.match(/bundled/g)?.length, 1);
});

t.test('a system is held to how it reads double quotes, whatever its flag says', needing('ciaosh'), async (t) => {
  const { stdout } = await ask(t, 'atom_codes(X, "ab")', 'bundled,ciao');
  t.match(stdout, 'ciao reads double-quoted text as codes, though its flag double_quotes is chars.');
  t.notMatch(stdout, /missing-error|At the start/);
});

t.test('long output shows its start and end, standard error too, or all', needing('swipl'), async (t) => {
  const goal = 'forall(between(1, 100, I), (write(out(I)), nl, write(user_error, err(I)), nl(user_error)))';
  const [cut, whole] = await Promise.all([ask(t, goal, 'swi'), ask(t, goal, 'swi', '--full-output')]);
  for (const word of ['out', 'err']) {
    t.same(
      [1, 50, 100].map((at) => cut.stdout.includes(`| ${word}(${at})`)),
      [true, false, true],
    );
    t.match(whole.stdout, `| ${word}(50)`);
  }
});

t.test('a module prefix is no deviation', needing('swipl'), async (t) => {
  const { poll } = await ask(t, 'm:hello([x], R)', 'swi', '--program', 'prefixed.pl');
  t.same([poll.results[0].outcome.answers, poll.results[0].deviations], [[{ R: '[]' }], []]);
});

t.test('a file of another test framework is named as that', async (t) => {
  const cwd = workspace(t, {
    'unit.pl': ':- begin_tests(a).\ntest(a) :- true.\n:- end_tests(a).\n',
    'tests.lgt': ':- object(tests, extends(lgtunit)).\n:- end_object.\n',
  });
  t.match(await catchball(['run', 'unit.pl'], { cwd }), { exitCode: 2, stderr: /plunit/ });
  t.match(await catchball(['run', 'tests.lgt'], { cwd }), { exitCode: 2, stderr: /Logtalk/ });
});

t.test('many systems raise no warning of Node', async (t) => {
  t.notMatch((await catchball(['ask', 'true'])).stderr, /Warning/);
});

t.test('the message that stopped a load is shown once', needing('gprolog'), async (t) => {
  const cwd = workspace(t, { 'main.pl': ':- ensure_loaded(part).\n', 'part.pl': 'a.\n' });
  const { stdout } = await catchball(['ask', 'a', '--program', 'main.pl', '--impl', 'gnu'], { cwd });
  t.equal(stdout.match(/ensure_loaded directive not supported/g)?.length, 1);
});
