import fc from 'fast-check';
import t from 'tap';
import { packagePath } from '../../../adapters/own-package.js';
import type { SavedCase } from '../../../harness/cases/saved-case.js';
import { readPattern } from '../../../harness/input/term-text.js';
import { judge } from '../../../harness/judge/index.js';
import { type SavedOutcome, restoreOutcome } from '../../../harness/judge/saved-outcome.js';
import { causesOf } from '../../../harness/results/causes/index.js';
import { isFailure, type Results } from '../../../harness/results/results.js';
import { readResults } from '../../../harness/results/results-file.js';
import { failed, HOSTILE, hostileRun, runOf, savedCase } from '../../reports/fixtures.js';
import { skipWithout } from '../../support/index.js';
import { runJson } from '../../support/workspace.js';

const error = (formal: string) => `error(${formal},_)`;
const threw = (formal: string): SavedOutcome => ({ kind: 'threw', ball: error(formal) });
const SUCCEEDED: SavedOutcome = { kind: 'succeeded' };

/** An invented system's run. Each row is a goal, the error that is due (none for success) and what happened. */
function judged(...rows: [goal: string, due: string, outcome: SavedOutcome][]): Results {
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

const sizes = (run: Results) => causesOf(run).map(({ id, cases }) => `${id} ${cases.length}`);

const MIXED = judged(
  ['atom_length(f(x), _)', 'type_error(atom,f(x))', threw('type_error(text,f(x))')],
  ['atom_chars(g(y, z), _)', 'type_error(atom,g(y,z))', threw('type_error(text,g(y,z))')],
  ['upcase(f(x, y, z), _)', 'type_error(atom,f(x,y,z))', threw('type_error(text,f(x,y,z))')],
  ['atom_length(1, _)', 'type_error(atom,1)', SUCCEEDED],
  ['atom_codes(1, _)', 'type_error(atom,1)', { kind: 'failed' }],
  ['abolish(1/1)', 'type_error(atom,1)', SUCCEEDED],
  ['op(1, xfx, [a|b])', 'type_error(list,[a|b])', threw('type_error(list,b)')],
  ['sort([c|d], _)', 'type_error(list,[c|d])', threw('type_error(list,d)')],
  ['repeat, fail', '', { kind: 'timed-out' }],
  ['_ is 1 * 2', '', { kind: 'failed' }],
);

t.test('one fix, one cause', async (t) => {
  t.same(sizes(MIXED), [
    'hang-repeat 1',
    'throws-type.text 3',
    'culprit-part-type.list 2',
    'no-type.atom-atoms 2',
    'no-type.atom-database 1',
    'result-star 1',
  ]);
  t.has(causesOf(MIXED)[1], {
    impl: 'x',
    title: 'type_error(text, _) where ISO has type_error(atom, _), in atom_chars/2 and 2 more',
    example: 'atom_length(f(x), _)',
  });
});

t.test('a missing built-in takes what it drags down', async (t) => {
  const run = judged(
    ['peek_byte(_, _)', 'instantiation_error', threw('existence_error(procedure,peek_byte/2)')],
    ['peek_byte(first_byte)', 'type_error(in_byte,_)', threw('existence_error(procedure,peek_byte/1)')],
    ['catch(peek_byte(_), _, fail)', '', { kind: 'failed' }],
    ['catch(get_byte(_), _, fail)', '', { kind: 'failed' }],
  );
  t.same(sizes(run), ['missing-peek_byte 3', 'result-get_byte 1']);
  t.equal(causesOf(run)[0]!.title, 'lacks peek_byte/1 and peek_byte/2');
});

t.test('wrong output goes by how it differs, and a part or a manual stands apart', async (t) => {
  const wrote = (pairs: [string, string, Partial<SavedCase>?][]) =>
    runOf(
      pairs.map(([, output], at) =>
        failed(`writeq/${at}`, 'x', {
          outcome: { kind: 'succeeded', output },
          deviations: [{ rule: 'wrong-output', message: '' }],
        }),
      ),
      {
        cases: pairs.map(([output, , more], at) =>
          savedCase(`writeq/${at}`, at, {
            packaged: true,
            iso: '7.10.5',
            expected: [{ succeeds: true, output }],
            ...more,
          }),
        ),
      },
    );
  t.same(
    sizes(
      wrote([
        ['a- -1', 'a--1'],
        ['1=2', '1 = 2'],
        ['-(1)', '-1'],
        ["'A'", 'A'],
        ['é', '?'],
        ['a', 'b'],
        ['a', 'b', { part: 'dcg' }],
      ]),
    ),
    [
      'output-spacing 2',
      'dcg-output-writeq 1',
      'output-brackets 1',
      'output-non_ascii 1',
      'output-quoting 1',
      'output-writeq 1',
    ],
  );
});

t.test('an id is the same in any selection', async (t) => {
  const idsByCase = (run: Results) =>
    new Map(causesOf(run).flatMap(({ id, cases }) => cases.map((each) => [each, id])));
  const whole = idsByCase(MIXED);
  const steady = fc.property(fc.shuffledSubarray(MIXED.results), (results) => {
    const part = idsByCase({ ...MIXED, results });
    return part.size === results.length && [...part].every(([id, cause]) => whole.get(id) === cause);
  });
  t.doesNotThrow(() => fc.assert(steady, { seed: 5 }));
});

t.test('an id is a safe word, and tells apart what it cannot spell', async (t) => {
  const balls = ["'A b'", "'a B'", "'../../x'", `'${'x'.repeat(99)}1'`, `'${'x'.repeat(99)}2'`, "'-rf'"];
  const odd = judged(
    ...balls.map((ball): [string, string, SavedOutcome] => [
      `p(${ball})`,
      'instantiation_error',
      { kind: 'threw', ball },
    ]),
  );
  const ids = [odd, ...HOSTILE.map(hostileRun)].flatMap(causesOf).map(({ id }) => id);
  t.same(
    ids.filter((id) => !/^[a-z][a-z\d_.-]{0,63}$/.test(id)),
    [],
  );
  t.equal(causesOf(odd).length, balls.length);
});

function checkPartition(run: Results) {
  const members = causesOf(run).flatMap(({ impl, cases }) => cases.map((id) => `${impl} ${id}`));
  return [
    members.sort(),
    run.results
      .filter(isFailure)
      .map((result) => `${result.impl} ${result.case}`)
      .sort(),
  ] as const;
}

t.test("the first release's results get causes", async (t) => {
  const [members, failures] = checkPartition(readResults(packagePath('test', 'fixtures', 'release-1', 'results.json')));
  t.ok(failures.length > 0);
  t.same(members, failures);
});

for (const [impl, program] of [
  ['swi', 'swipl'],
  ['als', 'alspro'],
] as const) {
  const options = process.env.CI ? skipWithout(program) : { skip: 'the whole corpus runs when CI is set' };
  t.test(`${impl} has at least four failures to a cause`, options, async (t) => {
    const run = await runJson(['--impl', impl]);
    const [members, failures] = checkPartition(run);
    t.same(members, failures);
    t.ok(failures.length >= 4 * run.causes!.length, `${failures.length} failures, ${run.causes!.length} causes`);
  });
}
