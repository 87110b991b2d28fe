import { posix } from 'node:path';
import { mentions } from '../../../terms/text/scan.js';
import type { Trial } from '../../adapter.js';
import type { Driver } from '../../driver/compose.js';
import { footprintOf } from '../../driver/footprint.js';
import { type Change, FILE_WORDS } from '../../driver/harmless.js';
import { type JobPlace, loadsFiles, programName, quote, textOf, writeJob } from '../../driver/job.js';
import { needsStandardInput } from '../../driver/standard-input.js';
import { type System, environmentOf } from '../../systems/system.js';
import { type Launch, REPLIES_FILE, fedFrom } from './host.js';
import { libraryParts } from '../../systems/bare.js';

export interface Job {
  /** The trial's place in the caller's list. */
  index: number;
  trial: Trial;
  /** What the system's compiler has already made of its program. */
  compiled?: string;
}

/** Jobs that run one after another in one state. */
export interface Group {
  jobs: Job[];
  /** What is put back after each job. */
  changes?: Change[];
}

/** The work of one process. */
export interface Batch {
  groups: Group[];
  /** Each group runs in a fork of the process; without forks there is one group. */
  forked: boolean;
  chained?: boolean;
}

/** What every launch of a connection has in common. */
export interface Launcher {
  system: System;
  driver: Driver;
  /** The path that the system is started by. */
  program: string;
  helperFolders: string[];
}

const DRIVER_FILE = 'driver.pl';

export function outputMarker(driver: Driver, job: number): string {
  return `${driver.secret}:${job}:`;
}

export function loadMarker(driver: Driver, job: number): string {
  return `${outputMarker(driver, job)}load:`;
}

/** Whether the harness reads what the system prints while it loads this trial. */
export function watchesLoad(system: Pick<System, 'loadErrors'>, trial: Trial): boolean {
  return trial.load !== undefined || (system.loadErrors !== undefined && loadsFiles(trial));
}

export function jobsOf({ groups }: Batch): Job[] {
  return groups.flatMap(({ jobs }) => jobs);
}

/** A launch in which the driver runs no goal, and only answers this question. */
export function planQuestion(launcher: Launcher, folder: string, question: string): Launch {
  return { ...launchOf(launcher, folder, ['ready', question]), captureOutput: true, captureErrors: true };
}

/** Lays a batch out as files. */
export function planLaunch(launcher: Launcher, folder: string, batch: Batch): Launch {
  const { system, driver } = launcher;
  const files = new Map<string, string>();
  const folders = new Set(['0']);
  // The first job's time starts at `ready`.
  const requests = batch.forked ? ['prepare_forks', 'ready'] : ['ready'];
  const trials = jobsOf(batch).map((job) => job.trial);
  const redirected = trials.length === 1 && needsStandardInput(trials[0]!);
  const programBases = new Map<string, string>();
  let next = 0;
  for (const group of batch.groups) {
    const terms = group.jobs.map(({ trial, compiled }) => {
      const number = next++;
      const firstSteps = batch.chained && number === 0 ? ['chain'] : [];
      if (!batch.chained && number > 0 && needsFolder(trial, group)) firstSteps.push('folder');
      firstSteps.push(...libraryParts(trial, system.bare).map((part) => `part(${part})`));
      if (firstSteps.includes('folder') || loadsFiles(trial) || number === 0) {
        layOutFolder(String(number), trial, folders, files);
      }
      const base = `${folder}/${number}`;
      const compilation = system.keepsCompiled && batch.forked ? compilationOf(trial, system) : undefined;
      if (compilation && !programBases.has(compilation)) programBases.set(compilation, base);
      const place: JobPlace = {
        number,
        base,
        programBase: compilation && programBases.get(compilation),
        marker: outputMarker(driver, number),
        firstSteps,
        redirected,
        isProcess: true,
        compiled,
        loadMarker: watchesLoad(system, trial) ? loadMarker(driver, number) : undefined,
      };
      return writeJob(trial, place, (suffix, text) => files.set(`${number}${suffix}`, text));
    });
    const own = requestsFor(group, terms, batch.forked);
    requests.push(...(batch.chained ? own.flatMap((request, number) => [request, `ended(${number})`]) : own));
  }
  const launch = launchOf(launcher, folder, requests);
  for (const [name, text] of launch.files) files.set(name, text);
  // A job that passes the CPU limit is run again alone, unless it is in a chain.
  const limitMs = trials.reduce((ms, { timeoutMs }) => (batch.chained ? ms + timeoutMs : Math.max(ms, timeoutMs)), 0);
  const captureErrors = trials.some((trial) => trial.captureErrors || watchesLoad(system, trial));
  const [library] = trials[0]!.libraryFolders ?? [];
  const { libraryVariable } = system;
  return {
    ...launch,
    ...(libraryVariable && library && { env: { ...launch.env, [libraryVariable]: posix.join(folder, '0', library) } }),
    command: [...(redirected ? fedFrom('../0.input', '../0.pipe') : []), ...launch.command],
    folders: [...folders],
    files,
    captureOutput: captureErrors || trials.some((trial) => trial.captureOutput),
    captureErrors,
    cpuSeconds: launch.cpuSeconds + Math.ceil(limitMs / 500),
  };
}

export function commandOf({ system, driver, program }: Launcher): string[] {
  const filled = (hole: string): string => (hole === '{goal}' ? driver.main : `../${DRIVER_FILE}`);
  return [program, ...system.args.map((word) => word.replace(/\{driver\}|\{goal\}/g, filled))];
}

function launchOf(launcher: Launcher, folder: string, requests: string[]): Launch {
  const { system, driver, helperFolders } = launcher;
  const lines = [`replies(${quote(`${folder}/${REPLIES_FILE}`)})`, ...requests];
  return {
    command: commandOf(launcher),
    folders: ['0'],
    files: new Map([
      [DRIVER_FILE, driver.text],
      ['jobs', `${lines.join('.\n')}.\n`],
    ]),
    workingFolder: '0',
    captureOutput: false,
    captureErrors: false,
    cpuSeconds: 120,
    env: environmentOf(system),
    helperFolders,
  };
}

/** The terms that cb_group/2 takes. */
function requestsFor({ jobs, changes = [] }: Group, terms: string[], forked: boolean): string[] {
  if (changes.length === 0 || jobs.length === 1) {
    return forked ? [`fork([${terms.join(',\n')}])`] : terms.map((term) => `here([${term}])`);
  }
  const definedBy = (trial: Trial): string[] => (changes.includes('predicates') ? footprintOf(trial)!.defined : []);
  const shared = jobs.map(({ trial }, at) => `shared(${terms[at]},[${definedBy(trial).join(',')}])`);
  return [`share(${forked ? 'fork' : 'here'},[${changes.join(',')}],[${shared.join(',\n')}])`];
}

/** All that a program's compiled form depends on, unless what compiling it does or prints matters. */
function compilationOf(trial: Trial, { bare }: System): string | undefined {
  const { program, files, strictLoad, parts } = trial;
  if (program === undefined || files !== undefined || strictLoad || !footprintOf(trial)?.onlyClauses) return undefined;
  return JSON.stringify([program, programName(trial), parts, libraryParts(trial, bare)]);
}

function needsFolder(trial: Trial, { changes }: Group): boolean {
  if (changes === undefined || changes.includes('unless_refused')) return true;
  return changes.includes('streams') && mentions(textOf(trial), 'include', ...FILE_WORDS);
}

function layOutFolder(home: string, trial: Trial, folders: Set<string>, files: Map<string, string>): void {
  folders.add(home);
  for (const [name, text] of Object.entries(trial.files ?? {})) {
    for (const parent of parentsOf(name)) folders.add(`${home}/${parent}`);
    files.set(`${home}/${name}`, text);
  }
}

function parentsOf(name: string): string[] {
  const parent = posix.dirname(name);
  return parent === '.' ? [] : [...parentsOf(parent), parent];
}
