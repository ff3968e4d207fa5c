import { defineParser, syntax } from '@lvalue/core';
import Parsimmon, { type Parser } from 'parsimmon';
import { expression } from './expressions.js';
import { parseAll, recovering } from './recovery.js';
import type { FunctionSyntax, Statement } from './syntax.js';
import { inBrackets, keyword, name, optional, sign, space } from './tokens.js';

const { choice, nested, offset } = syntax;
const { seqMap } = Parsimmon;

const end = sign(';');
const statement: Parser<Statement> = nested(() =>
  choice(print, block, conditional, whileLoop, forLoop, returning, effect),
);
const declaration: Parser<Statement> = nested(() =>
  choice(variable, functionDeclaration, classDeclaration, statement),
);
const body = recovering(declaration, true).wrap(sign('{'), sign('}'));
const condition = expression.wrap(sign('('), sign(')'));

const effect = expression.skip(end).map((value): Statement => ({ type: 'expression', value }));
const print = expression.wrap(keyword('print'), end).map((value): Statement => ({ type: 'print', value }));
const block = seqMap(offset, body, (at, body): Statement => ({ type: 'block', at, body }));

const returning = seqMap(keyword('return'), optional(expression).skip(end), (at, value): Statement => ({
  type: 'return',
  at,
  value,
}));

const variable = seqMap(
  keyword('var').then(name),
  optional(sign('=').then(expression)).skip(end),
  (name, value): Statement => ({ type: 'var', name, value }),
);

const conditional = seqMap(
  keyword('if').then(condition),
  statement,
  optional(keyword('else').then(statement)),
  (test, then, otherwise): Statement => ({ type: 'if', test, then, otherwise }),
);

const whileLoop = seqMap(keyword('while'), condition, statement, (at, test, body): Statement => ({
  type: 'loop',
  at,
  test,
  body,
}));

const forLoop = seqMap(
  keyword('for').skip(sign('(')),
  choice<Statement | undefined>(end.result(undefined), variable, effect),
  optional(expression).skip(end),
  optional(expression).skip(sign(')')),
  statement,
  (at, start, test, step, body): Statement => ({
    type: 'block',
    at,
    body: [{ type: 'loop', at, start, test, step, body }],
  }),
);

const method = seqMap(name, inBrackets(name), body, (name, parameters, body): FunctionSyntax => ({
  name,
  parameters,
  body,
}));

const functionDeclaration = keyword('fun')
  .then(method)
  .map((made): Statement => ({ type: 'fun', ...made }));

const classDeclaration = seqMap(
  keyword('class').then(name),
  optional(sign('<').then(name)),
  method.many().wrap(sign('{'), sign('}')),
  (name, superclass, methods): Statement => ({ type: 'class', name, superclass, methods }),
);

const program = space.then(recovering(declaration, false));

export const parser = defineParser((text) => parseAll(program, text));
