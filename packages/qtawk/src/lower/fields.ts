// Reading the record and its fields.
import { tree, type Node } from '@lvalue/core';
import { ask, type Context } from './context.js';
import type { Typed } from './shapes.js';
import { asText } from './typed.js';

/** `written` is the field's number where the program has it as a constant. */
export function readField(context: Context, number: Node, at: number, written?: string): Typed {
  const index = context.witness ? tree.method(context.witness(), 'readsField', [number], at) : number;
  if (context.lowering.shortcuts) return { shape: 'field', node: index, at };
  const node = tree.bind(index, (held) => {
    const value = ask(context, 'record', 'value', [held], at);
    return written === undefined ? tree.named('$', value, at, [held]) : tree.named(`$${written}`, value, at);
  });
  return { shape: 'any', node, at };
}

/** The text of `$0`, where the program does not name it. */
export function recordText(context: Context, at: number): Node {
  if (context.lowering.shortcuts) return ask(context, 'record', 'line', [], at);
  return asText(context, readField(context, tree.constant(0), at, '0'));
}
