// The rules that contain themselves. The other files are functions that build rules from these, on first use.
import { syntax } from '@lvalue/core';
import Parsimmon, { type Parser } from 'parsimmon';
import { LEVELS, operations, subscriptRule } from './expressions.js';
import { statementRule } from './statements.js';
import type { Body, Expression, Statement, Subscript } from './syntax.js';
import { blank, expect, optional, separator, sign } from './tokens.js';

const { choice, memoize, nested, required } = syntax;

export const expression: Parser<Expression> = nested(() => operations(0));
export const value: Parser<Expression> = required(expression, 'a value');
/** What `not` applies to. */
export const comparison: Parser<Expression> = nested(() => operations(LEVELS.comparison));
/** What a minus sign applies to. */
export const exponentiation: Parser<Expression> = nested(() => operations(LEVELS.power));

/** A statement that starts `a[i]` is tried as an assignment first, and must not parse its index twice. */
export const subscript: Parser<Subscript> = memoize(Parsimmon.lazy(subscriptRule));

export const statement: Parser<Statement> = Parsimmon.lazy(statementRule);

const separators = separator.atLeast(1);

/** It takes the spacing after the last statement, too. */
export const statements: Parser<Body> = blank.then(statement.sepBy(separators)).skip(optional(separators));

const closingBrace: Parser<unknown> = expect('}');

export const block: Parser<Body> = sign('{').then(statements).skip(closingBrace);

/** The statements after the first of a block. */
export const restOfBlock: Parser<Body> = choice<Body>(
  separators.then(statements),
  Parsimmon.succeed([]),
).skip(closingBrace);
