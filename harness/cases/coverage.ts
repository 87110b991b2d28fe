import { Compound, type Term, deref, isCompound } from '../../terms/term.js';
import { type Edition, isInEdition } from '../standard/editions.js';
import { type Case, type Expectation } from './case.js';
import type { Filters } from './select.js';
import { CATALOGUE } from '../standard/catalogue.js';
import { ERROR_CLASSES, type Entry, type EntryKind } from '../standard/entry.js';
import { liesUnder } from '../standard/subclauses.js';
import { type Role, type Uses, namesIndicator, usesOf } from './uses.js';

/** The error classes, and a column for the cases in which no error may come. */
export const COLUMNS = [...ERROR_CLASSES, 'no_error'] as const;
export type Column = (typeof COLUMNS)[number];

export interface CoverageRow extends Pick<Entry, 'kind' | 'name' | 'arity' | 'subclause' | 'since'> {
  /** The number of cases in each column that the standard calls for. A 0 is a hole. */
  cases: Partial<Record<Column, number>>;
}

export interface Hole extends Omit<CoverageRow, 'cases' | 'since'> {
  missing: Column;
}

export interface Coverage {
  standard: Edition;
  /** How many cases were held against the rows. */
  cases: number;
  rows: CoverageRow[];
  holes: Hole[];
}

interface Evidence {
  subclause: string;
  uses: Uses;
  columns: string[];
}

const ROLES: Readonly<Record<EntryKind, Role>> = {
  directive: 'directive',
  control: 'goal',
  predicate: 'goal',
  evaluable: 'expression',
};

/**
 * A case covers a built-in and a class when it cites the built-in's subclause, uses the built-in and expects the class.
 * `iso` and `predicate` narrow the rows, so that what a filter left out is not shown as a hole.
 */
export function coverageOf(cases: readonly Case[], scope: Pick<Filters, 'standard' | 'iso' | 'predicate'>): Coverage {
  const { standard, iso = [], predicate = [] } = scope;
  const evidence = cases.flatMap((one): Evidence[] =>
    one.iso === undefined || one.dialect !== undefined || one.skip !== undefined
      ? []
      : [{ subclause: one.iso, uses: usesOf(one), columns: columnsOf(one.expected) }],
  );
  const rows = CATALOGUE.filter(
    ({ name, arity, subclause, since }) =>
      isInEdition(since, standard) &&
      (iso.length === 0 || iso.some((wanted) => liesUnder(subclause, wanted) || liesUnder(wanted, subclause))) &&
      (predicate.length === 0 || predicate.some((spec) => namesIndicator(spec, `${name}/${arity}`))),
  ).map((entry) => rowOf(entry, evidence, standard));
  const holes = rows.flatMap(({ kind, name, arity, subclause, cases }) =>
    COLUMNS.filter((column) => cases[column] === 0).map((missing) => ({ kind, name, arity, subclause, missing })),
  );
  return { standard, cases: evidence.length, rows, holes };
}

function rowOf(entry: Entry, evidence: readonly Evidence[], standard: Edition): CoverageRow {
  const { kind, name, arity, subclause, since, errors } = entry;
  const indicator = `${name}/${arity}`;
  const own = evidence.filter((one) => liesUnder(one.subclause, subclause) && one.uses[ROLES[kind]].has(indicator));
  const required = COLUMNS.filter(
    (column) => column === 'no_error' || (column in errors && isInEdition(errors[column], standard)),
  );
  const counts = required.map((column) => [column, own.filter(({ columns }) => columns.includes(column)).length]);
  return { kind, name, arity, subclause, since, cases: Object.fromEntries(counts) };
}

/** Each alternative of a `one_of` counts for its class; `no_error` needs a case that allows no ball at all. */
function columnsOf(expected: readonly Expectation[]): string[] {
  const patterns = expected.flatMap((one) => (one.kind === 'catch' ? [deref(one.pattern)] : []));
  return patterns.length === 0 ? ['no_error'] : patterns.flatMap(errorClassOf);
}

function errorClassOf(pattern: Term): string[] {
  if (!isCompound(pattern, 'error', 2)) return [];
  const formal = deref(pattern.args[0]);
  const name = formal instanceof Compound ? formal.name : formal;
  return ERROR_CLASSES.filter((known) => known === name);
}
