import { spend } from '@lvalue/core';
import { Regex } from '../regex/regex.js';
import { isNumeric } from '../values/decimal.js';
import { order } from '../values/inspect.js';
import { spendOnText } from '../values/text.js';
import { Complex, Hash, List, Range, type Value } from '../values/value.js';
import { mismatch } from './arithmetic.js';
import { find, isIndexable } from './indexing.js';
import { textOfCodes } from './joining.js';

/** By structure, and with no conversion. */
export function equals(left: Value, right: Value): boolean {
  if (typeof left === 'string') spendOnText(left);
  return left === right || ((typeof left === 'object' || typeof right === 'object') && areAlike(left, right));
}

function areAlike(left: Value, right: Value): boolean {
  if (left === null || right === null) return false;
  if (left instanceof List) {
    if (!(right instanceof List) || left.size !== right.size) return false;
    spend(1 + (left.size >> 3));
    const others = right.peek();
    return left.peek().every((item, at) => equals(item, others[at]));
  }
  if (left instanceof Hash) return right instanceof Hash && haveSameEntries(left, right);
  if (left instanceof Regex) return right instanceof Regex && left.pattern === right.pattern;
  if (left instanceof Range) {
    return right instanceof Range && equals(left.start, right.start) && equals(left.end, right.end);
  }
  if (left instanceof Complex) {
    return (
      right instanceof Complex && equals(left.real, right.real) && equals(left.imaginary, right.imaginary)
    );
  }
  return order(left, right) === 0;
}

function haveSameEntries(left: Hash, right: Hash): boolean {
  if (left.size !== right.size) return false;
  spend(1 + (left.size >> 3));
  for (const [key, item] of left.peek()) {
    const other = right.get(key);
    if (other === undefined || !equals(item, other)) return false;
  }
  return true;
}

export function compare(operator: string, left: Value, right: Value): number {
  const result = order(left, right);
  if (result === undefined) throw mismatch(operator, left, right);
  return result;
}

export function isLess(left: Value, right: Value): boolean {
  return typeof left === 'number' && typeof right === 'number' ? left < right : compare('<', left, right) < 0;
}

export function isAtMost(left: Value, right: Value): boolean {
  return typeof left === 'number' && typeof right === 'number'
    ? left <= right
    : compare('<=', left, right) <= 0;
}

export function isGreater(left: Value, right: Value): boolean {
  return typeof left === 'number' && typeof right === 'number' ? left > right : compare('>', left, right) > 0;
}

export function isAtLeast(left: Value, right: Value): boolean {
  return typeof left === 'number' && typeof right === 'number'
    ? left >= right
    : compare('>=', left, right) >= 0;
}

/** `in` looks among values, or for a substring or a code point. */
export function isIn(item: Value, container: Value): boolean {
  if (typeof container === 'string' && (typeof item === 'string' || isNumeric(item))) {
    spendOnText(container);
    return container.includes(typeof item === 'string' ? item : textOfCodes(item));
  }
  if (container instanceof Hash) return container.values().some((value) => equals(value, item));
  if (!(container instanceof List)) throw mismatch('in', item, container);
  spend(container.size >> 3);
  return container.peek().some((value) => equals(value, item));
}

/** `of` looks among indices or keys. */
export function isOf(key: Value, container: Value): boolean {
  if (container !== null && !isIndexable(container)) throw mismatch('of', key, container);
  return find(container, key) !== undefined;
}
