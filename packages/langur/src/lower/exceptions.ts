import { tree, type Node, type Temporary } from '@lvalue/core';
import { caught, thrown } from '../operators/exceptions.js';
import type { Body, Syntax } from '../parser/syntax.js';
import { lowerSwitch } from './choices.js';
import { NULL, type Lowerer } from './lowerer.js';

/** A `catch` guards all that stands before it in its block, earlier catches included, and adds no frame for that. */
export function lowerStatements(lowerer: Lowerer, statements: Body): Node {
  let lowered: Node[] = [];
  for (const statement of statements) {
    if (statement.type === 'catch' && lowered.length > 0)
      lowered = [guard(lowerer, tree.sequence(lowered), statement)];
    else lowered.push(lowerer.lower(statement));
  }
  return lowered.length > 1 ? tree.sequence(lowered) : (lowered[0] ?? NULL);
}

function guard(lowerer: Lowerer, guarded: Node, { variable, handler, otherwise, at }: Syntax<'catch'>): Node {
  const handle = (exception: Temporary): Node =>
    lowerer.frame('block', at, () =>
      lowerer.within({ exception }, () => {
        const contents = tree.invoke(caught, [exception, tree.constant(lowerer.origins)]);
        const action =
          'type' in handler ? lowerSwitch(lowerer, handler, tree.raise(exception)) : lowerer.body(handler);
        return tree.sequence([tree.declare(variable, 'exception', contents), action]);
      }),
    );
  if (!otherwise) return tree.attempt(guarded, handle);
  return tree.block((done) => {
    const attempt = tree.attempt(guarded, (exception) => tree.leave(done, handle(exception)));
    return tree.sequence([attempt, lowerer.block(otherwise, at)]);
  });
}

export function lowerThrow(lowerer: Lowerer, { value, at }: Syntax<'throw'>): Node {
  const { exception, function: inFunction } = lowerer.inside;
  if (value)
    return tree.raise(tree.invoke(thrown, [lowerer.lower(value), tree.constant(inFunction?.name ?? '')]), at);
  return exception
    ? tree.raise(exception)
    : lowerer.error('misplaced', "outside a 'catch', 'throw' needs a value", at);
}
