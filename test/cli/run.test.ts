import { existsSync, mkdirSync, readFileSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import t from 'tap';
import which from 'which';
import { catchball, skipWithout } from '../support/index.js';
import { byCase, runJson, workspace } from '../support/workspace.js';

const PASSING = 'cases:\n  - {id: fine, goal: "atom_length(_, _)", catch: "error(instantiation_error, _)"}\n';
const FAILING = `${PASSING}  - {id: wrong, goal: "atom_length(1, _)", fails: true}\n`;

t.test('exit statuses', async (t) => {
  const cwd = workspace(t, {
    'pass.yaml': PASSING,
    'fail.yaml': FAILING,
    'bad.yaml': 'cases:\n  - {goal: a}\n',
    'plain.pl': 'a.\n',
    'known.yaml': 'version: 1\nimplementations: {swi: {}}',
  });
  const table: [string, number, RegExp][] = [
    ['run pass.yaml', 0, /1 passed/],
    ['run fail.yaml', 1, /fail\.yaml:3/],
    ['compare fail.yaml --impl bundled', 0, /catchball-report\.html/],
    ['run bad.yaml', 2, /^bad\.yaml:2: no expectation/],
    ['run pass.yaml --grep nothing', 2, /no case is selected/],
    ['run pass.yaml --impl gnuu', 2, /did you mean "gnu"/],
    ['run pass.yaml --impl gnu', 2, /gnu is missing.*apt install gprolog/],
    ['run pass.yaml --jobs 0', 2, /whole number/],
    ['run pass.yaml --shard 3/2', 2, /I\/N/],
    ['run pass.yaml --update-baseline', 2, /needs --baseline/],
    ['run pass.yaml --baseline known.yaml', 0, /no entry for bundled .* add --impl\sswi\?/],
    ['run --id no-type.atom', 2, /goes after --cause/],
    ['run plain.pl', 2, /no quad found.*catchball check/],
    ['run pass.yaml --format xml', 2, /xml/],
    ['frobnicate', 2, /unknown command/],
    ['doctor --impl bundled', 0, /bundled +ok/],
    ['doctor --impl swi', 2, /swi +missing[^]*swi-prolog-nox/],
    ['--version', 0, /^\d+\.\d+\.\d+$/],
    ['run --help', 0, /Examples:/],
  ];
  for (const [line, status, text] of table) {
    const { exitCode, stdout, stderr } = await catchball(line.split(' '), { cwd, env: { PATH: '/nowhere' } });
    t.equal(exitCode, status, line);
    t.match(stdout + stderr, text);
    t.notMatch(stderr, /\n +at /);
  }
  t.ok(existsSync(join(cwd, 'catchball-report.html')));
});

t.test('a case that is not for an implementation is skipped, with the reason', async (t) => {
  const cases = [
    { id: 'flag', goal: 'true', succeeds: true, requires: { bounded: true } },
    { id: 'met', goal: 'true', succeeds: true, requires: { bounded: false } },
    { id: 'small', goal: 'true', succeeds: true, requires: { max_arity: 'at_most(255)' } },
    { id: 'large', goal: 'true', succeeds: true, requires: { max_arity: 'at_most(65535)' } },
    { id: 'dialect', goal: 'true', succeeds: true, dialect: 'gnu' },
  ];
  const cwd = workspace(t, { 'a.yaml': JSON.stringify({ cases }) });
  t.match(byCase(await runJson(['a.yaml'], { cwd })), {
    flag: { verdict: 'skip', reason: /bounded to be true, and it is false/ },
    met: { verdict: 'pass' },
    small: { verdict: 'skip' },
    large: { verdict: 'pass' },
    dialect: { verdict: 'skip', reason: /gnu manual/ },
  });
  t.match(await runJson(['a.yaml', '--impl', 'gnu-manual', '--id', 'dialect'], { cwd }), {
    implementations: [{ model: true }],
    results: [{ verdict: 'pass' }],
  });
});

t.test('a closed pipe ends quietly', async (t) => {
  const running = catchball(['run', '--iso', '8.16', '--format', 'json']);
  running.stdout.destroy();
  const { exitCode, stderr } = await running;
  t.same([exitCode, stderr], [0, '']);
});

for (const signal of ['SIGINT', 'SIGTERM'] as const) {
  t.test(`${signal} ends the children, cleans up and saves what there is`, skipWithout('swipl'), async (t) => {
    const cwd = workspace(t, { 'known.yaml': 'version: 1\n', 'report.html': 'earlier' });
    const pidFile = join(cwd, 'pid');
    const spin = `current_prolog_flag(pid, P), sleep(0.3), open('${pidFile}', write, S), write(S, P), close(S), repeat, fail`;
    const cases = [
      { id: 'first', goal: 'nl', fails: true, timeout: 100 },
      { id: 'spins', goal: spin, fails: true, timeout: 100 },
    ];
    const scratch = workspace(t);
    const file = join(workspace(t, { 'a.yaml': JSON.stringify({ cases }) }), 'a.yaml');
    const options =
      '--impl swi --baseline known.yaml --update-baseline --format html=report.html --format json=out.json';
    const running = catchball(['run', file, ...options.split(' ')], { cwd, env: { TMPDIR: scratch } });
    while (running.exitCode === null && !(existsSync(pidFile) && readFileSync(pidFile, 'utf8'))) await sleep(20);
    running.kill(signal);
    t.equal((await running).exitCode, signal === 'SIGINT' ? 130 : 143);
    const stat = `/proc/${readFileSync(pidFile, 'utf8')}/stat`;
    t.notOk(existsSync(stat) && !/\) Z/.test(readFileSync(stat, 'utf8')), 'the fork has ended');
    t.same(readdirSync(scratch), []);
    t.equal(readFileSync(join(cwd, 'known.yaml'), 'utf8'), 'version: 1\n');
    t.equal(readFileSync(join(cwd, 'report.html'), 'utf8'), 'earlier');
    t.match(JSON.parse(readFileSync(join(cwd, 'out.json'), 'utf8')), {
      partial: true,
      results: { length: 1, 0: { case: 'first' } },
    });
  });
}

for (const [base, program] of [
  ['swi', 'swipl'],
  ['gnu', 'gprolog'],
  ['als', 'alspro'],
] as const) {
  t.test(`a second ${base} joins by a path with spaces`, skipWithout(program), async (t) => {
    const config = `implementations:\n  other:\n    base: ${base}\n    path: my tools/${program}\n`;
    const cwd = workspace(t, {
      'catchball.yaml': config,
      'a.yaml': PASSING + '  - {goal: p, program: p., succeeds: true}\n',
      "it's tmp/.keep": '',
    });
    mkdirSync(join(cwd, 'my tools'));
    symlinkSync(which.sync(program), join(cwd, 'my tools', program));
    const { results } = await runJson(['.', '--impl', 'other'], { cwd, env: { TMPDIR: join(cwd, "it's tmp") } });
    t.same(
      results.map(({ impl, verdict }) => [impl, verdict]),
      [
        ['other', 'pass'],
        ['other', 'pass'],
      ],
    );
  });
}

t.test('a new Prolog joins through catchball.yaml alone', skipWithout('gprolog'), async (t) => {
  const command = `[gprolog, --init-goal, "consult('{driver}')", --init-goal, {goal}]`;
  const cwd = workspace(t, {
    'a.yaml': `${FAILING}  - {id: asserts, goal: assertz(a), succeeds: true}\n  - {id: clean, goal: a, catch: _}\n`,
    'versioned.pl': "cb_version('9.9').\n",
    'no-consult.pl': 'cb_consult(_).\n',
    'no-version.pl': 'cb_version(_) :- fail.\n',
    'catchball.yaml': `implementations:
  bare: {command: ${command}}
  shimmed: {command: ${command}, shim: versioned.pl}
  no-consult: {command: ${command}, shim: no-consult.pl}
  no-version: {command: ${command}, shim: no-version.pl}
  dead: {command: [sh, -c, "echo no licence >&2; exit 7", {driver}]}
`,
  });
  const run = await runJson(['a.yaml', '--impl', 'bare,shimmed'], { cwd });
  t.match(run.implementations, [{ version: /^1\.\d\.\d/ }, { version: '9.9' }]);
  t.same(
    run.results.filter(({ impl }) => impl === 'bare').map(({ verdict }) => verdict),
    ['pass', 'fail', 'pass', 'pass'],
  );
  const doctor = await catchball(['doctor', '--impl', 'bare,no-consult,no-version,dead'], { cwd });
  t.match(
    doctor.stdout,
    /bare +ok[^]*no-consult +broken[^]*step "program"[^]*step "greet"[^]*step "start"[^]*no licence/,
  );
  const dead = await catchball(['run', 'a.yaml', '--impl', 'dead'], { cwd });
  t.same([dead.exitCode, dead.stderr.match(/^ *no licence$/gm)?.length], [2, 1], 'reported once');
});

t.test('mistakes in catchball.yaml have their lines', async (t) => {
  const config =
    'implementations:\n  a: {bse: swi}\n  b: {command: [p]}\n  bundled: {base: swi}\n  c: {base: swi, shim: absent.pl}\n';
  const { exitCode, stderr } = await catchball(['doctor'], { cwd: workspace(t, { 'catchball.yaml': config }) });
  t.equal(exitCode, 2);
  t.match(
    stderr,
    /:2: unknown key "bse"; did you mean "base"[^]*:3: .*\{driver\}[^]*:4: .*bundled[^]*:5: .*absent\.pl/,
  );
});
