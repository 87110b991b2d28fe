import { Option } from 'commander';
import { withExecution, withSelection } from '../options.js';
import type { Usage } from './usage.js';

export function addCaseCommands({ command, finish }: Usage): void {
  withExecution(
    command(
      'run',
      'run cases and judge them',
      '--impl swi --iso 8.16',
      'cases/ --impl gnu --baseline known.yaml --format junit=out.xml',
    ),
    'bundled',
  )
    .option('--failed <results>', 'only the cases that did not pass in this saved run')
    .option('--baseline <file>', 'known failures, which do not fail the run')
    .option(
      '--strict',
      'cases newer than the baseline count too, and a filter or requirement that looks misspelt is an error',
    )
    .addOption(
      new Option('--exact', 'as --strict, and a known failure that no longer fails counts too').implies({
        strict: true,
      }),
    )
    .option('--update-baseline', "write this run's failures to the baseline")
    .action(async (paths, options) => finish(await (await import('../run.js')).run(paths, options)));

  withExecution(
    command(
      'compare',
      'run every implementation found side by side, and write the HTML report',
      '',
      '--impl als,als-manual --disagreements',
    ),
    'all that are found',
  )
    .option('--disagreements', 'also list the cases on which the implementations disagree')
    .option('--all', 'also list every case')
    .option('--full', 'give the slow npm builds the whole corpus, not a sample')
    .action(async (paths, options) => finish(await (await import('../compare.js')).compare(paths, options)));

  withSelection(
    command('coverage', "hold the cases against the standard's built-ins and error classes", '', '--iso 8.11'),
  )
    .addOption(new Option('--format <format>', 'the output format').choices(['text', 'json']))
    .action(async (paths, options) => finish(await (await import('../coverage.js')).coverage(paths, options)));
}
