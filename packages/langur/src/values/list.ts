import { checkSize, spend } from '@lvalue/core';
import type { Value } from './value.js';
import { impurity, Versioned } from './versioned.js';

export class List extends Versioned<Value[], number> {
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
