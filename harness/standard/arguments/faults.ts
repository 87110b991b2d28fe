import { Compound, EMPTY_LIST, LIST_CELL, type Term, Var, compound, isCompound } from '../../../terms/term.js';
import type { Edition } from '../editions.js';
import type { OpenPointName } from '../open/points.js';

/** An error condition that a goal meets. */
export interface Fault {
  /** The first arguments of `error/2` that may report it; several where the standard can be read in several ways. */
  errors: Term[];
  since?: Edition;
  /** The standard leaves it to the system whether this is a fault. */
  open?: OpenPointName;
}

export function leftOpen(point: OpenPointName): Fault {
  return { errors: [], open: point };
}

/** The standard may settle the call, but the table of built-ins does not know how. */
export const UNCHARTED: Fault = { errors: [] };
/** The call is not to be generated, whatever the standard says of it: it could halt, hang or touch a file. */
export const UNSAFE: Fault = { errors: [] };

/** Whether this is one of the three kinds of fault that name no error. */
export function isUnsettled({ errors }: Fault): boolean {
  return errors.length === 0;
}

export function fault(name: string, ...args: Term[]): Fault {
  return { errors: [args.length === 0 ? name : new Compound(name, args)] };
}

export const UNBOUND = fault('instantiation_error');

export function typeFault(type: string, culprit: Term): Fault {
  return fault('type_error', type, culprit);
}

export function domainFault(domain: string, culprit: Term): Fault {
  return fault('domain_error', domain, culprit);
}

export function permissionFault(operation: string, type: string, culprit: Term = new Var()): Fault {
  return fault('permission_error', operation, type, culprit);
}

export function either(...readings: Fault[]): Fault {
  return { errors: readings.flatMap(({ errors }) => errors) };
}

export function since(edition: Edition, found: Fault): Fault {
  return isUnsettled(found) ? found : { ...found, since: edition };
}

export function when(holds: boolean, ...faults: Fault[]): Fault[] {
  return holds ? faults : [];
}

export function isVar(term: Term | undefined): term is Var {
  return term instanceof Var;
}

export function indicatorTerm(term: string | Compound): Term {
  return typeof term === 'string' ? compound('/', term, 0n) : compound('/', term.name, BigInt(term.args.length));
}

/** The two arguments of a term with this name, and otherwise nothing. */
export function pairIn(term: Term, name: string): [Term, Term] | undefined {
  return isCompound(term, name, 2) ? term.args : undefined;
}

export function listParts(term: Term): { items: Term[]; isPartial: boolean; isProper: boolean } {
  const items: Term[] = [];
  let rest = term;
  for (let cell; (cell = pairIn(rest, LIST_CELL)); rest = cell[1]) items.push(cell[0]);
  return { items, isPartial: isVar(rest), isProper: rest === EMPTY_LIST };
}
