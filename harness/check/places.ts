// The place of a message for which a system gives none, or only a part of one.
import type { LoadMessage } from '../../adapters/adapter.js';
import {
  LIST_CELL,
  type Term,
  argumentsOf,
  arityIn,
  indicatorOf,
  isCompound,
  nameIn,
  operands,
} from '../../terms/term.js';
import { writeTerm } from '../../terms/writer.js';
import { termText } from '../input/term-text.js';
import { type Finding, type Statement, placeOf } from './project.js';
import type { Scope, Surveys } from './survey.js';

export interface Said extends Finding, Pick<LoadMessage, 'severity'> {
  /** Where it came from loading this statement apart from its file. */
  statement?: Statement;
}

export const saidAt = (statement: Statement, { severity, message }: LoadMessage): Said => ({
  ...placeOf(statement),
  ...{ severity, message, statement },
});

/** Scryer Prolog gives the line of a syntax error inside the ball, with no file. */
const LINE_IN_BALL = /(?<=read_term\/3):(\d+)/;
/** Trealla Prolog ends some messages with a line, after the name of a module or of what it did not find. */
const LINE_AT_END = /,? (\S+):(\d+)$/;

export const withoutLine = (message: string): string => message.replace(LINE_IN_BALL, '');

/** Apart from any place in it. */
export const gistOf = (message: string): string => withoutLine(message).replace(LINE_AT_END, '');

/** Such as `a/b`, of `library(a/b)`. */
function pathsLoadedBy({ directive = '' }: Statement): string[] {
  const [files = 0n] = argumentsOf(directive);
  const pathOf = (file: Term): string => writeTerm(isCompound(file, 'library', 1) ? file.args[0] : file);
  return operands(files, LIST_CELL).map(pathOf);
}

export function namesPredicate(message: string, indicator: string): boolean {
  return [indicator, `(${nameIn(indicator)})/${arityIn(indicator)}`].some((text) =>
    message
      .split(text)
      .slice(0, -1)
      .some((before) => !/\w$/.test(before)),
  );
}

/** The first clause of a predicate that stands apart from its earlier ones. */
function strayAmong(statements: readonly Statement[], defines: (one: Statement) => boolean): Statement | undefined {
  const clauses = statements.filter(({ directive }) => directive === undefined);
  const first = clauses.findIndex(defines);
  return clauses.find((one, at) => at > first && defines(one) && !defines(clauses[at - 1]!));
}

/** The statement that a message with no place is about, if it names a predicate or a library. */
export function subjectOf(message: string, statements: readonly Statement[], surveys: Surveys): Statement | undefined {
  const isNamed = (indicator: string): boolean => namesPredicate(message, indicator);
  const defines = (one: Statement): boolean => surveys.get(one)!.defines.some(isNamed);
  const isDirective = ({ directive }: Statement): boolean =>
    directive !== undefined &&
    (isNamed(indicatorOf(directive)) || message.replaceAll(' ', '').includes(termText(directive)));
  const isSought = (path: string): boolean =>
    [`: ${path}`, `/library/${path}`].some((end) => message.endsWith(end)) ||
    message.includes(`library('${path}')`) ||
    message.includes(`library(${path})`);
  return (
    statements.find(isDirective) ??
    statements.find((one) => pathsLoadedBy(one).some(isSought)) ??
    (message.includes('discontiguous') ? strayAmong(statements, defines) : undefined) ??
    statements.find(defines) ??
    statements.find((one) => one.directive && surveys.get(one)!.uses.some(({ term }) => isNamed(indicatorOf(term)))) ??
    statements.find((one) =>
      surveys.get(one)!.calls.some(({ indicator }) => message.includes(`existence_error(procedure,${indicator})`)),
    )
  );
}

export function placeMessage(message: string, scope: Scope, surveys: Surveys): Finding {
  const { named, entry } = scope.unit;
  const [ending = '', name, lastLine] = LINE_AT_END.exec(message) ?? [];
  const module = [...named.values()].find(
    ({ header }) => name !== undefined && argumentsOf(header?.directive ?? '')[0] === name,
  );
  if (module) return { file: module.shownAs, line: Number(lastLine), message: message.slice(0, -ending.length) };
  const text = name === undefined ? message : `${message.slice(0, -ending.length)} ${name}`;
  const subject = subjectOf(text, scope.statements, surveys);
  if (subject) return { ...placeOf(subject), message: text };
  const line = named.size === 1 ? (LINE_IN_BALL.exec(message)?.[1] ?? lastLine) : undefined;
  return { file: entry.shownAs, line: line === undefined ? null : Number(line), message };
}
