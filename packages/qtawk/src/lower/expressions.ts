import { tree, type Node } from '@lvalue/core';
import { tag } from '../library/matching.js';
import type { Expression, ExpressionOf } from '../parser/syntax.js';
import { withinLimit } from '../values/convert.js';
import { Character, isInteger, plainNumber } from '../values/values.js';
import { lowerCall } from './calls.js';
import { joined, refuse, runtime, type Context } from './context.js';
import { lowerGetline } from './input-output.js';
import { effectOf, lowerExpression, numberOf, testOf, textOf } from './operands.js';
import {
  isComparison,
  lowerArithmetic,
  lowerAssignment,
  lowerComparison,
  lowerSign,
  lowerStep,
} from './operators.js';
import { arrayOf, keyOf, read } from './places.js';
import { lowerMatch, matcherOf, matchRecord, regexValue } from './regexes.js';
import type { Shape, Typed } from './shapes.js';
import { asValue } from './typed.js';

export function lowerAnyExpression(context: Context, node: Expression): Typed {
  const { at } = node;
  const typed = (shape: Shape, lowered: Node): Typed => ({ shape, node: lowered, at });
  switch (node.type) {
    case 'number': {
      const number = context.ruleSet.numerals.leading(node.text);
      return typed(
        context.ruleSet.posix || isInteger(number) ? 'number' : 'float',
        tree.constant(plainNumber(number)),
      );
    }
    case 'string':
      return typed('string', tree.constant(node.value));
    case 'character':
      return typed('any', tree.constant(new Character(node.value)));
    case 'regex':
      if (!context.regexMatches) return typed('any', regexValue(context, node));
      return typed('boolean', matchRecord(context, matcherOf(context, node), at));
    case 'name':
    case 'element':
    case 'field':
      return read(context, node);
    case 'group':
      return lowerGroup(context, node);
    case 'tag':
      return typed('any', lowerTag(context, node));
    case 'unary':
      if (node.operator === '!') return typed('boolean', tree.unary('!', testOf(context, node.operand)));
      return lowerSign(context, node.operator, lowerExpression(context, node.operand), at);
    case 'binary':
      return lowerBinary(context, node);
    case 'concatenation':
      return typed(
        'string',
        tree.invoke(withinLimit, [joined(node.items.map((item) => textOf(context, item)))], at),
      );
    case 'in':
      return typed('boolean', lowerMembership(context, node));
    case 'conditional':
      return lowerConditional(context, node);
    case 'assign':
      return typed('any', lowerAssignment(context, node));
    case 'step':
      return typed('any', lowerStep(context, node));
    case 'call':
      return lowerCall(context, node);
    case 'getline':
      return typed('number', lowerGetline(context, node));
  }
}

function lowerTag(context: Context, { level, count, at }: ExpressionOf<'tag'>): Node {
  return tree.invoke(tag, [runtime(context), numberOf(context, level), numberOf(context, count)], at);
}

function lowerGroup(context: Context, { items, at }: ExpressionOf<'group'>): Typed {
  if (items.length === 1) return lowerExpression(context, items[0]);
  if (context.ruleSet.posix)
    refuse(context, at, 'syntax', "a list in brackets must follow 'print' or come before 'in'");
  const effects = items.slice(0, -1).map((item) => effectOf(context, item));
  const last = lowerExpression(context, items[items.length - 1]);
  return { ...last, node: tree.sequence([...effects, last.node]) };
}

function lowerBinary(context: Context, { operator, left, right, at }: ExpressionOf<'binary'>): Typed {
  const logical = (node: Node): Typed => ({ shape: 'boolean', node, at });
  if (operator === '&&' || operator === '||') {
    return logical(tree.binary(operator, testOf(context, left), testOf(context, right)));
  }
  if (operator.endsWith('~')) {
    const matches = lowerMatch(context, textOf(context, left), matcherOf(context, right), at);
    return logical(operator === '!~' ? tree.unary('!', matches) : matches);
  }
  const [first, second] = [lowerExpression(context, left), lowerExpression(context, right)];
  if (isComparison(operator)) return logical(lowerComparison(context, operator, first, second, at));
  return lowerArithmetic(context, operator, first, second, at);
}

function lowerMembership(context: Context, { subscripts, array }: ExpressionOf<'in'>): Node {
  return tree.bind(keyOf(context, subscripts), (key) => tree.method(arrayOf(context, array), 'has', [key]));
}

function lowerConditional(
  context: Context,
  { test, then, otherwise, at }: ExpressionOf<'conditional'>,
): Typed {
  const condition = testOf(context, test);
  const [first, second] = [lowerExpression(context, then), lowerExpression(context, otherwise)];
  if (first.shape === second.shape)
    return { shape: first.shape, node: tree.when(condition, first.node, second.node), at };
  return { shape: 'any', node: tree.when(condition, asValue(context, first), asValue(context, second)), at };
}
