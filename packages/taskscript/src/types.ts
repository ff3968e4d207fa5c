// Values are JavaScript's own, and so are truth and coercion. The table says only how each crosses to a host.
import { setOwn, type Types, type Walk } from '@lvalue/core';
import { getMember, ownPrototypes, peekMember, removeMember, setMember } from './guard/members.js';
import { boundedPattern } from './guard/patterns.js';
import { describe } from './library/debug.js';
import { isImplicitInstance } from './library/objects.js';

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
  pattern: { copy: ({ source, flags }: RegExp, walk) => walk.keep(boundedPattern(source, flags)) },
  numbers: { copy: copyNumbers },
  /** The implicit object of a script. Its attributes are top-level variables, so each run has its own. */
  script: {
    copy: (script: object, walk) =>
      copyInto(Object.create(Object.getPrototypeOf(script) as object) as object, script, walk),
    toPlain: (script) => script,
    snapshot: snapshotInstance,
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
    peek: peekMember,
    set: (container, key, value, run) => setMember(container, key, value, run.host.javascript !== undefined),
    remove: (container, key) => removeMember(container, key),
  },
};
