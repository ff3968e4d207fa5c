// Attributes, for a program that is not granted JavaScript. The guard rests on one invariant: such a program never
// holds a built-in function or prototype, only frozen stand-ins. So it can neither reflect on them nor change them.
import { checkSize, LvalueError, setOwn, type Run } from '@lvalue/core';
import { allowedMember, guardedMethod, originalOf } from './built-ins.js';

type Traits = Record<PropertyKey, unknown>;

/** The prototypes of SAI objects. All that they hold is the program's own. */
export const ownPrototypes = new WeakSet<object>();

/** A key is converted once, so that it cannot read as one name to the guard and as another to JavaScript. */
function toKey(key: unknown): PropertyKey {
  return typeof key === 'number' || typeof key === 'symbol' ? key : String(key);
}

export function denied(purpose: string): LvalueError {
  return new LvalueError('denied', `cannot ${purpose}: the host has not granted 'javascript'`, {
    hint: 'grant host.javascript in the library, or run the command without --sandbox',
  });
}

/** An inherited attribute that the guard withholds reads as undefined, so `constructor` is an ordinary key. */
export function getMember(container: unknown, given: unknown, run?: Run): unknown {
  const key = toKey(given);
  const value = (container as Traits)[key];
  // Nothing can be reached through a number or a Boolean, and no prototype has a numbered attribute.
  if (typeof value === 'number' || typeof key === 'number') return value;
  return vetted(container as object, key, value, run);
}

export function vetted(object: object, key: string | symbol, value: unknown, run: Run | undefined): unknown {
  if (typeof value === 'boolean') return value;
  if (Object.hasOwn(object, key)) {
    // A stack names the host's files.
    if (key === 'stack' && object instanceof Error) return String(object);
    const isReflection = key === 'prototype' || key === 'caller' || key === 'arguments';
    if (isReflection && typeof object === 'function') throw denied(`use '${key}' of a function`);
    return value;
  }
  let holder = Object.getPrototypeOf(object) as object | null;
  while (holder && !Object.hasOwn(holder, key)) holder = Object.getPrototypeOf(holder) as object | null;
  if (holder && ownPrototypes.has(holder)) return value;
  const original = originalOf(object);
  if (original && Object.hasOwn(original, key)) throw denied(`use '${String(key)}' of a built-in`);
  return holder ? inherited(object, holder, key, value, run) : undefined;
}

function inherited(object: object, holder: object, key: string | symbol, value: unknown, run?: Run): unknown {
  const allowed = allowedMember(holder, key);
  if (allowed) return allowed(object as Traits, run);
  // What is left is a class of the host's. Its methods are granted with its objects, but not the class itself.
  if (key === 'constructor' || (typeof key === 'string' && key.startsWith('__'))) return undefined;
  return typeof value === 'function' ? guardedMethod(value as () => unknown) : value;
}

/** For hooks and traces, which must run none of the program's code: neither a `get` nor a key's `toString`. */
export function peekMember(container: unknown, key: unknown): unknown {
  if (Object(key) === key || container === undefined || container === null) return undefined;
  const name = key as PropertyKey;
  const prototype = Object.getPrototypeOf(container) as object;
  const holder = !Object.hasOwn(container, name) && ownPrototypes.has(prototype) ? prototype : container;
  return Object.getOwnPropertyDescriptor(holder, name)?.value;
}

export function callMember(run: Run, container: unknown, given: unknown, values: unknown[]): unknown {
  const key = toKey(given);
  const method = getMember(container, key, run);
  return typeof method === 'function' ? Reflect.apply(method, container, values) : refuseCall(container, key);
}

export function refuseCall(container: unknown, key: PropertyKey): never {
  if (typeof (container as Traits)[key] === 'function') throw denied(`call '${String(key)}'`);
  throw new TypeError(`${String(key)} is not a function`);
}

/** As in JavaScript that is not strict, a write that a frozen value or a get-only attribute refuses is dropped. */
export function setMember(container: unknown, given: unknown, value: unknown, trusted = false): void {
  const key = toKey(given);
  if (!trusted) {
    if (container instanceof Error) checkWritable(container, key);
    if (Array.isArray(container))
      checkSize('container', key === 'length' ? (value = Number(value)) : lengthAfter(key));
  }
  try {
    if (key === '__proto__' && !trusted) setOwn(container as Traits, key, value);
    else (container as Traits)[key] = value;
  } catch (error) {
    refusedWrite(container, key, error);
  }
}

export function refusedWrite(container: unknown, key: PropertyKey, error: unknown): void {
  if (container === undefined || container === null || !(error instanceof TypeError)) throw error;
  if (hasSetter(container, key) && !originalOf(container)) throw error;
  checkWritable(container, key);
}

function hasSetter(container: unknown, key: PropertyKey): boolean {
  for (let holder = container; holder && key !== '__proto__'; holder = Object.getPrototypeOf(holder)) {
    const descriptor = Object.getOwnPropertyDescriptor(holder, key);
    if (descriptor) return descriptor.set !== undefined;
  }
  return false;
}

function lengthAfter(key: PropertyKey): number {
  const index = typeof key === 'symbol' ? NaN : Number(key);
  return index < 2 ** 32 ? index + 1 : 0;
}

function checkWritable(container: object, key: PropertyKey): void {
  if (originalOf(container)) throw denied('change a built-in');
  // The host reads the other fields of such an error.
  if (container instanceof LvalueError && key !== 'message')
    throw denied(`change '${String(key)}' of this error`);
}

export function removeMember(container: unknown, given: unknown): void {
  const key = toKey(given);
  if (container === undefined || container === null) {
    throw new LvalueError('type', `cannot delete '${String(key)}' from ${container}`);
  }
  checkWritable(Object(container) as object, key);
  Reflect.deleteProperty(Object(container) as object, key);
}
