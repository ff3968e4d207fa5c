import { spend } from '@lvalue/core';

/** A store is copied once it has had this many more changes than it has items. */
const SPARE_CHANGES = 32;

/**
 * A container that never changes, with changed versions that cost no copy.
 *
 * A new version takes over the store of the one that it is made from, and changes it in place. The old version
 * keeps a link to the new one, and a note of how to undo the change. Most old versions are never read again.
 * One that is rebuilds a store of its own.
 */
export abstract class Versioned<Store, Key, Item> {
  /** How many of the items are impure functions, or hold one. */
  abstract readonly impure: number;
  abstract readonly size: number;
  private store: Store | undefined;
  /** How often the store has changed hands. Infinity keeps it from changing again. */
  private changes = 0;
  private newer: Versioned<Store, Key, Item> | undefined = undefined;
  private changedKey: Key | undefined = undefined;
  private replaced: Item | undefined = undefined;

  protected constructor(store: Store) {
    this.store = store;
  }

  protected abstract copy(store: Store): Store;

  /** Makes the next version's store into this one's. `replaced` is missing where that version added items. */
  protected abstract undo(store: Store, key: Key, replaced: Item | undefined): void;

  /** The items, for a reader that runs no program code and makes no new version while it has them. */
  peek(): Store {
    return this.store ?? this.rebuild();
  }

  /** The items, which will never change. */
  protected pin(): Store {
    const store = this.peek();
    this.changes = Infinity;
    spend(this.size >> 3);
    return store;
  }

  /** The store for a new version to change: this one's own, or a copy. Follow it with `succeed`. */
  protected release(): Store {
    const store = this.peek();
    // Without the copy, one old version that is still held would keep every later one alive.
    if (this.changes <= this.size + SPARE_CHANGES) return store;
    spend(this.size >> 3);
    return this.copy(store);
  }

  protected succeed<Next extends Versioned<Store, Key, Item>>(next: Next, key: Key, replaced?: Item): Next {
    if (next.store !== this.store) return next;
    next.changes = this.changes + 1;
    this.store = undefined;
    this.newer = next;
    this.changedKey = key;
    this.replaced = replaced;
    return next;
  }

  private rebuild(): Store {
    const older: Versioned<Store, Key, Item>[] = [this];
    let newest = this.newer as Versioned<Store, Key, Item>;
    for (; newest.newer; newest = newest.newer) older.push(newest);
    spend((older.length + newest.size) >> 3);
    const store = this.copy(newest.store as Store);
    for (const version of older.reverse()) version.undo(store, version.changedKey as Key, version.replaced);
    this.newer = this.replaced = undefined;
    this.changes = 0;
    return (this.store = store);
  }
}

/** 1 for an impure function or a container that holds one, and else 0. */
export function impurity(value: unknown): number {
  return typeof value === 'object' && (value as { impure?: unknown } | null)?.impure ? 1 : 0;
}
