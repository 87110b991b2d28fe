// What a system would go on to say, had it not stopped at its first error or passed over a file.
import { isError } from '../../adapters/adapter.js';
import { indicatorOf } from '../../terms/term.js';
import { groupsOf } from '../results/group-by.js';
import { type Said, saidAt, withoutLine } from './places.js';
import { PROBE_HEADER, type Prober, asProgram } from './probes.js';
import type { Statement } from './project.js';
import { type Doubt, type Reading, readingsOf } from './readings.js';
import { loadRest } from './rest.js';
import type { Call, Scope, Surveys } from './survey.js';

/** Each costs a start of the system. */
const MOST_CLAUSE_PROBES = 40;

export interface LaterErrors {
  said: Said[];
  /** The directives that the system does not have. */
  lacking: Call[];
  /** For a statement that it cannot read, an operator there that it lacks. */
  operators: Map<Statement, string | undefined>;
  /** There were more doubtful statements than were tried. */
  isCutShort: boolean;
}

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

async function syntaxErrors(
  prober: Prober,
  readings: readonly Reading[],
  imports: string[],
): Promise<Omit<LaterErrors, 'lacking'>> {
  const doubts = readings.flatMap((reading) => reading.doubts);
  const groups = groupsOf(doubts, (doubt) => doubt.lackedOperator ?? doubt);
  const said = groups.slice(0, MOST_CLAUSE_PROBES).map(async (alike) => {
    const [{ statement, declared }] = alike as [Doubt];
    const heard = await prober.load(
      asProgram([...imports, ...declared], `${statement.passage.text}${statement.isEnded ? ' .' : ''}`),
    );
    const error = heard.find((one) => isError(one) && /syntax/i.test(one.message));
    return error ? alike.map((one) => saidAt(one.statement, { ...error, message: withoutLine(error.message) })) : [];
  });
  return {
    said: (await Promise.all(said)).flat(),
    operators: new Map(doubts.map(({ statement, lackedOperator }) => [statement, lackedOperator])),
    isCutShort: groups.length > MOST_CLAUSE_PROBES,
  };
}

export async function laterErrors(prober: Prober, scope: Scope, surveys: Surveys): Promise<LaterErrors> {
  const preamble = await prober.preamble(scope.unit.entry.header !== undefined, scope.imports);
  const imports = preamble.filter((one) => one !== PROBE_HEADER);
  const readings = readingsOf(scope, await prober.ask(asProgram(imports), 'current_op(P, S, N)'));
  const [unreadable, lacking] = await Promise.all([
    syntaxErrors(prober, readings, imports),
    lackingDirectives(prober, scope, imports),
  ]);
  const unread = new Set(unreadable.said.map(({ statement }) => statement));
  const lacked = new Set(lacking.map(({ statement }) => statement));
  const rests = await Promise.all(
    readings.map((reading) => loadRest(prober, scope, surveys, { reading, preamble, unread, lacked })),
  );
  return {
    said: [...unreadable.said, ...rests.flatMap(({ said }) => said)],
    lacking,
    operators: unreadable.operators,
    isCutShort: [unreadable, ...rests].some(({ isCutShort }) => isCutShort),
  };
}
