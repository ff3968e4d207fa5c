import type { TypeName, Value } from './value.js';

export interface ParameterFacts {
  /** Its name inside the function. */
  readonly name: string;
  readonly type?: TypeName;
}

export interface NamedParameterFacts extends ParameterFacts {
  /** Its name in a call. */
  readonly label: string;
  readonly required: boolean;
}

export interface Signature {
  /** Empty for an anonymous function. */
  readonly name: string;
  readonly impure: boolean;
  readonly builtin: boolean;
  readonly positional: readonly ParameterFacts[];
  /** The last positional parameter takes a list of this many arguments. */
  readonly expansion?: { readonly least: number; readonly most: number };
  readonly named: readonly NamedParameterFacts[];
}

/**
 * Takes one value for each parameter, positional ones first, and `undefined` for a named one that was left out.
 * The code of a built-in function takes the run before them.
 */
export type Code = (...values: never[]) => Value;

export class Callable {
  readonly impure: boolean;
  /** A call with this many positional arguments and no others can go straight to the code. -1 if none can. */
  readonly arity: number;
  readonly typed: boolean;

  constructor(
    readonly signature: Signature,
    readonly code: Code,
    /** Those of the named parameters, to print. */
    readonly defaults?: readonly (Value | undefined)[],
  ) {
    const { impure, builtin, positional, expansion, named } = signature;
    this.impure = impure;
    this.arity = builtin || expansion || named.some(isRequired) ? -1 : positional.length;
    this.typed = positional.some(hasType);
  }
}

const isRequired = ({ required }: NamedParameterFacts): boolean => required;
const hasType = ({ type }: ParameterFacts): boolean => type !== undefined;

/** The least and the most positional arguments. */
export function countsOf({ positional, expansion }: Signature): [least: number, most: number] {
  const fixed = positional.length - 1;
  return expansion ? [fixed + expansion.least, fixed + expansion.most] : [fixed + 1, fixed + 1];
}
