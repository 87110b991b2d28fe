import { type ReadOptions, parseOrNothing } from '../reader.js';
import { type Term, isCompound } from '../term.js';
import { type Token, Tokenizer } from '../tokenizer.js';
import { Syntax } from './syntax.js';

export interface NestedToken extends Token {
  /** The number of brackets around the token. A bracket is outside itself. */
  depth: number;
}

/** A run of tokens and the text that they came from. It need not be a term that we can read. */
export class Passage {
  constructor(
    private readonly source: string,
    readonly tokens: NestedToken[],
  ) {}

  /** Exactly as written, from the first token to the last. */
  get text(): string {
    return this.source.slice(this.tokens[0]?.start ?? 0, this.tokens.at(-1)?.end ?? 0);
  }

  get isEmpty(): boolean {
    return this.tokens.length === 0;
  }

  slice(from: number, to?: number): Passage {
    return new Passage(this.source, this.tokens.slice(from, to));
  }

  startsWith(name: string): boolean {
    return this.tokens[0]?.kind === 'name' && this.tokens[0].text === name;
  }

  /** Whether it begins as this directive does. */
  isDirective(name: string): boolean {
    return this.startsWith(':-') && this.slice(1).startsWith(name);
  }

  /** The positions of these names among the tokens that lie in the fewest brackets. */
  outermost(...names: string[]): number[] {
    const found = this.tokens.flatMap(({ kind, text, depth }, index) =>
      kind === 'name' && names.includes(text) ? [{ index, depth }] : [],
    );
    const least = found.reduce((lowest, { depth }) => Math.min(lowest, depth), Infinity);
    return found.filter(({ depth }) => depth === least).map(({ index }) => index);
  }

  /** Without the round brackets, if any, that enclose all of it. */
  unwrapped(): Passage {
    const { tokens } = this;
    const enclosed =
      tokens[0]?.kind === '(' &&
      tokens.at(-1)!.kind === ')' &&
      tokens.slice(1, -1).every(({ depth }) => depth > tokens[0]!.depth);
    return enclosed ? this.slice(1, -1) : this;
  }

  /** The term, or undefined if it is not in ISO syntax. */
  read(options?: ReadOptions): Term | undefined {
    return parseOrNothing(this.text, options);
  }
}

export interface Clause {
  /** Without the end token. */
  passage: Passage;
  line: number;
  column: number;
  /** False for one that the text ends in the middle of. */
  isEnded: boolean;
}

/** Splits at end tokens alone, so that a clause in another syntax is kept and costs no neighbour. */
export function splitClauses(source: string): Clause[] {
  const tokenizer = new Tokenizer(source);
  const clauses: Clause[] = [];
  let [line, lineStart, counted] = [1, 0, 0];
  for (let token = tokenizer.next(); token.kind !== 'end_of_text'; token = tokenizer.next()) {
    for (; counted < token.start; counted++) if (source[counted] === '\n') [line, lineStart] = [line + 1, counted + 1];
    const tokens: NestedToken[] = [];
    for (let depth = 0; token.kind !== 'end' && token.kind !== 'end_of_text'; token = tokenizer.next()) {
      if (')]}'.includes(token.kind)) depth--;
      tokens.push({ ...token, depth });
      if ('([{'.includes(token.kind)) depth++;
    }
    const place = { line, column: counted - lineStart, isEnded: token.kind === 'end' };
    if (tokens.length > 0) clauses.push({ passage: new Passage(source, tokens), ...place });
  }
  return clauses;
}

export interface ReadClause extends Clause {
  /** Absent when it cannot be read. */
  term?: Term;
}

/** Reads each clause in the syntax that the directives before it have made, and leaves `syntax` as they left it. */
export function readClauses(source: string, syntax: Syntax): ReadClause[] {
  return splitClauses(source).map((clause) => {
    const term = clause.isEnded ? clause.passage.read(syntax) : undefined;
    syntax.follow(directiveIn(term));
    return { ...clause, term };
  });
}

export function directiveIn(clause: Term | undefined): Term | undefined {
  return isCompound(clause, ':-', 1) ? clause.args[0] : undefined;
}
