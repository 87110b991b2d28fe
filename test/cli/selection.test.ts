import t from 'tap';
import { corpusFiles, parseCorpus } from '../../harness/cases/load.js';
import { readPrebuilt } from '../../harness/cases/prebuilt.js';
import { digestOf } from '../../harness/cases/releases.js';
import { catchball, skipWithout } from '../support/index.js';
import { byCase, rulesOf, runJson, workspace } from '../support/workspace.js';

const CASES = `cases:
  - {id: a/one, goal: "true", succeeds: true}
  - {id: a/one-more, goal: "true", catch: x}
  - {id: b/reads, goal: "read(X)", input: "a. ", catch: "error(syntax_error(_), _)"}
  - {id: b/ends, goal: "read(X)", input: "", catch: "error(syntax_error(_), _)"}
  - {id: c/part, goal: "length([], 0)", part: prologue, succeeds: true}
`;

t.test('--exclude, --part and --rule narrow a run', async (t) => {
  const cwd = workspace(t, { 'c.yaml': CASES });
  const ids = async (...args: string[]) => Object.keys(byCase(await runJson(['c.yaml', ...args], { cwd }))).join(' ');
  t.equal(await ids('--exclude', 'a/one'), 'a/one-more b/reads b/ends c/part');
  t.equal(await ids('--exclude', 'a*', '--exclude', 'read('), 'c/part');
  t.equal(await ids('--part', 'prologue'), 'c/part');
  t.equal(await ids('--rule', 'missing-error'), 'a/one-more b/reads b/ends');
  const extensions = await runJson(['c.yaml', '--rule', 'syntax-extension'], { cwd });
  t.same(extensions.results.map(rulesOf), [['missing-error', 'syntax-extension']]);
  t.match(extensions.notices, [/keeps 1 of 5 results/]);
  t.match(await catchball(['run', '--rule', 'missing-eror']), { exitCode: 2, stderr: /Did you mean missing-error/ });
});

const COMPILED = `cases:
  - {id: answers, goal: "( X = 1 ; X = 2 ), ! % a comment", answers: [{X: 1}]}
  - {id: operator, program: ":- op(700, xfx, is_in).", goal: "X = (a is_in b)", answers: [{X: "is_in(a, b)"}]}
  - {id: no-body, goal: "fail, 1", catch: "error(type_error(callable, _), _)"}
  - {id: sees-the-clause, goal: "current_predicate(_)", fails: true}
  - {id: cut-in-a-condition, program: "w(X) :- write(X).", goal: "w(a), ( ( w(b) ; ! ) -> w(c) )", succeeds: true}
`;

t.test('--compiled runs a goal as a clause, or says why that is another goal', async (t) => {
  const results = await runJson(['c.yaml', '--compiled'], { cwd: workspace(t, { 'c.yaml': COMPILED }) });
  t.match(results, { compiled: true, cases: [{ goal: '( X = 1 ; X = 2 ), !' }] });
  t.match(results.results, [
    { verdict: 'pass' },
    { verdict: 'pass' },
    { verdict: 'skip', reason: /not callable/ },
    { verdict: 'skip', reason: /current_predicate/ },
    { verdict: 'pass' },
  ]);
});

t.test("--compiled reaches GNU Prolog's compiler", skipWithout('gprolog'), async (t) => {
  const cwd = workspace(t, { 'c.yaml': COMPILED });
  const args = ['c.yaml', '--impl', 'gnu', '--id', 'cut-in-a-condition'];
  const [called, compiled] = [await runJson(args, { cwd }), await runJson([...args, '--compiled'], { cwd })];
  t.equal(called.results[0]!.verdict, 'pass');
  const { version } = called.implementations[0]!;
  t.equal(compiled.results[0]!.verdict, 'crash', { skip: version !== '1.4.5' && 'the fault is known of 1.4.5' });
});

t.test('the corpus that the build parsed is the corpus, and is not used for other files', async (t) => {
  const files = corpusFiles();
  const summary = (one) => [one.id, one.file, one.line, one.iso, one.note, one.tags, one.packaged, digestOf(one)];
  t.same(readPrebuilt(files)?.map(summary), (await parseCorpus(files)).map(summary));
  t.equal(readPrebuilt(files.slice(1)), undefined);
});

t.test('--failed runs what did not pass in a saved run, from its files', async (t) => {
  const cwd = workspace(t, { 'mine.yaml': CASES });
  const first = await runJson(['mine.yaml', '--format', 'json=first.json'], { cwd });
  const failing = first.results.filter(({ verdict }) => verdict === 'fail').map((result) => result.case);
  t.ok(failing.length > 0 && failing.length < first.results.length);
  t.same(Object.keys(byCase(await runJson(['--failed', 'first.json'], { cwd }))), failing);
  t.match(await catchball(['run', '--failed', 'first.json', '--id', 'a/one'], { cwd }), {
    exitCode: 2,
    stderr: /none failed/,
  });
  t.match(await catchball(['run', '--failed', 'first.json', '--format', 'json=first.json'], { cwd }), { exitCode: 2 });
});
