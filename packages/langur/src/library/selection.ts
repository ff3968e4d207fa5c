// Functions that test, order or group the items of a container.
import { spend, type Run } from '@lvalue/core';
import { callback } from '../operators/calls.js';
import { equals, isLess } from '../operators/comparison.js';
import { requireKey } from '../operators/indexing.js';
import { Regex } from '../regex/regex.js';
import { isNumeric, smallInteger } from '../values/decimal.js';
import { isTruthy } from '../values/inspect.js';
import { keyOf, type Key } from '../values/keys.js';
import { printSimple } from '../values/print.js';
import { countsOf } from '../values/signature.js';
import { Callable, Hash, List, Range, type Value } from '../values/value.js';
import { containerItems, expected, requireFunction, type Family } from './builtin.js';

type Group = [identity: Value, members: Value[]];

export const selection: Family = {
  filter: ['over; by', filter],
  count: ['over; by', (run, over: Value, by?: Value) => containerItems(over).filter(testFor(run, by)).length],
  any: [
    'over; by',
    (run, over: Value, by?: Value) => unlessEmpty(over, (items) => items.some(testFor(run, by))),
  ],
  all: [
    'over; by',
    (run, over: Value, by?: Value) => unlessEmpty(over, (items) => items.every(testFor(run, by))),
  ],
  sort: ['over; by', sort],
  group: ['over list; by', group],
  groupby: [
    'over list; by fn',
    (run, over: List, by?: Callable) =>
      List.of(groupsOf(run, over, by).map(([identity, members]) => List.of([identity, List.of(members)]))),
  ],
  groupbyH: [
    'over list; by! fn',
    (run, over: List, by: Callable) =>
      Hash.from(
        groupsOf(run, over, by).map(([identity, members]) => [requireKey(identity), List.of(members)]),
      ),
  ],
};

/** A function passes an item only by returning `true` itself. With no test, an item's own truth decides. */
export function testFor(run: Run, by: Value | undefined): (item: Value) => boolean {
  if (by === undefined) return isTruthy;
  if (by instanceof Regex) return (item) => by.test(printSimple(item));
  if (!(by instanceof Callable)) throw expected('a function or a regex', by);
  const test = callback(run, by, 1);
  return (item) => test(item) === true;
}

function unlessEmpty(over: Value, decide: (items: readonly Value[]) => boolean): boolean | null {
  const items = containerItems(over);
  return items.length === 0 ? null : decide(items);
}

function filter(run: Run, over: Value, by?: Value): Value {
  const test = testFor(run, by);
  if (over instanceof Hash) return Hash.from([...over.entries].filter(([, value]) => test(value)));
  return List.of(containerItems(over).filter(test));
}

/** A function of one parameter gives the key to sort by. One of two says whether its first comes first. */
function sort(run: Run, over: Value, by?: Value): Value {
  const most = by === undefined ? 0 : countsOf(requireFunction(by, 'by').signature)[1];
  if (by !== undefined && ![1, 2, Infinity].includes(most))
    throw expected('a function of 1 or 2 parameters', by);
  if (isNumeric(over)) return over;
  if (!(over instanceof List || over instanceof Range)) throw expected('a list or a range', over);
  const items = over instanceof List ? over.items : [over.start, over.end];
  let sorted: readonly Value[];
  if (by === undefined || items.length < 2) {
    sorted = mergeSort(items, isLess);
  } else if (most === 1) {
    const keyFor = callback(run, by, 1);
    const keyed = items.map((item) => ({ item, key: keyFor(item) }));
    sorted = mergeSort(keyed, (left, right) => isLess(left.key, right.key)).map(({ item }) => item);
  } else {
    const precedes = callback(run, by, 2);
    sorted = mergeSort(items, (left, right) => precedes(left, right) === true);
  }
  return over instanceof List ? List.of([...sorted]) : new Range(sorted[0], sorted[1]);
}

/** An item stays before a later one only if it precedes it. So ties come out reversed, as langur has them. */
function mergeSort<Item>(
  items: readonly Item[],
  precedes: (left: Item, right: Item) => boolean,
): readonly Item[] {
  if (items.length < 2) return items;
  const middle = items.length >> 1;
  const early = mergeSort(items.slice(0, middle), precedes);
  const late = mergeSort(items.slice(middle), precedes);
  spend(items.length >> 3);
  const merged: Item[] = [];
  let [first, second] = [0, 0];
  while (merged.length < items.length) {
    const takesEarly =
      second === late.length || (first < early.length && precedes(early[first], late[second]));
    merged.push(takesEarly ? early[first++] : late[second++]);
  }
  return merged;
}

function group(run: Run, over: List, by?: Value): Value {
  if (by === undefined || by instanceof Callable) {
    return List.of(groupsOf(run, over, by).map(([, members]) => List.of(members)));
  }
  const size = smallInteger(by);
  if (!size) throw expected("a function or an integer other than zero for 'by'", by);
  return List.of(cuts(over.size, size).map(([start, end]) => over.slice(start, end)));
}

/** Pieces of one size. The short one is last, or first if the size is negative. */
export function cuts(length: number, size: number): [start: number, end: number][] {
  const width = Math.abs(size);
  const pieces: [number, number][] = [];
  for (
    let start = 0, end = (size < 0 && length % width) || width;
    start < length;
    start = end, end += width
  ) {
    pieces.push([start, Math.min(end, length)]);
  }
  return pieces;
}

/** In the order of first appearance, except that `true` comes before `false`. */
function groupsOf(run: Run, list: List, by: Callable | undefined): Group[] {
  const identify = by ? callback(run, by, 1) : isTruthy;
  const groups: Group[] = by ? [] : [true, false].map((truth) => [truth, []]);
  const byKey = new Map<Key | undefined, Group>();
  for (const item of list.items) {
    const identity = identify(item);
    const key = keyOf(identity);
    if (key === undefined) spend(groups.length >> 3);
    let found = key === undefined ? groups.find(([other]) => equals(other, identity)) : byKey.get(key);
    if (!found) {
      groups.push((found = [identity, []]));
      byKey.set(key, found);
    }
    found[1].push(item);
  }
  return groups.length === 2 && groups[0][0] === false && groups[1][0] === true ? groups.reverse() : groups;
}
