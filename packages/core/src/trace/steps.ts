import type { Location } from '../base/source.js';
import type { Scope } from '../scope/scope.js';

export interface TraceOptions {
  /** How many of the most recent steps are kept. The default is 10,000. */
  readonly keep?: number;
}

/** A conversion through the coercion table. The values are as the language would write them. */
export interface Coercion {
  readonly from: string;
  readonly to: string;
  readonly value: string;
  readonly result: string;
}

export interface StepBase {
  /** Its place in the whole run, from 0, counting steps that were dropped. */
  readonly index: number;
  /** Nothing for a variable that the host gave. */
  readonly location: Location | undefined;
  readonly sourceLine: string | undefined;
  /** What the program was working on, such as a line of its input. */
  readonly context: string | undefined;
  /** The kind of frame that was entered or left, or that holds the variable. */
  readonly frame: string;
}

export interface FrameStep extends StepBase {
  readonly type: 'enter' | 'leave';
}

export interface WriteStep extends StepBase {
  readonly type: 'declare' | 'assign' | 'remove' | 'refuse';
  readonly name: string;
  /** The place as text, with its keys: `totals["a"]`. */
  readonly place: string;
  /** The kind of the variable, if there is one. */
  readonly kind: string | undefined;
  /** As plain JavaScript. A declaration has no old value. */
  readonly old: unknown;
  readonly value: unknown;
  /** The same two, as the language would write them. */
  readonly oldText: string;
  readonly text: string;
  /** The last four conversions that fed it. */
  readonly coercions: readonly Coercion[];
  readonly refusal: { readonly hook: string; readonly reason: string } | undefined;
}

export type Step = FrameStep | WriteStep;

/** A value, and why it was so. */
export interface Cause {
  /** The variable, or the name of a cell of the input. It is empty for the program's value. */
  readonly name: string;
  /** The name as text, with its keys: `totals["a"]`. */
  readonly place: string;
  /** As plain JavaScript, and as the language would write it. */
  readonly value: unknown;
  readonly text: string;
  /** Where the program wrote it or, if it did not, where it read it. */
  readonly location?: Location;
  /** What the program was working on at that write. */
  readonly context?: string;
  /** The reads that fed the write. */
  readonly reads: readonly Cause[];
  /** The reads that let it run, or that chose between two values. */
  readonly conditions: readonly Cause[];
  /** The write built on its own earlier result, and ran this often. The causes are those of the last time. */
  readonly times?: number;
  /** It came from the host or from an earlier run. */
  readonly isGiven?: boolean;
  /** It has more causes than are listed. */
  readonly isCut?: boolean;
  /** Its causes are listed where it first appears. */
  readonly isShownAbove?: boolean;
}

/** The history of a run. */
export interface Trace {
  /** The most recent steps, oldest first. */
  readonly steps: readonly Step[];
  /** How many steps came before those. */
  readonly dropped: number;
  /** The whole scope just after a step. */
  scopeAt(step: Step): Scope;
  /** A variable's story for a person to read, up to a step or to the end. */
  why(name: string, until?: Step): string;
  /** The last write of a variable, up to a step or to the end, with all that had a part in it. With no name, the program's value. */
  causes(name?: string, until?: Step): Cause;
}

declare module '../base/error.js' {
  interface LvalueError {
    /** The history of a failed run that was traced. */
    trace?: Trace;
  }
}
