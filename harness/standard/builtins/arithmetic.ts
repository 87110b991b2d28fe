// 8.6, 8.7 and 9 Arithmetic
import { evaluate } from '../../../engine/arithmetic/evaluate.js';
import { type Value, isoFloats } from '../../../engine/arithmetic/values.js';
import { PrologError } from '../../../engine/errors.js';
import { Compound, type Term, Var, compound, indicatorOf } from '../../../terms/term.js';
import {
  type Fault,
  UNBOUND,
  fault,
  indicatorTerm,
  isVar,
  leftOpen,
  since,
  typeFault,
  when,
} from '../arguments/faults.js';
import { anyOf } from '../arguments/generators.js';
import { type Kind, kind } from '../arguments/kinds.js';
import { type Details, EVAL, type Entry, INST, TYPE, entries, indicatorOfEntry } from '../entry.js';
import { BITWISE, isLargeAngle, mayUnderflow } from '../open/arithmetic.js';
import { words } from '../vocabulary/vocabulary.js';

const DIVIDING = words('// rem mod div');
const ON_FLOATS = words('floor truncate round ceiling float_integer_part float_fractional_part');
const UNDEFINED = fault('evaluation_error', 'undefined');
const ZERO_DIVISOR = fault('evaluation_error', 'zero_divisor');

interface Analysis {
  faults: Fault[];
  value?: Value;
}

/** The faults of one operand, which hold whatever the other operand is. */
function operandFaults(name: string, value: Value): Fault[] {
  const needsInteger = BITWISE.includes(name) || DIVIDING.includes(name);
  // The last digits of a huge float would show in the culprit or the result.
  if ((needsInteger || ON_FLOATS.includes(name)) && typeof value === 'number' && Math.abs(value) > 2 ** 24)
    return [leftOpen('float-digits')];
  if (needsInteger && typeof value === 'number') return [typeFault('integer', value)];
  if (ON_FLOATS.includes(name) && typeof value === 'bigint') return [since('cor1', typeFault('float', value))];
  if (value < 0 && BITWISE.includes(name)) return [leftOpen('negative-bits')];
  if (value < 0 && name === '//') return [leftOpen('integer-rounding')];
  const size = Math.abs(Number(value));
  if (isLargeAngle(name, value)) return [leftOpen('large-angle')];
  const isUndefined =
    name === 'log' ? value <= 0 : name === 'sqrt' ? value < 0 : ['asin', 'acos'].includes(name) && size > 1;
  return when(isUndefined, UNDEFINED);
}

function powerFaults(name: string, x: Value, y: Value): Fault[] {
  if (Number(x) === 0 && y < 0) return [UNDEFINED];
  if (x < 0 && typeof y === 'number') return [Number.isInteger(y) ? leftOpen('negative-base') : UNDEFINED];
  if (typeof y === 'bigint' && (y > 64n || y < -64n)) return [leftOpen('integer-range')];
  const isFraction = name === '^' && typeof x === 'bigint' && typeof y === 'bigint' && y < 0n && x * x !== 1n;
  return when(isFraction, since('cor3', typeFault('float', x)));
}

function pairFaults(name: string, x: Value | undefined, y: Value): Fault[] {
  if (name === '/' || DIVIDING.includes(name)) return when(Number(y) === 0, ZERO_DIVISOR);
  if (name === '<<' || name === '>>') return when(typeof y === 'bigint' && y > 16n, leftOpen('wide-shift'));
  if (x === undefined) return [];
  if (name === '**' || name === '^') return powerFaults(name, x, y);
  if (name === 'atan2') return when(Number(x) === 0 && Number(y) === 0, UNDEFINED);
  return when((name === 'min' || name === 'max') && typeof x !== typeof y, leftOpen('mixed-extreme'));
}

/** Every fault of an expression, in whichever order its operands are evaluated, or else its value. */
function analyse(term: Term): Analysis {
  if (isVar(term)) return { faults: [UNBOUND] };
  if (typeof term === 'bigint' || typeof term === 'number') return { faults: [], value: term };
  const [name, args] = typeof term === 'string' ? [term, []] : [term.name, term.args];
  const operands = args.map(analyse);
  const faults = operands.flatMap((operand) => operand.faults);
  if (!INDICATORS.has(indicatorOf(term))) {
    // Any other name, such as e or a list, may be an extension (5.5.10).
    return {
      faults: [
        typeFault('evaluable', indicatorTerm(term)),
        ...when(name !== 'no_such', leftOpen('further-evaluables')),
        ...faults,
      ],
    };
  }
  const values = operands.map(({ value }) => value);
  faults.push(...values.flatMap((value) => (value === undefined ? [] : operandFaults(name, value))));
  if (values[1] !== undefined) faults.push(...pairFaults(name, values[0], values[1]));
  if (faults.length > 0) return { faults };
  try {
    const value = evaluate(term, isoFloats);
    return { faults: when(mayUnderflow(name, values as Value[], value), leftOpen('underflow')), value };
  } catch (error) {
    if (!(error instanceof PrologError)) throw error;
    // Only the two ends of the floats are left, and a processor may round an underflow to zero.
    const isUnderflow = error.formal instanceof Compound && error.formal.args[0] === 'underflow';
    return { faults: [isUnderflow ? leftOpen('underflow') : fault('evaluation_error', 'float_overflow')] };
  }
}

const INTEGERS = anyOf('1 0 2 3 7 -1 -2 -7 1+1 1-1 18446744073709551616');
const FLOATS = anyOf('1.0 0.0 0.5 1.5 2.0 2.5 -0.5 -1.0 -2.5 1000.0 1.0e308 -1.0e308');
const NUMBERS = anyOf(INTEGERS, FLOATS);
const NOT_EXPRESSIONS = anyOf('_ no_such no_such(1) 1+_ 1+no_such 1//0');

function operand(name: string): Kind {
  const valid =
    BITWISE.includes(name) || DIVIDING.includes(name) ? INTEGERS : ON_FLOATS.includes(name) ? FLOATS : NUMBERS;
  return { valid, faulty: anyOf(NOT_EXPRESSIONS, NUMBERS), check: () => [] };
}

/** Bounds for a float whose last digits are implementation defined. */
function boundsOf({ value }: Analysis): [number, number] | undefined {
  if (typeof value !== 'number' || (Number.isInteger(value * 1024) && Math.abs(value) < 2 ** 24)) return undefined;
  const margin = Math.max(1, Math.abs(value)) * 1e-4;
  return [Number((value - margin).toPrecision(6)), Number((value + margin).toPrecision(6))];
}

function evaluable(subclause: string, name: string, arity: number, details: Details): Entry[] {
  const applied = (args: Term[]): Term => (arity === 0 ? name : new Compound(name, args));
  return entries(`${subclause} ${name}`, Array<Kind>(arity).fill(operand(name)), {
    ...details,
    kind: 'evaluable',
    // Every operand can be a variable or not evaluable (7.9.2).
    raises: arity === 0 ? [] : [INST, TYPE, ...(details.raises ?? [])],
    conditions: (...args) => analyse(applied(args)).faults,
    settled: (...args) => (boundsOf(analyse(applied(args))) ? 'truth' : 'answers'),
    goal(...args) {
      const result = new Var();
      const evaluation = compound('is', result, applied(args));
      const bounds = boundsOf(analyse(applied(args)));
      if (!bounds) return evaluation;
      return compound(
        ',',
        evaluation,
        compound(',', compound('>', result, bounds[0]), compound('<', result, bounds[1])),
      );
    },
  });
}

function evaluables(subclause: string, indicators: string, details: Details = {}): Entry[] {
  return words(indicators).flatMap((one) => evaluable(subclause, one.slice(0, -2), Number(one.at(-1)), details));
}

/** An operation with an exceptional value of its own. */
const PARTIAL: Details = { raises: [EVAL] };
const ADDED: Details = { since: 'cor2' };

const EVALUABLES: Entry[] = [
  ...evaluables('9.1', '+/2 -/2 */2 ///2 //2 rem/2 mod/2 -/1 abs/1 float/1', PARTIAL),
  ...evaluables('9.1', 'floor/1 truncate/1 round/1 ceiling/1', PARTIAL),
  ...evaluables('9.1', 'sign/1 float_integer_part/1 float_fractional_part/1'),
  ...evaluables('9.1', '+/1', ADDED),
  ...evaluables('9.1', 'div/2', { ...ADDED, ...PARTIAL }),
  ...evaluables('9.3.1', '**/2', PARTIAL),
  ...evaluables('9.3.2', 'sin/1'),
  ...evaluables('9.3.3', 'cos/1'),
  ...evaluables('9.3.4', 'atan/1'),
  ...evaluables('9.3.5', 'exp/1', PARTIAL),
  ...evaluables('9.3.6', 'log/1', PARTIAL),
  ...evaluables('9.3.7', 'sqrt/1', PARTIAL),
  ...evaluables('9.3.8', 'max/2', ADDED),
  ...evaluables('9.3.9', 'min/2', ADDED),
  ...evaluables('9.3.10', '^/2', { ...ADDED, ...PARTIAL }),
  ...evaluables('9.3.11', 'asin/1', { ...ADDED, ...PARTIAL }),
  ...evaluables('9.3.12', 'acos/1', { ...ADDED, ...PARTIAL }),
  ...evaluables('9.3.13', 'atan2/2', { ...ADDED, ...PARTIAL }),
  ...evaluables('9.3.14', 'tan/1', ADDED),
  ...evaluables('9.3.15', 'pi/0', ADDED),
  ...evaluables('9.4.1', '>>/2'),
  ...evaluables('9.4.2', '<</2'),
  ...evaluables('9.4.3', '/\\/2'),
  ...evaluables('9.4.4', '\\//2'),
  ...evaluables('9.4.5', '\\/1'),
  ...evaluables('9.4.6', 'xor/2', ADDED),
];
const INDICATORS = new Set(EVALUABLES.map(indicatorOfEntry));

const EXPRESSION: Kind = { valid: NUMBERS, faulty: NOT_EXPRESSIONS, check: (term) => analyse(term).faults };

export const ARITHMETIC: Entry[] = [
  ...entries('8.6.1 is', [kind('1 1.0 2 a 1+1', undefined), EXPRESSION], {
    raises: [INST, TYPE, EVAL],
    settled: (_, expression) => (boundsOf(analyse(expression)) ? 'nothing' : 'answers'),
  }),
  ...entries('8.7.1 =:= =\\= < =< > >=', [EXPRESSION, EXPRESSION], { raises: [INST, TYPE, EVAL] }),
  ...EVALUABLES,
];
