import { ARGUMENT_PRIORITY, MAX_PRIORITY, OperatorTable, leftLimit, rightLimit } from './operators.js';
import { PrologSyntaxError } from './syntax-error.js';
import { Compound, EMPTY_LIST, Var, list, type Term } from './term.js';
import { Tokenizer, type Token, type TokenKind } from './tokenizer.js';

export interface ReadOptions {
  operators?: OperatorTable;
  /** `codes` unless given. As an atom, double-quoted text can be an operator or a functor too (6.3.7). */
  doubleQuotes?: 'codes' | 'chars' | 'atom';
  /** Makes a term of double-quoted text, in place of a list. */
  makeString?(text: string): Term;
  /** char_conversion, applied outside quotes. */
  convert?: (char: string) => string;
  /** A scope shared between reads. */
  variables?: Map<string, Var>;
}

type FrameKind = 'top' | 'operator' | 'brackets' | 'curly' | 'arguments' | 'list' | 'tail';

/** A construct that has begun and waits for its next subterm. */
interface Frame {
  kind: FrameKind;
  name: string;
  items: Term[];
  /** The highest priority that the awaited subterm may have. */
  limit: number;
  /** The priority of the finished construct. */
  priority: number;
}

/** The tokens that can follow a whole subterm of each construct. */
const DELIMITERS: Record<FrameKind, TokenKind[]> = {
  top: ['end', 'end_of_text'],
  operator: [],
  brackets: [')'],
  curly: ['}'],
  arguments: [',', ')'],
  list: [',', '|', ']'],
  tail: [']'],
};

const UNEXPECTED: Partial<Record<TokenKind, string>> = {
  end: 'unexpected_end_of_clause',
  end_of_text: 'unexpected_end_of_file',
  back_quoted: 'back_quoted_string',
  ')': 'unexpected_closing_bracket',
  ']': 'unexpected_closing_bracket',
  '}': 'unexpected_closing_bracket',
  '|': 'unexpected_bar',
  ',': 'unexpected_comma',
};

/**
 * The term grammar of 6.3, with no extension, on a stack of its own. One token of lookahead is enough because an atom
 * that is an operator is never an operand (6.3.1.3) and no name is both infix and postfix (6.3.4.3).
 * Back-quoted text is a token but not a term. Arity has no limit here.
 */
export class Parser {
  /** The first token not yet consumed. */
  token: Token;
  /** The named variables in order of first appearance. */
  readonly variables = new Map<string, { variable: Var; occurrences: number }>();
  private readonly tokenizer: Tokenizer;
  private readonly operators: OperatorTable;
  private readonly outer: Frame[] = [];
  private frame: Frame = { kind: 'top', name: '', items: [], limit: MAX_PRIORITY, priority: 0 };
  /** The priority of the subterm that was finished last. */
  private priority = 0;

  constructor(
    private readonly text: string,
    offset: number,
    private readonly options: ReadOptions,
  ) {
    this.operators = options.operators ?? OperatorTable.standard();
    this.tokenizer = new Tokenizer(text, offset, options.convert);
    this.token = this.tokenizer.next();
  }

  /** Reads up to an end token or the end of the text, and leaves that as `token`. */
  term(): Term {
    let term: Term | undefined;
    for (;;) {
      if (term === undefined) {
        this.priority = 0;
        term = this.begin();
      } else if (this.atDelimiter()) {
        if (this.frame.kind === 'top') return term;
        term = this.delimit(term);
      } else {
        term = this.extend(term);
      }
    }
  }

  advance(): Token {
    const token = this.token;
    this.token = this.tokenizer.next();
    return token;
  }

  at(...kinds: TokenKind[]): boolean {
    return kinds.includes(this.token.kind);
  }

  /** Also skips the rest of the faulty term. */
  fail(reason: string, culprit: Token = this.token): never {
    const error = new PrologSyntaxError(culprit.kind === 'invalid' ? culprit.text : reason, this.text, culprit.start);
    while (!this.at('end', 'end_of_text')) this.advance();
    error.resume = this.token.end;
    throw error;
  }

  private unexpected(reason: string): never {
    this.fail(UNEXPECTED[this.token.kind] ?? reason);
  }

  private open(kind: FrameKind, limit: number, name = '', items: Term[] = [], priority = 0): undefined {
    this.outer.push(this.frame);
    this.frame = { kind, name, items, limit, priority };
  }

  private close(term: Term): Term {
    this.priority = this.frame.priority;
    this.frame = this.outer.pop()!;
    return term;
  }

  /** Reads a whole operand, or opens a frame and returns nothing. */
  private begin(): Term | undefined {
    switch (this.token.kind) {
      case 'number':
        return this.advance().value;
      case 'variable':
        return this.variable(this.advance().text);
      case 'double_quoted':
        return this.atAtom() ? this.afterName(this.advance()) : this.doubleQuoted(this.advance().text);
      case 'name':
        return this.afterName(this.advance());
      case '(':
        this.advance();
        return this.open('brackets', MAX_PRIORITY);
      case '[':
        this.advance();
        return this.at(']') ? this.atomOrFunctor(EMPTY_LIST, this.advance()) : this.open('list', ARGUMENT_PRIORITY);
      case '{':
        this.advance();
        return this.at('}') ? this.atomOrFunctor('{}', this.advance()) : this.open('curly', MAX_PRIORITY);
      default:
        return this.unexpected('term_expected');
    }
  }

  private atAtom(): boolean {
    return this.at('name') || (this.at('double_quoted') && this.options.doubleQuotes === 'atom');
  }

  private atDelimiter(): boolean {
    return DELIMITERS[this.frame.kind].includes(this.token.kind);
  }

  private atOpenCt(previous: Token): boolean {
    return this.token.kind === '(' && this.token.start === previous.end;
  }

  private atomOrFunctor(name: string, last: Token): Term | undefined {
    if (!this.atOpenCt(last)) return name;
    this.advance();
    return this.open('arguments', ARGUMENT_PRIORITY, name);
  }

  private afterName(token: Token): Term | undefined {
    const name = token.text;
    // 6.3.1.2: quoted or not, with or without layout, whatever the operator table says.
    if (name === '-' && token.kind === 'name' && this.token.kind === 'number') return -this.advance().value;
    if (this.atOpenCt(token) || !this.operators.isOperator(name)) return this.atomOrFunctor(name, token);
    if (this.atDelimiter()) return name;
    const prefix = this.operators.prefix(name);
    if (prefix === undefined) this.fail('operator_as_operand', token);
    if (prefix.priority > this.frame.limit) this.fail('operator_priority_clash', token);
    return this.open('operator', rightLimit(prefix), name, [], prefix.priority);
  }

  /** Takes the next operator, or first finishes a waiting one that binds more tightly. */
  private extend(term: Term): Term | undefined {
    const name = this.token.text;
    const isAtom = this.atAtom();
    const infix = isAtom || this.at(',', '|') ? this.operators.infix(name) : undefined;
    const operator = infix ?? (isAtom ? this.operators.postfix(name) : undefined);
    if (operator === undefined || operator.priority > this.frame.limit) {
      if (this.frame.kind === 'operator') return this.close(new Compound(this.frame.name, [...this.frame.items, term]));
      this.unexpected(operator === undefined ? 'operator_expected' : 'operator_priority_clash');
    }
    if (this.priority > leftLimit(operator)) this.fail('operator_priority_clash');
    this.advance();
    if (infix !== undefined) return this.open('operator', rightLimit(infix), name, [term], infix.priority);
    this.priority = operator.priority;
    return new Compound(name, [term]);
  }

  private delimit(term: Term): Term | undefined {
    const { kind, name, items } = this.frame;
    const delimiter = this.advance().kind;
    if (kind === 'brackets') return this.close(term);
    if (kind === 'curly') return this.close(new Compound('{}', [term]));
    if (kind === 'tail') return this.close(list(items, term));
    items.push(term);
    if (delimiter === ')') return this.close(new Compound(name, items.slice()));
    if (delimiter === ']') return this.close(list(items));
    if (delimiter === '|') this.frame.kind = 'tail';
    return undefined;
  }

  private variable(name: string): Var {
    if (name === '_') return new Var();
    let entry = this.variables.get(name);
    if (entry === undefined) {
      entry = { variable: this.options.variables?.get(name) ?? new Var(), occurrences: 0 };
      this.variables.set(name, entry);
      this.options.variables?.set(name, entry.variable);
    }
    entry.occurrences++;
    return entry.variable;
  }

  private doubleQuoted(text: string): Term {
    const chars = [...text];
    if (this.options.makeString) return this.options.makeString(chars.join(''));
    return list(this.options.doubleQuotes === 'chars' ? chars : chars.map((char) => BigInt(char.codePointAt(0)!)));
  }
}
