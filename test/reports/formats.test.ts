import { Ajv2020 } from 'ajv/dist/2020.js';
import fc from 'fast-check';
import { execFileSync } from 'node:child_process';
import { stripVTControlCharacters } from 'node:util';
import { SaxesParser } from 'saxes';
import t from 'tap';
import { Parser } from 'tap-parser';
import { z } from 'zod';
import type { SavedExpectation } from '../../harness/cases/saved-case.js';
import { readPattern } from '../../harness/input/term-text.js';
import type { SavedOutcome } from '../../harness/judge/saved-outcome.js';
import { changesBetween } from '../../harness/results/changes.js';
import { resultsSchema } from '../../harness/results/results-file.js';
import type { Results } from '../../harness/results/results.js';
import { cellsOf } from '../../harness/results/rows.js';
import { renderCauses } from '../../reports/causes.js';
import { renderComparison } from '../../reports/compare.js';
import { renderChangesJson, renderChangesMarkdown, renderChangesText } from '../../reports/diff.js';
import { renderGithub } from '../../reports/github.js';
import { renderHtml } from '../../reports/html/page.js';
import { renderJson } from '../../reports/json.js';
import { renderJunit } from '../../reports/junit.js';
import { renderMarkdown } from '../../reports/markdown.js';
import { contextShape } from '../../harness/results/dialects.js';
import { plain, shellWord } from '../../reports/shared/escape.js';
import { contrastOf } from '../../reports/shared/expected-and-observed.js';
import { termDifference } from '../../reports/shared/marked-text.js';
import { commandFor } from '../../reports/shared/rerun-command.js';
import { percentage, scoresOf } from '../../reports/shared/scores.js';
import { renderTap } from '../../reports/tap.js';
import { renderText } from '../../reports/text.js';
import { goalToPaste } from '../../terms/text/scan.js';
import { skipWithout } from '../support/index.js';
import { failed, HOSTILE, hostileRun, largeRun, passed, runOf, sampleRun, savedCase } from './fixtures.js';

const style = { colour: false, columns: 80 };
const RENDERERS: Record<string, (results: Results) => string> = {
  text: (results) => renderText(results, style),
  comparison: (results) => renderComparison(results, { ...style, detail: 'all' }),
  json: renderJson,
  causes: (results) => renderCauses(results, style),
  causesFile: (results) => renderCauses(results, { ...style, toFile: true }),
  tap: renderTap,
  tap13: (results) => renderTap(results, 13),
  junit: renderJunit,
  markdown: renderMarkdown,
  github: renderGithub,
  html: (results) => renderHtml(results, ''),
};

function parseTap(text: string) {
  const events = Parser.parse(text, { strict: true }) as [string, any][];
  const of = (kind: string) => events.filter(([name]) => name === kind).map(([, value]) => value);
  return { points: of('assert'), stray: [...of('extra'), ...of('child'), ...of('bailout')], end: of('complete')[0] };
}

function parseXml(text: string) {
  const tags: { name: string; attributes: Record<string, string> }[] = [];
  const parser = new SaxesParser();
  parser.on('opentag', (tag) => tags.push(tag));
  parser.write(text).close();
  return (name: string) => tags.filter((tag) => tag.name === name).map(({ attributes }) => attributes);
}

t.test('the difference between two terms', async (t) => {
  const show = (pieces: string[]) => pieces.map((piece, at) => (at % 2 ? `«${piece}»` : piece)).join('');
  const contrast = (expected: SavedExpectation, outcome: SavedOutcome) => {
    const sides = contrastOf(
      cellsOf(runOf([failed('a', 'x', { outcome })], { cases: [savedCase('a', 0, { expected: [expected] })] }))[0]!,
    );
    return [show(sides.expected[0]!), show(sides.observed)];
  };
  for (const marked of [
    ['error(type_error(«atom»,f(x)),_)', 'error(type_error(«text»,f(x)),context(a:b/2,_))'],
    ['error(«instantiation_error»,_)', 'error(«type_error(atom,_)»,[a])'],
    ['e(_/1,foo/«1»)', 'e(bar/1,foo/«2»)'],
    ['e(a,b)', 'e(a,b«,c»)'],
    ["e(«'a,b)'»,_)", "e(«'a,c)'»,')')"],
    ['f(_A,«_A»)', 'f(a,«b»)'],
    ['f(«1»)', 'f(«1.0»)'],
    ['«error(a,_)»', '«_»'],
  ]) {
    const [pattern, ball] = marked.map((text) => text.replace(/[«»]/g, ''));
    const expected = marked.map((text) => `throws ${text}`);
    t.same(contrast({ catch: pattern }, { kind: 'threw', ball }), expected, marked[0]!);
  }
  t.same(contrast({ catch: 'a' }, { kind: 'failed' }), ['«throws» a', '«fails»']);
  t.same(
    contrast({ answers: [{ X: 'f(_,_A)' }] }, { kind: 'succeeded', answers: [{ Y: '0', X: 'f(a,_B)' }] }),
    ['succeeds {X = f(«_»,_A)}', 'succeeds {X = f(«a»,_B)}'],
    'in an answer a variable matches only a variable',
  );
  t.same(contrast({ succeeds: true, output: 'a b' }, { kind: 'succeeded', answers: [{}], output: 'a c' }), [
    'succeeds and writes "a «b»"',
    'succeeds and writes "a «c»"',
  ]);
  const termLike = fc.string({ unit: fc.constantFrom(...'af_X1(),[]{}\'"\\ /\n'), maxLength: 30 });
  const keepsText = fc.property(termLike, termLike, (a, b) => {
    const { expected, observed } = termDifference(a, b, 'pattern');
    return expected.join('') === a && observed.join('') === b;
  });
  t.doesNotThrow(() => fc.assert(keepsText, { seed: 5, numRuns: 2000 }), 'marking never changes the text');
  const deep = `${'f('.repeat(6000)}a${')'.repeat(6000)}`;
  t.equal(termDifference(deep, deep.replace('a', 'b'), 'pattern').expected.join(''), deep);
});

t.test('scores', async (t) => {
  const [one, two, paper] = scoresOf(sampleRun());
  t.has(one, { iso: { pass: 3, fail: 0, skip: 1 }, dialect: { pass: 0, fail: 1 } }, 'skips and dialect cases apart');
  t.has(two, { iso: { pass: 2, fail: 1, crash: 1 }, dialect: { skip: 0 } });
  t.has(paper, { iso: { pass: 1, notRun: 3 } }, 'a sample');
  t.equal(percentage({ ...one!.iso, pass: 9999, fail: 1 }), '99.9%');
  t.equal(percentage({ ...one!.iso, pass: 0 }), '-');
});

t.test('context shapes', async (t) => {
  const shape = (text: string) => contextShape(readPattern(text).term);
  t.equal(shape('atom_length/2'), 'Name/Arity');
  t.equal(shape('context(system:(/)/2,_)'), 'context(Module:Name/Arity,_)');
  t.equal(shape('[builtins:atom_length(1,_)]'), '[Module:Goal]');
});

t.test('text', async (t) => {
  const text = renderText(sampleRun(), style);
  t.match(
    text,
    `FAIL length on two
  cases/atoms.yaml:2 (ISO 8.16.1.3)
  goal      atom_length(f(x), _).
  expected  throws error(type_error(atom,f(x)),_)
                                    ^^^^
  observed  throws error(type_error(text,f(x)),context(system:atom_length/2,_))
                                    ^^^^
  rule      wrong-argument: The class is right;`,
  );
  t.match(text, 'rerun     catchball run cases/atoms.yaml --impl two --id length\n');
  t.match(text, 'one: system_error/1 in 1 case, such as open');
  t.match(text, /paper \(model\) 0\.1 +ISO: 1 passed \(100%\), 3 not run/);
  const coloured = renderText(sampleRun(), { ...style, colour: true });
  t.not(coloured, text);
  t.equal(stripVTControlCharacters(coloured), text, 'colour adds nothing that plain text lacks');
  t.same(['a', 'X = +', 'a % why'].map(goalToPaste), ['a.', 'X = + .', 'a % why\n.']);
});

t.test('the comparison', async (t) => {
  const crowded = largeRun(1100, 11);
  crowded.implementations.slice(8).forEach((each) => (each.model = true));
  crowded.implementations[0]!.version = 'a version that goes on and on and on and on and on';
  crowded.cases[0]!.dialect = 'swi';
  crowded.results.pop();
  crowded.notices = ['system-10 ran a sample.'];
  const lines = renderComparison(crowded, { ...style, detail: 'summary' })
    .trimEnd()
    .split('\n');
  t.ok(lines.length <= 21 && lines.every((line) => line.length <= 80), 'fits a screen', { lines });
  const table = renderComparison(sampleRun(), { ...style, detail: 'disagreements' });
  t.match(table, /^ok +FAIL +ok +length$/m);
  t.match(table, /^ok\* +CRASH +- +open$/m);
  t.notMatch(table, /agreed|bounded/, 'a skip is no disagreement');
  const pair = runOf([failed('a', 'system'), passed('a', 'paper')]);
  pair.implementations[1]!.model = true;
  t.match(renderComparison(pair, { ...style, detail: 'disagreements' }), /^FAIL +ok +a$/m, 'a system and its model');
  t.match(RENDERERS.comparison!(sampleRun()), /^skip +ok +- +bounded$/m);
});

t.test('every format shows notices, partial runs and models', async (t) => {
  for (const [format, render] of Object.entries(RENDERERS)) {
    const text = render({ ...sampleRun(), partial: true });
    t.match(text, 'paper ran a sample.', format);
    t.match(text, /partial/, format);
    t.match(text, /paper \(model\)|"model":true/, format);
    t.doesNotThrow(() => render(runOf([])), `${format} of an empty run`);
    const minimal = render(runOf([failed('a', 'x')], { cases: [] })).replace(/<script>[^]*/, '');
    // `undefined` is also a word of the ISO vocabulary.
    t.notMatch(minimal, /(?<!unseen">)undefined|NaN|:0\b/, `${format}, without saved cases`);
  }
});

t.test('TAP', async (t) => {
  const { points, stray, end } = parseTap(renderTap(sampleRun()));
  t.same(stray, []);
  t.has(end, { ok: false, count: 11, fail: 3, skip: 2 });
  t.has(points[1], {
    ok: false,
    name: 'length [two]',
    diag: { at: { file: 'cases/atoms.yaml', line: 2 }, deviations: [{ rule: 'wrong-argument' }] },
  });
});

t.test('JUnit', async (t) => {
  const tags = parseXml(renderJunit(sampleRun()));
  t.has(tags('testsuites'), [{ tests: '11', failures: '2', errors: '1' }]);
  t.notOk('skipped' in tags('testsuites')[0]!);
  t.equal(
    tags('testsuite').reduce((sum, { skipped }) => sum + Number(skipped), 0),
    2,
  );
  t.ok([...tags('testsuite'), ...tags('testcase')].every(({ time }) => time === '0'));
  const placesOf = (packaged: boolean) =>
    parseXml(renderJunit(runOf([passed('a', 'x')], { cases: [savedCase('a', 0, { packaged })] })))('testcase').map(
      (one) => 'file' in one,
    );
  t.same([placesOf(false), placesOf(true)], [[true], [false]]);
  t.same(
    [tags('testcase'), tags('failure'), tags('error'), tags('skipped')].map(({ length }) => length),
    [11, 2, 1, 2],
  );
  t.has(tags('testsuite').slice(0, 2), [
    { name: 'one', failures: '0' },
    { name: 'one dialect cases', failures: '1' },
  ]);
});

t.test('a known failure fails no consumer', async (t) => {
  const run = runOf([failed('a', 'x', { baseline: { status: 'known', reason: 'takes any text' } }), passed('b', 'x')]);
  t.has(parseTap(renderTap(run)).end, { ok: true, todo: 1 });
  t.has(parseXml(renderJunit(run))('testsuite'), [{ failures: '0', errors: '0', skipped: '1' }]);
  t.notMatch(renderGithub(run), '::error');
  t.match(renderText(run, style), /a on x: takes any text\n[^]*No failures beyond the baseline/);
});

t.test('JSON meets its schema', async (t) => {
  const validate = new Ajv2020().compile(z.toJSONSchema(resultsSchema));
  t.ok(validate(JSON.parse(renderJson(sampleRun()))), 'valid', { errors: validate.errors });
  t.notOk(validate(JSON.parse(renderJson(sampleRun()).replace('"crash"', '"boom"'))));
});

t.test('GitHub annotations and Markdown', async (t) => {
  t.match(renderGithub(sampleRun()), /^::error file=cases\/atoms.yaml,line=2,title=length on two::goal .*%0Aexpected/m);
  t.match(renderMarkdown(sampleRun()), '| two | 9.0 | 50.0% | 2 | 1 | 1 | 0 | 0 | 0 |');
  t.match(renderMarkdown(sampleRun()), '| 8.16 Atomic term processing | 2/2 | 1/2 | 1/1 |');
});

t.test('the command that reproduces a cell', skipWithout('bash'), async (t) => {
  const words = (line: string) =>
    execFileSync('bash', ['-c', `printf '%s\\0' ${line}`], { encoding: 'utf8' })
      .split('\0')
      .slice(0, -1);
  const cell = cellsOf(sampleRun())[0]!;
  t.equal(
    commandFor({ ...cell, testCase: { ...cell.testCase, packaged: true } }, { standard: 'cor3' }),
    'catchball run --impl one --id length',
  );
  const awkward = {
    ...cell,
    testCase: { ...cell.testCase, id: "-it's", file: '-my cases.yaml' },
    implementation: { id: 'swi', version: '9', container: 'swipl:9' },
  };
  t.same(words(commandFor(awkward, { standard: '1995' })), [
    ...['catchball', 'run', './-my cases.yaml', '--impl', 'swi', '--container', 'swipl:9'],
    ...["--id=-it's", '--standard', '1995'],
  ]);
  // No argument can hold a NUL or half a character.
  const texts = ['', ...HOSTILE.map((text) => text.replace(/[\0\p{Cs}]/gu, ''))];
  t.same(words(texts.map(shellWord).join(' ')), texts);
});

/** Throws unless the text stays text in every format. */
function checkStaysText(text: string) {
  const must = (holds: boolean, what: string) => {
    if (!holds) throw new Error(`${what}, for ${JSON.stringify(text)}`);
  };
  const run = hostileRun(text);
  const before = { ...run, results: run.results.map((result) => passed(result.case, result.impl)) };
  const changes = changesBetween(before, run);
  const out: Record<string, string> = {
    ...Object.fromEntries(Object.entries(RENDERERS).map(([format, render]) => [format, render(run)])),
    diffText: renderChangesText(changes, style),
    diffMarkdown: renderChangesMarkdown(changes),
    diffJson: renderChangesJson(changes),
  };
  for (const [format, output] of Object.entries(out)) {
    must(!/[^\P{Cc}\n\t]|[\p{Cs}\u2028\u202e]/u.test(output), `${format} has a control character`);
    if (['github', 'html', 'junit'].includes(format)) continue;
    must(!/^\s*::|##\[/m.test(output), `${format} has a workflow command`);
  }
  must(JSON.stringify(JSON.parse(out.json!).results) === JSON.stringify(run.results), 'JSON does not read back');

  const { points, stray, end } = parseTap(out.tap!);
  must(stray.length === 0 && end.count === 4 && end.todo === 1 && end.skip === 1, 'TAP has other test points');
  must(!points[0].ok && !points[0].todo && !points[0].skip && points[0].diag.impl === text, 'TAP lost the failure');

  const names = parseXml(out.junit!)('testcase').map(({ name }) => name);
  must(names.join() === run.cases.map(({ id }) => plain(id)).join(), 'JUnit has other names');

  const commands = out.github!.trimEnd().split('\n');
  const wellFormed = /^::(error|notice|warning) (file=[^,:]*,line=\d+,)?title=[^,:]*::/;
  must(commands.length === 4 && commands.every((line) => wellFormed.test(line)), 'an annotation is broken');

  for (const output of [out.markdown!, out.diffMarkdown!]) {
    const prose = output.replace(/^(`{3,})text\n[^]*?\n\1$/gm, '').replace(/\\./g, '');
    must(!/[<`[]/.test(prose), 'Markdown has live markup');
    for (const table of prose.split('\n\n').filter((block) => block.startsWith('|'))) {
      must(
        new Set(
          table
            .trim()
            .split('\n')
            .map((line) => line.split('|').length),
        ).size === 1,
        'a table is ragged',
      );
    }
  }
  must(out.html!.split('</script').length === 3 && !/<img|<!--/.test(out.html!), 'HTML has live markup');
}

t.test('hostile text stays text', async (t) => {
  for (const text of HOSTILE) t.doesNotThrow(() => checkStaysText(text), JSON.stringify(plain(text)));
  const pieces = [
    ...'#|:\n\r\t\\{}`<>&"\'%, -\0\u001b\u0085\u2028\ud83d',
    '::',
    '```',
    ' # SKIP',
    '##[',
    '<img',
    'ok 1',
    'é',
  ];
  const texts = fc.string({ unit: fc.constantFrom(...pieces), minLength: 1, maxLength: 12 });
  t.doesNotThrow(() => fc.assert(fc.property(texts, checkStaysText), { seed: 5, numRuns: 80 }));
});
