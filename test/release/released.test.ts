// Each folder test/fixtures/release-N holds what that release read and wrote. Those files are never edited.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import t from 'tap';
import { packagePath } from '../../adapters/own-package.js';
import { catchball, skipWithout } from '../support/index.js';
import { runJson } from '../support/workspace.js';

const RELEASES = [
  {
    commit: 'b351c19',
    folder: 'release-1',
    failure: 'known-failure',
    passing: ['released/answers', 'released/streams', 'released/halts'],
    entries: { swi: 'swi-small', gnu: 'own-gnu' },
  },
  {
    commit: 'ea9aef1',
    folder: 'release-2',
    failure: 'operator-as-a-value',
    passing: ['keys/more', 'keys/for', 'keys/load-error'],
    entries: { swi: 'swi-quiet', gnu: 'gnu-printing' },
  },
];

const SYSTEMS = [
  { system: 'swi', program: 'swipl', version: 'swi 9.0.4' },
  { system: 'gnu', program: 'gprolog', version: 'gnu 1.4.5' },
] as const;

for (const { commit, folder, failure, passing, entries } of RELEASES) {
  const cwd = packagePath('test', 'fixtures', folder);
  const saved = JSON.parse(readFileSync(join(cwd, 'results.json'), 'utf8'));

  t.test(`${commit}: its case file and baseline give the results that it saved`, async (t) => {
    const now = await runJson(['cases.yaml', '--baseline', 'baseline.yaml'], { cwd });
    t.same(now.cases, saved.cases);
    t.has(now.results, saved.results);
    t.equal((await catchball(['run', 'cases.yaml', '--baseline', 'baseline.yaml'], { cwd })).exitCode, 0);
    t.equal((await catchball(['run', 'cases.yaml'], { cwd })).exitCode, 1);
  });

  t.test(`${commit}: its saved results open whole, in every format`, async (t) => {
    const reopened = JSON.parse((await catchball(['report', 'results.json', '--format', 'json'], { cwd })).stdout);
    // Causes are derived anew, from the same failures.
    const failuresIn = ({ causes = [] }: any) =>
      causes.flatMap(({ impl, cases }: any) => cases.map((id: string) => `${impl} ${id}`)).sort();
    for (const key of Object.keys(saved)) {
      if (key === 'causes') t.same(failuresIn(reopened), failuresIn(saved), key);
      else t.same(reopened[key], saved[key], key);
    }
    for (const format of ['text', 'tap', 'junit', 'markdown', 'html']) {
      const { exitCode, stdout } = await catchball(['report', 'results.json', '--format', format], { cwd });
      t.equal(exitCode, 0, format);
      t.match(stdout, failure, format);
    }
    t.equal((await catchball(['diff', 'results.json', 'results.json'], { cwd })).exitCode, 0);
  });

  for (const { system, program, version } of SYSTEMS) {
    t.test(`${commit}: its configuration of ${entries[system]} runs`, skipWithout(program), async (t) => {
      const ids = passing.flatMap((id) => ['--id', id]);
      const { results } = await runJson(['cases.yaml', '--impl', entries[system], ...ids], { cwd });
      t.same(
        results.map(({ verdict }) => verdict),
        ['pass', 'pass', 'pass'],
      );
    });

    t.test(
      `${commit}: its baseline of the corpus on ${system} keeps the gate green`,
      skipWithout(program),
      async (t) => {
        const run = await catchball(['run', '--impl', system, '--baseline', `baseline-${system}.yaml`], { cwd });
        if (!run.stdout.includes(version) && !process.env.CI) return t.pass('', { skip: `it was made on ${version}` });
        const headings = run.stdout.split('\n').filter((line) => /^[A-Z]{4,} /.test(line));
        t.equal(run.exitCode, 0, headings.join('\n'));
      },
    );
  }
}

t.test('a program against the API of b351c19 prints what it printed then', async (t) => {
  const cwd = packagePath('test', 'fixtures', 'release-1');
  const { stdout } = await execa(process.execPath, ['program.mjs'], { cwd });
  t.same(JSON.parse(stdout), JSON.parse(readFileSync(join(cwd, 'program-output.json'), 'utf8')));
});
