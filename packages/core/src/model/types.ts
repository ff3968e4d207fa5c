import type { Run } from './run.js';
import type { Node } from './tree/nodes.js';

/** Carries a copy or a conversion into a container's items, keeping aliases and cycles. */
export interface Walk {
  /** Says what the value at hand becomes. Call it before walking into the items. */
  keep<Result>(result: Result): Result;
  /** What an item becomes. */
  next(item: unknown): unknown;
}

/** Carries a host's value into the language. */
export interface HostWalk extends Walk {
  /**
   * For an object that the language has no type of its own for: what its `toJSON` gives, a boxed primitive's value, an
   * array of what it iterates over, or a plain object of its properties and getters. One that shows nothing is refused.
   */
  simplify(object: object): unknown;
  /** A host's function, as one that takes and gives the language's own values. Under `runAsync` it may wait. */
  callable(hostFunction: (...values: never[]) => unknown): (...values: unknown[]) => unknown;
}

/** Carries one of the language's values out to a host. */
export interface PlainWalk extends Walk {
  /** A function of the language's own values, as one that takes and gives plain JavaScript. */
  callable(ownFunction: (...values: unknown[]) => unknown): (...values: unknown[]) => unknown;
}

/** Conversions, by the name of their target. They may read variables through the run. */
export type Conversions = Readonly<Record<string, (value: never, run: Run) => unknown>>;

/** One row of the coercion table. */
export interface ValueType<Value = unknown> {
  readonly to?: Conversions;
  /** For a conversion that can lose something: words for what it lost of this value, if anything. Only `lossy` runs ask. */
  readonly loses?: Readonly<Record<string, (value: never, result: never, run: Run) => string | undefined>>;
  /** The value as plain JavaScript. Without this, it crosses as it is. */
  toPlain?(value: Value, walk: PlainWalk): unknown;
  /** For a container that changes in place: a deep copy. Without this, runs share the value. */
  copy?(value: Value, walk: Walk): Value;
  /** For a live value, which runs share: a copy by which a trace remembers how it stood. The default is `copy`. */
  snapshot?(value: Value, walk: Walk): Value;
  /**
   * For an instance of a class: its parts, for a saved scope. Each is a primitive, or what `walk.next` gives for
   * another value. JavaScript's own data needs no `save`, and any other value without one is live.
   */
  save?(value: Value, walk: Walk): unknown[];
  /** The value again. `walk.next` gives what each part stands for. */
  restore?(parts: readonly unknown[], walk: Walk): Value;
}

/** How the core follows a path of keys. */
export interface Members<Value = unknown> {
  /** The item, or the empty value where there is none. It must not add the key. */
  get(container: Value, key: unknown, run: Run): Value;
  /** What hooks and traces read, where `get` may run the program's code. It must not. The default is `get`. */
  peek?(container: Value, key: unknown, run: Run): Value;
  /** For shared containers: changes one in place. */
  set?(container: Value, key: unknown, value: Value, run: Run): void;
  /** For shared containers: removes a key in place. */
  remove?(container: Value, key: unknown, run: Run): void;
  /** For shared containers: replaces all that one holds with what another holds. */
  refill?(container: Value, contents: Value, run: Run): void;
  /** For `rules.assignmentCopies`: what to store for an object that is assigned. */
  copy?(value: Value, run: Run): Value;
  /** For copied containers: a container with one item changed. The old one must still read as it did. */
  with?(container: Value, key: unknown, value: Value, run: Run): Value;
  /** The container to write into where a path meets this value: itself, or a new one that replaces it. */
  open?(value: Value, run: Run): Value;
  /** Code that does what `get` does, to stand in line in its place. It gets temporaries or constants, and uses no variable. */
  lowerGet?(container: Node, key: Node, isCalled: boolean): Node;
  /** The same for `set`. */
  lowerSet?(container: Node, key: Node, value: Node): Node;
  /** Members are JavaScript's own properties. Where the host grants JavaScript, they are written in line. */
  readonly native?: boolean;
}

export interface Types<Value = unknown> {
  /** What a variable holds before it is given a value. */
  readonly empty: Value;
  /** The name of the value's row in the table. */
  typeOf(value: Value): string;
  readonly table: Readonly<Record<string, ValueType<Value>>>;
  /** `stockOf(table)`: the conversions that the dialect's fast paths stand for. See `run.shortcuts`. */
  readonly stock?: Readonly<Record<string, Conversions>>;
  /** How a program asks for each target outright, such as `number(x)`, for the hint when the table has no entry. */
  readonly explicit?: Readonly<Record<string, string>>;
  /** A host's value as the language's own. It must copy containers: a run never changes what a host gave it. */
  fromPlain(plain: unknown, walk: HostWalk): Value;
  /** Words for what `fromPlain` loses of a host's value, if anything. Only `lossy` runs ask. */
  losesFromPlain?(plain: unknown): string | undefined;
  /** Promises are values of the language, so the core never waits for a host's. The default is `members.native`. */
  readonly promises?: boolean;
  /** The value as a person would write it, for traces and prompts. */
  show(value: Value): string;
  readonly members?: Members<Value>;
}
