// RT, the text that ended the last record. It is kept only for a program that reads it, so no other pays for it.
import { tree, type Node } from '@lvalue/core';
import type { Item } from '../parser/syntax.js';
import { ask, writeBuiltIn, type Context } from './context.js';
import { usageOf } from './usage.js';

const NAME = 'RT';

/** POSIX has no RT, so a program that assigns it, or is given it, has a variable of its own. */
export function readsTerminator(
  context: Pick<Context, 'survey' | 'lowering'>,
  items: readonly Item[],
): boolean {
  const { first, isAssigned, isArray } = usageOf(context, items, NAME);
  const inherited = context.lowering.inherited(NAME);
  return !isAssigned && !isArray && (inherited ? inherited === 'built-in' : first !== undefined);
}

export function declareTerminator(context: Context): Node {
  if (!context.keepsTerminator) return tree.nothing;
  // A parameter cannot hide a built-in variable. Beside one of this name, RT stays a global.
  const isDeclared = !context.lowering.inherited(NAME) && !context.survey.locals.has(NAME);
  return tree.sequence([
    isDeclared ? tree.declare({ name: NAME, at: 0 }, 'built-in', tree.constant('')) : tree.nothing,
    ask(context, 'settings', 'keepTerminators', []),
  ]);
}

/** It follows the reading of a record from the main input, or from a file or command by name. */
export function updateTerminator(context: Context, from: 'input' | 'streams', at: number): Node {
  return context.keepsTerminator
    ? writeBuiltIn(context, NAME, ask(context, from, 'terminator', []), at)
    : tree.nothing;
}
