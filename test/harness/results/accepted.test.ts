import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { applyBaseline, readBaseline, updateBaseline, writeBaseline } from '../../../harness/results/baseline/index.js';
import { causesOf } from '../../../harness/results/causes/index.js';
import { isUnexpected, type Results } from '../../../harness/results/results.js';
import { failed, passed, runOf, savedCase, skipped } from '../../reports/fixtures.js';
import { workspace } from '../../support/workspace.js';
import { recordedRun } from './recorded-runs.js';

const file = (text: string) => join(workspace(t, { 'known.yaml': `version: 1\n${text}` }), 'known.yaml');
const accepting = (...entries: string[]) =>
  readBaseline(file(`accepted:\n${entries.map((each) => `  - ${each}\n`).join('')}`));
const crashed = (id: string) => failed(id, 'x', { verdict: 'crash', outcome: { kind: 'crashed' }, deviations: [] });
const run = runOf([failed('a/1', 'x'), failed('b/1', 'x'), crashed('c/d/1'), passed('c/2', 'x')]);
const cause = causesOf(run)[1]!.id;

t.test('by cause and by glob', async (t) => {
  const byCause = applyBaseline(run, accepting(`{impl: x, cause: ${cause}, reason: any text}`));
  t.same(byCause.results.map(isUnexpected), [false, false, true, false]);
  t.has(byCause.results[0], { verdict: 'fail', baseline: { status: 'known', accepted: true, reason: 'any text' } });
  t.equal(byCause.notices, undefined);
  const byGlob = applyBaseline(
    run,
    accepting('{impl: x, case: "c*", reason: later}', '{impl: y, case: "*", reason: no}'),
  );
  t.same(
    byGlob.results.map(({ baseline }) => baseline?.status),
    ['new', 'new', 'known', undefined],
  );
});

t.test('announcements', async (t) => {
  const stale = accepting(
    '{impl: x, cause: gone, reason: r}',
    '{impl: x, case: "e/*", reason: r}',
    '{impl: y, cause: other, reason: r}',
  );
  t.match(applyBaseline(run, stale).notices, {
    length: 2,
    0: /cause gone on x, which matches nothing/,
    1: /cases e\/\* on x/,
  });
  t.match(applyBaseline(run, stale, { loaded: ['e/1'] }).notices, { length: 1, 0: /among the selected cases/ });
  t.equal(applyBaseline({ ...run, shard: { index: 1, total: 2, cases: 8, selection: '' } }, stale).notices, undefined);
  t.match(applyBaseline(run, readBaseline(file('implementations: {y: {}}'))).notices, [/no entry for x \(it has y\)/]);
  t.equal(applyBaseline(run, readBaseline(file('implementations: {x: {}}'))).notices, undefined);
});

t.test('an update keeps the list, and lists what a cause took under it, and records no trouble', async (t) => {
  const list = `accepted:\n  # Ours.\n  - impl: x\n    cause: ${cause}\n    reason: any text\n`;
  const path = file(list);
  const troubled = runOf([...run.results, { ...skipped('t/1', 'x'), trouble: true }]);
  const releases = new Map([
    ['t/1', 2],
    ['c/2', 2],
  ]);
  await writeBaseline(path, updateBaseline(readBaseline(file(`corpus: {x: 1}\n${list}`)), troubled, { releases }));
  const text = readFileSync(path, 'utf8');
  t.match(text, list);

  const [took, entries, ran] = text
    .slice(text.indexOf('accepted:'))
    .split(/\nimplementations:|\nran:/)
    .map((part) => part.match(/\w[\w/]*\/\d/g));
  t.same([took, entries, ran], [['a/1', 'b/1'], ['c/d/1'], ['a/1', 'b/1', 'c/2', 'c/d/1']]);
  t.same(text.slice(0, text.indexOf('accepted:')).match(/\w\/\d/g), ['c/2'], 'what was reviewed');
  const { results } = applyBaseline(troubled, accepting('{impl: x, case: "*", reason: all}'));
  t.same(results.at(-1), troubled.results.at(-1));
});

t.test('what a missing built-in drags down stays expected when it runs alone', async (t) => {
  const cases = [savedCase('a', 0), savedCase('b', 1, { goal: 'catch(atom_length(_, _), _, fail)' })];
  const lacking = failed('a', 'x', {
    deviations: [{ rule: 'missing-builtin', message: '', indicator: 'atom_length/2' }],
  });
  const whole = runOf([lacking, failed('b', 'x')], { cases });
  const updated = updateBaseline(accepting('{impl: x, cause: missing-atom_length, reason: r}'), whole);
  t.has(applyBaseline(whole, updated).results[1], { baseline: { accepted: true } });
  t.notOk(applyBaseline({ ...whole, results: whole.results.slice(1) }, updated).results.some(isUnexpected));
});

t.test('once recorded, causes take in the same failures and no others under any selection', async (t) => {
  const whole = recordedRun('swi');
  const all = accepting(...causesOf(whole).map(({ id }) => `{impl: swi, cause: "${id}", reason: r}`));
  const path = file('');
  await writeBaseline(path, updateBaseline(all, whole, { isWhole: true }));
  const baseline = readBaseline(path);
  // Each pass that follows a failure now fails in the same way, and so has the best chance of that cause.
  const broken = new Set<string>();
  const results = whole.results.map((result, at) => {
    const before = whole.results[at - 1];
    if (result.verdict !== 'pass' || before?.verdict !== 'fail') return result;
    broken.add(result.case);
    return { ...before, case: result.case };
  });
  const selections: ((id: string, at: number) => boolean)[] = [
    () => true,
    ...[0, 1, 2].map((shard) => (_: string, at: number) => at % 3 === shard),
    (id) => id.startsWith('number_chars/'),
    (id) => broken.has(id),
  ];
  for (const selects of selections) {
    const part: Results = {
      ...whole,
      cases: whole.cases.filter(({ id }, at) => selects(id, at)),
      results: results.filter((result, at) => selects(result.case, at)),
    };
    const marked = applyBaseline(part, baseline).results.filter(({ baseline: mark }) => mark !== undefined);
    const isRight = ({ case: id, baseline: mark }: Results['results'][number]) =>
      broken.has(id) ? mark!.status === 'new' : mark!.accepted;
    t.ok(marked.length > 0);
    t.same(
      marked.filter((result) => !isRight(result)),
      [],
    );
  }
});

t.test('a bad entry is refused with its line', async (t) => {
  for (const [entry, message] of [
    ['{cause: a, reason: r}', /:3: .*needs an impl/],
    ['{impl: x, reason: r}', /:3: .*either a cause/],
    ['{impl: x, cause: a, case: b, reason: r}', /either a cause/],
    ['{impl: x, cause: a}', /needs a reason/],
    ['{impl: x, cause: [a], reason: r}', /cause must be text/],
    ['{impl: x, cases: a, reason: r}', /unknown key cases/],
    ['word', /must be a map/],
    ['', /needs an impl/],
  ] as const) {
    t.throws(() => accepting(entry), { name: 'InputError', message });
  }
  t.throws(() => readBaseline(file('accepted: {x: y}')), /:2: accepted must be a list/);
});
