// How well causes match known faults: an engine mutant is exactly one. docs/figures.md has the method.
import { Command } from 'commander';
import { existsSync, readFileSync } from 'node:fs';
import { wholeNumber } from '../cli/options.js';
import { loadCases } from '../harness/cases/load.js';
import { saveCase } from '../harness/cases/saved-case.js';
import { writeText } from '../harness/input/write-file.js';
import { causesOf } from '../harness/results/causes/index.js';
import { releasedCauses } from '../harness/results/causes/released.js';
import type { Cause, Result, Results } from '../harness/results/results.js';
import { fatesOf } from './mutation/fates.js';
import { bundle, instrument, sample } from './mutation/mutants.js';

interface Fault {
  key: string;
  file: string;
  failures: Result[];
}

interface Trial {
  cases: string[];
  faults: Fault[];
  killed: number;
}

type Grouping = (run: Results) => Pick<Cause, 'cases'>[];

async function tryMutants(seed: string, size: number): Promise<Trial> {
  const instrumented = await instrument();
  const chosen = sample(instrumented.mutants, seed, size);
  const code = await bundle(instrumented, chosen);
  const { fates, cases } = await fatesOf({ code, paths: ['cases'], mutants: chosen.map(({ id }) => id), whole: true });
  const faults = chosen.flatMap(({ key, file }, at) =>
    fates[at]!.failures?.length ? { key, file, failures: fates[at]!.failures } : [],
  );
  return { cases, faults, killed: fates.filter(({ fate }) => fate === 'killed').length };
}

/** Each with the next that is in another file and fails none of its cases. */
function unrelatedPairs(faults: Fault[]): [Fault, Fault][] {
  return faults.flatMap((fault, at): [Fault, Fault][] => {
    const own = new Set(fault.failures.map((result) => result.case));
    const isUnrelated = ({ file, failures }: Fault): boolean =>
      file !== fault.file && failures.every((result) => !own.has(result.case));
    const other = [...faults.slice(at + 1), ...faults.slice(0, at)].filter(isUnrelated)[at % 7];
    return other ? [[fault, other]] : [];
  });
}

async function main({ seed, size, keep }: { seed: string; size: number; keep?: string }): Promise<void> {
  const isKept = keep !== undefined && existsSync(keep);
  const trial = isKept ? (JSON.parse(readFileSync(keep, 'utf8')) as Trial) : await tryMutants(seed, size);
  if (keep !== undefined && !isKept) await writeText(keep, JSON.stringify(trial));
  const ran = new Set(trial.cases);
  const cases = (await loadCases()).filter(({ id }) => ran.has(id)).map(saveCase);
  const runWith = (...faults: Fault[]): Results => {
    const failures = new Map(faults.flatMap((fault) => fault.failures.map((result) => [result.case, result])));
    const results = cases.map(
      ({ id }): Result => failures.get(id) ?? { case: id, impl: 'mutant', verdict: 'pass', deviations: [] },
    );
    return { version: 1, standard: 'cor3', implementations: [{ id: 'mutant', version: '' }], cases, results };
  };
  const mainCause = (causes: Pick<Cause, 'cases'>[], { failures }: Fault): { at: number; share: number } => {
    const own = new Set(failures.map((result) => result.case));
    const shares = causes.map((cause) => cause.cases.filter((id) => own.has(id)).length / own.size);
    return { at: shares.indexOf(Math.max(...shares)), share: Math.max(...shares) };
  };
  const share = <T>(items: T[], holds: (item: T) => boolean): string =>
    `${((100 * items.filter(holds).length) / items.length).toFixed(1)}% of ${items.length}`;
  const measure = (group: Grouping): object => {
    const whole = new Set(trial.faults.filter((fault) => mainCause(group(runWith(fault)), fault).share >= 0.8));
    return {
      'four fifths in one cause': share(trial.faults, (fault) => whole.has(fault)),
      'of those with several failures': share(
        trial.faults.filter(({ failures }) => failures.length > 1),
        (fault) => whole.has(fault),
      ),
      'pairs apart': share(unrelatedPairs(trial.faults), ([a, b]) => {
        const causes = group(runWith(a, b));
        return mainCause(causes, a).at !== mainCause(causes, b).at;
      }),
    };
  };
  console.log(
    `${trial.killed} mutants killed; ${trial.killed - trial.faults.length} are left out, as they break down too often`,
  );
  console.table({
    'each result alone, as in baselines of the second release': measure(releasedCauses),
    'from the whole run': measure(causesOf),
  });
}

await new Command('npm run bench:causes --')
  .option('--seed <text>', 'chooses the sample', '1')
  .option('--size <count>', 'mutants in the sample', wholeNumber(1, 100_000), 250)
  .option('--keep <file>', "save the mutants' failures there, or read them if the file exists")
  .action(main)
  .parseAsync();
