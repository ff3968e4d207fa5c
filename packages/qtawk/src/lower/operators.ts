// Arithmetic, comparison and assignment.
import { tree, type Node } from '@lvalue/core';
import type { ExpressionOf } from '../parser/syntax.js';
import * as arithmetic from '../values/arithmetic.js';
import { compare, compareQuickly, toNumeric } from '../values/convert.js';
import { ask, type Context } from './context.js';
import { lowerExpression } from './operands.js';
import { writing } from './places.js';
import type { Typed } from './shapes.js';
import { asNumber, asOperand, asStored, asText, asValue, floatShape, held, isNumber } from './typed.js';

const { binary, constant, invoke } = tree;

const ON_NUMBERS = { '/': arithmetic.quotient, '%': arithmetic.remainder, '^': arithmetic.power };

const ON_VALUES = {
  '+': arithmetic.add,
  '-': arithmetic.subtract,
  '*': arithmetic.multiply,
  '/': arithmetic.divide,
  '%': arithmetic.modulo,
  '^': arithmetic.raise,
};

const COMPARISONS = { '<': '<', '<=': '<=', '>': '>', '>=': '>=', '==': '===', '!=': '!==' } as const;

export const isComparison = (operator: string): operator is keyof typeof COMPARISONS =>
  Object.hasOwn(COMPARISONS, operator);

export function lowerArithmetic(
  context: Context,
  symbol: string,
  left: Typed,
  right: Typed,
  at: number,
): Typed {
  const numbers = (): [Node, Node] => [asNumber(context, left), asNumber(context, right)];
  if (Object.hasOwn(arithmetic.BITWISE, symbol)) {
    return { shape: 'number', node: invoke(arithmetic.BITWISE[symbol], numbers(), at), at };
  }
  const operator = symbol as keyof typeof ON_VALUES;
  if (context.ruleSet.posix || left.shape === 'float' || right.shape === 'float') {
    const inLine = operator === '+' || operator === '-' || operator === '*';
    const node = inLine ? binary(operator, ...numbers()) : invoke(ON_NUMBERS[operator], numbers(), at);
    return { shape: floatShape(context), node, at };
  }
  if (isNumber(left) && isNumber(right) && (operator === '+' || operator === '-')) {
    return { shape: 'number', node: binary(operator, ...numbers()), at };
  }
  if (!context.lowering.shortcuts) {
    // A loss points at its operand. Otherwise the position is the operator's, as it is with shortcuts.
    const isLossy = context.lowering.option('lossy') !== undefined;
    const numerics = [left, right].map((one) =>
      invoke(toNumeric, [asValue(context, one), tree.run], isLossy ? one.at : at),
    );
    return { shape: 'any', node: invoke(arithmetic.ON_NUMERICS[operator], numerics, at), at };
  }
  const operands = [asOperand(context, left), asOperand(context, right), tree.run];
  return { shape: 'any', node: invoke(ON_VALUES[operator], operands, at), at };
}

export function lowerSign(context: Context, operator: string, operand: Typed, at: number): Typed {
  if (operator === '~')
    return { shape: 'number', node: invoke(arithmetic.complement, [asNumber(context, operand)], at), at };
  if (!context.ruleSet.posix && !isNumber(operand)) {
    const change = operator === '-' ? arithmetic.negate : toNumeric;
    return { shape: 'any', node: invoke(change, [asOperand(context, operand), tree.run], at), at };
  }
  const shape = operand.shape === 'float' ? 'float' : 'number';
  const number = asNumber(context, operand);
  if (operator === '+') return { shape, node: number, at };
  // No integer is -0.
  const isInteger = shape === 'number' && !context.ruleSet.posix;
  return { shape, node: isInteger ? binary('-', constant(0), number) : tree.unary('-', number), at };
}

export function lowerComparison(
  context: Context,
  symbol: keyof typeof COMPARISONS,
  left: Typed,
  right: Typed,
  at: number,
): Node {
  const operator = COMPARISONS[symbol];
  if (isNumber(left) && isNumber(right))
    return binary(operator, asNumber(context, left), asNumber(context, right));
  if (left.shape === 'string' || right.shape === 'string') {
    return binary(operator, asText(context, left), asText(context, right));
  }
  const side = (one: Typed, other: Typed): Node =>
    one.shape === 'field' && isNumber(other)
      ? ask(context, 'record', 'comparable', [one.node], one.at)
      : asValue(context, one);
  const sides = [side(left, right), side(right, left), tree.run];
  return binary(
    operator,
    invoke(context.lowering.shortcuts ? compareQuickly : compare, sides, at),
    constant(0),
  );
}

export function lowerAssignment(
  context: Context,
  { operator, target, value, at }: ExpressionOf<'assign'>,
): Node {
  const right = lowerExpression(context, value);
  if (operator === undefined) {
    const store = (stored: Node): Node => writing(context, target, (place) => tree.assign(place, stored));
    // As in gawk and the original awk, `a[i++] = b[i]` works out its right side before its subscript.
    const goesFirst = context.ruleSet.posix && target.type !== 'name' && value.type !== 'name';
    return goesFirst ? tree.bind(asStored(context, right), store) : store(asStored(context, right));
  }
  // The right side goes first, as it may change the target: `x += f()`.
  return held(context, operandOf(context, right), (operand) =>
    writing(context, target, (place) =>
      tree.update(place, (old) => combined(context, operator, old, operand, at)),
    ),
  );
}

function combined(context: Context, operator: string, old: Node, operand: Typed, at: number): Node {
  return asValue(context, lowerArithmetic(context, operator, { shape: 'any', node: old, at }, operand, at));
}

/** A field as a number, which is quicker to read than its value. */
function operandOf(context: Context, typed: Typed): Typed {
  if (typed.shape !== 'field') return typed;
  if (context.ruleSet.posix) return { ...typed, shape: 'number', node: asNumber(context, typed) };
  return { ...typed, shape: 'any', node: asOperand(context, typed) };
}

export function lowerStep(context: Context, { operator, prefix, target, at }: ExpressionOf<'step'>): Node {
  const stepped = (old: Node): Node =>
    combined(context, operator, old, { shape: 'number', node: constant(1), at }, at);
  if (prefix) return writing(context, target, (place) => tree.update(place, stepped));
  return tree.bind(tree.nothing, (before) => {
    const keep = (old: Node): Node => stepped(tree.set(before, invoke(toNumeric, [old, tree.run], at)));
    return tree.sequence([writing(context, target, (place) => tree.update(place, keep)), before]);
  });
}
