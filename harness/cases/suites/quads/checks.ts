// What a query and one of its answer descriptions ask of an implementation.
import { Compound, list, type Term, Var } from '../../../../terms/term.js';
import type { Passage } from '../../../../terms/text/clauses.js';
import { mentions } from '../../../../terms/text/scan.js';
import { Syntax } from '../../../../terms/text/syntax.js';
import { subterms } from '../../../../terms/walk.js';
import type { Expectation } from '../../case.js';
import { ELLIPSIS, type QuadExpectation } from '../../quad.js';
import type { Check } from '../chain.js';
import { Malformed, sequenceOf } from './descriptions.js';
import { type Grammar, grammarOf } from './outputs.js';

const ANY_ORDER = 'other_answer_sequence';
/** Each goes on with a token that ends in a full stop, so that a reader which looks ahead takes it in. */
const NOT_YET_TYPED = [...'~^#$&@'];

/** As on the systems whose top levels quads are copied from. */
export function quadSyntax(): Syntax {
  return new Syntax('chars').with(1105, 'xfy', '|').with(600, 'xfy', ':');
}

export function malformed(description: Passage, why: string): Pick<Check, 'expected'> {
  return { expected: [{ kind: 'quad', text: description.text, steps: [], malformed: why }] };
}

function alternativesOf(description: Passage): Passage[] {
  const bars = description.tokens.flatMap(({ kind, depth }, at) => (kind === '|' && depth === 0 ? at : []));
  return [-1, ...bars].map((bar, at) => description.slice(bar + 1, bars[at]));
}

function readAlternative(passage: Passage, query: Passage, syntax: Syntax, program: string): QuadExpectation {
  const names = query.tokens.filter(({ kind, text }) => kind === 'variable' && text !== '_').map(({ text }) => text);
  const variables = new Map(names.map((name) => [name, new Var()]));
  const all = new Map(variables);
  const term = passage.read({ ...syntax, variables: all });
  // Under this flag a text is an atom.
  const grammar: Grammar =
    syntax.doubleQuotes === 'atom' ? (name) => [list([...name])] : grammarOf(program, quadSyntax());
  const sequence =
    term === undefined
      ? { steps: [], unjudged: 'the answer description is not in ISO syntax' }
      : sequenceOf(term, { query: variables, all, grammar });
  return { kind: 'quad', text: passage.text, ...sequence };
}

/** A query runs once, on the longest input that an alternative describes. */
function giveInput(alternatives: QuadExpectation[], context: string): void {
  const typed = alternatives.map(({ steps }) => steps[0]?.reads && steps[0].reads.consumed + steps[0].reads.peeked);
  const longest = typed.filter((text) => text !== undefined).sort((a, b) => b.length - a.length)[0];
  if (longest === undefined) return;
  const input = longest + (NOT_YET_TYPED.find((character) => !longest.includes(character)) ?? NOT_YET_TYPED[0]);
  alternatives.forEach((alternative, at) => {
    Object.assign(alternative, {
      input,
      mayPeek: mentions(context, 'peek_char', 'peek_code', 'peek_byte', 'at_end_of_stream'),
    });
    if (!longest.startsWith(typed[at] ?? ''))
      Object.assign(alternative, { steps: [], unjudged: 'the alternatives read different input' });
  });
}

function has(terms: Term[], test: (part: Term) => boolean): boolean {
  return terms.some((term) => [...subterms(term)].some(test));
}

function withWildcards(term: Term): Term {
  const root = new Compound('', [term]);
  for (const part of subterms(root)) {
    if (part instanceof Compound) part.args.forEach((arg, at) => arg === ELLIPSIS && (part.args[at] = new Var()));
  }
  return root.args[0]!;
}

/** The keys of a case file that say the same, where there are such: reports can then show the difference. */
function plainly(quad: QuadExpectation): Expectation {
  const { steps, open, anyOrder, unjudged, input } = quad;
  const isAnnotated = steps.some(({ unexpected, writes }) => unexpected || writes !== undefined);
  if (isAnnotated || anyOrder || unjudged || input !== undefined || steps.length === 0) return quad;
  const answers = steps.flatMap((step) => (step.kind === 'answer' ? [step.answer] : []));
  if (has(answers.flatMap(Object.values), (part) => part === ELLIPSIS)) return quad;
  const last = steps.at(-1)!;
  if (last.kind === 'loops') return answers.length === 0 ? { kind: 'loops' } : quad;
  if (last.kind !== 'ball') {
    return answers.length === 0
      ? { kind: 'fails' }
      : { kind: 'answers', answers, ...(open && last.kind === 'answer' && { more: true }) };
  }
  // A syntax error may be in the query's own text.
  if (has([last.ball], (part) => part instanceof Var || (part instanceof Compound && part.name === 'syntax_error')))
    return quad;
  return { kind: 'catch', pattern: withWildcards(last.ball), ...(answers.length > 0 && { answers }) };
}

/** `program` is the text of the file's other clauses. */
export function checksOf(query: Passage, description: Passage, syntax: Syntax, program: string): Omit<Check, 'goal'>[] {
  const passages = alternativesOf(description);
  let alternatives: QuadExpectation[];
  try {
    alternatives = passages
      .filter(({ text }) => text !== ANY_ORDER)
      .map((each) => readAlternative(each, query, syntax, program));
  } catch (error) {
    if (error instanceof Malformed) return [malformed(description, error.message)];
    throw error;
  }
  const [first, second] = alternatives;
  if (alternatives.length < passages.length) {
    if (first === undefined || second !== undefined || (first.steps.length < 2 && !first.unjudged)) {
      return [malformed(description, `${ANY_ORDER} goes with one alternative of two answers or more`)];
    }
    Object.assign(first, { anyOrder: true, text: description.text });
  }
  giveInput(alternatives, query.text + program);
  if (alternatives.every(({ steps, unjudged }) => unjudged && steps.length === 0))
    return [{ expected: [], skip: first!.unjudged }];
  const last = first!.steps.at(-1);
  if (second !== undefined || first!.steps.length < 2 || last!.kind !== 'loops' || last!.unexpected) {
    return [{ expected: alternatives.map(plainly) }];
  }
  // A goal that is stopped gives no answers, so those before the loop are a case of their own.
  const before = first!.steps.slice(0, -1);
  const anyAnswers = before.map(() => ({ kind: 'answer', answer: {} }) as const);
  return [
    { expected: [plainly({ ...first!, steps: before, open: true })] },
    { expected: [{ ...first!, steps: [...anyAnswers, last!] }] },
  ];
}
