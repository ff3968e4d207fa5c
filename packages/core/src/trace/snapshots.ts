// Shared containers change in place, so a trace keeps a copy of each from when it first met it, and the changes
// made since. Replaying those on further copies gives any moment, with its aliases.
import type { FrameOwner } from '../scope/frames.js';
import { changeInPlace, membersOf, type FullMembers } from '../scope/paths.js';
import type { WriteEvent } from '../scope/tracer.js';
import type { Walk } from '../model/types.js';
import { snapshotOf } from '../model/walk.js';

/** One change inside a container. Its values are snapshots. */
export interface Change {
  readonly operation: WriteEvent['operation'];
  readonly container: unknown;
  readonly path: readonly unknown[];
  readonly value: unknown;
}

export class Snapshots implements Walk {
  private readonly taken = new WeakMap<object, unknown>();
  private readonly members: FullMembers;
  private current: unknown;

  constructor(private readonly run: FrameOwner) {
    this.members = membersOf(run.language);
  }

  /** The snapshot of a value. One that cannot change, or cannot be copied, is its own. */
  next(value: unknown): unknown {
    const { types, rules } = this.run.language;
    if (typeof value !== 'object' || value === null || rules.containers !== 'shared') return value;
    if (this.taken.has(value)) return this.taken.get(value);
    this.current = value;
    const snapshot = snapshotOf(types, value, this);
    this.taken.set(value, snapshot);
    return snapshot;
  }

  keep<Result>(result: Result): Result {
    this.taken.set(this.current as object, result);
    return result;
  }

  /** What a write did inside a container that has a snapshot. Call it before taking any of that write's values. */
  changeFor({ operation, root, path, value, refusal }: WriteEvent): Change | undefined {
    if (refusal || (path.length === 0 && operation !== 'refill') || !this.isKnown(root)) return undefined;
    const depth = operation === 'refill' ? path.length : path.length - 1;
    let container = root;
    for (const key of path.slice(0, depth)) {
      const inner = this.members.peek(container, key, this.run);
      // The write made this container, whose first snapshot has the write in it already.
      if (!this.isKnown(inner)) return this.change('assign', container, [key], inner);
      container = inner;
    }
    return this.change(operation, container, path.slice(depth), value);
  }

  /** Carries out a change on the snapshots themselves, or on the copies that `copyOf` gives. */
  apply({ operation, container, path, value }: Change, copyOf: (snapshot: unknown) => unknown): void {
    changeInPlace(this.members, operation, copyOf(container), path, copyOf(value), this.run);
  }

  private change(
    operation: Change['operation'],
    live: unknown,
    path: unknown[],
    value: unknown,
  ): Change | undefined {
    const container = this.next(live);
    return container === live ? undefined : { operation, container, path, value: this.next(value) };
  }

  private isKnown(value: unknown): boolean {
    return typeof value === 'object' && value !== null && this.taken.has(value);
  }
}
