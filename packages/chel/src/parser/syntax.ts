// The syntax tree. `at` is an offset in the source.

/** Commands joined by `>>`. Most chains have one. */
export type Chain = readonly Command[];

export interface Command {
  readonly at: number;
  /** Only literal text names a command, but anything else is an error only once it is reached. */
  readonly name: Expression;
  readonly parameters: readonly (Expression | ParameterName)[];
}

export interface ParameterName {
  readonly type: 'name';
  readonly at: number;
  readonly name: string;
}

export interface Reference {
  readonly type: 'reference';
  readonly at: number;
  readonly name: string;
  readonly subreferences: readonly string[];
  /** It is written `$*name$`. */
  readonly spreads: boolean;
}

/** A word, or text in round brackets. No two strings are next to each other. */
export interface Text {
  readonly type: 'text';
  readonly at: number;
  readonly parts: readonly (string | Reference)[];
}

export interface MapEntry {
  readonly at: number;
  readonly name: string;
  readonly value: Expression;
}

export type Expression =
  | Text
  | { readonly type: 'list'; readonly at: number; readonly items: readonly Expression[] }
  | { readonly type: 'map'; readonly at: number; readonly entries: readonly MapEntry[] }
  /** A `subcommand` follows `<<`. A `condition` is a command in round brackets, where a Boolean is expected. */
  | { readonly type: 'subcommand' | 'condition'; readonly at: number; readonly chain: Chain }
  | { readonly type: 'block'; readonly at: number; readonly statements: readonly Chain[] };

/** The text, if it has no reference. */
export function literalOf(expression: Expression | undefined): string | undefined {
  if (expression?.type !== 'text' || expression.parts.length > 1) return undefined;
  const [part = ''] = expression.parts;
  return typeof part === 'string' ? part : undefined;
}

/** The reference, if there is nothing else. */
export function referenceOf(expression: Expression): Reference | undefined {
  const only = expression.type === 'text' && expression.parts.length === 1 ? expression.parts[0] : undefined;
  return typeof only === 'object' ? only : undefined;
}
