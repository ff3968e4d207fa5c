import { tree, type Node } from '@lvalue/core';
import { copy } from '../library/collections.js';
import { typeOfGlobal } from '../library/globals.js';
import { checkText, compare, isOf, toNumber, xor } from '../library/operators.js';
import type { Expression, ExpressionOf } from '../parser/syntax.js';
import { lowerBind } from './calls.js';
import { bindAll, isUndefined, type Context } from './context.js';
import { lowerExpression } from './parts.js';
import { lowerInitialized } from './places.js';

type Native = Parameters<typeof tree.binary>[0];

/** The operators that JavaScript has under another spelling. */
const SPELLINGS: Readonly<Record<string, Native>> = {
  lsh: '<<',
  rsh: '>>',
  ursh: '>>>',
  andb: '&',
  orb: '|',
  xorb: '^',
  '=': '==',
  '<>': '!=',
  is: '===',
  isnt: '!==',
  and: '&&',
  or: '||',
};

const ARITHMETIC = /^(?:[-*/%]|\*\*|<<|>>>?|[lr]sh|ursh|(?:and|x?or|not)b)$/;

/** Adding a number cannot make a string much longer, so such a sum need not be held to the limit. */
export function isNumeric(value: Expression): boolean {
  if (value.type === 'binary' || value.type === 'unary') return ARITHMETIC.test(value.operator);
  return value.type === 'literal' && typeof value.value === 'number';
}

export function add(left: Node, right: Node, at: number): Node {
  return tree.bind(tree.binary('+', left, right, at), (sum) => {
    const isText = tree.binary('===', tree.unary('typeof', sum), tree.constant('string'));
    return tree.when(isText, tree.invoke(checkText, [sum], at), sum);
  });
}

export function operate(operator: string, left: Node, right: Node, at: number, staysShort: boolean): Node {
  switch (operator) {
    case '+':
      return staysShort ? tree.binary('+', left, right, at) : add(left, right, at);
    case 'nand':
    case 'nor':
      return tree.unary('!', tree.binary(operator === 'nand' ? '&&' : '||', left, right));
    case 'xor':
      return tree.invoke(xor, [left, right]);
    case '<=>':
      return tree.invoke(compare, [left, right], at);
    case 'isof':
      return tree.invoke(isOf, [left, right], at);
    case '?<':
    case '?>':
      return bindAll([left, right], ([one, other]) =>
        tree.when(tree.binary(operator[1] as Native, one, other, at), one, other),
      );
    case '?':
    case 'default':
      return tree.bind(left, (held) => tree.when(isUndefined(held), right, held));
    default:
      return tree.binary(SPELLINGS[operator] ?? (operator as Native), left, right, at);
  }
}

/** `isPassing` says that the result is only the operand of more arithmetic, so a string there cannot be kept. */
export function lowerBinary(binary: ExpressionOf<'binary'>, context: Context, isPassing = false): Node {
  const { operator, left, right, at } = binary;
  if (operator === 'initialized') return lowerInitialized(left, right, context);
  const [first, second] = [left, right].map((operand) =>
    operand.type === 'binary'
      ? lowerBinary(operand, context, ARITHMETIC.test(operator))
      : lowerExpression(operand, context),
  );
  return operate(operator, first, second, at, isPassing || isNumeric(left) || isNumeric(right));
}

export function lowerUnary({ operator, operand, at }: ExpressionOf<'unary'>, context: Context): Node {
  if (operator === 'bind') return lowerBind(operand, at, context);
  if (operator === 'typeof' && operand.type === 'global')
    return tree.invoke(typeOfGlobal, [tree.run, tree.constant(operand.name)]);
  const value = lowerExpression(operand, context);
  switch (operator) {
    case '-':
      return tree.binary('-', tree.constant(0), value, at);
    case 'not':
      return tree.unary('!', value);
    case 'notb':
      return tree.unary('~', value, at);
    case 'typeof':
      return tree.unary('typeof', value);
    case 'exists':
      return tree.binary('!==', value, tree.nothing);
    default:
      return tree.invoke(operator === 'copy' ? copy : operator === 'number' ? toNumber : isNaN, [value], at);
  }
}
