import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import type { SavedOutcome } from '../../harness/judge/saved-outcome.js';
import { lackOf, outcomesIn } from '../../harness/results/differences.js';
import { readRecording, RECORDED_SYSTEMS, recordingFile, withRecordings } from '../../harness/results/recorded.js';
import { rowsOf } from '../../harness/results/rows.js';
import { run } from '../../index.js';
import { deedInWords } from '../../reports/shared/difference-words.js';
import { catchball, skipWithout } from '../support/index.js';
import { recordedRun, WITHOUT_SYSTEMS } from '../support/recorded.js';

const { cases, run: recorded } = await recordedRun(RECORDED_SYSTEMS);
const show = (...args: string[]) => catchball(['show', ...args], WITHOUT_SYSTEMS);
const shown = async (...args: string[]) => JSON.parse(String((await show(...args, '--format', 'json')).stdout));

t.test('the recorded run is that of this corpus; if not, run `npm run record:run`', async (t) => {
  for (const id of RECORDED_SYSTEMS) t.same(readRecording(id)!.partedFrom(cases), [], id);
  t.ok(RECORDED_SYSTEMS.reduce((sum, id) => sum + statSync(recordingFile(id)).size, 0) < 1e6);
});

t.test('a case that has changed is not answered from the record', async (t) => {
  const [first, second] = cases;
  const changed = [{ ...first!, goal: 'true' }, second!];
  t.same(readRecording('gnu')!.partedFrom(changed).slice(0, 2), [first!.id, cases[2]!.id]);
  const { results } = withRecordings(
    { ...recorded, implementations: [], cases: recorded.cases.slice(0, 2), results: [] },
    changed,
    ['gnu'],
  );
  t.match(results, [{ verdict: 'skip', reason: 'not recorded' }, { outcome: {} }]);
});

t.test('the record has the verdicts of the real binary', skipWithout('gprolog'), async (t) => {
  const live = await run(cases, { impl: ['gnu'] });
  const { version } = readRecording('gnu')!.implementation;
  if (live.implementations[0]!.version !== version)
    return void t.pass('another version', { skip: `it is of ${version}` });
  const verdicts = ({ results }: typeof live) =>
    results.filter(({ impl }) => impl === 'gnu').map((each) => `${each.case} ${each.verdict}`);
  t.same(verdicts(recorded), verdicts(live));
});

t.test('what is said of several systems is true of each', async (t) => {
  const saidOf = async (impls: string) => (await show('length/2', '--all', '--impl', impls)).stdout;
  t.match(await saidOf('swi,gnu,als'), /length\(\[a, b\|N\], N\)\n +swi +fails\n +gnu, als +crashes\n/);
  t.match(await saidOf('swi,als'), /length\(\[a, b\|N\], N\)\n +swi +fails\n +als +crashes: killed by SIGSEGV\n/);

  const sharedBy = (...outcomes: SavedOutcome[]) =>
    outcomesIn(outcomes.map((outcome, at) => ({ case: 'c', impl: `${at}`, verdict: 'fail', deviations: [], outcome })));
  const unread = (reason: string) =>
    ({ kind: 'unreadable', detail: 'goal', ball: `error(syntax_error(${reason}),_)`, message: reason }) as const;
  t.same(sharedBy(unread('one'), unread('other')).map(deedInWords), ['cannot read the goal']);
  t.equal(sharedBy(unread('one'), unread('other'))[0]!.outcome.message, undefined);
  t.same(sharedBy(unread('one'), unread('one')).map(deedInWords), ['cannot read the goal: error(syntax_error(one),_)']);
  const opened = (stream: string): SavedOutcome => ({ kind: 'succeeded', answers: [{ S: `'$stream'(${stream})` }] });
  t.same(sharedBy(opened('3'), opened("'in.txt'")).map(deedInWords), ["succeeds {S = '$stream'(_)}"]);
});

t.test('show answers from the record, on one screen', async (t) => {
  for (const name of ['atom_length/2', 'delete_file/1', 'format', 'is/2', '-/2']) {
    const { stdout, exitCode } = await show(name);
    const lines = String(stdout).split('\n');
    t.ok(exitCode === 0 && lines.length <= 22 && lines.every(({ length }) => length <= 80), name, { lines });
    t.match(stdout, /Recorded on \d+-\d+-\d+, not run here: swi/);
  }
  t.has(await shown('delete_file', '--impl', 'gnu,als,scryer-native'), {
    indicator: 'delete_file/1',
    results: [
      { impl: 'gnu', status: 'builtin', recorded: true },
      { impl: 'als', status: 'absent', recorded: true },
      { impl: 'scryer-native', status: 'library', library: 'library(files)', recorded: true },
    ],
  });
  t.match((await shown('subsumes_term/2', '--impl', 'als')).results, [{ status: 'absent' }]);
  t.match(
    (await show('delete_file/1', '--all', '--format', 'markdown')).stdout,
    /\| gnu \| throws error\(system_error/,
  );
  t.match(await show('lenght'), { exitCode: 2, stderr: /no case is about lenght; the nearest are length\/2/ });
  t.match(await show('atom_lenght'), { exitCode: 2, stderr: /nearest are atom_length\/2/ });
  t.match(await show('atom_length/9'), { exitCode: 2, stderr: /nearest are atom_length\/2/ });
  t.match(await show('atom_length', '--impl', 'swi-iso'), { exitCode: 2, stderr: /swi-iso is missing/ });
});

t.test('a system that skipped a goal is named, with its reason', async (t) => {
  const args = ['atom_length/2', '--impl', 'swi,gnu,trealla-native', '--all'];
  const reason = 'it requires the flag bounded to be false, and it is true';
  t.match((await show(...args)).stdout, new RegExp(`^  gnu +skipped: ${reason}$`, 'm'));
  t.match((await show(...args, '--format', 'markdown')).stdout, `| gnu | skipped: ${reason} |`);
  const { differences } = await shown(...args);
  const namedIn = ({ outcomes, skipped = [] }: any) => [...outcomes, ...skipped].flatMap(({ impls }) => impls).sort();
  t.same(new Set(differences.map((each: any) => namedIn(each).join())), new Set(['gnu,swi,trealla-native']));
  t.match(
    (await show('abs/1', '--impl', 'gnu,scryer-native')).stdout,
    /They agree on its \d+ goals, but gnu.* skipped some/,
  );
});

t.test("systems that threw the same are not given the first one's context", async (t) => {
  const { differences } = await shown('delete_file/1');
  const { outcomes } = differences.find(({ goal }) => goal === 'delete_file(nofile)');
  t.match(outcomes, [
    { impls: ['swi', 'trealla-native'], outcome: { ball: /^error\(existence_error\(file,nofile\),_\)$/ } },
    { impls: ['gnu'], outcome: { ball: /,delete_file\/\d\)$/ } },
  ]);
});

t.test('a common case has an expectation only where all systems that have the predicate meet it', async (t) => {
  const expecting = rowsOf(recorded).filter(
    ({ testCase }) => testCase.part === 'common' && !testCase.expected[0]!.observe,
  );
  const unmet = expecting.flatMap(({ cells }) =>
    cells.filter((cell) => cell?.outcome && !lackOf(cell) && cell.verdict !== 'pass'),
  );
  t.ok(expecting.length > 0);
  t.same(unmet, []);
});

t.test('a live system replaces its record', skipWithout('gprolog'), async (t) => {
  const { stdout } = await catchball(['show', 'delete_file/1', '--impl', 'gnu', '--format', 'json']);
  t.strictSame(JSON.parse(String(stdout)).results, [{ impl: 'gnu', status: 'builtin' }]);
});

t.test('only a comparison of whatever is found takes the record', async (t) => {
  const cwd = t.testdir();
  const options = { ...WITHOUT_SYSTEMS, cwd };
  const filter = ['--id', 'delete_file/missing-file', '--id', 'atom_length/compound-as-atom'];
  const { stdout, stderr } = await catchball(['compare', ...filter, '--format', 'json=run.json'], options);
  t.notMatch(stderr, /is missing/);
  t.match(stdout, /^system_error\/1 +gnu +delete_file\(nofile\)$/m);
  t.match(stdout, /^gnu \(recorded\) /m);
  const saved = JSON.parse(readFileSync(join(cwd, 'run.json'), 'utf8'));
  const classes = (id: string) => saved.dialects.find(({ impl }: any) => impl === id).classes;
  t.same(
    classes('gnu').find((each: any) => each.class === 'system_error/1'),
    { class: 'system_error/1', iso: false, thrown: 1, example: 'delete_file/missing-file' },
  );
  t.same(
    classes('als').find((each: any) => each.class === 'calculation_error/1'),
    { class: 'calculation_error/1', iso: false, thrown: 0 },
  );

  const picked = await catchball(['report', 'run.json', '--impl', 'swi,gnu'], options);
  t.match(
    picked.stdout,
    /differ on 2 goals[^]*delete_file\(nofile\)\n {2}swi .*existence_error.*\n {2}gnu .*system_error/,
  );
  t.notMatch(picked.stdout, /\bciao\b/);
  t.match(await catchball(['report', 'run.json', '--impl', 'swi,nope'], options), {
    exitCode: 2,
    stderr: /--impl nope/,
  });
  t.equal((await catchball(['report', 'run.json', '--impl', 'swi', '--format', 'json=run.json'], options)).exitCode, 2);
  t.notMatch((await catchball(['diff', 'run.json', 'run.json'], options)).stdout, /\bgnu\b/);
  for (const command of ['run', 'compare'])
    t.equal((await catchball([command, ...filter, '--impl', 'gnu'], options)).exitCode, 2);
});

t.test('a comparison calls missing what the record does not answer for, or the user has configured', async (t) => {
  const cwd = t.testdir({ 'catchball.yaml': 'implementations: {gnu: {path: build/gprolog}}' });
  const missing = async (...args: string[]) => {
    const { stderr } = await catchball(['compare', '--id', 'delete_file/missing-file', ...args], {
      ...WITHOUT_SYSTEMS,
      cwd,
    });
    return String(stderr).match(/^\S+(?= is missing)/gm);
  };
  t.same(await missing(), ['gnu']);
  t.has(await missing('--compiled'), ['swi', 'swi-iso', 'gnu']);
});
