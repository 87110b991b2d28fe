import type { Answer } from '../../adapters/adapter.js';
import { CUT } from '../../adapters/driver/stand-ins.js';
import { formatAtom } from '../../terms/atomic-text.js';
import { PATTERN_OPERATORS } from '../../terms/operators.js';
import { type ReadResult, parseTerm, parseOrNothing } from '../../terms/reader.js';
import { Compound, type Term, Var, arityIn, nameIn } from '../../terms/term.js';
import { subterms, mapTerm } from '../../terms/walk.js';
import { writeTerm } from '../../terms/writer.js';

/** Arguments of a term that a saved result keeps. */
const SAVED_SIZE = 2000;

/**
 * Terms as quoted text that reads back. Variables are named by first appearance across all of them,
 * and one that occurs once is `_`.
 */
export function termTexts(terms: readonly Term[]): string[] {
  const shortened = terms.map(shorten);
  const options = { quoted: true, operators: PATTERN_OPERATORS, variableNames: namesIn(shortened) };
  return shortened.map((term) => writeTerm(term, options));
}

function namesIn(terms: readonly Term[]): Map<Var, string> {
  const names = new Map<Var, string>();
  for (const term of terms) {
    if (typeof term !== 'object') continue;
    for (const part of subterms(term)) if (part instanceof Var) names.set(part, names.has(part) ? '' : '_');
  }
  let named = 0;
  names.forEach((name, variable) => name || names.set(variable, nameOf(named++)));
  return names;
}

export function termText(term: Term): string {
  return termTexts([term])[0]!;
}

/** Such as `f(a, b)`, or the name alone when there is no argument. */
export function applied(name: string, args: readonly string[]): string {
  return args.length > 0 ? `${name}(${args.join(', ')})` : name;
}

/** A term of this `name/arity` with the same text for each argument. */
export function blankTerm(indicator: string, blank: string, name: string = nameIn(indicator)): string {
  return applied(formatAtom(name), Array<string>(arityIn(indicator)).fill(blank));
}

function nameOf(index: number): string {
  return `_${String.fromCharCode(65 + (index % 26))}${index < 26 ? '' : Math.floor(index / 26)}`;
}

/** A cyclic term does not. */
function fits(term: Term): boolean {
  const parts = [term];
  for (let at = 0; at < parts.length; at++) {
    const part = parts[at];
    if (!(part instanceof Compound)) continue;
    if (parts.length - 1 + part.args.length > SAVED_SIZE) return false;
    parts.push(...part.args);
  }
  return true;
}

function shorten(term: Term): Term {
  if (fits(term)) return term;
  let room = SAVED_SIZE;
  return mapTerm(term, (part) => {
    if (!(part instanceof Compound)) return undefined;
    if (part.args.length > room) return CUT;
    room -= part.args.length;
    return undefined;
  });
}

/** Throws `PrologSyntaxError`. Reads that are given the same `variables` share them. */
export function readPattern(
  text: string,
  variables?: Map<string, Var>,
  makeString?: (text: string) => Term,
): ReadResult {
  return parseTerm(text, { operators: PATTERN_OPERATORS, variables, makeString });
}

/** The term that a pattern or saved text spells, unless it is in another syntax. */
export function patternOrNothing(text: string, variables?: Map<string, Var>): Term | undefined {
  return parseOrNothing(text, { operators: PATTERN_OPERATORS, variables });
}

const balls = new Map<string, Term>();
const MOST_BALLS = 20_000;

/** A saved ball, or a variable if it cannot be read. Each is read once for all reports, so the term must not be changed. */
export function ballIn(text: string): Term {
  if (balls.size === MOST_BALLS) balls.clear();
  return balls.get(text) ?? balls.set(text, patternOrNothing(text) ?? new Var()).get(text)!;
}

export function saveAnswer(answer: Answer): Record<string, string> {
  const texts = termTexts(Object.values(answer));
  return Object.fromEntries(Object.keys(answer).map((name, at) => [name, texts[at]!]));
}
