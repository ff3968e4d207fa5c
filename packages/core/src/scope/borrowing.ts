// A run changes copies of a scope's containers, so that the scope stays as it was. A function that an earlier run
// made still holds the container itself, and no copy can be put in its place. So a scope with functions stores
// copies, and a later run borrows the originals, first refilling each with what the scope stored for it.
import type { Run } from '../model/run.js';
import type { Types } from '../model/types.js';
import { rowOf, Walker } from '../model/walk.js';

export interface Borrower {
  /** Gives up what it borrowed, or says that it is still at work. */
  release(): boolean;
}

/** By the stored copy. */
const originals = new WeakMap<object, object>();
/** By the original. */
const borrowers = new WeakMap<object, Borrower>();

/** Copies containers for a scope to store, and notes whether anything among them could hold one. */
export class Keeper extends Walker {
  metLiveValue = false;

  constructor(types: Types) {
    super((value, walk) => {
      const row = rowOf(types, types.typeOf(value));
      this.metLiveValue ||= typeof value === 'function' || row.snapshot !== undefined;
      return row.copy ? row.copy(value, walk) : value;
    });
  }

  rememberOriginals(): void {
    for (const [original, copy] of this.seen ?? []) originals.set(copy as object, original as object);
  }
}

/** A copy of a stored container stands for the same original. */
export function passOnOriginals(copies: ReadonlyMap<unknown, unknown>): void {
  for (const [stored, copy] of copies) {
    const original = originals.get(stored as object);
    if (original) originals.set(copy as object, original);
  }
}

/** Gives the original of each stored container, or a copy where another run is at work on that. */
export function borrowing(types: Types, run: Run, borrower: Borrower): Walker {
  return new Walker((stored, walk) => {
    const { copy } = rowOf(types, types.typeOf(stored));
    if (!copy) return stored;
    const original = originals.get(stored as object);
    const refill = types.members?.refill;
    const previous = original && borrowers.get(original);
    if (!original || !refill || previous === borrower || previous?.release() === false)
      return copy(stored, walk);
    borrowers.set(original, borrower);
    walk.keep(original);
    refill(original, copy(stored, { keep: (contents) => contents, next: (item) => walk.next(item) }), run);
    return original;
  });
}
