// Where in a file the lowering is. It knows which construct surrounds what; the core knows the variables.
import { tree, type Label, type Lowering, type Node, type Problem, type Temporary } from '@lvalue/core';
import type { Expression, Name, Statement } from '../parser/syntax.js';
import type { Pronoun } from '../rules.js';

export interface FileFacts {
  readonly lowering: Lowering;
  /** The barewords that the file's object declares. */
  readonly members: ReadonlySet<string>;
  /** Those that are defined below the code at hand, which may therefore still choose the name for a variable. */
  readonly below: Set<string>;
  readonly methods: MethodFacts[];
  /** Holds the `Blueprint` of the file's object. */
  readonly blueprint: Temporary;
  usesBlueprint: boolean;
  /** These two reach every other file of the lowering, so those files are handed them. */
  lowerAnyExpression(node: Expression, context: Context): Node;
  lowerStatement(statement: Statement, context: Context): Node;
}

/** What a method mentions, from which `advice.ts` words hints and warnings. */
export interface MethodFacts {
  readonly name: string | undefined;
  /** The names that it gives to parameters, locals and pronouns. */
  readonly chosen: Set<string>;
  /** The targets of its plain `set`s. */
  readonly sets: Name[];
  /** Each bareword that it uses, with what to say should the name be unknown. */
  readonly barewords: Map<string, { -readonly [Key in keyof Problem]?: Problem[Key] }>;
  /** Holds the definition that `super` calls. */
  readonly replaced?: Temporary;
  /** The pronouns that the code at hand has mentioned so far. A construct need not provide any other. */
  readonly mentioned: Set<Pronoun>;
  usesSelf: boolean;
}

/** The nearest function. A piper's expression is one too. */
export interface FunctionFacts {
  /** Nothing outside any function. */
  readonly receiver: Temporary | undefined;
  readonly isProcess: boolean;
  usesReceiver: boolean;
  /** Whether there is an `@`. An unbound method has none until it says `orphan`. */
  hasSelf: boolean;
}

export interface Context {
  readonly file: FileFacts;
  readonly method: MethodFacts;
  readonly function: FunctionFacts;
  /** Which of `$` and `$$` the nearest task uses. Nothing outside any task. */
  readonly argumentUses: Set<string> | undefined;
  /** Where `break` and `continue` go. */
  readonly exit?: Label;
  readonly next?: Label;
  /** What `resolve` and `reject` call. */
  readonly settlers?: Readonly<Record<'resolve' | 'reject', Temporary>>;
  /** The first value of an instance variable or a given, which may name nothing. */
  readonly selfContained?: boolean;
}

export function methodContext(
  file: FileFacts,
  name: string | undefined,
  hasSelf: boolean,
  replaced?: Temporary,
): Context {
  const method: MethodFacts = {
    name,
    chosen: new Set(),
    sets: [],
    barewords: new Map(),
    replaced,
    mentioned: new Set(),
    usesSelf: false,
  };
  file.methods.push(method);
  return {
    file,
    method,
    function: { receiver: undefined, isProcess: false, usesReceiver: false, hasSelf },
    argumentUses: undefined,
  };
}

/** Reports a static error, and gives a node to stand in for what was wrong. */
export function refuse({ file }: Context, at: number, code: string, message: string, hint?: string): Node {
  file.lowering.error({ code, message, hint }, at);
  return tree.nothing;
}

export function warn({ file }: Context, at: number, code: string, message: string, hint?: string): void {
  file.lowering.warn({ code, message, hint }, at);
}

export function isGuarded({ file }: Context): boolean {
  return !file.lowering.javascript;
}

export function blueprintOf({ file }: Context): Temporary {
  file.usesBlueprint = true;
  return file.blueprint;
}

/** Evaluates each value once, in order. */
export function bindAll(
  values: readonly Node[],
  body: (held: Temporary[]) => Node,
  held: Temporary[] = [],
): Node {
  if (held.length === values.length) return body(held);
  return tree.bind(values[held.length], (one) => bindAll(values, body, [...held, one]));
}

export function isUndefined(value: Node): Node {
  return tree.binary('===', value, tree.nothing);
}
