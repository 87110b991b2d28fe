import { join } from 'node:path';
import t from 'tap';
import { type Case } from '../../harness/cases/case.js';
import { coverageOf } from '../../harness/cases/coverage.js';
import { loadCases } from '../../harness/cases/load.js';
import { filterCases } from '../../harness/cases/select.js';
import { usesPredicate } from '../../harness/cases/uses.js';
import { EDITIONS } from '../../harness/standard/editions.js';
import { catchball } from '../support/index.js';

const SMALL_CORPUS = `cases:
  - goal: atom_length(_, _)
    catch: error(instantiation_error, _)
    iso: 8.16.1.3
  - goal: atom_length(a, 1)
    succeeds: true
    iso: 8.16.1
  - id: cites-another-subclause
    goal: atom_length(1, _)
    catch: error(type_error(atom, 1), _)
    iso: 8.16.10
  - id: mentions-it-as-data
    goal: arg(-1, f(atom_length(a, b)), _)
    catch: error(domain_error(not_less_than_zero, -1), _)
    iso: 8.16.1.3
  - id: tests-a-manual
    goal: atom_length(f(x), _)
    catch: error(type_error(text, _), _)
    iso: 8.16.1.3
    dialect: swi
  - id: allows-an-error-or-none
    goal: _ is exp(-1.0e30)
    one_of:
      - catch: error(evaluation_error(underflow), _)
      - succeeds: true
    iso: 9.3.5.3
`;

t.test('holes are found in a small corpus', async (t) => {
  const file = join(t.testdir({ 'small.yaml': SMALL_CORPUS }), 'small.yaml');
  const cases = await loadCases([file]);
  const cellsOf = (predicate: string, standard: (typeof EDITIONS)[number] = 'cor3') =>
    coverageOf(cases, { standard, predicate: [predicate] }).rows.map((row) => row.cases);

  t.strictSame(cellsOf('atom_length'), [{ instantiation_error: 1, type_error: 0, domain_error: 0, no_error: 1 }]);
  t.strictSame(cellsOf('exp/1'), [{ instantiation_error: 0, type_error: 0, evaluation_error: 1, no_error: 0 }]);
  t.strictSame(cellsOf('sort/2', 'cor1'), [], 'a built-in of a later edition has no row');
  t.equal(cellsOf('open/3', 'cor1')[0]!.uninstantiation_error, undefined, 'nor has a class of a later edition a cell');
  t.equal(cellsOf('open/3', 'cor2')[0]!.uninstantiation_error, 0);

  const [text, json, none] = await Promise.all([
    catchball(['coverage', file, '--iso', '8.16.1']),
    catchball(['coverage', file, '--predicate', 'atom_length/2', '--format', 'json']),
    catchball(['coverage', file, '--iso', '8.16.10']),
  ]);
  t.equal(text.exitCode, 0);
  t.match(text.stdout, /^ {2}atom_length\/2 +1 +\. +-- +-- +\. +\. +\. +\. +\. +1$/m);
  t.match(text.stdout, '8.16.1 atom_length/2: type_error, domain_error');
  t.match(text.stdout.replaceAll('\n', ' '), '2 of 4 cells covered, 2 holes.');
  t.match(JSON.parse(json.stdout).holes, [{ missing: 'type_error' }, { missing: 'domain_error' }]);
  t.equal(none.exitCode, 2);
  t.match(none.stderr, 'no built-in of the standard meets the filters');
});

t.test('a case uses what it calls, evaluates or declares', async (t) => {
  const uses = (goal: string, spec: string, program?: string) => usesPredicate({ goal, program } as Case, spec);
  t.ok(uses('catch(findall(X, \\+ atom(X), _), _, true)', 'atom/1'));
  t.ok(uses('call(atom_length(a), _)', 'atom_length/2'));
  t.ok(uses('assertz((p :- nl))', 'nl'));
  t.ok(uses('_ is 1 + 4 // 2', '(//)/2'));
  t.ok(uses('_ is 4 / 2', '/'));
  t.ok(uses('a, b', "','/2"));
  t.ok(uses('p', 'dynamic/1', ':- dynamic(q/0).'));
  t.ok(uses('p', 'arg/3', 'p :- arg(1, f(a), _). ) unreadable'));
  t.notOk(uses('_ is 4 // 2', '/'));
  t.notOk(uses('abolish(p/1)', '//2'));
  t.notOk(uses('X = atom(a)', 'atom'));
  t.notOk(uses('atom_length(a, _)', 'atom_length/3'));
  t.notOk(uses('atom(', 'atom'));
});

t.test('the packaged corpus has no hole in any edition', async (t) => {
  const corpus = await loadCases();
  for (const standard of EDITIONS) {
    const { holes } = coverageOf(await filterCases(corpus, { standard }), { standard });
    t.strictSame(
      holes.map(({ name, arity, missing }) => `${name}/${arity} ${missing}`),
      [],
      standard,
    );
  }
});
