// A model of the page on catch/3 and throw/1 in the ALS Prolog manual.
import { Compound, compound, isCallable, list, type Term, argumentsOf } from '../../terms/term.js';
import { isValue } from '../arithmetic/evaluate.js';
import { type FloatRule, isoFloats, isZero } from '../arithmetic/values.js';
import { byteIo } from '../builtins/byte-io.js';
import { characterIo } from '../builtins/character-io.js';
import { streamControl } from '../builtins/stream-control.js';
import { termIo } from '../builtins/term-io.js';
import { splitClause } from '../database.js';
import { evaluationError, type PrologError } from '../errors.js';
import type { Builtins } from '../machine.js';
import type { Culprit, Dialect } from '../processor.js';

/** For each error class, the standard's atoms that the manual's lists lack, with the nearest that they have. */
const RENAMED: Record<string, Record<string, string>> = {
  type_error: {
    atomic: 'constant',
    byte: 'integer',
    in_byte: 'integer',
    in_character: 'character',
    evaluable: 'number',
    float: 'number',
    pair: 'compound',
    predicate_indicator: 'compound',
  },
  domain_error: { stream: 'stream_or_alias', stream_property: 'stream_option' },
  permission_error: {
    access: 'access_clause',
    private_procedure: 'static_procedure',
    binary_stream: 'stream',
    text_stream: 'stream',
  },
  representation_error: { max_arity: 'exceeded_max_arity', in_character_code: 'character_code' },
  evaluation_error: { float_overflow: 'overflow', zero_divisor: 'zero_divide' },
};

/** The manual's mark for an argument that could not be recovered. */
const LOST_ARGUMENT = '?';

function isAssertOfCallableHead({ name, args }: Culprit): boolean {
  return (name === 'asserta' || name === 'assertz') && isCallable(splitClause(args[0]!)[0]);
}

function formalOf({ formal }: PrologError, culprit: Culprit): Term {
  if (!(formal instanceof Compound)) return formal;
  const { name, args } = formal;
  if (name === 'syntax_error') return name;
  if (name === 'uninstantiation_error') return compound('type_error', 'variable', ...args);
  if (name === 'type_error' && isAssertOfCallableHead(culprit)) return compound(name, 'body', args[1]!);
  // The last of several arguments is the culprit, which is the user's term.
  const vocabulary = Math.max(args.length - 1, 1);
  const renamed = args.map((arg, i) => (i < vocabulary ? (RENAMED[name]?.[arg as string] ?? arg) : arg));
  return new Compound(name === 'evaluation_error' ? 'calculation_error' : name, renamed);
}

function qualifiedGoal({ name, args }: Culprit): Term {
  const key = `${name}/${args.length}`;
  const module = [streamControl, characterIo, byteIo, termIo].some((table) => key in table) ? 'sio' : 'builtins';
  // The manual's examples show open/3 failing inside open/4.
  const shown = key === 'open/3' ? [...args, LOST_ARGUMENT] : args;
  return compound(':', module, shown.length > 0 ? new Compound(name, shown) : name);
}

function errorInfo({ formal, detail: { syntax, system } }: PrologError, culprit: Culprit): Term {
  const items = [qualifiedGoal(culprit)];
  if (system) items.push(compound('errno', BigInt(system.errno)));
  if (syntax) {
    const message = argumentsOf(formal)[0]!;
    items.push(compound('syntax', syntax.excerpt, message, BigInt(syntax.line()), syntax.stream ?? LOST_ARGUMENT));
  }
  return list(items);
}

const ruleThatUnderflows: FloatRule = (result, functor, x, y) => {
  if (result === 0 && (functor === '*' || functor === '/') && !isZero(x) && !isZero(y))
    throw evaluationError('underflow');
  return isoFloats.rule(result, functor, x, y);
};

export function alsManual(): Dialect {
  return {
    describe: (error, culprit) => [formalOf(error, culprit), errorInfo(error, culprit)],
    floats: { ...isoFloats, rule: ruleThatUnderflows },
    builtins: {
      // The manual marks the type error for a goal that is not callable as not yet implemented.
      'catch/3': (machine, goal, catcher, recovery) => !isValue(goal) && machine.callCatching(goal, catcher, recovery),
    } satisfies Builtins,
  };
}
