import { posix } from 'node:path';
import type { Native } from '../../adapters/systems/registry.js';
import { shellWord } from '../../adapters/transports/process/host.js';
import type { CaseRun } from './case-run.js';
import { argumentsFor, variablesFor } from './run-bare.js';
import type { StandAlone } from './stand-alone.js';

/** The command line on which a stand-alone file is run, as someone would type it. */
export function commandFor(native: Native, file: StandAlone, { one, outcome }: CaseRun): string {
  const { program } = native.system;
  const variables = Object.entries(variablesFor(native, file)).map(([name, value]) => `${name}=${word(value)}`);
  if (native.system.bare.hasHelpers && program.includes('/'))
    variables.push(`PATH=${word(posix.dirname(program))}:"$PATH"`);
  const words = [...variables, ...[program, ...argumentsFor(native, file)].map(word)];
  const showsStatus = ['halted', 'crashed'].includes(outcome.kind) || one.expected.some(({ kind }) => kind === 'halts');
  const fed =
    file.standardInput === undefined
      ? `${words.join(' ')} </dev/null`
      : `cat ${file.standardInput} | ${words.join(' ')}`;
  return `${fed}${showsStatus ? '; echo "exit status $?"' : ''}`;
}

/** Quoted for a shell only where it must be. */
export function word(text: string): string {
  if (/^[\w@%+:,./-][\w@%+=:,./-]*$/.test(text) && !/^\w+=/.test(text)) return text;
  return text.includes("'") && !/["$`\\!]/.test(text) ? `"${text}"` : shellWord(text);
}

/** Puts the command in a comment, under the file's first line. */
export function headedBy(command: string, file: StandAlone): StandAlone {
  const comment = `% ${command.replace(/\r\n?|\n/g, '\n% ')}`;
  const text = file.files.get(file.main)!.replace('\n', () => `\n${comment}\n`);
  return { ...file, files: new Map([...file.files, [file.main, text]]) };
}
