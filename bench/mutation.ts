// How many small changes to the engine the corpus notices. docs/figures.md has the method.
import { Command } from 'commander';
import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { wholeNumber } from '../cli/options.js';
import { writeText } from '../harness/input/write-file.js';
import type { Fate } from './mutation-runner.js';
import { fatesOf } from './mutation/fates.js';
import { bundle, instrument, type Mutant, sample } from './mutation/mutants.js';

type Tried = Mutant & Fate & { setAside?: string };

interface Options {
  seed: string;
  size: number;
  out?: string;
  retry?: string;
}

const AREAS: [string, RegExp][] = [
  ['ISO core', /^(?!engine\/(parts|models)\/)/],
  ['parts', /^engine\/parts\//],
  ['models', /^engine\/models\//],
  ['all', /^/],
];

function reasonsToSetAside(): Map<string, string> {
  const text = readFileSync(new URL('mutation/set-aside.yaml', import.meta.url), 'utf8');
  const groups = parse(text) as { reason: string; mutants: string[] }[];
  return new Map(groups.flatMap(({ reason, mutants }) => mutants.map((key) => [key, reason] as const)));
}

function summary(name: string, tried: Tried[]): string {
  const killed = tried.filter(({ fate }) => fate === 'killed').length;
  const aside = tried.filter(({ setAside }) => setAside !== undefined).length;
  const share = (total: number): string => (total === 0 ? '-' : `${((100 * killed) / total).toFixed(1)}%`);
  return `| ${[name, tried.length, killed, share(tried.length), aside, share(tried.length - aside)].join(' | ')} |`;
}

async function main(paths: string[], { seed, size, out, retry }: Options): Promise<void> {
  const instrumented = await instrument();
  const { mutants } = instrumented;
  const earlier = retry === undefined ? undefined : (JSON.parse(readFileSync(retry, 'utf8')) as Tried[]);
  const alive = earlier && new Set(earlier.filter(({ fate }) => fate !== 'killed').map(({ key }) => key));
  const chosen = alive ? mutants.filter(({ key }) => alive.has(key)) : sample(mutants, seed, size);
  console.log(`${chosen.length} of ${mutants.length} mutants`);

  const { fates } = await fatesOf({
    code: await bundle(instrumented, chosen),
    paths,
    mutants: chosen.map(({ id }) => id),
  });
  const reasons = reasonsToSetAside();
  const tried = chosen.map((mutant, at): Tried => {
    const fate = fates[at]!;
    return { ...mutant, ...fate, setAside: fate.fate === 'killed' ? undefined : reasons.get(mutant.key) };
  });
  if (out !== undefined) await writeText(out, `${JSON.stringify(tried, undefined, 1)}\n`);

  for (const { fate, line, key, setAside } of tried) {
    if (fate !== 'killed' && setAside === undefined) console.log(`${fate} at line ${line} of ${key}`);
  }
  const keys = new Set(mutants.map(({ key }) => key));
  for (const key of reasons.keys()) if (!keys.has(key)) console.log(`set aside, but no longer a mutant: ${key}`);
  console.log('\n| Code | Mutants | Killed | Share | Set aside | Share of the rest |');
  for (const [name, pattern] of AREAS)
    console.log(
      summary(
        name,
        tried.filter(({ file }) => pattern.test(file)),
      ),
    );
}

await new Command('npm run bench:mutation --')
  .argument('[path...]', 'case files or folders', ['cases'])
  .option('--seed <text>', 'chooses the sample', '1')
  .option('--size <count>', 'mutants in the sample', wholeNumber(1, 100_000), 500)
  .option('--out <file>', 'save the fate of each mutant as JSON')
  .option('--retry <file>', 'in place of a sample, take those that were not killed in a saved run')
  .action(main)
  .parseAsync();
