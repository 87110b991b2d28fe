import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import t from 'tap';
import { parseFormats } from '../../../cli/output.js';
import type { SavedOutcome } from '../../../harness/judge/saved-outcome.js';
import { applyBaseline, readBaseline, updateBaseline, writeBaseline } from '../../../harness/results/baseline/index.js';
import { changesBetween } from '../../../harness/results/changes.js';
import { mergeResults } from '../../../harness/results/merge.js';
import type { Result, Results } from '../../../harness/results/results.js';
import { parseResults } from '../../../harness/results/results-file.js';
import { renderJson } from '../../../reports/json.js';
import { failed, HOSTILE, largeRun, passed, runOf, sampleRun, skipped } from '../../reports/fixtures.js';

const folder = t.testdir({ 'a-file': '' });
let files = 0;

function baselineFile(text?: string) {
  const path = join(folder, `baseline-${++files}.yaml`);
  if (text !== undefined) writeFileSync(path, text);
  return path;
}

async function update(path: string, results: Result[]) {
  await writeBaseline(path, updateBaseline(readBaseline(path, { mayBeMissing: true }), runOf(results)));
  return readFileSync(path, 'utf8');
}

function statuses(path: string, results: Result[]) {
  const baseline = readBaseline(path, { mayBeMissing: false });
  return applyBaseline(runOf(results), baseline).results.map((result) => result.baseline?.status);
}

t.test('a baseline is sorted, and sorts results into known, new, changed and fixed', async (t) => {
  const path = baselineFile();
  const text = await update(path, [
    failed('b', 'y'),
    failed('c', 'x'),
    failed('a', 'x'),
    failed('b', 'x'),
    passed('d', 'x'),
  ]);
  t.same(text.split('\nran:')[0]!.match(/^ +\w:$/gm), ['  x:', '    a:', '    b:', '    c:', '  y:', '    b:']);
  t.match(text, 'version: 1\nimplementations:\n  x:\n    a:\n      verdict: fail\n');
  t.match(text, '      outcome: threw error(type_error(text,f(x)),_)\n      reason: ""\n');
  const later = [
    failed('a', 'x'),
    failed('b', 'x', { outcome: { kind: 'failed' } }),
    passed('c', 'x'),
    failed('d', 'x'),
  ];
  t.same(statuses(path, later), ['known', 'changed', 'fixed', 'new']);
  t.same(statuses(path, [skipped('a', 'x'), passed('d', 'x'), failed('a', 'y')]), ['lost', undefined, 'new']);
});

t.test('what counts as failing differently', async (t) => {
  const threw = (ball: string, output?: string): SavedOutcome => ({ kind: 'threw', ball, output });
  const answered = (...answers: Record<string, string>[]): SavedOutcome => ({ kind: 'succeeded', answers });
  const table: [string, SavedOutcome, SavedOutcome][] = [
    ['known', threw('error(a(_1),b(_1))'), threw('error(a(_),c/2)')],
    ['known', threw("error(e('$stream'(3)),_)"), threw("error(e('$stream'(4)),_)")],
    ['known', threw('error(e(<stream>(0x60)),_)'), threw('error(e(<stream>(0x70)),_)')],
    ['known', answered({ E: 'error(a,b)', S: "'$stream'(3)" }), answered({ S: "'$stream'(9)", E: 'error(a,c)' })],
    ['known', { kind: 'crashed', detail: 'SIGSEGV' }, { kind: 'crashed', detail: 'SIGBUS' }],
    ['known', { kind: 'timed-out', output: 'aa' }, { kind: 'timed-out', output: 'aaa' }],
    ['changed', threw('error(a(1),_)'), threw('error(a(1.0),_)')],
    ['changed', threw('oops(a,b)'), threw('oops(a,c)')],
    ['changed', threw('a', 'x'), threw('a', 'x\n')],
    ['changed', answered({ X: '1' }), answered({ X: '2' })],
    ['changed', answered({ X: '-' }), answered({ X: '+' })],
    ['changed', answered({}), answered({}, {})],
    ['changed', answered({ X: '_1', Y: '_1' }), answered({ X: '_', Y: '_' })],
    ['changed', { kind: 'halted', status: 0 }, { kind: 'halted', status: 1 }],
    ['changed', { kind: 'unreadable', detail: 'goal' }, { kind: 'unreadable', detail: 'program' }],
  ];
  const path = baselineFile();
  await update(
    path,
    table.map(([, outcome], at) => failed(`${at}`, 'x', { outcome })),
  );
  const later = table.map(([, , outcome], at) => failed(`${at}`, 'x', { outcome }));
  t.same(
    statuses(path, later),
    table.map(([status]) => status),
  );
  t.same(statuses(path, [{ ...later[0]!, verdict: 'crash' }]), ['changed']);
});

t.test('an update keeps reasons, comments and what did not run', async (t) => {
  const entry = (id: string) => `    ${id}:\n      verdict: fail\n      outcome: failed\n`;
  const path = baselineFile(`# Ours.\nversion: 1\nimplementations:
  x:
    # About m.
    m:
      verdict: fail
      outcome: failed # since 1.4
      reason: it's a choice # really
${['skipped', 'absent', 'mended'].map(entry).join('')}  y: # Retired.\n${entry('m')}# The end.\n`);
  const run = [failed('m', 'x'), failed('b', 'x'), skipped('skipped', 'x'), passed('mended', 'x')];
  const text = await update(path, run);
  t.same(text.match(/(?<=^ {4})\w+(?=:$)/gm), ['absent', 'b', 'm', 'skipped', 'm']);
  for (const kept of [
    '# Ours.',
    '# About m.\n    m:',
    'f(x)),_) # since 1.4',
    "it's a choice # really",
    '# Retired.',
    '# The end.',
  ]) {
    t.match(text, kept);
  }
  t.equal(await update(path, run), text, 'a second update changes nothing');
});

t.test('any id, ball and output survives a baseline file', async (t) => {
  const units = [...'a1 \n\t\r#:-?&*!|>\'"\\{[,~%@\0\u0085\u00a0\u2028\ufeff\ud800é', 'true', '---', '<<'];
  const text = fc.oneof(
    fc.constantFrom(...HOSTILE, '1.0', 'x'.repeat(1100)),
    fc.string({ unit: fc.constantFrom(...units), minLength: 1 }),
  );
  const survives = fc.asyncProperty(fc.uniqueArray(text, { minLength: 1, maxLength: 20 }), async (texts) => {
    const path = baselineFile();
    const results = texts.map((id) => failed(id, texts[0]!, { outcome: { kind: 'threw', ball: id, output: id } }));
    const written = await update(path, results);
    return statuses(path, results).every((status) => status === 'known') && written === (await update(path, results));
  });
  await t.resolves(fc.assert(survives, { seed: 5, numRuns: 60 }));
});

t.test('a bad baseline is refused with its line', async (t) => {
  const head = 'version: 1\nimplementations:\n  x:\n    a:\n';
  const good = '      verdict: fail\n      outcome: failed\n';
  for (const [text, message] of [
    ['cases: []\n', /:1: this is not a baseline/],
    ['version: 2\n', /format version 2/],
    ['version: 1\nimplementations: [\n', /:\d: not YAML/],
    [`version: 1\nimplementations: ${'['.repeat(300_000)}`, /:2: the YAML is nested deeper than the limit/],
    ['version: 1\ncorpus: {swi: soon}\n', /:2: swi needs a release of the corpus/],
    ['version: 1\n---\nversion: 1\n', /:3: a baseline is one YAML document/],
    ['version: 1\nimplementations: [x]\n', /:2: implementations must be a map/],
    ['version: 1\nimplementations: x\n', /:2: implementations must be a map/],
    [`${head}${good}      reson: x\n`, /:7: unknown key reson/],
    [`${head}${good}      reason: [x]\n`, /:7: reason must be text/],
    [`${head}      verdict: &v fail\n      outcome: failed\n      reason: *v\n`, /:7: an alias/],
    [`${head}${good}    a:\n${good}`, /:7: a is repeated/],
    [`${head}      verdict: pass\n`, /:4: a needs a verdict[^]*:4: a needs an outcome/],
  ] as const) {
    t.throws(() => readBaseline(baselineFile(text), { mayBeMissing: true }), { name: 'InputError', message });
  }
  t.throws(() => readBaseline(baselineFile(), { mayBeMissing: false }), /--update-baseline writes one/);
  for (const text of ['', 'version: 1\n', 'version: 1\nimplementations:\n']) {
    const path = baselineFile(text);
    t.same(statuses(path, [failed('a', 'x')]), ['new']);
    await update(path, [failed('a', 'x')]);
    t.same(statuses(path, [failed('a', 'x')]), ['known']);
  }
});

t.test('reading saved results', async (t) => {
  const saved = renderJson(sampleRun());
  t.equal(renderJson(parseResults(saved, 'r.json')), saved);
  const minimal = { version: 1, implementations: [{ id: 'x', version: '1' }], results: [failed('a', 'x')] };
  t.has(parseResults(JSON.stringify(minimal), 'r.json'), { standard: 'cor3', cases: [], results: [{ case: 'a' }] });
  for (const [text, message] of [
    ['', /empty/],
    ['{\n"version": 1,\n}', /r\.json:3: this is not JSON/],
    ['null', /not a file of results/],
    ['{"version": 2}', /format version 2.*upgrade/],
    [saved.replace('"crash"', '"boom"'), /results\[8\]\.verdict/],
    [saved.replace('"impl":"two"', '"impl":"six"'), /results\[1\]: six is not among the implementations/],
    [saved.replace('"impl":"two"', '"impl":"one"'), /results\[1\]: .* is repeated/],
    [saved.replace('"case":"open"', '"case":"shut"'), /shut is not among the cases/],
  ] as const) {
    t.throws(() => parseResults(text, 'r.json'), { name: 'InputError', message });
  }
});

function shardOf(run: Results, index: number, total: number): Results {
  const cases = run.cases.filter((each) => each.index % total === index - 1);
  const results = run.results.filter((result) => cases.some(({ id }) => id === result.case));
  return { ...run, shard: { index, total, cases: run.cases.length, selection: 'abc' }, cases, results };
}

function only(run: Results, id: string): Results {
  const implementations = run.implementations.filter((each) => each.id === id);
  return { ...run, implementations, results: run.results.filter(({ impl }) => impl === id) };
}

const merge = (...runs: Results[]) => mergeResults(runs.map((results, at) => ({ file: `${at}.json`, results })));

t.test('merging', async (t) => {
  const whole = { ...sampleRun(), durationMs: undefined };
  const shuffledShards = fc
    .integer({ min: 1, max: 7 })
    .map((total) => Array.from({ length: total }, (_, at) => shardOf(whole, at + 1, total)))
    .chain((shards) => fc.shuffledSubarray(shards, { minLength: shards.length }));
  const restores = fc.property(shuffledShards, (shards) => renderJson(merge(...shards)) === renderJson(whole));
  t.doesNotThrow(() => fc.assert(restores, { seed: 5 }), 'shards in any order give the unsharded run');
  const [one, two, paper] = ['one', 'two', 'paper'].map((id) => only(whole, id)) as [Results, Results, Results];
  t.equal(renderJson(merge(one, shardOf(two, 2, 2), shardOf(two, 1, 2), paper)), renderJson(whole));
  t.has(merge(shardOf(one, 2, 5), shardOf(one, 5, 5)), {
    partial: true,
    notices: ['paper ran a sample.', 'Shards 1, 3-4 of 5 are missing for one.'],
  });
  t.has(merge(runOf([passed('a', 'x')]), runOf([passed('b', 'x')])).cases, [
    { id: 'a', index: 0 },
    { id: 'b', index: 1 },
  ]);

  const [first, second] = [shardOf(whole, 1, 2), shardOf(whole, 2, 2)];
  for (const [other, message] of [
    [first, /1\.json: cannot be merged with 0\.json: they overlap/],
    [whole, /both have a result for length on one/],
    [shardOf(whole, 2, 3), /3 shards here and 2 there/],
    [{ ...second, standard: '1995' }, /standard is 1995/],
    [{ ...second, shard: { ...second.shard!, selection: 'def' } }, /different selections/],
    [{ ...only(second, 'one'), implementations: [{ id: 'one', version: '2' }] }, /version 2 here and version 1.4/],
    [{ ...runOf([passed('length', 'x')]), cases: [{ ...whole.cases[0]!, goal: 'true' }] }, /defined differently/],
  ] as [Results, RegExp][]) {
    t.throws(() => merge(first, other), { name: 'InputError', message });
  }
});

t.test('changes between runs', async (t) => {
  const ball = (text: string) => ({ outcome: { kind: 'threw', ball: text } as const });
  const before = runOf([
    passed('a', 'v1'),
    failed('b', 'v1'),
    failed('c', 'v1'),
    passed('d', 'v1'),
    passed('e', 'v1'),
    failed('f', 'v1'),
  ]);
  const after = runOf([
    ...[failed('a', 'v2'), passed('b', 'v2'), failed('c', 'v2', ball('oops'))],
    ...[
      passed('d', 'v2', ball('error(type_error(atom,f(x)),here)')),
      skipped('e', 'v2'),
      failed('f', 'v2'),
      failed('g', 'v2'),
    ],
  ]);
  t.same(
    changesBetween(before, after).changes.map(
      (change) => `${(change.after ?? change.before)!.testCase.id} ${change.kind}`,
    ),
    ['a regression', 'b fix', 'c changed', 'd context', 'e regression', 'g added'],
  );
  t.same(changesBetween(sampleRun(), sampleRun()).changes, []);
  t.throws(() => changesBetween(sampleRun(), largeRun(2, 2)), /no implementation in common/);
  t.throws(() => changesBetween(before, largeRun(2, 1)), /nothing to compare/);
});

t.test('format requests', async (t) => {
  const file = join(folder, 'new', 'a=b.json');
  t.same(parseFormats([]), []);
  t.same(parseFormats(['tap', `json=${file}`]), [{ format: 'tap' }, { format: 'json', file }]);
  symlinkSync(folder, join(folder, 'link'));
  for (const [specs, message] of [
    [['jsno'], /unknown format.*text, json/],
    [['JSON'], /did you mean json/],
    [['tap', 'json'], /tap already goes to standard output/],
    [[`tap=${folder}/x`, `json=${folder}/link/./x`], /already goes to that file/],
    [['json='], /file name must follow/],
    [[`json=${folder}`], /is a folder/],
    [[`json=${folder}/a-file/x`], /cannot be written/],
  ] as [string[], RegExp][]) {
    t.throws(() => parseFormats(specs), { name: 'InputError', message });
  }
});
