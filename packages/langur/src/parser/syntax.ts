// The syntax tree. Each `at` is an offset in the source.
import type { Node } from '@lvalue/core';
import type { TypeName } from '../values/signature.js';
import type { Value } from '../values/value.js';

export interface Name {
  readonly type: 'name';
  readonly at: number;
  readonly name: string;
}

export interface Operator {
  readonly at: number;
  /** Such as `+`, `and` or `not in`. */
  readonly symbol: string;
  /** It is followed by `?`, and gives null if an operand is null. */
  readonly nullable: boolean;
}

export interface Interpolation {
  readonly at: number;
  readonly value: Expression;
  readonly modifiers: readonly { readonly at: number; readonly text: string }[];
}

export interface Argument {
  readonly at: number;
  readonly label: string | undefined;
  readonly value: Expression;
  readonly expands: boolean;
}

export interface Parameter {
  readonly name: Name;
  /** The name after `as`. */
  readonly label: string | undefined;
  readonly expansion: { readonly least: number; readonly most: number } | undefined;
  readonly type: TypeName | undefined;
  readonly fallback: Expression | undefined;
}

export interface Subscript {
  readonly at: number;
  readonly key: Expression;
  readonly alternate?: Expression;
}

export interface Target {
  readonly name: Name;
  readonly path: readonly Subscript[];
  readonly expands: boolean;
}

/** The last of a chain may have no test. */
export interface Branch {
  readonly test: Statement | undefined;
  readonly body: Body;
}

/** One side of a comparison in a `switch`: `x`, `> x` or `x >`. */
export interface Comparand {
  readonly value: Expression;
  readonly before?: Operator;
  readonly after?: Operator;
}

/** The default has neither conditions nor tests. */
export interface Case {
  readonly at: number;
  readonly conditions: readonly Comparand[];
  readonly joiner?: Operator;
  /** What stands after a semicolon, and is compared with no subject. */
  readonly tests: readonly Expression[];
  readonly testJoiner?: Operator;
  readonly body: Body;
}

export type LoopHeader =
  | { readonly form: 'in' | 'of'; readonly variable: Name | undefined; readonly source: Expression }
  | {
      readonly form: 'test';
      readonly start?: Statement;
      readonly test?: Expression;
      readonly step?: Statement;
    };

/** Statements between braces, or after a colon. */
export type Body = readonly Statement[];

interface Expressions {
  literal: { value: Value; hasLeadingZero?: boolean };
  text: {
    form: 'string' | 'regex' | 'datetime' | 'duration';
    parts: readonly (string | Interpolation)[];
    modifiers: readonly string[];
  };
  list: { items: readonly Expression[] };
  /** Keys and values in turn. */
  hash: { parts: readonly Expression[] };
  unary: { operator: Operator; operand: Expression };
  binary: { operator: Operator; left: Expression; right: Expression };
  index: { container: Expression } & Subscript;
  call: { callee: Expression; values: readonly Argument[] };
  /** The function that `fn((...))` calls. */
  self: object;
  function: { impure: boolean; parameters: readonly Parameter[]; body: Body; end: number };
  /** `fn{+}` or `fn{* 2}`. */
  section: { operator: Operator; right: Expression | undefined };
  block: { body: Body };
  if: { branches: readonly Branch[] };
  switch: { subjects: readonly Comparand[]; joiner: Operator | undefined; cases: readonly Case[] };
  loop: { result: Name; initial: Expression | undefined; header: LoopHeader; body: Body; end: number };
  /** The parser makes none. The lowering puts a value that it already holds back into the syntax with it. */
  held: { node: Node };
}

interface Statements {
  /** With a keyword it is a declaration. `var x` has no values. */
  assignment: {
    keyword: 'val' | 'var' | undefined;
    targets: readonly Target[];
    values: readonly Expression[];
  };
  combination: { target: Target; operator: Operator; value: Expression };
  /** A `switch` as the handler throws again when no case fits. */
  catch: { variable: Name; handler: Body | Syntax<'switch'>; otherwise: Body | undefined };
  throw: { value: Expression | undefined };
  return: { value: Expression };
  break: { value: Expression | undefined };
  next: object;
  fallthrough: object;
  /** It has no value for `default`. */
  mode: { name: Name; value: Expression | undefined };
  module: { impure: boolean };
}

type Variants = Expressions & Statements;

export type Syntax<Type extends keyof Variants> = { readonly type: Type; readonly at: number } & Readonly<
  Variants[Type]
>;
export type Expression = Name | { [Type in keyof Expressions]: Syntax<Type> }[keyof Expressions];
export type Statement = Expression | { [Type in keyof Statements]: Syntax<Type> }[keyof Statements];
