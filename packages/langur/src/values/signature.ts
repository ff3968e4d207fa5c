/** As a program writes them after `is`. */
export type TypeName =
  | 'null'
  | 'bool'
  | 'number'
  | 'complex'
  | 'string'
  | 'list'
  | 'hash'
  | 'range'
  | 'regex'
  | 'datetime'
  | 'duration'
  | 'fn';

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

/** The least and the most positional arguments. */
export function countsOf({ positional, expansion }: Signature): [least: number, most: number] {
  const fixed = positional.length - 1;
  return expansion ? [fixed + expansion.least, fixed + expansion.most] : [fixed + 1, fixed + 1];
}
