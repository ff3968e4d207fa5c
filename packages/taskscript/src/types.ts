// Values are JavaScript's own, and so are truth and coercion. The table says only how each crosses to a host.
import { setOwn, type Types, type Walk } from '@lvalue/core';
import { lowerGet, lowerSet } from './guard/in-line.js';
import { getMember, ownPrototypes, peekMember, removeMember, setMember } from './guard/members.js';
import { boundedPattern } from './guard/patterns.js';
import { describe } from './library/debug.js';
import { implicitPrototype, isImplicitInstance } from './library/objects.js';

type Traits = Record<PropertyKey, unknown>;

function typeOf(value: unknown): string {
  if (typeof value === 'function') return 'task';
  if (typeof value !== 'object') return typeof value;
  if (value === null) return 'null';
  if (Array.isArray(value)) return 'list';
  if (ownPrototypes.has(value)) return 'instance';
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype === Object.prototype || prototype === null) return 'traits';
  if (prototype === Map.prototype) return 'map';
  if (prototype === Set.prototype) return 'set';
  if (prototype === Date.prototype) return 'date';
  if (value instanceof RegExp) return 'pattern';
  if (ArrayBuffer.isView(value) && !(value instanceof DataView)) return 'numbers';
  if (!ownPrototypes.has(prototype as object)) return 'object';
  return isImplicitInstance(value) ? 'script' : 'instance';
}

function copyInto(copy: object, original: object, walk: Walk): object {
  walk.keep(copy);
  for (const key of Object.keys(original)) setOwn(copy as Traits, key, walk.next((original as Traits)[key]));
  return copy;
}

function copyMap(original: Map<unknown, unknown>, walk: Walk): unknown {
  const copy = walk.keep(new Map());
  for (const [key, item] of original) copy.set(walk.next(key), walk.next(item));
  return copy;
}

function copySet(original: Set<unknown>, walk: Walk): unknown {
  const copy = walk.keep(new Set());
  for (const item of original) copy.add(walk.next(item));
  return copy;
}

function copyNumbers(original: Uint8Array, walk: Walk): unknown {
  // A Node buffer's own `slice` shares its memory.
  return walk.keep(Reflect.apply(Uint8Array.prototype.slice, original, []));
}

const stills = new WeakMap<object, object>();

/** A prototype without its `get` and `set` attributes, so that a trace runs none of the program's code. */
function stillOf(prototype: object): object {
  let still = stills.get(prototype);
  if (!still) {
    const data = Object.entries(Object.getOwnPropertyDescriptors(prototype)).filter(
      ([, one]) => 'value' in one,
    );
    still = Object.create(Object.prototype, Object.fromEntries(data)) as object;
    ownPrototypes.add(still);
    stills.set(prototype, still);
  }
  return still;
}

function snapshotInstance(instance: object, walk: Walk): unknown {
  // While its givens are written, `@` is the prototype itself.
  if (ownPrototypes.has(instance)) return walk.keep({});
  return copyInto(
    Object.create(stillOf(Object.getPrototypeOf(instance) as object)) as object,
    instance,
    walk,
  );
}

/** Its own attributes, and the data of its prototype. Methods are variables too, and are refused under their names. */
function saveScript(script: object, walk: Walk): unknown[] {
  const inherited = Object.entries(Object.getOwnPropertyDescriptors(Object.getPrototypeOf(script)));
  const data = inherited.filter(([, one]) => 'value' in one && typeof one.value !== 'function');
  return [
    walk.next({ ...script }),
    walk.next(data.map(([name, { value, enumerable }]) => [name, value, enumerable])),
  ];
}

function restoreScript([own, inherited]: readonly unknown[], walk: Walk): object {
  const prototype = implicitPrototype();
  const script = walk.keep(Object.create(prototype) as object);
  Object.defineProperties(script, Object.getOwnPropertyDescriptors(walk.next(own)));
  for (const [name, value, enumerable] of walk.next(inherited) as [string, unknown, boolean][])
    Object.defineProperty(prototype, name, { value, enumerable, writable: true, configurable: true });
  return script;
}

/** Gives a container the contents of another of its kind. */
function refill(container: unknown, contents: unknown): void {
  if (container instanceof Date) container.setTime(Number(contents));
  else if (ArrayBuffer.isView(container)) (container as Uint8Array).set(contents as Uint8Array);
  else if (container instanceof Map || container instanceof Set)
    refillCollection(container, contents as Set<unknown>);
  else if (!Object.isFrozen(container)) refillProperties(container as Traits, contents as Traits);
}

function refillCollection(container: Map<unknown, unknown> | Set<unknown>, contents: Set<unknown>): void {
  container.clear();
  contents.forEach((item, key) =>
    container instanceof Map ? container.set(key, item) : container.add(item),
  );
}

function refillProperties(container: Traits, contents: Traits): void {
  if (Array.isArray(container)) container.length = 0;
  for (const key of Object.keys(container)) delete container[key];
  for (const key of Object.keys(contents)) setOwn(container, key, contents[key]);
  if (Array.isArray(container)) container.length = contents.length as number;
}

const table: Types['table'] = {
  undefined: {},
  null: {},
  boolean: {},
  number: {},
  bigint: {},
  string: {},
  symbol: {},
  task: {},
  list: { copy: (list: unknown[], walk) => copyInto(new Array(list.length), list, walk) },
  traits: { copy: (traits: object, walk) => copyInto({}, traits, walk) },
  map: { copy: copyMap },
  set: { copy: copySet },
  date: { copy: (date: Date, walk) => walk.keep(new Date(date)) },
  pattern: {
    copy: ({ source, flags }: RegExp, walk) => walk.keep(boundedPattern(source, flags)),
    save: ({ source, flags }: RegExp) => [source, flags],
    restore: ([source, flags]) => boundedPattern(source as string, flags as string),
  },
  numbers: { copy: copyNumbers },
  /** The implicit object of a script. Its attributes are top-level variables, so each run has its own. */
  script: {
    copy: (script: object, walk) =>
      copyInto(Object.create(Object.getPrototypeOf(script) as object) as object, script, walk),
    toPlain: (script) => script,
    snapshot: snapshotInstance,
    save: saveScript,
    restore: restoreScript,
  },
  /** Instances, iterators, promises and a host's objects are live, and shared. */
  instance: { snapshot: snapshotInstance },
  object: {},
};

export const types: Types = {
  empty: undefined,
  typeOf,
  table,
  fromPlain(plain, walk) {
    if (typeof plain !== 'object') return plain;
    const type = table[typeOf(plain)];
    return type.copy ? type.copy(plain, walk) : plain;
  },
  show: describe,
  members: {
    native: true,
    get: (container, key, run) =>
      run.host.javascript ? (container as Traits)[key as PropertyKey] : getMember(container, key, run),
    lowerGet,
    lowerSet,
    peek: peekMember,
    set: (container, key, value, run) => setMember(container, key, value, run.host.javascript !== undefined),
    remove: (container, key) => removeMember(container, key),
    refill,
  },
};
