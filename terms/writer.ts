import { formatAtom, formatNumber } from './atomic-text.js';
import { ARGUMENT_PRIORITY, MAX_PRIORITY, OperatorTable, leftLimit, rightLimit, type Operator } from './operators.js';
import { Compound, EMPTY_LIST, LIST_CELL, Var, deref, isCompound, type Term } from './term.js';
import { TermTooLarge, TokenBuffer } from './token-buffer.js';

export { TermTooLarge, formatAtom, formatNumber };

export interface WriteOptions {
  quoted?: boolean;
  /** Also writes lists and curly terms in functional notation. */
  ignoreOps?: boolean;
  numberVars?: boolean;
  operators?: OperatorTable;
  /** A variable with no name here is written as `_` and a number. */
  variableNames?: Map<Var, string>;
  /** The highest priority that needs no brackets. Below 999 the term is written as an operand. */
  priority?: number;
  /** Longer text, and any cyclic term, throws TermTooLarge. */
  maxLength?: number;
}

const DEFAULT_MAX_LENGTH = 64 * 1024 * 1024;

/** A token, a subterm, or what follows an element of a list. */
type Task = string | { kind: 'term' | 'tail'; term: Term; depth: number };

/** The rules of 7.10.5. A name that is both a prefix and a postfix operator is written as a prefix one. */
class Writer {
  private readonly operators: OperatorTable;
  private readonly output: TokenBuffer;
  /** Last in, first out. */
  private readonly tasks: Task[] = [];
  private depth = 1;
  /** The ancestors of the current subterm at depths 1, 2, 4, 8 and so on. */
  private readonly landmarks: Compound[] = [];

  constructor(private readonly options: WriteOptions) {
    this.operators = options.operators ?? OperatorTable.standard();
    this.output = new TokenBuffer(options.maxLength ?? DEFAULT_MAX_LENGTH);
  }

  write(root: Term): string {
    const priority = this.options.priority ?? MAX_PRIORITY;
    if (priority < ARGUMENT_PRIORITY) this.pushOperand(root, priority);
    else this.pushArgument(root, priority);
    for (let task = this.tasks.pop(); task !== undefined; task = this.tasks.pop()) {
      if (typeof task === 'string') {
        this.output.add(task);
        continue;
      }
      this.depth = task.depth;
      if (task.kind === 'tail') this.tail(task.term);
      else this.term(task.term);
    }
    return this.output.toString();
  }

  /** Brent's cycle detection along the path from the root: a cycle on the left would never produce any text. */
  private descend(term: Compound): void {
    const depth = this.depth++;
    const level = 31 - Math.clz32(depth);
    if (depth === 1 << level) this.landmarks[level] = term;
    else if (this.landmarks[level] === term) throw new TermTooLarge();
  }

  private push(term: Term, bracketed: boolean): void {
    if (bracketed) this.tasks.push(')');
    this.tasks.push({ kind: 'term', term, depth: this.depth });
    if (bracketed) this.tasks.push('(');
  }

  private pushArgument(argument: Term, limit = ARGUMENT_PRIORITY): void {
    const term = deref(argument);
    this.push(term, (this.operatorOf(term)?.priority ?? 0) > limit);
  }

  private pushOperand(operand: Term, limit: number, forceBrackets = false): void {
    const term = deref(operand);
    const isOperatorAtom = typeof term === 'string' && !this.options.ignoreOps && this.operators.isOperator(term);
    if (forceBrackets || isOperatorAtom) this.push(term, true);
    else this.pushArgument(term, limit);
  }

  /** In `fy 1 yf` the second operator belongs to the operand of the first, so `yf(fy(1))` needs brackets. */
  private pushLeftOperand(operand: Term, operator: Operator): void {
    const inner = this.operatorOf(deref(operand));
    this.pushOperand(operand, leftLimit(operator), inner !== undefined && rightLimit(inner) >= operator.priority);
  }

  /** The operator that the term is written with, if it is written with one. */
  private operatorOf(term: Term): Operator | undefined {
    if (!(term instanceof Compound) || this.options.ignoreOps) return undefined;
    const { name, args } = term;
    if (args.length === 2) return name === LIST_CELL ? undefined : this.operators.infix(name);
    if (args.length !== 1 || this.numberedVariable(term) !== undefined) return undefined;
    return this.operators.prefix(name) ?? this.operators.postfix(name);
  }

  private numberedVariable(term: Compound): string | undefined {
    if (!this.options.numberVars || !isCompound(term, '$VAR', 1)) return undefined;
    const index = deref(term.args[0]!);
    if (typeof index !== 'bigint' || index < 0n) return undefined;
    return String.fromCharCode(65 + Number(index % 26n)) + (index < 26n ? '' : index / 26n);
  }

  private atom(name: string): string {
    return this.options.quoted ? formatAtom(name) : name;
  }

  private term(term: Term): void {
    if (term instanceof Compound) this.compound(term);
    else if (term instanceof Var) this.output.add(this.options.variableNames?.get(term) ?? `_${term.age}`);
    else this.output.add(typeof term === 'string' ? this.atom(term) : formatNumber(term));
  }

  private compound(term: Compound): void {
    this.descend(term);
    const variable = this.numberedVariable(term);
    if (variable !== undefined) return this.output.add(variable);
    if (this.options.ignoreOps) return this.functional(term);
    if (isCompound(term, LIST_CELL, 2)) return this.element('[', term);
    if (isCompound(term, '{}', 1)) return this.curly(term.args[0]!);
    const operator = this.operatorOf(term);
    if (operator === undefined) this.functional(term);
    else if (operator.specifier.startsWith('f')) this.prefix(term, operator);
    else this.infixOrPostfix(term, operator);
  }

  private functional({ name, args }: Compound): void {
    this.output.add(`${this.atom(name)}(`);
    for (let index = args.length - 1; index >= 0; index--) {
      this.tasks.push(index === args.length - 1 ? ')' : ',');
      this.pushArgument(args[index]!);
    }
  }

  private curly(content: Term): void {
    this.output.add('{');
    this.tasks.push('}');
    this.pushArgument(content, MAX_PRIORITY);
  }

  private element(opening: string, cell: Compound): void {
    this.output.add(opening);
    this.tasks.push({ kind: 'tail', term: deref(cell.args[1]!), depth: this.depth });
    this.pushArgument(cell.args[0]!);
  }

  private tail(term: Term): void {
    if (term instanceof Compound && isCompound(term, LIST_CELL, 2)) {
      this.descend(term);
      return this.element(',', term);
    }
    this.tasks.push(']');
    if (term === EMPTY_LIST) return;
    this.output.add('|');
    this.pushArgument(term);
  }

  private prefix({ name, args }: Compound, operator: Operator): void {
    const operand = deref(args[0]!);
    this.output.addPrefixOperator(this.atom(name));
    this.pushOperand(operand, rightLimit(operator), name === '-' && this.mayStartWithDigit(operand));
  }

  /** `- 1` is a number and `- 1^2` starts with one, so `-` brackets these operands. */
  private mayStartWithDigit(term: Term): boolean {
    if (typeof term === 'bigint' || typeof term === 'number') return term >= 0 && !Object.is(term, -0);
    return this.operatorOf(term)?.specifier.startsWith('f') === false;
  }

  private infixOrPostfix({ name, args }: Compound, operator: Operator): void {
    const [left, right] = args;
    if (right !== undefined) this.pushOperand(right, rightLimit(operator));
    this.tasks.push(right === undefined ? this.atom(name) : this.infixName(name));
    this.pushLeftOperand(left!, operator);
  }

  private infixName(name: string): string {
    return name === ',' || name === '|' ? name : this.atom(name);
  }
}

export function writeTerm(term: Term, options: WriteOptions = {}): string {
  // Most of the terms that a run saves are small integers.
  if (typeof term === 'bigint' && options.maxLength === undefined) return formatNumber(term);
  return new Writer(options).write(term);
}
