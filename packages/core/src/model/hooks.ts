import type { Location } from '../base/source.js';
import type { Run } from './run.js';

export type Operation = 'declare' | 'assign' | 'remove';

/** A write that has been proposed. */
export interface Write<Value = unknown> {
  readonly operation: Operation;
  /** Empty where the path starts from a value and not from a variable. */
  readonly name: string;
  readonly path: readonly unknown[];
  /** The kind that the variable has, or that this write would give it. */
  readonly kind?: string;
  /** The value at the place now. */
  readonly old: Value;
  readonly value: Value;
  readonly qualifiers: readonly string[];
  readonly location: Location;
  readonly run: Run;
  /** The result that the write would have if the hook at work let it pass. The later hooks are asked, and nothing is written. */
  foresee?(): unknown;
}

/** What a hook decides. It returns nothing to let a write pass. */
export interface Verdict<Value = unknown> {
  /** Stops the write, with the reason. A function is called only if someone is listening. */
  readonly refuse?: string | (() => string);
  /** Another value to write. */
  readonly value?: Value;
  /** Another place to write to. A `kind` sends the write to that kind's home frame. */
  readonly redirect?: { readonly name?: string; readonly path?: readonly unknown[]; readonly kind?: string };
  /** Another result for the assignment. */
  readonly result?: unknown;
}

export interface Hook<Value = unknown> {
  /** The qualifier that calls for the hook. */
  readonly name: string;
  /** Runs on every write, qualified or not. */
  readonly always?: boolean;
  /** Runs before the write, unless an earlier hook has refused it. */
  before?(write: Write<Value>): Verdict<Value> | void;
  /** Runs after the write or its refusal, and returns the assignment's result. */
  after?(write: Write<Value>, result: unknown): unknown;
}

export function hooksFor(hooks: readonly Hook[] | undefined, qualifiers: readonly string[]): readonly Hook[] {
  return (hooks ?? []).filter((hook) => hook.always || qualifiers.includes(hook.name));
}
