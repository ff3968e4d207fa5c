// `select`, `update` and `delete`. Each takes a second collection that says which keys, and changes neither.
import { LvalueError } from '@lvalue/core';
import { getMember, removeMember, setMember } from '../guard/members.js';
import { append, copy, entriesOf, isLazy, isObject, iteratorOf, keysOf, pull } from './collections.js';
import { describe } from './debug.js';

function requireCollection(piper: string, side: string, value: unknown): void {
  if (isObject(value) || isLazy(value)) return;
  throw new LvalueError(
    'type',
    `'${piper}' needs a list, traits or an iterator on its ${side}, not ${describe(value)}`,
  );
}

/** The items of a list or an iterator, the keys of traits, or one key. */
function chosenKeys(choice: unknown): Iterable<unknown> {
  if (isLazy(choice)) return { [Symbol.iterator]: () => pull(choice)[Symbol.iterator]() };
  if (Array.isArray(choice)) return copy(choice) as unknown[];
  return isObject(choice) ? keysOf(choice) : [choice];
}

export function select(source: unknown, choice: unknown): unknown {
  requireCollection('select', 'left', source);
  if (choice === undefined) return undefined;
  const keys = chosenKeys(choice);
  if (isLazy(source)) return selectFromIterator(iteratorOf(source), keys);
  if (isLazy(choice)) return selectLazily(copy(source), keys);
  if (Array.isArray(source)) return [...keys].map((key) => getMember(source, key));
  const traits = {};
  for (const key of keys) setMember(traits, key, getMember(source, key));
  return traits;
}

function* selectLazily(source: unknown, keys: Iterable<unknown>): Generator<unknown> {
  for (const key of keys) if (key !== undefined || Array.isArray(source)) yield getMember(source, key);
}

function* selectFromIterator(iterator: Iterator<unknown>, indexes: Iterable<unknown>): Generator<unknown> {
  const seen: unknown[] = [];
  let step = iterator.next();
  for (const index of indexes) {
    for (; !step.done && seen.length <= Number(index); step = iterator.next()) append(seen, step.value);
    yield getMember(seen, index);
  }
}

/** An undefined item on the right changes nothing. */
export function update(source: unknown = {}, changes?: unknown): unknown {
  requireCollection('update', 'left', source);
  requireCollection('update', 'right', changes);
  if (isLazy(source)) {
    const iterator = iteratorOf(source);
    return isLazy(changes) ? overlayIterators(iterator, changes) : overlayItems(iterator, copy(changes));
  }
  const result = copy(source);
  if (Array.isArray(result) && isLazy(changes)) return fillGaps(changes, result);
  for (const [key, item] of entriesOf(changes)) if (item !== undefined) setMember(result, key, item);
  return result;
}

function* overlayIterators(iterator: Iterator<unknown>, changes: unknown): Generator<unknown> {
  for (const change of pull(changes)) {
    const { value } = iterator.next() as { value: unknown };
    yield change === undefined ? value : change;
  }
  for (const item of pull(iterator)) yield item;
}

function* overlayItems(iterator: Iterator<unknown>, changes: unknown): Generator<unknown> {
  for (const [key, item] of entriesOf(iterator)) {
    const change = getMember(changes, key);
    yield change === undefined ? item : change;
  }
}

function* fillGaps(source: unknown, fallbacks: readonly unknown[]): Generator<unknown> {
  for (const [key, item] of entriesOf(source)) yield item === undefined ? fallbacks[key as number] : item;
}

/** A list closes up after each removal, so later indexes count in what is left. */
export function without(source: unknown, choice: unknown): unknown {
  if (isLazy(source) || !isObject(source)) {
    const subject = isLazy(source) ? 'an iterator' : describe(source);
    throw new LvalueError('type', `'delete' needs a list or traits on its left, not ${subject}`);
  }
  const result = copy(source);
  for (const key of chosenKeys(choice)) {
    if (key === undefined) continue;
    if (!Array.isArray(result)) removeMember(result, key);
    else if (!Number.isNaN(Number(key))) result.splice(Number(key), 1);
  }
  return result;
}
