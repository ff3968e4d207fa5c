import { spend } from '@lvalue/core';
import {
  coefficientOf,
  divideIntegers,
  logarithm,
  magnitude,
  scaleOf,
  tenTo,
  trimmed,
  type Numeric,
} from './decimal.js';

/** Digits beyond those asked for, to absorb the rounding of each term. */
const GUARD_DIGITS = 20;

/** Transcendental functions by their power series, on integers that stand for multiples of `1 / one`. */
export class FixedPoint {
  readonly one: bigint;
  private readonly digits: number;

  constructor(digits: number) {
    this.digits = Math.ceil(digits) + GUARD_DIGITS;
    this.one = tenTo(this.digits);
  }

  from(number: Numeric): bigint {
    return (coefficientOf(number) * this.one) / tenTo(scaleOf(number));
  }

  toNumber(fixed: bigint, places: number): Numeric {
    return trimmed(divideIntegers(fixed, tenTo(this.digits - places), 'halfawayfrom0'), places);
  }

  times(left: bigint, right: bigint): bigint {
    spend(1 + (this.digits >> 4));
    return (left * right) / this.one;
  }

  over(left: bigint, right: bigint): bigint {
    return divideIntegers(left * this.one, right, 'truncate');
  }

  /** The natural logarithm of a ratio of positive integers. */
  logarithm(numerator: bigint, denominator: bigint): bigint {
    const doublings = BigInt(Math.round((logarithm(numerator) - logarithm(denominator)) / Math.log10(2)));
    const nearOne =
      doublings < 0n
        ? this.over(numerator << -doublings, denominator)
        : this.over(numerator, denominator << doublings);
    const rest = 2n * this.oddSeries(this.over(nearOne - this.one, nearOne + this.one), 1n);
    return rest + doublings * this.logarithmOfTwo();
  }

  exponential(power: bigint): bigint {
    const ofTwo = this.logarithmOfTwo();
    const rest = power % ofTwo;
    let total = 0n;
    for (let term = this.one, count = 1n; term !== 0n; count++) {
      total += term;
      term = this.times(term, rest) / count;
    }
    return total << (power / ofTwo);
  }

  sine(angle: bigint): bigint {
    const reduced = angle % (8n * this.quarterPi());
    const square = this.times(reduced, reduced);
    let total = 0n;
    for (let term = reduced, count = 2n; term !== 0n; count += 2n) {
      total += term;
      term = -this.times(term, square) / (count * (count + 1n));
    }
    return total;
  }

  cosine(angle: bigint): bigint {
    return this.sine(angle + 2n * this.quarterPi());
  }

  arctangent(ratio: bigint): bigint {
    const { one } = this;
    if (magnitude(ratio) * 2n <= one) return this.oddSeries(ratio, -1n);
    if (ratio < 0n) return -this.arctangent(-ratio);
    if (ratio > one) return 2n * this.quarterPi() - this.arctangent(this.over(one, ratio));
    return this.quarterPi() + this.oddSeries(this.over(ratio - one, ratio + one), -1n);
  }

  /** Machin's formula. */
  private quarterPi(): bigint {
    return 4n * this.oddSeries(this.one / 5n, -1n) - this.oddSeries(this.one / 239n, -1n);
  }

  private logarithmOfTwo(): bigint {
    return 2n * this.oddSeries(this.one / 3n, 1n);
  }

  /** x ± x³/3 + x⁵/5 ± ...: the inverse tangent with the sign -1, and the hyperbolic one with 1. */
  private oddSeries(small: bigint, sign: bigint): bigint {
    const factor = sign * this.times(small, small);
    let total = 0n;
    for (let power = small, count = 1n; power !== 0n; count += 2n) {
      total += power / count;
      power = this.times(power, factor);
    }
    return total;
  }
}
