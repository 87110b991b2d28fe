import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Part } from '../adapters/adapter.js';
import type { Case } from '../harness/cases/case.js';
import { InputError } from '../harness/input/input-error.js';
import { suggestion } from '../harness/input/nearest.js';
import { writeText } from '../harness/input/write-file.js';
import { word } from '../harness/repro/command.js';
import { type Report, type Request, reportOn } from '../harness/repro/hand-over.js';
import { EXPECTED } from '../harness/repro/stand-alone.js';
import { causesNamed, causesOf } from '../harness/results/causes/index.js';
import type { Results } from '../harness/results/results.js';
import { type Sources, knownImplementations } from '../harness/run/config.js';
import { runCases } from '../harness/run/run-cases.js';
import { type Target, closeEach, connectEach } from '../harness/run/targets.js';
import type { Edition } from '../harness/standard/editions.js';
import { checkInWords, renderRepro } from '../reports/repro.js';
import { logText, plain } from '../reports/shared/escape.js';
import { isCandidate, withTargets } from './connect.js';
import { print } from './output.js';
import { progressBar } from './progress.js';
import { type Selection, selectCases } from './selection.js';
import { toBytes } from '../adapters/file-bytes.js';

export interface ReproOptions extends Sources {
  impl: string;
  id: string[];
  out: string;
  results?: string;
  alone?: boolean;
  with?: Part[];
  compiled?: boolean;
  timeout?: number;
  standard?: Edition;
}

/** Exits 1 when a file does not show its failure on the bare system. */
export async function repro(paths: string[], options: ReproOptions): Promise<number> {
  // Leaving through exit lets the hosts end their children.
  process.once('SIGINT', () => process.exit(130)).once('SIGTERM', () => process.exit(143));
  const { impl, out, standard, timeout, compiled } = options;
  if (existsSync(out) && !statSync(out).isDirectory()) throw new InputError(`--out ${out} is not a folder`);
  return withTargets(
    { ...options, impl: [impl] },
    () => selectCases(paths, { standard, with: options.with }),
    async ([target], selection) => {
      const requests = await requestsFor(target!, selection, options);
      const others = options.alone ? [] : await connectOthers(options);
      try {
        let status = 0;
        for (const request of requests) {
          const report = await reportOn(request, target!, others, { ...selection, timeout, compiled });
          await handOver(report, out);
          if (report.reproduction.transcript && report.reproduction.status !== 'reproduced') status = 1;
        }
        return status;
      } finally {
        await closeEach(others);
      }
    },
  );
}

async function connectOthers(options: ReproOptions): Promise<Target[]> {
  const candidates = knownImplementations(options).filter(
    (each) => each.id !== options.impl && isCandidate(each, options),
  );
  return (await connectEach(candidates)).targets;
}

async function requestsFor(target: Target, selection: Selection, options: ReproOptions): Promise<Request[]> {
  const byId = new Map(selection.cases.map((one) => [one.id, one]));
  const ids = [...new Set(options.id)];
  // No cause's id holds a slash, so a mistyped case is refused without a run.
  const mayBeCause = (id: string): boolean => !byId.has(id) && !id.includes('/');
  const run = ids.some(mayBeCause) ? await runOn(target, selection, options) : undefined;
  const causes = run ? causesOf(run) : [];
  return ids.map((id) => {
    if (byId.has(id)) return { id, cases: [byId.get(id)!] };
    const [cause] = run ? causesNamed(id, run, causes) : [];
    if (cause === undefined) {
      const near = suggestion(id, [...causes.map((each) => each.id), ...byId.keys()]);
      const advice = near === undefined ? '. `run --format causes` lists the causes' : `; did you mean "${near}"?`;
      throw new InputError(`"${id}" is no case, and no cause of failures on ${options.impl}${advice}`);
    }
    const cases = [...new Set([cause.example, ...cause.cases])].flatMap((each): Case | [] => byId.get(each) ?? []);
    if (cases.length === 0) throw new InputError(`the cases of "${id}" are not among those loaded; name their files`);
    return { id, cause, cases };
  });
}

async function runOn(target: Target, { cases, ...selection }: Selection, options: ReproOptions): Promise<Results> {
  const own = (run: Results): Results => ({ ...run, results: run.results.filter(({ impl }) => impl === options.impl) });
  if (options.results !== undefined) {
    const saved = (await import('../harness/results/results-file.js')).readResults(options.results);
    if (saved.implementations.some(({ id }) => id === options.impl)) return own(saved);
    throw new InputError([{ file: options.results, message: `it has no results for ${options.impl}` }]);
  }
  const bar = progressBar();
  try {
    const { timeout, compiled } = options;
    return own(await runCases(cases, [target], { ...selection, timeout, compiled, onProgress: bar.update }));
  } finally {
    bar.clear();
  }
}

async function handOver(report: Report, out: string): Promise<void> {
  const { file, command } = report.reproduction;
  const stem = file.main.replace(/\.pl$/, '');
  const files = new Map([...file.files, [`${stem}.md`, renderRepro(report)]]);
  const isRerun = textAt(join(out, file.main))?.includes(`'${EXPECTED}`) ?? false;
  for (const [name, text] of files) {
    const path = join(out, name);
    // Only what an earlier `repro` wrote for this id is replaced.
    const isOwn = name.startsWith(stem) && /^(?:\.pl|\.md|_\w+\.(?:pl|txt))$/.test(name.slice(stem.length));
    if (!existsSync(path) || (isRerun && isOwn) || textAt(path) === text) continue;
    throw new InputError([{ file: path, message: 'another file has this name; choose another --out' }]);
  }
  for (const [name, text] of files) await writeText(join(out, name), toBytes(text));
  const lines = [
    `${report.id}: ${checkInWords(report.reproduction)}`,
    ...[...files.keys()].map((name) => `  wrote  ${join(out, name)}`),
    ...(command === undefined ? [] : [`  run    (cd ${word(out)} && ${command})`]),
  ];
  await print(logText(lines.map(plain)));
}

function textAt(path: string): string | undefined {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return undefined;
  }
}
