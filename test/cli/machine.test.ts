// The machine's trouble is status 2, never a verdict, and loses nothing.
import { chmodSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import t from 'tap';
import { packagePath } from '../../adapters/own-package.js';
import { writeText } from '../../harness/input/write-file.js';
import { catchball, skipWithout } from '../support/index.js';
import { workspace } from '../support/workspace.js';

const CLI = [process.execPath, packagePath('dist', 'cli.cjs')];
const casesOf = (cases: object[]) => JSON.stringify({ cases }, undefined, 1);
const failing = (count: number) =>
  casesOf(Array.from({ length: count }, (_, at) => ({ id: `c${at}`, goal: 'fail', succeeds: true })));
const firstOf = (...needs: { skip: string | boolean }[]) => ({
  skip: needs.map(({ skip }) => skip).find(Boolean) ?? false,
});
const asRoot = { skip: process.getuid?.() === 0 && process.platform === 'linux' ? false : 'it needs root on Linux' };

/** Runs the command line at the place of "$@" in a script. */
const inShell = (script: string, args: string[], options: object) =>
  execa('bash', ['-c', script, 'bash', ...CLI, ...args], { reject: false, stdin: 'ignore', ...options });

t.test('a write that is cut short is status 2, and leaves the old file', async (t) => {
  const padding = `# ${'x'.repeat(9000)}\n`;
  const files = {
    'c.yaml': failing(200),
    'b.yaml': 'version: 1\n',
    'r.txt': 'old',
    'own.yaml': `${padding}cases: []\n`,
  };
  const cwd = workspace(t, files);
  for (const [redirect, ...args] of [
    ['', 'run', 'c.yaml', '--baseline', 'b.yaml', '--update-baseline'],
    ['', 'run', 'c.yaml', '--format', 'json=r.txt'],
    ['', 'ask', 'atom(a)', '--impl', 'bundled', '--save', 'own.yaml'],
    ['>out', 'run', 'c.yaml', '--format', 'json'],
  ]) {
    const { exitCode, stderr } = await inShell(`ulimit -f 8; exec "$@" ${redirect}`, args, { cwd });
    t.same(
      [exitCode, /cannot be written: file too large/.test(stderr), /Updated/.test(stderr)],
      [2, true, false],
      args.join(' '),
    );
  }
  for (const [name, text] of Object.entries(files)) t.equal(readFileSync(join(cwd, name), 'utf8'), text, name);
  t.same(readdirSync(cwd).sort(), [...Object.keys(files), 'out'].sort());
  t.match(await inShell('exec "$@" >>c.yaml', ['run', 'c.yaml'], { cwd }), { exitCode: 2, stderr: 'standard output' });
});

t.test('Ctrl-C during the work before a write stops the write', async (t) => {
  const path = join(workspace(t, { 'b.yaml': 'old' }), 'b.yaml');
  const controller = new AbortController();
  process.once('SIGUSR2', () => controller.abort());
  process.kill(process.pid, 'SIGUSR2');
  t.same([await writeText(path, 'new', controller.signal), readFileSync(path, 'utf8')], [false, 'old']);
});

t.test('an interruption after the last case makes no update', async (t) => {
  // The held lock keeps the update waiting until the signal has come.
  const cwd = workspace(t, { 'c.yaml': failing(1), 'b.yaml.lock/held': '' });
  const script = '"$@" & sleep 2; kill -TERM $!; rm -r b.yaml.lock; wait $!';
  const { exitCode } = await inShell(script, ['run', 'c.yaml', '--baseline', 'b.yaml', '--update-baseline'], { cwd });
  t.same([exitCode, existsSync(join(cwd, 'b.yaml'))], [143, false]);
});

const WRITER = casesOf([
  {
    id: 'writes',
    goal: 'open(f, write, S), forall(between(1, 60000, _), write(S, abcdefghij)), close(S)',
    succeeds: true,
  },
]);

for (const [impl, program] of Object.entries({ swi: 'swipl', gnu: 'gprolog' })) {
  t.test(`${impl}: a limit on files is no verdict`, skipWithout(program), async (t) => {
    const cwd = workspace(t, { 'c.yaml': WRITER });
    t.match(await catchball(['run', 'c.yaml', '--impl', impl], { cwd }), { exitCode: 0 });
    t.match(await inShell('ulimit -f 256; exec "$@"', ['run', 'c.yaml', '--impl', impl], { cwd }), {
      exitCode: 2,
      stdout: 'ulimit -f',
    });
  });

  t.test(
    `${impl}: a full scratch disk is no verdict`,
    firstOf(skipWithout(program), skipWithout('unshare')),
    async (t) => {
      const cwd = workspace(t, { 'c.yaml': WRITER, 'small/empty': '' });
      const onSmallDisk = (...command: string[]) =>
        execa(
          'unshare',
          ['-rm', 'sh', '-c', 'mount -t tmpfs -o size=256k none small && TMPDIR=$PWD/small "$@"', 'sh', ...command],
          { cwd, reject: false },
        );
      if ((await onSmallDisk('true')).failed) return t.pass('', { skip: 'a small disk cannot be mounted here' });
      t.match(await onSmallDisk(...CLI, 'run', 'c.yaml', '--impl', impl), { exitCode: 2, stdout: 'is full' });
    },
  );
}

t.test('a lack of processes is no verdict', firstOf(skipWithout('gprolog'), asRoot), async (t) => {
  const program = ':- initialization(true).';
  const cwd = workspace(t, {
    'c.yaml': casesOf(Array.from({ length: 24 }, (_, id) => ({ id, program, goal: 'true', succeeds: true }))),
  });
  chmodSync(cwd, 0o777);
  // The limit counts all the processes of a user, so it needs one that has no others.
  const underLimit = (limit: number) =>
    inShell(`unset NODE_OPTIONS; ulimit -u ${limit}; exec "$@"`, ['run', 'c.yaml', '--impl', 'gnu', '--jobs', '4'], {
      cwd,
      uid: 54321,
      gid: 54321,
    });
  if ((await underLimit(500)).exitCode !== 0) return t.pass('', { skip: 'another user cannot run this checkout' });
  const statuses = new Set();
  for (let limit = 14; limit <= 28; limit += 2) statuses.add((await underLimit(limit)).exitCode);
  t.same(
    [...statuses].filter((status) => status !== 0),
    [2],
  );
});

t.test('a harness that runs out of memory exits 2', async (t) => {
  const cwd = workspace(t, { 'c.yaml': failing(40_000), 'one.yaml': failing(1) });
  const env = { NODE_OPTIONS: '--max-old-space-size=32' };
  t.match(await catchball(['run', 'c.yaml'], { cwd, env }), { exitCode: 2, stderr: 'for want of memory' });
  t.match(await catchball(['run', 'one.yaml'], { cwd, env }), { exitCode: 1, stdout: 'FAIL c0' });
});
