// Each file of a unit as it reads with one system's operators.
import type { Outcome } from '../../adapters/adapter.js';
import { formatAtom } from '../../terms/atomic-text.js';
import type { Specifier } from '../../terms/operators.js';
import { Syntax } from '../../terms/text/syntax.js';
import { type SourceFile, type Statement, generousSyntax, isUnread } from './project.js';
import type { Scope } from './survey.js';

/** A statement that is no term of the standard's syntax there. The system may read it all the same. */
export interface Doubt {
  statement: Statement;
  /** The directives that declare the project's operators, as they stand at this statement. */
  declared: string[];
  /** One that the statement uses, and that most other systems have. */
  lackedOperator?: string;
}

export interface Reading {
  file: SourceFile;
  /** Those that the system is sure to load. */
  statements: Statement[];
  /** The directives that declare the operators which the file has from its header and from other files. */
  given: string[];
  doubts: Doubt[];
}

const USUAL = generousSyntax().operators;
const STANDARD = new Set(new Syntax().operators.all().map((operator) => JSON.stringify(operator)));

function declarationsOf({ operators }: Syntax): string[] {
  return operators
    .all()
    .filter((operator) => !STANDARD.has(JSON.stringify(operator)))
    .map(({ priority, specifier, name }) => `op(${priority}, ${specifier}, (${formatAtom(name)}))`);
}

function operatorLackedBy({ passage: { tokens } }: Statement, { operators }: Syntax): string | undefined {
  return tokens.find(
    ({ kind, text, end }, at) =>
      kind === 'name' &&
      USUAL.isOperator(text) &&
      !operators.isOperator(text) &&
      !(tokens[at + 1]?.kind === '(' && tokens[at + 1]!.start === end),
  )?.text;
}

function readAfter(
  earlier: readonly Statement[],
  statements: readonly Statement[],
  system: Syntax,
): Pick<Reading, 'given' | 'doubts'> {
  const [syntax, own] = [system.copy(), new Syntax()];
  const follow = ({ directive }: Statement): void => [syntax, own].forEach((each) => each.follow(directive));
  earlier.forEach(follow);
  const given = declarationsOf(own);
  const doubts: Doubt[] = [];
  for (const statement of statements) {
    if (!statement.isEnded || statement.passage.read(syntax) === undefined) {
      const lackedOperator = isUnread(statement) ? undefined : operatorLackedBy(statement, syntax);
      doubts.push({ statement, declared: declarationsOf(own), lackedOperator });
    }
    follow(statement);
  }
  return { given, doubts };
}

/** `operators` holds the system's answers to `current_op(P, S, N)`. */
export function readingsOf({ unit, statements: loaded }: Scope, operators: Outcome): Reading[] {
  const system = new Syntax();
  for (const { P, S, N } of operators.kind === 'succeeded' ? operators.answers : [])
    if (typeof N === 'string' && N !== ',' && N !== '.') system.with(Number(P), S as Specifier, N);
  const named = [...unit.named.values()];
  const headers = named.flatMap(({ header }) => header ?? []);
  return unit.members.map((file) => {
    const statements = loaded.filter((one) => one.file === file);
    // Which operators of other files hold here depends on the system and the order, so the file gets those that suit it best.
    let best = readAfter(headers, statements, system);
    for (const files of [unit.members, named]) {
      if (best.doubts.length === 0) break;
      const others = files.flatMap((other) => (other === file ? [] : other.statements));
      const wider = readAfter([...headers, ...others], statements, system);
      if (wider.doubts.length < best.doubts.length) best = wider;
    }
    return { file, statements, ...best };
  });
}
