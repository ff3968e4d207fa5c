// Ranges, and what loops step through.
import { checkSize, spend } from '@lvalue/core';
import * as decimals from '../values/decimal.js';
import { isNumeric, smallInteger, type Numeric } from '../values/decimal.js';
import { argumentError, valueError } from '../values/errors.js';
import { order } from '../values/inspect.js';
import { describe } from '../values/print.js';
import { codePoints, lengthOf } from '../values/text.js';
import { Hash, List, Range, type Value } from '../values/value.js';
import { add, mismatch } from './arithmetic.js';

export function makeRange(start: Value, end: Value): Range {
  if (order(start, end) === undefined) throw mismatch('..', start, end);
  return new Range(start, end);
}

/** Gives a loop one value at a time, and then `undefined`. */
export class Cursor {
  /** With `items`, the numbers are positions in them. */
  constructor(
    private number: Numeric,
    private readonly step: Numeric,
    public left: number,
    private readonly items?: readonly Value[],
  ) {}

  next(): Value | undefined {
    if (this.left <= 0) return undefined;
    const { number, items } = this;
    this.left--;
    this.number = add(number, this.step) as Numeric;
    return items ? items[number as number] : number;
  }

  toArray(): Value[] {
    checkSize('container', this.left);
    spend(this.left >> 1);
    const values: Value[] = [];
    for (let value = this.next(); value !== undefined; value = this.next()) values.push(value);
    return values;
  }
}

/** From one end of a range towards the other. Without a step, that is 1 or -1. */
export function through(range: Range, given?: Numeric): Cursor {
  const { start, end } = range;
  if (!isNumeric(start) || !isNumeric(end)) {
    throw argumentError(`only a range of numbers has items, and not ${describe(range)}`);
  }
  const distance = decimals.difference(end, start);
  const step = given ?? (decimals.signOf(distance) < 0 ? -1 : 1);
  if (decimals.signOf(distance) * decimals.signOf(step) < 0) {
    throw valueError('the increment leads away from the end of the range');
  }
  const count = Number(decimals.coefficientOf(decimals.wholeQuotient(distance, step, 'truncate'))) + 1;
  // Where all three are integers, `1.0` counts as `1`.
  const isWhole = [start, end, step].every(decimals.isInteger);
  return isWhole
    ? new Cursor(decimals.simplified(start), decimals.simplified(step), count)
    : new Cursor(start, step, count);
}

/** An integer stands for `1..n`, or for `n..-1`. A negative step goes through that backwards. */
export function upTo(number: Numeric, step?: Numeric): Cursor {
  if (!decimals.isInteger(number)) throw argumentError(`expected an integer, not ${describe(number)}`);
  const sign = decimals.signOf(number);
  if (sign === 0) return counting(0);
  const [low, high] = sign > 0 ? [1, number] : [number, -1];
  return through(step && decimals.signOf(step) < 0 ? new Range(high, low) : new Range(low, high), step);
}

export function expand(range: Range): Value[] {
  return through(range).toArray();
}

export function counting(count: number): Cursor {
  return new Cursor(1, 1, count);
}

function over(items: readonly Value[]): Cursor {
  return new Cursor(0, 1, items.length, items);
}

/** For `for x in`. */
export function valuesOf(source: Value): Cursor {
  if (source instanceof List) return over(source.items);
  if (source instanceof Range) return through(source);
  if (typeof source === 'number' && source >= 0) return counting(source);
  if (isNumeric(source)) return upTo(source);
  if (typeof source === 'string') return over(codePoints(source));
  if (source instanceof Hash) return over(source.values());
  throw argumentError(`cannot loop over ${describe(source)}`);
}

/** For `for i of`. A negative number or a descending range gives no pass. */
export function indicesOf(source: Value): Cursor {
  if (source instanceof List) return counting(source.size);
  if (source instanceof Hash) return over(source.keys());
  if (typeof source === 'string') return counting(lengthOf(source));
  const count = smallInteger(source) ?? decimals.bigInteger(source);
  if (count !== undefined) return counting(Number(count));
  const [start, end] = source instanceof Range ? [source.start, source.end].map(decimals.bigInteger) : [];
  if (start !== undefined && end !== undefined) return counting(Number(end - start) + 1);
  throw argumentError(`cannot count the passes of a loop by ${describe(source)}`);
}
