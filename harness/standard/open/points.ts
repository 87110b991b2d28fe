import type { Term } from '../../../terms/term.js';

/** What the standard leaves to each system. The words complete "The standard leaves open ...". */
const OPEN_POINTS = {
  'negative-bits': 'the bits of a negative integer',
  'wide-shift': 'a shift beyond the width of an integer',
  'integer-rounding': 'which way integer division rounds',
  'integer-range': 'how large an integer can be',
  'mixed-extreme': 'min/2 and max/2 of an integer and a float',
  'negative-base': 'a negative number to the power of a float',
  'float-digits': 'the last digits of a float',
  'large-angle': 'the digits of a float',
  underflow: 'what an underflow gives',
  'further-evaluables': 'which further evaluable functors there are',
  'variable-writing': 'how a variable is written',
  'float-writing': 'how a float is written',
  'var-writing': "how '$VAR' of an atom is written",
  quoting: 'how some characters are quoted',
  'own-term': 'the form of a stream term or a context',
  'error-context': 'the context of an error',
  'error-choice': 'which of several errors is raised',
  'error-condition': 'whether the error conditions cover this call',
  'variable-order': 'the order of variables',
  'group-order': 'the order of groups of solutions',
  'cyclic-term': 'what a cyclic term does',
  'huge-term': 'what a cyclic or huge term does',
  'deep-term': 'how deep a term may be',
  'long-goal': 'what a goal of this length may have met, as it was not followed to its end',
  'max-arity': 'the greatest arity',
  resources: 'when a resource runs out',
  'null-code': 'whether 0 is a character code',
  'character-set': 'the character set',
  'unquoted-characters': 'which characters beyond ASCII need no quotes',
  'text-bytes': 'which bytes are text',
  'further-syntax': 'what further syntax there is',
  'double-quotes': 'what double quotes mean',
  flags: 'which flags there are, and most of their values',
  'further-flags': 'which further flags there are',
  'further-flag-values': 'which further values of a flag there are',
  'flag-scope': 'whether a flag outlasts its text',
  'further-operators': 'which further operators there are',
  'operator-order': 'the order of operators',
  'other-predicates': 'which other predicates there are',
  'further-built-ins': 'which further predicates are built in',
  'further-directives': 'which further directives there are',
  modules: 'what a module prefix means',
  'scattered-clauses': 'what becomes of clauses that are not together',
  'refused-program': 'what else a system refuses in a program',
  'identity-conversion': 'whether a character is converted to itself',
  'initial-conversion': 'whether characters are converted at first',
  'stream-term': 'the form of a stream term',
  'stream-position': 'the form of a stream position',
  'stream-culprit': 'whether an alias or its stream is the culprit',
  'stream-properties': 'most properties of a stream',
  'further-stream-properties': 'which further stream properties there are',
  'further-options': 'which further options there are',
  'repeated-option': 'what a repeated option does',
  'further-modes': 'which further modes there are',
  'further-sources': 'which further sources and sinks there are',
  path: 'what a path names',
  repositioning: 'which streams can be repositioned',
  'past-end': 'what reading past the end does',
  'exit-status': 'the exit status',
  'later-error': 'this error, until a later corrigendum',
  'later-predicate': 'this predicate, until a later corrigendum',
};

export type OpenPointName = keyof typeof OPEN_POINTS;

/**
 * How much of an outcome a choice of the system's can change.
 * `later`: nothing yet, but whatever a later goal decides. `values` has that effect too.
 */
export type Reach = 'output' | 'later' | 'values' | 'all';

/** An open point that a goal has touched. */
export interface OpenPoint {
  what: OpenPointName;
  reach: Reach;
  /** It is open only on the systems that meet this. */
  on?(system: Choices): boolean;
}

/** What a system has chosen, where the standard lets it. */
export interface Choices {
  /** Its flags, and what `requires` can ask besides. */
  flags: Record<string, Term>;
  /** It has built in a predicate that the program defines. */
  hasProgramsPredicate: boolean;
}

export function open(holds: boolean, what: OpenPointName, reach: Reach = 'all', on?: OpenPoint['on']): OpenPoint[] {
  return holds ? [{ what, reach, on }] : [];
}

/** Whether a system is bounded and cannot hold this integer. */
export function exceeds(value: bigint, { flags }: Choices): boolean {
  const { bounded, max_integer: most, min_integer: least } = flags;
  if (bounded === 'false') return false;
  return (typeof most === 'bigint' && value > most) || (typeof least === 'bigint' && value < least);
}

export function inWords(names: OpenPointName[]): string[] {
  return [...new Set(names)].map((name) => OPEN_POINTS[name]);
}
