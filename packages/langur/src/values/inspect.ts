// What can be asked of any value.
import { currentRun } from '@lvalue/core';
import { Regex } from '../regex/regex.js';
import { DateTime } from '../time/datetime.js';
import { Duration } from '../time/duration.js';
import { compareNumbers, Decimal, isNumeric, signOf } from './decimal.js';
import type { TypeName } from './signature.js';
import { compareText } from './text.js';
import { Callable, Complex, Hash, List, Range, type Value } from './value.js';

export function typeOf(value: Value): TypeName {
  if (typeof value === 'string') return 'string';
  if (typeof value === 'number') return 'number';
  if (typeof value === 'boolean') return 'bool';
  if (value === null) return 'null';
  if (value instanceof List) return 'list';
  if (value instanceof Decimal) return 'number';
  if (value instanceof Regex) return 'regex';
  if (value instanceof Hash) return 'hash';
  if (value instanceof Callable) return 'fn';
  if (value instanceof Range) return 'range';
  if (value instanceof DateTime) return 'datetime';
  return value instanceof Duration ? 'duration' : 'complex';
}

/** By the coercion table. */
export function isTruthy(value: Value): boolean {
  const run = currentRun();
  return !run || run.shortcuts ? truthOf(value) : (run.convert(value, 'bool') as boolean);
}

/** The table's own entry. */
export function truthOf(value: Value): boolean {
  if (typeof value !== 'object' || value === null) return !!value;
  if (value instanceof List || value instanceof Hash) return value.size > 0;
  if (value instanceof Decimal) return signOf(value) !== 0;
  if (value instanceof Complex) return isTruthy(value.real) || isTruthy(value.imaginary);
  if (value instanceof Range) return (order(value.start, value.end) as number) <= 0;
  if (value instanceof Regex) return value.pattern !== '';
  if (value instanceof Callable) return !value.impure;
  return value instanceof DateTime ? value.isGregorian() : !value.isZero();
}

/** Negative, zero or positive. Nothing where the two have no order. */
export function order(left: Value, right: Value): number | undefined {
  if (isNumeric(left)) return isNumeric(right) ? compareNumbers(left, right) : undefined;
  if (typeof left === 'string') return typeof right === 'string' ? compareText(left, right) : undefined;
  if (left instanceof DateTime && right instanceof DateTime) return Number(left.instant - right.instant);
  if (left instanceof Duration && right instanceof Duration) return left.compare(right);
  return undefined;
}
