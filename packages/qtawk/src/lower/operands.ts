// The expressions inside a statement or another expression.
import type { Node } from '@lvalue/core';
import type { Expression } from '../parser/syntax.js';
import type { Context } from './context.js';
import type { Typed } from './shapes.js';
import { asNumber, asTest, asText, asValue } from './typed.js';

export const lowerExpression = (context: Context, node: Expression): Typed =>
  context.lowerAnyExpression(context, node);

export const valueOf = (context: Context, node: Expression): Node =>
  asValue(context, lowerExpression(context, node));
export const numberOf = (context: Context, node: Expression): Node =>
  asNumber(context, lowerExpression(context, node));
export const textOf = (context: Context, node: Expression): Node =>
  asText(context, lowerExpression(context, node));
export const testOf = (context: Context, node: Expression): Node =>
  asTest(context, lowerExpression(context, node));

/** For an expression whose value is not used. */
export function effectOf(context: Context, node: Expression): Node {
  return valueOf(context, node.type === 'step' ? { ...node, prefix: true } : node);
}
