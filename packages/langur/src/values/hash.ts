import { checkSize } from '@lvalue/core';
import { Decimal, simplified } from './decimal.js';
import type { Value } from './value.js';
import { impurity, Versioned } from './versioned.js';

/** A key as a `Map` compares it. A `Decimal` is packed into a bigint, with its scale in the low bits. */
export type Key = string | number | bigint;

const SCALE_BITS = 32;

/** Only numbers and strings are keys. `1` and `1.0` are the same one. */
export function keyOf(value: Value): Key | undefined {
  if (typeof value === 'string' || typeof value === 'number') return value;
  if (!(value instanceof Decimal)) return undefined;
  const simple = simplified(value);
  if (typeof simple === 'number') return simple;
  return (simple.coefficient << BigInt(SCALE_BITS)) + BigInt(simple.scale);
}

export function valueOfKey(key: Key): Value {
  if (typeof key !== 'bigint') return key;
  return new Decimal(key >> BigInt(SCALE_BITS), Number(BigInt.asUintN(SCALE_BITS, key)));
}

export class Hash extends Versioned<Map<Key, Value>, Key> {
  readonly size: number;

  private constructor(
    entries: Map<Key, Value>,
    readonly impure: number,
  ) {
    super(entries);
    this.size = entries.size;
  }

  /** The hash takes the map for its own. */
  static of(entries: Map<Key, Value>): Hash {
    checkSize('container', entries.size);
    let impure = 0;
    for (const value of entries.values()) impure += impurity(value);
    return new Hash(entries, impure);
  }

  static from(entries: Iterable<readonly [Key, Value]>): Hash {
    return Hash.of(new Map(entries));
  }

  get entries(): ReadonlyMap<Key, Value> {
    return this.pin();
  }

  keys(): Value[] {
    return Array.from(this.entries.keys(), valueOfKey);
  }

  values(): Value[] {
    return [...this.entries.values()];
  }

  get(key: Key): Value | undefined {
    return this.peek().get(key);
  }

  with(key: Key, value: Value): Hash {
    const replaced = this.get(key);
    if (replaced === undefined) checkSize('container', this.size + 1);
    const entries = this.release().set(key, value);
    const impure = this.impure + impurity(value) - impurity(replaced);
    return this.succeed(new Hash(entries, impure), key, replaced);
  }

  /** The other's values win. */
  merge(other: Hash): Hash {
    return [...other.entries].reduce<Hash>((merged, [key, value]) => merged.with(key, value), this);
  }

  protected copy(entries: Map<Key, Value>): Map<Key, Value> {
    return new Map(entries);
  }

  protected undo(entries: Map<Key, Value>, key: Key, replaced: Value | undefined): void {
    if (replaced === undefined) entries.delete(key);
    else entries.set(key, replaced);
  }
}
