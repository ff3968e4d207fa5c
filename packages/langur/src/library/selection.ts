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
import { askAll, followSteps, inTurn } from './in-turn.js';

type Group = [identity: Value, members: Value[]];

export const selection: Family = {
  filter: ['over; by', filter],
  count: [
    'over; by',
    (run, over: Value, by?: Value) => passing(run, containerItems(over), by, (places) => places.length),
  ],
  any: ['over; by', (run, over: Value, by?: Value) => search(run, over, by, true)],
  all: ['over; by', (run, over: Value, by?: Value) => search(run, over, by, false)],
  sort: ['over; by', sort],
  group: ['over list; by', group],
  groupby: [
    'over list; by fn',
    (run, over: List, by?: Callable) =>
      grouping(run, over, by, (groups) =>
        List.of(groups.map(([identity, members]) => List.of([identity, List.of(members)]))),
      ),
  ],
  groupbyH: [
    'over list; by! fn',
    (run, over: List, by: Callable) =>
      grouping(run, over, by, (groups) =>
        Hash.from(groups.map(([identity, members]) => [requireKey(identity), List.of(members)])),
      ),
  ],
};

/** A function passes an item only by returning `true` itself. With no test, an item's own truth decides. */
export function testFor(run: Run, by: Value | undefined): (item: Value) => Value {
  if (by === undefined) return isTruthy;
  if (by instanceof Regex) return (item) => by.test(printSimple(item));
  if (!(by instanceof Callable)) throw expected('a function or a regex', by);
  return callback(run, by, 1);
}

/** Whether an item passes the test, or with `passes` false, whether none fails it. It stops at the first that settles that. */
function search(run: Run, over: Value, by: Value | undefined, passes: boolean): Value {
  const items = containerItems(over);
  if (items.length === 0) return null;
  const test = testFor(run, by);
  let isFound = false;
  return inTurn(
    run,
    items.length,
    (at) => test(items[at]),
    (answer) => (isFound = (answer === true) === passes),
    () => isFound === passes,
  );
}

/** What `finish` makes of the places of the items that pass. */
function passing(
  run: Run,
  items: readonly Value[],
  by: Value | undefined,
  finish: (places: number[]) => Value,
): Value {
  const test = testFor(run, by);
  const places: number[] = [];
  return inTurn(
    run,
    items.length,
    (at) => test(items[at]),
    (answer, at) => void (answer === true && places.push(at)),
    () => finish(places),
  );
}

function filter(run: Run, over: Value, by?: Value): Value {
  const items = containerItems(over);
  const entries = over instanceof Hash ? [...over.entries] : undefined;
  return passing(run, items, by, (places) =>
    entries ? Hash.from(places.map((at) => entries[at])) : List.of(places.map((at) => items[at])),
  );
}

/** A function of one parameter gives the key to sort by. One of two says whether its first comes first. */
function sort(run: Run, over: Value, by?: Value): Value {
  const most = by === undefined ? 0 : countsOf(requireFunction(by, 'by').signature)[1];
  if (by !== undefined && ![1, 2, Infinity].includes(most))
    throw expected('a function of 1 or 2 parameters', by);
  if (isNumeric(over)) return over;
  if (!(over instanceof List || over instanceof Range)) throw expected('a list or a range', over);
  const items = over instanceof List ? over.items : [over.start, over.end];
  const finish = (sorted: readonly Value[]): Value =>
    over instanceof List ? List.of([...sorted]) : new Range(sorted[0], sorted[1]);
  if (by === undefined || items.length < 2) return finish(mergeSort(items, isLess));
  const ask = callback(run, by, most === 1 ? 1 : 2);
  if (most === 1) {
    const byKeys = (keys: Value[]): Value =>
      finish(
        mergeSort([...keys.keys()], (left, right) => isLess(keys[left], keys[right])).map((at) => items[at]),
      );
    return askAll(run, items.length, (at) => ask(items[at]), byKeys);
  }
  if (!run.waits) return finish(mergeSort(items, (left, right) => ask(left, right) === true));
  return followSteps(
    run,
    (function* () {
      return finish(yield* sortInSteps(items, ask));
    })(),
  );
}

/** `mergeSort`, for a comparison that may have to be waited for. It is several times slower. */
function* sortInSteps(
  items: readonly Value[],
  precedes: (...pair: Value[]) => Value,
): Generator<Value, readonly Value[], Value> {
  if (items.length < 2) return items;
  const early = yield* sortInSteps(items.slice(0, items.length >> 1), precedes);
  const late = yield* sortInSteps(items.slice(items.length >> 1), precedes);
  const merged: Value[] = [];
  let [first, second] = [0, 0];
  while (first < early.length && second < late.length)
    merged.push((yield precedes(early[first], late[second])) === true ? early[first++] : late[second++]);
  return merged.concat(early.slice(first), late.slice(second));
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
    return grouping(run, over, by, (groups) => List.of(groups.map(([, members]) => List.of(members))));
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

function grouping(
  run: Run,
  { items }: List,
  by: Callable | undefined,
  finish: (groups: Group[]) => Value,
): Value {
  const identify = by ? callback(run, by, 1) : isTruthy;
  return askAll(
    run,
    items.length,
    (at) => identify(items[at]),
    (identities) => finish(groupsOf(items, identities, !by)),
  );
}

/** In the order of first appearance, except that `true` comes before `false`. */
function groupsOf(items: readonly Value[], identities: readonly Value[], hasBothTruths: boolean): Group[] {
  const groups: Group[] = hasBothTruths ? [true, false].map((truth) => [truth, []]) : [];
  const byKey = new Map<Key | undefined, Group>();
  for (const [at, item] of items.entries()) {
    const identity = identities[at];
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
