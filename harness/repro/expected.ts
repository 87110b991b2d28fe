import type { Answer } from '../../adapters/adapter.js';
import type { Expectation } from '../cases/case.js';
import { termText, termTexts } from '../input/term-text.js';
import type { CaseRun } from './case-run.js';

/** Some systems cannot read a longer atom. */
const LONGEST = 900;

/** What a case allows, on one line, in the terms that its stand-alone file prints. */
export function expectedLine({ one: { expected }, outcome }: CaseRun): string {
  const shouldLoad = outcome.detail === 'program' && expected.every(({ kind }) => kind !== 'load_error');
  const words = (shouldLoad ? 'no error while loading, and then ' : '') + expected.map(inWords).join('  or  ');
  const line = words.replace(/\s*[\p{Cc}\u2028\u2029]\s*/gu, ' ');
  return line.length > LONGEST ? `${[...line].slice(0, LONGEST).join('')}...` : line;
}

function inWords(expectation: Expectation): string {
  const { output } = expectation;
  return events(expectation).join(', ') + (output === undefined ? '' : `, having written ${JSON.stringify(output)}`);
}

function events(expectation: Expectation): string[] {
  switch (expectation.kind) {
    case 'catch':
      return [...(expectation.answers ?? []).map(answer), `throws(${termText(expectation.pattern)})`];
    case 'answers':
      return [...expectation.answers.map(answer), expectation.more ? 'perhaps more' : 'no_more_answers'];
    case 'halts':
      return [`the process ends with status ${expectation.status}`];
    case 'observe':
      return ['anything but a crash or a hang'];
    case 'loops':
      return ['it runs for ever'];
    case 'load_error':
      return [`an error while loading${expectation.pattern === undefined ? '' : `: ${termText(expectation.pattern)}`}`];
    case 'quad':
      return [expectation.text];
    default:
      return [expectation.kind];
  }
}

function answer(bindings: Answer): string {
  const values = termTexts(Object.values(bindings));
  return `answer([${Object.keys(bindings).map((name, at) => `${name}=${values[at]}`)}])`;
}
