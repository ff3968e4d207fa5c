// Pipers that turn one shape of collection into another.
import { checkSize, LvalueError } from '@lvalue/core';
import { measured } from '../guard/built-ins.js';
import { getMember, setMember } from '../guard/members.js';
import {
  append,
  collect,
  copy,
  entriesOf,
  isIterable,
  isLazy,
  isObject,
  iteratorOf,
  pull,
} from './collections.js';
import { describe } from './debug.js';

function listOf(source: unknown, pick: (key: unknown, item: unknown) => unknown): unknown[] {
  const list: unknown[] = [];
  for (const [key, item] of entriesOf(source)) append(list, pick(key, item));
  return list;
}

export function keys(source: unknown): unknown[] {
  return isObject(source) || isLazy(source) ? listOf(source, (key) => key) : [];
}

export function values(source: unknown): unknown[] {
  return Array.isArray(source) ? (copy(source) as unknown[]) : listOf(source, (_, item) => item);
}

export function count(source: unknown): number {
  if (Array.isArray(source)) return source.length;
  const iterator = isLazy(source) ? iteratorOf(source) : entriesOf(source);
  let total = 0;
  while (!iterator.next().done) total++;
  return total;
}

export function iterate(source: unknown): unknown {
  if (source === undefined) return undefined;
  if (isIterable(source)) return iteratorOf(source);
  return isObject(source) ? entriesOf(source) : [source].values();
}

export function enlist(source: unknown): unknown {
  if (source === undefined || Array.isArray(source) || isLazy(source)) return collect(source);
  return isObject(source) ? listOf(source, (key, item) => [key, item]) : [source];
}

export function entrait(source: unknown): unknown {
  const pairs = Array.isArray(source) || isLazy(source);
  if (source === undefined || (isObject(source) && !pairs)) return source;
  const traits = {};
  for (const pair of pairs ? pull(source) : [[source, true]]) {
    const [key, value] = [getMember(pair, 0), getMember(pair, 1)];
    if (key !== undefined && value !== undefined) setMember(traits, key, value);
  }
  return traits;
}

function asSequence(value: unknown): unknown {
  return Array.isArray(value) || isLazy(value) ? value : [value];
}

function* lazyConcat(head: unknown, tail: unknown): Generator<unknown> {
  for (const item of pull(head)) yield item;
  for (const item of pull(tail)) yield item;
}

export function concat(head: unknown, tail: unknown): unknown {
  if (head === undefined && tail === undefined) return undefined;
  if (head === undefined || tail === undefined) return asSequence(head === undefined ? tail : head);
  if (isLazy(head)) return lazyConcat(head, Array.isArray(tail) ? copy(tail) : asSequence(tail));
  const [left, right] = [asSequence(head), collect(asSequence(tail))] as unknown[][];
  checkSize('container', left.length + right.length);
  return measured(left.concat(right));
}

export function replicate(item: unknown, times: unknown): unknown[] {
  if (typeof times !== 'number' || !Number.isInteger(times) || times < 0) {
    throw new LvalueError('arguments', `'replicate' needs a whole number, 0 or more, not ${describe(times)}`);
  }
  checkSize('container', times);
  return measured(new Array<unknown>(times).fill(item));
}
