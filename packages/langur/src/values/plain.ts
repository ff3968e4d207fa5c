// Values on their way to and from the host.
import { LvalueError, setOwn, type HostWalk, type PlainWalk, type Walk } from '@lvalue/core';
import { arrange } from '../operators/calls.js';
import { Regex } from '../regex/regex.js';
import { DateTime } from '../time/datetime.js';
import { Duration } from '../time/duration.js';
import { UTC } from '../time/zone.js';
import {
  bigInteger,
  bigIntegerOf,
  compareNumbers,
  decimal,
  Decimal,
  smallInteger,
  type Numeric,
} from './decimal.js';
import { keyOf, valueOfKey, type Key } from './keys.js';
import { printNumber, readNumber } from './numerals.js';
import { textOf } from './print.js';
import type { Signature } from './signature.js';
import { Callable, Complex, Hash, List, Range, type Value } from './value.js';

type HostFunction = (...values: unknown[]) => unknown;

const NANOSECONDS_PER_MILLISECOND = 1_000_000n;
/** Below this, two decimals of the same scale never share a JavaScript number. */
const FIFTEEN_DIGITS = 1e15;

/** Each function that has crossed, by what it is on the other side, so that it can cross back. */
const hostFunctions = new WeakMap<Callable, HostFunction>();
const callables = new WeakMap<HostFunction, Callable>();

export function toPlain(value: Value, walk: PlainWalk): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (value instanceof Decimal) return numberToPlain(value);
  if (value instanceof Range) return { start: walk.next(value.start), end: walk.next(value.end) };
  if (value instanceof Complex) return { real: walk.next(value.real), imaginary: walk.next(value.imaginary) };
  if (value instanceof Regex || value instanceof Duration) return textOf(value);
  if (value instanceof Callable) return hostFunctions.get(value) ?? exportFunction(value, walk);
  if (value instanceof DateTime) {
    const exact = value.instant % NANOSECONDS_PER_MILLISECOND === 0n;
    return exact ? new Date(Number(value.instant / NANOSECONDS_PER_MILLISECOND)) : textOf(value);
  }
  return containerToPlain(value, walk);
}

/** A JavaScript number only if that reads back as the same number. Otherwise a bigint, or the digits as text. */
function numberToPlain(number: Decimal): number | bigint | string {
  const integer = smallInteger(number) ?? bigInteger(number);
  if (integer !== undefined) return integer;
  const digits = printNumber(number);
  const nearest = Number(digits);
  return Number.isFinite(nearest) && compareNumbers(numberFromPlain(nearest), number) === 0
    ? nearest
    : digits;
}

function containerToPlain(container: List | Hash, walk: Walk): unknown {
  if (container instanceof List) {
    const list = walk.keep<unknown[]>([]);
    for (const item of container.peek().slice()) list.push(walk.next(item));
    return list;
  }
  const entries = [...container.peek()];
  if (entries.some(([key]) => typeof key !== 'string')) {
    const map = walk.keep(new Map());
    for (const [key, item] of entries) map.set(walk.next(valueOfKey(key)), walk.next(item));
    return map;
  }
  const object = walk.keep<Record<string, unknown>>({});
  for (const [key, item] of entries) setOwn(object, key as string, walk.next(item));
  return object;
}

/** A container is not kept until it is whole, so the core refuses one that holds itself. */
export function fromPlain(plain: unknown, walk: HostWalk): Value {
  if (typeof plain === 'number') return numberFromPlain(plain);
  if (typeof plain === 'string' || typeof plain === 'boolean') return plain;
  if (plain === undefined || plain === null) return null;
  if (typeof plain === 'bigint') return decimal(plain, 0);
  if (typeof plain === 'function')
    return callables.get(plain as HostFunction) ?? importFunction(plain as HostFunction, walk);
  if (typeof plain !== 'object') throw unusable(`a ${typeof plain}`);
  if (plain instanceof RegExp) return regexFromPlain(plain);
  if (plain instanceof Date) {
    if (Number.isNaN(plain.getTime())) throw unusable('an invalid date');
    return new DateTime(BigInt(plain.getTime()) * NANOSECONDS_PER_MILLISECOND, UTC);
  }
  if (Array.isArray(plain) || (ArrayBuffer.isView(plain) && Symbol.iterator in plain))
    return List.of(Array.from(plain as Iterable<unknown>, (item) => walk.next(item) as Value));
  const simple = plain instanceof Map ? plain : walk.simplify(plain);
  return simple === plain ? hashFromPlain(plain, walk) : (walk.next(simple) as Value);
}

/** The decimal that JavaScript prints for the number. */
function numberFromPlain(plain: number): Numeric {
  if (Number.isSafeInteger(plain)) return plain + 0;
  if (!Number.isFinite(plain)) throw unusable(String(plain));
  // Prices and measures have few places, and finding those is quicker than printing.
  for (let scale = 1, factor = 10; scale <= 6; scale++, factor *= 10) {
    const coefficient = Math.round(plain * factor);
    if (Math.abs(coefficient) >= FIFTEEN_DIGITS) break;
    if (coefficient / factor === plain) return new Decimal(bigIntegerOf(coefficient), scale);
  }
  return readNumber(String(plain)) as Numeric;
}

function regexFromPlain({ source, flags }: RegExp): Regex {
  const kept = flags.replace(/[^ims]/g, '');
  return new Regex(kept ? `(?${kept}:${source})` : source);
}

function hashFromPlain(plain: object, walk: Walk): Hash {
  const entries = new Map<Key, Value>();
  for (const [name, item] of plain instanceof Map ? plain : Object.entries(plain)) {
    const key = typeof name === 'string' ? name : keyOf(walk.next(name));
    if (key === undefined) throw unusable('a map with keys other than numbers and strings');
    entries.set(key, walk.next(item) as Value);
  }
  return Hash.of(entries);
}

function exportFunction(callable: Callable, walk: PlainWalk): HostFunction {
  const { signature, code } = callable;
  const exported = walk.callable((...values) => {
    if (signature.builtin) {
      throw new LvalueError('usage', `the built-in function '${signature.name}' works only in a program`, {
        hint: 'wrap it in a function of the program, and call that',
      });
    }
    return code(...(arrange(callable, values as Value[]) as never[]));
  });
  pair(callable, exported);
  return exported;
}

function importFunction(imported: HostFunction, walk: HostWalk): Callable {
  const signature: Signature = {
    name: imported.name,
    impure: false,
    builtin: false,
    positional: [{ name: 'values' }],
    expansion: { least: 0, most: Infinity },
    named: [],
  };
  const call = walk.callable(imported);
  const callable = new Callable(signature, (values: List) => call(...values.items) as Value);
  pair(callable, imported);
  return callable;
}

function pair(callable: Callable, hostFunction: HostFunction): void {
  hostFunctions.set(callable, hostFunction);
  callables.set(hostFunction, callable);
}

function unusable(what: string): LvalueError {
  return new LvalueError('type', `langur has no value for ${what}`);
}
