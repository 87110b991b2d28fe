import pLimit from 'p-limit';
import t, { type Test } from 'tap';
import { libraries } from '../../adapters/systems/bare.js';
import { SYSTEMS, reach } from '../../adapters/systems/registry.js';
import type { Check, SystemCheck } from '../../harness/check/check.js';
import { Prober } from '../../harness/check/probes.js';
import { catchball, skipWithout } from '../support/index.js';
import { workspace } from '../support/workspace.js';

const [swi, gnu, scryer] = ['swipl', 'gprolog', 'scryer-prolog'].map(skipWithout);
const both = { skip: swi!.skip || gnu!.skip };

async function check(
  t: Test,
  files: Record<string, string>,
  impl: string,
  env?: Record<string, string>,
): Promise<Check> {
  const { stdout, stderr } = await catchball(['check', '.', '--impl', impl, '--format', 'json'], {
    cwd: workspace(t, files),
    env,
  });
  t.equal(stderr, '');
  return JSON.parse(stdout);
}

const missingIn = ({ results }: Check, at = 0) =>
  results[at]!.missing.map(({ indicator, file, line }) => `${file}:${line} ${indicator}`);

t.test('calls are followed through meta-arguments, lambdas, grammar bodies and includes', swi, async (t) => {
  const found = await check(
    t,
    {
      'main.pl': [
        ':- include(part).',
        ':- meta_predicate(twice(1, ?)).',
        'twice(Goal, X) :- call(Goal, X), call(Goal, X).',
        'a(Xs) :- maplist(no_map, Xs),',
        '    twice(no_own, Xs).',
        'b(Xs) :- maplist([X]>>no_body(X), Xs), _ is no_functor(1).',
        'c --> [x], no_rule(1), { no_goal }.',
      ].join('\n'),
      'part.pl': 'd :- findall(X, no_found(X), _).\n',
    },
    'swi',
  );
  t.same(missingIn(found).sort(), [
    'main.pl:4 no_map/1',
    'main.pl:5 no_own/1',
    'main.pl:6 no_body/1',
    'main.pl:6 no_functor/1',
    'main.pl:7 no_goal/0',
    'main.pl:7 no_rule/3',
    'part.pl:1 no_found/1',
  ]);
});

t.test('nothing is said of what is dynamic, asserted, guarded, qualified or only data', swi, async (t) => {
  const found = await check(
    t,
    {
      'main.pl': [
        ':- dynamic seen/1, count//1.',
        ':- use_module(helper, [help/0 as aid]).',
        ":- open('words.txt', read, S), close(S).",
        'a :- seen(_), count(_, _, _), assertz(made(1)), made(_), aid.',
        'b :- catch(perhaps, _, fail), ( current_predicate(maybe/0) -> maybe ; true ).',
        'c :- elsewhere:anything, X = no_call(1), time(X, no_goal).',
        'time(_, _).',
        'include(_, _, _).',
        'd :- include(no_closure, [], _).',
      ].join('\n'),
      'helper.pl': ':- module(helper, [help/0]).\nhelp.\n',
      'words.txt': 'oak\n',
    },
    'swi',
  );
  t.same(found.results, [{ impl: 'swi', errors: [], warnings: [], missing: [], unknown: [] }]);
});

for (const [name, files, missing] of [
  [
    "a module's private predicate does not serve another",
    {
      'a.pl': ':- module(a, [a/0]).\n:- use_module(b).\na :- b, hidden.\n',
      'b.pl': ':- module(b, [b/0]).\nb :- hidden.\nhidden.\n',
    },
    'a.pl:3 hidden/0',
  ],
  [
    "a module's private operator does not change how another file is read",
    {
      'a.pl': ':- module(a, []).\n:- op(700, xfx, =>).\n',
      'b.pl': ':- module(b, [b/1]).\nb(X) :- sign(X).\nsign(X), X > 0 => no_sign, true.\n',
    },
    'b.pl:3 no_sign/0',
  ],
] as const) {
  t.test(name, swi, async (t) => t.same(missingIn(await check(t, files, 'swi')), [missing]));
}

t.test('each system is held to the branch that it compiles', both, async (t) => {
  const text = [
    ':- if(current_prolog_flag(dialect, swi)).',
    'a :- string_length(a, _), only_swi.',
    'b.',
    ':- else.',
    'a :- g_read(a, _).',
    ':- endif.',
    'c :- b.',
    '',
  ];
  const found = await check(t, { 'main.pl': text.join('\n') }, 'swi,gnu');
  t.same([missingIn(found, 0), missingIn(found, 1)], [['main.pl:2 only_swi/0'], ['main.pl:7 b/0']]);
});

t.test('a name that an expansion may define is not called missing', both, async (t) => {
  const text = 'term_expansion(field(F), F).\nfield(made).\na :- made, string_length(a, _).\n';
  const found = await check(t, { 'main.pl': text }, 'swi,gnu');
  t.same([missingIn(found, 0), missingIn(found, 1)], [[], ['main.pl:3 string_length/2']]);
  t.same(found.results[1]!.unknown, ['made/0']);
});

t.test('a file with a syntax error gets its line, and it and the others are still checked', gnu, async (t) => {
  const found = await check(
    t,
    { 'bad.pl': 'a.\nb( :- .\nc :- no_c.\n:- dynamic d/1.\n', 'good.pl': 'e :- no_e, b(1).\n' },
    'gnu',
  );
  t.match(found.results[0]!.errors, [
    { file: 'bad.pl', line: 2, message: /syntax error/ },
    { file: 'bad.pl', line: 4, message: /it has no operator dynamic/ },
  ]);
  t.same(missingIn(found), ['bad.pl:3 no_c/0', 'good.pl:1 no_e/0']);
  t.same(found.unchecked, [{ file: 'bad.pl', line: 2 }]);
});

t.test('a system that stops at its first error shows the later ones too', scryer, async (t) => {
  const text = ':- use_module(library(no_such)).\n:- dynamic d/1.\natom_length(a, b).\n:- no_directive(1).\n';
  const found = await check(t, { 'main.pl': text }, 'scryer-native');
  t.same(
    found.results[0]!.errors.map(({ line }) => line),
    [1, 2, 3],
  );
  t.match(found.results[0]!.missing, [{ indicator: 'no_directive/1', line: 4, kind: 'directive' }]);
});

t.test('what loads and means something else is noted', both, async (t) => {
  const found = await check(
    t,
    {
      'main.pl': [
        'a :- format("~w", [a]).',
        'b(X) :- X = "text".',
        'c(F) :- catch(delete_file(F), error(existence_error(_, _), _), true).',
        'd(F) :- catch(delete_file(F), error(_, _), true).',
        'e(A) :- format(atom(A), "x", []).',
        '',
      ].join('\n'),
      'fixed.pl': ':- set_prolog_flag(double_quotes, codes).\nf("text").\n',
    },
    'swi,gnu',
  );
  t.equal(found.notes.length, 3);
  t.match(found.notes, [
    { file: 'main.pl', line: 2, message: /a string on swi; a list of codes on gnu/ },
    { line: 3, message: /gnu threw error\(system_error/ },
    { line: 5, message: 'format/3 does not know atom(_) on gnu' },
  ]);
});

t.test('the record answers for what it shows, and names the rest', async (t) => {
  const found = await check(
    t,
    { 'main.pl': 'a :- foldl(b, [], 0, _), g_read(a, _), atom_length(a, _).\nb(_, _, _).\n' },
    'gnu',
    { PATH: workspace(t) },
  );
  t.same(missingIn(found), ['main.pl:1 foldl/4']);
  t.match(found.results[0], { recorded: true, unknown: ['g_read/2'] });
});

t.test('a path that is not there is an error', async (t) => {
  const { exitCode, stderr } = await catchball(['check', 'nowhere.pl'], { cwd: workspace(t) });
  t.equal(exitCode, 2);
  t.match(stderr, /nowhere\.pl: cannot be read/);
});

for (const system of SYSTEMS.filter(({ bare, family }) => bare.libraries && !family)) {
  t.test(
    `${system.id} has each listed predicate with its library, and only with it`,
    { ...skipWithout(system.program), timeout: 600_000 },
    async (t) => {
      const implementation = reach(system);
      const connection = await implementation.connect();
      t.teardown(() => connection.close());
      const prober = new Prober({ implementation, connection }, { timeoutMs: 120_000, limit: pLimit(2) });
      const table = Object.entries(system.bare.libraries!).map(([name, held]) => ({
        name,
        wanted: held.split(/\s+/).map((indicator) => ({ indicator, isEvaluable: false })),
      }));
      const all = table.flatMap(({ wanted }) => wanted);
      t.same(await prober.lacking([], all), all);
      const tried = process.env.CI ? table : table.slice(0, 1);
      t.same((await Promise.all(tried.map(({ name, wanted }) => prober.lacking(libraries(name), wanted)))).flat(), []);
    },
  );
}

t.test('a file that is loaded by an absolute path may define what is called', swi, async (t) => {
  const elsewhere = workspace(t, { 'far.pl': 'far.\n' });
  const found = await check(
    t,
    { 'main.pl': `:- ensure_loaded('${elsewhere}/far.pl').\na --> ( [x] *-> [] ; [] ), { far }.\n` },
    'swi',
  );
  t.match(found.results[0], { missing: { length: 0 }, unknown: ['far/0'] });
});

t.test('a configured system that is missing is left out, with a notice', async (t) => {
  const cwd = workspace(t, {
    'a.pl': 'a.\n',
    'catchball.yaml': 'implementations:\n  mine: {base: gnu, path: nowhere/gprolog}\n',
  });
  t.match(await catchball(['check', 'a.pl'], { cwd, env: { PATH: workspace(t) } }), {
    exitCode: 0,
    stderr: /mine is missing/,
  });
});

t.test('a file that the system passes over is still checked', gnu, async (t) => {
  const found = await check(t, { 'main.pl': ':- ensure_loaded(part).\n', 'part.pl': 'a.\n:- dynamic b/1.\n' }, 'gnu');
  t.same(
    found.results[0]!.errors.map(({ file, line }) => `${file}:${line}`),
    ['main.pl:1', 'part.pl:2'],
  );
});

t.test('an npm build is told which library to import', async (t) => {
  const found = await check(t, { 'main.pl': 'a :- member(_, []).\n' }, 'tau');
  t.match(found.results[0]!.missing, [{ indicator: 'member/2', library: 'library(lists)' }]);
});

const saidIn = ({ results }: Check, at = 0) =>
  [...results[at]!.errors, ...results[at]!.warnings].map(({ file, line, message }) => `${file}:${line} ${message}`);

const AFTER_A_STOP = [
  ':- use_module(library(no_such), [a/1]).',
  ':- discontiguous apart/1.',
  ':- set_prolog_flag(double_quotes, no_value).',
  ':- op(200, xfy, ~~>).',
  'apart(a ~~> b).',
  'split(1).',
  'apart(c).',
  'split(2).',
  ':- op(0, xfy, ~~>).',
  'number_as_goal :- 1.',
  'atom_length(a, b).',
  'atom_length(c, d).',
  '',
].join('\n');

for (const [id, needs] of Object.entries({ gnu, 'scryer-native': scryer })) {
  t.test(`all that ${id} refuses or drops after it has stopped is listed, and nothing else`, needs!, async (t) => {
    const [{ errors, warnings }] = (await check(t, { 'main.pl': AFTER_A_STOP }, id)).results as [SystemCheck];
    t.same(
      errors.map(({ line }) => line),
      [1, 2, 3, 10, 11],
    );
    t.equal(warnings.length, 1);
    t.match(warnings, [{ line: 8, message: /discontiguous.* split\/1|split\/1.* discontiguous/ }]);
  });
}

t.test('clauses that a passed-over file would lose are listed, and the passing over once', gnu, async (t) => {
  const found = await check(t, { 'main.pl': ':- ensure_loaded(part).\n', 'part.pl': 'a(1).\nb.\na(2).\n' }, 'gnu');
  t.same(saidIn(found), [
    'main.pl:1 ensure_loaded directive not supported - directive ignored',
    'part.pl:3 discontiguous predicate a/1 - clause ignored',
  ]);
});

t.test('an expansion is held to what the system accepts, and what it expands is not', gnu, async (t) => {
  const text = ':- use_module(library(a), []).\nuser:term_expansion(field(_), []).\nfield(a).\nb.\nfield(c).\n';
  const [{ errors, warnings }] = (await check(t, { 'main.pl': text }, 'gnu')).results as [SystemCheck];
  t.match(errors[1], { line: 2, message: /qualification .*user:term_expansion/ });
  t.same(warnings, []);
});

t.test('an import that is taken in silence and imports nothing is lacking', both, async (t) => {
  const found = await check(
    t,
    { 'a.pl': ':- module(a, [a/0]).\n:- use_module(b, [b/0]).\na :- b.\n', 'b.pl': ':- module(b, [b/0]).\nb.\n' },
    'swi,gnu',
  );
  t.same([missingIn(found, 0), missingIn(found, 1)], [[], ['a.pl:2 use_module/2']]);
});

t.test("each of a pack's own libraries is listed where it would not be found", scryer, async (t) => {
  const found = await check(
    t,
    {
      'pack.pl': 'name(mine).\n',
      'prolog/mine.pl': ':- module(mine, []).\n:- use_module(library(one)).\n:- use_module(library(two)).\n',
      'prolog/one.pl': ':- module(one, []).\n',
      'prolog/two.pl': ':- module(two, []).\n',
    },
    'scryer-native',
  );
  t.match(saidIn(found), [/mine\.pl:2 .*library\(one\)/, /mine\.pl:3 .*library\(two\)/]);
});

t.test('a form of text that format/2 refuses is noted, and attributes bring their accessors', scryer, async (t) => {
  const found = await check(
    t,
    {
      'atom.pl': `a :- format("~w", [a]).\nb :- format('~w', [b]).\n`,
      'atts.pl': ':- module(m, []).\n:- use_module(library(atts)).\n:- attribute a/1.\nd(V) :- put_atts(V, a(1)).\n',
      'codes.pl': ':- set_prolog_flag(double_quotes, codes).\nc :- format("~w", [c]).\n',
    },
    'scryer-native',
  );
  t.same(
    found.notes.map(({ file, line, message }) => `${file}:${line} ${message}`),
    [
      'atom.pl:2 format/2,3 does not take an atom on scryer-native',
      'codes.pl:2 format/2,3 does not take double-quoted text when double_quotes is codes on scryer-native',
    ],
  );
  t.same(missingIn(found), []);
});

t.test('an import inside a directive counts, and what follows end_of_file does not', swi, async (t) => {
  const text = ':- catch(use_module(library(clpb)), _, true).\na :- sat(1).\nend_of_file.\nb :- no_b.\n';
  const found = await check(t, { 'main.pl': text }, 'swi');
  t.same([saidIn(found), missingIn(found)], [[], []]);
});

t.test('a Prolog in a thread has each error once, at its own place', async (t) => {
  const found = await check(t, { 'main.pl': ':- use_module(library(no_such)).\na.\nb :- 1.\n' }, 'bundled');
  t.same(saidIn(found), [
    'main.pl:1 existence_error(source_sink,library(no_such))',
    'main.pl:3 type_error(callable,1)',
  ]);
});

t.test('a directive is not lacking where every unbound one is refused alike', async (t) => {
  const text = ':- use_module(library(no_such)).\n:- discontiguous(a/1).\na(1).\n';
  t.same(missingIn(await check(t, { 'main.pl': text }, 'trealla')), []);
});
