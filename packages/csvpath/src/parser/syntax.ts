// The syntax tree. An `at` is an offset in the source.
export interface Literal {
  readonly type: 'literal';
  readonly at: number;
  /** A regular expression is a text that keeps its slashes. */
  readonly value: string | bigint | number;
}

interface Named {
  readonly at: number;
  readonly name: string;
  /** The dotted parts after the name: qualifiers, a tracking key, or a name for a function's variable. */
  readonly parts: readonly string[];
}

export interface Header extends Named {
  readonly type: 'header';
}

export interface Variable extends Named {
  readonly type: 'variable';
}

export interface Call extends Named {
  readonly type: 'call';
  readonly arguments: readonly Expression[];
}

/** `$name.variables.x`: the results of another run. */
export interface Reference {
  readonly type: 'reference';
  readonly at: number;
  readonly text: string;
}

export type Operand = Literal | Header | Variable | Call | Reference;

export interface Equality {
  readonly type: 'equality';
  readonly at: number;
  readonly left: Operand;
  readonly right: Operand;
}

export type Expression = Operand | Equality;

export interface Assignment {
  readonly type: 'assignment';
  readonly at: number;
  readonly target: Variable;
  readonly value: Operand;
}

export interface WhenDo {
  readonly type: 'when';
  readonly at: number;
  readonly test: Expression;
  readonly action: Call | Assignment;
}

export type Step = Expression | Assignment | WhenDo;

/** A step of the match part, with its text as it was written. */
export type Component = Step & { readonly text: string };

/** Line numbers from 0, both ends included. An open end is `Infinity`. */
export type Range = readonly [first: number, last: number];

export interface Comment {
  readonly at: number;
  readonly text: string;
}

export interface CsvPath {
  readonly at: number;
  readonly comments: readonly Comment[];
  readonly file: string;
  readonly ranges: readonly Range[];
  readonly components: readonly Component[];
  /** The two parts as they were written. */
  readonly scanText: string;
  readonly matchText: string;
}
