import { LvalueError, tree, type Label, type Lowering, type Node, type Temporary } from '@lvalue/core';
import { Origins } from '../operators/exceptions.js';
import type { Body, Statement } from '../parser/syntax.js';
import type { Value } from '../values/value.js';
import { lowerAssignment, lowerCombination, lowerMode } from './assignments.js';
import { lowerCall, lowerName } from './calls.js';
import { lowerIf, lowerSwitch } from './choices.js';
import { lowerStatements, lowerThrow } from './exceptions.js';
import { lowerFunction, lowerSection, lowerSelf } from './functions.js';
import { lowerHash, lowerIndex, lowerList, lowerLiteral, lowerText } from './literals.js';
import { lowerJump, lowerLoop } from './loops.js';
import { lowerBinary, lowerUnary } from './operators.js';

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

/** `a[i] += 1` lowers `i` twice, so a program could nest such things to make the work explode. */
const MOST_NODES_PER_CHARACTER = 50;

export class Lowerer {
  readonly origins: Origins;
  /** For each name that is called, the built-in function that it may be a slip for. */
  readonly similarBuiltins = new Map<string, string>();
  inside: Surroundings = { isTop: true };
  /** The program mentions `read`. */
  reads = false;
  private nodesLeft: number;

  constructor(readonly context: Lowering) {
    this.origins = new Origins(context.text);
    this.nodesLeft = MOST_NODES_PER_CHARACTER * (context.text.length + 1000);
  }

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

  /** Statements, in the frame at hand. */
  body(statements: Body): Node {
    return lowerStatements(this, statements);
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

  lower(node: Statement): Node {
    if (--this.nodesLeft < 0) {
      throw new LvalueError(
        'limit-nesting',
        "the source is nested too deeply to compile (the 'nesting' limit)",
      );
    }
    switch (node.type) {
      case 'literal':
        return lowerLiteral(this, node);
      case 'text':
        return lowerText(this, node);
      case 'list':
        return lowerList(this, node);
      case 'hash':
        return lowerHash(this, node);
      case 'index':
        return lowerIndex(this, node);
      case 'name':
        return lowerName(this, node);
      case 'held':
        return node.node;
      case 'unary':
        return lowerUnary(this, node);
      case 'binary':
        return lowerBinary(this, node);
      case 'call':
        return lowerCall(this, node);
      case 'self':
        return lowerSelf(this, node);
      case 'function':
        return lowerFunction(this, node, '');
      case 'section':
        return lowerSection(this, node, '');
      case 'block':
        return this.block(node.body, node.at);
      case 'if':
        return lowerIf(this, node);
      case 'switch':
        return lowerSwitch(this, node, NULL);
      case 'loop':
        return lowerLoop(this, node);
      case 'assignment':
        return lowerAssignment(this, node);
      case 'combination':
        return lowerCombination(this, node);
      case 'mode':
        return lowerMode(this, node);
      case 'throw':
        return lowerThrow(this, node);
      case 'return':
      case 'break':
      case 'next':
      case 'fallthrough':
        return lowerJump(this, node);
      case 'catch':
        return this.error('misplaced', "'catch' needs a statement before it to guard", node.at);
      case 'module':
        return this.error('misplaced', "'module' must be the first statement of a file", node.at);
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
