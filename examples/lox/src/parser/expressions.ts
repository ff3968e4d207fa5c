import { syntax } from '@lvalue/core';
import Parsimmon, { type Parser } from 'parsimmon';
import type { Expression, Operator } from './syntax.js';
import { inBrackets, keyword, name, optional, sign, word } from './tokens.js';

const { choice, nested, offset } = syntax;
const { seq, seqMap } = Parsimmon;

const LEVELS: readonly (readonly Operator[])[] = [
  ['or'],
  ['and'],
  ['==', '!='],
  ['<', '<=', '>', '>='],
  ['+', '-'],
  ['*', '/'],
];

export const expression: Parser<Expression> = nested(() =>
  seqMap(
    syntax.operators(unary, operator),
    optional(seq(sign('='), expression)),
    (target, assigned): Expression =>
      assigned ? { type: 'assign', at: assigned[0], target, value: assigned[1] } : target,
  ),
);

const literal = (value: null | boolean | number | string): Expression => ({ type: 'literal', value });

const primary = choice<Expression>(
  name.map((name) => ({ type: 'variable', name })),
  word(/\d+(?:\.\d+)?/, 'a number').map((text) => literal(Number(text))),
  word(/"[^"]*"/, 'a string').map((text) => literal(text.slice(1, -1))),
  keyword('true').result(literal(true)),
  keyword('false').result(literal(false)),
  keyword('nil').result(literal(null)),
  keyword('this').map((at) => ({ type: 'this', at })),
  seqMap(keyword('super'), sign('.').then(name), (at, method) => ({ type: 'super', at, method })),
  expression.wrap(sign('('), sign(')')).map((inner) => ({ type: 'group', inner })),
);

const suffix = choice<(before: Expression) => Expression>(
  seqMap(offset, inBrackets(expression), (at, values) => (callee) => ({ type: 'call', at, callee, values })),
  sign('.')
    .then(name)
    .map((name) => (object) => ({ type: 'property', object, name })),
);

const unary: Parser<Expression> = choice<Expression>(
  seqMap(
    offset,
    word(/[!-]/, 'an expression'),
    nested(() => unary),
    (at, operator, operand) => {
      return { type: 'unary', at, operator: operator as '!' | '-', operand };
    },
  ),
  seqMap(primary, suffix.many(), (first, suffixes) =>
    suffixes.reduce((before, extend) => extend(before), first),
  ),
);

const operator = seqMap(offset, word(/[=!]=|[<>]=?|[-+*/]|(?:or|and)\b/, 'an operator'), (at, text) => {
  const operator = text as Operator;
  return {
    precedence: LEVELS.findIndex((level) => level.includes(operator)),
    build: (left: Expression, right: Expression): Expression => ({
      type: 'binary',
      at,
      operator,
      left,
      right,
    }),
  };
});
