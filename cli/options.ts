import { type Command, InvalidArgumentError, Option } from 'commander';
import { PARTS } from '../adapters/adapter.js';
import { MAX_TIMEOUT_SECONDS } from '../harness/cases/case.js';
import { suggestion } from '../harness/input/nearest.js';
import { RULES } from '../harness/judge/rules.js';
import { EDITIONS, LATEST_EDITION } from '../harness/standard/editions.js';

const PART_NAMES = [...PARTS, 'none'];

export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`);
  };
}

export function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

export function commaList(text: string, earlier: string[] = []): string[] {
  const items = text.split(',').map((item) => item.trim());
  if (items.every((item) => item === '')) throw new InvalidArgumentError('It must not be empty.');
  return [...earlier, ...items.filter((item) => item !== '')];
}

function listOf(choices: readonly string[]): typeof commaList {
  return (text, earlier) => {
    const items = commaList(text, earlier);
    const wrong = items.find((item) => !choices.includes(item));
    if (wrong === undefined) return items;
    const near = suggestion(wrong, choices);
    throw new InvalidArgumentError(near ? `Did you mean ${near}?` : `It must be among ${choices.join(', ')}.`);
  };
}

export function seconds(text: string): number {
  if (Number(text) > 0 && Number(text) <= MAX_TIMEOUT_SECONDS) return Number(text);
  throw new InvalidArgumentError(`It must be a number of seconds, above 0 and at most ${MAX_TIMEOUT_SECONDS}.`);
}

function shard(text: string): { index: number; total: number } {
  const [index = 0, total = 0] = /^(\d{1,6})\/(\d{1,6})$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= total) return { index, total };
  throw new InvalidArgumentError('It must be I/N with I from 1 to N, such as 2/4.');
}

export function withImplementations(command: Command, byDefault: string): Command {
  return command
    .option('--impl <a,b>', `the implementations (default: ${byDefault})`, commaList)
    .option('--container <image>', 'reach the Prolog systems inside this image, through docker or podman')
    .option('--keep-scratch', 'keep the files of each local process, and say where they are')
    .option('--config <file>', 'more implementations (default: catchball.yaml, if it is here)');
}

export function withStandard(command: Command): Command {
  return command.addOption(
    new Option('--standard <edition>', 'the edition to judge by').choices(EDITIONS).default(LATEST_EDITION),
  );
}

export function withSelection(command: Command): Command {
  return withStandard(command)
    .argument('[path...]', 'case files or folders (default: the packaged corpus)')
    .option('--grep <text>', 'only cases whose id or goal holds this text')
    .option('--id <id>', 'only the case with this id; repeatable', repeated)
    .option(
      '--exclude <glob>',
      'not the cases with such an id, or whose id or goal holds this text; repeatable',
      repeated,
    )
    .option('--iso <subclause>', 'only cases under these subclauses, such as 8.16', commaList)
    .option('--tag <tag>', 'only cases with one of these tags', commaList)
    .option('--part <part>', `only cases of these parts: ${PART_NAMES.join(', ')}`, listOf(PART_NAMES))
    .option('--predicate <name/arity>', 'only cases that use this predicate or functor; repeatable', repeated);
}

export function librariesOption(): Option {
  const help = `load the libraries for these parts before each case: ${PARTS.join(', ')}`;
  return new Option('--with <part>', help).argParser(listOf(PARTS));
}

function withPace(command: Command): Command {
  return command
    .option('--jobs <n>', 'how many cases run at once (default: the number of processors)', wholeNumber(1, 1024))
    .option('--timeout <seconds>', 'the time limit for cases that give none', seconds);
}

export function withFormats(command: Command): Command {
  const help =
    'text, causes, json, tap, tap13, junit, markdown, html or github, to a file or standard output; repeatable';
  return command.option('--format <format[=file]>', help, repeated);
}

export function withExecution(command: Command, byDefault: string): Command {
  return withPace(withFormats(withSelection(withImplementations(command, byDefault))))
    .addOption(librariesOption())
    .option('--isolate', 'a new process for each case: slow, and the ground truth')
    .option('--confirm', 'run each failure again as a stand-alone file, with no driver')
    .option('--compiled', 'run each goal as the body of a consulted clause')
    .option(
      '--rule <rule>',
      'keep only the results with one of these rules, or crash or timeout',
      listOf([...Object.keys(RULES), 'crash', 'timeout']),
    )
    .option('--cause <id>', 'keep only the failures with one of these causes', commaList)
    .option('--shard <i/n>', 'run only the i-th of n shares of the cases', shard);
}
