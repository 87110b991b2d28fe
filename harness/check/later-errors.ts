// What a system would go on to refuse, had it not stopped at its first error. Each doubtful statement is loaded alone.
import { isError, type LoadMessage } from '../../adapters/adapter.js';
import { formatAtom } from '../../terms/atomic-text.js';
import type { Specifier } from '../../terms/operators.js';
import { indicatorOf, nameIn } from '../../terms/term.js';
import { Syntax } from '../../terms/text/syntax.js';
import { groupsOf } from '../results/group-by.js';
import { withoutLine } from './places.js';
import { EXPORTED, PROBE_HEADER, type Prober, asProgram, blankCall } from './probes.js';
import { type Finding, type Statement, generousSyntax, placeOf } from './project.js';
import type { Call, Scope, Surveys } from './survey.js';

/** Each costs a start of the system. */
const MOST_CLAUSE_PROBES = 40;

export type Said = Finding & Pick<LoadMessage, 'severity'>;

export interface LaterErrors {
  said: Said[];
  /** The directives that the system does not have. */
  lacking: Call[];
  /** For a statement that it cannot read, an operator there that it lacks. */
  operators: Map<Statement, string>;
  /** There were more doubtful statements than were tried. */
  isCutShort: boolean;
}

export const saidAt = (statement: Statement, { severity, message }: LoadMessage): Said => ({
  ...placeOf(statement),
  severity,
  message,
});

async function lackingDirectives(prober: Prober, { statements, isOwn }: Scope, imports: string[]): Promise<Call[]> {
  const directives = statements.flatMap((statement) =>
    statement.directive === undefined
      ? []
      : { indicator: indicatorOf(statement.directive), isEvaluable: false, statement },
  );
  const lacking = groupsOf(directives, ({ indicator }) => indicator).map(async (alike) => {
    const { indicator } = alike[0]!;
    const isGoal = isOwn(indicator) || /^(?:\W|halt\/)/.test(indicator);
    return (await prober.lacksDirective(isGoal ? 'true/0' : indicator, imports)) ? alike : [];
  });
  return (await Promise.all(lacking)).flat();
}

/** The system's operators with those that the project declares, and the directives that declare the latter. */
async function syntaxOf(
  prober: Prober,
  { unit }: Scope,
  imports: string[],
): Promise<{ syntax: Syntax; declared: string[] }> {
  const operators = await prober.ask(asProgram(imports), 'current_op(P, S, N)');
  const [syntax, own] = [new Syntax(), new Syntax()];
  for (const { P, S, N } of operators.kind === 'succeeded' ? operators.answers : [])
    if (typeof N === 'string' && N !== ',' && N !== '.') syntax.with(Number(P), S as Specifier, N);
  for (const { statements } of unit.named.values())
    for (const { directive } of statements) for (const each of [syntax, own]) each.follow(directive);
  const standard = new Set(new Syntax().operators.all().map((operator) => JSON.stringify(operator)));
  const declared = own.operators
    .all()
    .filter((operator) => !standard.has(JSON.stringify(operator)))
    .map(({ priority, specifier, name }) => `op(${priority}, ${specifier}, (${formatAtom(name)}))`);
  return { syntax, declared };
}

async function syntaxErrors(prober: Prober, scope: Scope, imports: string[]): Promise<Omit<LaterErrors, 'lacking'>> {
  const { syntax, declared } = await syntaxOf(prober, scope, imports);
  const doubtful = scope.statements.filter(({ passage, isEnded }) => !isEnded || passage.read(syntax) === undefined);
  const usual = generousSyntax().operators;
  const operators = new Map(
    doubtful.flatMap((statement): [Statement, string][] => {
      const lacked = statement.passage.tokens.find(
        ({ kind, text, end }, at, tokens) =>
          kind === 'name' &&
          usual.isOperator(text) &&
          !syntax.operators.isOperator(text) &&
          !(tokens[at + 1]?.kind === '(' && tokens[at + 1]!.start === end),
      );
      return lacked && statement.term !== undefined ? [[statement, lacked.text]] : [];
    }),
  );
  const groups = groupsOf(doubtful, (statement) => operators.get(statement) ?? statement);
  const said = groups.slice(0, MOST_CLAUSE_PROBES).map(async (alike) => {
    const [{ passage, isEnded }] = alike as [Statement];
    const heard = await prober.load(asProgram([...imports, ...declared], `${passage.text}${isEnded ? ' .' : ''}`));
    const error = heard.find((one) => isError(one) && /syntax/i.test(one.message));
    return error ? alike.map((statement) => saidAt(statement, { ...error, message: withoutLine(error.message) })) : [];
  });
  return { said: (await Promise.all(said)).flat(), operators, isCutShort: groups.length > MOST_CLAUSE_PROBES };
}

/** Each of the unit's predicates that the system has too is loaded alone. */
async function refusedDefinitions(
  prober: Prober,
  { statements }: Scope,
  surveys: Surveys,
  header: string[],
): Promise<Said[]> {
  const defined = statements
    .filter(({ term, directive }) => term !== undefined && directive === undefined)
    .flatMap((statement) =>
      surveys
        .get(statement)!
        .defines.slice(0, 1)
        .map((indicator) => ({ indicator, isEvaluable: false, statement })),
    );
  const firsts = groupsOf(defined, ({ indicator }) => indicator)
    .map(([first]) => first!)
    .filter(({ indicator }) => nameIn(indicator) !== 'halt');
  const free = new Set(await prober.lacking(header, firsts));
  const said = firsts
    .filter((one) => !free.has(one))
    .slice(0, MOST_CLAUSE_PROBES)
    .map(async ({ indicator, statement }) =>
      (await prober.load(asProgram(header, EXPORTED, `${blankCall(indicator)}.`)))
        .filter((one) => isError(one) && one.message.includes(nameIn(indicator)))
        .map((one) => saidAt(statement, { ...one, message: one.message.replaceAll('check_probe:', '') })),
    );
  return (await Promise.all(said)).flat();
}

export async function laterErrors(prober: Prober, scope: Scope, surveys: Surveys): Promise<LaterErrors> {
  const preamble = await prober.preamble(scope.unit.entry.header !== undefined, scope.imports);
  const [header, imports] = [
    preamble.filter((one) => one === PROBE_HEADER),
    preamble.filter((one) => one !== PROBE_HEADER),
  ];
  const [unreadable, refused, lacking] = await Promise.all([
    syntaxErrors(prober, scope, imports),
    refusedDefinitions(prober, scope, surveys, header),
    lackingDirectives(prober, scope, imports),
  ]);
  return { ...unreadable, said: [...refused, ...unreadable.said], lacking };
}
