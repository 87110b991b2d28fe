import t from 'tap';
import { loadCases } from '../../../harness/cases/load.js';
import type { Trial } from '../../../adapters/adapter.js';
import { footprintOf, isStateless } from '../../../adapters/driver/footprint.js';
import type { Ability } from '../../../adapters/driver/replies.js';
import { changesOf, planBatches } from '../../../adapters/transports/process/plan.js';

const trial = (goal: string, more: Partial<Trial> = {}): Trial => ({
  goal,
  solutions: 'first',
  captureOutput: false,
  timeoutMs: 1,
  ...more,
});

t.test('only goals on the allow-list are stateless', async (t) => {
  for (const goal of ['atom_length(_, _)', 'catch(X is 1/0, _, fail)', 'call(_)', 'call(1)', 'X = assertz(a)']) {
    t.ok(isStateless(trial(goal)), goal);
  }
  for (const goal of [
    'assertz(a)',
    'G = halt, G',
    'G =.. [assertz, a], call(G)',
    'call(assertz, a)',
    'maplist(assertz, [a])',
    'maplist(call, [halt])',
    'phrase({halt}, [])',
    'catch(throw(halt), G, G)',
    'findall(_, op(0, yfx, +), _)',
    'setof(X, Y^assertz(X-Y), _)',
    '\\+ (true ; nl)',
    'user:assertz(a)',
    'unheard_of',
    'foo(',
    "X = '\\101\\', assertz(a), Y = ''",
    "X = '\\101', halt, Y = ''",
  ]) {
    t.notOk(isStateless(trial(goal)), goal);
  }
  for (const more of [{ program: 'a.' }, { input: 'a.' }, { load: ['a.pl'] }, { parts: ['dcg' as const] }]) {
    t.notOk(isStateless(trial('true', more)), JSON.stringify(more));
  }
});

t.test('a footprint lists what must be put back, and the names that the system must not know', async (t) => {
  t.match(footprintOf(trial('open(f, write, S), write_term(S, a, [quoted(true), _]), close(S)')), {
    changes: ['streams'],
  });
  t.match(footprintOf(trial('op(200, xfy, on), set_prolog_flag(unknown, fail)')), { changes: ['syntax'] });
  t.strictSame(footprintOf(trial('assertz((a(X) :- b(X))), c', { program: ':- dynamic(d/2).\ne --> [x], f.' })), {
    changes: ['predicates'],
    unknownNames: ['d', 'e', 'f', 'a', 'b', 'c'],
    defined: ['d/2', 'e/2', 'a/1'],
    sought: [],
    onlyClauses: true,
  });
  t.ok(footprintOf(trial('run(shell(ls))', { program: 'run(G) :- G.' }))!.unknownNames.includes('shell'));
});

t.test('a step of the goal may rely on the steps before it', async (t) => {
  t.match(footprintOf(trial('open(f, read, S), set_input(S), get_char(_)')), { changes: ['streams'] });
  t.ok(footprintOf(trial('open(f, read, S), stream_property(S, position(_))', { program: 'a.' })));
  t.same(footprintOf(trial('assertz(a), retract(a), clause(b, _), clause(c, _), assertz(c)'))!.sought, ['b/0', 'c/0']);
  t.same(footprintOf(trial('(assertz(a) ; true), retract(a)'))!.sought, ['a/0']);
});

t.test('every name through which a trial could reach further is one that the system must not know', async (t) => {
  for (const [name, goal, more] of [
    ['member', 'abolish(member/_)'],
    ['halt', 'write_term(a, [goal(halt)])'],
    ['mod', 'true', { program: ':- op(200, xfy, [on, mod]).' }],
    ['halt', 'assertz((run(G) :- G)), run(halt)'],
    ['halt', 'a', { program: ":- include('a.pl').", files: { 'a.pl': ":- include('b.pl').", 'b.pl': 'a :- halt.' } }],
  ] as const) {
    t.ok(footprintOf(trial(goal, more))!.unknownNames.includes(name), goal);
  }
});

t.test('a trial whose effects cannot be told from its text has no footprint', async (t) => {
  for (const [goal, program] of [
    ['read(G), G'],
    ['atom_concat(ha, lt, G), G'],
    ['write_term(a, [portray_goal(assertz)])'],
    ['read(Option), write_term(a, [Option])'],
    ['stream_property(_, position(_))'],
    ['current_output(S), stream_property(S, position(_))'],
    ['C = atom(a), assertz(C)'],
    ['current_predicate(_/_)'],
    ['set_prolog_flag(debug, on)'],
    ['m:true'],
    ['[file]'],
    ['true', 'term_expansion(a, b).'],
    ['true', ':- op(200, xfy, :-).'],
    ['true', ':- op(200, xfy, on).\n:- initialization(nl).'],
    ['true', ":- include('missing.pl')."],
    ['abolish(_/1)'],
    ['get_char(_), set_input(mine)'],
    ['(set_input(mine) ; true), get_char(_)'],
    ['set_input(mine), close(mine), get_char(_)'],
    ['G = get_char(_), G, set_input(mine)'],
    ["X = '\\101\\, get_char(_)', set_input(mine)"],
    ['S = user_output, open(f, write, S), stream_property(S, position(_))'],
    ['G = assertz(_), arg(1, G, mine), G'],
    ['catch(assertz(mine), error(_, Name/_), true), call(Name, atom(a))'],
    ['true', ':- use_module(library(lists)), m:a.'],
    ['true', 'a(.'],
    ['run("halt")', ':- set_prolog_flag(double_quotes, atom).\nrun(G) :- G.'],
  ]) {
    t.equal(footprintOf(trial(goal!, { program })), undefined, `${goal} ${program ?? ''}`);
  }
});

t.test('an include is followed only when every system takes it for the same file', async (t) => {
  const files = { part: 'a.', 'part.pl': 'a :- halt.', 'in/one.pl': ":- include('part.pl')." };
  for (const name of ['part', 'in/one.pl']) {
    t.equal(footprintOf(trial('a', { program: `:- include('${name}').`, files })), undefined, name);
  }
});

t.test('trials share a state only as far as the shim and the names allow', async (t) => {
  const goals = ['true', 'fail', 'assertz(mine)', 'retract(mine)', 'assertz(theirs)', 'nl', 'write(a)'];
  const groups = (...abilities: Ability[]) =>
    planBatches(
      goals.map((goal, index) => ({ index, trial: trial(goal) })),
      { abilities: new Set(abilities), unused: new Set(['mine']) },
    ).map((batch) => batch.groups.map(({ jobs }) => jobs.map(({ index }) => index).join('')).join(' '));
  t.same(groups(), ['01', '2', '3', '4', '5', '6']);
  t.same(groups('streams', 'predicates'), ['01', '23', '4', '56']);
  t.same(groups('fork', 'streams'), ['01 2 3 4 56']);
});

t.test('where each group costs a start, the cases of a library share one whatever they change', async (t) => {
  const jobs = ['true', 'nl', 'op(200, xfy, a)'].map((goal, index) => ({
    index,
    trial: trial(goal, { parts: ['dcg'], captureOutput: index === 1 }),
  }));
  const changesWith = (...abilities: Ability[]) =>
    planBatches(jobs, { abilities: new Set(['streams', 'syntax', ...abilities]), unused: new Set() }).map(
      ({ groups }) => groups.map(({ changes }) => changes),
    );
  t.same(changesWith(), [[['syntax', 'streams']]]);
  t.same(changesWith('fork'), [[['streams']], [[], ['syntax']]]);
});

t.test('only a lone call on one thing is taken to change nothing when it is refused', async (t) => {
  const knowledge = { abilities: new Set<Ability>(['unless_refused']), unused: new Set<string>() };
  t.same(changesOf(trial('asserta(atom(_))'), knowledge), ['unless_refused']);
  for (const goal of ['assertz(a), abolish(_)', 'abolish([append/3, _])', 'assertz(m:1)', 'op(1, xfx, _)', 'X = halt'])
    t.notSame(changesOf(trial(goal), knowledge), ['unless_refused'], goal);
  for (const more of [{ program: 'a.' }, { input: 'a.' }, { files: { f: '' } }])
    t.equal(changesOf(trial('abolish(_)', more), knowledge), undefined);
  const jobs = ['true', 'abolish(_)', 'fail', 'halt(_)'].map((goal, index) => ({
    index,
    trial: trial(goal, { parts: ['dcg'] }),
  }));
  t.match(planBatches(jobs, knowledge), [{ groups: [{ changes: [] }] }, { groups: [{ changes: ['unless_refused'] }] }]);
});

t.test('a directive that is no harmless built-in can change anything', async (t) => {
  for (const directive of ['multifile(p/1)', 'public(p/1)', 'built_in']) {
    const trial = { goal: 'true', solutions: 'first' as const, captureOutput: false, timeoutMs: 1 };
    t.equal(footprintOf({ ...trial, program: `:- ${directive}.` }), undefined, directive);
  }
});

t.test('a footprint from the build serves only the texts that it was made for', async (t) => {
  const cases = await loadCases();
  const built = cases.map((one) => footprintOf(one));
  t.same(
    built,
    cases.map((one) => footprintOf({ ...one, goal: ` ${one.goal}` })),
  );
  const plain = cases.find((_, at) => built[at]?.changes.length === 0)!;
  t.equal(footprintOf({ ...plain, program: ':- multifile(p/1).' }), undefined);
});
