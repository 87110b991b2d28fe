import { OperatorTable, type Specifier } from '../../terms/operators.js';
import type { ReadOptions } from '../../terms/reader.js';
import { EMPTY_LIST, LIST_CELL, isCompound, type Term } from '../../terms/term.js';
import { operands } from './operands.js';

const NEVER_DECLARED = [EMPTY_LIST, '{}', ',', '|'];

/** The syntax of a text so far, as its directives and goals have changed it. */
export class Syntax implements ReadOptions {
  readonly operators = OperatorTable.standard();

  constructor(public doubleQuotes: 'codes' | 'chars' | 'atom' = 'codes') {
    this.operators.define(1105, 'xfy', '|');
  }

  follow(body: Term | undefined): void {
    for (const goal of body === undefined ? [] : operands(body, ',')) {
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
