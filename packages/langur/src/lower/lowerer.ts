import { LvalueError, tree, type Label, type Lowering, type Node, type Temporary } from '@lvalue/core';
import { Origins } from '../operators/exceptions.js';
import type { Body, Statement } from '../parser/syntax.js';
import type { Value } from '../values/value.js';

/** What the code at hand stands inside. It holds no variables: those are the core's. */
export interface Surroundings {
  readonly isTop: boolean;
  /** An impure built-in function or an `fn*` may not be mentioned here. The text says why. */
  readonly pure?: string;
  /** `name` is that of the nearest function that has one. */
  readonly function?: { readonly name: string; readonly self: Temporary | undefined };
  readonly loop?: { readonly exit: Label; readonly next: Label; result(): Node };
  /** Where `fallthrough` goes. */
  readonly nextCase?: Label;
  /** What a bare `throw` throws again. */
  readonly exception?: Temporary;
}

export const NULL: Node = tree.constant(null);

/** What the parts of the lowering share. `statements.ts` joins them. */
export abstract class Lowerer {
  readonly origins: Origins;
  /** For each name that is called, the built-in function that it may be a slip for. */
  readonly similarBuiltins = new Map<string, string>();
  inside: Surroundings = { isTop: true };
  /** The program mentions `read`. */
  reads = false;

  constructor(readonly context: Lowering) {
    this.origins = new Origins(context.text);
  }

  abstract lower(node: Statement): Node;

  /** Statements, in the frame at hand. */
  abstract body(statements: Body): Node;

  /** Reports a static error, and gives a node to go on with. */
  error(code: string, message: string, at: number, hint?: string): Node {
    this.context.error({ code, message, hint }, at);
    return NULL;
  }

  within(change: Partial<Surroundings>, lower: () => Node): Node {
    const outer = this.inside;
    this.inside = { ...outer, ...change };
    const node = lower();
    this.inside = outer;
    return node;
  }

  frame(kind: string, at: number, lower: () => Node): Node {
    return tree.frame(kind, this.within({ isTop: false }, lower), at);
  }

  /** Statements in a frame of their own. */
  block(statements: Body, at: number): Node {
    return this.frame('block', at, () => this.body(statements));
  }

  /** Calls a function of the dialect that may fail, and notes whose exception that would be. */
  operation(callee: (...values: never[]) => unknown, values: readonly Node[], at: number): Node {
    if (this.inside.function) this.origins.names.set(at, this.inside.function.name);
    return tree.invoke(callee, values, at);
  }

  /** A value that is made now, or the static error that making it gives. */
  precomputed(at: number, make: () => Value): Node {
    try {
      return tree.constant(make());
    } catch (error) {
      if (!(error instanceof LvalueError)) throw error;
      return this.error(error.code, error.message, at, error.hint);
    }
  }
}

/** Evaluates the nodes in order, and gives `body` a temporary for each. A constant needs none. */
export function bindAll(nodes: readonly Node[], body: (held: Node[]) => Node, held: Node[] = []): Node {
  while (nodes[held.length]?.type === 'constant') held.push(nodes[held.length]);
  if (held.length === nodes.length) return body(held);
  return tree.bind(nodes[held.length], (value) => {
    held.push(value);
    return bindAll(nodes, body, held);
  });
}

export function isMissing(node: Node): Node {
  return tree.binary('===', node, tree.nothing);
}
