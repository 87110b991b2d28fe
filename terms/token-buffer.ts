import { characterAt, isAlphanumeric, isGraphic, lastCharacter } from './characters.js';

export class TermTooLarge extends Error {
  override readonly name = 'TermTooLarge';

  constructor() {
    super('the term is cyclic or too large to write');
  }
}

const TOKENS_IN_A_CHUNK = 4096;

/** Half of all tokens are these, which never need a space. */
function isCloser(token: string): boolean {
  return token === ',' || token === ')' || token === ']';
}

/** Joins tokens, with a space only where two of them could otherwise be taken for something else. */
export class TokenBuffer {
  private chunks = '';
  private tokens: string[] = [];
  private length = 0;
  private last = '';
  private afterPrefixOperator = false;

  constructor(private readonly maxLength: number) {}

  add(token: string): void {
    if (token === '') return;
    if (!isCloser(token) && this.needsSpace(characterAt(token, 0))) this.append(' ');
    this.append(token);
    this.last = token;
    this.afterPrefixOperator = false;
  }

  /** An opening bracket directly after it would make it a functor. */
  addPrefixOperator(token: string): void {
    this.add(token);
    this.afterPrefixOperator = true;
  }

  toString(): string {
    return this.chunks + this.tokens.join('');
  }

  private needsSpace(next: string): boolean {
    // `a is(b,c)` would read back, but looks like a compound term.
    if (next === '(') return this.afterPrefixOperator || isAlphanumeric(lastCharacter(this.last));
    if (next === "'") return this.last === '0' || this.last.endsWith("'");
    if (isAlphanumeric(next)) return isAlphanumeric(lastCharacter(this.last));
    return isGraphic(next) && isGraphic(lastCharacter(this.last));
  }

  private append(text: string): void {
    this.length += text.length;
    if (this.length > this.maxLength) throw new TermTooLarge();
    if (this.tokens.push(text) < TOKENS_IN_A_CHUNK) return;
    this.chunks += this.tokens.join('');
    this.tokens = [];
  }
}
