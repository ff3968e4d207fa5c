// Values on their way to and from a host.
import { LvalueError, setOwn, type HostWalk, type Walk } from '@lvalue/core';
import { MapNames, ValueMap, type List, type Value } from './value.js';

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

/** A container is not kept until it is whole, so the core refuses one that holds itself. */
export function fromPlain(plain: unknown, walk: HostWalk): Value {
  if (plain === undefined || plain === null) return '';
  if (typeof plain === 'function' || typeof plain === 'symbol') throw noValueFor(`a ${typeof plain}`);
  if (typeof plain !== 'object' || plain instanceof RegExp) return String(plain);
  if (plain instanceof Date && Number.isNaN(plain.getTime())) throw noValueFor('an invalid date');
  if (Array.isArray(plain) || (ArrayBuffer.isView(plain) && Symbol.iterator in plain))
    return Array.from(plain as Iterable<unknown>, (item) => walk.next(item) as Value);
  const simple = plain instanceof Map ? plain : walk.simplify(plain);
  if (simple !== plain) return walk.next(simple) as Value;
  const entries: [unknown, unknown][] = plain instanceof Map ? [...plain] : Object.entries(plain);
  const names = new MapNames(entries.map(([name]) => String(name)));
  if (names.hasRepeat) throw noValueFor('an object with two keys that differ only in letter case');
  return new ValueMap(
    names,
    entries.map(([, value]) => walk.next(value) as Value),
  );
}

function noValueFor(what: string): LvalueError {
  return new LvalueError('type', `Chel has no value for ${what}`);
}
