import { readable } from '../../adapters/file-bytes.js';
import { isInSomeLibrary } from '../../adapters/systems/registry.js';
import { indicatorOf, nameIn } from '../../terms/term.js';
import { type Use, outlineOf } from '../../terms/text/outline.js';
import { isInStandard, isSpecified, isStandardFunctor } from '../standard/parts.js';
import type { Case } from './case.js';

export type Role = Use['role'];

/** The `name/arity` of each term that a case calls, evaluates or declares. */
export type Uses = Record<Role, Set<string>>;

export function usesOf(one: Pick<Case, 'goal' | 'program'>): Uses {
  const uses: Uses = { goal: new Set(), expression: new Set(), directive: new Set() };
  for (const { role, term } of outlineOf(one).uses) uses[role].add(indicatorOf(term));
  return uses;
}

/** A `name` or `name/arity`. The name may be in brackets or quotes: `(is)/2`. */
export function readSpec(spec: string): { name: string; arity?: string } {
  const [, given = spec, arity] = /^(.+)\/(\d+)$/s.exec(spec) ?? [];
  return { name: given.replace(/^\((.+)\)$/s, '$1').replace(/^'(.+)'$/s, '$1'), arity };
}

export function namesIndicator(spec: string, indicator: string): boolean {
  const { name, arity } = readSpec(spec);
  return arity === undefined ? nameIn(indicator) === name : indicator === `${name}/${arity}`;
}

/** Whether the case calls, evaluates or declares `spec`, a `name` or `name/arity`. */
export function usesPredicate(c: Case, spec: string): boolean {
  return Object.values(usesOf(c)).some((used) => [...used].some((indicator) => namesIndicator(spec, indicator)));
}

/**
 * What a case calls or evaluates that is neither the standard's nor its own. A name that no part or library has
 * is left out where it is only handed to such a predicate, as the `nope` of `maplist(nope, [a])`.
 */
export function needsOf(one: Pick<Case, 'goal' | 'program' | 'files' | 'load'>): string[] {
  const outlines = [
    outlineOf(one),
    ...(one.load ?? []).map((name) => outlineOf({ program: readable(one.files?.[name] ?? '') })),
  ];
  const own = new Set(outlines.flatMap(({ defines }) => defines.map(({ head }) => indicatorOf(head))));
  const isHandedOn = ({ within }: Use): boolean =>
    within !== undefined && (!isInStandard(indicatorOf(within.use.term)) || isHandedOn(within.use));
  const isKnown = (indicator: string): boolean => isSpecified(indicator) || isInSomeLibrary(indicator);
  const needs = outlines
    .flatMap(({ uses }) => uses)
    .filter((use) => use.role !== 'directive' && (isKnown(indicatorOf(use.term)) || !isHandedOn(use)))
    .filter(({ role, term }) =>
      role === 'expression' ? !isStandardFunctor(indicatorOf(term)) : !isInStandard(indicatorOf(term)),
    );
  return [...new Set(needs.map(({ term }) => indicatorOf(term)))].filter((indicator) => !own.has(indicator));
}
