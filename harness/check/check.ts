// `check`: what stands between a project's files and each system.
import { availableParallelism } from 'node:os';
import pLimit from 'p-limit';
import { isInSomeLibrary } from '../../adapters/systems/registry.js';
import { indicatorOf, nameIn } from '../../terms/term.js';
import type { Case } from '../cases/case.js';
import { distinctBy, groupsOf } from '../results/group-by.js';
import { type SavedImplementation } from '../results/results.js';
import { runCases } from '../run/run-cases.js';
import type { Target } from '../run/targets.js';
import { isSpecified } from '../standard/parts.js';
import { type Truth, conditionOf, loadedWhen } from './conditions.js';
import type { Said } from './places.js';
import { QUOTES_CASE, caughtIn, notesOnCatchers, notesOnQuotes } from './notes.js';
import { Prober } from './probes.js';
import { type Finding, type Place, type Project, type Statement, isUnread, placeOf, placeOfToken } from './project.js';
import { RecordedCalls } from './record.js';
import { GRAMMAR_RULE, scopesOf, surveyProject } from './survey.js';
import { withRecordings } from '../results/recorded.js';
import { type Lack, checkInstalled, checkRecorded } from './lacks.js';
import { isError } from '../../adapters/adapter.js';

export interface Missing extends Place {
  indicator: string;
  /** Absent for a predicate. */
  kind?: 'directive' | 'evaluable';
  /** The argument of use_module/1. */
  library?: string;
  /** The line that brings it in. */
  add?: string;
}

export interface SystemCheck {
  impl: string;
  errors: Finding[];
  warnings: Finding[];
  /** Each once for a file, at its first use. */
  missing: Missing[];
  /** What is called and may be lacking, where that cannot be known. */
  unknown: string[];
  /** It stops at its first error, and there may be more than those listed. */
  incomplete?: true;
  recorded?: true;
}

export interface Check {
  version: 1;
  files: string[];
  implementations: SavedImplementation[];
  results: SystemCheck[];
  /** What loads, and means something else on some system. */
  notes: Finding[];
  /** Clauses in a syntax that catchball does not read, whose calls are not checked. */
  unchecked: Place[];
}

export interface CheckOptions {
  /** Seconds, for loading one file. */
  timeout: number;
  signal?: AbortSignal;
}

function missingOf({ indicator, isEvaluable, isDirective, directive, statement }: Lack): Missing {
  const library = directive?.startsWith('use_module(') ? directive.slice('use_module('.length, -1) : undefined;
  return {
    indicator,
    ...placeOfToken(statement, nameIn(indicator)),
    ...((isDirective || isEvaluable) && { kind: isDirective ? 'directive' : 'evaluable' }),
    ...(library && { library }),
    ...(directive && { add: `:- ${directive}.` }),
  };
}

const inFileOrder = (a: Place, b: Place): number =>
  a.file === b.file ? (a.line ?? 0) - (b.line ?? 0) : a.file < b.file ? -1 : 1;

/** `ids` name the targets, and the systems that are answered from the recorded run. */
export async function checkProject(
  project: Project,
  targets: readonly Target[],
  ids: readonly string[],
  corpus: readonly Case[],
  { timeout, signal }: CheckOptions,
): Promise<Check> {
  const surveys = surveyProject(project);
  const options = { timeoutMs: timeout * 1000, signal, limit: pLimit(availableParallelism()) };
  const quotesCase = corpus.filter(({ id }) => id === QUOTES_CASE);
  const [quoting, ...installed] = await Promise.all([
    runCases(quotesCase, targets, { signal }),
    ...targets.map((target) => checkInstalled(new Prober(target, options), project, surveys)),
  ]);

  const absent = ids.filter((id) => installed.every(({ impl }) => impl !== id));
  const constant = (one: Statement): Truth => ({ true: true, fail: false, false: false })[String(conditionOf(one))];
  const scopes = scopesOf(project, surveys, loadedWhen(project, constant));
  const caught = caughtIn(surveys).filter(({ indicator }) => scopes.every(({ isOwn }) => !isOwn(indicator)));
  const used =
    absent.length > 0 ? [...surveys.values()].flatMap(({ uses }) => uses.map(({ term }) => indicatorOf(term))) : [];
  const record = new RecordedCalls(
    corpus,
    [...new Set([...used, ...caught.map(({ indicator }) => indicator)])].filter(isSpecified),
  );
  const found = [...installed, ...absent.map((id) => checkRecorded(id, scopes, record))];

  const had = new Set(found.flatMap(({ has }) => has));
  const isOpen = [...surveys.values()].some((survey) => survey.isOpen);
  // In a project that makes predicates as it loads or runs, a name that no system has may be one of those.
  const isSure = ({ indicator, isDirective }: Lack): boolean =>
    !isOpen ||
    isDirective ||
    indicator === GRAMMAR_RULE ||
    had.has(indicator) ||
    isSpecified(indicator) ||
    isInSomeLibrary(indicator);
  const results = ids.map((id): SystemCheck => {
    const { said, lacks, unknown, isCutShort, recorded } = found.find(({ impl }) => impl === id)!;
    const findings = (among: Said[]): Finding[] =>
      among.map(({ file, line, message }) => ({ file, line, message })).sort(inFileOrder);
    const missing = distinctBy(
      lacks.filter(isSure).map(missingOf).sort(inFileOrder),
      ({ indicator, kind, file }) => `${indicator} ${kind} ${file}`,
    );
    return {
      impl: id,
      errors: [...project.unread, ...findings(said.filter(isError))],
      warnings: findings(said.filter((one) => !isError(one))),
      missing,
      unknown: [...new Set([...unknown, ...lacks.flatMap((lack) => (isSure(lack) ? [] : lack.indicator))])]
        .filter((one) => missing.every(({ indicator }) => indicator !== one))
        .sort(),
      ...(isCutShort && { incomplete: true }),
      ...(recorded && { recorded }),
    };
  });

  const refused = found.flatMap(({ impl, refusals }) => refusals.map((one) => ({ impl, one })));
  const ofSelectors = groupsOf(refused, ({ one }) => JSON.stringify(one)).map((alike) => ({
    ...alike[0]!.one,
    message: `${alike[0]!.one.message} on ${[...new Set(alike.map(({ impl }) => impl))].join(', ')}`,
  }));
  const { implementations, results: quotes } = withRecordings(quoting, quotesCase, ids);
  return {
    version: 1,
    files: project.files.map(({ shownAs }) => shownAs).sort(),
    implementations,
    results,
    notes: [...ofSelectors, ...notesOnQuotes(project, quotes), ...notesOnCatchers(caught, record, ids)].sort(
      inFileOrder,
    ),
    unchecked: [...surveys.keys()].filter(isUnread).map(placeOf),
  };
}

export function hasFindings({ errors, warnings, missing }: SystemCheck): boolean {
  return errors.length + warnings.length + missing.length > 0;
}
