import { existsSync } from 'node:fs';
import { isAbsolute, relative, resolve, sep } from 'node:path';
import { packagePath } from '../../adapters/own-package.js';
import type { Case } from './case.js';
import { readText } from '../input/text-file.js';
import { InputError, type Problem } from '../input/input-error.js';
import { type CaseFile, readCaseFile } from './yaml/case-file.js';
import { CASE_FILES, findFiles } from './find-files.js';
import { readPrebuilt } from './prebuilt.js';
import { FILE_LIMITS } from '../input/yaml-file.js';
import { mentions } from '../../terms/text/scan.js';

/**
 * Reads case files and folders of them; with no path, the packaged corpus.
 * Rejects with an `InputError` that lists every mistake. Files in `ignored` are passed over inside folders.
 */
export async function loadCases(paths: readonly string[] = [], ignored: readonly string[] = []): Promise<Case[]> {
  if (paths.length === 0) {
    const files = corpusFiles();
    return readPrebuilt(files) ?? parseCorpus(files);
  }
  const problems: Problem[] = [];
  return readFiles(findFiles(CASE_FILES, paths, ignored, problems), problems);
}

export function corpusFiles(): string[] {
  const problems: Problem[] = [];
  const files = findFiles(
    CASE_FILES,
    ['iso', 'parts', 'dialects'].map((name) => packagePath('cases', name)).filter(existsSync),
    [],
    problems,
  );
  if (problems.length > 0) throw new InputError(problems);
  return files;
}

export function parseCorpus(files: readonly string[]): Promise<Case[]> {
  return readFiles(files, []);
}

async function readFiles(paths: readonly string[], problems: Problem[]): Promise<Case[]> {
  const cases: CaseFile['cases'] = [];
  const corpus = packagePath('cases') + sep;
  for (const path of paths) {
    const packaged = resolve(path).startsWith(corpus);
    try {
      const file = await readAnyFormat(path, packaged ? relative(packagePath(), path) : shownName(path));
      for (const one of file.cases) cases.push(packaged ? { ...one, packaged } : one);
      for (const problem of file.problems) problems.push(problem);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      problems.push(...error.problems);
    }
  }
  const unique = withUniqueIds(cases, problems);
  if (problems.length > 0) throw new InputError(problems);
  return unique;
}

function shownName(path: string): string {
  const fromHere = relative(process.cwd(), resolve(path));
  return isAbsolute(path) && fromHere.startsWith('..') ? path : fromHere;
}

function foreignFormat(path: string, text: string): string | undefined {
  if (/\.(lgt|logtalk)$/i.test(path)) return 'a Logtalk source file';
  return !/\.(ya?ml|json|tst)$/i.test(path) && mentions(text, 'begin_tests') && !text.includes('?-')
    ? 'a plunit test file'
    : undefined;
}

async function readAnyFormat(path: string, name: string): Promise<CaseFile> {
  const text = readText(path, FILE_LIMITS.megabytes, name);
  const foreign = foreignFormat(path, text);
  if (foreign !== undefined) {
    const advice =
      'Write YAML cases that load your code (docs/guides/library.md), or run your own tests on every system with `catchball ask GOAL --program FILE`';
    throw new InputError([{ file: name, message: `this is ${foreign}, which catchball does not run. ${advice}` }]);
  }
  if (/\.tst$/i.test(path)) {
    return { cases: (await import('./suites/schimpf/index.js')).readSchimpf(text, path, name), problems: [] };
  }
  const looksLikeQuads =
    !/\.ya?ml$/i.test(path) && /^[^\n#]{0,200}\?-\s/m.test(text) && !/^[{\s]*"?cases"?:/m.test(text);
  if (/\.(pl|pro|quads)$/i.test(path) || looksLikeQuads) {
    return { cases: (await import('./suites/quads/index.js')).readQuads(text, path, name), problems: [] };
  }
  return readCaseFile(text, name, path);
}

function withUniqueIds(cases: CaseFile['cases'], problems: Problem[]): Case[] {
  const first = new Map<string, Case>();
  const repeats = new Map<string, number>();
  return cases.map(({ derivedId, ...one }) => {
    const earlier = first.get(one.id);
    if (earlier === undefined) {
      first.set(one.id, one);
    } else if (derivedId) {
      repeats.set(one.id, (repeats.get(one.id) ?? 1) + 1);
      one.id += `-${repeats.get(one.id)}`;
    } else {
      const message = `the id "${one.id}" is repeated; it is first used at ${earlier.file}:${earlier.line}`;
      problems.push({ file: one.file, line: one.line, message });
    }
    return one;
  });
}
