// What the reports say of causes, fair scores and each kind of case and result.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import t from 'tap';
import type { SavedExpectation } from '../../harness/cases/saved-case.js';
import { readPattern } from '../../harness/input/term-text.js';
import type { Results } from '../../harness/results/results.js';
import { renderCauses } from '../../reports/causes.js';
import { renderComparison } from '../../reports/compare.js';
import { renderGithub } from '../../reports/github.js';
import { renderHtml } from '../../reports/html/page.js';
import { renderJunit } from '../../reports/junit.js';
import { renderMarkdown } from '../../reports/markdown.js';
import { expectationInWords, outcomeInWords } from '../../reports/shared/expected-and-observed.js';
import { scoresOf } from '../../reports/shared/scores.js';
import { renderTap } from '../../reports/tap.js';
import { renderText } from '../../reports/text.js';
import type { Compound } from '../../terms/term.js';
import { skipWithout } from '../support/index.js';
import { workspace } from '../support/workspace.js';
import { failed, HOSTILE, hostileRun, passed, runOf, sampleRun, savedCase, skipped } from './fixtures.js';

const style = { colour: false, columns: 80 };
const text = (run: Results) => renderText(run, style);
const comparison = (run: Results) => renderComparison(run, { ...style, detail: 'summary' });
const page = (run: Results) => renderHtml(run, '').replace(/<script>[^]*/, '');
const DETAILED = { text, markdown: renderMarkdown, tap: renderTap, junit: renderJunit, github: renderGithub, page };

function inEach(formats: Record<string, (run: Results) => string>, run: Results, ...patterns: (string | RegExp)[]) {
  return Object.entries(formats).flatMap(([format, render]) => {
    const output = render(run);
    return patterns.filter((pattern) => !output.match(pattern)).map((pattern) => `${format} lacks ${pattern}`);
  });
}

/** The n-th of the causes has n failures. */
function manyCauses(count: number, packaged = true): Results {
  const ids = Array.from({ length: count }, (_, n) =>
    Array.from({ length: n + 1 }, (_, at) => `p${n + 1}/${at}`),
  ).flat();
  const lacks = (id: string) => [{ rule: 'missing-builtin', message: '', indicator: `${id.split('/')[0]}/1` }];
  return runOf(
    ids.map((id) => failed(id, 'x', { deviations: lacks(id) })),
    { cases: ids.map((id, at) => savedCase(id, at, { packaged })) },
  );
}

t.test('causes lead', async (t) => {
  const run = manyCauses(14);
  const screen = renderCauses(run, style).trimEnd().split('\n');
  t.ok(
    screen.every(({ length }) => length <= 80),
    'they fit the width of a screen',
    { screen },
  );
  t.match(
    screen.join('\n'),
    /^x 1.0: 14 causes of 105 failures\n\nLacks p14\/1 \(14 cases\)\n {2}goal +atom_length.*\n {2}observed .*\n {2}expected .*\n {2}cause +missing-p14\n[^]*missing-p5\n\nand 4 more, of 10 failures/,
  );
  t.match(renderCauses(run, { ...style, toFile: true }), /Lacks p1\/1 \(1 case\)\n {2}goal/);
  t.match(comparison(run), /Lacks p14\/1[^]*version/);
  t.match(renderMarkdown(run), /^# .*\n\n.*\n\n## Causes[^]*Lacks p14/);
  t.match(
    renderText(run, { ...style, rows: 24 }),
    /The first 10 of 14 causes\n\nLacks p14[^]*missing-p5\n\n105 failures.\n$/,
  );
  t.notMatch(text(run), '10 of 14', 'only on a terminal');
  t.notMatch(renderText(manyCauses(1), { ...style, rows: 24 }), /^1 cause$/m, 'and when it is long');
});

t.test('annotations are spent on causes', async (t) => {
  const commands = (run: Results) =>
    renderGithub(run)
      .split('\n')
      .filter((line) => line.startsWith('::'));
  const many = commands(manyCauses(14));
  t.same(
    many.map((line) => /\w+/.exec(line)![0]),
    [...Array(10).fill('error'), 'notice'],
  );
  t.match(many[0], /^::error title=x%3A Lacks p14\/1::14 failures of the cause missing-p14/);
  t.match(renderGithub(manyCauses(14)), /^catchball: x: Lacks p1\/1$/m, 'the rest is logged');
  t.equal(commands(manyCauses(4, false)).filter((line) => /^::error file=.*title=p\d\/\d on x/.test(line)).length, 10);
  t.match(commands(manyCauses(5, false))[0], /^::error file=cases\/atoms.yaml,line=\d+,title=x%3A Lacks p5/);
});

t.test('fair scores', async (t) => {
  const ids = ['a', 'b', 'c', 'd'];
  const run = runOf([
    ...ids.map((id) => (id === 'a' ? skipped(id, 'bundled') : passed(id, 'bundled'))),
    ...[
      passed('a', 'picky'),
      failed('b', 'picky'),
      skipped('c', 'picky', 'has no files'),
      skipped('d', 'picky', 'has no files'),
    ],
    ...[passed('a', 'whole'), passed('b', 'whole'), failed('c', 'whole'), failed('d', 'whole')],
  ]);
  run.implementations[1]!.behind = 'This build is years behind.';
  t.has(scoresOf(run), [
    { shared: { pass: 1, fail: 1 }, iso: { pass: 1, fail: 1, skip: 2 } },
    { shared: { pass: 2, fail: 0 }, iso: { pass: 2, fail: 2 } },
    { role: 'reference', shared: undefined },
  ]);
  t.match(
    comparison(run),
    /^whole +1.0 +100% +50.0% +2\/4 +- +1.*\npicky +1.0 +50.0% +50.0% +1\/2 +50% +1.*\nbundled +reference/m,
  );
  t.match(renderMarkdown(run), '| whole | 100% | 1 | - |\n| picky | 50.0% | 1 | 50% |\n\n');
  t.match(text(run), 'on the 2 cases that all systems ran: 100%');
  t.same(inEach({ ...DETAILED, comparison }, run, 'This build is years behind.'), []);
  t.same(inEach({ text, markdown: renderMarkdown, tap: renderTap, junit: renderJunit, page }, run, 'has no files'), []);
});

t.test('parts, extensions and own cases are counted apart', async (t) => {
  const extension = [
    { rule: 'missing-error', message: '' },
    { rule: 'syntax-extension', message: '' },
  ];
  const run = runOf([failed('a', 'x', { deviations: extension }), passed('b', 'x'), passed('c', 'x')], {
    cases: [savedCase('a', 0), savedCase('b', 1, { part: 'dcg' }), savedCase('c', 2, { iso: undefined })],
  });
  t.has(scoresOf(run), [{ iso: { pass: 0, fail: 1 }, dcg: { pass: 1 }, own: { pass: 1 }, extensions: 1 }]);
  t.same(
    inEach({ text, markdown: renderMarkdown, page, comparison }, run, /syntax extension/i, /dcg|Grammar rules/),
    [],
  );
  const library = [{ rule: 'unknown-class', message: 'mine/1 is not an error class of ISO' }];
  const own = runOf([failed('a', 'x', { deviations: library }), passed('a', 'y', { deviations: library })], {
    cases: [savedCase('a', 0, { iso: undefined, dialect: 'swi' })],
  });
  for (const render of [text, comparison, renderMarkdown, renderGithub]) t.notMatch(render(own), /ISO|manual/);
});

t.test('expectations and outcomes in words', async (t) => {
  const table: [SavedExpectation, string][] = [
    [{ answers: [{ X: '1' }], catch: 'oops' }, 'succeeds {X = 1} and then throws oops'],
    [{ answers: [{ X: '1' }], more: true }, 'succeeds {X = 1} ; ...'],
    [{ loops: true }, 'loops'],
    [{ load_error: true }, 'cannot load the program'],
    [{ load_error: 'error(_,_)' }, 'cannot load the program: error(_,_)'],
    [{ described: 'X = 1\n; loops', succeeds: true }, 'X = 1 ; loops'],
    [{ answers: [{ X: 'a,b', Y: '[a,b]', Z: '1-2' }] }, 'succeeds {X = (a,b), Y = [a,b], Z = 1-2}'],
  ];
  for (const [expectation, words] of table) t.equal(expectationInWords(expectation), words);
  t.equal(outcomeInWords({ kind: 'threw', ball: 'b', answers: [{ X: '1' }] }), 'succeeds {X = 1} and then throws b');
  for (const value of [
    'a:-b',
    'a=b',
    'mod',
    '-',
    '\\+a',
    '1,2',
    '_A,b',
    'f(a),b',
    'f(a),g(b)',
    '[a],[b]',
    '[a],b',
    '-1',
    "','",
  ]) {
    const binding = /\{(.*)\}/.exec(expectationInWords({ answers: [{ X: value }] }))![1]!;
    t.equal((readPattern(binding).term as Compound).name, '=', binding);
  }
});

t.test('what a failure carries is in every format', async (t) => {
  const outcome = { kind: 'unreadable', detail: 'program', message: 'lib.pl:3 operator expected' } as const;
  const confirmation = { status: 'differs', detail: 'it loaded' } as const;
  const run = runOf([failed('a', 'mine', { outcome, confirmation })], {
    compiled: true,
    implementations: [{ id: 'mine', version: '1', base: 'swi', config: 'my.yaml' }],
    cases: [savedCase('a', 0, { load: ['helper.pl'], for: { swi: [{ catch: 'special' }] } })],
  });
  const wanted = ['lib.pl:3 operator expected', 'helper.pl', 'special', '--config my.yaml', '--compiled', 'it loaded'];
  t.same(inEach(DETAILED, run, ...wanted, /0 of 1 failure reproduced; 1 did not reproduce: a on mine/), []);
});

t.test(
  'trouble is no failure of the case, no plain skip and no pass, and an accepted failure shows its reason',
  async (t) => {
    const run = runOf([{ ...skipped('a', 'x', 'a reply was garbled'), trouble: true }, passed('b', 'x')]);
    t.same(inEach(DETAILED, run, /harness('s own)? trouble/), []);
    t.notMatch(text(run), /FAIL|Skipped|skipped|No failures/);
    t.same(renderTap(run).match(/^not ok.*/gm), [
      'not ok 3 - catchball: The run is incomplete: the harness had trouble.',
    ]);
    t.match(renderJunit(run), /<testsuites [^>]*failures="0" errors="1"/);
    t.match(renderGithub(run), /^::error title=catchball::The run is incomplete/);
    const accepted = runOf([
      failed('a', 'x', { baseline: { status: 'known', accepted: true, reason: 'any text will do' } }),
    ]);
    const formats = {
      text,
      markdown: renderMarkdown,
      tap: renderTap,
      junit: renderJunit,
      page,
      causes: (each: Results) => renderCauses(each, style),
    };
    t.same(inEach(formats, accepted, /accepted/i, 'any text will do'), []);
    t.match(text(accepted), '0 passed (0.0%), 1 failed');
  },
);

t.test('prove reads tap13', skipWithout('prove'), async (t) => {
  const cwd = workspace(t);
  const prove = (run: Results) => {
    writeFileSync(join(cwd, 'run.tap'), renderTap(run, 13));
    return execa('prove', ['--norc', '--exec', 'cat', 'run.tap'], { cwd, reject: false });
  };
  const known = runOf([failed('a', 'x', { baseline: { status: 'known' } }), skipped('b', 'x'), passed('c', 'x')]);
  t.match(await prove(known), { exitCode: 0, stdout: 'Tests=3' });
  for (const [run, counts] of [
    [sampleRun(), 'Tests: 11 Failed: 3'],
    [hostileRun(HOSTILE.join(' ')), 'Tests: 4 Failed: 1'],
  ] as const) {
    const { stdout, exitCode } = await prove(run);
    t.match({ stdout, exitCode }, { exitCode: 1, stdout: counts });
    t.notMatch(stdout, 'Parse errors');
  }
});
