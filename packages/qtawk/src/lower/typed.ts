// A lowered expression as the type that its user needs.
import { tree, type Node } from '@lvalue/core';
import * as convert from '../values/convert.js';
import { keyOfText } from '../values/table.js';
import { characterIfSingle, float } from '../values/values.js';
import { ask, runtime, type Context } from './context.js';
import type { Shape, Typed } from './shapes.js';

const { binary, constant, invoke, when } = tree;

export const isNumber = ({ shape }: Typed): boolean =>
  shape === 'number' || shape === 'float' || shape === 'boolean';

/** A piece may be a character, which only a shortcut can take for its text. */
const isText = ({ lowering }: Context, shape: Shape): boolean =>
  shape === 'string' || (shape === 'piece' && lowering.shortcuts);

/** The shape of a result that may have a fraction. */
export const floatShape = ({ ruleSet }: Context): Shape => (ruleSet.posix ? 'number' : 'float');

export function asValue(context: Context, { shape, node, at }: Typed): Node {
  if (shape === 'boolean') return when(node, constant(1), constant(0));
  if (shape === 'float')
    return node.type === 'constant' ? constant(float(node.value as number)) : invoke(float, [node]);
  if (shape === 'piece') return invoke(characterIfSingle, [node]);
  return shape === 'field' ? ask(context, 'record', 'value', [node], at) : node;
}

/** What an assignment stores. */
export function asStored(context: Context, typed: Typed): Node {
  const mayBeArray = context.ruleSet.posix && typed.shape === 'any';
  return mayBeArray ? invoke(convert.scalar, [typed.node], typed.at) : asValue(context, typed);
}

export function asNumber(context: Context, typed: Typed): Node {
  const { shape, node, at } = typed;
  if (!context.lowering.shortcuts) return invoke(convert.toNumber, [asValue(context, typed), tree.run], at);
  if (shape === 'field') return ask(context, 'record', 'number', [node], at);
  if (shape === 'boolean') return asValue(context, typed);
  return isNumber(typed) ? node : invoke(convert.toNumberQuickly, [asValue(context, typed), tree.run], at);
}

/** An operand of QTAwk's arithmetic, which has to know an integer from a float. */
export function asOperand(context: Context, typed: Typed): Node {
  return typed.shape === 'field'
    ? ask(context, 'record', 'numeric', [typed.node], typed.at)
    : asValue(context, typed);
}

export function asText(context: Context, typed: Typed): Node {
  const { shape, node, at } = typed;
  if (shape === 'field') return ask(context, 'record', 'text', [node], at);
  return isText(context, shape) ? node : invoke(convert.toText, [asValue(context, typed), tree.run], at);
}

export function asPrinted(context: Context, typed: Typed): Node {
  const { shape, node, at } = typed;
  if (shape === 'field') return ask(context, 'record', 'printed', [node], at);
  return isText(context, shape)
    ? node
    : tree.method(runtime(context), 'printed', [asValue(context, typed)], at);
}

export function asKey(context: Context, typed: Typed): Node {
  if (typed.shape === 'field') return ask(context, 'record', 'key', [typed.node], typed.at);
  if (isText(context, typed.shape) || !context.lowering.shortcuts)
    return invoke(keyOfText, [asText(context, typed)]);
  return invoke(convert.toKey, [asValue(context, typed), tree.run], typed.at);
}

export function asTest(context: Context, typed: Typed): Node {
  const { shape, node, at } = typed;
  if (shape === 'boolean') return node;
  if (shape === 'string' || (isNumber(typed) && context.lowering.shortcuts))
    return binary('!==', node, constant(shape === 'string' ? '' : 0));
  return invoke(convert.isTrue, [asValue(context, typed), tree.run], at);
}

/** Evaluates it now, for use later. */
export function held(context: Context, typed: Typed, body: (held: Typed) => Node): Node {
  if (typed.node.type === 'constant' && typed.shape !== 'field') return body(typed);
  const shape = typed.shape === 'field' ? 'any' : typed.shape;
  const value = typed.shape === 'field' ? asValue(context, typed) : typed.node;
  return tree.bind(value, (node) => body({ shape, node, at: typed.at }));
}
