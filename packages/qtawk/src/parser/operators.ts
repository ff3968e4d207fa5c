// The binary operators: how tightly each binds, and the tree that it builds.
import { syntax } from '@lvalue/core';
import Parsimmon, { type Parser } from 'parsimmon';
import { isTarget, isVariable, type Expression, type ExpressionOf } from './syntax.js';
import type { Tokens } from './tokens.js';

const { choice, fail, offset, required, token } = syntax;

type Operator = syntax.Operator<Expression>;

/** Loosest first. Powers and prefixes bind tighter than all of these. */
const LEVELS = [
  ['=', '?'],
  ['||'],
  ['&&'],
  ['|'],
  ['@'],
  ['&'],
  ['in'],
  ['~', '~~', '!~'],
  ['<', '<=', '>', '>=', '==', '!='],
  ['| getline'],
  ['concatenation'],
  ['<<', '>>'],
  ['+', '-'],
  ['*', '/', '%'],
];

const precedenceOf = (symbol: string): number => LEVELS.findIndex((level) => level.includes(symbol));

/** In the list of a `print`, `>` and `|` start a redirection. */
export function operator(tokens: Tokens, middle: Parser<Expression>, inPrint: boolean): Parser<Operator> {
  const { posix } = tokens.mode;
  const afterOperator = posix ? tokens.space : tokens.newlines;
  const assignments = posix ? /(?:\*\*|[-+*/%^])?=(?!=)/ : /(?:\*\*|<<|>>|[-+*/%^&@|])?=(?!=)/;
  const symbols = [
    ...(posix ? [] : ['~~', '<<', '[&@]', ...(inPrint ? [] : ['>>', '\\|'])]),
    ...['[<>=!]=', '!~', '\\+(?!\\+)', '-(?!-)', '[~<*/%]', ...(inPrint ? [] : ['>'])],
  ];
  const startOfOperand = `(?=[\\d"'$(]|\\.\\d|!|\\+\\+|--|\\[<|(?!${tokens.anyKeyword})[A-Za-z_])`;
  const conditional = required(middle, 'a value').wrap(
    tokens.sign('?').skip(tokens.newlines),
    tokens.newlines.then(tokens.needed(':')).skip(tokens.newlines),
  );
  return choice(
    tokens.located(assignments, '', assignment).skip(afterOperator),
    tokens.located(/&&|\|\|/, '', binary).skip(tokens.newlines),
    tokens.located(inPrint ? /(?!)/ : /\|(?=\s*getline\b)/, '', (_, at) => piped(at)),
    tokens.located(new RegExp(symbols.join('|')), '', binary).skip(afterOperator),
    tokens.located(/in\b/, '', (_, at) => membership(at)),
    Parsimmon.seqMap(offset, conditional, choosing),
    token(new RegExp(startOfOperand), '').result(CONCATENATION),
  );
}

function binary(operator: string, at: number): Operator {
  return {
    precedence: precedenceOf(operator),
    build: (left, right) => ({ type: 'binary', at, operator, left, right }),
  };
}

const CONCATENATION: Operator = {
  precedence: precedenceOf('concatenation'),
  build(left, right) {
    if (left.type !== 'concatenation') return { type: 'concatenation', at: left.at, items: [left, right] };
    left.items.push(right);
    return left;
  },
};

function choosing(at: number, then: Expression): Operator {
  return {
    precedence: precedenceOf('?'),
    groupsRight: true,
    build: (test, otherwise) => ({ type: 'conditional', at, test, then, otherwise }),
  };
}

function assignment(symbol: string, at: number): Operator {
  const operator = symbol === '**=' ? '^' : symbol.slice(0, -1) || undefined;
  const build = (target: Expression, value: Expression): Expression => {
    if (isTarget(target)) return { type: 'assign', at, operator, target, value };
    // As in other awks, `a && b = 1` assigns to `b`.
    if (target.type === 'binary' && precedenceOf(target.operator) <= precedenceOf('==')) {
      return { ...target, right: build(target.right, value) };
    }
    return fail(at, `only a variable, an element or a field can stand before '${symbol}'`);
  };
  return { precedence: precedenceOf('='), groupsRight: true, build };
}

function membership(at: number): Operator {
  return {
    precedence: precedenceOf('in'),
    build: (left, right) =>
      withFirstOperand(right, (array) => {
        if (!isVariable(array)) return fail(array.at, "expected the name of an array after 'in'");
        return { type: 'in', at, subscripts: left.type === 'group' ? left.items : [left], array };
      }),
  };
}

function piped(at: number): Operator {
  return {
    precedence: precedenceOf('| getline'),
    build: (name, right) =>
      withFirstOperand(right, (operand) => {
        const { target, from } = operand as ExpressionOf<'getline'>;
        const left: Expression = { type: 'getline', at, target, from: { operator: '|', name } };
        // What was taken for a file is the other side of a comparison.
        return from ? { type: 'binary', at, operator: '<', left, right: from.name } : left;
      }),
  };
}

/** `in` and `| getline` take a single operand on their right, so `k in a == 0` is `(k in a) == 0`. */
function withFirstOperand(expression: Expression, change: (operand: Expression) => Expression): Expression {
  if (expression.type === 'binary') return { ...expression, left: withFirstOperand(expression.left, change) };
  if (expression.type !== 'concatenation') return change(expression);
  const [first, ...rest] = expression.items;
  return { ...expression, items: [withFirstOperand(first, change), ...rest] };
}
