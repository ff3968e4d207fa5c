// Exact decimals. A safe integer with no fractional digits is always a JavaScript number; all else is a `Decimal`.
import { checkSize, spend } from '@lvalue/core';
import { mathError } from './errors.js';

/** The number `coefficient / 10 ** scale`. The scale is never negative. */
export class Decimal {
  constructor(
    readonly coefficient: bigint,
    readonly scale: number,
  ) {}
}

export type Numeric = number | Decimal;
export type Rounding = 'halfawayfrom0' | 'halfeven' | 'truncate' | 'floor' | 'ceiling';

const MOST_SAFE = BigInt(Number.MAX_SAFE_INTEGER);
const LEAST_SAFE = -MOST_SAFE;
/** Numbers of up to this many digits are cheap, and are not measured against the limit. */
const FEW_DIGITS = 64;
const LARGE = 10n ** BigInt(FEW_DIGITS);
const LARGE_NEGATIVE = -LARGE;
const CACHED_POWERS = 256;
const smallIntegers = new Array<bigint | undefined>(4096);
const powers: bigint[] = [1n];

export function isNumeric(value: unknown): value is Numeric {
  return typeof value === 'number' || value instanceof Decimal;
}

export function tenTo(exponent: number): bigint {
  if (exponent < powers.length) return powers[exponent];
  if (exponent > CACHED_POWERS) {
    // Work in progress may have twice the digits of its result.
    checkSize('digits', exponent / 2);
    return 10n ** BigInt(exponent);
  }
  while (powers.length <= exponent) powers.push(powers[powers.length - 1] * 10n);
  return powers[exponent];
}

export function magnitude(integer: bigint): bigint {
  return integer < 0n ? -integer : integer;
}

/** The common logarithm of an integer's magnitude, at any size. */
export function logarithm(integer: bigint): number {
  let rest = magnitude(integer);
  let bits = 0;
  for (let step = 2 ** 20; step >= 512; step /= 2) {
    for (let top = rest >> BigInt(step); top >= MOST_SAFE; top = rest >> BigInt(step)) {
      rest = top;
      bits += step;
    }
  }
  return Math.log10(Number(rest)) + bits * Math.log10(2);
}

export function decimal(coefficient: bigint, scale: number): Numeric {
  if (scale === 0 && coefficient <= MOST_SAFE && coefficient >= LEAST_SAFE) return Number(coefficient);
  if (coefficient > LARGE || coefficient < LARGE_NEGATIVE || scale > FEW_DIGITS) {
    const digits = Math.max(Math.floor(logarithm(coefficient)) + 1, scale);
    checkSize('digits', digits);
    spend(digits >> 7);
  }
  return new Decimal(coefficient, scale);
}

/** `BigInt` is a call into the engine, which costs more than the arithmetic that follows. */
export function bigIntegerOf(integer: number): bigint {
  return integer >= 0 && integer < smallIntegers.length
    ? (smallIntegers[integer] ??= BigInt(integer))
    : BigInt(integer);
}

export function coefficientOf(number: Numeric): bigint {
  return typeof number === 'number' ? bigIntegerOf(number) : number.coefficient;
}

export function scaleOf(number: Numeric): number {
  return typeof number === 'number' ? 0 : number.scale;
}

/** The coefficient that the number has at a scale no smaller than its own. */
export function scaled(number: Numeric, scale: number): bigint {
  const shift = scale - scaleOf(number);
  return shift === 0 ? coefficientOf(number) : coefficientOf(number) * tenTo(shift);
}

export function signOf(number: Numeric): number {
  if (typeof number === 'number') return Math.sign(number);
  return number.coefficient > 0n ? 1 : number.coefficient < 0n ? -1 : 0;
}

export function negated(number: Numeric): Numeric {
  return typeof number === 'number' ? 0 - number : new Decimal(-number.coefficient, number.scale);
}

export function absolute(number: Numeric): Numeric {
  return signOf(number) < 0 ? negated(number) : number;
}

export function sum(left: Numeric, right: Numeric): Numeric {
  const scale = Math.max(scaleOf(left), scaleOf(right));
  return decimal(scaled(left, scale) + scaled(right, scale), scale);
}

export function difference(left: Numeric, right: Numeric): Numeric {
  const scale = Math.max(scaleOf(left), scaleOf(right));
  return decimal(scaled(left, scale) - scaled(right, scale), scale);
}

export function product(left: Numeric, right: Numeric): Numeric {
  return decimal(coefficientOf(left) * coefficientOf(right), scaleOf(left) + scaleOf(right));
}

export function compareNumbers(left: Numeric, right: Numeric): number {
  if (typeof left === 'number' && typeof right === 'number') return left - right;
  const scale = Math.max(scaleOf(left), scaleOf(right));
  const first = scaled(left, scale);
  const second = scaled(right, scale);
  return first < second ? -1 : first > second ? 1 : 0;
}

export function divideIntegers(dividend: bigint, divisor: bigint, rounding: Rounding): bigint {
  if (divisor === 0n) throw mathError('division by zero');
  if (divisor < 0n) return divideIntegers(-dividend, -divisor, rounding);
  if (rounding === 'halfawayfrom0') {
    const half = divisor >> 1n;
    return (dividend < 0n ? dividend - half : dividend + half) / divisor;
  }
  const whole = dividend / divisor;
  const rest = dividend - whole * divisor;
  if (rest === 0n || rounding === 'truncate') return whole;
  if (rounding === 'floor') return rest < 0n ? whole - 1n : whole;
  if (rounding === 'ceiling') return rest > 0n ? whole + 1n : whole;
  const twice = magnitude(rest) * 2n;
  if (twice < divisor || (twice === divisor && whole % 2n === 0n)) return whole;
  return rest < 0n ? whole - 1n : whole + 1n;
}

/** Rounded to `places`. It keeps trailing zeros only as far as the dividend's scale. */
export function quotient(left: Numeric, right: Numeric, places: number): Numeric {
  const shift = places + scaleOf(right) - scaleOf(left);
  const dividend = shift > 0 ? coefficientOf(left) * tenTo(shift) : coefficientOf(left);
  const divisor = shift < 0 ? coefficientOf(right) * tenTo(-shift) : coefficientOf(right);
  return trimmed(divideIntegers(dividend, divisor, 'halfawayfrom0'), places, scaleOf(left));
}

export function wholeQuotient(left: Numeric, right: Numeric, rounding: Rounding): Numeric {
  const scale = Math.max(scaleOf(left), scaleOf(right));
  return decimal(divideIntegers(scaled(left, scale), scaled(right, scale), rounding), 0);
}

/** It has the sign of the dividend. */
export function remainderOf(left: Numeric, right: Numeric): Numeric {
  if (signOf(right) === 0) throw mathError('division by zero');
  const scale = Math.max(scaleOf(left), scaleOf(right));
  return decimal(scaled(left, scale) % scaled(right, scale), scale);
}

/** Drops trailing zeros, down to a least scale. */
export function trimmed(coefficient: bigint, scale: number, least = 0): Numeric {
  if (scale <= least || coefficient % 10n !== 0n) return decimal(coefficient, scale);
  for (let step = 2 ** Math.floor(Math.log2(scale - least)); step >= 1; step /= 2) {
    if (scale - step < least || coefficient % tenTo(step) !== 0n) continue;
    coefficient /= tenTo(step);
    scale -= step;
  }
  return decimal(coefficient, scale);
}

export function simplified(number: Numeric): Numeric {
  return typeof number === 'number' ? number : trimmed(number.coefficient, number.scale);
}

export function isInteger(number: Numeric): boolean {
  return scaleOf(simplified(number)) === 0;
}

/** The value as a safe integer, if it is one. `2.0` is. */
export function smallInteger(value: unknown): number | undefined {
  const simple = value instanceof Decimal ? simplified(value) : value;
  return typeof simple === 'number' ? simple : undefined;
}

export function bigInteger(value: unknown): bigint | undefined {
  return isNumeric(value) && isInteger(value) ? coefficientOf(simplified(value)) : undefined;
}

/** `zeros` pads the result to `places` when true, trims its zeros when false, and does neither when null. */
export function rounded(number: Numeric, places: number, rounding: Rounding, zeros: boolean | null): Numeric {
  const scale = scaleOf(number);
  let result = number;
  if (places < scale) {
    const kept = divideIntegers(coefficientOf(number), tenTo(scale - places), rounding);
    result = places < 0 ? decimal(kept * tenTo(-places), 0) : decimal(kept, places);
  } else if (zeros && places > scale) {
    result = decimal(scaled(number, places), places);
  }
  return zeros === false ? simplified(result) : result;
}
