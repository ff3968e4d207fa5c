import { tree, type Node } from '@lvalue/core';
import { readModes } from '../library/modes.js';
import * as arithmetic from '../operators/arithmetic.js';
import { forward } from '../operators/calls.js';
import * as comparison from '../operators/comparison.js';
import { append } from '../operators/joining.js';
import { makeRange } from '../operators/ranges.js';
import type { Statement, Syntax } from '../parser/syntax.js';
import { TYPE_NAMES } from '../parser/words.js';
import { isNumeric, negated } from '../values/decimal.js';
import { typeError } from '../values/errors.js';
import { isTruthy, truthOf, typeOf } from '../values/inspect.js';
import { describe } from '../values/print.js';
import type { Value } from '../values/value.js';
import { NULL, type Lowerer } from './lowerer.js';

type Operation = (left: Value, right: Value, extra: never) => Value;

const LONGEST_NESTED_CHAIN = 16;

const CALCULATIONS: Readonly<Record<string, Operation>> = {
  '+': arithmetic.add,
  '-': arithmetic.subtract,
  '*': arithmetic.multiply,
  '/': arithmetic.divide,
  '\\': arithmetic.truncateDivide,
  '//': arithmetic.floorDivide,
  rem: arithmetic.remainder,
  mod: arithmetic.modulus,
  '^': arithmetic.power,
  '^/': arithmetic.root,
  '~': append,
  '..': makeRange,
  '->': forward,
};

/** Those that give a Boolean, but for the logical ones and `is`. */
const TESTS: Readonly<Record<string, Operation>> = {
  '==': comparison.equals,
  '<': comparison.isLess,
  '<=': comparison.isAtMost,
  '>': comparison.isGreater,
  '>=': comparison.isAtLeast,
  div: arithmetic.isDivisible,
  in: comparison.isIn,
  of: comparison.isOf,
};

const LOGIC: Readonly<Record<string, '&&' | '||' | '!=='>> = { and: '&&', or: '||', xor: '!==' };

/** Each is the negation of another. */
const OPPOSITES: Readonly<Record<string, string>> = {
  '!=': '==',
  ndiv: 'div',
  'not in': 'in',
  'not of': 'of',
  'is not': 'is',
  nand: 'and',
  nor: 'or',
  nxor: 'xor',
};

/** The value as JavaScript's `true` or `false`. */
export function lowerTest(lowerer: Lowerer, node: Statement): Node {
  const lowered = lowerer.lower(node);
  if (!lowerer.context.shortcuts) return tree.convert(lowered, 'bool', node.at);
  return givesBoolean(node) ? lowered : tree.invoke(truthOf, [lowered]);
}

function givesBoolean(node: Statement): boolean {
  if (node.type === 'assignment') return node.targets.length > node.values.length && node.values.length > 0;
  if (node.type !== 'binary' && node.type !== 'unary') return false;
  return !node.operator.nullable && !Object.hasOwn(CALCULATIONS, node.operator.symbol);
}

export function lowerUnary(lowerer: Lowerer, { operator, operand, at }: Syntax<'unary'>): Node {
  if (operator.symbol === '-') {
    const value = lowerer.lower(operand);
    if (value.type === 'constant' && isNumeric(value.value)) return tree.constant(negated(value.value));
    return lowerer.operation(arithmetic.negate, [value], at);
  }
  if (!operator.nullable) return tree.unary('!', lowerTest(lowerer, operand));
  return unlessNull(lowerer.lower(operand), (value) => tree.unary('!', tree.invoke(isTruthy, [value])));
}

/** A long chain such as `a + b + c + ...` is laid out flat, so that its length does not count as nesting. */
export function lowerBinary(lowerer: Lowerer, node: Syntax<'binary'>): Node {
  const chain = [node];
  for (let { left } = node; left.type === 'binary'; left = left.left) chain.push(left);
  if (chain.length <= LONGEST_NESTED_CHAIN) return lowerOperation(lowerer, node);
  chain.reverse();
  return tree.bind(lowerer.lower(chain[0].left), (result) => {
    const left = { type: 'held', at: node.at, node: result } as const;
    return tree.sequence(chain.map((link) => tree.set(result, lowerOperation(lowerer, { ...link, left }))));
  });
}

function lowerOperation(lowerer: Lowerer, node: Syntax<'binary'>): Node {
  const { operator, left, right, at } = node;
  if (operator.nullable) {
    // Only a null on the left keeps the right from being evaluated.
    const plain = (first: Node, second: Node): Node =>
      lowerOperation(lowerer, {
        ...node,
        operator: { ...operator, nullable: false },
        left: { type: 'held', at, node: first },
        right: { type: 'held', at, node: second },
      });
    return unlessNull(lowerer.lower(left), (first) =>
      unlessNull(lowerer.lower(right), (second) => plain(first, second)),
    );
  }
  const { symbol } = operator;
  const opposite = OPPOSITES[symbol];
  if (opposite)
    return tree.unary('!', lowerOperation(lowerer, { ...node, operator: { ...operator, symbol: opposite } }));
  if (LOGIC[symbol]) return tree.binary(LOGIC[symbol], lowerTest(lowerer, left), lowerTest(lowerer, right));
  if (symbol === 'is') return lowerIs(lowerer, node);
  const operands = [lowerer.lower(left), lowerer.lower(right)];
  if (['/', '^', '^/'].includes(symbol)) operands.push(tree.state(readModes));
  if (symbol === '->') operands.push(tree.run);
  return lowerer.operation(CALCULATIONS[symbol] ?? TESTS[symbol], operands, at);
}

function unlessNull(node: Node, otherwise: (held: Node) => Node): Node {
  return tree.bind(node, (held) => tree.when(tree.binary('===', held, NULL), NULL, otherwise(held)));
}

function lowerIs(lowerer: Lowerer, { left, right, at }: Syntax<'binary'>): Node {
  const value = lowerer.lower(left);
  if (right.type === 'name' && (right.name === 'fn' || TYPE_NAMES.has(right.name))) {
    return tree.binary('===', tree.invoke(typeOf, [value]), tree.constant(right.name));
  }
  return tree.sequence([value, lowerer.operation(refuseAsType, [lowerer.lower(right)], at)]);
}

function refuseAsType(value: Value): never {
  const hint = value === null ? 'compare with == null' : undefined;
  throw typeError(`'is' needs the name of a type, not ${describe(value)}`, hint);
}
