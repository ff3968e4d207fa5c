// What the functions that keep state have in common.
import { checkSize, LvalueError, type Handle } from '@lvalue/core';
import { keyOf } from '../types.js';
import { asText } from '../values/convert.js';
import { describe, joined } from '../values/text.js';
import { detached, type Key, type Stack, type Value } from '../values/value.js';

/** Counts by key: in the variable if there is one, and else out of sight. It gives the count so far. */
export function countsIn(variable: Handle | undefined): (key: Value, step?: bigint) => bigint {
  if (variable) return (key, step = 1n) => addTo(key === null ? variable : variable.at(keyOf(key)), step);
  const counts = new Map<Key, bigint>();
  return (value, step = 1n) => {
    const key = keyOf(value);
    const count = (counts.get(key) ?? 0n) + step;
    remember(counts, key, count);
    return count;
  };
}

export function addTo(place: Handle, step: bigint): bigint {
  const old = (place.get() as Value) ?? 0n;
  if (typeof old !== 'bigint') throw new LvalueError('type', `cannot count on from ${describe(old)}`);
  const count = old + step;
  place.set(count);
  return count;
}

/** Adds to a table that grows with the file. */
export function remember<Item>(table: Map<Key, Item>, key: Key, item: Item): void {
  checkSize('container', table.size + 1);
  table.set(detached(key), item);
}

/** The stack at a place. Where nothing is set, an empty one is put there. */
export function stackAt(place: Handle): Stack {
  if (place.get() === null && !place.exists()) place.set([]);
  // It may have been set to None, or a host's hook may have refused the stack.
  const value = (place.get() as Value) ?? [];
  if (Array.isArray(value)) return value;
  throw new LvalueError('type', `${describe(value)} is not a stack`);
}

export function pushOn(place: Handle, value: Value): void {
  const index = BigInt(stackAt(place).length);
  if (place.get() !== null) place.setItem(index, value);
}

/** Tells whole rows of values apart, however their texts run together. */
export function rowKey(values: readonly Value[]): Key {
  if (values.length === 1 && typeof values[0] === 'string') return values[0];
  return `\0${joined(values.map((value) => asText(value)).map((text) => `${text.length}:${text}`))}`;
}
