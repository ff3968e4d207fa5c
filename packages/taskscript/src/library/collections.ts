// The four shapes that a loop or a piper tells apart: a list, an iterator, traits, and a single value.
import { checkSize, LvalueError } from '@lvalue/core';
import { measured } from '../guard/built-ins.js';
import { getMember, setMember } from '../guard/members.js';
import { describe } from './debug.js';

export type Traits = Record<PropertyKey, unknown>;
export type Work = (item: unknown, key?: unknown) => unknown;

/** An iterator, or a task, which is called to make one. A `Map` or a string is iterable, but not lazy. */
export function isLazy(value: unknown): boolean {
  return typeof value === 'function' || typeof (value as Traits | undefined)?.next === 'function';
}

export function isIterable(value: unknown): boolean {
  return isLazy(value) || (value as Traits | undefined)?.[Symbol.iterator] !== undefined;
}

export function isObject(value: unknown): value is Traits {
  return typeof value === 'object' && value !== null;
}

export function iteratorOf(source: unknown): Iterator<unknown> {
  let iterator = source as Partial<Iterator<unknown> & Iterable<unknown>> | undefined;
  if (typeof iterator?.next !== 'function') {
    iterator =
      typeof source === 'function' ? (source as () => typeof iterator)() : iterator?.[Symbol.iterator]?.();
  }
  if (typeof iterator?.next === 'function') return iterator as Iterator<unknown>;
  const subject = typeof source === 'function' ? 'a task that returns no iterator' : describe(source);
  throw new LvalueError('type', `cannot iterate over ${subject}`, {
    hint: "give a list, a process or an iterator; 'every' takes any value",
  });
}

/** For `for...of`. Leaving the loop early does not close the iterator, so the program can go on with it. */
export function pull(source: unknown): Iterable<unknown> {
  const iterator = iteratorOf(source);
  const open = iterator.return ? { next: () => iterator.next() } : iterator;
  return { [Symbol.iterator]: () => open };
}

export function keysOf(traits: object): string[] {
  const keys: string[] = [];
  for (const key in traits) keys.push(key);
  return measured(keys);
}

/** Each key and item, as pipers see them: what is iterable but not lazy counts as traits. */
export function* entriesOf(source: unknown): Generator<[key: unknown, item: unknown]> {
  if (Array.isArray(source)) {
    for (let index = 0, { length } = measured(source); index < length; index++) yield [index, source[index]];
  } else if (isLazy(source)) {
    yield* numbered(source);
  } else if (isObject(source)) {
    for (const key in source) yield [key, getMember(source, key)];
  } else if (source !== undefined) {
    yield [0, source];
  }
}

function* numbered(source: unknown): Generator<[number, unknown]> {
  let index = 0;
  for (const item of pull(source)) yield [index++, item];
}

/** Each key and item, as `every` sees them: whatever is iterable is iterated. */
export function everyEntry(source: unknown): Iterable<[key: unknown, item: unknown]> {
  return isIterable(source) ? numbered(source) : entriesOf(source);
}

export function append(list: unknown[], item: unknown): void {
  checkSize('container', list.length + 1);
  list.push(item);
}

export function collect(source: unknown): unknown {
  if (!isLazy(source)) return source;
  const list: unknown[] = [];
  for (const item of pull(source)) append(list, item);
  return list;
}

export function drain(source: unknown): void {
  if (!isLazy(source)) return;
  const iterator = iteratorOf(source);
  while (!iterator.next().done);
}

/** A shallow copy. That of an instance has its methods too, as attributes of its own. */
export function copy(value: unknown): unknown {
  if (Array.isArray(value)) return measured(value.slice());
  if (!isObject(value)) return value;
  const traits = {};
  for (const key of keysOf(value)) setMember(traits, key, getMember(value, key));
  return traits;
}

/** For `yielding`. What JavaScript can iterate is left as it is, so that values sent in reach it. */
export function delegated(source: unknown): unknown {
  return (source as Traits | undefined)?.[Symbol.iterator] ? source : pull(source);
}
