import type { SavedCase } from '../../harness/cases/saved-case.js';
import type { Results, SavedImplementation } from '../../harness/results/results.js';
import type { Cell } from '../../harness/results/rows.js';
import { LATEST_EDITION } from '../../harness/standard/editions.js';
import { shellWord } from './escape.js';

/** How a run was made, as far as a command that repeats it must say. */
export type RunSettings = Pick<Results, 'standard' | 'compiled' | 'with'>;

function option(name: string, value: string): string {
  return `--${name}${value.startsWith('-') ? '=' : ' '}${shellWord(value)}`;
}

/** The words of the command that depend on the case: those before and those after the implementation's. */
export function caseArguments(
  { id, file, packaged }: SavedCase,
  { standard, compiled, with: parts }: RunSettings,
): [string, string] {
  const path = packaged || file === '' ? '' : ` ${shellWord(file.startsWith('-') ? `./${file}` : file)}`;
  const edition = standard === LATEST_EDITION ? '' : ` ${option('standard', standard)}`;
  return [
    `catchball run${path}`,
    option('id', id) + edition + (compiled ? ' --compiled' : '') + (parts ? ` ${option('with', parts.join(','))}` : ''),
  ];
}

export function implementationArguments({ id, config, container }: SavedImplementation): string {
  return Object.entries({ impl: id, config, container })
    .flatMap(([name, value]) => (value === undefined ? [] : option(name, value)))
    .join(' ');
}

export function commandFor({ testCase, implementation }: Cell, settings: RunSettings): string {
  const [before, after] = caseArguments(testCase, settings);
  return `${before} ${implementationArguments(implementation)} ${after}`;
}
