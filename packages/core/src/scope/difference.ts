// How two plain values differ.
import type { Patch } from 'immer';
import { isPlainContainer, isPlainObject } from './plain-types.js';

/** immer follows no path through these keys, so what is under one is replaced whole. */
const CLOSED_KEYS: readonly unknown[] = ['__proto__', 'constructor', 'prototype'];

type Container = Record<string, unknown>;

export class Comparison {
  /** Pairs that are alike, or are being compared. A cycle that meets such a pair again finds no difference there. */
  private alike = new Map<object, Set<object>>();
  private readonly open = new Set<object>();

  isSame(left: unknown, right: unknown): boolean {
    if (this.matches(left, right)) return true;
    // What was taken for granted on the way may have been wrong.
    this.alike = new Map();
    return false;
  }

  /** Whether the changes between the two can be told item by item. */
  isSameShape(left: unknown, right: unknown): left is Container {
    const shapesMatch = Array.isArray(left)
      ? Array.isArray(right)
      : isPlainObject(left) && isPlainObject(right);
    return shapesMatch && !this.open.has(left as object);
  }

  /** Calls `visit` for each key at which two containers of one shape differ. Removals come last, from the end. */
  eachChange(
    before: Container,
    after: Container,
    visit: (op: Patch['op'], key: string | number) => void,
  ): void {
    this.open.add(before);
    const [had, has] = [new Set(keysOf(before)), new Set(keysOf(after))];
    for (const key of has) {
      if (!had.has(key)) visit('add', key);
      else if (!this.isSame(before[key], after[key])) visit('replace', key);
    }
    for (const key of [...had].reverse()) if (!has.has(key)) visit('remove', key);
    this.open.delete(before);
  }

  private matches(left: unknown, right: unknown): boolean {
    if (Object.is(left, right)) return true;
    if (typeof left !== 'object' || typeof right !== 'object' || !left || !right) return false;
    if (Object.getPrototypeOf(left) !== Object.getPrototypeOf(right)) return false;
    const partners = this.alike.get(left) ?? new Set();
    if (partners.has(right)) return true;
    this.alike.set(left, partners.add(right));
    if (isPlainContainer(left)) {
      const [keys, other] = [keysOf(left), right as Container];
      const hasSame = (key: string | number): boolean =>
        Object.hasOwn(left, key) === Object.hasOwn(other, key) && this.matches(left[key], other[key]);
      return keys.length === keysOf(other).length && keys.every(hasSame);
    }
    const contents = contentsOf(left);
    return contents !== undefined && this.matches(contents, contentsOf(right));
  }
}

function keysOf(container: Container): (string | number)[] {
  return Array.isArray(container) ? [...container.keys()] : Object.keys(container);
}

/** Nothing for an instance of any other class, which is like itself alone. */
function contentsOf(value: object): unknown {
  if (value instanceof Date) return value.getTime();
  if (value instanceof RegExp) return String(value);
  const isCollection = value instanceof Map || value instanceof Set || ArrayBuffer.isView(value);
  return isCollection && Symbol.iterator in value ? [...(value as Iterable<unknown>)] : undefined;
}

export function patchesBetween(start: Container, end: Container): Patch[] {
  const comparison = new Comparison();
  const patches: Patch[] = [];
  function visit(before: Container, after: Container, base: Patch['path']): void {
    comparison.eachChange(before, after, (op, key) => {
      const path = [...base, key];
      const [old, value] = [before[key], after[key]];
      if (op === 'remove') patches.push({ op, path });
      else if (op === 'add' || CLOSED_KEYS.includes(key) || !comparison.isSameShape(old, value))
        patches.push({ op, path, value });
      else visit(old, value as Container, path);
    });
  }
  visit(start, end, []);
  return patches;
}
