import { Regex } from '../regex/regex.js';
import { DateTime } from '../time/datetime.js';
import { Duration } from '../time/duration.js';
import { Callable } from './callable.js';
import { compareNumbers, Decimal, isNumeric, signOf, type Numeric } from './decimal.js';
import { Hash } from './hash.js';
import { List } from './list.js';
import { compareText } from './text.js';

/** Every value is immutable, so none is ever copied. */
export type Value =
  null | boolean | Numeric | Complex | string | List | Hash | Range | Regex | DateTime | Duration | Callable;

/** As a program writes them after `is`. */
export type TypeName =
  | 'null'
  | 'bool'
  | 'number'
  | 'complex'
  | 'string'
  | 'list'
  | 'hash'
  | 'range'
  | 'regex'
  | 'datetime'
  | 'duration'
  | 'fn';

export class Complex {
  constructor(
    readonly real: Numeric,
    readonly imaginary: Numeric,
  ) {}
}

/** Its ends are of one type, which has an order. */
export class Range {
  constructor(
    readonly start: Value,
    readonly end: Value,
  ) {}
}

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

export function isTruthy(value: Value): boolean {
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
