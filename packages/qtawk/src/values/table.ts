import { checkSize, spend } from '@lvalue/core';

/** A subscript. The text of an integer is held as that integer, so `a[1]` and `a["1"]` are one element. */
export type Key = string | number;

const [MINUS, ZERO] = [45, 48];
const MOST_DIGITS = 15;

export function keyOfText(text: string): Key {
  const first = text.length > 1 && text.charCodeAt(0) === MINUS ? 1 : 0;
  if (text.length === 0 || text.length - first > MOST_DIGITS) return text;
  if (text.charCodeAt(first) === ZERO) return text.length === 1 ? 0 : text;
  let number = 0;
  for (let index = first; index < text.length; index++) {
    const digit = text.charCodeAt(index) - ZERO;
    if (digit < 0 || digit > 9) return text;
    number = number * 10 + digit;
  }
  return first === 0 ? number : -number;
}

/** An array inside another takes about as much memory as this many elements. */
const ITEMS_PER_TABLE = 16;

class Entry {
  constructor(public value: unknown) {}
}

/** The elements of an array when it was copied. It never changes, so copies share it. */
interface Packed {
  readonly keys: readonly Key[];
  readonly values: readonly unknown[];
  /** The elements at every depth, as the limit counts them. */
  readonly weight: number;
}

/** An awk array. */
export class Table {
  private entries: Map<Key, Entry> | undefined = undefined;
  private packed: Packed | undefined = undefined;
  /** The last key found, since `a[k] += 1` asks for it twice. */
  private lastKey: Key = '';
  private lastEntry: Entry | undefined = undefined;

  /** `list` holds the elements from 1 up to the first gap. */
  constructor(private list: unknown[] = []) {}

  get size(): number {
    return this.packed?.keys.length ?? this.list.length + (this.entries?.size ?? 0);
  }

  has(key: Key): boolean {
    return this.isListed(key) || this.entry(key) !== undefined;
  }

  get(key: Key): unknown {
    return this.isListed(key) ? this.list[(key as number) - 1] : this.entry(key)?.value;
  }

  set(key: Key, value: unknown): void {
    if (typeof value === 'string') value = detached(value);
    if (this.isListed(key)) {
      this.list[(key as number) - 1] = value;
      return;
    }
    const entry = this.entry(key);
    if (entry) entry.value = value;
    else this.add(key, value);
  }

  delete(key: Key): void {
    const isListed = this.isListed(key);
    this.lastEntry = undefined;
    if (!isListed) return void this.entries?.delete(key);
    const rest = this.list.splice((key as number) - 1);
    for (let index = 1; index < rest.length; index++) {
      (this.entries ??= new Map()).set((key as number) + index, new Entry(rest[index]));
    }
  }

  /** Those of a list in order, from 0 or 1, and then the others, oldest first. */
  keys(): Key[] {
    if (this.packed) this.unpack();
    spend(this.size >> 4);
    const keys = new Array<Key>(this.size);
    let count = 0;
    for (let key = this.entries?.has(0) ? 0 : 1; key <= this.list.length; key++) keys[count++] = key;
    for (const key of this.entries?.keys() ?? []) if (key !== 0) keys[count++] = key;
    return keys;
  }

  refill(contents: Table): void {
    const { list, entries, packed } = contents;
    this.packed = packed;
    this.list = list.slice();
    this.entries = entries && new Map([...entries].map(([key, { value }]) => [key, new Entry(value)]));
    this.lastEntry = undefined;
  }

  /** A copy at every depth. It is unpacked only when it is used, so `a[1] = a; a[2] = a` soon meets the limit. */
  copy(): Table {
    const copy = new Table();
    copy.packed = this.packed ?? this.pack();
    checkSize('container', copy.packed.weight);
    return copy;
  }

  private pack(): Packed {
    spend(this.size);
    const keys = this.keys();
    let weight = keys.length;
    const values = keys.map((key) => {
      const value = this.get(key);
      if (!(value instanceof Table)) return value;
      const copy = value.copy();
      checkSize('container', (weight += (copy.packed as Packed).weight + ITEMS_PER_TABLE));
      return copy;
    });
    return { keys, values, weight };
  }

  private unpack(): void {
    const { keys, values } = this.packed as Packed;
    this.packed = undefined;
    spend(keys.length);
    values.forEach((value, index) => this.set(keys[index], value instanceof Table ? value.copy() : value));
  }

  /** Every use of a key asks this first. */
  private isListed(key: Key): boolean {
    if (this.packed !== undefined) this.unpack();
    return typeof key === 'number' && key >= 1 && key <= this.list.length;
  }

  private entry(key: Key): Entry | undefined {
    if (this.lastEntry !== undefined && this.lastKey === key) return this.lastEntry;
    this.lastKey = key;
    return (this.lastEntry = this.entries?.get(key));
  }

  private add(key: Key, value: unknown): void {
    checkSize('container', this.size + 1);
    if (key === this.list.length + 1) this.list.push(value);
    else (this.entries ??= new Map()).set(typeof key === 'string' ? detachedKey(key) : key, new Entry(value));
  }
}

/** V8 holds a piece of 13 characters or more as a view, which would keep its whole chunk of input alive. */
function detached(text: string): string {
  return text.length < 13 || text.length > 1000 ? text : ` ${text}`.slice(1);
}

/** A key is compared at each use, and V8 is slow to compare a view. `join` makes none. */
function detachedKey(text: string): string {
  return text.length < 13 || text.length > 1000 ? text : [text[0], text.slice(1)].join('');
}
