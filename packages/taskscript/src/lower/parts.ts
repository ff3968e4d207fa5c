// Lowers the expressions and blocks inside a construct.
import { tree, type Node } from '@lvalue/core';
import type { Block, Expression } from '../parser/syntax.js';
import { warn, type Context } from './context.js';

export function lowerExpression(node: Expression, context: Context): Node {
  return context.file.lowerAnyExpression(node, context);
}

export function lowerAll(nodes: readonly Expression[], context: Context): Node[] {
  return nodes.map((node) => lowerExpression(node, context));
}

/** Where a statement takes one value and is given several, each is evaluated and the last counts. */
export function lowerLast(nodes: readonly Expression[], context: Context): Node {
  if (nodes.length > 1) {
    warn(
      context,
      nodes[0].at,
      'no-effect',
      'only the last of these values is used',
      "write 'array' before them to make a list",
    );
  }
  return tree.sequence(lowerAll(nodes, context));
}

export function lowerBlock(block: Block | undefined, context: Context): Node {
  if (!block) return tree.nothing;
  const body = tree.sequence(block.map((statement) => context.file.lowerStatement(statement, context)));
  return block.some(({ type }) => type === 'local') ? tree.frame('block', body, block[0].at) : body;
}
