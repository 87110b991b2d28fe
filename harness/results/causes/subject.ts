// What a case is about, and so where a fix would go.
import { nameIn } from '../../../terms/term.js';
import type { SavedCase } from '../../cases/saved-case.js';
import { usesOf } from '../../cases/uses.js';
import { CATALOGUE } from '../../standard/catalogue.js';
import type { Entry } from '../../standard/entry.js';

export interface Subject {
  /** A built-in's name, or a topic of the corpus. */
  name: string;
  /** For people, such as `atom_length/2`. */
  label: string;
  isBuiltin: boolean;
  /** Subjects that systems implement together. One outside the standard is a family of its own. */
  family: string;
  /** The piece of a reader that its text goes through, or else its family. */
  reading: string;
}

const FAMILIES = bySubclause({
  syntax: '5.5 6 8.14.1',
  loading: '7.4',
  database: '7.5 8.8 8.9',
  control: '7.6 7.7 7.8 7.12 8.15',
  arithmetic: '7.9 8.6 8.7 9',
  streams: '7.10 8.11',
  characters: '8.12 8.13',
  writing: '7.10.5 8.14.2',
  operators: '8.14.3 8.14.4',
  conversion: '8.14.5 8.14.6',
  flags: '7.11 8.17',
  unification: '7.3 8.2',
  types: '7.1 8.3',
  sorting: '7.2 8.4',
  terms: '8.5',
  solutions: '8.10',
  atoms: '8.16',
});
const READINGS = bySubclause({
  numerals: '6.3.1.1 6.3.1.2 6.4.4 6.4.5 8.16.7 8.16.8',
  quotes: '6.3.7 6.4.2 6.4.6 6.4.7',
  terms: '6.3',
  operators: '6.3.1.3 6.3.4',
  tokens: '6.4',
});

function bySubclause(groups: Record<string, string>): ReadonlyMap<string, string> {
  return new Map(
    Object.entries(groups).flatMap(([name, subclauses]) => subclauses.split(' ').map((each) => [each, name])),
  );
}

/** What a goal uses to set up and to check, and is seldom about. */
const SCAFFOLDING = new Set(
  ', ; -> \\+ ! ^ true fail false call catch throw once findall = \\= == \\== is =:= var nonvar nl open close'.split(
    ' ',
  ),
);

const ENTRIES = new Map<string, Entry[]>();
for (const entry of CATALOGUE) ENTRIES.set(entry.name, [...(ENTRIES.get(entry.name) ?? []), entry]);

/** By the longest subclause that matches. */
function lookUp(table: ReadonlyMap<string, string>, subclause: string = ''): string | undefined {
  if (subclause === '') return undefined;
  return table.get(subclause) ?? lookUp(table, subclause.split('.').slice(0, -1).join('.'));
}

/** The last thing that the goal calls or evaluates for its own sake. */
function mainIndicator(testCase: SavedCase): string | undefined {
  const { goal, expression } = usesOf({ ...testCase, program: undefined });
  const called = [...goal].findLast((indicator) => !SCAFFOLDING.has(nameIn(indicator)));
  return called ?? [...expression][0] ?? [...goal].at(-1);
}

export function subjectOf(testCase: SavedCase): Subject {
  const { id, iso, part, packaged, dialect } = testCase;
  // The corpus names a case after its subject. Other ids say nothing that can be relied on.
  const indicator = packaged && !dialect ? undefined : mainIndicator(testCase);
  const name = indicator === undefined ? id.replace(/\/[^/]*$/, '') : nameIn(indicator);
  const entries = ENTRIES.get(name) ?? [];
  const within = (table: ReadonlyMap<string, string>): string | undefined =>
    part ? undefined : (lookUp(table, iso) ?? lookUp(table, entries[0]?.subclause));
  // nth0 and nth1 are written together, and so are the pieces of a grammar translator.
  const family = within(FAMILIES) ?? (part === 'dcg' ? 'grammar' : name.replace(/(?<=[a-z])\d$/, ''));
  return {
    name,
    label: indicator ?? (entries.length === 1 ? `${name}/${entries[0]!.arity}` : name),
    isBuiltin: entries.length > 0 || /^(8|9)\./.test(iso ?? '') || part === 'prologue',
    family,
    reading: within(READINGS) ?? family,
  };
}
