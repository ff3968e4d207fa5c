// The types of a scope that is given none: values are the caller's own, and are kept by reference.
import { LvalueError } from '../base/error.js';
import type { Members, Types } from '../model/types.js';
import { setOwn } from '../model/walk.js';

type Container = Record<string, unknown>;

export function isPlainObject(value: unknown): value is Container {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

export function isPlainContainer(value: unknown): value is Container {
  return Array.isArray(value) || isPlainObject(value);
}

export function shallowCopy(container: Container): Container {
  if (Array.isArray(container)) return container.slice() as unknown as Container;
  return Object.setPrototypeOf({ ...container }, Object.getPrototypeOf(container)) as Container;
}

function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  try {
    return isPlainContainer(value) ? JSON.stringify(value) : String(value);
  } catch {
    return '(an object)';
  }
}

function writable(container: unknown, key: unknown): Container {
  if (isPlainContainer(container)) return container;
  throw new LvalueError('type', `cannot write the key ${show(key)} of ${show(container)}`, {
    hint: 'a path leads through plain objects and arrays',
  });
}

const members: Members = {
  get: (container, key) =>
    typeof container === 'object' && container !== null && Object.hasOwn(container, key as string)
      ? (container as Container)[key as string]
      : undefined,
  set: (container, key, value) => setOwn(writable(container, key), key as string, value),
  remove(container, key) {
    if (!Array.isArray(container)) delete writable(container, key)[key as string];
    else if (Object.hasOwn(container, key as string)) container.splice(Number(key), 1);
  },
  refill(list, items) {
    (list as unknown[]).length = 0;
    for (const item of items as unknown[]) (list as unknown[]).push(item);
  },
  with(container, key, value) {
    const copy = shallowCopy(writable(container, key));
    setOwn(copy, key as string, value);
    return copy;
  },
};

export const plainTypes: Types = {
  empty: undefined,
  typeOf: (value) => typeof value,
  table: {
    undefined: {},
    boolean: {},
    number: {},
    bigint: {},
    string: {},
    symbol: {},
    function: {},
    object: {},
  },
  fromPlain: (plain) => plain,
  promises: true,
  show,
  members,
};
