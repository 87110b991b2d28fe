import type { Outcome, Trial } from '../../adapter.js';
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
