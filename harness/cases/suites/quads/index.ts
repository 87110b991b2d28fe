import { type Clause, type Passage, splitClauses } from '../../../../terms/text/clauses.js';
import { Syntax } from '../../../../terms/text/syntax.js';
import { InputError } from '../../../input/input-error.js';
import type { Case } from '../../case.js';
import { type SuiteTest, chainOf, skipped } from '../chain.js';
import { findNeighbours } from '../neighbours.js';
import { checksOf, malformed, quadSyntax } from './checks.js';
import { looksLikeDescription } from './descriptions.js';
import { programOf } from './program.js';

interface Query extends Clause {
  label: Passage;
  descriptions: Passage[];
}

function atTop(passage: Passage, ...names: string[]): number | undefined {
  return passage.outermost(...names).find((index) => passage.tokens[index]!.depth === 0);
}

function queryOf(clause: Clause): Query | undefined {
  const { passage } = clause;
  const marker = atTop(passage, '?-');
  if (marker === undefined) return undefined;
  const label = passage.slice(0, marker);
  if (atTop(label, ':-', '-->') !== undefined || (atTop(label, '=') !== undefined && passage.read())) return undefined;
  return { ...clause, passage: passage.slice(marker + 1), label, descriptions: [] };
}

/** A top level indents its answers, which tells one that we do not know from a clause of the program. */
function describes(query: Query, { passage, line, column }: Clause): boolean {
  const term = passage.read(quadSyntax());
  if (term !== undefined && looksLikeDescription(term)) return true;
  return atTop(passage, ':-', '-->') === undefined && line > query.line && column > query.column;
}

function splitQuads(clauses: readonly Clause[]): (Query | Clause)[] {
  const parts: (Query | Clause)[] = [];
  for (const clause of clauses) {
    const [query, last] = [queryOf(clause), parts.at(-1)];
    if (!query && last && 'label' in last && describes(last, clause)) last.descriptions.push(clause.passage);
    else parts.push(query ?? clause);
  }
  return parts;
}

function testsOf({ line, label, passage, descriptions }: Query, syntax: Syntax, program: string): SuiteTest[] {
  const test = { line, subject: passage, label: label.isEmpty ? undefined : label.text.replace(/\s+/g, '') };
  if (descriptions.length === 0) return [{ ...test, ...skipped(passage, 'the query has no answer description') }];
  const isGround = label.tokens.every(({ kind }) => kind !== 'variable');
  return descriptions.flatMap((demand) => {
    const checks =
      isGround && !passage.isEmpty
        ? checksOf(passage, demand, syntax, program)
        : [malformed(demand, isGround ? 'the query is empty' : 'its label must be ground')];
    return checks.map((check) => ({ ...test, demand, goal: passage.text || 'true', ...check }));
  });
}

/** Reads queries with answer descriptions. docs/outside-suites.md gives their meaning. */
export function readQuads(text: string, path: string, shownAs: string): Case[] {
  const clauses = splitClauses(text);
  const parts = splitQuads(clauses);
  const others = parts.filter((part) => !('label' in part));
  const otherText = others.map(({ passage }) => `${passage.text} .`).join('\n');
  const syntax = quadSyntax();
  let programQuotes = syntax.doubleQuotes;
  const tests = parts.flatMap((part) => {
    if ('label' in part) {
      const own = testsOf(part, syntax, otherText);
      if (own.at(-1)!.expected.some(({ kind }) => kind === 'answers')) syntax.follow(part.passage.read(syntax));
      return own;
    }
    const before = syntax.doubleQuotes;
    if (part.passage.startsWith(':-')) syntax.follow(part.passage.slice(1).read(syntax));
    if (syntax.doubleQuotes !== before) programQuotes = syntax.doubleQuotes;
    return [];
  });
  if (tests.length === 0) {
    throw new InputError([
      {
        file: shownAs,
        message:
          'no quad found; a quad is "?- Query." followed by its answers. To try a plain Prolog file, use `catchball check`',
      },
    ]);
  }
  const hasText = clauses.some(({ passage }) => passage.tokens.some(({ kind }) => kind === 'double_quoted'));
  const { text: program, module } = programOf(others, hasText ? programQuotes : undefined);
  if (module !== undefined) for (const test of tests) test.goal = `${module}:(${test.goal})`;
  return chainOf(tests, { path, shownAs, tag: 'quads', program, neighbours: findNeighbours(path, clauses) });
}
