// Pipers that order a collection, cut it or search it.
import { LvalueError } from '@lvalue/core';
import { measured } from '../guard/built-ins.js';
import {
  append,
  collect,
  entriesOf,
  isIterable,
  isLazy,
  isObject,
  iteratorOf,
  keysOf,
  pull,
} from './collections.js';
import { enlist, values } from './convert.js';
import { describe } from './debug.js';

type Comparison = (left: unknown, right: unknown) => number;

export function sort(source: unknown, compare: Comparison): unknown {
  return isObject(source) || isLazy(source) ? values(source).sort(compare) : source;
}

/** For `by key`. The comparison is given pairs of a key and its item. */
export function sortEntries(source: unknown, compare: Comparison): unknown {
  if (Array.isArray(source) || isLazy(source)) {
    throw new LvalueError('type', "'by' can use 'key' only on traits, and this is a list or an iterator", {
      hint: "pair each item with its key first: '| thru array key, it'",
    });
  }
  if (!isObject(source)) return source;
  return (enlist(source) as unknown[][]).sort(compare).map(([, item]) => item);
}

function bound(value: unknown): number | undefined {
  if (value === undefined) return undefined;
  if (!Number.isNaN(Number(value))) return Number(value);
  throw new LvalueError('arguments', `'limit' needs numbers, not ${describe(value)}`);
}

/** `count` items from `start`. A negative start is from the end, and a negative count leaves that many off it. */
export function limit(source: unknown, givenStart: unknown, givenCount: unknown): unknown {
  if (source === undefined) return undefined;
  let [start, count] = [bound(givenStart), bound(givenCount)];
  // One negative number asks for the last items.
  if (start === undefined && count !== undefined && count < 0) [start, count] = [count, undefined];
  start ??= 0;
  // None of an iterator is a process that yields nothing, which pipers and loops take as they do an iterator.
  if (isLazy(source)) return count === 0 ? function* () {} : lazyLimit(source, start, count ?? Infinity);
  const items = typeof source === 'string' || Array.isArray(source) ? source : [source];
  const from = start < 0 ? items.length + start : start;
  const to = count === undefined ? items.length : count < 0 ? items.length + count : from + count;
  return measured(items.slice(Math.max(0, from), Math.max(0, to)));
}

/** It learns that it has enough only on pulling one item more. */
function* lazyLimit(source: unknown, start: number, count: number): Generator<unknown> {
  const heldBack = start < 0 ? -start : Math.max(0, -count);
  const held: unknown[] = [];
  let index = 0;
  for (const item of pull(source)) {
    if (index++ < start) continue;
    if (start >= 0 && count > 0 && index > start + count) return;
    append(held, item);
    if (held.length <= heldBack) continue;
    const oldest = held.shift();
    if (start >= 0) yield oldest;
  }
  if (start < 0) yield* held.slice(0, count);
}

export function firstItem(source: unknown): unknown {
  if (isLazy(source)) return nextValue(iteratorOf(source));
  return Array.isArray(source) ? source[0] : typeof source === 'string' ? source.slice(0, 1) : source;
}

export function lastItem(source: unknown): unknown {
  if (isLazy(source)) return nextValue(lazyLimit(source, -1, Infinity));
  return Array.isArray(source) ? source.at(-1) : typeof source === 'string' ? source.slice(-1) : source;
}

function nextValue(iterator: Iterator<unknown>): unknown {
  const step = iterator.next();
  return step.done ? undefined : step.value;
}

/** What `any` and `all` look through: the items, or the keys of traits. */
function haystack(source: unknown): Iterable<unknown> {
  if (isIterable(source) && source !== '') return pull(measured(source));
  return isObject(source) ? keysOf(source) : [source];
}

function needles(query: unknown): unknown[] {
  return typeof query !== 'string' && isIterable(query) ? (collect(iteratorOf(query)) as unknown[]) : [query];
}

export function any(source: unknown, query: unknown): unknown {
  if (source === undefined || query === undefined) return undefined;
  const wanted = new Set(needles(query));
  for (const item of haystack(source)) if (wanted.has(item)) return item;
  return undefined;
}

/** A needle that is given twice must be there twice. */
export function all(source: unknown, query: unknown): true | undefined {
  if (source === undefined || query === undefined) return undefined;
  const wanted = needles(query);
  for (const item of haystack(source)) {
    const index = measured(wanted).indexOf(item);
    if (index >= 0 && wanted.splice(index, 1) && wanted.length === 0) return true;
  }
  return undefined;
}

/** Each item that decides the matter, and then what the answer is without one. */
function* lazyLogic(source: unknown, seeksTruth: boolean): Generator<unknown> {
  let isEmpty = true;
  for (const item of pull(source)) {
    isEmpty = false;
    if (Boolean(item) === seeksTruth) yield item;
  }
  yield seeksTruth || isEmpty ? undefined : true;
}

/** The first item that is not true, or else the collection. An empty one gives undefined. */
export function and(source: unknown): unknown {
  if (isLazy(source)) return lazyLogic(source, false);
  let result: unknown;
  for (const [, item] of entriesOf(source)) {
    if (!item) return item;
    result = source;
  }
  return result;
}

export function or(source: unknown): unknown {
  if (isLazy(source)) return lazyLogic(source, true);
  if (!isObject(source)) return source;
  for (const [, item] of entriesOf(source)) if (item) return item;
  return undefined;
}
