import t from 'tap';
import { packagePath } from '../../../adapters/own-package.js';
import { onlyInCi, catchball, skipWithout } from '../../support/index.js';
import { runJson, workspace } from '../../support/workspace.js';

const PROGRAMS = { 'trealla-native': 'tpl', 'scryer-native': 'scryer-prolog', ciao: 'ciaosh' };

for (const [impl, program] of Object.entries(PROGRAMS)) {
  const needs = skipWithout(program);
  const inCi = onlyInCi(needs);

  t.test(`${impl} passes what needs its shim, and loads no init file`, needs, async (t) => {
    const HOME = workspace(t, { '.tplrc': 'planted.\n', '.scryerrc': 'planted.\n', '.ciaorc': 'planted.\n' });
    const run = await runJson([packagePath('test', 'fixtures', 'shims.yaml'), '--impl', impl, '--jobs', '1'], {
      env: { HOME },
    });
    t.match(run.implementations[0]!.version, /^\d+\.\d+/);
    t.same(
      run.results.filter(({ verdict }) => verdict !== 'pass'),
      [],
    );
  });

  t.test(`${impl} passes the self-test`, inCi, async (t) => {
    t.match((await catchball(['doctor', '--impl', impl])).stdout, /^\S+ +ok +[^\n]*$/);
  });

  t.test(`on a share of the corpus, ${impl} agrees with --isolate and with its bare binary`, inCi, async (t) => {
    const share = ['--impl', impl, '--shard', '1/300', '--timeout', '5'];
    const warm = await runJson([...share, '--confirm']);
    const isolated = await runJson([...share, '--isolate']);
    const verdicts = ({ results }: typeof warm) => results.map((result) => [result.case, result.verdict]);
    t.same(verdicts(warm), verdicts(isolated));
    t.same(
      warm.results.filter(({ confirmation }) => confirmation && confirmation.status !== 'reproduced'),
      [],
    );
  });
}
