// Powers and roots.
import { checkSize, spend } from '@lvalue/core';
import {
  absolute,
  bigInteger,
  coefficientOf,
  compareNumbers,
  decimal,
  divideIntegers,
  logarithm,
  magnitude,
  quotient,
  scaleOf,
  signOf,
  simplified,
  tenTo,
  trimmed,
  type Numeric,
} from './decimal.js';
import { mathError } from './errors.js';
import { FixedPoint } from './fixed-point.js';

/** A negative whole exponent gives this many places, whatever `divMaxScale` is. */
const RECIPROCAL_PLACES = 16;

/** The result has no trailing zeros. */
export function raised(base: Numeric, exponent: Numeric, places: number): Numeric {
  if (signOf(base) === 0 && signOf(exponent) < 0) throw mathError('zero has no negative power');
  const whole = bigInteger(exponent);
  if (whole === undefined) return fractionalPower(base, exponent, places);
  const result = wholePower(simplified(base), magnitude(whole));
  return whole < 0n ? quotient(1, result, RECIPROCAL_PLACES) : result;
}

function wholePower(base: Numeric, exponent: bigint): Numeric {
  if (exponent === 0n) return 1;
  if (base === 0 || base === 1) return base;
  if (base === -1) return exponent % 2n === 0n ? 1 : -1;
  const times = Number(exponent);
  checkSize('digits', Math.max(logarithm(coefficientOf(base)), scaleOf(base)) * times);
  return decimal(coefficientOf(base) ** exponent, scaleOf(base) * times);
}

function fractionalPower(base: Numeric, exponent: Numeric, places: number): Numeric {
  if (signOf(base) === 0) return 0;
  if (signOf(base) < 0) throw mathError('a negative number has no fractional power');
  const exponentDigits = orderOf(exponent);
  const digits = orderOf(base) * signOf(exponent) * 10 ** exponentDigits || 0;
  if (digits < -places - 1) return 0;
  checkSize('digits', digits + places);
  const fixed = new FixedPoint(places + Math.max(digits, 0) + Math.max(exponentDigits, 0));
  const logarithmOfBase = fixed.logarithm(coefficientOf(base), tenTo(scaleOf(base)));
  return fixed.toNumber(fixed.exponential(fixed.times(logarithmOfBase, fixed.from(exponent))), places);
}

/** About how many digits stand before the point. */
export function orderOf(number: Numeric): number {
  return logarithm(coefficientOf(number)) - scaleOf(number);
}

/** An inexact root is rounded up at its last place. That of a fraction is found through its reciprocal. */
export function rootOf(number: Numeric, degree: Numeric, places: number): Numeric {
  const whole = bigInteger(degree);
  if (!whole) throw mathError('the degree of a root must be an integer other than zero');
  if (signOf(number) < 0 && whole % 2n === 0n) throw mathError('a negative number has no even root');
  if (signOf(number) === 0) return whole > 0n ? 0 : quotient(1, 0, places);
  const isFraction = compareNumbers(absolute(number), 1) < 0;
  const root = upperRoot(isFraction ? quotient(1, number, places) : number, magnitude(whole), places);
  return isFraction === whole > 0n ? quotient(1, root, places) : root;
}

function upperRoot(number: Numeric, degree: bigint, places: number): Numeric {
  const coefficient = coefficientOf(number);
  const dividend = magnitude(coefficient) * tenTo(places * Number(degree));
  const divisor = tenTo(scaleOf(number));
  const lower = integerRoot(divideIntegers(dividend, divisor, 'truncate'), degree);
  if (coefficient < 0n) return trimmed(-lower, places);
  return trimmed(lower ** degree * divisor === dividend ? lower : lower + 1n, places);
}

/** Newton's method, from a first guess just above the root. */
function integerRoot(integer: bigint, degree: bigint): bigint {
  if (integer < 2n) return integer;
  const size = logarithm(integer);
  const digits = size / Number(degree);
  const shift = Math.max(Math.floor(digits) - 12, 0);
  let root = BigInt(Math.ceil(10 ** (digits - shift) * (1 + 1e-8)) + 1) * tenTo(shift);
  for (;;) {
    spend(Math.ceil(size / 16));
    const next = ((degree - 1n) * root + integer / root ** (degree - 1n)) / degree;
    if (next >= root) return root;
    root = next;
  }
}
