import { type BuildOptions, type Metafile, build } from 'esbuild';
import { existsSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { corpusFiles, parseCorpus } from '../harness/cases/load.js';
import { PREBUILT_FILE, packCorpus } from '../harness/cases/prebuilt.js';
import { saveCase } from '../harness/cases/saved-case.js';
import { InputError } from '../harness/input/input-error.js';
import { writeText } from '../harness/input/write-file.js';
import { FEATURES_FILE, packFeatures } from '../harness/results/causes/known-features.js';

/** Each system's worker thread, under the name of its folder. */
const workers = readdirSync('adapters/systems').flatMap((name) =>
  ['worker.ts', 'npm/worker.ts']
    .map((file) => [`${name}-worker`, `adapters/systems/${name}/${file}`] as const)
    .filter(([, path]) => existsSync(path)),
);

/** The bundle holds copies of other packages, whose licences ask to go with them. */
function licencesOf({ inputs }: Metafile): string {
  const folders = new Set(
    Object.keys(inputs).flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []),
  );
  const texts = [...folders].sort().map((folder) => {
    const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    const { name, version, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8')) as Record<
      string,
      string
    >;
    return `${name} ${version} (${license})\n\n${file === undefined ? '' : readFileSync(`${folder}/${file}`, 'utf8')}`;
  });
  return texts.join('\n\n');
}

if (process.argv.includes('--clean')) rmSync('dist', { recursive: true, force: true });

const shared: BuildOptions = {
  outdir: 'dist',
  bundle: true,
  platform: 'node',
  target: 'node20',
  minifyWhitespace: true,
  lineLimit: 500,
  external: ['zod', 'trealla', 'scryer', 'tau-prolog', 'swipl-wasm'],
  logLevel: 'warning',
};

// One CommonJS file starts several times sooner than the hundreds of modules that it is made from.
const { metafile } = await build({
  ...shared,
  entryPoints: {
    cli: 'cli/main.ts',
    ...Object.fromEntries(workers),
  },
  format: 'cjs',
  outExtension: { '.js': '.cjs' },
  banner: { js: "'use strict'; const bundleUrl = require('node:url').pathToFileURL(__filename).href;" },
  define: { 'import.meta.url': 'bundleUrl' },
  metafile: true,
});

await build({
  ...shared,
  entryPoints: ['index.ts'],
  format: 'esm',
  banner: {
    js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
  },
});

writeFileSync('dist/THIRD-PARTY-LICENCES.txt', licencesOf(metafile));

try {
  const files = corpusFiles();
  const cases = await parseCorpus(files);
  await writeText(PREBUILT_FILE, packCorpus(files, cases));
  await writeText(FEATURES_FILE, packFeatures(cases.map(saveCase)));
} catch (error) {
  // The program is whole without it, and names the same mistakes when the corpus is run.
  if (!(error instanceof InputError)) throw error;
  console.error(error.message);
}
