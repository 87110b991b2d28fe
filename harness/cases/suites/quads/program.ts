// The clauses of a quads file that are no quads, as the text that an implementation loads.
import { isCompound } from '../../../../terms/term.js';
import type { Clause } from '../../../../terms/text/clauses.js';
import { Syntax } from '../../../../terms/text/syntax.js';
import { formatAtom } from '../../../../terms/writer.js';

export interface Program {
  /** Each clause is on the line that it has in the file. */
  text: string;
  /** The module that the queries run in. */
  module?: string;
}

const RUNNER = /^(?:quads|run_quads|run_quads_halt)$/;

/** A directive that loads or starts the library's own runner, itself or through a clause such as `main`. */
function startsRunner({ passage }: Clause, clauses: readonly Clause[]): boolean {
  const mentionsRunner = ({ tokens }: Clause['passage']): boolean =>
    tokens.some(({ kind, text }) => kind === 'name' && RUNNER.test(text));
  if (!passage.startsWith(':-') || passage.tokens[1]?.text === 'module') return false;
  const calls = (name?: string): boolean => passage.tokens.slice(1, 4).some(({ text }) => text === name);
  return (
    mentionsRunner(passage) ||
    clauses.some(
      (other) =>
        other.passage.tokens[1]?.text === ':-' && calls(other.passage.tokens[0]?.text) && mentionsRunner(other.passage),
    )
  );
}

/** With `doubleQuotes`, the text starts with that flag as `chars` and leaves it with the value given. */
export function programOf(all: readonly Clause[], doubleQuotes?: string): Program {
  const clauses = all.filter((clause) => !startsRunner(clause, all));
  const texts = clauses.map(({ passage }) => `${passage.text} .`);
  const [first] = clauses;
  const declaration = first?.passage.startsWith(':-') ? first.passage.slice(1).read(new Syntax()) : undefined;
  const [name] = isCompound(declaration, 'module', 2) ? declaration.args : [];
  const module = typeof name === 'string' ? formatAtom(name) : undefined;
  if (module !== undefined) {
    // A query is read outside the module, and needs its operators.
    const operators = clauses
      .flatMap(({ passage }) => (passage.isDirective('op') ? passage.slice(1).text : []))
      .join(', ');
    if (operators)
      texts[0] = texts[0]!.replace(
        /\[\s*\]?/,
        (open) => `[${operators}${open.endsWith(']') ? ']' : `, ${open.slice(1)}`}`,
      );
  }
  const flag = ':- set_prolog_flag(double_quotes, chars).';
  if (doubleQuotes && module !== undefined) texts[0] += ` ${flag}`;
  let text = doubleQuotes && module === undefined ? flag : '';
  let line = 1;
  clauses.forEach((clause, at) => {
    text += (clause.line > line ? '\n'.repeat(clause.line - line) : text && ' ') + texts[at]!;
    line = Math.max(line, clause.line) + texts[at]!.split('\n').length - 1;
  });
  // Some systems undo a flag at the end of the file that set it, so it is set again afterwards.
  if (doubleQuotes) text += `\n:- initialization(set_prolog_flag(double_quotes, ${doubleQuotes})).`;
  return { text, module };
}
