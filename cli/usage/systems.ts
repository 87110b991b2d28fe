import { librariesOption, repeated, seconds, withImplementations, withStandard } from '../options.js';
import type { Usage } from './usage.js';

export function addSystemCommands({ command, finish }: Usage): void {
  withImplementations(
    command('doctor', 'show what is installed, whether it answers, and how to get the rest', '', '--impl my-prolog'),
    'all',
  ).action(async (options) => finish(await (await import('../doctor.js')).doctor(options)));

  withStandard(
    command(
      'repro',
      "write a failure as a stand-alone Prolog file, and a report for the system's tracker",
      '--impl swi --id atom_length/integer-as-atom --out bug',
      '--impl gnu --id CAUSE --results saved.json --out bug',
    ),
  )
    .argument('[path...]', 'case files or folders (default: the packaged corpus)')
    .requiredOption('--impl <id>', 'the implementation')
    .requiredOption('--id <id>', 'a case, or a cause as --format causes names it; repeatable', repeated)
    .requiredOption('--out <folder>', 'where the files go')
    .option('--results <file>', 'a saved run to find causes in (default: every case is run first)')
    .option('--alone', 'do not ask the other systems what they do')
    .addOption(librariesOption())
    .option('--compiled', 'the goal as the body of a consulted clause')
    .option('--timeout <seconds>', 'the time limit for cases that give none', seconds)
    .option('--container <image>', 'reach the Prolog systems inside this image, through docker or podman')
    .option('--config <file>', 'more implementations (default: catchball.yaml, if it is here)')
    .action(async (paths, options) => finish(await (await import('../repro.js')).repro(paths, options)));
}
