// Each operator is a short test for small integers, which the engine puts in line, before a general function.
import { checkSize, spend } from '@lvalue/core';
import type { Modes } from '../library/modes.js';
import { DateTime } from '../time/datetime.js';
import { Duration } from '../time/duration.js';
import * as decimals from '../values/decimal.js';
import { isNumeric, type Numeric } from '../values/decimal.js';
import { mathError, typeError, valueError, type Exception } from '../values/errors.js';
import { raised, rootOf } from '../values/powers.js';
import { describe } from '../values/print.js';
import { repeatText } from '../values/text.js';
import { Complex, Hash, List, type Value } from '../values/value.js';

const MOST = Number.MAX_SAFE_INTEGER;

export function mismatch(operator: string, left: Value, right: Value, hint?: string): Exception {
  return typeError(`cannot use '${operator}' on ${describe(left)} and ${describe(right)}`, hint);
}

export function add(left: Value, right: Value): Value {
  if (typeof left === 'number' && typeof right === 'number') {
    const result = left + right;
    if (result <= MOST && result >= -MOST) return result;
  }
  return addAny(left, right);
}

function addAny(left: Value, right: Value): Value {
  if (isNumeric(left) && isNumeric(right)) return decimals.sum(left, right);
  if (left instanceof Duration && right instanceof Duration) return left.plus(right);
  const result = left instanceof DateTime ? moved(left, right, 1) : byParts(left, right, decimals.sum);
  if (result) return result;
  const joins = typeof left === 'string' || left instanceof List || left instanceof Hash;
  throw mismatch('+', left, right, joins ? "'~' joins strings, lists and hashes" : undefined);
}

export function subtract(left: Value, right: Value): Value {
  if (typeof left === 'number' && typeof right === 'number') {
    const result = left - right;
    if (result <= MOST && result >= -MOST) return result;
  }
  return subtractAny(left, right);
}

function subtractAny(left: Value, right: Value): Value {
  if (isNumeric(left) && isNumeric(right)) return decimals.difference(left, right);
  if (left instanceof DateTime && right instanceof DateTime) return left.distance(right);
  const result =
    left instanceof DateTime ? moved(left, right, -1) : byParts(left, right, decimals.difference);
  if (result) return result;
  throw mismatch('-', left, right);
}

/** A number counts nanoseconds. */
function moved(time: DateTime, by: Value, sign: 1 | -1): DateTime | undefined {
  if (by instanceof Duration) return time.moved(by, sign);
  if (!isNumeric(by)) return undefined;
  const nanoseconds = decimals.bigInteger(by);
  if (nanoseconds === undefined) throw mathError('a date-time moves by whole nanoseconds');
  return time.after(nanoseconds * BigInt(sign));
}

export function multiply(left: Value, right: Value): Value {
  if (typeof left === 'number' && typeof right === 'number') {
    const result = left * right;
    // Adding zero turns a negative zero into the only zero that langur has.
    if (result <= MOST && result >= -MOST) return result + 0;
  }
  return multiplyAny(left, right);
}

function multiplyAny(left: Value, right: Value): Value {
  if (isNumeric(left) && isNumeric(right)) return decimals.product(left, right);
  const [first, second] = [asComplex(left), asComplex(right)];
  const result = first && second ? complexProduct(first, second) : (times(left, right) ?? times(right, left));
  if (result === undefined) throw mismatch('*', left, right);
  return result;
}

/** A number repeats a string or a list. A Boolean keeps a value, or empties it. */
function times(value: Value, factor: Value): Value | undefined {
  if (typeof factor === 'boolean') {
    const empty = emptyLike(value);
    return factor && empty !== undefined ? value : empty;
  }
  if (!isNumeric(factor) || !(typeof value === 'string' || value instanceof List)) return undefined;
  if (!decimals.isInteger(factor)) throw valueError('only an integer can repeat a string or a list');
  const count = Math.max(Number(decimals.bigInteger(factor)), 0);
  if (typeof value === 'string') return repeatText(value, count);
  if (value.size === 0) return value;
  checkSize('container', value.size * count);
  spend((value.size * count) >> 3);
  const source = value.peek();
  const items: Value[] = [];
  for (let pass = 0; pass < count; pass++) for (const item of source) items.push(item);
  return List.of(items);
}

function emptyLike(value: Value): Value | undefined {
  if (isNumeric(value)) return 0;
  if (typeof value === 'string') return '';
  if (value instanceof List) return List.of([]);
  if (value instanceof Hash) return Hash.from([]);
  return value instanceof Duration ? new Duration([]) : undefined;
}

export function divide(left: Value, right: Value, modes: Modes): Value {
  if (typeof left === 'number' && typeof right === 'number' && left % right === 0) return left / right + 0;
  if (isNumeric(left) && isNumeric(right)) return decimals.quotient(left, right, modes.divMaxScale);
  const [first, second] = [asComplex(left), asComplex(right)];
  if (first && second) return complexQuotient(first, second, modes);
  throw mismatch('/', left, right);
}

export function truncateDivide(left: Value, right: Value): Value {
  if (typeof left === 'number' && typeof right === 'number' && right !== 0) {
    return (left - (left % right)) / right + 0;
  }
  return decimals.wholeQuotient(...numbers('\\', left, right), 'truncate');
}

export function floorDivide(left: Value, right: Value): Value {
  if (typeof left === 'number' && typeof right === 'number' && right !== 0) {
    const rest = left % right;
    return (left - rest) / right + (rest * right < 0 ? -1 : 0);
  }
  return decimals.wholeQuotient(...numbers('//', left, right), 'floor');
}

export function remainder(left: Value, right: Value): Numeric {
  if (typeof left === 'number' && typeof right === 'number' && right !== 0) return (left % right) + 0;
  return decimals.remainderOf(...numbers('rem', left, right));
}

export function modulus(left: Value, right: Value): Value {
  if (typeof left === 'number' && typeof right === 'number' && right !== 0) {
    const rest = left % right;
    return rest < 0 ? rest + Math.abs(right) : rest + 0;
  }
  const [dividend, divisor] = numbers('mod', left, right);
  const rest = decimals.remainderOf(dividend, divisor);
  return decimals.signOf(rest) < 0 ? decimals.sum(rest, decimals.absolute(divisor)) : rest;
}

export function isDivisible(left: Value, right: Value): boolean {
  if (typeof left === 'number' && typeof right === 'number' && right !== 0) return left % right === 0;
  return decimals.signOf(decimals.remainderOf(...numbers('div', left, right))) === 0;
}

export function power(left: Value, right: Value, modes: Modes): Value {
  if (left instanceof Complex && isNumeric(right)) return complexPower(left, right, modes);
  return raised(...numbers('^', left, right), modes.divMaxScale);
}

export function root(left: Value, right: Value, modes: Modes): Value {
  return rootOf(...numbers('^/', left, right), modes.divMaxScale);
}

export function negate(value: Value): Value {
  if (isNumeric(value)) return decimals.negated(value);
  if (!(value instanceof Complex)) throw typeError(`cannot negate ${describe(value)}`);
  return new Complex(decimals.negated(value.real), decimals.negated(value.imaginary));
}

function numbers(operator: string, left: Value, right: Value): [Numeric, Numeric] {
  if (isNumeric(left) && isNumeric(right)) return [left, right];
  throw mismatch(operator, left, right);
}

function asComplex(value: Value): Complex | undefined {
  return value instanceof Complex ? value : isNumeric(value) ? new Complex(value, 0) : undefined;
}

function byParts(left: Value, right: Value, operation: typeof decimals.sum): Complex | undefined {
  const [first, second] = [asComplex(left), asComplex(right)];
  if (!first || !second) return undefined;
  return new Complex(operation(first.real, second.real), operation(first.imaginary, second.imaginary));
}

function complexProduct(left: Complex, right: Complex): Complex {
  const { sum, difference, product } = decimals;
  return new Complex(
    difference(product(left.real, right.real), product(left.imaginary, right.imaginary)),
    sum(product(left.real, right.imaginary), product(left.imaginary, right.real)),
  );
}

export function squaredLength({ real, imaginary }: Complex): Numeric {
  return decimals.sum(decimals.product(real, real), decimals.product(imaginary, imaginary));
}

function complexQuotient(left: Complex, right: Complex, { divMaxScale }: Modes): Complex {
  const { real, imaginary } = complexProduct(
    left,
    new Complex(right.real, decimals.negated(right.imaginary)),
  );
  const share = (part: Numeric): Numeric => decimals.quotient(part, squaredLength(right), divMaxScale);
  return new Complex(share(real), share(imaginary));
}

function complexPower(base: Complex, exponent: Numeric, modes: Modes): Complex {
  const whole = decimals.smallInteger(exponent);
  if (whole === undefined) throw mathError('a complex number has only integer powers');
  const one = new Complex(1, 0);
  let result = one;
  for (const bit of Math.abs(whole).toString(2)) {
    result = complexProduct(result, result);
    if (bit === '1') result = complexProduct(result, base);
  }
  return whole < 0 ? complexQuotient(one, result, modes) : result;
}
