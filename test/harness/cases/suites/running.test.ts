import { readFileSync } from 'node:fs';
import t from 'tap';
import { packagePath } from '../../../../adapters/own-package.js';
import { catchball, sharedPath, skipWithout, skipWithoutShared } from '../../../support/index.js';
import { rulesOf, runJson, workspace } from '../../../support/workspace.js';

const SYSTEMS = {
  bundled: { skip: false },
  swi: skipWithout('swipl'),
  'swi-iso': skipWithout('swipl'),
  gnu: skipWithout('gprolog'),
  als: skipWithout('alspro'),
};

async function verdictsOf(file: string, impl: string): Promise<string[]> {
  const { stdout } = await catchball(['run', file, '--impl', impl, '--format', 'json']);
  return JSON.parse(stdout).results.map(({ verdict }: any) => verdict);
}

for (const [impl, options] of Object.entries(SYSTEMS)) {
  t.test(`the samples have their noted verdicts on ${impl}`, options, async (t) => {
    for (const name of ['patterns.tst', 'answers.quads']) {
      const file = packagePath('test/harness/cases/suites/samples', name);
      const notes = [...readFileSync(file, 'utf8').matchAll(/ % (pass|fail|skip)(?:, but (\w+) on (\w+))?/g)];
      const noted = notes.map(([, usual, other, system]) => (system === impl ? other : usual));
      t.same(await verdictsOf(file, impl), noted, name);
    }
  });
}

/** Of 946 live tests. The author's own runner has the same for SWI-Prolog, and one fewer for GNU Prolog. */
const PASSES = { bundled: 919, swi: 732, 'swi-iso': 742, gnu: 861, als: 561 };

for (const [impl, { skip }] of Object.entries(SYSTEMS)) {
  t.test(`Schimpf's suite on ${impl}`, { skip: skipWithoutShared.skip || skip }, async (t) => {
    const verdicts = await verdictsOf(sharedPath('suites', 'schimpf', 'iso.tst'), impl);
    const count = (verdict: string) => verdicts.filter((each) => each === verdict).length;
    t.same([verdicts.length, count('skip')], [953, 7]);
    t.equal(count('pass'), PASSES[impl as keyof typeof PASSES]);
  });
}

t.test('no quad runs on half a program, and a .txt file of quads is read', async (t) => {
  const cwd = workspace(t, { 'half.txt': 'early(1).\nbroken(.\n?- true.\n   true.\n?- early(X).\n   X = 1.\n' });
  const { results } = await runJson(['half.txt'], { cwd });
  t.same(results.map(rulesOf), [['unreadable-goal'], ['unreadable-goal']]);
});

t.test("a quad runs in its file's module", skipWithout('swipl'), async (t) => {
  const cwd = workspace(t, {
    'm.pl': ':- module(m, []).\n:- op(200, xfx, of).\ntop of pile.\n?- X of pile.\n   X = top.\n',
  });
  t.match((await runJson(['m.pl', '--impl', 'swi'], { cwd })).results, [{ verdict: 'pass' }]);
});

t.test('should_output, should_raise, and non-terminals in outputs/1', async (t) => {
  const rules = 'digit --> "0" | "1".\ndigits --> digit, digits.\ndigits --> [].\nnested --> "(", nested, ")".\n';
  const quads = [
    ['101', 'digits'],
    ['12', 'digits'],
    ['digit', 'digit'],
    ['none', 'none'],
    ['a', 'nested'],
  ];
  const cwd = workspace(t, {
    'a.tst':
      "write(ab) should_output [a, _].\nwrite(ab) should_output [0'a].\ntrue should_output ''.\n_ is _ should_raise 4.\n_ is a should_raise 4.\nthrow(a) should_raise _.\n",
    'b.pl': rules + quads.map(([text, body]) => `?- write(${text}).\n   outputs(${body}), true.\n`).join(''),
  });
  const { results } = await runJson(['a.tst', 'b.pl', '--with', 'dcg'], { cwd });
  t.equal(results.map(({ verdict }) => verdict).join(' '), 'pass fail pass pass fail fail pass fail fail fail skip');
});
