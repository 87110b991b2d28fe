import { appendFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import type { Connection, Outcome, Trial } from '../../../adapters/adapter.js';
import type { Draft } from '../../../harness/cases/yaml/writer.js';
import { callOf, generateCalls } from '../../../harness/explore/calls/call.js';
import { callCandidate } from '../../../harness/explore/calls/candidate.js';
import { shrinks } from '../../../harness/explore/candidate.js';
import { explore } from '../../../harness/explore/index.js';
import { symptomOf } from '../../../harness/explore/symptoms.js';
import { EXPLORED, pickEntries } from '../../../harness/explore/calls/pick.js';
import { readPattern } from '../../../harness/input/term-text.js';
import type { Results } from '../../../harness/results/results.js';
import { CATALOGUE } from '../../../harness/standard/catalogue.js';
import type { Target } from '../../../harness/run/targets.js';
import { type Compound, Var } from '../../../terms/term.js';
import { catchball, skipWithout } from '../../support/index.js';

const withBoth = { skip: skipWithout('swipl').skip || skipWithout('gprolog').skip };
const threw = (formal: string): Outcome => ({ kind: 'threw', ball: readPattern(`error(${formal}, c)`).term });

function candidate(text: string) {
  const { name, args } = readPattern(text).term as Compound;
  const call = callOf(pickEntries([`${name}/${args.length}`])[0]!, args);
  return call && callCandidate(call);
}

/** A made-up implementation, for testing the search itself. */
function fake(id: string, behave: (trial: Trial) => Outcome): Target {
  const connection: Connection = {
    version: '0',
    flags: { bounded: 'false' },
    run: async (trials, _, onOutcome) => trials.forEach((trial, at) => onOutcome(at, behave(trial))),
    close: async () => {},
  };
  return {
    connection,
    implementation: { id, name: id, model: false, installHint: '', connect: async () => connection },
  };
}

t.test('every built-in and functor but halt/0 has an entry', async (t) => {
  const covered = new Set(EXPLORED);
  const left = CATALOGUE.filter((entry) => entry.kind !== 'directive' && !covered.has(entry));
  t.same(
    left.map(({ name, arity }) => `${name}/${arity}`),
    ['halt/0'],
  );
  t.equal(new Set(generateCalls(EXPLORED, 1, 400).map(({ entry }) => entry)).size, EXPLORED.length);
});

t.test('what the standard leaves open is left out', async (t) => {
  const open = String.raw`max(1,1.0) //(-7,2) >>(-1,1) sin(1.0e308) exp(-1000.0) is(_,1.0e308) floor(1.0e308) +(e,1) +([1],1) compare(_,_,_) =(X,f(X))
    functor(_,f,100) put_code(0) nl(1) atom_length(X,X) number_chars(_,['1',e,'2']) number_codes(1.5,_) write(f(_))
    write_term(a,[max_depth(1)]) set_prolog_flag(debug,true) set_prolog_flag(debug,0) current_op(_,_,dynamic) op(200,xfx,[])
    current_char_conversion(a,_) get_char(_) halt(0) call(halt) call(halt,1) open(other,write,_) abolish(atom/1)`;
  for (const goal of open.split(/\s+/)) t.equal(candidate(goal), undefined, goal);
});

t.test('any of several faults may be reported', async (t) => {
  const both = candidate('atom_length(_, a)')!;
  t.same(both.traits, ['instantiation_error', 'type_error(integer,_)']);
  const draft = both.draft([threw('instantiation_error')]) as Draft;
  t.equal(symptomOf(both, draft, threw('type_error(integer, a)')), undefined);
  t.equal(symptomOf(both, draft, threw('resource_error(memory)')), undefined);
  t.match(symptomOf(both, draft, threw('type_error(atom, a)')), { rule: 'wrong-argument' });
  t.equal(both.draft([{ kind: 'failed' }]), 'conflict', 'the engine is held to the entry too');
});

t.test('no goal, drawn or shrunk, halts or names a file of another', async (t) => {
  const drawn = generateCalls(pickEntries(['open', 'halt', 'call', 'catch']), 2, 400).map(callCandidate);
  const goals = [...drawn, ...drawn.flatMap(shrinks)].map(({ goal }) => goal);
  t.same(
    goals.filter((goal) => /halt(?!\((?:[^-\d]|-?\d+\.))|open\((?!'in.txt'|'new.txt'|f\(x\)|_)/.test(goal)),
    [],
  );
});

t.test('a closed stream is closed last, so that no other takes its term', async (t) => {
  t.match(
    candidate('set_stream_position(fixture(closed_input), fixture(position))')!.goal,
    /close\(S\), set_stream_position/,
  );
});

t.test('zero to a negative power and zero by zero have one error each', async (t) => {
  for (const power of ['**(0, -1)', '^(0, -1)', '^(0.0, -1)']) {
    t.match((candidate(power)!.draft([threw('evaluation_error(undefined)')]) as Draft).expected, { length: 1 });
  }
  t.equal(candidate('/(0, 0)')!.draft([threw('evaluation_error(undefined)')]), 'conflict');
});

t.test('the search shrinks, puts crashes first, and doubts the engine', async (t) => {
  const truth = (holds: boolean): Outcome =>
    holds ? { kind: 'succeeded', answers: [{ X: new Var(), Y: new Var() }] } : { kind: 'failed' };
  const engine = fake('bundled', () => truth(false));
  const other = (id: string) =>
    fake(id, ({ goal }) =>
      id === 'b' && /^float\(.*b/.test(goal) ? { kind: 'crashed', detail: '' } : truth(/^atom\(.*1/.test(goal)),
    );
  const options = {
    families: ['calls'] as const,
    entries: pickEntries(['atom/1', 'float/1']).filter(({ kind }) => kind !== 'evaluable'),
    seed: 1,
    count: 99,
    timeout: 1,
  };
  const { findings } = await explore(engine, [other('a'), other('b')], options);
  t.same(
    findings.map(({ draft }) => [draft.goal, draft.tags]),
    [
      ['float(b)', ['crash']],
      ['atom(1)', ['engine-suspect']],
    ],
  );
  const mode = other('swi-iso');
  mode.implementation.family = 'swi';
  const alone = await explore(engine, [other('swi'), mode], options);
  t.same(
    alone.findings.map(({ suspectsEngine }) => suspectsEngine),
    [false],
    'one system is one witness',
  );

  const controller = new AbortController();
  const onProgress = (_: number, __: number, stage: string) => stage !== 'searching' && controller.abort();
  const cut = await explore(engine, [other('a')], { ...options, signal: controller.signal, onProgress });
  t.match(cut, { partial: true, findings: [{ subject: 'atom/1' }] });
});

t.test('the findings on SWI-Prolog and GNU Prolog reproduce under run', withBoth, async (t) => {
  const cwd = t.testdir();
  const found = await catchball(
    'explore --impl swi,gnu --seed 7 --count 600 --timeout 20 --out found.yaml'.split(' '),
    { cwd },
  );
  t.equal(found.exitCode, 0);
  t.notMatch(found.stdout, /misses an error condition/);
  const ran = await catchball('run found.yaml --impl bundled,swi,gnu --format json'.split(' '), { cwd });
  const { cases, results } = JSON.parse(ran.stdout) as Results;
  t.ok(new Set(cases.map(({ goal }) => goal)).size >= 20);
  const idle = cases.filter(({ id, iso }) => {
    const [engine, ...others] = results.filter((result) => result.case === id).map(({ verdict }) => verdict);
    return !iso || engine !== 'pass' || others.every((verdict) => verdict === 'pass' || verdict === 'skip');
  });
  t.same(idle, []);
});

t.test('the file depends on the seed alone, and edits to it are safe', skipWithout('swipl'), async (t) => {
  const cwd = t.testdir();
  const path = join(cwd, 'found.yaml');
  const search = (...more: string[]) =>
    catchball([...'explore --impl swi --predicate sub_atom/5 --count 100 --out found.yaml'.split(' '), ...more], {
      cwd,
    });
  await search('--jobs', '1');
  const first = readFileSync(path, 'utf8');
  t.match(first, /catch: error\(type_error\(atom,0\),_\)/);
  appendFileSync(path, '# Mine\n');
  t.match(await search(), { exitCode: 2, stderr: /--force/ });
  t.match(readFileSync(path, 'utf8'), /# Mine/);
  await search('--force', '--jobs', '4');
  t.equal(readFileSync(path, 'utf8'), first);
  t.match(await search('--predicate', 'atom_lenght/2'), { exitCode: 2, stderr: /did you mean atom_length\/2/ });
});
