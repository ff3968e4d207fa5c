// A program about nothing but variables, in no language.
import type { BlockForm, DeclarationForm, FunctionForm } from './interpreter.js';

/** A number, or the name of a variable to read. */
export type Value = number | string;

export type Statement =
  | { readonly does: 'print'; readonly value: Value }
  | { readonly does: 'assign'; readonly name: string; readonly value: Value }
  | { readonly does: 'remove'; readonly name: string }
  | {
      readonly does: 'declare';
      readonly form: DeclarationForm;
      readonly name: string;
      readonly value?: Value;
    }
  | { readonly does: 'block'; readonly form: BlockForm; readonly body: Body }
  | Definition
  | { readonly does: 'call'; readonly label: number; readonly value: Value };

/**
 * A function is kept under a label, and not in a variable, so that it can be called from outside the frame that made
 * it. It calls only higher labels than its own, so every program ends.
 */
export interface Definition {
  readonly does: 'define';
  readonly form: FunctionForm;
  readonly label: number;
  readonly name: string;
  readonly parameter: string;
  readonly body: Body;
}

export type Body = readonly Statement[];

export const LABELS = 3;

/** Where a statement stands. */
export interface Surroundings {
  /** The kind of the innermost frame. */
  readonly frame: string;
  /** That of the innermost function, or 0. */
  readonly label: number;
}

export function inside(
  statement: Pick<Definition, 'form' | 'label'> | { form: BlockForm },
  outer: Surroundings,
): Surroundings {
  if ('label' in statement) return { frame: statement.form.frame, label: statement.label };
  return { ...outer, frame: statement.form.frames?.at(-1) ?? outer.frame };
}

export function mayStandIn({ within }: DeclarationForm, { frame }: Surroundings): boolean {
  return within?.includes(frame) ?? true;
}

/** What a program did. Each starts by printing 0, so one that fails before it runs has no lines. */
export interface Behaviour {
  readonly lines: readonly string[];
  readonly failed: boolean;
  /** The words of an error, which are not compared. */
  readonly message?: string;
}

export const START: Statement = { does: 'print', value: 0 };
