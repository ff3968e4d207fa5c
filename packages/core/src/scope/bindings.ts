// The variables of one stored frame. A change copies three short arrays, however many variables there are.
import { Immer } from 'immer';
import type { Position } from '../base/source.js';

/** Our own instance, so that neither we nor a host change the other's settings. */
export const immer = new Immer({ autoFreeze: false });

export interface StoredBinding {
  readonly name: string;
  readonly kind: string;
  readonly value: unknown;
  readonly declared: Position | undefined;
  /** In the scope of a trace: the read-only copy of an outer value. */
  readonly captured?: boolean;
}

/** A class, because immer does not look inside one, and so leaves values as they are. */
class Entry {
  constructor(
    readonly key: string,
    readonly binding: StoredBinding,
    readonly order: number,
    /** The next whose key has the same hash. */
    readonly next: Entry | undefined,
  ) {}
}

/** Three levels of 32 branches, each chosen by five bits of a key's hash. */
type Tree = ((Entry | undefined)[] | undefined)[][];

/** Sets a binding, or with none removes it. One that `isNew` goes to the end, even if its key is there. */
export type BindingChange = readonly [key: string, binding: StoredBinding | undefined, isNew?: boolean];

export class Bindings {
  static readonly none = new Bindings([], 0);
  private listed: [string, StoredBinding][] | undefined = undefined;

  private constructor(
    private readonly tree: Tree,
    private readonly lastOrder: number,
  ) {}

  get(key: string): StoredBinding | undefined {
    const hash = hashOf(key);
    return entryIn(this.tree[hash & 31]?.[(hash >> 5) & 31]?.[(hash >> 10) & 31], key)?.binding;
  }

  /** Oldest first. */
  entries(): readonly [key: string, binding: StoredBinding][] {
    if (this.listed) return this.listed;
    const all: Entry[] = [];
    for (let entry of this.tree.flat(2)) for (; entry; entry = entry.next) all.push(entry);
    all.sort((left, right) => left.order - right.order);
    return (this.listed = all.map(({ key, binding }) => [key, binding]));
  }

  with(changes: readonly BindingChange[]): Bindings {
    if (changes.length === 0) return this;
    let { lastOrder } = this;
    const tree = immer.produce(this.tree, (draft: Tree) => {
      for (const [key, binding, isNew] of changes) {
        const hash = hashOf(key);
        const leaves = ((draft[hash & 31] ??= [])[(hash >> 5) & 31] ??= []);
        const first = leaves[(hash >> 10) & 31];
        const order = (isNew ? undefined : entryIn(first, key)?.order) ?? ++lastOrder;
        const others = without(first, key);
        leaves[(hash >> 10) & 31] = binding ? new Entry(key, binding, order, others) : others;
      }
    });
    return new Bindings(tree, lastOrder);
  }
}

function entryIn(first: Entry | undefined, key: string): Entry | undefined {
  let entry = first;
  while (entry && entry.key !== key) entry = entry.next;
  return entry;
}

function without(first: Entry | undefined, key: string): Entry | undefined {
  if (!entryIn(first, key)) return first;
  let others: Entry | undefined;
  for (let entry = first; entry; entry = entry.next) {
    if (entry.key !== key) others = new Entry(entry.key, entry.binding, entry.order, others);
  }
  return others;
}

/** FNV-1a, with its high bits folded into the low ones. */
export function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash ^ (hash >>> 16)) >>> 0;
}
