// Identities of integer arithmetic, with operands at which machine words and doubles run out.
import { evaluate } from '../../../engine/arithmetic/evaluate.js';
import { isoFloats } from '../../../engine/arithmetic/values.js';
import { PrologError } from '../../../engine/errors.js';
import { parseTerm } from '../../../terms/reader.js';
import { Compound, type Term, Var, compound, indicatorOf } from '../../../terms/term.js';
import { subterms } from '../../../terms/walk.js';
import { type Random, pick } from '../../standard/arguments/generators.js';
import { words } from '../../standard/vocabulary/vocabulary.js';
import type { Candidate } from '../candidate.js';
import { goalText } from '../goal-text.js';
import { withOneSimpler } from '../one-simpler.js';
import { drawNearBoundary, drawWidth, simplerIntegers } from './boundaries.js';
import { lawCandidate, magnitude, rangeFor } from './law.js';

/** A and B are any integers and K a small one. Operands that the standard does not settle are thrown back. */
const IDENTITIES = String.raw`
  A + B - B = A
  A - B = -(B - A)
  (A + 1) * B = A * B + B
  A * B // B = A
  A // B * B + A rem B = A
  A div B * B + A mod B = A
  (A + B) mod B = A mod B
  abs(A) * sign(A) = A
  min(A, B) + max(A, B) = A + B
  min(A, A + 1) < max(A, A + 1)
  A - 1 < A
  A ^ 2 = A * A
  A ^ 3 = A * A * A
  2 ^ K = 1 << K
  A << K >> K = A
  A >> K = A // 2 ^ K
  (A /\ B) + (A \/ B) = A + B
  xor(A, B) = (A \/ B) - (A /\ B)
  truncate(float(A)) = A
  round(float(A)) = A
  floor(float(A)) = ceiling(float(A))`
  .trim()
  .split('\n');

const ON_BITS = words(String.raw`<< >> /\ \/ xor`);
const MOST_PLACES = 128n;

/** Both sides of `=` or `<`. */
type Claim = Compound;

function valueOf(expression: Term): bigint | number {
  return evaluate(expression, isoFloats);
}

function operationsIn(claim: Claim): Compound[] {
  return [...subterms(claim)].filter((part) => part instanceof Compound).slice(1);
}

/** Whether every operation has one right result, whatever a system's representation of integers. */
function isSettled(claim: Claim): boolean {
  try {
    return operationsIn(claim)
      .toReversed()
      .every((operation) => {
        const { name, args } = operation;
        const [x, y = 0n] = args.map(valueOf) as [bigint, bigint?];
        if (ON_BITS.includes(name) && (x < 0n || y < 0n)) return false;
        if (['<<', '>>', '^'].includes(name) && (y < 0n || y > MOST_PLACES)) return false;
        const value = valueOf(operation);
        return name !== 'float' || BigInt(value) === x;
      });
  } catch (error) {
    if (error instanceof PrologError) return false;
    throw error;
  }
}

function requirementsOf(claim: Claim): Record<string, Term> {
  const operations = operationsIn(claim);
  const values = claim.args.flatMap((side) => [...subterms(side)]).map(valueOf);
  // A shift by more than the width of an integer is implementation defined.
  const widths = operations.flatMap(({ name, args }) => (name === '>>' ? 1n << BigInt(valueOf(args[1]!)) : []));
  const rounds = operations.some(
    ({ name, args }) => (name === '//' || name === 'rem') && args.some((operand) => valueOf(operand) < 0),
  );
  return {
    ...rangeFor([...values.map(BigInt), ...widths]),
    ...(rounds && { integer_rounding_function: 'toward_zero' }),
    ...(values.some((value) => typeof value === 'number') && { floats: 'binary64' }),
  };
}

/** An operation alone, with its operands worked out, against its exact value. */
function simplerClaims(claim: Claim): Claim[] {
  const worked = (operand: Term): Term => {
    if (!(operand instanceof Compound)) return operand;
    return operand.name === 'float' ? compound('float', valueOf(operand.args[0]!)) : valueOf(operand);
  };
  const simplerOperands = (operand: Term): Term[] =>
    operand instanceof Compound
      ? simplerOperands(operand.args[0]!).map((other) => compound(operand.name, other))
      : simplerIntegers(operand as bigint);
  const operations = operationsIn(claim)
    .filter(({ name }) => name !== 'float')
    .map(({ name, args }) => new Compound(name, args.map(worked)));
  const variations = operations.flatMap(({ name, args }) =>
    withOneSimpler(args, simplerOperands).map((others) => new Compound(name, others)),
  );
  const integers = [...subterms(claim)].filter((part) => typeof part === 'bigint');
  return [...integers, ...operations, ...(operations.length === 1 ? variations : [])]
    .filter((expression) => isSettled(compound('=', expression, 0n)))
    .map((expression) => compound('=', expression, valueOf(expression)));
}

function integerCandidate(claim: Claim): Candidate {
  const [x, y] = [new Var(), new Var()];
  const names = new Map([
    [x, 'X'],
    [y, 'Y'],
  ]);
  const sides = [x, y].map((result, at) => goalText(compound('is', result, claim.args[at]!), names));
  const operations = operationsIn(claim);
  const integers = [...subterms(claim)].filter((part) => typeof part === 'bigint');
  const bits = integers.reduce((sum, value) => sum + magnitude(value).toString(2).length + Number(value < 0n), 0);
  return lawCandidate('integers', {
    // compare/3 also tells a small result from a big integer that was not made small again.
    goal: `${sides.join(', ')}, compare(Order, X, Y), (X ${claim.name === '=' ? '=:=' : '<'} Y -> Holds = true ; Holds = false)`,
    answers: [{ Order: claim.name, Holds: 'true' }],
    shown: ['X', 'Y'],
    iso: '9.1',
    since: 'cor2',
    requires: requirementsOf(claim),
    basis: 'Integer arithmetic is exact, so this holds on any system that has integers of this size.',
    size: 10_000 * operations.length + bits,
    traits: [...new Set(operations.map(indicatorOf))],
    simpler: () => simplerClaims(claim).map(integerCandidate),
  });
}

export function drawIntegerCandidate(random: Random): Candidate {
  const signed = (value: bigint): bigint => (random(3) === 0 ? -value : value);
  const identity = pick(IDENTITIES, random);
  for (;;) {
    const [target, small] = [drawNearBoundary(random), BigInt(pick([1, 1, 2, 3, 7, 10, 65_537], random))];
    const root = BigInt(Math.round(Math.sqrt(Number(target))));
    // Either an operand lies at a boundary, or a sum or product does.
    const pairs = [
      [target, small],
      [small, target],
      [target, drawNearBoundary(random)],
      [target / small, small],
      [target / 2n, target / 2n + small],
      [root, root + 1n],
    ];
    const [a, b] = pick(pairs, random).map(signed);
    const places = random(2) === 0 ? drawWidth(random) : BigInt(random(9));
    const values: Record<string, bigint> = { A: a!, B: b!, K: places };
    const claim = parseTerm(identity.replace(/[ABK]/g, (name) => `(${values[name]})`)).term as Claim;
    if (isSettled(claim)) return integerCandidate(claim);
  }
}
