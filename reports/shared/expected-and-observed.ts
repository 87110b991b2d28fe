import { expectedOn } from '../../harness/cases/case.js';
import type { SavedExpectation } from '../../harness/cases/saved-case.js';
import { onOneLine } from '../../harness/input/prose.js';
import { asOperand } from '../../harness/judge/sameness.js';
import type { SavedOutcome } from '../../harness/judge/saved-outcome.js';
import { isFailure } from '../../harness/results/results.js';
import type { Cell } from '../../harness/results/rows.js';
import {
  type Difference,
  joinMarked,
  type Marked,
  type Matching,
  termDifference,
  textDifference,
  whollyDifferent,
} from './marked-text.js';

/** What a case allows beside what happened, in the same words so that they line up. */
export interface Contrast {
  /** The alternatives, with the nearest last. */
  expected: Marked[];
  observed: Marked;
}

/** `verb` and `term` read as a phrase, such as `throws` and `oops`. */
interface Phrase {
  /** The answers that come before a ball. */
  first?: string;
  verb: string;
  term?: string;
  output?: string;
}

type Answers = Record<string, string>[];

/** `shape` gives the variables to show: an expected answer may leave some out. */
function answersText(answers: Answers, shape: Answers = []): string {
  const one = (answer: Answers[number], at: number): string => {
    const names = Object.keys(shape[at] ?? shape.at(-1) ?? answer).filter((name) => Object.hasOwn(answer, name));
    return `{${names.map((name) => `${name} = ${asOperand(answer[name]!)}`).join(', ')}}`;
  };
  return answers.map(one).join(' ; ');
}

function expectationPhrase(expectation: SavedExpectation): Phrase {
  const {
    catch: pattern,
    answers = [],
    more,
    loops,
    load_error: loading,
    described,
    halts,
    succeeds,
    output,
  } = expectation;
  if (described !== undefined) return { verb: onOneLine(described) };
  if (expectation.observe) return { verb: 'any outcome but a crash or a hang' };
  if (loading === true) return { verb: 'cannot load the program' };
  if (loading !== undefined) return { verb: 'cannot load the program:', term: loading };
  if (loops) return { verb: 'loops', output };
  if (pattern !== undefined) return { first: answersText(answers), verb: 'throws', term: pattern, output };
  if (halts !== undefined) return { verb: 'halts with status', term: String(halts), output };
  if (answers.length > 0) return { verb: 'succeeds', term: answersText(answers) + (more ? ' ; ...' : ''), output };
  return { verb: succeeds || more ? 'succeeds' : 'fails', output };
}

function outcomePhrase({ kind, ball, answers = [], status, detail, output }: SavedOutcome, shape?: Answers): Phrase {
  switch (kind) {
    case 'threw':
      return { first: answersText(answers, shape) + (detail ? ' ; ...' : ''), verb: 'throws', term: ball, output };
    case 'succeeded': {
      const term = answersText(answers, shape) + (detail ? ' ; ...' : '');
      return { verb: 'succeeds', term: term === '' || (term === '{}' && !shape) ? undefined : term, output };
    }
    case 'failed':
      return { verb: 'fails', output };
    case 'halted':
      return { verb: 'halts with status', term: status?.toString(), output };
    case 'unreadable':
      return {
        verb: `cannot ${detail === 'program' ? 'load the program' : 'read the goal'}${ball ? ':' : ''}`,
        term: ball,
      };
    case 'crashed':
      return { verb: detail ? 'crashes:' : 'crashes', term: detail };
    case 'timed-out':
      return { verb: 'times out' };
  }
}

function quoted(output: string | undefined): string | undefined {
  return output === undefined ? undefined : JSON.stringify(output);
}

type Piece = string | Marked | undefined;

function spell(first: Piece, verb: string | Marked, term: Piece, output: Piece): Marked {
  const lead = first ? ['succeeds ', first, ' and then '] : [];
  return joinMarked(...lead, verb, ...(term ? [' ', term] : []), ...(output ? [' and writes ', output] : []));
}

function unmarked({ first, verb, term, output }: Phrase): Marked {
  return spell(first, verb, term, quoted(output));
}

export function expectationInWords(expectation: SavedExpectation): string {
  return unmarked(expectationPhrase(expectation)).join('');
}

export function outcomeInWords(outcome: SavedOutcome): string {
  return unmarked(outcomePhrase(outcome)).join('');
}

function phraseDifference(expected: Phrase, observed: Phrase, matching: Matching): Difference {
  const sameVerb = expected.verb === observed.verb;
  const verbs = sameVerb ? undefined : whollyDifferent(expected.verb, observed.verb);
  const terms =
    sameVerb && expected.term && observed.term ? termDifference(expected.term, observed.term, matching) : undefined;
  const outputs =
    expected.output !== undefined && observed.output !== undefined
      ? textDifference(quoted(expected.output)!, quoted(observed.output)!)
      : undefined;
  const [wanted = '', got = ''] = [expected.first, observed.first];
  const firsts = wanted && got ? termDifference(wanted, got, 'variant') : whollyDifferent(wanted, got);
  const side = (name: keyof Difference, { first, verb, term, output }: Phrase): Marked =>
    spell(first && firsts[name], verbs?.[name] ?? verb, terms?.[name] ?? term, outputs?.[name] ?? quoted(output));
  return { expected: side('expected', expected), observed: side('observed', observed) };
}

export function outcomeDifference(before: SavedOutcome, after: SavedOutcome): Difference {
  return phraseDifference(outcomePhrase(before), outcomePhrase(after), 'variant');
}

export function contrastOf({ testCase, implementation, result }: Cell): Contrast {
  const { outcome, nearest = 0 } = result;
  const expected = expectedOn(testCase, implementation);
  const target = expected[nearest];
  const others = expected.filter((each) => each !== target).map((each) => [expectationInWords(each)]);
  if (!outcome || !target || target.described !== undefined || target.observe || !isFailure(result)) {
    return {
      expected: target ? [...others, [expectationInWords(target)]] : others,
      observed: [outcome ? outcomeInWords(outcome) : ''],
    };
  }
  const matching = (target.catch ?? target.load_error) === undefined ? 'variant' : 'pattern';
  const difference = phraseDifference(expectationPhrase(target), outcomePhrase(outcome, target.answers), matching);
  return { expected: [...others, difference.expected], observed: difference.observed };
}
