import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import t from 'tap';
import { isLibraryPart } from '../../../adapters/adapter.js';
import { packagePath } from '../../../adapters/own-package.js';
import type { SavedCase } from '../../../harness/cases/saved-case.js';
import { readPattern } from '../../../harness/input/term-text.js';
import { judge } from '../../../harness/judge/index.js';
import { type SavedOutcome, restoreOutcome } from '../../../harness/judge/saved-outcome.js';
import { saveCase } from '../../../harness/cases/saved-case.js';
import { isAbout, readFeatures } from '../../../harness/results/causes/features.js';
import { featuresOf } from '../../../harness/results/causes/known-features.js';
import { causesOf } from '../../../harness/results/causes/index.js';
import { releasedCauses } from '../../../harness/results/causes/released.js';
import { BUILT_IN_TOPICS, OTHER_TOPICS } from '../../../harness/results/causes/topics.js';
import { readResults } from '../../../harness/results/results-file.js';
import { isFailure, type Results } from '../../../harness/results/results.js';
import { CATALOGUE } from '../../../harness/standard/catalogue.js';
import { loadCases } from '../../../index.js';
import { failed, HOSTILE, hostileRun, passed, runOf, savedCase } from '../../reports/fixtures.js';
import { catchball, sharedPath, skipWithout, skipWithoutShared } from '../../support/index.js';
import { runJson } from '../../support/workspace.js';

const error = (formal: string) => `error(${formal},_)`;
const threw = (formal: string): SavedOutcome => ({ kind: 'threw', ball: error(formal) });
const SUCCEEDED: SavedOutcome = { kind: 'succeeded' };
const FAILED: SavedOutcome = { kind: 'failed' };

type Row = [goal: string, due: string, outcome: SavedOutcome];

/** An invented system's run. Each row is a goal, the error that is due (none for success) and what happened. */
function judged(...rows: Row[]): Results {
  const cases = rows.map(([goal, due], at) =>
    savedCase(goal, at, { goal, iso: '', expected: [due ? { catch: error(due) } : { succeeds: true }] }),
  );
  const results = rows.map(([goal, due, outcome]) => {
    const expected = [
      due ? { kind: 'catch' as const, pattern: readPattern(error(due)).term } : { kind: 'succeeds' as const },
    ];
    return {
      case: goal,
      impl: 'x',
      outcome,
      ...judge({ id: goal, file: '', line: 1, goal, expected, tags: [], iso: '8' }, restoreOutcome(outcome)),
    };
  });
  return runOf(results, { cases });
}

const times = (count: number, goal: (at: number) => string, outcome: SavedOutcome) =>
  Array.from({ length: count }, (_, at): Row => [goal(at), '', outcome]);
const CALM = times(200, (at) => `atom(a${at})`, SUCCEEDED);
const titles = (run: Results) => causesOf(run).map(({ title, cases }) => `${title} (${cases.length})`);

t.test('the same wrong ball for the same right one is one cause', async (t) => {
  const run = judged(
    ['atom_length(f(x), _)', 'type_error(atom,f(x))', threw('type_error(text,f(x))')],
    ['atom_chars(g(y, z), _)', 'type_error(atom,g(y,z))', threw('type_error(text,g(y,z))')],
    ['sort([c|d], _)', 'type_error(list,[c|d])', threw('type_error(list,d)')],
    ['close(s, [f(a)])', 'type_error(list,[f(a)])', threw('domain_error(close_option,f(a))')],
    ['repeat, fail', '', { kind: 'timed-out' }],
  );
  t.same(titles(run), [
    'Hangs: repeat, fail (1)',
    'Throws type_error(text, _) instead of type_error(atom, _), in tests of atom_length/2 and atom_chars/2 (2)',
    'Throws type_error(list, _) with only a part of the culprit: sort([c|d], _) (1)',
    'Throws domain_error(close_option, _) instead of type_error(list, _): close(s, [f(a)]) (1)',
  ]);
  t.equal(causesOf(run)[1]!.example, 'atom_length(f(x), _)');
});

t.test('a feature explains failures when the cases without it pass', async (t) => {
  const big = (at: number) => 2n ** 70n + BigInt(at);
  const run = judged(
    ...CALM,
    ...times(5, (at) => `(!, a${at} = _ -> true ; true)`, { kind: 'crashed', detail: 'killed by SIGSEGV' }),
    ...times(9, (at) => `(a${at} = _ -> ! ; true)`, SUCCEEDED),
    ...times(4, (at) => `_ is ${big(at)} >> 1`, FAILED),
    ...times(9, (at) => `_ is ${at} >> 1`, SUCCEEDED),
    ...times(3, (at) => `_ is ${big(at)} rem 2`, FAILED),
    ...times(9, (at) => `_ is ${at} rem 2`, SUCCEEDED),
    ...times(40, (at) => `_ is ${big(at)} + 1`, SUCCEEDED),
    ...times(6, (at) => `_ is ${at} div 2`, { kind: 'unreadable', detail: 'goal' }),
    ['number(7)', '', FAILED],
  );
  t.same(titles(run), [
    'Crashes on a cut inside the condition of an if-then-else (5)',
    'Has no operator div (6)',
    '>>/2 gives wrong results with integers beyond 64 bits (4)',
    'rem/2 gives wrong results with integers beyond 64 bits (3)',
    'Fails where it should succeed: number(7) (1)',
  ]);
});

t.test('what a system lacks takes what calls it, unless a pass shows that it is there', async (t) => {
  const run = judged(
    ['peek_byte(_, _)', 'instantiation_error', threw('existence_error(procedure,peek_byte/2)')],
    ['peek_byte(first_byte)', 'type_error(in_byte,_)', threw('existence_error(procedure,peek_byte/1)')],
    ['catch(peek_byte(_), _, fail)', '', FAILED],
    ['from_a_library', '', threw('existence_error(procedure,deep_down/2)')],
    ['functor(F, -, 1), _ is F', '', threw('type_error(evaluable,(-)/1)')],
    ...times(5, (at) => `_ is -(a${at})`, SUCCEEDED),
  );
  t.same(titles(run), [
    'Lacks peek_byte/1 and peek_byte/2 (3)',
    'Lacks deep_down/2 (1)',
    'Throws an unwanted type_error(evaluable, _): functor(F, -, 1), _ is F (1)',
  ]);
});

t.test('an error that a case only tolerates is not what it should throw', async (t) => {
  const expected = [{ succeeds: true as const }, { catch: error('resource_error(_)') }];
  const outcome = threw('representation_error(max_arity)');
  const run = runOf([failed('a', 'x', { outcome, nearest: 1 })], {
    cases: [savedCase('a', 0, { goal: 'p', expected })],
  });
  t.same(titles(run), ['Throws an unwanted representation_error(max_arity): p (1)']);
});

t.test('a needless space is not a missing one, and what lies outside ISO says so', async (t) => {
  const rows: [string, string, Partial<SavedCase>?][] = [
    ['!=[]', '! = []'],
    ["'A' 'b'", "'A''b'"],
    ['a', 'b', { part: 'dcg' }],
  ];
  const deviations = [{ rule: 'wrong-output', message: '' }];
  const run = runOf(
    rows.map(([, output], at) => failed(`${at}`, 'x', { outcome: { kind: 'succeeded', output }, deviations })),
    {
      cases: rows.map(([output, , more], at) =>
        savedCase(`${at}`, at, { goal: `p${at}`, expected: [{ succeeds: true, output }], ...more }),
      ),
    },
  );
  t.same(
    causesOf(run).map(({ title, outside }) => [title, outside]),
    [
      ['Leaves out a space: p1', undefined],
      ['Writes wrong text: p2', 'grammar rules'],
      ['Writes a needless space: p0', undefined],
    ],
  );
});

t.test('many crashes leave room among the first ten', async (t) => {
  const run = judged(
    ...CALM,
    ...times(12, (at) => `p${at}`, { kind: 'crashed' }),
    ...times(12, (at) => `q${at}`, FAILED),
    ['arg(_, _, _)', 'instantiation_error', FAILED],
  );
  t.equal(
    titles(run)
      .map((title) => title[0])
      .join(''),
    `CCCCCFFFFD${'C'.repeat(7)}${'F'.repeat(8)}`,
  );
});

t.test('comments and layout are no features, and every topic of the corpus has words', async (t) => {
  const features = (program: string) => [...featuresOf(savedCase('a', 0, { goal: 'p(1)', program }))];
  t.same(features("% é '[]' 99999999999999999999 div\np(1)\n. /* 0'a */"), features('p(1).'));
  t.ok(features('p(1).').some(isAbout));
  const cases = (await loadCases()).filter(({ dialect }) => !dialect);
  const topicOf = ({ id }: { id: string }) => id.split('/')[0]!;
  const isAboutItsTopic = (one: (typeof cases)[number]) =>
    [...featuresOf(saveCase(one, 0))].find(isAbout)?.startsWith(`subject ${topicOf(one).replace('common_', '')}/`);
  t.same(
    cases.filter((one) => isLibraryPart(one.part) && !isAboutItsTopic(one)).map(({ id }) => id),
    [],
  );
  const topics = new Set(cases.filter(({ part }) => !isLibraryPart(part)).map(topicOf));
  const hasWords = (topic: string) =>
    BUILT_IN_TOPICS.has(topic) || OTHER_TOPICS.has(topic) || CATALOGUE.some(({ name }) => name === topic);
  t.same(
    [...topics].filter((topic) => !hasWords(topic)),
    [],
  );
});

t.test('the features that the build saved are those of the case, unless it has changed', async (t) => {
  const cases = (await loadCases()).filter((_, at) => at % 50 === 0).map(saveCase);
  const all = [...cases, ...cases.map((one) => ({ ...one, goal: 'X is 7 div 2' }))];
  t.same(
    all.map((one) => [...featuresOf(one)]),
    all.map((one) => [...readFeatures(one)]),
  );
});

function partitions(run: Results) {
  const causes = causesOf(run);
  const members = causes.flatMap(({ impl, cases }) => cases.map((id) => `${impl} ${id}`));
  const failures = run.results.filter(isFailure).map((result) => `${result.impl} ${result.case}`);
  const ids = causes.map(({ id, impl }) => `${id} ${impl}`);
  const isSafe = causes.every(({ id }) => /^[a-z][a-z\d_.-]{0,63}$/.test(id));
  return String(members.sort()) === String(failures.sort()) && new Set(ids).size === ids.length && isSafe;
}

t.test('every failure is in one cause, whose id is a safe word of its own', async (t) => {
  const goal = fc
    .tuple(fc.constantFrom('atom(#)', '_ is # + 1', '(! -> p(#))', "'A b'(#)"), fc.nat(20))
    .map(([text, n]) => text.replace('#', `${n}`));
  const outcome = fc.constantFrom(
    SUCCEEDED,
    SUCCEEDED,
    FAILED,
    { kind: 'crashed' as const },
    threw("'../x'"),
    threw('type_error(atom,1)'),
  );
  const rows = fc.uniqueArray(fc.tuple(goal, fc.constantFrom('', 'type_error(atom,1)'), outcome), {
    selector: ([text]) => text,
    maxLength: 60,
    size: 'max',
  });
  t.doesNotThrow(() =>
    fc.assert(
      fc.property(rows, (all) => partitions(judged(...all))),
      { seed: 22, numRuns: 150 },
    ),
  );
  t.ok(HOSTILE.map(hostileRun).every(partitions));
  t.ok(partitions(readResults(packagePath('test', 'fixtures', 'release-1', 'results.json'))));
  t.same(causesOf(runOf([passed('a', 'x')])), []);
});

t.test("the second release's ids are still known, also to repro", async (t) => {
  const cwd = packagePath('test', 'fixtures', 'release-2');
  const saved = JSON.parse(readFileSync(`${cwd}/results.json`, 'utf8')) as Results;
  const listing = (causes: { id: string; cases: string[] }[]) => causes.map(({ id, cases }) => `${id} ${cases}`).sort();
  t.same(listing(releasedCauses(readResults(`${cwd}/results.json`))), listing(saved.causes!));
  const args = ['cases.yaml', '--impl', 'bundled', '--alone', '--id', 'after_error-atoms', '--out', t.testdir()];
  t.match(await catchball(['repro', ...args], { cwd }), { exitCode: 0, stdout: 'after_error-atoms.pl' });
});

for (const [file, impl, program, expected] of [
  ['comments.yaml', 'swi', 'swipl', ['p/1 gives wrong results (3)']],
  ['blank.yaml', 'gnu', 'gprolog', ['Lacks char_type/2 (3)']],
] as const) {
  t.test(`${file} has one cause`, { skip: skipWithoutShared.skip || skipWithout(program).skip }, async (t) => {
    t.same(titles(await runJson([sharedPath('inputs', 'causes', file), '--impl', impl])), expected);
  });
}

t.test(
  'a released id takes in no unrelated failure of a user',
  { skip: skipWithoutShared.skip || skipWithout('swipl').skip },
  async (t) => {
    const args = ['accepted-cases.yaml', '--impl', 'swi', '--baseline', 'accepted-base.yaml', '--strict'];
    const { results } = await runJson(args, { cwd: sharedPath('inputs', 'causes') });
    t.same(
      results.map(({ baseline }) => baseline!.status),
      ['known', 'new', 'new'],
    );
  },
);

t.test('one fault in a basic thing is one cause', async (t) => {
  const cases = (await loadCases()).filter(({ iso, part }) => iso && !part).map(saveCase);
  const titlesWhen = (fails: (goal: string) => boolean) =>
    causesOf(
      runOf(
        cases.map(({ id, goal }) => (fails(goal) ? failed(id, 'x', { outcome: { kind: 'failed' } }) : passed(id, 'x'))),
        { cases },
      ),
    )
      .sort((a, b) => b.cases.length - a.cases.length)
      .map(({ title }) => title);
  t.match(titlesWhen((goal) => /\bsub_atom\(/.test(goal))[0], /sub_atom\/5/);
  t.same(titlesWhen((goal) => /\b(?:get|peek)_(?:char|code)\(/.test(goal)).slice(0, 1), [
    'Goes wrong with the input of characters and codes',
  ]);
  t.same(
    titlesWhen((goal) => goal.length % 5 > 0),
    ['Fails most cases, of every kind'],
  );
});
