// Taking lists, hashes and strings apart, and making new ones.
import { spend } from '@lvalue/core';
import { flatten, makeHash, missing, positionsOf, sizeOf } from '../operators/indexing.js';
import { textOfCodes } from '../operators/joining.js';
import { counting, through, upTo } from '../operators/ranges.js';
import { absolute, isNumeric, negated, signOf, type Numeric } from '../values/decimal.js';
import { argumentError, valueError } from '../values/errors.js';
import { isTruthy } from '../values/inspect.js';
import { keyOf } from '../values/keys.js';
import { printNumber, readNumber } from '../values/numerals.js';
import { show } from '../values/print.js';
import { characters, concatenate, graphemes, lengthOf, sliceText } from '../values/text.js';
import { Hash, List, Range, type Value } from '../values/value.js';
import { expected, integer, type Family } from './builtin.js';

export const collections: Family = {
  len: ['over', (_, over: Value) => sizeOf(over)],
  keys: [
    'over',
    (_, over: Value) => List.of(over instanceof Hash ? over.keys() : counting(sizeOf(over)).toArray()),
  ],
  nn: ['over list; alt', (_, over: List, alt?: Value) => firstNotNull(over, alt)],
  more: ['with, add...1', (_, start: Value, added: List) => more(start, added)],
  less: ['over; of', (_, over: Value, of?: Value) => less(over, of)],
  reverse: ['over', (_, over: Value) => reverse(over)],
  rotate: [
    'over; distance number, range range',
    (_, over: Value, distance: Numeric = 1, range?: Range) =>
      rotate(over, integer(distance, 'distance'), range),
  ],
  series: [
    'from; inc number, asconly bool',
    (_, from: Value, step?: Numeric, ascendingOnly?: boolean) => List.of(series(from, step, ascendingOnly)),
  ],
};

function firstNotNull(list: List, alternate: Value | undefined): Value {
  const found = list.items.find((item) => item !== null) ?? alternate;
  if (found === undefined) throw argumentError('the list has no item other than null', "give 'alt='");
  return found;
}

function more(start: Value, added: List): Value {
  if (start instanceof List) return start.concat(added);
  if (start instanceof Hash) return added.items.reduce(addNewKeys, start);
  if (typeof start !== 'string') throw expected('a list, a hash or a string', start);
  const pieces = added.items.map((item) =>
    typeof item === 'string' ? item : textOfCodes(integer(item, 'add')),
  );
  return pieces.reduce(concatenate, start);
}

function addNewKeys(hash: Hash, other: Value): Hash {
  if (!(other instanceof Hash)) throw expected('a hash to add to a hash', other);
  const merged = hash.merge(other);
  if (merged.size === hash.size + other.size) return merged;
  throw argumentError('the hashes have a key in common', "'~' lets the later value win");
}

function less(over: Value, of: Value | undefined): Value {
  if (over instanceof Hash) return withoutKeys(over, of);
  if (over instanceof List) {
    if (over.size === 0) return over;
    return of === undefined ? over.withoutLast() : List.of(withoutPositions(over.items, over, of));
  }
  if (typeof over !== 'string') throw expected('a list, a hash or a string', over);
  if (over === '') return over;
  if (of === undefined) return sliceText(over, 0, lengthOf(over) - 1);
  return withoutPositions(characters(over), over, of).join('');
}

function withoutPositions<Item>(items: readonly Item[], container: Value, key: Value): Item[] {
  const positions = positionsOf(key, items.length);
  if (!positions) throw valueError(missing(container, key).message);
  const dropped = new Set(positions);
  return items.filter((_, position) => !dropped.has(position));
}

function withoutKeys(hash: Hash, keys: Value | undefined): Hash {
  if (keys === undefined) throw argumentError("a hash needs 'of=', with the keys to leave out");
  if (hash.size === 0) return hash;
  spend(hash.size >> 3);
  const entries = new Map(hash.peek());
  for (const value of flatten(keys, [])) {
    const key = keyOf(value);
    if (key === undefined || hash.get(key) === undefined) throw valueError(missing(hash, value).message);
    entries.delete(key);
  }
  return Hash.of(entries);
}

function reverse(over: Value): Value {
  if (over instanceof List) return List.of(over.items.toReversed());
  if (typeof over === 'string') return graphemes(over).reverse().join('');
  if (over instanceof Range) return new Range(over.end, over.start);
  if (over instanceof Hash) {
    const keys = over.keys();
    return makeHash(
      over.values().flatMap((value, at) => [value, keys[at]]),
      argumentError,
    );
  }
  if (!isNumeric(over)) throw expected('a list, a hash, a string, a range or a number', over);
  const reversed = readNumber([...printNumber(absolute(over))].reverse().join('')) as Numeric;
  return signOf(over) < 0 ? negated(reversed) : reversed;
}

/** To the left. A number moves down within a range, and wraps round. */
function rotate(over: Value, distance: number, range: Range | undefined): Value {
  const wrap = (position: number, size: number): number => ((position % size) + size) % size;
  if (over instanceof List && !range) {
    const { items } = over;
    return List.of(items.map((_, at) => items[wrap(at + distance, items.length)]));
  }
  if (!isNumeric(over) || !range)
    throw argumentError(`cannot rotate ${show(over, 40)}`, "give a list, or an integer with 'range='");
  const ends = [integer(range.start, 'range'), integer(range.end, 'range')];
  const [low, high, number] = [Math.min(...ends), Math.max(...ends), integer(over, 'over')];
  return number < low || number > high ? over : low + wrap(number - low - distance, high - low + 1);
}

function series(from: Value, step: Numeric | undefined, ascendingOnly = false): Value[] {
  if (step !== undefined && signOf(step) === 0) return [];
  if (isNumeric(from)) return upTo(from, step).toArray();
  if (!(from instanceof Range)) throw expected('a range or an integer', from);
  return ascendingOnly && !isTruthy(from) ? [] : through(from, step).toArray();
}
