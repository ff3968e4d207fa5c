// The syntax tree. Every `at` is an offset in the source.
import type { Pronoun } from '../rules.js';

export interface Name {
  readonly type: 'name';
  readonly name: string;
  readonly at: number;
}

export type Block = readonly Statement[];
export type TaskMode = 'task' | 'process' | 'promise';

/** What `expects` asks of a named parameter or, with no name, of the first argument itself. */
export interface Expectation {
  readonly name: string | undefined;
  readonly wanted: Expression | undefined;
}

export interface Task {
  readonly type: 'task';
  readonly mode: TaskMode;
  readonly expects: readonly Expectation[];
  readonly names: readonly Name[];
  readonly body: Block;
  readonly at: number;
}

export interface Field {
  readonly key: Expression;
  readonly value: Expression;
  readonly at: number;
}

/** What follows the word of a statement, a clause or a piper. Which parts it may have depends on the word. */
export interface Clause {
  readonly word: string;
  readonly at: number;
  readonly values: readonly Expression[];
  /** The names after `as` or `given`. */
  readonly names: readonly Name[];
  readonly body?: Block;
  readonly using?: Expression;
}

/** The piper's own clause, and for `by` the further keys and directions. */
export type Piper = readonly Clause[];

/** One line of a `chain`: a method to call, or pipers. */
export type Link =
  { readonly method: Name; readonly values: readonly Expression[] } | { readonly pipers: readonly Piper[] };

interface Expressions {
  literal: { value: string | number | boolean | null | undefined };
  text: { parts: readonly Expression[] };
  pattern: { source: string; flags: string };
  /** `dotted` is the `it` of `.name`. */
  pronoun: { name: Pronoun; dotted?: boolean };
  prefix: { sign: '@' | '@@' | '$' | '$$' };
  global: { name: string };
  super: object;
  member: { object: Expression; key: Expression };
  call: { callee: Expression; values: readonly Expression[] };
  /** `?a.b.c` */
  safe: { value: Expression };
  unary: { operator: string; operand: Expression };
  binary: { operator: string; left: Expression; right: Expression };
  conditional: { test: Expression; then: Expression; otherwise: Expression };
  list: { items: readonly Expression[] };
  traits: { fields: readonly Field[] };
  creation: { word: string; subject: Expression; values: readonly Expression[] | undefined };
  /** `(value as name)` */
  named: { value: Expression; name: Name };
  pipe: { source: Expression; pipers: readonly Piper[] };
  chain: { source: Expression; links: readonly Link[] };
}

export type ExpressionOf<Type extends keyof Expressions> = {
  readonly type: Type;
  readonly at: number;
} & Readonly<Expressions[Type]>;
export type Expression = Name | Task | { [Type in keyof Expressions]: ExpressionOf<Type> }[keyof Expressions];

/** One line of a `set` or a `local`: a value, an operator with or without one, or pipers. */
export interface Setting {
  readonly targets: readonly Expression[];
  readonly operator?: string;
  readonly value?: Expression;
  readonly pipers?: readonly Piper[];
  readonly at: number;
}

export type Statement =
  | { readonly type: 'set' | 'local'; readonly settings: readonly Setting[]; readonly at: number }
  /** A statement that starts with a word, such as `if`, with each clause that follows it. */
  | { readonly type: 'construct'; readonly clauses: readonly Clause[]; readonly at: number }
  | { readonly type: 'expression'; readonly value: Expression; readonly at: number }
  /** A line with nothing to pass, which calls what it names. */
  | { readonly type: 'verb'; readonly value: Expression; readonly at: number }
  /** The last line of a text with no `object` line, where it reads as an expression. */
  | { readonly type: 'result'; readonly value: Expression; readonly at: number };

export interface Header {
  readonly name: string;
  readonly role: string | undefined;
  readonly version: string | undefined;
  readonly at: number;
}

export type Member =
  /** `frozen` is the form `given name value`. */
  | {
      readonly type: 'instance' | 'given';
      readonly fields: readonly Field[];
      readonly frozen?: boolean;
      readonly at: number;
    }
  | {
      readonly type: 'attribute';
      readonly name: Name;
      readonly clauses: readonly Clause[];
      readonly at: number;
    }
  | {
      readonly type: 'method';
      readonly name: Name;
      readonly unbound: boolean;
      readonly task: Task;
      readonly at: number;
    };

export interface File {
  /** Nothing for a script, whose object is implicit. */
  readonly header: Header | undefined;
  readonly references: readonly Field[];
  readonly parents: readonly Name[];
  readonly contracts: readonly Name[];
  readonly members: readonly Member[];
  readonly statements: Block;
}

/** The key of a field or a member, where it is written out. */
export function writtenKey(key: Expression): string | undefined {
  return key.type === 'literal' ? String(key.value) : undefined;
}
