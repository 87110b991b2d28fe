import type { Answer } from '../../adapters/adapter.js';
import { isVariant } from '../../terms/compare.js';
import { Compound } from '../../terms/term.js';
import { termTexts } from '../input/term-text.js';

export function answerCount(count: number): string {
  return `${count} ${count === 1 ? 'answer' : 'answers'}`;
}

/** `more` says that the observed answers were cut off. */
export function answerDifference(expected: Answer[], answers: Answer[], more = false): string | undefined {
  for (const [at, answer] of expected.slice(0, answers.length).entries()) {
    const names = Object.keys(answer);
    const observed = answers[at]!;
    const lacking = names.find((name) => !Object.hasOwn(observed, name));
    if (lacking !== undefined) return `the implementation found no variable ${lacking} in the goal`;
    // One term for the whole answer, so that variables shared between bindings count.
    const [want, got] = [answer, observed].map((bindings) => names.map((name) => bindings[name]!));
    if (!isVariant(new Compound('', want!), new Compound('', got!))) {
      const [wantText, gotText] = [want!, got!].map((terms) =>
        termTexts(terms)
          .map((text, index) => `${names[index]} = ${text.slice(0, 200)}`)
          .join(', '),
      );
      return `answer ${at + 1}: expected ${wantText}, got ${gotText}`;
    }
  }
  if (answers.length === expected.length && !more) return undefined;
  return `expected ${answerCount(expected.length)}, got ${more ? 'more than ' : ''}${answers.length}`;
}
