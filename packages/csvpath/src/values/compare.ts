// Equality and order of values, as opposed to the looser comparisons of `equals()` and `gt()`.
import { currentRun, LvalueError, spend } from '@lvalue/core';
import { asText } from './convert.js';
import { Moment } from './moment.js';
import { readPlainNumber } from './numbers.js';
import { describe, describeFully } from './text.js';
import { isContainer, isNumeric, sizeOf, trimmed, type Value } from './value.js';

/** The test `a == b`: the trimmed printed forms are equal, or the values are. */
export function looksEqual(left: Value, right: Value): boolean {
  if (left === right) return true;
  if (typeof left === 'string' && typeof right === 'string') return trimmed(left) === trimmed(right);
  return isSame(left, right) || asText(left).trim() === asText(right).trim();
}

/** The same, for values that need no trimming. */
export function trimmedLooksEqual(left: Value, right: Value): boolean {
  return typeof left === 'string' && typeof right === 'string' ? left === right : looksEqual(left, right);
}

/** The same, for a run that may be `lossy`. To compare as text loses something only where the numbers are equal. */
export function looksEqualWatched(left: Value, right: Value): boolean {
  if (looksEqual(left, right)) return true;
  const number = spelledNumber(left);
  const isOneNumber =
    number !== undefined && number === spelledNumber(right) && Math.abs(number) <= Number.MAX_SAFE_INTEGER;
  if (isOneNumber) noteComparedAsText(left, right);
  return false;
}

function spelledNumber(value: Value): number | undefined {
  if (typeof value === 'string') return /\d/.test(value) ? readPlainNumber(value) : undefined;
  return typeof value === 'number' || typeof value === 'bigint' ? Number(value) : undefined;
}

export function noteComparedAsText(left: Value, right: Value): void {
  const [text, other] = typeof left === 'string' ? [left, right] : [right, left];
  currentRun()?.lose(text, `is compared with ${describe(other)} as text`);
}

/** Equal by value: 4 is 4.0 and true is 1, but neither is a text. */
export function isSame(left: Value, right: Value): boolean {
  if (left === right) return true;
  if (typeof left === 'string' || left === null) return false;
  if (isNumeric(left)) return isNumeric(right) && left == right;
  if (left instanceof Moment)
    return right instanceof Moment && left.hasTime === right.hasTime && left.compare(right) === 0;
  if (!isContainer(right) || sizeOf(left) !== sizeOf(right)) return false;
  spend(sizeOf(left));
  if (Array.isArray(left)) return Array.isArray(right) && left.every((item, at) => isSame(item, right[at]));
  return (
    right instanceof Map &&
    [...left].every(([key, item]) => right.has(key) && isSame(item, right.get(key) ?? null))
  );
}

/** Negative, zero or positive; NaN where a float that is not a number makes them unordered. */
export function order(left: Value, right: Value): number {
  if (typeof left === 'string' && typeof right === 'string') {
    const isWatched = currentRun()?.shortcuts === false;
    if (isWatched && spelledNumber(left) !== undefined && spelledNumber(right) !== undefined)
      noteComparedAsText(left, right);
    return orderTexts(left, right);
  }
  if (isNumeric(left) && isNumeric(right))
    return left < right ? -1 : left > right ? 1 : left == right ? 0 : NaN;
  if (left instanceof Moment && right instanceof Moment) return left.compare(right);
  if (Array.isArray(left) && Array.isArray(right)) {
    const differs = left.findIndex((item, at) => at < right.length && !isSame(item, right[at]));
    return differs < 0 ? left.length - right.length : order(left[differs], right[differs]);
  }
  const hasText = typeof left === 'string' || typeof right === 'string';
  throw new LvalueError('type', `cannot compare ${describeFully(left)} with ${describeFully(right)}`, {
    hint: hasText ? 'a cell is text until int(), float() or date() converts it' : undefined,
  });
}

/** By code point. JavaScript's own order puts the characters beyond U+FFFF too early. */
export function orderTexts(left: string, right: string): number {
  let at = 0;
  while (at < left.length && left.charCodeAt(at) === right.charCodeAt(at)) at++;
  return (left.codePointAt(at) ?? -1) - (right.codePointAt(at) ?? -1);
}
