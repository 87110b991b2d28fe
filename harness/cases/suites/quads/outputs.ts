import {
  EMPTY_LIST,
  LIST_CELL,
  type Term,
  Var,
  argumentsOf,
  isCompound,
  nameOf,
  operands,
} from '../../../../terms/term.js';
import { type Outline, outlineOf } from '../../../../terms/text/outline.js';
import { Syntax } from '../../../../terms/text/syntax.js';
import { ELLIPSIS } from '../../quad.js';

const ANYTHING = '[^]*';

function characterOf(item: Term): string | undefined {
  if (typeof item === 'bigint' && item >= 0n && item <= 0x10ffffn) return String.fromCodePoint(Number(item));
  return typeof item === 'string' && [...item].length === 1 ? item : undefined;
}

/** A list of characters or codes, or the atom that double quotes give under that flag. */
export function textOf(term: Term): string | undefined {
  if (typeof term === 'string' && term !== EMPTY_LIST) return term;
  const items = operands(term, LIST_CELL);
  const characters = items.slice(0, -1).map(characterOf);
  return items.at(-1) === EMPTY_LIST && !characters.includes(undefined) ? characters.join('') : undefined;
}

function escaped(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}/]/g, '\\$&');
}

/** The bodies of the rules for a non-terminal with no arguments. Undefined when the text does not show them all. */
export type Grammar = (name: string) => Term[] | undefined;

export function grammarOf(program: string, syntax: Syntax): Grammar {
  let outline: Outline | undefined;
  return (name) => {
    const { clauses, defines, uses } = (outline ??= outlineOf({ program }, syntax));
    const rules = clauses.flatMap(({ term }) =>
      isCompound(term, '-->', 2) && term.args[0] === name ? term.args[1] : [],
    );
    const isPartly = defines.filter(({ head }) => nameOf(head) === name).length > rules.length;
    const mayBeElsewhere =
      uses.some(({ role }) => role === 'directive') || clauses.some(({ term }) => term === undefined);
    return isPartly || (rules.length === 0 && mayBeElsewhere) ? undefined : rules;
  };
}

function either(patterns: (string | undefined)[]): string | undefined {
  if (patterns.includes(undefined)) return undefined;
  return patterns.length === 0 ? '(?!)' : `(?:${patterns.join('|')})`;
}

/** A rule may call itself only last, which is a repetition. */
function nonTerminalPattern(name: string, grammar: Grammar): string | undefined {
  const alternatives = grammar(name)?.flatMap((body) => operands(body, ';').flatMap((each) => operands(each, '|')));
  if (alternatives === undefined) return undefined;
  const others: Grammar = (called) => (called === name ? undefined : grammar(called));
  const sequences = alternatives.map((body) => operands(body, ','));
  const repeats = (parts: Term[]): boolean => parts.length > 1 && parts.at(-1) === name;
  const patternOf = (parts: Term[]): string | undefined => {
    const patterns = parts.map((part) => (part instanceof Var ? undefined : outputPattern(part, others)));
    return patterns.includes(undefined) ? undefined : patterns.join('');
  };
  const steps = either(sequences.filter(repeats).map((parts) => patternOf(parts.slice(0, -1))));
  const ends = either(sequences.filter((parts) => !repeats(parts)).map(patternOf));
  return steps && ends && (sequences.some(repeats) ? `${steps}*${ends}` : ends);
}

/** The argument of outputs/1, a grammar body, as a regular expression. One that needs more than that has none. */
export function outputPattern(body: Term, grammar: Grammar = () => undefined): string | undefined {
  if (body instanceof Var || body === ELLIPSIS) return ANYTHING;
  if (body === EMPTY_LIST) return '';
  if (typeof body === 'string') return body === '!' ? undefined : nonTerminalPattern(body, grammar);
  if (isCompound(body, LIST_CELL, 2)) {
    const items = operands(body, LIST_CELL);
    const tail = items.pop();
    const parts = items.map((item) => (item instanceof Var ? '[^]' : characterOf(item) && escaped(characterOf(item)!)));
    if (tail !== EMPTY_LIST) parts.push(tail instanceof Var || tail === ELLIPSIS ? ANYTHING : undefined);
    return parts.includes(undefined) ? undefined : parts.join('');
  }
  if (![',', ';', '|'].some((name) => isCompound(body, name, 2))) return undefined;
  const parts = argumentsOf(body).map((part) => outputPattern(part, grammar));
  if (!isCompound(body, ',', 2)) return either(parts);
  return parts.includes(undefined) ? undefined : parts.join('');
}
