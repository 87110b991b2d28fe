// What an installed system says about a unit, with what it would go on to say where it stops at the first error.
import { isError, type LoadMessage } from '../../adapters/adapter.js';
import { isNative } from '../../adapters/systems/registry.js';
import { formatAtom } from '../../terms/atomic-text.js';
import { type Specifier } from '../../terms/operators.js';
import { argumentsOf, arityIn, indicatorOf, nameIn } from '../../terms/term.js';
import { Syntax } from '../../terms/text/syntax.js';
import { termText } from '../input/term-text.js';
import { groupsOf } from '../results/group-by.js';
import { type Prober, asProgram, blankCall, messagesIn } from './probes.js';
import { type Finding, Place, type Statement, placeOf } from './project.js';
import type { Call, Scope, Surveys } from './survey.js';

/** Each costs a start of the system. */
const MOST_CLAUSE_PROBES = 40;

/** Scryer Prolog gives the line of a syntax error inside the ball, with no file. */
const LINE_IN_BALL = /(?<=read_term\/3):(\d+)/;

const withoutLine = (message: string): string => message.replace(LINE_IN_BALL, '');

export type Said = Finding & Pick<LoadMessage, 'severity'>;

export interface Loading {
  said: Said[];
  /** The directives that the system does not have. */
  lacking: Call[];
  /** There were more doubtful clauses than were tried. */
  isCutShort?: boolean;
}

const saidAt = (statement: Statement, { severity, message }: LoadMessage): Said => ({
  ...placeOf(statement),
  severity,
  message,
});

async function lackingDirectives(prober: Prober, { statements, isOwn }: Scope): Promise<Call[]> {
  const directives = statements.flatMap((statement) =>
    statement.directive === undefined
      ? []
      : { indicator: indicatorOf(statement.directive), isEvaluable: false, statement },
  );
  const lacking = groupsOf(directives, ({ indicator }) => indicator).map(async (alike) => {
    const { indicator } = alike[0]!;
    const isGoal = isOwn(indicator) || /^(?:\W|halt\/)/.test(indicator);
    return (await prober.lacksDirective(isGoal ? 'true/0' : indicator)) ? alike : [];
  });
  return (await Promise.all(lacking)).flat();
}

/** The statements that are not in ISO syntax with the system's operators and those that the project declares. */
async function doubtfulIn(
  prober: Prober,
  scope: Scope,
  preamble: string[],
): Promise<{ doubtful: Statement[]; declared: string[] }> {
  const operators = await prober.ask(
    asProgram(preamble.filter((one) => !one.startsWith('module('))),
    'current_op(P, S, N)',
  );
  const syntax = new Syntax();
  for (const { P, S, N } of operators.kind === 'succeeded' ? operators.answers : [])
    if (typeof N === 'string' && N !== ',' && N !== '.') syntax.with(Number(P), S as Specifier, N);
  const own = new Syntax();
  for (const { statements } of scope.unit.named.values())
    for (const { directive } of statements) for (const each of [syntax, own]) each.follow(directive);
  const standard = new Set(new Syntax().operators.all().map((operator) => JSON.stringify(operator)));
  const declared = own.operators
    .all()
    .filter((operator) => !standard.has(JSON.stringify(operator)))
    .map(({ priority, specifier, name }) => `op(${priority}, ${specifier}, (${formatAtom(name)}))`);
  const doubtful = scope.statements.filter(({ passage, isEnded }) => !isEnded || passage.read(syntax) === undefined);
  return { doubtful, declared };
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
      (await prober.load(asProgram(header, 'check_lacks(a, a).', `${blankCall(indicator)}.`)))
        .filter((one) => isError(one) && one.message.includes(nameIn(indicator)))
        .map((one) => saidAt(statement, { ...one, message: one.message.replaceAll('check_probe:', '') })),
    );
  return (await Promise.all(said)).flat();
}

/** The statement that a message with no place is about, if it names a predicate or a library. */
function subjectOf(message: string, { statements }: Scope, surveys: Surveys): Statement | undefined {
  const isNamed = (indicator: string): boolean =>
    [indicator, `(${nameIn(indicator)})/${arityIn(indicator)}`].some((text) =>
      message
        .split(text)
        .slice(0, -1)
        .some((before) => !/\w$/.test(before)),
    );
  const isDirective = ({ directive }: Statement): boolean =>
    directive !== undefined &&
    (isNamed(indicatorOf(directive)) || message.replaceAll(' ', '').includes(termText(directive)));
  return (
    statements.find(isDirective) ??
    statements.find(({ directive = '' }) => directive !== '' && message.endsWith(`: ${argumentsOf(directive)[0]}`)) ??
    statements.find((one) => surveys.get(one)!.defines.some(isNamed)) ??
    statements.find((one) => one.directive && surveys.get(one)!.uses.some(({ term }) => isNamed(indicatorOf(term))))
  );
}

export async function loadUnit(prober: Prober, scope: Scope, surveys: Surveys): Promise<Loading> {
  const { unit, imports } = scope;
  const { implementation } = prober.target;
  const messages = messagesIn(await prober.run({ ...unit.sources, strictLoad: true }));
  const said: Said[] = messages.flatMap(({ file, line = null, ...rest }) =>
    unit.named.has(file!) ? { file: unit.named.get(file!)!.shownAs, line, ...rest } : [],
  );
  const placeless = messages.filter(({ file }) => !unit.named.has(file!));
  const hasStopped = messages.some(isError) && !(isNative(implementation) && implementation.system.placesEveryError);
  const found: Said[] = [];
  let [lacking, isCutShort]: [Call[], boolean] = [[], false];
  if (hasStopped || placeless.length > 0) {
    const loaded = imports.filter(({ statement }) => scope.statements.includes(statement));
    const ofImports = loaded.map(async ({ directive, statement }) =>
      (await prober.load(asProgram([directive.replace(/^reexport/, 'use_module')], 'check_lacks(a, a).'))).map((one) =>
        saidAt(statement, one),
      ),
    );
    found.push(...(await Promise.all(ofImports)).flat());
  }
  if (hasStopped) {
    const preamble = await prober.preamble(
      unit.entry.header !== undefined,
      imports.map(({ directive }) => directive),
    );
    const { doubtful, declared } = await doubtfulIn(prober, scope, preamble);
    const ofClauses = doubtful.slice(0, MOST_CLAUSE_PROBES).map(async (statement) => {
      const text = `${statement.passage.text}${statement.isEnded ? ' .' : ''}`;
      const heard = await prober.load(
        asProgram([...preamble.filter((one) => !one.startsWith('module(')), ...declared], text),
      );
      // A line that the message gives is one of the probe.
      return heard
        .filter((one) => isError(one) && /syntax/i.test(one.message))
        .slice(0, 1)
        .map((one) => saidAt(statement, { ...one, message: withoutLine(one.message) }));
    });
    const header = preamble.filter((one) => one.startsWith('module('));
    const [refused, directives, ...unreadable] = await Promise.all([
      refusedDefinitions(prober, scope, surveys, header),
      lackingDirectives(prober, scope),
      ...ofClauses,
    ]);
    found.push(...refused, ...unreadable.flat());
    [lacking, isCutShort] = [directives, doubtful.length > MOST_CLAUSE_PROBES];
  }

  const saidOf = ({ file, line }: Place): Said[] => {
    const { statements } = unit.members.find(({ shownAs }) => shownAs === file)!;
    const next = statements.find((one) => one.line > line!)?.line ?? Infinity;
    return said.filter((one) => one.file === file && one.line! >= line! && one.line! < next);
  };
  const isSaid = (one: Said): boolean => saidOf(one).some((other) => isError(other) || other.message === one.message);
  const rest = placeless
    .filter(({ message }) => !found.some((one) => one.message === withoutLine(message)))
    .map((one): Said => {
      const subject = subjectOf(one.message, scope, surveys);
      const line = unit.named.size === 1 ? LINE_IN_BALL.exec(one.message)?.[1] : undefined;
      const place = subject ? placeOf(subject) : { file: unit.entry.shownAs, line: line ? Number(line) : null };
      return { ...place, severity: one.severity, message: one.message };
    });
  return {
    said: [...said, ...found.filter((one) => !isSaid(one)), ...rest],
    lacking: lacking.filter(({ statement }) => saidOf(placeOf(statement)).length === 0),
    isCutShort,
  };
}

/** Each message once. One with no line is left out where another unit has shown its place, or said it first. */
export function mergeSaid(all: readonly Said[]): Said[] {
  const placed = all.filter(({ line }) => line !== null);
  const shown = new Set(placed.map(({ message }) => withoutLine(message)));
  const unplaced = all.filter(({ line, message }) => line === null && !shown.has(withoutLine(message)));
  const erring = new Set(placed.filter(isError).map(({ file, line }) => `${file}:${line}`));
  const firsts = (among: Said[], keyOf: (one: Said) => string): Said[] =>
    groupsOf(among, keyOf).map(([first]) => first!);
  return [
    ...firsts(placed, ({ file, line, message }) => `${file}:${line}:${message}`).filter(
      (one) => isError(one) || !erring.has(`${one.file}:${one.line}`),
    ),
    ...firsts(unplaced, ({ message }) => message),
  ];
}
