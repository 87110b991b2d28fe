// docs/contributing.md says how a page marks its files, commands and exit statuses.
import { existsSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { execa, execaSync } from 'execa';
import t from 'tap';
import { packagePath } from '../../adapters/own-package.js';
import { catchball, skipWithout } from '../support/index.js';
import { WITHOUT_SYSTEMS } from '../support/recorded.js';
import { workspace } from '../support/workspace.js';
import { anchorsOf, blocksOf, linksOf, proseOf, shows, stepsOf } from './markdown.js';

const read = (path: string) => readFileSync(packagePath(path), 'utf8');
const filesIn = (folder: string) =>
  readdirSync(packagePath(folder), { recursive: true, encoding: 'utf8' }).map((name) => join(folder, name));

const PAGES = ['README.md', ...filesIn('docs').filter((name) => name.endsWith('.md'))];
const SOURCE_FOLDERS = ['adapters', 'bench', 'cli', 'engine', 'harness', 'reports', 'schemas', 'scripts', 'terms'];

/** The manual's output is that of these versions. A page needs the systems that its commands name. */
const SYSTEMS = [
  { named: /\b(?:swi|swipl)\b/, program: 'swipl', version: '9.0.4' },
  { named: /\bgnu\b/, program: 'gprolog', version: '1.4.5' },
];

function skipUnlessAsShown(commands: string) {
  for (const { program, version } of SYSTEMS.filter(({ named }) => named.test(commands))) {
    const options = skipWithout(program);
    if (options.skip) return options;
    const { all } = execaSync(program, ['--version'], { all: true, reject: false });
    if (!all.split(/\s/).includes(version)) return { skip: `the page shows ${program} ${version}` };
  }
  return { skip: false };
}

async function enter(command: string, cwd: string) {
  const { stdout } = await execa('sh', ['-c', `printf '%s\\n' ${command}`], { cwd });
  const [program, ...args] = stdout.split('\n');
  if (program !== 'catchball') return execa(program!, args, { cwd, reject: false, stdin: 'ignore' });
  // Without --impl, the output would depend on which systems are installed.
  return catchball(args, { cwd, ...(args.includes('--impl') ? {} : WITHOUT_SYSTEMS) });
}

t.jobs = 2;

for (const page of PAGES) {
  const blocks = blocksOf(read(page)).filter(({ language, marks }) => language === 'console' || marks.file);
  if (blocks.length === 0) continue;
  const given = blocks.flatMap((block) => (block.marks.file ? block.text : stepsOf(block).map((step) => step.command)));

  t.test(`the commands of ${page} do what it shows`, skipUnlessAsShown(given.join('\n')), async (t) => {
    const cwd = workspace(t);
    for (const block of blocks) {
      if (block.marks.file) writeFileSync(join(cwd, block.marks.file), block.text);
      for (const { command, shown } of stepsOf(block)) {
        const { stdout, stderr, exitCode } = await enter(command, cwd);
        const output = [stderr, stdout].filter(Boolean).join('\n');
        t.equal(exitCode, Number(block.marks.exit ?? 0), `the status of ${command}`, { output });
        t.ok(shows(shown, output), `the output of ${command}`, { shown, output });
      }
    }
  });
}

t.test("the README's main command writes the report", async (t) => {
  t.match(read('README.md'), /^npm ci && npm start$/m);
  const report = join(workspace(t), 'report.html');
  await execa('npm', ['start', '--', '--id', 'atom_length/integer-as-atom', `--format=html=${report}`], {
    cwd: packagePath(),
  });
  t.ok(existsSync(report));
});

t.test('output is held to what is shown', async (t) => {
  t.ok(shows(['a', '...', 'c (0.1 s)'], 'a\nb\nb\nc (12.0 s)\n'));
  t.ok(shows(['...', 'a', '...'], 'a'));
  t.notOk(shows(['a', 'c'], 'a\nb\nc'), 'a line is left out unmarked');
  t.notOk(shows(['a'], 'a\nb'), 'the end is left out unmarked');
  t.notOk(shows(['...', 'b', '...', 'a'], 'a\nb'), 'the order differs');
  t.notOk(shows(['...', 'a', '...'], 'ab'), 'only a part of a line is shown');
});

t.test('no catchball command of the README or a guide escapes being run', async (t) => {
  for (const page of PAGES.filter((name) => name === 'README.md' || name.startsWith('docs/guides/'))) {
    const unrun = blocksOf(read(page)).filter(({ text }) => /^catchball /m.test(text));
    t.same(unrun, [], page);
  }
});

t.test('links lead somewhere, and to every page', async (t) => {
  const linked = new Set(['README.md']);
  for (const page of PAGES) {
    const broken = linksOf(read(page)).filter((link) => {
      if (link.startsWith('https://')) return false;
      const [path, anchor] = link.split('#');
      const target = path ? join(dirname(page), path) : page;
      if (page === 'README.md') linked.add(target);
      return !existsSync(packagePath(target)) || (anchor !== undefined && !anchorsOf(read(target)).includes(anchor));
    });
    t.same(broken, [], page);
  }
  const unlisted = PAGES.filter((page) => !linked.has(page));
  t.same(unlisted, [], 'the README lists every page');
});

t.test('the scripts and source files that the manual names exist', async (t) => {
  const { scripts } = JSON.parse(read('package.json'));
  for (const page of PAGES) {
    const named = [...read(page).matchAll(/npm run ([\w:]+)/g)].map(([, name]) => name!);
    const paths = [...proseOf(read(page)).matchAll(/`([\w.-]+\/[\w./-]*)`/g)]
      .map(([, path]) => path!)
      .filter((path) => [...SOURCE_FOLDERS, 'test', '.ci'].includes(path.split('/')[0]!));
    const missing = [
      ...named.filter((name) => !(name in scripts)),
      ...paths.filter((path) => !existsSync(packagePath(path))),
    ];
    t.same(missing, [], page);
  }
});

t.test('the pages that code and messages name exist', async (t) => {
  const sources = SOURCE_FOLDERS.flatMap(filesIn).filter((name) => /\.(?:ts|pl|json|yaml)$/.test(name));
  const missing = [...sources, 'Dockerfile', 'action.yml', 'eslint.config.js'].flatMap((source) =>
    [...read(source).matchAll(/\bdocs\/[\w/-]+\.md/g)].flatMap(([page]) =>
      PAGES.includes(page) ? [] : `${source}: ${page}`,
    ),
  );
  t.same(missing, []);
});
