export type Specifier = 'fx' | 'fy' | 'xfx' | 'xfy' | 'yfx' | 'xf' | 'yf';

export interface Operator {
  priority: number;
  specifier: Specifier;
}

export const MAX_PRIORITY = 1200;
export const ARGUMENT_PRIORITY = 999;

/** The highest priority that the operand on the left may have. */
export function leftLimit({ priority, specifier }: Operator): number {
  return specifier === 'yfx' || specifier === 'yf' ? priority : priority - 1;
}

/** The highest priority that the operand on the right may have. */
export function rightLimit({ priority, specifier }: Operator): number {
  return specifier === 'xfy' || specifier === 'fy' ? priority : priority - 1;
}

/** Table 7 of the standard, with `div` and prefix `+` from Corrigendum 2. */
const STANDARD_OPERATORS: [number, Specifier, string][] = [
  [1200, 'xfx', ':- -->'],
  [1200, 'fx', ':- ?-'],
  [1100, 'xfy', ';'],
  [1050, 'xfy', '->'],
  [1000, 'xfy', ','],
  [900, 'fy', '\\+'],
  [700, 'xfx', '= \\= == \\== @< @=< @> @>= =.. is =:= =\\= < =< > >='],
  [500, 'yfx', '+ - /\\ \\/'],
  [400, 'yfx', '* / // rem mod div << >>'],
  [200, 'xfx', '**'],
  [200, 'xfy', '^'],
  [200, 'fy', '- + \\'],
];

type Fixity = 'prefix' | 'infix' | 'postfix';
type Definitions = Map<string, Readonly<Partial<Record<Fixity, Operator>>>>;

function fixityOf(specifier: Specifier): Fixity {
  if (specifier.length === 3) return 'infix';
  return specifier.startsWith('f') ? 'prefix' : 'postfix';
}

export class OperatorTable {
  private static standardTable: OperatorTable | undefined;
  private definitions: Definitions = new Map();
  /** Copies share one map until they are changed. */
  private isShared = false;

  static standard(): OperatorTable {
    if (OperatorTable.standardTable === undefined) {
      OperatorTable.standardTable = new OperatorTable();
      for (const [priority, specifier, names] of STANDARD_OPERATORS) {
        for (const name of names.split(' ')) OperatorTable.standardTable.define(priority, specifier, name);
      }
    }
    return OperatorTable.standardTable.copy();
  }

  copy(): OperatorTable {
    const copy = new OperatorTable();
    copy.definitions = this.definitions;
    copy.isShared = this.isShared = true;
    return copy;
  }

  prefix(name: string): Operator | undefined {
    return this.definitions.get(name)?.prefix;
  }

  infix(name: string): Operator | undefined {
    return this.definitions.get(name)?.infix;
  }

  postfix(name: string): Operator | undefined {
    return this.definitions.get(name)?.postfix;
  }

  isOperator(name: string): boolean {
    return this.definitions.has(name);
  }

  /** Priority 0 removes the operator. The caller enforces the rules of op/3. */
  define(priority: number, specifier: Specifier, name: string): void {
    if (this.isShared) this.definitions = new Map(this.definitions);
    this.isShared = false;
    const entry = { ...this.definitions.get(name) };
    if (priority === 0) delete entry[fixityOf(specifier)];
    else entry[fixityOf(specifier)] = { priority, specifier };
    if (Object.keys(entry).length === 0) this.definitions.delete(name);
    else this.definitions.set(name, entry);
  }

  all(): (Operator & { name: string })[] {
    return [...this.definitions].flatMap(([name, entry]) =>
      Object.values(entry).map((operator) => ({ ...operator, name })),
    );
  }
}

/** Patterns and saved terms are ISO Prolog plus the `:` of modules, which most systems put in their balls. */
export const PATTERN_OPERATORS = OperatorTable.standard();
PATTERN_OPERATORS.define(600, 'xfy', ':');
