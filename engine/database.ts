import { deref, isCompound, type Term, nameOf } from '../terms/term.js';
import { requireCallable } from './arguments.js';
import { argsOf, type Callable, compileBody, toBody } from './body.js';
import { type End, keyOf, NEVER, nextCandidate } from './clauses.js';
import { resourceError } from './errors.js';
import { CELL_BYTES, MAX_CLAUSES, reserve } from './limits.js';
import { PatternMaker } from './pattern.js';
import { type Clause, type Natives, Procedure } from './procedure.js';

export function splitClause(term: Term): [head: Term, body: Term] {
  term = deref(term);
  return isCompound(term, ':-', 2) ? (term.args.map(deref) as [Term, Term]) : [term, 'true'];
}

/** The head and body of the clause that a term converts to (7.6.1). */
export function toClause(term: Term): [head: Callable, body: Callable] {
  const [head, body] = splitClause(term);
  return [requireCallable(head), toBody(body)];
}

export class Database {
  generation = 0;
  private clauseCount = 0;
  private readonly byName = new Map<string, Map<number, Procedure>>();

  /** The first table that has a built-in supplies it. */
  constructor(
    private readonly builtins: Natives[],
    private readonly libraries: Natives[],
  ) {}

  /** Compiled bodies point at the record, so it is made on first mention and never replaced. */
  procedure(name: string, arity: number): Procedure {
    let byArity = this.byName.get(name);
    if (!byArity) this.byName.set(name, (byArity = new Map()));
    let procedure = byArity.get(arity);
    if (!procedure) {
      reserve(4 * CELL_BYTES);
      const key = `${name}/${arity}`;
      const [builtin, library] = [this.builtins, this.libraries].map(
        (tables) => tables.find((table) => key in table)?.[key],
      );
      procedure = new Procedure(name, arity, builtin, library);
      byArity.set(arity, procedure);
    }
    return procedure;
  }

  procedureOf(goal: Callable): Procedure {
    return this.procedure(nameOf(goal), argsOf(goal).length);
  }

  userProcedures(name?: string): Procedure[] {
    const groups = name === undefined ? [...this.byName.values()] : [this.byName.get(name)];
    return groups
      .flatMap((byArity) => [...(byArity?.values() ?? [])])
      .filter((procedure) => procedure.kind !== 'unknown' && !procedure.builtin);
  }

  add(head: Callable, body: Callable, end: End): void {
    if (this.clauseCount === MAX_CLAUSES) throw resourceError('clauses');
    reserve(4 * CELL_BYTES);
    const maker = new PatternMaker();
    const headPatterns = argsOf(head).map((arg) => maker.pattern(arg));
    const headVariableCount = maker.slotCount;
    const clause: Clause = {
      head: headPatterns,
      body: maker.pattern(body),
      code: compileBody(body, this, maker.slotCount, (term) => maker.pattern(term)),
      key: keyOf(argsOf(head)),
      headVariableCount,
      variableCount: maker.slotCount,
      instanceBytes: maker.bytes,
      born: ++this.generation,
      erased: NEVER,
    };
    this.procedureOf(head).clauses.add(clause, end);
    this.clauseCount++;
  }

  /** The clauses that may match this head now, whatever is added or erased while they are being visited. */
  *candidates(head: Callable): Generator<Clause> {
    const { generation } = this;
    const key = keyOf(argsOf(head));
    let link = this.procedureOf(head).clauses.firstCandidate(key, generation);
    for (; link; link = nextCandidate(link.next, key, generation)) yield link.clause;
  }

  /** A running retract/1 may come to a clause that is already erased. */
  erase(procedure: Procedure, clause: Clause): void {
    if (clause.erased !== NEVER) return;
    procedure.clauses.erase(clause, ++this.generation);
    this.clauseCount--;
  }

  abolish(procedure: Procedure): void {
    for (const clause of procedure.clauses.clauses()) this.erase(procedure, clause);
    procedure.kind = 'unknown';
  }
}
