// What one system says of a project and lacks for it, from the system itself or from the recorded run.
import { type Bare, libraries, libraryOf } from '../../adapters/systems/bare.js';
import { SYSTEMS, isNative } from '../../adapters/systems/registry.js';
import { argumentsOf, indicatorOf, isCallable, Var } from '../../terms/term.js';
import { termText } from '../input/term-text.js';
import { distinctBy, groupsOf } from '../results/group-by.js';
import { type Truth, conditionOf, loadedWhen } from './conditions.js';
import { refusedFormatTexts } from './format-texts.js';
import type { Said } from './places.js';
import { loadUnit, mergeSaid } from './loading.js';
import { Prober, asProgram } from './probes.js';
import { type Finding, type Project, type Statement } from './project.js';
import { RecordedCalls } from './record.js';
import { type Call, GRAMMAR_RULE, type Scope, type Surveys, scopesOf } from './survey.js';
import { subterms } from '../../terms/walk.js';
import { refusedSelectors } from './selectors.js';
import { scryerNative } from '../../adapters/systems/scryer/index.js';

export type Lack = Call & { isDirective?: boolean; directive?: string };

export interface Found {
  impl: string;
  said: Said[];
  lacks: Lack[];
  /** It was seen to have these. */
  has: string[];
  unknown: string[];
  refusals: Finding[];
  isCutShort?: boolean;
  recorded?: true;
}

const keyOf = ({ indicator, isEvaluable }: Call): string => `${indicator} ${isEvaluable}`;

/** The directive that brings a predicate, or grammar rules, into a file. */
function importFor({ indicator, isEvaluable }: Call, bare: Bare): string | undefined {
  if (isEvaluable) return undefined;
  if (indicator === GRAMMAR_RULE) return bare.parts?.dcg?.[0];
  const library = libraryOf(indicator, bare);
  return library === undefined ? undefined : libraries(library)[0];
}

/** A condition that calls one of the project's own predicates depends on what has been loaded by then. */
async function conditionsOn(prober: Prober, project: Project, surveys: Surveys): Promise<Map<Statement, Truth>> {
  const asked = scopesOf(project, surveys, () => true).flatMap(({ statements, imports, isOwn }) =>
    statements.flatMap((statement) => {
      const condition = conditionOf(statement);
      if (condition === undefined) return [];
      const earlier = imports.filter(
        (one) => one.statement.file !== statement.file || one.statement.line < statement.line,
      );
      const isLocal = [...subterms(condition)].some((part) => isCallable(part) && isOwn(indicatorOf(part)));
      return isLocal ? [] : { statement, condition, earlier };
    }),
  );
  const truths = asked.map(async ({ statement, condition, earlier }): Promise<[Statement, Truth]> => {
    const preamble = await prober.preamble(false, earlier);
    const { kind } = await prober.ask(asProgram(preamble), termText(condition), { solutions: 'first' });
    return [statement, kind === 'succeeded' ? true : kind === 'failed' ? false : undefined];
  });
  return new Map(await Promise.all(truths));
}

/** Scryer Prolog compiles a call of phrase/2,3 away when the text shows its grammar body, and needs no import then. */
async function withoutCompiledPhrases(
  prober: Prober,
  preamble: string[],
  lacks: Lack[],
  surveys: Surveys,
): Promise<Lack[]> {
  const isShown = ({ indicator, statement }: Lack): boolean =>
    ['phrase/2', 'phrase/3'].includes(indicator) &&
    !surveys
      .get(statement)!
      .uses.some(({ term }) => indicatorOf(term) === indicator && argumentsOf(term)[0] instanceof Var);
  if (!lacks.some(isShown)) return lacks;
  const { kind } = await prober.callInFile(preamble, 'phrase(check_rule, [])', 'check_rule(Text, Text).');
  return kind === 'succeeded' ? lacks.filter((lack) => !isShown(lack)) : lacks;
}

async function lacksIn(prober: Prober, scope: Scope, surveys: Surveys): Promise<Pick<Found, 'lacks' | 'refusals'>> {
  const { unit, imports, calls } = scope;
  const { implementation } = prober.target;
  // An npm build has no table of its own, and Scryer's has the usual names.
  const { bare } = isNative(implementation) ? implementation.system : scryerNative;
  const preamble = await prober.preamble(unit.entry.header !== undefined, imports);
  const lacking = await prober.lacking(preamble, distinctBy(calls, keyOf));
  // The table of libraries may be that of another version, so each line to add is tried.
  const remedies = groupsOf(lacking, (call) => importFor(call, bare)).map(async (alike) => {
    const directive = importFor(alike[0]!, bare);
    const isThere = directive !== undefined && (await prober.preamble(false, [{ directive }])).length > 0;
    const still = isThere ? await prober.lacking([...preamble, directive], alike) : alike;
    return alike.map((call) => [keyOf(call), still.includes(call) ? undefined : directive] as const);
  });
  const directives = new Map((await Promise.all(remedies)).flat());
  const added = [...new Set(directives.values())].filter((directive) => directive !== undefined);
  const lacks = calls
    .filter((call) => directives.has(keyOf(call)))
    .map((call) => ({ ...call, directive: directives.get(keyOf(call)) }));
  const refusals = [refusedSelectors, refusedFormatTexts].map((refused) =>
    refused(prober, scope, surveys, [...preamble, ...added]),
  );
  return {
    refusals: (await Promise.all(refusals)).flat(),
    lacks: await withoutCompiledPhrases(prober, preamble, lacks, surveys),
  };
}

export async function checkInstalled(prober: Prober, project: Project, surveys: Surveys): Promise<Found> {
  const truths = await conditionsOn(prober, project, surveys);
  const scopes = scopesOf(
    project,
    surveys,
    loadedWhen(project, (one) => truths.get(one)),
  );
  const [loadings, lacked] = await Promise.all([
    Promise.all(scopes.map((scope) => loadUnit(prober, scope, surveys))),
    Promise.all(scopes.map((scope) => lacksIn(prober, scope, surveys))),
  ]);
  const lacks = lacked.flatMap((one) => one.lacks);
  const lacking = new Set(lacks.map(keyOf));
  return {
    impl: prober.target.implementation.id,
    said: mergeSaid(loadings.flatMap(({ said }) => said)),
    lacks: [
      ...loadings.flatMap((loading) => loading.lacking.map((call) => ({ ...call, isDirective: true }))),
      ...lacks,
    ],
    has: scopes.flatMap(({ calls }) => calls.flatMap((call) => (lacking.has(keyOf(call)) ? [] : call.indicator))),
    unknown: [],
    refusals: lacked.flatMap(({ refusals }) => refusals),
    isCutShort: loadings.some(({ isCutShort }) => isCutShort),
  };
}

export function checkRecorded(impl: string, scopes: readonly Scope[], record: RecordedCalls): Found {
  const { bare } = SYSTEMS.find(({ id }) => id === impl)!;
  const found: Found = { impl, said: [], lacks: [], has: [], unknown: [], refusals: [], recorded: true };
  const statuses = new Map<string, string | undefined>();
  const statusOf = (indicator: string): string | undefined =>
    (statuses.has(indicator) ? statuses : statuses.set(indicator, record.supportOf(indicator, impl)?.status)).get(
      indicator,
    );
  for (const { unit, statements, imports, calls } of scopes) {
    for (const statement of statements) {
      const indicator = statement.directive && indicatorOf(statement.directive);
      if (indicator && record.lacksDirective(indicator, impl))
        found.lacks.push({ indicator, isEvaluable: false, statement, isDirective: true });
    }
    const isListed = (library: string): boolean =>
      Object.keys(bare.libraries ?? {}).some((name) => library === `library(${name})`);
    // Nothing is recorded of what such a library exports, or of what a module gets by default.
    const mayHaveMore =
      (bare.libraries && imports.some(({ library }) => !isListed(library))) ||
      (bare.importsPerFile && unit.entry.header);
    for (const call of calls) {
      const { indicator } = call;
      const directive = importFor(call, bare);
      if (imports.some(({ library }) => directive === `use_module(${library})`)) continue;
      const status = directive ? 'library' : indicator === GRAMMAR_RULE ? 'builtin' : statusOf(indicator);
      if (status === 'builtin') continue;
      if (status === undefined || (mayHaveMore && (status === 'absent' || bare.importsPerFile)))
        found.unknown.push(indicator);
      else found.lacks.push({ ...call, directive });
    }
  }
  return found;
}
