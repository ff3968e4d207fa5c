// What the parts of the lowering share.
import { LvalueError, tree, type Lowering, type Node, type Problem } from '@lvalue/core';
import type { Declared } from '../calls/arguments.js';
import type { Chain, Expression } from '../parser/syntax.js';
import type { MapNames } from '../values/value.js';
import type { Surroundings } from './body.js';
import type { Review } from './review.js';

/** One file. */
export interface Unit {
  readonly context: Lowering;
  readonly review: Review;
  /** The names of each of its maps, by those names joined. */
  readonly mapNames: Map<string, MapNames>;
}

export interface Lowerer extends Unit, Surroundings {
  value(expression: Expression): Node;
  /** The value of the last command, which may be nothing. */
  chain(chain: Chain): Node;
  /** Runs them, and prints what each yields. */
  statements(statements: readonly Chain[]): Node;
  /** A function that takes `Arguments` and runs the statements in a frame of their own. */
  subscript(statements: readonly Chain[], at: number): { node: Node; declared: Declared };
}

function raise({ code, message, hint }: Problem): never {
  throw new LvalueError(code, message, { hint });
}

/** Code that fails. A run meets the error only if it gets that far, but a check reports it at once. */
export function failure({ context }: Lowerer, problem: Problem, at: number): Node {
  if (context.checking) context.error(problem, at);
  return failureIfReached(problem, at);
}

export function failureIfReached(problem: Problem, at: number): Node {
  return tree.invoke(raise, [tree.constant(problem)], at);
}

export function isSomething(value: Node): Node {
  return tree.binary('!==', value, tree.nothing);
}
