import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { libraryOf } from '../../adapters/systems/bare.js';
import { SPECIFIED, isInStandard, isSpecified } from '../../harness/standard/parts.js';
import { SYSTEMS } from '../../adapters/systems/registry.js';
import { nameIn } from '../../terms/term.js';
import { loadCases, run } from '../../index.js';
import { catchball, skipWithout } from '../support/index.js';

const observing = (goal: string) => `cases:
  - { id: seen, goal: "${goal}", observe: true, timeout: 0.5 }
  - { id: judged, goal: "true", succeeds: true }
`;

t.test('an observation is in no score, and only a hang or a crash is red', async (t) => {
  const cwd = t.testdir();
  const runWith = (goal: string, ...args: string[]) => {
    writeFileSync(join(cwd, 'mine.yaml'), observing(goal));
    return catchball(['run', 'mine.yaml', '--baseline', 'known.yaml', ...args], { cwd });
  };
  const first = await runWith(
    'write(a), throw(error(system_error(x), _))',
    '--update-baseline',
    '--format',
    'json=old.json',
  );
  t.match(first, {
    exitCode: 0,
    stdout: /Observed\n.*\n.*bundled +throws error\(system_error\(x\),_\) and writes "a"/,
  });
  t.match(first.stdout, /1 passed \(100%\), 1 observed/);
  t.notMatch(first.stdout, /skipped/i);
  t.has(JSON.parse(readFileSync(join(cwd, 'old.json'), 'utf8')).results[0], {
    verdict: 'skip',
    outcome: { kind: 'threw' },
    deviations: [{ rule: 'system_error/1' }],
  });
  t.equal((await runWith('fail', '--format', 'json=new.json')).exitCode, 0, 'another outcome is no regression');
  t.match(await catchball(['diff', 'old.json', 'new.json'], { cwd }), { exitCode: 0, stdout: /seen/ });
  t.match(await runWith('repeat, fail', '--format', 'json=new.json'), { exitCode: 1, stdout: /TIMEOUT seen/ });
  t.equal((await catchball(['diff', 'old.json', 'new.json'], { cwd })).exitCode, 1);
  await runWith('repeat, fail', '--update-baseline');
  t.match(await runWith('true'), { exitCode: 0, stdout: /1 known failure fixed/ });
});

t.test('observe stands in place of an expectation', async (t) => {
  const cwd = t.testdir({
    'bad.yaml':
      'cases:\n  - { goal: a, observe: true, fails: true }\n  - { goal: b, observe: false }\n  - { goal: c, observe: true, output: x }\n',
  });
  const { stderr, exitCode } = await catchball(['run', 'bad.yaml'], { cwd });
  t.equal(exitCode, 2);
  t.match(stderr, /bad.yaml:2.*more than one[^]*bad.yaml:3.*only be true[^]*bad.yaml:4.*output cannot go/);
});

t.test('lacking a common predicate is absence, and neither a failure nor a pass', skipWithout('gprolog'), async (t) => {
  const cwd = t.testdir({
    'mine.yaml': `part: common
cases:
  - { goal: "must_be(integer, a)", catch: "error(_, _)" }
  - { goal: "_ is copysign(1, 2)", succeeds: true }
  - { goal: "maplist(nope, [a])", succeeds: true }
  - { goal: "nope", catch: "error(existence_error(procedure, nope/0), _)" }
`,
  });
  t.match((await run(await loadCases([join(cwd, 'mine.yaml')]), { impl: ['gnu'] })).results, [
    { verdict: 'skip', absent: 'must_be/2' },
    { verdict: 'skip', absent: 'copysign/2' },
    { verdict: 'fail' },
    { verdict: 'pass' },
  ]);
});

for (const { id, program, bare } of SYSTEMS.filter(({ bare }) =>
  SPECIFIED.some((one) => !isInStandard(one) && libraryOf(one, bare)),
)) {
  t.test(`${id} gets the library of a part's predicate, and needs it`, skipWithout(program), async (t) => {
    const listed = Object.values(bare.libraries!)
      .map((held) => held.split(/\s+/).filter((one) => isSpecified(one) && !isInStandard(one)))
      .filter((held) => held.length > 0);
    const indicators = process.env.CI ? listed.flat() : listed.map(([first]) => first!);
    const called = indicators.map((indicator) => {
      const goal = `${nameIn(indicator)}(${['_', ...Array(Number(indicator.at(-1)) - 1).fill('[]')]})`;
      return { id: indicator, file: '', line: 0, tags: [], goal, expected: [{ kind: 'observe' as const }], timeout: 5 };
    });
    const lacking = async (more: object) =>
      (
        await run(
          called.map((one) => ({ ...one, ...more })),
          { impl: [id] },
        )
      ).results
        .filter((result) =>
          new RegExp(`existence_error\\(procedure,[^,]*${nameIn(result.case)}`).test(result.outcome!.ball ?? ''),
        )
        .map((result) => result.case);
    t.same(await lacking({}), indicators);
    t.same(await lacking({ part: 'common' }), []);
  });
}

t.test('compare counts the observed goals on which systems differ', skipWithout('swipl'), async (t) => {
  const cwd = t.testdir({ 'mine.yaml': observing('atom_length(1, _)') });
  const { stdout } = await catchball(['compare', 'mine.yaml', '--impl', 'swi,swi-iso'], { cwd });
  t.match(stdout, /0 disagreements[^]*They also differ on 1 goal with no expected result/);
});
