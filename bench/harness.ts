import { execa } from 'execa';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { parseArgs } from 'node:util';
import which from 'which';
import { packagePath } from '../adapters/own-package.js';
import { SYSTEMS } from '../adapters/systems/registry.js';
import { CASE_FILES, findFiles } from '../harness/cases/find-files.js';
import type { Results } from '../harness/results/results.js';

// Measures the harness, as docs/figures.md describes. Arguments choose the systems, and --part one of the tables.

const PARTS = ['start', 'modes', 'scale', 'gate'];
/** --isolate runs on every Nth case, with N chosen so that it takes some ten seconds on two cores. */
const SAMPLE_STEPS: Record<string, number> = {
  swi: 12,
  gnu: 24,
  als: 30,
  'trealla-native': 24,
  'scryer-native': 60,
  ciao: 80,
};
const SCALED = ['swi', 'gnu'];
const TIMES = 4;
/** A run that takes longer is not repeated. */
const QUICK_SECONDS = 15;
const ROUNDS = 5;

const FLOOR = packagePath('bench', 'floor.pl');
const PLAIN_COMMANDS: Record<string, string[]> = {
  swi: ['swipl', '-q', '-f', 'none', '-g', 'floor', FLOOR],
  gnu: ['gprolog', '--init-goal', `consult('${FLOOR}')`, '--init-goal', 'floor'],
  als: ['alspro', '-q', '-b', '-no_obp', '-no_dot_alspro', FLOOR, '-g', 'floor'],
};
/** In a plain process these would end the run or change how the other goals behave. */
const SPOILERS = /\b(halt|op|set_prolog_flag|char_conversion|set_input|set_output|abolish|assert[az])\b/;
const RAN_AWAY = /^(?:crashed|timed-out|threw (?:stack_overflow|error\(resource_error))/;
const REPORT_USAGE = `data:text/javascript,import{writeFileSync}from'node:fs';import{isMainThread}from'node:worker_threads';
  if(isMainThread)process.on('exit',()=>writeFileSync('usage.json',JSON.stringify(process.resourceUsage())))`;

const { values: options, positionals } = parseArgs({
  options: { part: { type: 'string', multiple: true, default: PARTS }, whole: { type: 'boolean' } },
  allowPositionals: true,
});
const wanted = positionals.length > 0 ? positionals : Object.keys(SAMPLE_STEPS);
if (!options.part.every((part) => PARTS.includes(part)) || !wanted.every((system) => system in SAMPLE_STEPS)) {
  console.error(
    `usage: npm run bench -- [--part ${PARTS.join('|')}] [--whole] [${Object.keys(SAMPLE_STEPS).join('|')}]...`,
  );
  process.exit(2);
}

const scratch = mkdtempSync(join(tmpdir(), 'bench-'));

interface Measure {
  seconds: number;
  harnessSeconds: number;
  megabytes: number;
  results: Results;
}

async function timed([program, ...args]: string[], cwd = scratch, timeout = 1_800_000): Promise<number> {
  const started = performance.now();
  await execa(program!, args, { cwd, stdio: 'ignore', reject: false, timeout, killSignal: 'SIGKILL' });
  return (performance.now() - started) / 1000;
}

async function median(times: number, measure: () => Promise<number>): Promise<number> {
  const values: number[] = [];
  while (values.length < times) values.push(await measure());
  return values.sort((a, b) => a - b)[Math.floor(times / 2)]!;
}

async function run(...args: string[]): Promise<Measure> {
  const read = (name: string): unknown => JSON.parse(readFileSync(join(scratch, name), 'utf8'));
  rmSync(join(scratch, 'out.json'), { force: true });
  const cli = [process.execPath, '--import', REPORT_USAGE, packagePath('dist', 'cli.cjs')];
  const seconds = await timed([...cli, 'run', ...args, '--format', 'json=out.json']);
  const { userCPUTime, systemCPUTime, maxRSS } = read('usage.json') as NodeJS.ResourceUsage;
  const results = read('out.json') as Results;
  return { seconds, harnessSeconds: (userCPUTime + systemCPUTime) / 1e6, megabytes: maxRSS / 1024, results };
}

async function floor(system: string, { cases, results }: Results): Promise<string> {
  const goals = cases.filter(({ goal, program, input, files, part }, at) => {
    const { kind = '', ball = '' } = results[at]!.outcome ?? {};
    const isCalm = ['threw', 'succeeded', 'failed'].includes(kind) && !ball.startsWith('stack_overflow');
    return isCalm && (program ?? input ?? files ?? part) === undefined && !SPOILERS.test(goal);
  });
  const folder = mkdtempSync(join(scratch, 'floor-'));
  writeFileSync(join(folder, 'goals'), goals.map(({ goal }) => `${goal}\n.\n`).join(''));
  const seconds = await timed(PLAIN_COMMANDS[system]!, folder, 30_000);
  return existsSync(join(folder, 'finished')) ? `${seconds.toFixed(2)} (${goals.length} goals)` : 'did not finish';
}

/** Copies of the corpus with ids of their own. */
function copies(count: number): string {
  const folder = join(scratch, `times-${count}`);
  mkdirSync(folder);
  for (const path of findFiles(CASE_FILES, [packagePath('cases')], [], [])) {
    for (let copy = 0; copy < count; copy++) {
      const name = `${copy}-${relative(packagePath('cases'), path).replaceAll('/', '-')}`;
      writeFileSync(join(folder, name), readFileSync(path, 'utf8').replaceAll('- id: ', `- id: ${copy}-`));
    }
  }
  return folder;
}

function round(value: number, digits = 1): number {
  return Number(value.toFixed(digits));
}

/** A case that runs a system out of time or memory says nothing about the harness. */
function runawaysIn({ results }: Measure): string[] {
  return results.results
    .filter(({ outcome }) => RAN_AWAY.test(`${outcome?.kind} ${outcome?.ball}`))
    .map((result) => result.case);
}

async function compareModes(system: string): Promise<object> {
  const first = await run('--impl', system);
  // The slower systems get one run, runaways and all.
  const isSlow = !(system in PLAIN_COMMANDS);
  const runaways = runawaysIn(first);
  const calm = ['--impl', system];
  let warm = first;
  // On ALS Prolog, which goals run away depends on their neighbours.
  for (let found = runaways.slice(); !isSlow && found.length > 0; runaways.push(...found)) {
    calm.push(...found.flatMap((id) => ['--exclude', id]));
    found = runawaysIn((warm = await run(...calm)));
  }
  const rounds = warm.seconds < QUICK_SECONDS ? ROUNDS : 1;
  const shards = rounds * (options.whole ? 1 : SAMPLE_STEPS[system]!);
  const [warms, starts, samples]: [Measure[], Measure[], Measure[]] = [[], [], []];
  // The modes take turns, since a shared machine's speed drifts.
  for (let turn = 0; turn < rounds; turn++) {
    warms.push(rounds > 1 ? await run(...calm) : warm);
    starts.push(await run(...calm, '--isolate', '--shard', '1/999999'));
    samples.push(await run(...calm, '--isolate', '--shard', `${1 + (turn * shards) / rounds}/${shards}`));
  }
  const mean = (runs: Measure[], key: 'seconds' | 'harnessSeconds' = 'seconds'): number =>
    runs.reduce((sum, each) => sum + each[key], 0) / rounds;
  const [seconds, start] = [mean(warms), mean(starts)];
  const alone = samples.flatMap(({ results }) => results.results);
  const [cases, sampled] = [warm.results.results.length, alone.length];
  // The start is paid only once.
  const isolated = start + ((mean(samples) - start) * rounds * cases) / sampled;
  const verdicts = new Map(warm.results.results.map((result) => [result.case, result.verdict]));
  const differing = alone.filter((result) => result.verdict !== verdicts.get(result.case));
  return {
    cases,
    'default s': round(seconds, 2),
    'isolate s': round(isolated),
    'from cases': sampled,
    ratio: round(isolated / seconds),
    'other verdicts': differing.map((result) => result.case).join(' ') || 'none',
    'harness ms a case': round((1000 * mean(warms, 'harnessSeconds')) / cases, 2),
    runaways: runaways.length,
    'with them s': round(first.seconds, 2),
    'ratio with them, at least': round(isolated / first.seconds),
    'floor s': isSlow ? '' : await floor(system, warm.results),
  };
}

async function scale(system: string, once: string, many: string): Promise<object> {
  const [small, large] = [await run(once, '--impl', system), await run(many, '--impl', system)];
  return {
    cases: large.results.cases.length,
    'once s': round(small.seconds, 2),
    [`${TIMES} times s`]: round(large.seconds),
    ratio: round(large.seconds / small.seconds),
    'peak MB': Math.round(large.megabytes),
  };
}

/** 60,000 cases of which a third fail, with no baseline and with each kind of baseline. */
async function gate(): Promise<object> {
  const ids = Array.from({ length: 60_000 }, (_, at) => `topic${at % 100}/case-${at}`);
  const cases = ids.map((id, at) => `  - {id: ${id}, goal: 'atom(${at % 3 === 0 ? at : `a${at}`})', succeeds: true}\n`);
  const accepted = ids.flatMap((id, at) => (at % 3 === 0 ? `  - {impl: bundled, case: ${id}, reason: r}\n` : []));
  writeFileSync(join(scratch, 'many.yaml'), `cases:\n${cases.join('')}`);
  writeFileSync(join(scratch, 'accepted.yaml'), `version: 1\naccepted:\n${accepted.join('')}`);
  const measured: Record<string, number> = { 'no baseline s': round((await run('many.yaml')).seconds) };
  for (const name of ['entries', 'accepted']) {
    const update = await run('many.yaml', '--baseline', `${name}.yaml`, '--update-baseline');
    const { seconds } = await run('many.yaml', '--baseline', `${name}.yaml`);
    measured[`${name}: update s`] = round(update.seconds);
    measured[`${name}: ratio`] = round(seconds / measured['no baseline s']!, 2);
  }
  return measured;
}

async function startUp(): Promise<object> {
  writeFileSync(
    join(scratch, 'small.yaml'),
    'cases:\n  - goal: atom_length(_, _)\n    catch: error(instantiation_error, _)\n',
  );
  const seconds = (...args: string[]): Promise<number> => median(21, () => timed([process.execPath, ...args]));
  const [node, small] = [await seconds('-e', '0'), await seconds(packagePath('dist', 'cli.cjs'), 'run', 'small.yaml')];
  return { 'node ms': Math.round(node * 1000), 'small file ms': Math.round(small * 1000), ratio: round(small / node) };
}

async function table(rows: string[], measure: (row: string) => Promise<object>): Promise<void> {
  const measured: Record<string, object> = {};
  for (const row of rows) measured[row] = await measure(row);
  console.table(measured);
}

try {
  const systems = SYSTEMS.flatMap(({ id, program }) =>
    wanted.includes(id) && which.sync(program, { nothrow: true }) ? id : [],
  );
  console.log(`${availableParallelism()} x ${cpus()[0]?.model}, Node ${process.version}`);
  for (const system of wanted) if (!systems.includes(system)) console.log(`${system} is left out: it is not on PATH`);
  if (options.part.includes('start')) await table(['start-up'], startUp);
  if (options.part.includes('modes')) {
    if (!options.whole) console.log('The time of --isolate is scaled up from an even sample; --whole runs every case');
    await table(systems, compareModes);
  }
  if (options.part.includes('gate')) await table(['gate'], gate);
  if (options.part.includes('scale')) {
    const [once, many] = [copies(1), copies(TIMES)];
    await table(['bundled', ...systems.filter((id) => SCALED.includes(id))], (system) => scale(system, once, many));
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
