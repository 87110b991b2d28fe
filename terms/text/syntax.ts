import { OperatorTable, type Specifier } from '../operators.js';
import type { ReadOptions } from '../reader.js';
import { EMPTY_LIST, LIST_CELL, isCompound, operands, type Term } from '../term.js';

const NEVER_DECLARED = [EMPTY_LIST, '{}', ',', '|'];

/** The syntax of a text so far, as its directives and goals have changed it. */
export class Syntax implements ReadOptions {
  /** By default it starts as the standard's. */
  constructor(
    public doubleQuotes: 'codes' | 'chars' | 'atom' = 'codes',
    readonly operators: OperatorTable = OperatorTable.standard(),
  ) {}

  /** With the operators that most systems add. */
  static common(): Syntax {
    return COMMON.copy();
  }

  with(priority: number, specifier: Specifier, ...names: string[]): this {
    for (const name of names) this.operators.define(priority, specifier, name);
    return this;
  }

  copy(): Syntax {
    return new Syntax(this.doubleQuotes, this.operators.copy());
  }

  /** Takes over what a directive or goal does to the syntax. */
  follow(body: Term | undefined): void {
    const goals = isCompound(body, 'module', 2) ? operands(body.args[1], LIST_CELL) : operands(body ?? 'true', ',');
    for (const goal of goals) {
      if (isCompound(goal, 'op', 3)) this.declare(goal.args);
      if (isCompound(goal, 'set_prolog_flag', 2)) this.setFlag(goal.args);
    }
  }

  private setFlag([flag, value]: Term[]): void {
    if (flag !== 'double_quotes') return;
    if (value === 'codes' || value === 'chars' || value === 'atom') this.doubleQuotes = value;
  }

  private declare([priority, specifier, names]: Term[]): void {
    if (typeof priority !== 'bigint' || priority < 0n || priority > 1200n) return;
    if (typeof specifier !== 'string' || !/^(f[xy]|[xy]f|xf[xy]|yfx)$/.test(specifier)) return;
    for (const name of operands(names!, LIST_CELL)) {
      if (typeof name !== 'string' || NEVER_DECLARED.includes(name)) continue;
      this.operators.define(Number(priority), specifier as Specifier, name);
    }
  }
}

const COMMON = new Syntax()
  .with(1105, 'xfy', '|')
  .with(1050, 'xfy', '*->')
  .with(600, 'xfy', ':')
  .with(1150, 'fx', 'dynamic', 'discontiguous', 'multifile', 'initialization', 'meta_predicate', 'table');
