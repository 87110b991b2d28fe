import { type Command, Option } from 'commander';
import { nearest } from '../../harness/input/nearest.js';
import { repeated, seconds, wholeNumber, withImplementations, withStandard } from '../options.js';
import type { Usage } from './usage.js';

/** Refuses what commander would, had it not been told to let unknown options through. */
function onlyArgument(words: string[], command: Command, noun: string): string {
  const unknown = words.find((word) => /^(?:--[a-z][\w-]*(?:=[^]*)?|-[a-z]+)$/.test(word))?.split('=')[0];
  const known = command.options.flatMap(({ long }) => long ?? []);
  if (unknown) command.error(`error: unknown option '${unknown}'\n(Did you mean ${nearest(unknown, known)}?)`);
  if (words.length > 1)
    command.error(`error: the ${noun} came as ${words.length} arguments; put it in one pair of quotes`);
  return words[0]!;
}

export function addGoalCommands({ command, finish }: Usage): void {
  withImplementations(
    command(
      'show',
      'look a predicate up: who has it, where they differ, and what to catch',
      'delete_file/1',
      'open --impl swi,gnu --all',
    ),
    'the native systems, from the recorded run where one is not installed',
  )
    .argument('<name...>', 'a predicate or evaluable functor, with or without its arity')
    .usage('[options] <name[/arity]>')
    // A name may start with a minus sign.
    .allowUnknownOption()
    .option('--all', 'every goal on which they differ, not only what fits a screen')
    .addOption(new Option('--format <format>', 'the output format').choices(['text', 'json', 'markdown']))
    .action(async (words: string[], options, self: Command) => {
      const spec = onlyArgument(words, self, 'name');
      finish(await (await import('../show.js')).show(spec, options));
    });

  withStandard(
    withImplementations(
      command(
        'ask',
        'run one goal everywhere, and give the catcher that works on all',
        "'atom_length(f(x), _)'",
        "'sub_atom(abc, B, 2, _, S)' --all",
        "'main' --program app.pl --impl swi,gnu --save my-cases.yaml",
      ),
      'all that are found',
    ),
  )
    .argument('<goal...>', 'Prolog text in one pair of quotes; a prompt and the final full stop are optional')
    .usage('[options] <goal>')
    // A goal may start with a minus sign.
    .allowUnknownOption()
    .option('--program <file>', 'Prolog text to load first, with the files that it includes; repeatable', repeated)
    .option('--input <text>', 'text on the current input')
    .option('--all', 'compare further answers too, and a ball on backtracking')
    .addOption(
      new Option('--max-answers <n>', 'how many answers --all looks for (default: 20)')
        .argParser(wholeNumber(1, 100))
        .implies({ all: true }),
    )
    .option('--full-output', 'show all that the goal writes, not only its start and its end')
    .option('--timeout <seconds>', 'the time limit for the goal', seconds)
    .addOption(new Option('--format <format>', 'the output format').choices(['text', 'json']))
    .option(
      '--save <file>',
      'add the goal to this case file, expecting what the standard asks or else what the systems do',
    )
    .action(async (words: string[], options, self: Command) => {
      const goal = onlyArgument(words, self, 'goal');
      finish(await (await import('../ask.js')).ask(goal, options));
    });

  withImplementations(
    command(
      'check',
      'load Prolog files on every system, which runs their directives, and list what stands in the way',
      'prolog/',
      'app.pl --impl gnu,scryer-native',
    ),
    'the native systems, from the recorded run where one is not installed',
  )
    .argument('<path...>', 'Prolog files, or folders of them')
    .option('--library <folder>', 'a folder in which library(...) is sought; repeatable', repeated)
    .option('--timeout <seconds>', 'the time limit for loading one file', seconds, 60)
    .addOption(new Option('--format <format>', 'the output format').choices(['text', 'json']))
    .action(async (paths: string[], options) => finish(await (await import('../check.js')).check(paths, options)));

  withImplementations(
    command(
      'explore',
      'generate calls, programs and laws, and write each disagreement as a case',
      '--impl swi,gnu --seed 7 --out found.yaml',
      '--impl gnu --predicate open/4 --out found.yaml',
      '--impl gnu --only programs,writing --out found.yaml',
    ),
    'all that are found, but for the npm builds and scryer-native, which are slow',
  )
    .requiredOption('--out <file>', 'the case file to write; replaces an earlier one from explore unless it was edited')
    .option('--force', 'replace the --out file whatever it holds, edits included')
    .option('--predicate <name/arity>', 'only calls of this built-in or evaluable functor; repeatable', repeated)
    .addOption(
      new Option(
        '--only <a,b>',
        'only these of calls, plain, programs, recursion, terms, tokens, writing, numerals, integers, text and routes',
      )
        .argParser((text, earlier: string[] = []) => [...earlier, ...text.split(',').map((name) => name.trim())])
        .conflicts('predicate'),
    )
    .option('--seed <n>', 'the same seed gives the same goals', wholeNumber(0, 2 ** 32 - 1), 1)
    .option('--count <n>', 'how many goals to generate', wholeNumber(1, 200_000), 5000)
    .option('--jobs <n>', 'how many goals run at once (default: the number of processors)', wholeNumber(1, 1024))
    .option('--timeout <seconds>', 'the time limit while searching; a hang is confirmed with at least 10', seconds, 3)
    .action(async (options) => finish(await (await import('../explore.js')).explore(options)));
}
