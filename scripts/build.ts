import { type BuildOptions, build } from 'esbuild';
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { CODE_CACHE_FILE, SAVES_CODE_CACHE } from '../cli/code-cache.js';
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
function licencesOf(sources: string[]): string {
  const folders = new Set(sources.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []));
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
const commonJs = {
  ...shared,
  format: 'cjs',
  outExtension: { '.js': '.cjs' },
  banner: { js: "'use strict'; const bundleUrl = require('node:url').pathToFileURL(__filename).href;" },
  define: { 'import.meta.url': 'bundleUrl' },
  metafile: true,
} satisfies BuildOptions;

rmSync(CODE_CACHE_FILE, { force: true });
const bundles = await Promise.all([
  build({ ...commonJs, entryPoints: { cli: 'cli/start.ts', ...Object.fromEntries(workers) } }),
  // A script that is compiled from a cache has no import().
  build({ ...commonJs, entryPoints: { main: 'cli/main.ts' }, supported: { 'dynamic-import': false } }),
]);

await build({
  ...shared,
  entryPoints: ['index.ts'],
  format: 'esm',
  banner: {
    js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
  },
});

writeFileSync(
  'dist/THIRD-PARTY-LICENCES.txt',
  licencesOf(bundles.flatMap(({ metafile }) => Object.keys(metafile.inputs))),
);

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

// V8 compiles a function when it is first called, so the cache is taken from a run with passes and failures.
spawnSync(process.execPath, ['dist/cli.cjs', 'run', '--impl', 'bundled,als-manual', '--iso', '8.16.1'], {
  env: { ...process.env, [SAVES_CODE_CACHE]: '1' },
  stdio: 'ignore',
  timeout: 60_000,
});
