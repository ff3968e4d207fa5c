// A value as a number, a string, a subscript or a truth, by the coercion table. While `run.shortcuts` holds, the
// commonest entries are worked out here.
import { checkSize, LvalueError, type Run } from '@lvalue/core';
import { wholeDigits } from '@lvalue/core/digits';
import { keyOfText, Table, type Key } from './table.js';
import {
  Character,
  isInteger,
  isSmall,
  NumericString,
  plainNumber,
  WholeFloat,
  type Numeric,
} from './values.js';

export function toNumeric(value: unknown, run: Run): Numeric {
  if (run.shortcuts) {
    if (typeof value === 'number' || value instanceof WholeFloat) return value;
    if (value instanceof NumericString) return value.number;
    if (value === undefined) return 0;
  }
  return run.convert(value, 'number') as Numeric;
}

export function toNumber(value: unknown, run: Run): number {
  return plainNumber(toNumeric(value, run));
}

/** For code that was lowered with shortcuts, which need not ask the run about the commonest case. */
export function toNumberQuickly(value: unknown, run: Run): number {
  return typeof value === 'number' ? value : toNumber(value, run);
}

export function toText(value: unknown, run: Run): string {
  if (typeof value === 'string') return value;
  if (run.shortcuts) {
    if (value instanceof NumericString || value instanceof Character) return value.text;
    if (isInteger(value)) return wholeDigits(value);
    if (value === undefined) return '';
  }
  return run.convert(value, 'string') as string;
}

/** The largest number that `keyOfText` reads. */
const LARGEST_KEY = 999_999_999_999_999;

/** An integer is taken for the subscript that it already is. So this is for keys, and a shortcut for values. */
export function toKey(value: unknown, run: Run): Key {
  if (typeof value === 'string') return keyOfText(value);
  return isSmall(value) ? value | 0 : otherKey(value, run);
}

function otherKey(value: unknown, run: Run): Key {
  return isInteger(value) && Math.abs(value) <= LARGEST_KEY ? value : keyOfText(toText(value, run));
}

export function isTrue(value: unknown, run: Run): boolean {
  if (typeof value === 'number' && run.shortcuts) return value !== 0;
  if (typeof value === 'string') return value !== '';
  return isNumeric(value) || value instanceof Character
    ? toNumber(value, run) !== 0
    : toText(value, run) !== '';
}

export function isNumeric(value: unknown): boolean {
  return (
    typeof value === 'number' ||
    value === undefined ||
    value instanceof NumericString ||
    value instanceof WholeFloat
  );
}

/** Below, at or above zero, or NaN for numbers that have no order. */
export function compare(left: unknown, right: unknown, run: Run): number {
  if (comparesAsNumbers(left, right)) return order(toNumber(left, run), toNumber(right, run));
  const first = toText(left, run);
  const second = toText(right, run);
  return first === second ? 0 : first < second ? -1 : 1;
}

/** For code that was lowered with shortcuts. */
export function compareQuickly(left: unknown, right: unknown, run: Run): number {
  return typeof left === 'number' && typeof right === 'number'
    ? order(left, right)
    : compare(left, right, run);
}

function order(left: number, right: number): number {
  return left === right ? 0 : left - right;
}

function comparesAsNumbers(left: unknown, right: unknown): boolean {
  if (left instanceof Character) return meetsCode(right);
  return right instanceof Character ? meetsCode(left) : isNumeric(left) && isNumeric(right);
}

/** Whether a character is compared with this value by its code. */
function meetsCode(value: unknown): boolean {
  return typeof value === 'number' || value instanceof WholeFloat || value instanceof Character;
}

/** What POSIX awk stores for an assignment. */
export function scalar(value: unknown): unknown {
  if (value instanceof Table) throw new LvalueError('type', 'cannot use an array as a scalar');
  return value;
}

export function withinLimit(text: string): string {
  checkSize('string', text.length);
  return text;
}
