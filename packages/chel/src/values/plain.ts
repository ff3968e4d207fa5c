// Values on their way to and from a host.
import { LvalueError, setOwn, type Walk } from '@lvalue/core';
import { MapNames, ValueMap, type List, type Value } from './value.js';

/** Containers whose items are still being converted. To meet one of them is to have found a cycle. */
const unfinished = new WeakSet<object>();

export function listToPlain(list: List, walk: Walk): unknown[] {
  const plain = walk.keep<unknown[]>([]);
  for (const item of list) plain.push(walk.next(item));
  return plain;
}

export function mapToPlain(map: ValueMap, walk: Walk): Record<string, unknown> {
  const plain = walk.keep<Record<string, unknown>>({});
  for (const [name, value] of map.entries()) setOwn(plain, name, walk.next(value));
  return plain;
}

export function fromPlain(plain: unknown, walk: Walk): Value {
  if (plain === undefined || plain === null) return '';
  if (typeof plain === 'function' || typeof plain === 'symbol') throw noValueFor(`a ${typeof plain}`);
  if (typeof plain !== 'object') return String(plain);
  if (plain instanceof Date) return plain.toJSON() ?? '';
  if (plain instanceof Promise) throw noValueFor('a promise');
  const items: Value[] = [];
  if (!(plain instanceof Map) && Symbol.iterator in plain)
    return fill(walk.keep(items), items, plain as Iterable<unknown>, walk);
  const entries: [unknown, unknown][] = plain instanceof Map ? [...plain] : Object.entries(plain);
  const names = new MapNames(entries.map(([name]) => String(name)));
  if (names.hasRepeat) throw noValueFor('an object with two keys that differ only in letter case');
  const values = entries.map(([, value]) => value);
  return fill(walk.keep(new ValueMap(names, items)), items, values, walk);
}

function fill(container: List | ValueMap, items: Value[], source: Iterable<unknown>, walk: Walk): Value {
  unfinished.add(container);
  for (const plain of source) {
    const item = walk.next(plain) as Value;
    if (typeof item !== 'string' && unfinished.has(item)) throw noValueFor('a container that holds itself');
    items.push(item);
  }
  unfinished.delete(container);
  return container;
}

function noValueFor(what: string): LvalueError {
  return new LvalueError('type', `Chel has no value for ${what}`);
}
