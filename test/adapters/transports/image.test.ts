import { chmodSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import t from 'tap';
import type { Results } from '../../../harness/results/results.js';
import { loadCases } from '../../../index.js';
import { failsByChance } from '../../corpus/chance.js';
import { sharedPath, skipWithout, skipWithoutShared } from '../../support/index.js';
import { engine, folderWith, image, needsImage, results, verdicts, watched } from './containers.js';

const caseOf = new Map((await loadCases()).map((one) => [one.id, one]));

for (const [impl, program] of Object.entries({ swi: 'swipl', gnu: 'gprolog', als: 'alspro' })) {
  const binary = skipWithout(program);

  t.test(`${impl}: a tenth of the corpus gets the verdicts of the local binary`, needsImage(binary), async (t) => {
    const args = ['--impl', impl, '--shard', '1/10'];
    const [local, contained] = [await results(args), await results([...args, '--container', image])];
    const steady = (all: Results['results']) =>
      verdicts(all.map((one) => (failsByChance(one, caseOf.get(one.case)!) ? { ...one, verdict: 'fail' } : one)));
    t.ok(local.length > 200);
    t.strictSame(steady(contained), steady(local));
  });

  t.test(`${impl}: unruly cases spoil nothing`, needsImage(binary, skipWithoutShared), async (t) => {
    const { options, left } = watched(t);
    const args = [sharedPath('inputs', 'unruly.yaml'), '--impl', impl];
    // The verdict of a goal that eats all memory depends on how soon it does so.
    const steady = (all: Results['results']) => verdicts(all.filter((one) => one.case !== 'recurses'));
    const contained = steady(await results([...args, '--container', image], options));
    t.strictSame(contained, steady(await results(args)));
    t.ok(contained.includes(`loops ${impl} timeout`));
    t.same(
      contained.filter((line) => line.startsWith('calm/') && !line.endsWith(' pass')),
      [],
    );
    t.same(await left(), [], 'no container is left after a timeout');
  });
}

t.test('the image', needsImage(), async (t) => {
  const inImage = (flags: string[], args: string[]) =>
    execa(engine, ['run', '--rm', '--pull=never', '--network=none', ...flags, image, ...args]);
  t.not((await inImage(['--entrypoint=id'], ['-u'])).stdout, '0', 'does not run as root');

  const { stdout } = await inImage([], ['compare', '--iso', '8.16.1']);
  for (const shown of [/\bswi\b/, /\bgnu\b/, /HTML report: \/data\/catchball-report.html/]) t.match(stdout, shown);

  const folder = folderWith(t, { 'mine.yaml': 'cases: [{id: my-own-case, goal: "true", succeeds: true}]' });
  chmodSync(folder, 0o777);
  await inImage(['--user=4321:4321', `--volume=${folder}:/data`], ['compare', 'mine.yaml', '--impl', 'swi,gnu']);
  const report = join(folder, 'catchball-report.html');
  t.ok(existsSync(report), 'writes the report beside mounted cases, as a user that it does not know');
});
