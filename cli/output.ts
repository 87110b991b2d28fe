import { distance } from 'fastest-levenshtein';
import { accessSync, constants, existsSync, fstatSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { packagePath } from '../adapters/own-package.js';
import { InputError, type Problem } from '../harness/input/input-error.js';
import { filesRead, systemCause } from '../harness/input/text-file.js';
import { realPath, writeText } from '../harness/input/write-file.js';
import type { Results } from '../harness/results/results.js';
import type { TerminalStyle } from '../reports/shared/terminal.js';

type Renderer = (results: Results, style: TerminalStyle, earlier: readonly Results[]) => string;

const RENDERERS = {
  text: async () => (await import('../reports/text.js')).renderText,
  json: async () => (await import('../reports/json.js')).renderJson,
  causes: async () => (await import('../reports/causes.js')).renderCauses,
  tap: async () => {
    const { renderTap } = await import('../reports/tap.js');
    return (results) => renderTap(results, 14);
  },
  tap13: async () => {
    const { renderTap } = await import('../reports/tap.js');
    return (results) => renderTap(results, 13);
  },
  junit: async () => (await import('../reports/junit.js')).renderJunit,
  markdown: async () => {
    const { renderMarkdown } = await import('../reports/markdown.js');
    return (results, _, earlier) => renderMarkdown(results, earlier);
  },
  html: async () => {
    const { renderHtml, STYLESHEETS } = await import('../reports/html/page.js');
    const styles = STYLESHEETS.map((name) => readFileSync(packagePath('reports', 'html', 'styles', name), 'utf8'));
    return (results, _, earlier) => renderHtml(results, styles.join(''), earlier);
  },
  github: async () => (await import('../reports/github.js')).renderGithub,
} satisfies Record<string, () => Promise<Renderer>>;

export type Format = keyof typeof RENDERERS;
const FORMATS = Object.keys(RENDERERS) as Format[];

export interface FormatRequest {
  format: Format;
  /** Standard output when absent. */
  file?: string;
}

const FILE_STYLE: TerminalStyle = { colour: false, columns: 120, toFile: true };

/** Reads `F` and `F=FILE`, and refuses now what would otherwise fail after the run. */
export function parseFormats(specs: string[]): FormatRequest[] {
  const problems: Problem[] = [];
  const requests: FormatRequest[] = [];
  const claims = new Map<string | undefined, string>();
  for (const spec of specs) {
    const [, name = '', given] = /^([^=]*)(?:=(.*))?$/s.exec(spec)!;
    const refuse = (cause: string): number => problems.push({ message: `--format ${spec}: ${cause}` });
    const format = FORMATS.find((each) => each === name);
    const file = given === '-' ? undefined : given;
    const obstacle = file === undefined ? undefined : obstacleToWriting(file);
    if (!format) refuse(unknownFormat(name));
    else if (obstacle) refuse(obstacle);
    else {
      const target = file === undefined ? undefined : realPath(file);
      const rival = claims.get(target);
      if (rival === undefined) claims.set(target, spec);
      else if (file === undefined) refuse(`${rival} already goes to standard output; write ${format}=FILE`);
      else refuse(`${rival} already goes to that file`);
      requests.push(file === undefined ? { format } : { format, file });
    }
  }
  if (problems.length > 0) throw new InputError(problems);
  return requests;
}

function unknownFormat(name: string): string {
  const near = FORMATS.find((format) => distance(format, name.toLowerCase()) <= 1);
  return `unknown format${near ? ` (did you mean ${near}?)` : ''}; the formats are ${FORMATS.join(', ')}`;
}

/** What tells one file from another, by whatever link it is named. Devices and pipes have none. */
function identityOf(file: string | undefined): string | undefined {
  try {
    const stats =
      file === undefined ? fstatSync(process.stdout.fd, { bigint: true }) : statSync(file, { bigint: true });
    return stats.isFile() ? `${stats.dev}:${stats.ino}` : undefined;
  } catch {
    return file && realPath(file);
  }
}

/** Refuses a report that would go to a file that has been read, or to one of `others`. */
export function refuseInputs(requests: readonly FormatRequest[], others: readonly string[] = []): void {
  const inputs = new Set([...filesRead(), ...others].flatMap((file) => identityOf(file) ?? []));
  const problems = requests
    .filter(({ file }) => inputs.has(identityOf(file) ?? ''))
    .map(({ format, file }) => ({
      file,
      message: `the ${format} report would ${file === undefined ? 'go through standard output into' : 'replace'} a file that it is made from`,
    }));
  if (problems.length > 0) throw new InputError(problems);
}

export function obstacleToWriting(file: string): string | undefined {
  if (file === '') return 'a file name must follow the = sign';
  try {
    const existing = statSync(file, { throwIfNoEntry: false });
    if (existing?.isDirectory() || /[/\\]$/.test(file)) return `${file} is a folder; name a file in it`;
    if (existing) accessSync(file, constants.W_OK);
    if (existing && !existing.isFile()) return undefined;
    // The file is replaced by a rename, in a folder that is made if need be.
    let folder = dirname(realPath(file));
    while (!existsSync(folder)) folder = dirname(folder);
    if (!statSync(folder).isDirectory()) return `${file} cannot be written: ${folder} is not a folder`;
    accessSync(folder, constants.W_OK);
    return undefined;
  } catch (error) {
    return `${file} cannot be written: ${systemCause(error)}`;
  }
}

/** How standard output should look. NO_COLOR wins over FORCE_COLOR. */
export function terminalStyle(): TerminalStyle {
  const { NO_COLOR, FORCE_COLOR, TERM, COLUMNS } = process.env;
  const wanted = FORCE_COLOR ? !['0', 'false'].includes(FORCE_COLOR) : process.stdout.isTTY && TERM !== 'dumb';
  const columns = process.stdout.columns || Number.parseInt(COLUMNS ?? '', 10) || 80;
  const rows = process.stdout.isTTY ? process.stdout.rows || 24 : undefined;
  return { colour: !NO_COLOR && Boolean(wanted), columns: Math.max(40, columns), rows };
}

/** Resolves once the text has left, or its reader has: `catchball run | head` is no error. */
export function print(text: string): Promise<void> {
  const unwritable = (error: unknown): InputError =>
    new InputError(`standard output cannot be written: ${systemCause(error)}`);
  return new Promise((done, fail) => {
    if (identityOf(undefined) !== undefined) {
      // Node's stream for a file takes a short write for a whole one.
      try {
        return done(writeFileSync(process.stdout.fd, text));
      } catch (error) {
        return fail(unwritable(error));
      }
    }
    // The stream reports a failure twice, and an unheard event would end the process.
    const ignore = (): void => {};
    process.stdout.once('error', ignore).write(text, (error?: NodeJS.ErrnoException | null) => {
      if (!error) process.stdout.off('error', ignore);
      if (!error || error.code === 'EPIPE') done();
      else fail(unwritable(error));
    });
  });
}

/** Writes every report that can be written, files first, and then throws for those that could not. `earlier` are older versions' runs. */
export async function writeReports(
  results: Results,
  requests: FormatRequest[],
  earlier: readonly Results[] = [],
): Promise<void> {
  const problems: Problem[] = [];
  for (const { format, file } of requests.toSorted((a, b) => Number(!a.file) - Number(!b.file))) {
    const render: Renderer = await RENDERERS[format]();
    try {
      await (file === undefined
        ? print(render(results, terminalStyle(), earlier))
        : writeText(file, render(results, FILE_STYLE, earlier)));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      problems.push(...error.problems);
    }
  }
  if (problems.length > 0) throw new InputError(problems);
}
