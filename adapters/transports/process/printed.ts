import { posix } from 'node:path';
import type { LoadMessage, Outcome, Trial } from '../../adapter.js';
import { tidyMessage } from '../../driver/scrub.js';
import type { System } from '../../systems/system.js';

/** The first of the errors that a system printed while it loaded a trial, among those that count for it. */
export function printedLoadError(printed: string, { loadErrors = {} }: System, trial: Trial): Outcome | undefined {
  const patterns = [loadErrors.syntax, trial.strictLoad ? loadErrors.other : undefined];
  const source = [trial.program, ...Object.values(trial.files ?? {})].join('\n');
  // A message that stands quoted in the program is one that the program printed.
  const isSystems = ([message]: RegExpExecArray): boolean =>
    !['"', "'"].some((quote) => source.includes(quote + message.trimEnd()));
  const [first] = patterns
    .flatMap((pattern) =>
      pattern ? [...printed.matchAll(new RegExp(pattern, `${pattern.flags}g`))].filter(isSystems) : [],
    )
    .sort((a, b) => a.index - b.index);
  return first && { kind: 'unreadable', part: 'program', message: tidyMessage(first[0]) };
}

/** What the driver prints for a message that it has intercepted, or a ball that loading threw. */
const DRIVERS_MESSAGE =
  /^catchball (?<severity>error|warning): (?:(?<file>\S[^:\n]*):(?<line>\d+):(?:\d+:)? )?(?<text>.*)/m;
const MOST_MESSAGES = 200;

/** The errors and warnings among what a system printed while it loaded, in their order and each once. */
export function loadMessagesIn(printed: string, { loadMessages = [] }: System, { files = {} }: Trial): LoadMessage[] {
  const matches = [DRIVERS_MESSAGE, ...loadMessages]
    .flatMap((pattern) => [...printed.matchAll(new RegExp(pattern, `${pattern.flags}g`))])
    .sort((a, b) => a.index - b.index)
    .filter((match, at, all) => at === 0 || match.index >= all[at - 1]!.index + all[at - 1]![0].length);
  const fileNamed = (path: string): string | undefined => {
    const name = posix.normalize(tidyMessage(path));
    const ending = Object.keys(files).filter((each) => each.endsWith(`/${name}`));
    return name === 'program' || Object.hasOwn(files, name) ? name : ending.length === 1 ? ending[0] : undefined;
  };
  const messages = matches.map(({ groups }): LoadMessage => {
    const { severity = '', file: path, line, kind, text = '' } = groups!;
    const file = path === undefined ? undefined : fileNamed(path);
    const foreignPlace = path !== undefined && file === undefined ? ` ${path}:${line}` : '';
    return {
      severity: severity.toLowerCase() === 'warning' ? 'warning' : 'error',
      ...(file !== undefined && { file, line: Number(line) }),
      message: tidyMessage(`${kind ? `${kind}: ` : ''}${text}${foreignPlace}`)
        .replace(/\s+/g, ' ')
        .trim(),
    };
  });
  return [...new Map(messages.map((message) => [JSON.stringify(message), message])).values()].slice(0, MOST_MESSAGES);
}
