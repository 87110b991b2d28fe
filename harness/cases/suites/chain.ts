import type { Passage } from '../../../terms/text/clauses.js';
import { shortDigest } from '../../input/digest.js';
import type { Case } from '../case.js';
import { missingFile, type Neighbours } from './neighbours.js';

/** What a format makes of one test. */
export type Check = Pick<Case, 'goal' | 'expected' | 'skip' | 'note'>;

export interface SuiteTest extends Check {
  line: number;
  /** The goal as written. */
  subject: Passage;
  /** What is asked of it, as written. */
  demand?: Passage;
  label?: string;
}

export interface Suite {
  path: string;
  shownAs: string;
  tag: string;
  program: string;
  neighbours: Neighbours;
}

export function skipped(goal: Passage, reason: string): Check {
  return { goal: goal.text, expected: [], skip: reason };
}

/** From the tokens alone, so that a baseline survives moved lines, layout and comments. */
function nameOf({ subject, demand, label }: SuiteTest): string {
  const tokens = [...subject.tokens, ...(demand?.tokens ?? [])].map(
    ({ kind, text, value }) => `${kind}:${text}:${value}`,
  );
  const word = subject.tokens.find(({ kind, text }) => kind === 'name' && /^[a-z]\w*$/.test(text))?.text ?? 'goal';
  return label ?? `${word}-${shortDigest(tokens.join('\n'), 6)}`;
}

/** The cases of a suite, as one chain. */
export function chainOf(tests: SuiteTest[], { path, shownAs, tag, program, neighbours }: Suite): Case[] {
  const timesSeen = new Map<string, number>();
  const cases = tests.map((test): Case & { derivedId: true } => {
    const name = nameOf(test);
    const count = (timesSeen.get(name) ?? 0) + 1;
    timesSeen.set(name, count);
    const { line, goal, expected, note } = test;
    const id = `${shownAs.replaceAll('\\', '/').split('/').at(-1)}/${name}${count === 1 ? '' : `~${count}`}`;
    const skip = test.skip ?? missingFile(test.subject, neighbours);
    return {
      id,
      // Lets the loader number it if another file of the same name has the same test.
      derivedId: true,
      file: shownAs,
      line,
      goal,
      expected,
      tags: [tag],
      chain: path,
      ...(note && { note }),
      ...(skip && { skip }),
    };
  });
  // A skipped case is never run, so the set-up also goes on the first one that is.
  for (const first of [cases[0], cases.find(({ skip }) => skip === undefined)]) {
    if (first !== undefined) Object.assign(first, { files: neighbours.files }, program !== '' && { program });
  }
  return cases;
}
