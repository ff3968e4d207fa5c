import { checkSize, nearest, spend } from '@lvalue/core';
import { smallInteger } from '../values/decimal.js';
import { argumentError, indexError, typeError, valueError, type Exception } from '../values/errors.js';
import { typeOf } from '../values/inspect.js';
import { keyOf, type Key } from '../values/keys.js';
import { describe, show } from '../values/print.js';
import { codePointAt, codePoints, lengthOf } from '../values/text.js';
import { Complex, Hash, List, Range, type Value } from '../values/value.js';
import { expand } from './ranges.js';

type Indexable = List | Hash | string | Range | Complex;

const LONGEST_KEY_SHOWN = 40;

export function isIndexable(value: Value): value is Indexable {
  return (
    value instanceof List ||
    value instanceof Hash ||
    typeof value === 'string' ||
    value instanceof Range ||
    value instanceof Complex
  );
}

/** A range has its two ends, and a complex number its two parts. */
export function sizeOf(value: Value): number {
  if (value instanceof List || value instanceof Hash) return value.size;
  if (typeof value === 'string') return lengthOf(value);
  if (isIndexable(value)) return 2;
  throw argumentError(`${describe(value)} has no items`);
}

export function index(container: Value, key: Value): Value {
  if (container instanceof List && typeof key === 'number' && key >= 1 && key <= container.size) {
    return container.peek()[key - 1];
  }
  const item = find(container, key);
  if (item === undefined) throw missing(container, key);
  return item;
}

/** Nothing where an alternate would be used. */
export function find(container: Value, key: Value): Value | undefined {
  if (container instanceof Hash) {
    const single = keyOf(key);
    return single === undefined ? gather(container, key) : container.get(single);
  }
  if (container instanceof List) return findInList(container, key);
  if (typeof container === 'string') {
    const size = lengthOf(container);
    const position = positionOf(key, size);
    if (position !== undefined) return codePointAt(container, position);
    const positions = positionsOf(key, size);
    return positions && List.of(positions.map((one) => codePointAt(container, one)));
  }
  if (container === null) return undefined;
  if (!isIndexable(container)) throw indexError(`cannot index ${describe(container)}`);
  if (key instanceof List) return gather(container, key);
  return partsOf(container)[(smallInteger(key) ?? 0) - 1];
}

function findInList(list: List, key: Value): Value | undefined {
  const position = positionOf(key, list.size);
  if (position !== undefined) return list.peek()[position];
  const positions = positionsOf(key, list.size);
  const items = list.peek();
  return positions && List.of(positions.map((one) => items[one]));
}

function partsOf(pair: Range | Complex): Value[] {
  return pair instanceof Range ? [pair.start, pair.end] : [pair.real, pair.imaginary];
}

/** The items at each of several keys. */
function gather(container: Value, keys: Value): List | undefined {
  if (!(keys instanceof List || keys instanceof Range)) return undefined;
  const items = flatten(keys, []).map((key) => find(container, key));
  return items.includes(undefined) ? undefined : List.of(items as Value[]);
}

/** The keys that a key, a range of numbers, or lists of those stand for. */
export function flatten(key: Value, into: Value[]): Value[] {
  spend(1);
  if (key instanceof List) for (const item of key.items) flatten(item, into);
  else if (key instanceof Range && typeOf(key.start) === 'number')
    for (const item of expand(key)) flatten(item, into);
  else checkSize('container', into.push(key instanceof Range ? null : key));
  return into;
}

/** From an index, which counts from 1 or back from -1, to a position, which counts from 0. */
export function positionOf(key: Value, size: number): number | undefined {
  const integer = smallInteger(key);
  if (integer === undefined) return undefined;
  const position = integer < 0 ? size + integer : integer - 1;
  return position >= 0 && position < size ? position : undefined;
}

/** The positions that an index, a range of them, or lists of those stand for. Nothing if one is not valid. */
export function positionsOf(key: Value, size: number, into: number[] = []): number[] | undefined {
  if (key instanceof List) {
    spend(1);
    return key.items.every((item) => positionsOf(item, size, into)) ? into : undefined;
  }
  const first = positionOf(key instanceof Range ? key.start : key, size);
  const last = key instanceof Range ? positionOf(key.end, size) : first;
  if (first === undefined || last === undefined) return undefined;
  const count = Math.abs(last - first) + 1;
  checkSize('container', into.length + count);
  spend(count >> 3);
  for (let taken = 0; taken < count; taken++) into.push(last < first ? first - taken : first + taken);
  return into;
}

export function missing(container: Value, key: Value): Exception {
  const wanted = show(key, LONGEST_KEY_SHOWN);
  if (container === null) return indexError(`cannot take the index ${wanted} of null`);
  if (!(container instanceof Hash)) {
    const hint = key === 0 ? 'indices start at 1, and -1 is the last' : undefined;
    return indexError(`a ${typeOf(container)} of length ${sizeOf(container)} has no index ${wanted}`, hint);
  }
  const names = container.size <= 100 ? [...container.peek().keys()].filter(isShortName) : [];
  const similar = isShortName(key) ? nearest(key, names) : undefined;
  return indexError(`the hash has no key ${wanted}`, similar && `did you mean ${show(similar)}?`);
}

function isShortName(key: unknown): key is string {
  return typeof key === 'string' && key.length <= LONGEST_KEY_SHOWN;
}

/** A hash gains a key that it lacks. A list never grows this way. */
export function withItem(container: Value, key: Value, item: Value): Value {
  if (container instanceof Hash) return container.with(requireKey(key), item);
  if (!(container instanceof List)) throw typeError(`cannot change an item of ${describe(container)}`);
  const position = positionOf(key, container.size);
  if (position !== undefined) return container.with(position, item);
  const error = missing(container, key);
  throw Object.assign(error, { category: 'general', hint: 'to add an item, use list ~= [item]' });
}

export function requireKey(value: Value): Key {
  const key = keyOf(value);
  if (key === undefined) throw valueError(`a key must be a number or a string, not ${describe(value)}`);
  return key;
}

/** From keys and values in turn. */
export function makeHash(parts: readonly Value[], fail: (message: string) => Exception = indexError): Hash {
  const entries = new Map<Key, Value>();
  for (let at = 0; at < parts.length; at += 2) {
    const key = keyOf(parts[at]);
    if (key === undefined) throw fail(`a key must be a number or a string, not ${describe(parts[at])}`);
    if (entries.has(key)) throw fail(`the key ${show(parts[at], LONGEST_KEY_SHOWN)} is given twice`);
    entries.set(key, parts[at + 1]);
  }
  return Hash.of(entries);
}

/** What the expansion in a decoupling takes: the items after the first `count`. */
export function itemsAfter(container: Value, count: number): Value {
  if (container instanceof List) return container.slice(count, container.size);
  if (typeof container === 'string') return List.of(codePoints(container).slice(count));
  if (!(container instanceof Hash)) return List.of(partsOf(container as Range | Complex).slice(count));
  return (count < container.size && find(container, new Range(count + 1, container.size))) || List.of([]);
}
