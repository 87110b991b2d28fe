import { Parser, type ReadOptions } from './parser.js';
import { PrologSyntaxError } from './syntax-error.js';
import type { Term, Var } from './term.js';
import { Tokenizer } from './tokenizer.js';

export { PrologSyntaxError, type ReadOptions };

export interface ReadResult {
  term: Term;
  variableNames: [string, Var][];
  /** The named variables that occur once, those that start with `_` included. */
  singletons: [string, Var][];
  /** The offset of the first token. */
  start: number;
  /** The offset just after the end token. */
  end: number;
}

function read(parser: Parser): ReadResult {
  const { start } = parser.token;
  const term = parser.term();
  const variableNames: [string, Var][] = [];
  const singletons: [string, Var][] = [];
  for (const [name, { variable, occurrences }] of parser.variables) {
    variableNames.push([name, variable]);
    if (occurrences === 1) singletons.push([name, variable]);
  }
  return { term, variableNames, singletons, start, end: parser.token.end };
}

/** The next term and its end token, or undefined when only layout is left. */
export function readNext(text: string, offset: number, options: ReadOptions = {}): ReadResult | undefined {
  const parser = new Parser(text, offset, options);
  if (parser.at('end_of_text')) return undefined;
  const result = read(parser);
  if (!parser.at('end')) parser.fail('unexpected_end_of_file');
  return result;
}

/** The one term that is the whole text. The final full stop is optional. */
export function parseTerm(text: string, options: ReadOptions = {}): ReadResult {
  const parser = new Parser(text, 0, options);
  const result = read(parser);
  parser.advance();
  if (!parser.at('end_of_text')) parser.fail('text_after_full_stop');
  return result;
}

/** What `read` gives, or the syntax error that stops it. */
export function orSyntaxError<T>(read: () => T): T | PrologSyntaxError {
  try {
    return read();
  } catch (error) {
    if (error instanceof PrologSyntaxError) return error;
    throw error;
  }
}

/** As `parseTerm`, but a text that is no term gives nothing. */
export function parseOrNothing(text: string, options: ReadOptions = {}): Term | undefined {
  const read = orSyntaxError(() => parseTerm(text, options));
  return read instanceof PrologSyntaxError ? undefined : read.term;
}

/** The syntax of number_chars/2: layout, perhaps the name `-`, a number token, and then nothing at all. */
export function parseNumber(text: string): bigint | number {
  const tokenizer = new Tokenizer(text);
  const first = tokenizer.next();
  const negative = first.kind === 'name' && first.text === '-';
  const token = negative ? tokenizer.next() : first;
  if (token.kind === 'number' && token.end === text.length) return negative ? -token.value : token.value;
  throw new PrologSyntaxError(token.kind === 'invalid' ? token.text : 'illegal_number', text, token.start);
}
