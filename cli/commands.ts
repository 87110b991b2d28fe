import { Command } from 'commander';
import { catchballVersion } from '../adapters/own-package.js';
import { addCaseCommands } from './usage/cases.js';
import { addGoalCommands } from './usage/goals.js';
import { addResultCommands } from './usage/results.js';
import { addSystemCommands } from './usage/systems.js';

const EXIT_STATUS = `
Exit status:
  0  nothing got worse, or the work was done
  1  a case did not pass, or no longer runs, and no baseline expects that
  2  catchball cannot tell, or the work could not be done`;

export function commandLine(finish: (status: number) => void): Command {
  const program = new Command('catchball')
    .description('Runs Prolog goals on many implementations and compares what they throw with ISO/IEC 13211-1.')
    .version(catchballVersion())
    .exitOverride()
    .hook('preAction', async (_, action) => {
      if (action.opts().keepScratch) (await import('./keep-scratch.js')).keepScratchFolders();
    })
    .showHelpAfterError('Add --help for the options.')
    .addHelpText(
      'after',
      examples(
        'compare',
        'show delete_file/1',
        'run my-cases.yaml --impl swi,gnu',
        "ask 'atom_length(f(x), _)'",
        'doctor',
      ),
    )
    .addHelpText('after', EXIT_STATUS);
  const command = (name: string, description: string, ...uses: string[]): Command =>
    program
      .command(name)
      .description(description)
      .addHelpText('after', examples(...uses.map((use) => `${name} ${use}`)));

  for (const add of [addCaseCommands, addGoalCommands, addResultCommands, addSystemCommands]) add({ command, finish });
  return program;
}

function examples(...uses: string[]): string {
  return `\nExamples:\n${uses.map((use) => `  catchball ${use}`.trimEnd()).join('\n')}`;
}
