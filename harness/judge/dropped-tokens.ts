// A reader that leaves part of a text out has not extended the syntax: it has lost what the user wrote.
import type { Outcome } from '../../adapters/adapter.js';
import { isStandIn } from '../../adapters/driver/stand-ins.js';
import { isCallable, isCompound, nameOf, operands, type Var } from '../../terms/term.js';
import { splitClauses } from '../../terms/text/clauses.js';
import { parseOrNothing } from '../../terms/reader.js';
import { subterms } from '../../terms/walk.js';
import type { Case } from '../cases/case.js';
import { mentions } from '../../terms/text/scan.js';

/** The variable of the call of read/1 that a goal ends with. */
function nameOfRead(goal: string): string | undefined {
  const variables = new Map<string, Var>();
  const last = operands(parseOrNothing(goal, { variables }) ?? '', ',').at(-1);
  return [...variables].find(([, variable]) => isCompound(last, 'read', 1) && last.args[0] === variable)?.[0];
}

/** The goal has read the one term of its input, and a plain name of that text is nowhere in it. */
export function dropsTokens({ goal, input = '' }: Pick<Case, 'goal' | 'input'>, outcome: Outcome): boolean {
  const [clause, other] = outcome.kind === 'succeeded' ? splitClauses(input) : [];
  if (outcome.kind !== 'succeeded' || clause === undefined || other !== undefined) return false;
  const read = outcome.answers[0]?.[nameOfRead(goal) ?? ''];
  const { tokens } = clause.passage;
  // Dialects differ on where a quoted token ends, and on the letters that a number takes in.
  const isPlain = tokens.every(({ kind }) => kind !== 'invalid') && !/['"`\\]|\d[a-z_]|\/\*/i.test(input);
  const parts = read === undefined ? [] : [...subterms(read)];
  if (!isPlain || parts.length === 0 || parts.some(isStandIn) || mentions(goal, 'char_conversion')) return false;
  const names = new Set(parts.filter(isCallable).map(nameOf));
  return tokens.some(({ kind, text }) => kind === 'name' && /^[a-z]\w*$/.test(text) && !names.has(text));
}
