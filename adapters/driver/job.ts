import { posix } from 'node:path';
import type { Trial } from '../adapter.js';

export interface JobPlace {
  number: number;
  /** The folder that holds the trial's files. The names of its goal's and its input's files begin with this path. */
  base: string;
  /** Begins the marks around its output. */
  marker: string;
  /** What the driver does before it loads the program. */
  firstSteps: string[];
  /** The input is already on standard input. */
  redirected?: boolean;
  /** The harness reads its standard output and error. */
  isProcess?: boolean;
  /** Begins the marks around what loading prints, on standard output and error. */
  loadMarker?: string;
  /** What the system's compiler made of the program. It lies beside it, for the shim to find. */
  compiled?: string;
  /** The `base` of an earlier job whose program is the same, and is loaded in place of its own copy. */
  programBase?: string;
}

export const PROGRAM_STEM = 'case_program';

/** A name for the program's file that the trial neither has among its files nor asks for. */
export function programName({ goal, program, files = {} }: Trial): string {
  const texts = [goal, program, ...Object.entries(files).flat()].join('\n').toLowerCase();
  let stem = PROGRAM_STEM;
  while (texts.includes(stem)) stem += '_';
  return `${stem}.pl`;
}

/** All of a trial that may be run. */
export function textOf({ goal, program = '', files }: Trial): string {
  return `${goal}\n${program}${files ? `\n${Object.values(files).join('\n')}` : ''}`;
}

export function loadsFiles({ program, load = [] }: Trial): boolean {
  return program !== undefined || load.length > 0;
}

/** As cb_solve/4 takes it. */
export function solutionsTerm({ solutions, answerLimit }: Trial): string {
  return solutions === 'all' && answerLimit !== undefined ? `at_most(${answerLimit})` : solutions;
}

/** Writes a trial's texts, each under `base` plus a suffix, and gives the job/5 term that driver.pl runs. */
export function writeJob(trial: Trial, place: JobPlace, write: (suffix: string, text: string) => void): string {
  const steps = [...place.firstSteps];
  write('.goal', `${trial.goal}\n.\n`);
  steps.push(...(trial.parts ?? []).map((part) => `part(${part})`));
  steps.push(...(trial.libraryFolders ?? []).map((folder) => `library(${quote(posix.join(place.base, folder))})`));
  if (trial.load && place.isProcess) steps.push('hear');
  const loaded = [...(trial.load ?? [])];
  if (trial.program !== undefined) {
    loaded.push(programName(trial));
    write(`/${loaded.at(-1)}`, `${trial.program}\n`);
    if (place.compiled !== undefined) write(`/${loaded.at(-1)}.compiled`, place.compiled);
  }
  if (loaded.length > 0) {
    const paths = loaded.map((name) => quote(`${place.programBase ?? place.base}/${name}`));
    const marker = place.loadMarker === undefined ? 'none' : quote(place.loadMarker);
    steps.push(`load([${paths.join(',')}],fault(${trial.strictLoad ? '_' : 'syntax'},_),${marker})`);
  }
  if (trial.input !== undefined) {
    write('.input', trial.input);
    if (!place.redirected) steps.push('input');
  }
  const marks = trial.captureErrors && place.isProcess ? `both(${quote(place.marker)})` : quote(place.marker);
  const marker = trial.captureOutput ? marks : 'none';
  return `job(${place.number},${quote(place.base)},${solutionsTerm(trial)},${marker},[${steps.join(',')}])`;
}

/** Not the ISO writer, whose numeric escapes would name other bytes on a system without Unicode. */
export function quote(text: string): string {
  return `'${text.replace(/['\\]/g, '\\$&').replaceAll('\n', '\\n')}'`;
}
