import t from 'tap';
import { Compound } from '../../terms/term.js';
import { outlineOf } from '../../terms/text/outline.js';
import { runJson, workspace } from '../support/workspace.js';

const indicator = (term: string | Compound) =>
  term instanceof Compound ? `${term.name}/${term.args.length}` : `${term}/0`;
const called = (text: Parameters<typeof outlineOf>[0], role = 'goal') =>
  outlineOf(text)
    .uses.filter((use) => use.role === role)
    .map(({ term }) => indicator(term));

t.test('clauses have their lines, and follow the directives before them', async (t) => {
  const { clauses, defines } = outlineOf({ program: 'a ===> b.\n:- op(700, xfx, ===>).\n\na ===> b.\nlast' });
  t.same(
    clauses.map(({ line, term }) => [line, term !== undefined]),
    [
      [1, false],
      [2, true],
      [4, true],
      [5, false],
    ],
  );
  t.same(
    defines.map(({ head }) => indicator(head)),
    ['===>/2'],
  );
  t.same(called({ program: ':- set_prolog_flag(double_quotes, atom).\np :- "q".' }), ['q/0']);
  t.same(called({ program: ':- op(700, xfx, ===>).', goal: 'a ===> b' }), ['===>/2'], 'the goal comes last');
});

t.test('a clause that cannot be read costs no neighbour', async (t) => {
  t.same(called({ program: 'p :- q.\nbroken(a b).\nr :- s.' }), ['q/0', 's/0']);
});

for (const [text, expected] of [
  [{ goal: 'findall(X, p(X), L)' }, 'p/1'],
  [{ goal: 'setof(X, Y^p(X, Y), L)' }, 'p/2'],
  [{ goal: 'call(p(a), b, c)' }, 'p/3'],
  [{ goal: 'maplist(p, A, B)' }, 'p/2'],
  [{ goal: 'phrase(g(a), L)' }, 'g/3'],
  [{ goal: 'assertz((h :- p))' }, 'p/0'],
  [{ program: 'g --> [a], n(b).' }, 'n/3'],
  [{ program: 'g --> {p(b)}.' }, 'p/1'],
  [{ program: ':- initialization(p).' }, 'p/0'],
] as const) {
  t.ok(called(text).includes(expected), `${Object.values(text)[0]} calls ${expected}`);
}

t.test('data is not called, and an expression is evaluated', async (t) => {
  t.same(called({ goal: 'X = p(a)' }), ['=/2']);
  t.same(called({ goal: 'X is abs(Y) + pi' }, 'expression'), ['+/2', 'abs/1', 'pi/0']);
});

t.test("a grammar body's control constructs are no calls, but those in braces are", async (t) => {
  t.same(called({ program: String.raw`g --> a, !, (b ; \+ c).` }), ['a/2', 'b/2', 'c/2']);
  t.same(called({ program: 'g --> {!}.' }), ['!/0']);
});

t.test('declarations and loads', async (t) => {
  const { declares, loads } = outlineOf({ program: ":- dynamic([p/1, g//0]).\n:- include('more.pl')." });
  t.same(
    declares.map((one) => one.indicator),
    ['p/1', 'g/2'],
  );
  t.same(loads, ['more.pl']);
});

t.test('--predicate finds a call after an operator of the program', async (t) => {
  const program = ':- op(700, xfx, ===>). a ===> b. p :- atom_length(a, _).';
  const cases = [
    { id: 'found', program, goal: 'p', succeeds: true },
    { id: 'other', goal: 'true', succeeds: true },
  ];
  const cwd = workspace(t, { 'c.yaml': JSON.stringify({ cases }) });
  const { results } = await runJson(['c.yaml', '--predicate', 'atom_length/2'], { cwd });
  t.same(
    results.map((result) => result.case),
    ['found'],
  );
});
