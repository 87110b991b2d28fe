import { existsSync } from 'node:fs';
import t from 'tap';
import { packagePath } from '../../../adapters/own-package.js';
import { onlyInCi, sharedPath, skipWithoutShared } from '../../support/index.js';
import { ENGINE_AND_SYSTEMS, REAL_SYSTEMS, byCase, rulesOf, runJson, workspace } from '../../support/workspace.js';

const fixture = (name: string) => packagePath('test', 'fixtures', name);

/** The start of each ball, or the kind of each other outcome. */
const OBSERVED: Record<string, Record<string, string>> = {
  divide: {
    swi: 'evaluation_error(zero_divisor)',
    gnu: 'evaluation_error(zero_divisor)',
    als: 'evaluation_error(zero_divisor)',
  },
  root: { swi: 'evaluation_error(undefined)', gnu: 'succeeded', als: 'evaluation_error(float_overflow)' },
  'length-of-number': {
    swi: 'succeeded',
    'swi-iso': 'type_error(atom,1)',
    gnu: 'type_error(atom,1)',
    als: 'type_error(atom,1)',
  },
  'length-of-compound': { swi: 'type_error(text,f(x))', gnu: 'type_error(atom,f(x))', als: 'type_error(atom,f(x))' },
  'call-number': { swi: 'type_error(callable,1)', gnu: 'type_error(callable,1)', als: 'failed' },
  'throw-unbound': { swi: 'instantiation_error', gnu: 'instantiation_error', als: '_' },
  unknown: {
    swi: 'existence_error(procedure,nope/1)',
    gnu: 'existence_error(procedure,nope/1)',
    als: 'existence_error(procedure,user:nope(1))',
  },
  'bound-stream': { swi: 'uninstantiation_error(s)', gnu: 'uninstantiation_error(s)', als: 'type_error(variable,s)' },
  'not-a-number': { swi: 'syntax_error(illegal_number)', gnu: "syntax_error('", als: 'syntax_error,' },
  delete: { swi: 'existence_error(file,', gnu: "system_error('No such file or directory')" },
  ...(existsSync('/dev/full') && { 'full-disk': { swi: 'io_error(write,', gnu: 'succeeded', als: 'succeeded' } }),
  'huge-functor': { swi: 'resource_error(stack)', gnu: 'representation_error(max_arity)', als: 'crashed' },
};

const RULES: Record<string, Record<string, string[]>> = {
  swi: { 'length-of-compound': ['unexpected-error', 'non-iso-atom'] },
  gnu: { delete: ['system_error/1'] },
  als: { 'not-a-number': ['wrong-class', 'syntax_error/0'], 'throw-unbound': ['wrong-class'] },
};

for (const [impl, needs] of REAL_SYSTEMS) {
  t.test(`${impl} throws what it is known to throw`, needs, async (t) => {
    const run = await runJson([fixture('field-notes.yaml'), '--impl', impl]);
    const results = byCase(run);
    t.match(run.implementations[0]!.version, /^\d+\.\d+\.\d+|^[\da-f]{7}/);
    for (const [id, { [impl]: wanted }] of Object.entries(OBSERVED)) {
      const { kind, ball } = results[id]!.outcome!;
      if (wanted) t.equal((ball?.replace(/^error\(/, '') ?? kind).slice(0, wanted.length), wanted, id);
    }
    for (const [id, rules] of Object.entries(RULES[impl] ?? {})) t.same(rulesOf(results[id]), rules, id);
  });
}

for (const [impl, needs] of ENGINE_AND_SYSTEMS) {
  t.test(`terms come back from ${impl} unchanged`, needs, async (t) => {
    const { results } = await runJson([fixture('terms.yaml'), '--impl', impl]);
    t.ok(results.length > 10);
    t.same(
      results.filter(({ verdict }) => verdict !== 'pass'),
      [],
    );
  });

  t.test(`no case spoils another on ${impl}`, impl === 'swi-iso' ? onlyInCi(needs) : needs, async (t) => {
    const warm = await runJson([fixture('unruly.yaml'), '--impl', impl, '--jobs', '1']);
    for (const [at, { id, tags }] of warm.cases.entries()) {
      const wanted = id.startsWith('calm/') ? 'pass' : tags?.[0]?.replace('verdict:', '');
      if (wanted) t.equal(warm.results[at]!.verdict, wanted, id);
    }
    t.not(byCase(warm)['floods-captured-output']!.verdict, 'pass');
    if (!process.env.CI) return;
    const isolated = await runJson([fixture('unruly.yaml'), '--impl', impl, '--isolate']);
    const steady = (run: typeof warm) => run.results.filter((result) => !result.case.startsWith('floods'));
    t.same(steady(warm), steady(isolated), 'the results equal those of --isolate');
  });

  t.test(
    `the shared unruly cases get their noted verdicts on ${impl}`,
    onlyInCi({ skip: needs.skip || skipWithoutShared.skip }),
    async (t) => {
      const results = byCase(await runJson([sharedPath('inputs', 'unruly.yaml'), '--impl', impl, '--timeout', '4']));
      const verdict = (id: string) => results[id]!.verdict;
      for (const id of Object.keys(results).filter((id) => /^(calm|drops|asserts|redirects)/.test(id))) {
        t.equal(verdict(id), 'pass', id);
      }
      t.equal(verdict('loops'), 'timeout');
      t.match(results.halts, { verdict: 'fail', outcome: { kind: 'halted', status: 0 } });
      t.same(rulesOf(results.unreadable), ['unreadable-goal']);
      // ALS Prolog throws a ball of its own, which is a true failure.
      if (verdict('recurses') === 'fail')
        t.match([impl, results.recurses!.outcome!.ball], ['als', /^stack_overflow\(/]);
      else t.match(verdict('recurses'), /pass|crash|timeout/);
      t.not(verdict('floods'), 'pass');
      t.not(verdict('cyclic-ball'), 'pass');
    },
  );

  t.test(
    `a term beyond the size limit gets no verdict on ${impl}`,
    impl === 'gnu' ? needs : onlyInCi(needs),
    async (t) => {
      const atom = 'a'.repeat(200);
      const goal = `A = ${atom}, L = [${Array(20).fill('A')}], M = [${Array(15).fill('L')}]`;
      const cases = [{ goal, answers: [{ M: `[${Array(15).fill(`[${Array(20).fill(atom)}]`)}]` }] }];
      const cwd = workspace(t, { 'big.yaml': JSON.stringify({ cases }) });
      const [result] = (await runJson(['big.yaml', '--impl', impl], { cwd })).results;
      t.match(result, { verdict: 'skip', reason: /size/ });
    },
  );
}

t.test('a start-up file of the user is not loaded', REAL_SYSTEMS[0][1], async (t) => {
  const cwd = workspace(t, {
    '.config/swi-prolog/init.pl': 'planted.\n',
    'a.yaml': 'cases:\n  - {goal: planted, catch: "error(existence_error(_, _), _)"}',
  });
  const { results } = await runJson(['a.yaml', '--impl', 'swi'], {
    cwd,
    env: { HOME: cwd, XDG_CONFIG_HOME: `${cwd}/.config` },
  });
  t.equal(results[0]!.verdict, 'pass');
});

t.test("GNU Prolog's fatal error is a crash, though it exits with status 1", REAL_SYSTEMS[2][1], async (t) => {
  const cases = [
    { id: 'overflow', program: 'r(X) :- r(f(X)), r(X).', goal: 'r(a)', halts: 1 },
    { id: 'halt', goal: 'halt(1)', halts: 1 },
  ];
  const cwd = workspace(t, { 'a.yaml': JSON.stringify({ cases }) });
  const results = byCase(await runJson(['a.yaml', '--impl', 'gnu'], { cwd }));
  t.match(results, {
    overflow: { verdict: 'crash', outcome: { detail: /stack overflow/ } },
    halt: { verdict: 'pass' },
  });
});
