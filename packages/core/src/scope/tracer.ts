import type { Position } from '../base/source.js';
import type { Operation } from '../model/hooks.js';
import type { Cell, FrameOwner, LiveFrame } from './frames.js';

export interface WriteEvent {
  readonly operation: Operation | 'refill';
  /** The frame that the writing code is in. */
  readonly frame: LiveFrame;
  /** Nothing where the path starts from a value, or a refusal left the variable unmade. */
  readonly cell: Cell | undefined;
  readonly name: string;
  /** The value that the path starts from. */
  readonly root: unknown;
  readonly path: readonly unknown[];
  readonly old: unknown;
  readonly value: unknown;
  readonly position: Position | undefined;
  /** A declaration with no value, which wrote nothing. */
  readonly isBare?: boolean;
  /** The write made the variable. */
  readonly creates: boolean;
  readonly refusal: { readonly hook: string; readonly reason: string | (() => string) } | undefined;
}

export interface ReadEvent {
  readonly name: string;
  readonly position: Position | undefined;
  /** Nothing where the path starts from a value, or no variable has the name. */
  readonly cell: Cell | undefined;
  /** The value that the path starts from. */
  readonly root: unknown;
  readonly path: readonly unknown[];
  readonly value: unknown;
}

/** Listens to a run. */
export interface Tracer {
  started(run: FrameOwner, frames: readonly LiveFrame[]): void;
  entered(frame: LiveFrame, position: Position, captured?: readonly Cell[]): void;
  left(frame: LiveFrame, position: Position): void;
  read(event: ReadEvent): void;
  wrote(event: WriteEvent): void;
  coerced(from: string, to: string, value: unknown, result: unknown): void;
}
