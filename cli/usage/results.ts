import { Option } from 'commander';
import { commaList, withFormats } from '../options.js';
import type { Usage } from './usage.js';

export function addResultCommands({ command, finish }: Usage): void {
  withFormats(
    command(
      'report',
      'render saved results: shards merged, versions as a history',
      'shard-*.json --format html=report.html',
      'run.json --impl swi,gnu',
    ),
  )
    .argument('<results.json...>', 'files written by --format json')
    .option('--impl <a,b>', 'only these implementations; for two or more, show where they differ', commaList)
    .action(async (files, { format = [], impl }) =>
      finish(await (await import('../report.js')).report(files, { format, impl })),
    );

  command('diff', 'show regressions and fixes between two runs, by cause', 'old.json new.json')
    .argument('<old.json>', 'the earlier results')
    .argument('<new.json>', 'the later results')
    .addOption(new Option('--format <format>', 'the output format').choices(['text', 'json', 'markdown']))
    .action(async (before, after, options) => finish(await (await import('../diff.js')).diff(before, after, options)));
}
