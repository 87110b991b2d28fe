import { Ajv } from 'ajv';
import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { parse } from 'yaml';
import { packagePath } from '../../../adapters/own-package.js';
import { CASE_FILES, findFiles } from '../../../harness/cases/find-files.js';
import { loadCases } from '../../../harness/cases/load.js';
import { saveCase } from '../../../harness/cases/saved-case.js';
import { readCaseFile } from '../../../harness/cases/yaml/case-file.js';
import { InputError } from '../../../harness/input/input-error.js';
import { schemaFiles } from '../../../scripts/schemas.js';
import { bareGoal } from '../../../terms/text/scan.js';
import { workspace } from '../../support/workspace.js';

const read = (body: string) => readCaseFile(`cases:\n  - ${body.replaceAll('\n', '\n    ')}\n`, 'a.yaml');
const CLEAN = `cases:
  - goal: atom_length('é', N)
    program: |
      p(1).
      p(2).
    answers: [{N: 1}]
    iso: 8.10
`;

t.test('files as people save them give the same cases', async (t) => {
  const utf16 = Buffer.from(`\uFEFF${CLEAN}`, 'utf16le');
  const variants = {
    'clean/a.yaml': CLEAN,
    'bom/a.yaml': `\uFEFF${CLEAN}`,
    'little-endian/a.yaml': utf16,
    'big-endian/a.yaml': Buffer.from(utf16).swap16(),
    'no-mark/a.yaml': utf16.subarray(2),
    'crlf/a.yaml': CLEAN.replaceAll('\n', '\r\n'),
    'with spaces/a.yml': CLEAN,
    'full-stop/a.yaml': CLEAN.replace('N)', 'N).'),
    'comment/a.yaml': CLEAN.replace('N)', "N). % it's one"),
  };
  const folder = workspace(t, variants);
  const load = async (name: string) =>
    (await loadCases([join(folder, name, '..')])).map((one) => ({ ...saveCase(one, 0), file: '' }));
  const clean = await load('clean/a.yaml');
  t.match(clean, [{ goal: "atom_length('é', N)", iso: '8.10', program: 'p(1).\np(2).\n', id: /^a\/[\da-f]{8}$/ }]);
  for (const name of Object.keys(variants)) t.same(await load(name), clean, name);
});

t.test('a goal loses only its full stop and trailing comments', async (t) => {
  const goals = {
    'true.': 'true',
    'X = 1.\n': 'X = 1',
    'a /* b. */ . % c': 'a',
    "X = 'a % b.'": "X = 'a % b.'",
    "X = 0'.": "X = 0'.",
    "X = 0'%.": "X = 0'%",
    "X = 0' ": "X = 0' ",
    'X = =..': 'X = =..',
    "X = '\\x41\\'. % '": "X = '\\x41\\'",
    'a, % first\nb.': 'a, % first\nb',
  };
  for (const [text, bare] of Object.entries(goals)) t.equal(bareGoal(text), bare, text);
});

t.test('every scalar is text', async (t) => {
  const { cases, problems } = read(
    'goal: true\nid: 007\none_of: [{catch: 1.0}, {catch: null}, {catch: "m:g"}]\noutput: 1.50',
  );
  t.same(problems, []);
  t.match(saveCase(cases[0]!, 0), {
    id: '007',
    goal: 'true',
    expected: [{ catch: '1.0', output: '1.50' }, { catch: 'null' }, { catch: 'm:g' }],
  });
});

t.test('ordinary YAML quoting is accepted', async (t) => {
  for (const body of [
    `goal: 'atom_length(''a'', N)'\nanswers: [{N: "_"}]`,
    `goal: "X \\\\= 'a\\\\n'"\ncatch: 'error(_, _)'`,
    'goal: a # a remark\ncatch: Ball',
    'goal: a\nprogram: "a. % one\\nb.\\n"\nfails: true',
  ]) {
    t.same(read(body).problems, [], body);
  }
});

t.test('each mistake has its line and cause', async (t) => {
  const mistakes: [string, number, RegExp][] = [
    ['goal: a\nfails: true\ncach: b', 4, /unknown key "cach"; did you mean "catch"/],
    ['goal: a', 2, /no expectation/],
    ['fails: true', 2, /no goal/],
    ['goal:\nfails: true', 2, /goal is empty/],
    ['goal: a\nfails: true\ncatch: b', 2, /more than one expectation/],
    ['goal: a\ngoal: b\nfails: true', 3, /given twice/],
    ['goal: a\ncatch: error(a, ', 3, /does not parse/],
    ['goal: a\nsucceeds: false', 3, /"fails: true"/],
    ["goal: a\ncatch: 'Oops'", 3, /drops the quotes[^]*catch: \|-\n +'Oops'/],
    ['goal: a\ncatch: "Oops"', 3, /drops the quotes/],
    ["goal: p(X)\nanswers: [{X: '1'}]", 3, /drops the quotes/],
    ['goal: !\nfails: true', 2, /tag[^]*goal: \|-\n +!/],
    ['goal: !, fail\nfails: true', 2, /goal: \|-\n +!, fail/],
    ['goal: [a] = X\nfails: true', 2, /goal: \|-\n +\[a\] = X/],
    ["goal: 'a' = X\nfails: true", 2, /goal: \|-\n +'a' = X/],
    ['goal: a\ncatch: [a, b]', 3, /for a list[^]*\[a, b\]/],
    ['goal: {a}\nfails: true', 2, /for a map/],
    ['goal: X #= 1\nfails: true', 2, /comment[^]*X #= 1/],
    ["goal: X = 'a #b'\nfails: true", 2, /comment/],
    ['goal: "X is 1 \\/ 2"\nfails: true', 2, /backslash/],
    [`goal: "X = 'a\\nb'"\nfails: true`, 2, /backslash/],
    ['goal: a\nprogram: >\n  a. % one\n  b.\nfails: true', 3, /swallows/],
    ['{goal: f(a, b), fails: true}', 2, /comma ends a value/],
    ['goal: p(X)\nanswers: [{Y: 1}]', 3, /"Y" is not a named variable/],
    ['goal: a\nfails: true\nfiles: {../out: x}', 4, /inside the case's folder/],
    ['goal: a\nfails: true\nfiles: {a: x, a/b: y}', 4, /itself a file/],
    ['goal: a\nfails: true\ntimeout: 0', 4, /above 0/],
    ['goal: a\nfails: true\nsince: cor9', 4, /cor1/],
    ['goal: a\nhalts: 300', 3, /0 to 255/],
    ['goal: a\none_of: []', 3, /at least one/],
    ['goal: *nowhere\nfails: true', 2, /no anchor/],
  ];
  for (const [body, line, message] of mistakes)
    t.match(read(body).problems[0], { file: 'a.yaml', line, message }, body);
});

t.test('all mistakes of all files come at once', async (t) => {
  const folder = workspace(t, {
    'a.yaml': 'cases:\n  - {id: x, goal: a, fails: true}\n  - {id: x, goal: b, fails: true}\n  - {goal: c}\n',
    'b.yaml': Buffer.from('cases:\n  - {goal: caf\xe9, fails: true}\n', 'latin1'),
    'c.yaml': 'cases:\n  - goal: [a] = X\n    fails: true\n  - {goal: a, fails: true, nte: b}\n',
  });
  const error = await loadCases([folder, join(folder, 'absent.yaml')]).catch((error) => error);
  t.type(error, InputError);
  for (const wanted of [
    /a.yaml:3: .*repeated.*a.yaml:2/,
    /a.yaml:4: no exp/,
    /b.yaml:2: .*not UTF-8/,
    /c.yaml:2: /,
    /c.yaml:4: .*"note"/,
    /absent.yaml: .*no such file/,
  ]) {
    t.match(error.message, wanted);
  }
});

t.test('files beyond the limits are refused', async (t) => {
  t.throws(() => readCaseFile(`cases: ${'['.repeat(100_000)}`, 'a.yaml'), /nested deeper/);
  const answers = `&a [${Array(5000).fill('{}')}]`;
  const alternatives = `&o [{answers: ${answers}}, ${Array(5000).fill('{answers: *a}')}]`;
  t.throws(() => readCaseFile(`cases: [{goal: a, one_of: ${alternatives}}]`, 'a.yaml'), /aliases expand/);
  await t.rejects(loadCases([workspace(t, { 'a.yaml': '#'.repeat(9_000_000) })]), /limit of 8 MB/);
});

t.test('an alias shares a program', async (t) => {
  const text = 'cases:\n  - {goal: a, program: &p a., succeeds: true}\n  - {goal: b, program: *p, fails: true}';
  t.match(readCaseFile(text, 'a.yaml'), { cases: [{ program: 'a.' }, { program: 'a.' }], problems: { length: 0 } });
});

t.test('a damaged file gives cases or problems, never a fault', async (t) => {
  const damage = fc.array(
    fc.tuple(fc.nat(CLEAN.length), fc.nat(3), fc.constantFrom(...'\n :-[]{},&*!|>\'"#%?\\\t', '---\n', '')),
  );
  const survives = (edits: [number, number, string][]) => {
    const text = edits.reduce((text, [at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut), CLEAN);
    return readCaseFile(text, 'a.yaml').problems.every(({ line }) => line! >= 1);
  };
  t.equal(fc.check(fc.property(damage, survives), { seed: 3, numRuns: 3000 }).counterexample, null);
});

t.test('the published schemas are current, and the corpus meets its own', async (t) => {
  for (const [name, text] of Object.entries(schemaFiles())) {
    t.equal(readFileSync(packagePath('schemas', name), 'utf8'), text, `${name}; npm run schemas renews it`);
  }
  const validate = new Ajv({ strict: false }).compile(JSON.parse(schemaFiles()['cases.schema.json']!));
  const files = findFiles(CASE_FILES, [packagePath('cases')], [], []);
  t.same(
    files.filter((path) => !validate(parse(readFileSync(path, 'utf8')))),
    [],
  );
  t.notOk(validate({ cases: [{ goal: 'a' }] }));
  t.notOk(validate({ cases: [{ goal: 'a', fails: true, cach: 'b' }] }));
});
