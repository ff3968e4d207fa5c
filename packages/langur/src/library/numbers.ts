import { spend, type Run } from '@lvalue/core';
import { add, squaredLength } from '../operators/arithmetic.js';
import { nowInNanoseconds } from '../time/datetime.js';
import * as decimals from '../values/decimal.js';
import { isNumeric, type Numeric, type Rounding } from '../values/decimal.js';
import { argumentError } from '../values/errors.js';
import { FixedPoint } from '../values/fixed-point.js';
import { order } from '../values/inspect.js';
import { orderOf, rootOf } from '../values/powers.js';
import { describe } from '../values/print.js';
import { countsOf } from '../values/signature.js';
import { codePoints } from '../values/text.js';
import { Callable, Complex, List, Range, type Value } from '../values/value.js';
import { containerItems, expected, integer, type Definition, type Family } from './builtin.js';
import { checkMode, readModes, ROUNDINGS } from './modes.js';

export const numbers: Family = {
  abs: ['num', absolute],
  ceiling: ['num number', (_, number: Numeric) => decimals.rounded(number, 0, 'ceiling', null)],
  floor: ['num number', (_, number: Numeric) => decimals.rounded(number, 0, 'floor', null)],
  round: [
    'num number; places number, zeroes, mode',
    (run, number: Numeric, places?: Numeric, zeros?: Value, mode?: Value) => {
      const code = mode === undefined ? run.state(readModes).rounding : checkMode('rounding', mode);
      return round(number, ROUNDINGS[code as number], places, zeros);
    },
  ],
  trunc: [
    'num number; places number, zeroes',
    (_, number: Numeric, places?: Numeric, zeros?: Value) => round(number, 'truncate', places, zeros),
  ],
  simplify: ['num', (_, number: Value) => simplify(number)],
  min: ['over', (_, over: Value) => extremes(over).start],
  max: ['over', (_, over: Value) => extremes(over).end],
  minmax: ['over', (_, over: Value) => extremes(over)],
  mean: ['over', mean],
  mid: ['over', midpoint],
  gcd: ['over list', (_, over: List) => reduceIntegers(over, commonDivisor)],
  lcm: ['over list', (_, over: List) => reduceIntegers(over, (a, b) => (a / commonDivisor(a, b)) * b)],
  sin: trigonometric((fixed, angle) => fixed.sine(angle)),
  cos: trigonometric((fixed, angle) => fixed.cosine(angle)),
  tan: trigonometric((fixed, angle) => fixed.over(fixed.sine(angle), fixed.cosine(angle))),
  atan: trigonometric((fixed, ratio) => fixed.arctangent(ratio)),
  random: ['over', (_, over: Value) => random(over)],
  ticks: ['', () => decimals.decimal(nowInNanoseconds(), 0)],
};

function absolute(run: Run, number: Value): Numeric {
  if (isNumeric(number)) return decimals.absolute(number);
  if (number instanceof Complex) return rootOf(squaredLength(number), 2, run.state(readModes).divMaxScale);
  throw expected('a number', number);
}

function round(number: Numeric, rounding: Rounding, places: Numeric = 0, zeros: Value = true): Numeric {
  if (zeros !== null && typeof zeros !== 'boolean') throw expected("a bool or null for 'zeroes'", zeros);
  return decimals.rounded(number, integer(places, 'places'), rounding, zeros);
}

function simplify(number: Value): Value {
  if (isNumeric(number)) return decimals.simplified(number);
  if (!(number instanceof Complex)) throw expected('a number', number);
  return new Complex(decimals.simplified(number.real), decimals.simplified(number.imaginary));
}

/** A range gives its two ends, and a string its code points. */
function itemsOf(over: Value): readonly Value[] {
  if (over instanceof Range) return [over.start, over.end];
  const items = typeof over === 'string' ? codePoints(over) : containerItems(over);
  if (items.length === 0) throw expected('at least one item', over);
  return items;
}

/** For a function, how many positional arguments it takes. */
function extremes(over: Value): Range {
  if (over instanceof Callable) {
    const [least, most] = countsOf(over.signature);
    return new Range(least, most === Infinity ? unlimited(over) : most);
  }
  const items = itemsOf(over);
  let [least, most] = [items[0], items[0]];
  for (let at = 1; at < items.length; at++) {
    const item = items[at];
    const toLeast = order(item, least);
    if (toLeast === undefined)
      throw argumentError(`cannot compare ${describe(least)} with ${describe(item)}`);
    if (toLeast < 0) least = item;
    else if ((order(item, most) as number) > 0) most = item;
  }
  return new Range(least, most);
}

/** How langur spells "any number of arguments". */
function unlimited({ signature }: Callable): number {
  return signature.builtin ? -1 : 2 ** 32 - 1;
}

function numbersOf(over: Value): readonly Numeric[] {
  const items = typeof over === 'string' ? [over] : itemsOf(over);
  const other = items.find((item) => !isNumeric(item));
  if (other !== undefined) throw expected('only numbers', other);
  return items as readonly Numeric[];
}

function mean(run: Run, over: Value): Numeric {
  const items = numbersOf(over);
  const total = items.reduce<Value>((sum, item) => add(sum, item), 0) as Numeric;
  return decimals.quotient(total, items.length, run.state(readModes).divMaxScale);
}

function midpoint(run: Run, over: Value): Numeric {
  const { start, end } = extremes(List.of([...numbersOf(over)])) as { start: Numeric; end: Numeric };
  return decimals.sum(
    start,
    decimals.quotient(decimals.difference(end, start), 2, run.state(readModes).divMaxScale),
  );
}

function reduceIntegers(list: List, combine: (left: bigint, right: bigint) => bigint): Value {
  const integers = itemsOf(list).map((item) => {
    const whole = decimals.bigInteger(item);
    if (!whole) throw expected('only integers other than zero', item);
    return decimals.magnitude(whole);
  });
  if (integers.length === 1) return list.items[0];
  // Passing through `decimal` holds each step to the limit on digits.
  const results = integers.map((whole) => decimals.decimal(whole, 0));
  return results.reduce((result, _, at) =>
    decimals.decimal(combine(decimals.coefficientOf(result), integers[at]), 0),
  );
}

function commonDivisor(left: bigint, right: bigint): bigint {
  while (right !== 0n) {
    spend(1);
    [left, right] = [right, left % right];
  }
  return left;
}

/** Correct to `divMaxScale` places. */
function trigonometric(compute: (fixed: FixedPoint, value: bigint) => bigint): Definition {
  const code = (run: Run, number: Numeric): Numeric => {
    const places = run.state(readModes).divMaxScale;
    // Taking whole turns off a large angle loses digits, and so does a tangent that is near a pole.
    const fixed = new FixedPoint(places + Math.max(orderOf(number), 0) + 2 * decimals.scaleOf(number));
    return fixed.toNumber(compute(fixed, fixed.from(number)), places);
  };
  return ['number number', code];
}

function random(over: Value): Value {
  if (!isNumeric(over) && !(over instanceof Range)) {
    const items = over instanceof List && over.size > 0 ? over.peek() : itemsOf(over);
    return items[Number(randomBelow(BigInt(items.length)))];
  }
  const ends = over instanceof Range ? [over.start, over.end] : [decimals.signOf(over), over];
  const [start, end] = ends.map(decimals.bigInteger);
  if (start === undefined || end === undefined) throw expected('an integer or a range of integers', over);
  return decimals.decimal((start < end ? start : end) + randomBelow(decimals.magnitude(end - start) + 1n), 0);
}

/** It draws 64 bits more than it needs, which leaves no bias that could be measured. */
function randomBelow(count: bigint): bigint {
  let drawn = 0n;
  for (let needed = count << 64n; needed > 0n; needed >>= 64n) {
    drawn = (drawn << 64n) | crypto.getRandomValues(new BigUint64Array(1))[0];
  }
  return drawn % count;
}
