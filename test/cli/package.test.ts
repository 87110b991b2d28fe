import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { execa } from 'execa';
import t from 'tap';
import { packagePath } from '../../adapters/own-package.js';
import { CODE_CACHE_FILE, compileMain } from '../../cli/code-cache.js';
import { skipWithout } from '../support/index.js';
import { workspace } from '../support/workspace.js';

const { files, dependencies } = JSON.parse(readFileSync(packagePath('package.json'), 'utf8'));

t.test('Node accepts the code that the build has compiled', async (t) => {
  t.equal(compileMain().cachedDataRejected, false);
});

t.test('the packed package works away from the checkout', async (t) => {
  const cwd = workspace(t, {
    'a.yaml': 'cases:\n  - {goal: "atom_length(_, _)", catch: "error(instantiation_error, _)"}\n',
    'use.mjs': `import * as api from 'catchball';
      const { results } = await api.run(await api.loadCases(['a.yaml']));
      console.log(Object.keys(api).join(), results[0].verdict);`,
  });
  // npm's own list of what it would pack. Packing would rebuild dist/ under the other tests.
  const staged = workspace(t, { 'package.json': JSON.stringify({ name: 'catchball', version: '0.0.0', files }) });
  for (const top of new Set<string>(files.map((pattern: string) => pattern.split('/')[0]))) {
    cpSync(packagePath(top), join(staged, top), { recursive: true });
  }
  const [listing] = JSON.parse((await execa('npm', ['pack', '--dry-run', '--json'], { cwd: staged })).stdout);
  const installed = join(cwd, 'node_modules', 'catchball');
  for (const { path } of listing.files) cpSync(packagePath(path), join(installed, path));
  for (const name of Object.keys(dependencies)) {
    mkdirSync(dirname(join(cwd, 'node_modules', name)), { recursive: true });
    symlinkSync(packagePath('node_modules', name), join(cwd, 'node_modules', name));
  }

  const cli = (...args: string[]) => execa(process.execPath, [join(installed, 'dist', 'cli.cjs'), ...args], { cwd });
  t.match((await cli('run', '--iso', '8.16.1')).stdout, /No failures/);
  await cli('run', 'a.yaml', '--format', 'json=a.json');
  await cli('report', 'a.json', '--format', 'html=a.html');
  t.ok(existsSync(join(cwd, 'a.html')));
  // With no PATH it finds no native system, each of which it would spend seconds on.
  const doctor = await execa(process.execPath, [join(installed, 'dist', 'cli.cjs'), 'doctor'], {
    cwd,
    env: { PATH: '' },
  });
  t.match(doctor.stdout, /trealla +missing[^]*npm install/);
  t.equal((await execa(process.execPath, ['use.mjs'], { cwd })).stdout, 'InputError,judge,loadCases,run pass');
  const cache = join(installed, 'dist', basename(CODE_CACHE_FILE));
  for (const spoil of [() => writeFileSync(cache, 'from another Node'), () => rmSync(cache)]) {
    spoil();
    t.match(await cli('run', 'a.yaml'), { stdout: /1 passed/, stderr: /^$/ });
  }
  t.test('with its driver', skipWithout('gprolog'), async (t) => {
    t.match((await cli('run', 'a.yaml', '--impl', 'gnu')).stdout, /1 passed/);
  });
});
