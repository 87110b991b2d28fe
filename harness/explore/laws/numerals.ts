// A number that is turned into text and back is the same number.
import { formatNumber } from '../../../terms/writer.js';
import { type Random, pick } from '../../standard/arguments/generators.js';
import type { Candidate } from '../candidate.js';
import { drawNearBoundary, simplerIntegers } from './boundaries.js';
import { lawCandidate, rangeFor, writtenAndRead } from './law.js';

interface Route {
  name: string;
  iso: string;
  /** Goals that make Y from X. */
  goal: string;
}

const ROUTES: readonly Route[] = [
  { name: 'number_chars/2', iso: '8.16.7', goal: 'number_chars(X, Cs), number_chars(Y, Cs)' },
  { name: 'number_codes/2', iso: '8.16.8', goal: 'number_codes(X, Cs), number_codes(Y, Cs)' },
  { name: 'writeq/2', iso: '7.10.5', goal: writtenAndRead('writeq', 'X', 'Y') },
];
/** Around those at which writers change their notation, and short of overflow and underflow. */
const EXPONENTS = [
  -307, -300, -100, -20, -10, -8, -7, -6, -5, -4, -1, 0, 0, 0, 1, 5, 10, 14, 15, 16, 17, 21, 22, 23, 100, 307,
];
const SURE_DIGITS = 15;

function drawFloat(random: Random): number {
  const digits = Array.from({ length: pick([0, 0, 1, 3, 9, 14, 15, 16, 16], random) }, () => random(10));
  return Number(`${1 + random(9)}.${digits.join('')}0e${pick(EXPONENTS, random)}`);
}

function simplerFloats(value: number): number[] {
  const [digits, exponent] = value.toExponential().split('e').map(Number) as [number, number];
  return [
    Math.abs(value),
    ...[1, 2, 8, 12, 15, 16].map((count) => Number(value.toPrecision(count))),
    ...[0, Math.trunc(exponent / 2)].map((other) => Number(`${digits}e${other}`)),
    Number(`1e${exponent}`),
  ];
}

function traitsOf(value: bigint | number): string[] {
  const text = formatNumber(value);
  const marks = {
    negative: value < 0,
    integer: typeof value === 'bigint',
    float: typeof value === 'number',
    'many digits': typeof value === 'number' && Number(value.toPrecision(SURE_DIGITS)) !== value,
    exponent: text.includes('e'),
  };
  return Object.entries(marks).flatMap(([trait, holds]) => (holds ? trait : []));
}

function numeralCandidate(value: bigint | number, route: Route): Candidate {
  const text = formatNumber(value);
  const place = ROUTES.indexOf(route);
  return lawCandidate('numerals', {
    goal: `X = ${text}, ${route.goal}, compare(Order, X, Y)`,
    answers: [{ Order: '=' }],
    shown: ['X', 'Y'],
    iso: route.iso,
    since: 'cor2',
    requires: typeof value === 'bigint' ? rangeFor([value]) : { floats: 'binary64' },
    basis: `The text that ${route.name} gives a number must read back as that number.`,
    size: text.length * ROUTES.length + place,
    traits: [...traitsOf(value), ...(place > 0 ? [route.name] : [])],
    simpler: () => [
      numeralCandidate(value, ROUTES[0]!),
      ...(typeof value === 'bigint' ? simplerIntegers(value) : simplerFloats(value)).map((other) =>
        numeralCandidate(other, route),
      ),
    ],
  });
}

export function drawNumeralCandidate(random: Random): Candidate {
  const value = random(3) === 0 ? drawNearBoundary(random) : drawFloat(random);
  return numeralCandidate(random(3) === 0 ? -value : value, pick(ROUTES, random));
}
