import { tree, type Node } from '@lvalue/core';
import type { Expression, Link } from '../parser/syntax.js';
import { callMethod } from './calls.js';
import { isUndefined, type Context } from './context.js';
import { lowerAll, lowerExpression } from './parts.js';
import { lowerPipers } from './pipers.js';

/** A method that returns undefined leaves the value as it was. */
export function lowerChain(source: Expression, links: readonly Link[], context: Context): Node {
  return tree.bind(lowerExpression(source, context), (value) => {
    const steps = links.map((link) => {
      if ('pipers' in link) return tree.set(value, lowerPipers(value, link.pipers, context));
      const { name, at } = link.method;
      const call = callMethod(value, tree.constant(name), lowerAll(link.values, context), at, context);
      return tree.bind(call, (result) =>
        tree.when(isUndefined(result), tree.nothing, tree.set(value, result)),
      );
    });
    return tree.sequence([...steps, value]);
  });
}
