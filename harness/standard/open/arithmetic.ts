// What clause 9 leaves open in an expression.
import { evaluate } from '../../../engine/arithmetic/evaluate.js';
import { type Value, isoFloats } from '../../../engine/arithmetic/values.js';
import { PrologError } from '../../../engine/errors.js';
import { Compound, type Term } from '../../../terms/term.js';
import { subterms } from '../../../terms/walk.js';
import { words } from '../vocabulary/vocabulary.js';
import { type OpenPoint, exceeds, open } from './points.js';

export const BITWISE = words(String.raw`>> << /\ \/ \ xor`);
const APPROXIMATE = words('sin cos tan asin acos atan atan2 exp log ** ^');
const SHRINKING = words('* / exp ** ^ atan2');

/** Libraries reduce a large angle differently. */
export function isLargeAngle(name: string, value: Value): boolean {
  return ['sin', 'cos', 'tan'].includes(name) && Math.abs(Number(value)) > 100;
}

/** Near the least normal float, a processor may lose digits, give zero or raise an error. */
export function mayUnderflow(name: string, operands: Value[], value: Value): boolean {
  if (typeof value !== 'number' || Math.abs(value) >= 1e-300) return false;
  return value !== 0 || (SHRINKING.includes(name) && operands.every((one) => Number(one) !== 0));
}

function openPointsOfOperation(name: string, operands: Value[], value: Value): OpenPoint[] {
  const [x, y] = operands;
  const isFloat = typeof value === 'number';
  const isInexact = typeof x === 'bigint' && typeof y === 'bigint' && y !== 0n && x % y !== 0n;
  const places = name === '>>' && typeof y === 'bigint' ? (y < 1024n ? y : 1024n) : 0n;
  return [
    ...open(BITWISE.includes(name) && (x! < 0 || (y ?? 0) < 0 || value < 0), 'negative-bits', 'values'),
    ...open(name === '<<', 'wide-shift', 'values', (one) => exceeds(value as bigint, one)),
    ...open(places > 0n, 'wide-shift', 'values', (one) => exceeds(1n << places, one)),
    ...open(
      (name === '//' || name === 'rem') && isInexact && x < 0n !== y < 0n,
      'integer-rounding',
      'values',
      ({ flags }) => flags.integer_rounding_function === 'down',
    ),
    ...open((name === 'min' || name === 'max') && typeof x !== typeof y, 'mixed-extreme'),
    ...open(name === '**' && x! < 0 && Number.isInteger(y), 'negative-base'),
    ...open(isFloat && APPROXIMATE.includes(name) && !Number.isInteger(value), 'float-digits', 'later'),
    ...open(isFloat && name === 'log', 'float-digits', 'later'),
    ...open(isLargeAngle(name, x!), 'large-angle', 'values'),
    ...open(mayUnderflow(name, operands, value), 'underflow'),
  ];
}

/** `integers` gains every integer that the evaluation meets. It stops at the first error. */
export function openPointsOfExpression(expression: Term, integers: (value: bigint) => void): OpenPoint[] {
  const openPoints: OpenPoint[] = [];
  const values = new Map<Term, Value>();
  try {
    for (const part of [...subterms(expression)].reverse()) {
      const operands = part instanceof Compound ? part.args.map((operand) => values.get(operand)!) : [];
      const value = evaluate(part instanceof Compound ? new Compound(part.name, operands) : part, isoFloats);
      values.set(part, value);
      if (typeof value === 'bigint') integers(value);
      if (part instanceof Compound) openPoints.push(...openPointsOfOperation(part.name, operands, value));
    }
  } catch (error) {
    if (!(error instanceof PrologError) && !(error instanceof RangeError)) throw error;
  }
  return openPoints;
}
