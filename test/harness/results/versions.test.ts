import t from 'tap';
import { bundled } from '../../../adapters/systems/bundled/index.js';
import type { SavedCase } from '../../../harness/cases/saved-case.js';
import type { SavedOutcome } from '../../../harness/judge/saved-outcome.js';
import { changesByCause } from '../../../harness/results/cause-changes.js';
import { changesBetween } from '../../../harness/results/changes.js';
import { historiesOf, splitVersions } from '../../../harness/results/history.js';
import { excuseManuals } from '../../../harness/results/manual-behind.js';
import type { Result, Results } from '../../../harness/results/results.js';
import { renderChangesJson, renderChangesText } from '../../../reports/diff.js';
import { failed, passed, runOf, savedCase, skipped } from '../../reports/fixtures.js';

const style = { colour: false, columns: 80 };
const threw = (formal: string): SavedOutcome => ({ kind: 'threw', ball: `error(${formal},here)` });

t.test('a diff goes by cause, and folds what passes both times', async (t) => {
  const crashed = (id: string) => failed(id, 'x', { verdict: 'crash', outcome: { kind: 'crashed' }, deviations: [] });
  const steady = ['p/1', 'p/2', 'p/3'];
  const before = runOf([
    failed('a', 'x'),
    failed('b', 'x'),
    crashed('c'),
    crashed('d'),
    ...steady.map((id) => passed(id, 'x')),
  ]);
  const after = runOf([
    passed('a', 'x'),
    passed('b', 'x'),
    passed('c', 'x'),
    crashed('d'),
    ...steady.map((id) => passed(id, 'x', { outcome: threw('other') })),
  ]);
  const changes = changesBetween(before, after);
  t.has(changesByCause(changes), [
    { kind: 'fix', whole: false, cause: { id: 'crash-atom_length' } },
    { kind: 'fix', whole: true },
  ]);
  const text = renderChangesText(changes, style);
  t.match(
    text,
    /1 of 2: atom_length\/2 crashes[^]*all 2: atom_length\/2 throws type_error\(text, _\)[^]*\(3\)\n {2}p\/1 and 2 more on x.*\n\n[^]*1 cause gone, 1 partly fixed/,
  );
  t.has(JSON.parse(renderChangesJson(changes)), {
    counts: { fix: 3, changed: 3 },
    changes: { length: 6 },
    causes: { length: 2 },
  });
});

t.test('a manual that has fallen behind is no regression', async (t) => {
  const kindOf = async (goal: string, old: SavedOutcome, outcome: SavedOutcome, more: Partial<SavedCase> = {}) => {
    const cases = [savedCase('a', 0, { goal, dialect: 'gnu', iso: undefined, packaged: true, ...more })];
    const [before, after] = [passed('a', 'x', { outcome: old }), failed('a', 'x', { outcome })].map((result) =>
      runOf([result], { cases }),
    );
    const [change] = (await excuseManuals(changesBetween(before!, after!), () => bundled.connect())).changes;
    return change!.manualBehind ? `${change!.kind}, behind` : change!.kind;
  };
  const [succeeded, iso] = [{ kind: 'succeeded' } as const, threw('evaluation_error(undefined)')];
  t.equal(await kindOf('_ is sqrt(-1)', succeeded, iso), 'changed, behind');
  t.equal(await kindOf('_ is sqrt(-1)', succeeded, threw('instantiation_error')), 'regression');
  t.equal(await kindOf('_ is sqrt(-1)', succeeded, iso, { packaged: false }), 'regression', "a user's own");
  t.equal(await kindOf('_ is sqrt(-1)', succeeded, iso, { dialect: undefined }), 'regression', 'an ISO case');
  t.equal(await kindOf('g_read(a, _)', succeeded, threw('existence_error(procedure,g_read/2)')), 'regression');
  const denial = 'catch((_ is 2 ^ 70, F = none), error(F, _), true), F \\= ';
  t.equal(await kindOf(`${denial}evaluation_error(int_overflow)`, succeeded, { kind: 'failed' }), 'changed, behind');
  t.equal(await kindOf(`${denial}too_big`, succeeded, { kind: 'failed' }), 'regression');
});

t.test('history', async (t) => {
  const at = (version: string, ...results: Result[]) => {
    const run = runOf(results);
    run.implementations[0]!.version = version;
    return run;
  };
  const split = (...runs: Results[]) =>
    splitVersions(runs.map((results, place) => ({ file: `${place}.json`, results })));
  const versionsIn = (...runs: Results[]) => {
    const { latest, earlier } = split(...runs);
    return historiesOf([...earlier, latest]).map(({ versions }) =>
      versions.map(
        ({ implementations: [only], causes, results }) => `${only!.version}: ${causes!.length}/${results.length}`,
      ),
    );
  };
  const old = at('1.9', failed('a', 'x'), skipped('b', 'x'), passed('a', 'y'));
  const now = at('1.10', passed('a', 'x'), failed('b', 'x'), passed('a', 'y'));
  t.same(versionsIn(now, old), [['1.9: 1/1', '1.10: 0/1']], 'by number, on the cases that all ran');
  t.has(split(now, old).latest, { implementations: [{ version: '1.10' }, { id: 'y' }], results: { length: 3 } });
  t.same(versionsIn(at('f00', passed('a', 'x')), at('abc', passed('a', 'x'))), [['f00: 0/1', 'abc: 0/1']]);
  const configured = runOf([passed('a', 'new')], { implementations: [{ id: 'new', version: '2.0', base: 'x' }] });
  t.same(versionsIn(configured, old), [['1.9: 1/1', '2.0: 0/1']], 'by base');
  t.same(versionsIn(old), []);
  t.throws(() => split(at('1', passed('a', 'x')), at('2', passed('b', 'x'))), /version 2 here and version 1 there/);
  t.throws(() => split(old, old), /overlap/);
});
