import type { Parameter, Signature } from '../calls/signature.js';
import type { Value } from '../values/value.js';

export interface BuiltIn extends Signature {
  /** It answers to `module:name` too. */
  readonly module?: string;
  /**
   * Takes the run, then each parameter in order: a flag as a Boolean, any other as its value or `undefined`.
   * One in the module `cond` returns a Boolean. A command without this has a lowering of its own.
   */
  readonly run?: (...values: never[]) => Value | boolean | undefined;
  /** The variables that are visible at the call come after the parameters. */
  readonly seesVariables?: boolean;
}

export function numbered(
  position: number,
  name: string,
  type: Parameter['type'],
  description: string,
): Parameter {
  return { name, type, position, description };
}

export function named(name: string, type: Parameter['type'], description: string): Parameter {
  return { name, type, description, optional: true };
}

export function optional(parameter: Parameter): Parameter {
  return { ...parameter, optional: true };
}

/** By folded name. One in a module is there with the module and without. */
export type BuiltIns = ReadonlyMap<string, BuiltIn>;
