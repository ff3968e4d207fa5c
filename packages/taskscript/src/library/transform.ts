// Pipers that do some work for each item. They keep the shape of their source, and pass undefined through.
import { setMember } from '../guard/members.js';
import {
  copy,
  entriesOf,
  everyEntry,
  isIterable,
  isLazy,
  isObject,
  iteratorOf,
  type Work,
} from './collections.js';

type Fold = (sum: unknown, item: unknown, key: unknown) => unknown;

function* lazyThru(source: unknown, work: Work): Generator<unknown> {
  const iterator = iteratorOf(source);
  for (let key = 0, step = iterator.next(); !step.done; step = iterator.next()) yield work(step.value, key++);
}

export function thru(source: unknown, work: Work): unknown {
  if (Array.isArray(source)) {
    const list = new Array<unknown>(source.length);
    for (let key = 0; key < list.length; key++) list[key] = work(source[key], key);
    return list;
  }
  if (isLazy(source)) return lazyThru(source, work);
  if (!isObject(source)) return source === undefined ? undefined : work(source, undefined);
  const traits = {};
  for (const [key, item] of entriesOf(source)) setMember(traits, key, work(item, key));
  return traits;
}

function* lazyHas(source: unknown, test: Work): Generator<unknown> {
  const iterator = iteratorOf(source);
  for (let key = 0, step = iterator.next(); !step.done; step = iterator.next()) {
    if (test(step.value, key++)) yield step.value;
  }
}

export function has(source: unknown, test: Work): unknown {
  if (Array.isArray(source)) {
    const list = [];
    for (let key = 0, { length } = source; key < length; key++) {
      const item: unknown = source[key];
      if (test(item, key)) list.push(item);
    }
    return list;
  }
  if (isLazy(source)) return lazyHas(source, test);
  if (!isObject(source)) return source !== undefined && test(source, undefined) ? source : undefined;
  const traits = {};
  for (const [key, item] of entriesOf(source)) if (test(item, key)) setMember(traits, key, item);
  return traits;
}

export function audit(source: unknown, work: Work): unknown {
  if (isLazy(source)) return lazyThru(source, (item, key) => observe(item, () => work(item, key)));
  if (isObject(source)) for (const [key, item] of entriesOf(source)) work(item, key);
  return source;
}

export function observe(source: unknown, work: Work): unknown {
  work(source);
  return source;
}

export function replace(source: unknown, work: Work): unknown {
  return work(source);
}

export function first(source: unknown, test: Work): unknown {
  for (const [key, item] of everyEntry(source)) if (test(item, key)) return item;
  return undefined;
}

export function last(source: unknown, test: Work): unknown {
  if (Array.isArray(source)) return source.findLast((item, key) => test(item, key));
  // Traits have no order of their own, so any match is the last.
  if (!isIterable(source)) return first(source, test);
  let found: unknown;
  for (const [key, item] of everyEntry(source)) if (test(item, key)) found = item;
  return found;
}

/** Stands for the sum before the first item, where that item is to start it. */
const NO_SUM = Symbol('no sum');

function fold(source: unknown, start: unknown, work: Fold): unknown {
  let sum = start;
  if (Array.isArray(source)) {
    for (let key = 0, { length } = source; key < length; key++) sum = work(sum, source[key], key);
  } else {
    for (const [key, item] of entriesOf(source)) sum = work(sum, item, key);
  }
  return sum;
}

function* lazyFold(source: unknown, start: unknown, work: Fold): Generator<unknown> {
  const sum = fold(source, start, work);
  if (sum !== NO_SUM) yield sum;
}

/** On an iterator, the result is an iterator of one value. */
export function into(source: unknown, start: unknown, work: Fold): unknown {
  if (source === undefined) return undefined;
  if (isLazy(source)) return lazyFold(source, start, work);
  const sum = fold(source, start, work);
  return sum === NO_SUM ? undefined : sum;
}

/** The first item is copied, since the work may change the sum in place. */
export function reduce(source: unknown, work: Fold): unknown {
  return into(source, NO_SUM, (sum, item, key) => (sum === NO_SUM ? copy(item) : work(sum, item, key)));
}

/** `highest` and `lowest`: the item that no later one beats. */
export function best(source: unknown, isBeaten: Work): unknown {
  return into(source, NO_SUM, (held, item) => (held === NO_SUM || isBeaten(held, item) ? item : held));
}

export function enkey(source: unknown, work: Work): unknown {
  return into(source, {}, (traits, item, key) => {
    setMember(traits, item, work(item, key));
    return traits;
  });
}
