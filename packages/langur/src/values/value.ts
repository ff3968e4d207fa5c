// The values, with those that hold other values.
import { checkSize, spend } from '@lvalue/core';
import type { Regex } from '../regex/regex.js';
import type { DateTime } from '../time/datetime.js';
import type { Duration } from '../time/duration.js';
import type { Numeric } from './decimal.js';
import { valueOfKey, type Key } from './keys.js';
import type { NamedParameterFacts, ParameterFacts, Signature } from './signature.js';
import { impurity, Versioned } from './versioned.js';

/** Every value is immutable, so none is ever copied. */
export type Value =
  null | boolean | Numeric | Complex | string | List | Hash | Range | Regex | DateTime | Duration | Callable;

export class Complex {
  constructor(
    readonly real: Numeric,
    readonly imaginary: Numeric,
  ) {}
}

/** Its ends are of one type, which has an order. */
export class Range {
  constructor(
    readonly start: Value,
    readonly end: Value,
  ) {}
}

export class List extends Versioned<Value[], number, Value> {
  readonly size: number;

  private constructor(
    items: Value[],
    readonly impure: number,
  ) {
    super(items);
    this.size = items.length;
  }

  /** The list takes the array for its own. */
  static of(items: Value[]): List {
    checkSize('container', items.length);
    let impure = 0;
    for (let at = 0; at < items.length; at++) impure += impurity(items[at]);
    return new List(items, impure);
  }

  get items(): readonly Value[] {
    return this.pin();
  }

  /** For a constant of a program: its store must not pass to what one run makes of it. */
  pinned(): List {
    this.pin();
    return this;
  }

  /** Positions count from 0, here and below. */
  with(position: number, value: Value): List {
    const items = this.release();
    const replaced = items[position];
    items[position] = value;
    const impure = this.impure + impurity(value) - impurity(replaced);
    return this.succeed(new List(items, impure), position, replaced);
  }

  concat(other: List): List {
    const count = other.size;
    if (count === 0) return this;
    if (this.size === 0) return other;
    checkSize('container', this.size + count);
    if (count > 8) spend(count >> 3);
    const added = other.peek();
    const impure = this.impure + other.impure;
    if (count > this.size) return new List(this.peek().concat(added), impure);
    const items = this.release();
    for (let at = 0; at < count; at++) items.push(added[at]);
    return this.succeed(new List(items, impure), this.size);
  }

  /** The list must have an item. */
  withoutLast(): List {
    const items = this.release();
    const last = items.pop();
    return this.succeed(new List(items, this.impure - impurity(last)), items.length, last);
  }

  slice(start: number, end: number): List {
    const items = this.peek().slice(start, end);
    spend(items.length >> 3);
    return this.impure ? List.of(items) : new List(items, 0);
  }

  protected copy(items: Value[]): Value[] {
    return items.slice();
  }

  protected undo(items: Value[], position: number, replaced: Value | undefined): void {
    if (replaced === undefined) items.length = position;
    else items[position] = replaced;
  }
}

export class Hash extends Versioned<Map<Key, Value>, Key, Value> {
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

/**
 * Takes one value for each parameter, positional ones first, and `undefined` for a named one that was left out.
 * The code of a built-in function takes the run before them.
 */
export type Code = (...values: never[]) => Value;

export class Callable {
  readonly impure: boolean;
  /** A call with this many positional arguments and no others can go straight to the code. -1 if none can. */
  readonly arity: number;
  readonly typed: boolean;

  constructor(
    readonly signature: Signature,
    readonly code: Code,
    /** Those of the named parameters, to print. */
    readonly defaults?: readonly (Value | undefined)[],
  ) {
    const { impure, builtin, positional, expansion, named } = signature;
    this.impure = impure;
    this.arity = builtin || expansion || named.some(isRequired) ? -1 : positional.length;
    this.typed = positional.some(hasType);
  }
}

const isRequired = ({ required }: NamedParameterFacts): boolean => required;
const hasType = ({ type }: ParameterFacts): boolean => type !== undefined;
