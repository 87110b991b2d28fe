import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { Ajv } from 'ajv';
import { execa } from 'execa';
import t from 'tap';
import { parse } from 'yaml';
import { packagePath } from '../../adapters/own-package.js';
import { onlyInCi, catchball, skipWithout } from '../support/index.js';
import { workspace } from '../support/workspace.js';

/** `moving` is the goal of a case that expects the ball `a`. The case `wrong` always fails. */
const cases = (moving: string) => `cases:
  - {id: right, goal: 'true', succeeds: true}
  - {id: wrong, goal: throw(b), catch: a}
  - {id: moving, goal: ${moving}, catch: a}
  - id: "-it's #1 | <b>"
    goal: atom_length(1, _)
    catch: error(type_error(integer, _), _)
  - {id: last, goal: fail, fails: true}
`;

function project(t: { testdir: (files: Record<string, string>) => string }) {
  const cwd = t.testdir({ 'my cases.yaml': cases('throw(a)') });
  return {
    cwd,
    run: (...args: string[]) => catchball(['run', 'my cases.yaml', ...args], { cwd }),
    command: (...args: string[]) => catchball(args, { cwd }),
    read: (file: string) => readFileSync(join(cwd, file), 'utf8'),
    write: (file: string, text: string) => writeFileSync(join(cwd, file), text),
  };
}

t.test('a baseline gates a run', async (t) => {
  const { run, read, write } = project(t);
  const gate = ['--baseline', 'known.yaml'];
  t.has(await run(...gate, '--update-baseline'), { exitCode: 0 });
  write('known.yaml', read('known.yaml').replace(/(threw b\n +reason:) ""/, '$1 on purpose # mine'));
  t.match(await run(...gate), { exitCode: 0, stdout: 'wrong on bundled: on purpose' });

  write('my cases.yaml', cases('throw(c)'));
  t.match(await run(...gate), { exitCode: 1, stdout: /FAIL moving[^]*new failure/ });
  await run(...gate, '--update-baseline', '--id', 'moving');
  t.match(read('known.yaml'), /moving:[^]*wrong:[^]*on purpose # mine/, 'a filtered update keeps the rest');

  write('my cases.yaml', cases('throw(d)'));
  t.match(await run(...gate), { exitCode: 1, stdout: 'fails differently; the baseline has: threw c' });
  write('my cases.yaml', cases('throw(a)'));
  t.match(await run(...gate), { exitCode: 0, stdout: /1 known failure fixed.*\n {2}moving on bundled/ });
});

t.test('merged shards equal the unsharded run', async (t) => {
  const { run, command, read } = project(t);
  const both = ['--impl', 'bundled,gnu-manual'];
  await run(...both, '--format', 'json=whole.json');
  for (const index of [1, 2, 3]) await run(...both, '--shard', `${index}/3`, '--format', `json=${index}.json`);
  t.has(await command('report', '3.json', '1.json', '2.json', '--format', 'json=merged.json'), { exitCode: 0 });
  const untimed = (file: string) => read(file).replace(/.*"durationMs".*\n/, '');
  t.equal(untimed('merged.json'), untimed('whole.json'));

  const schema = JSON.parse(readFileSync(packagePath('schemas', 'results.schema.json'), 'utf8'));
  const validate = new Ajv().compile(schema);
  for (const file of ['whole.json', '1.json'])
    t.ok(validate(JSON.parse(read(file))), file, { errors: validate.errors });

  t.match(await command('report', '1.json', '3.json'), { exitCode: 0, stdout: 'Shard 2 of 3 is missing for bundled' });
  t.match(await command('report', '1.json', 'whole.json'), { exitCode: 2, stderr: 'overlap' });
  t.match(await command('report', '1.json', '--format', 'html=1.json'), { exitCode: 2, stderr: 'would replace' });
});

t.test('diff', async (t) => {
  const { run, command, write } = project(t);
  await run('--format', 'json=old.json');
  write('my cases.yaml', cases('throw(c)'));
  await run('--format', 'json=new.json');
  t.match(await command('diff', 'old.json', 'new.json'), {
    exitCode: 1,
    stdout: /moving on bundled: pass → fail[^]*old +throws a\n +\^\n +new +throws c[^]*1 regression, 0 fixes/,
  });
  const mended = await command('diff', 'new.json', 'old.json', '--format', 'json');
  t.equal(mended.exitCode, 0);
  t.has(JSON.parse(mended.stdout), { compared: 5, counts: { regression: 0, fix: 1 }, changes: [{ case: 'moving' }] });
  t.match(await command('diff', 'old.json', 'my cases.yaml'), { exitCode: 2, stderr: 'this is not JSON' });
});

t.test('the printed command reproduces its failure', skipWithout('bash'), async (t) => {
  const { run, cwd } = project(t);
  const { stdout } = await run('--standard', 'cor2');
  t.notMatch(stdout, '\u001b', 'no colour in a pipe');
  const line = /rerun +(.*it.*#1.*)/.exec(stdout)![1];
  const env = { NODE: process.execPath, CLI: packagePath('dist', 'cli.cjs'), FORCE_COLOR: '1', NO_COLOR: '' };
  const script = `catchball() { "$NODE" "$CLI" "$@"; }; ${line} --format json=again.json`;
  t.match(await execa('bash', ['-c', script], { cwd, env, reject: false }), { exitCode: 1, stdout: '\u001b[31m' });
  const again = JSON.parse(readFileSync(join(cwd, 'again.json'), 'utf8'));
  t.has(again, { standard: 'cor2', results: { length: 1, 0: { case: "-it's #1 | <b>" } } });
});

const inCi = onlyInCi(skipWithout('bash'));

t.test('the GitHub Action builds catchball without the tools for its tests', inCi, async (t) => {
  const [home, temporary] = [workspace(t, {}), workspace(t, {})];
  const isSource = (path: string) => !['node_modules', 'dist', '.git', '.tap'].includes(relative(packagePath(), path));
  cpSync(packagePath(), home, { recursive: true, filter: isSource });
  const [build] = parse(readFileSync(packagePath('action.yml'), 'utf8')).runs.steps;
  const env = { CATCHBALL_HOME: home, RUNNER_TEMP: temporary };
  await execa('bash', ['--noprofile', '--norc', '-eo', 'pipefail', '-c', build.run], { env });
  const installed = readdirSync(join(home, 'node_modules'));
  t.same(
    ['tap', 'eslint', 'typescript', 'playwright-core'].filter((name) => installed.includes(name)),
    [],
  );
  const args = ['run', '--impl', 'bundled,tau', '--id', 'atom_length/compound-as-atom'];
  t.match(await execa(process.execPath, [join(home, 'dist', 'cli.cjs'), ...args]), { exitCode: 0 });
});

t.test("the GitHub Action's script", skipWithout('bash'), async (t) => {
  const { cwd, read } = project(t);
  const action = parse(readFileSync(packagePath('action.yml'), 'utf8'));
  for (const step of action.runs.steps) t.notMatch(step.run, '${{', `nothing is pasted into the ${step.id} script`);
  const step = action.runs.steps.find(({ id }: { id: string }) => id === 'run');
  const perform = (inputs: Record<string, string>, home = packagePath()) => {
    const valueOf = (expression: string) => {
      const [, context, name] = /^\$\{\{ (inputs|github)\.(\w+) \}\}$/.exec(expression)!;
      return context === 'github' ? home : (inputs[name!] ?? action.inputs[name!].default ?? '');
    };
    const given = Object.entries<string>(step.env).map(([name, expression]) => [name, valueOf(expression)]);
    const env = {
      ...Object.fromEntries(given),
      RUNNER_TEMP: cwd,
      GITHUB_OUTPUT: 'out',
      GITHUB_STEP_SUMMARY: 'summary',
    };
    return execa('bash', ['--noprofile', '--norc', '-eo', 'pipefail', '-c', step.run], { cwd, env, reject: false });
  };

  t.match(await perform({ paths: 'my cases.yaml\n', formats: 'junit=a b.xml\nhtml=$(touch ran).html\n' }), {
    exitCode: 1,
    stdout: /^::error file=my cases.yaml,line=3,title=wrong on bundled::[^]*2 failures/m,
  });
  t.match(read('summary'), /## Causes[^]*## Your cases/);
  t.match(read('a b.xml'), '<testsuites');
  t.match(read('$(touch ran).html'), '<!doctype html>');
  t.notOk(existsSync(join(cwd, 'ran')));
  t.equal(JSON.parse(readFileSync(read('out').trim().replace('results=', ''), 'utf8')).results.length, 5);

  const updating = { paths: 'my cases.yaml', baseline: 'known.yaml', shard: '1/2', args: '--update-baseline' };
  t.match(await perform(updating), { exitCode: 0, stdout: 'shard 1/2' });
  const fake = workspace(t, { 'dist/cli.cjs': 'console.log(process.argv.join(" "))' });
  t.match((await perform({ strict: 'true' }, fake)).stdout, ' --strict ');
  t.notMatch((await perform({}, fake)).stdout, '--strict');
  t.match(
    (await perform({ summary: 'True', paths: ' my c*.yaml \r\n$(touch ran)\n' }, fake)).stdout,
    /markdown=.* -- my cases\.yaml \$\(touch ran\)$/,
  );
  t.match(await perform({ strict: 'maybe' }), { exitCode: 2, stderr: 'true or false' });
  t.match(await perform({ impl: 'no-such-prolog' }), { exitCode: 2, stderr: 'no-such-prolog' });
});
