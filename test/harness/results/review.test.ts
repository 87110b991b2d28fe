import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { loadCases } from '../../../harness/cases/load.js';
import { digestOf, parseRecord, renewRecord } from '../../../harness/cases/releases.js';
import { applyBaseline, readBaseline, updateBaseline, writeBaseline } from '../../../harness/results/baseline/index.js';
import { type Result, isUnexpected } from '../../../harness/results/results.js';
import { remarksOf } from '../../../reports/shared/run-words.js';
import { failed, passed, runOf } from '../../reports/fixtures.js';
import { workspace } from '../../support/workspace.js';

const releases = new Map(Object.entries({ old: 1, newer: 2, newest: 3 }));
const allFail = ['old', 'newer', 'newest', 'own'].map((id) => failed(id, 'x'));
const OLD_BASELINE = 'version: 1\nimplementations:\n  x: {}\n';

function gate(t, text?: string) {
  const path = join(workspace(t, text === undefined ? {} : { 'b.yaml': text }), 'b.yaml');
  const read = () => readBaseline(path, { mayBeMissing: true });
  return {
    read,
    text: () => readFileSync(path, 'utf8'),
    update: (results: Result[]) => writeBaseline(path, updateBaseline(read(), runOf(results), { releases })),
    standings: () =>
      applyBaseline(runOf(allFail), read(), { releases }).results.map(({ baseline }) => baseline?.status),
  };
}

t.test('only failures in cases newer than the baseline are excused, and they are announced', async (t) => {
  const old = gate(t, OLD_BASELINE);
  t.same(old.standings(), ['new', 'unreviewed', 'unreviewed', 'new']);
  t.same(gate(t, `${OLD_BASELINE}corpus: {x: 2}\n`).standings(), ['new', 'new', 'unreviewed', 'new']);
  const marked = applyBaseline(runOf(allFail), old.read(), { releases });
  t.same(marked.results.map(isUnexpected), [true, false, false, true]);
  t.match(remarksOf(marked), [/^2 failures are not yet reviewed/]);
  t.ok(applyBaseline(runOf(allFail), old.read()).results.every(isUnexpected), 'strict');
});

t.test('an update takes in the cases that it ran, and no others', async (t) => {
  const { update, standings, text } = gate(t, OLD_BASELINE);
  await update([passed('newest', 'x'), passed('newer', 'y')]);
  t.same(standings(), ['new', 'unreviewed', 'new', 'new']);
  await update([failed('newer', 'x')]);
  t.same(standings(), ['new', 'known', 'new', 'new']);
  t.match(text(), 'corpus:\n  x: 3\n  y: 3\nimplementations:');
});

t.test('a new baseline has seen the whole corpus', async (t) => {
  const { update, standings } = gate(t);
  await update([passed('old', 'x')]);
  t.same(standings(), ['new', 'new', 'new', 'new']);
});

t.test('a changed goal, set-up or expectation gets the next release; a changed note does not', async (t) => {
  const texts = [
    'goal: a\n    catch: f(X, Y)',
    'goal: a\n    catch: f(A,B)\n    note: hm',
    'goal: a\n    catch: f(X, X)',
  ];
  texts.push('goal: b\n    catch: f(X, Y)', 'goal: a\n    catch: f(X, Y)\n    program: a.');
  const folder = workspace(t, {
    'c.yaml': `cases:\n${texts.map((text, at) => `  - id: c${at}\n    ${text}\n`).join('')}`,
  });
  const cases = await loadCases([folder]);
  const record = new Map(cases.map(({ id }) => [id, { release: 4, digest: digestOf(cases[0]!) }]));
  t.same(
    [...parseRecord(renewRecord(cases, record)).values()].map(({ release }) => release),
    [4, 4, 5, 5, 5],
  );
});

t.test('every packaged case is recorded as it is, and none has gone', async (t) => {
  const [cases, record] = [await loadCases(), parseRecord()];
  const unrecorded = cases.filter((one) => record.get(one.id)?.digest !== digestOf(one)).map(({ id }) => id);
  t.same(unrecorded, [], 'npm run record records them');
  const ids = new Set(cases.map(({ id }) => id));
  t.same(
    [...record.keys()].filter((id) => !ids.has(id)),
    [],
    'baselines name cases by id, so an id stays',
  );
});
