// What an installed system says about a unit, each thing once and at its place.
import { isError } from '../../adapters/adapter.js';
import { isNative } from '../../adapters/systems/registry.js';
import { Compound, indicatorOf, isCompound } from '../../terms/term.js';
import { distinctBy, groupBy } from '../results/group-by.js';
import { type LaterErrors, laterErrors } from './later-errors.js';
import { type Said, gistOf, placeMessage, saidAt, withoutLine } from './places.js';
import { type Prober, messagesIn } from './probes.js';
import type { Place, Statement } from './project.js';
import type { Call, Scope, Surveys } from './survey.js';

const NO_OPERATOR = '; it has no operator ';

/** The directives that import a file by its path, where the system takes them and does nothing. */
async function ignoredImports(prober: Prober, statements: readonly Statement[]): Promise<Call[]> {
  const ignored = statements.map(async (statement): Promise<Call[]> => {
    const { directive } = statement;
    if (!(directive instanceof Compound) || directive.name !== 'use_module') return [];
    const isIgnored =
      !isCompound(directive.args[0], 'library', 1) && (await prober.ignoresImport(directive.args.length));
    return isIgnored ? [{ indicator: indicatorOf(directive), isEvaluable: false, statement }] : [];
  });
  return (await Promise.all(ignored)).flat();
}

/** What the system says to each of the unit's imports, when that stands alone. */
async function saidOfImports(prober: Prober, { imports, statements }: Scope, surveys: Surveys): Promise<Said[]> {
  const own = statements.flatMap((one) => surveys.get(one)!.ownImports);
  const tried = [
    ...imports.filter(({ statement }) => statements.includes(statement)),
    ...(own.length === 0 || (await prober.findsOwnLibraries()) ? [] : own),
  ].map(async ({ written, statement }) =>
    (written === undefined ? [] : await prober.loadImport(written)).map((one) => saidAt(statement, one)),
  );
  return (await Promise.all(tried)).flat();
}

export async function loadUnit(
  prober: Prober,
  scope: Scope,
  surveys: Surveys,
): Promise<Omit<LaterErrors, 'operators'>> {
  const { unit, statements } = scope;
  const { implementation } = prober.target;
  const messages = messagesIn(await prober.run({ ...unit.sources, strictLoad: true }));
  const placed: Said[] = messages.flatMap(({ file, line = null, ...rest }) =>
    unit.named.has(file!) ? { file: unit.named.get(file!)!.shownAs, line, ...rest } : [],
  );
  const placeless = messages.filter(({ file }) => !unit.named.has(file!));
  // A warning may say that it has passed over a whole file.
  const hasStopped =
    (messages.some(isError) || (messages.length > 0 && unit.members.length > 1)) &&
    !(isNative(implementation) && implementation.system.placesEveryError);
  const [later, ofImports, ignored] = await Promise.all([
    hasStopped ? laterErrors(prober, scope, surveys) : undefined,
    hasStopped || placeless.length > 0 ? saidOfImports(prober, scope, surveys) : [],
    ignoredImports(prober, statements),
  ]);
  const found = [...ofImports, ...(later?.said ?? [])];

  const statementAt = ({ file, line }: Place): Statement | undefined =>
    [...unit.named.values()].find(({ shownAs }) => shownAs === file)!.statements.findLast((one) => one.line <= line!);
  const byStatement = groupBy(placed, statementAt);
  const isSaid = (one: Said): boolean =>
    byStatement.get(statementAt(one))?.some((other) => isError(other) || other.message === one.message) ?? false;
  const rest = placeless
    .filter(
      ({ message }) => !found.some((one) => one.message === withoutLine(message) || one.message === gistOf(message)),
    )
    .map(({ severity, message }): Said => ({ ...placeMessage(message, scope, surveys), severity }));
  const explained = (one: Said): Said => {
    const operator = /syntax/i.test(one.message) ? later?.operators.get(statementAt(one)!) : undefined;
    return operator === undefined ? one : { ...one, message: `${one.message}${NO_OPERATOR}${operator}` };
  };
  const told = new Set([...byStatement.keys(), ...ofImports.map(({ statement }) => statement)]);
  return {
    said: [...placed, ...found.filter((one) => !isSaid(one)), ...rest].map(explained),
    lacking: [...(later?.lacking ?? []), ...ignored].filter(({ statement }) => !told.has(statement)),
    isCutShort: later?.isCutShort ?? false,
  };
}

/** Each message once. One with no line is left out where another unit has shown its place, or said it first. */
export function mergeSaid(all: readonly Said[]): Said[] {
  // A module's syntax error is told again by each unit that loads it, which does not know the operator.
  const isRetold = ({ file, line, message }: Said): boolean => explanations.has(`${file}:${line}:${message}`);
  const explanations = new Set(
    all.flatMap(({ file, line, message }) =>
      message.includes(NO_OPERATOR) ? `${file}:${line}:${message.split(NO_OPERATOR)[0]}` : [],
    ),
  );
  const placed = all.filter((one) => one.line !== null && !isRetold(one));
  const shown = new Set(placed.map(({ message }) => withoutLine(message).split(NO_OPERATOR)[0]));
  const unplaced = all.filter(({ line, message }) => line === null && !shown.has(withoutLine(message)));
  const erring = new Set(placed.filter(isError).map(({ file, line }) => `${file}:${line}`));
  return [
    ...distinctBy(placed, ({ file, line, message }) => `${file}:${line}:${message}`).filter(
      (one) => isError(one) || !erring.has(`${one.file}:${one.line}`),
    ),
    ...distinctBy(unplaced, ({ message }) => message),
  ];
}
