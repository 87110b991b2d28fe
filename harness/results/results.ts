import type { Dialect, Implementation, Part } from '../../adapters/adapter.js';
import { type SavedCase, withoutUndefined } from '../cases/saved-case.js';
import type { SavedShard } from '../cases/select.js';
import type { SavedOutcome } from '../judge/saved-outcome.js';
import type { Judgement } from '../judge/verdict.js';
import type { Edition } from '../standard/editions.js';

/** `unreviewed`: a failure in a packaged case that is newer than the baseline. `lost`: a skip of a case that ran then. */
export const STANDINGS = ['known', 'new', 'changed', 'fixed', 'unreviewed', 'lost'] as const;

export interface SavedImplementation {
  id: string;
  version: string;
  name?: string;
  dialect?: Dialect;
  base?: string;
  config?: string;
  reference?: boolean;
  behind?: string;
  /** The engine playing a manual, not the system. */
  model?: boolean;
  /** The image that it ran in. */
  container?: string;
  /** It did not run here: its results are from the recorded run, of this date. */
  recorded?: true;
  date?: string;
  /** It was given only a sample of the cases. */
  sampled?: true;
}

export interface Result extends Judgement {
  case: string;
  impl: string;
  /** Absent when the case was not put to the implementation. */
  outcome?: SavedOutcome;
  /** The skip is the harness's own trouble, which no baseline excuses. */
  trouble?: boolean;
  /** What `--confirm` saw with no driver: the same, something else, or nothing, as it could not be tried. */
  confirmation?: { status: 'reproduced' | 'differs' | 'untried'; detail?: string };
  /** How it stands against the baseline; absent without one, and for a pass or skip that the baseline does not list. */
  baseline?: {
    status: (typeof STANDINGS)[number];
    reason?: string;
    was?: string;
    /** It is `known`, and on purpose. */ accepted?: boolean;
  };
}

/** Failures of one implementation that one fix would clear. Every failing result is in exactly one. */
export interface Cause {
  id: string;
  impl: string;
  title: string;
  cases: string[];
  /** The smallest of them. */
  example: string;
  /** What its cases test, when none of them tests ISO/IEC 13211-1. */
  outside?: string;
}

/** Cases on which systems differ alike. */
export interface Difference {
  /** The most everyday comes first, and is the example. */
  cases: string[];
  goal: string;
  /** What the example did, with the systems that did the same together. */
  outcomes: { impls: string[]; outcome: SavedOutcome; lacks?: string }[];
  /** The systems that did not run the example. */
  skipped?: { impls: string[]; reason: string }[];
}

/** A run. `results` are in case order, and within a case in the order of `implementations`. */
export interface Results {
  version: 1;
  standard: Edition;
  /** The run was interrupted. */
  partial?: boolean;
  shard?: SavedShard;
  /** Results that show none of these rules or causes have been left out. */
  rules?: string[];
  /** What `--exact` found the baseline to expect in vain. */
  stale?: string[];
  /** Remarks that every report shows, such as that an implementation ran a sample. */
  notices?: string[];
  /** Each goal ran as the body of a consulted clause. */
  compiled?: boolean;
  /** The parts whose libraries were loaded for every case. */
  with?: Part[];
  durationMs?: number;
  implementations: SavedImplementation[];
  cases: SavedCase[];
  results: Result[];
  causes?: Cause[];
  /** Where the implementations that the user picked differ. */
  differences?: Difference[];
}

/** Tells one case on one implementation from all others. */
export function resultKey(impl: string, id: string): string {
  return JSON.stringify([impl, id]);
}

/** The built-in that the judge found to be missing. */
export function missingIn({ deviations }: Result): string | undefined {
  return deviations.find(({ rule }) => rule === 'missing-builtin')?.indicator;
}

export function isFailure(result: Result): boolean {
  return result.verdict !== 'pass' && result.verdict !== 'skip';
}

/** It was judged, or observed. */
export function wasRun({ verdict, observed }: Result): boolean {
  return verdict !== 'skip' || observed === true;
}

/** A failure that no baseline expects. */
export function isUnexpected(result: Result): boolean {
  return isFailure(result) && !['known', 'unreviewed'].includes(result.baseline?.status ?? '');
}

/** What makes `run` exit 1. */
export function isWorse(result: Result): boolean {
  return isUnexpected(result) || result.baseline?.status === 'lost';
}

/** It is worse, and a baseline says so. Reports put these first. */
export function isRegression(result: Result): boolean {
  return result.baseline !== undefined && isWorse(result);
}

export function withNotices(run: Results, notices: readonly string[]): Results {
  return notices.length > 0 ? { ...run, notices: [...(run.notices ?? []), ...notices] } : run;
}

/** The bundled engine as itself. The first release did not mark it. */
export function isReference({ id, reference, model }: SavedImplementation): boolean {
  return !model && (reference ?? id === 'bundled');
}

/** Neither the bundled engine nor a model that it plays. */
export function isSystem(implementation: SavedImplementation): boolean {
  return !implementation.model && !isReference(implementation);
}

export function saveImplementation(implementation: Implementation, version: string): SavedImplementation {
  const { id, name, dialect, base, config, reference, behind, model, container } = implementation;
  return withoutUndefined({
    id,
    version,
    name,
    dialect,
    base,
    config,
    reference,
    behind,
    model: model || undefined,
    container,
  });
}

/** The run as if only some of its implementations had taken part. */
export function onlyOn(run: Results, implementations: SavedImplementation[]): Results {
  const ids = new Set(implementations.map(({ id }) => id));
  return { ...run, implementations, results: run.results.filter(({ impl }) => ids.has(impl)), causes: undefined };
}

/** The systems or, where a run has none, whatever it has. */
export function underTest(implementations: readonly SavedImplementation[]): SavedImplementation[] {
  const systems = implementations.filter(isSystem);
  return systems.length > 0 ? systems : [...implementations];
}
