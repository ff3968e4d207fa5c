// The operators that JavaScript's own will not do for.
import { LvalueError, type Run } from '@lvalue/core';
import { toNumeric } from './convert.js';
import { float, isInteger, isSmall, plainNumber, type Numeric } from './values.js';

export function quotient(left: number, right: number): number {
  if (right === 0) throw new LvalueError('arithmetic', 'division by zero');
  return left / right;
}

export function remainder(left: number, right: number): number {
  // The engine's remainder of small integers is several times faster than its general one.
  if ((left | 0) === left && (right | 0) === right && left >= 0 && right > 0) return (left | 0) % (right | 0);
  if (right === 0) throw new LvalueError('arithmetic', 'division by zero in %');
  return left % right;
}

/** As C's `pow`, which makes 1 of any power of 1. */
export function power(left: number, right: number): number {
  if (left === 1) return 1;
  // The engine's own is not always exact for whole powers, such as 10 ** 308 and 5 ** 23.
  if (!isInteger(left) || !isInteger(right) || right < 0 || right > 1023) return left ** right;
  const rough = left ** right;
  return Math.abs(rough) < 2 ** 40 || !Number.isFinite(rough) ? rough : Number(BigInt(left) ** BigInt(right));
}

// QTAwk's operators. Two integers give an integer, and one float makes a float.

type Operator = (left: Numeric, right: Numeric) => Numeric;

function general(
  onFloats: (left: number, right: number) => number,
  onIntegers: (left: number, right: number) => Numeric = (left, right) => onFloats(left, right) + 0,
): Operator {
  return (left, right) =>
    isInteger(left) && isInteger(right)
      ? onIntegers(left, right)
      : float(onFloats(plainNumber(left), plainNumber(right)));
}

/** For operands that have been converted. */
export const ON_NUMERICS = {
  '+': general((left, right) => left + right),
  '-': general((left, right) => left - right),
  '*': general((left, right) => left * right),
  '/': general(quotient, (left, right) => Math.trunc(quotient(left, right)) + 0),
  '%': general(remainder),
  '^': general(power, (left, right) => (right < 0 ? float(power(left, right)) : power(left, right))),
};

function converting(operator: Operator): (left: unknown, right: unknown, run: Run) => Numeric {
  return (left, right, run) => operator(toNumeric(left, run), toNumeric(right, run));
}

const addAny = converting(ON_NUMERICS['+']);
const subtractAny = converting(ON_NUMERICS['-']);
const multiplyAny = converting(ON_NUMERICS['*']);
const moduloAny = converting(ON_NUMERICS['%']);

// Shortcuts. The commonest cases come first, in functions that are short enough for the engine to put in line.

export function add(left: unknown, right: unknown, run: Run): Numeric {
  if (isSmall(left) && isSmall(right)) return left + right;
  if (typeof left === 'number' && typeof right === 'number') {
    const sum = left + right;
    if (Math.trunc(sum) !== sum) return sum;
  }
  return addAny(left, right, run);
}

export function subtract(left: unknown, right: unknown, run: Run): Numeric {
  return isSmall(left) && isSmall(right) ? left - right : subtractAny(left, right, run);
}

export function multiply(left: unknown, right: unknown, run: Run): Numeric {
  return isSmall(left) && isSmall(right) ? left * right + 0 : multiplyAny(left, right, run);
}

export function modulo(left: unknown, right: unknown, run: Run): Numeric {
  return isSmall(left) && isSmall(right) ? remainder(left, right) + 0 : moduloAny(left, right, run);
}

export const divide = converting(ON_NUMERICS['/']);
export const raise = converting(ON_NUMERICS['^']);

export function negate(value: unknown, run: Run): Numeric {
  const number = toNumeric(value, run);
  return isInteger(number) ? 0 - number : float(-plainNumber(number));
}

// Bitwise operators work on 64 bits with a sign. JavaScript's own would cut to 32.

function bits(value: number): bigint {
  if (Number.isFinite(value)) return BigInt.asIntN(64, BigInt(Math.trunc(value)));
  throw new LvalueError('arithmetic', `${value} has no bits to work on`);
}

function shift(value: number, left: number): number {
  const count = Math.max(-64, Math.min(64, Number(bits(left))));
  return Number(BigInt.asIntN(64, bits(value) << BigInt(count)));
}

export const BITWISE: Readonly<Record<string, (left: number, right: number) => number>> = {
  '&': (left, right) => (isSmall(left) && isSmall(right) ? left & right : Number(bits(left) & bits(right))),
  '|': (left, right) => (isSmall(left) && isSmall(right) ? left | right : Number(bits(left) | bits(right))),
  '@': (left, right) => (isSmall(left) && isSmall(right) ? left ^ right : Number(bits(left) ^ bits(right))),
  '<<': shift,
  '>>': (left, right) => shift(left, -right),
};

export function complement(value: number): number {
  return Number(~bits(value));
}
