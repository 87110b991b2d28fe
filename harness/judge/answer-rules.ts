import type { Answer } from '../../adapters/adapter.js';
import { isVariant } from '../../terms/compare.js';
import { Compound } from '../../terms/term.js';
import { termTexts } from '../input/term-text.js';
import { type Deviation, difference } from './verdict.js';

export function answerCount(count: number): string {
  return `${count} ${count === 1 ? 'answer' : 'answers'}`;
}

/** `more` says that the observed answers were cut off. */
export function answerDeviations(expected: Answer[], answers: Answer[], more = false): Deviation[] {
  for (const [at, answer] of expected.slice(0, answers.length).entries()) {
    const names = Object.keys(answer);
    const observed = answers[at]!;
    const lacking = names.find((name) => !Object.hasOwn(observed, name));
    if (lacking !== undefined) {
      return [{ rule: 'wrong-answer', message: `the implementation found no variable ${lacking} in the goal` }];
    }
    // One term for the whole answer, so that variables shared between bindings count.
    const [want, got] = [answer, observed].map((bindings) => names.map((name) => bindings[name]!));
    if (!isVariant(new Compound('', want!), new Compound('', got!))) {
      const [wantText, gotText] = [want!, got!].map((terms) =>
        termTexts(terms)
          .map((text, index) => `${names[index]} = ${text.slice(0, 200)}`)
          .join(', '),
      );
      const deviation = difference('wrong-answer', wantText!, gotText!);
      return [{ ...deviation, message: `answer ${at + 1}: ${deviation.message}`, place: 'answer' }];
    }
  }
  if (answers.length === expected.length && !more) return [];
  return [difference('wrong-answer', answerCount(expected.length), `${more ? 'more than ' : ''}${answers.length}`)];
}
