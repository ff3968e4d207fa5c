// The rules that contain themselves. The other files are functions that build rules from these, on first use.
import { syntax } from '@lvalue/core';
import Parsimmon, { type Parser } from 'parsimmon';
import { LEVELS } from './operators.js';
import type { Body, Expression, Statement, Subscript } from './syntax.js';
import { blank, expect, gap, optional, separator, sign } from './tokens.js';

const { choice, memoize, nested, required } = syntax;

interface Builders {
  /** Operands, with the operators from one level up between them. */
  operations(least: number): Parser<Expression>;
  subscript(): Parser<Subscript>;
  statement(): Parser<Statement>;
}

let builders: Builders;

/** The files that build these rules also use them, so `index.ts` hands them over. */
export function programRule(given: Builders): Parser<Body> {
  builders = given;
  return statements.skip(gap);
}

export const expression: Parser<Expression> = nested(() => builders.operations(0));
export const value: Parser<Expression> = required(expression, 'a value');
/** What `not` applies to. */
export const comparison: Parser<Expression> = nested(() => builders.operations(LEVELS.comparison));
/** What a minus sign applies to. */
export const exponentiation: Parser<Expression> = nested(() => builders.operations(LEVELS.power));

/** A statement that starts `a[i]` is tried as an assignment first, and must not parse its index twice. */
export const subscript: Parser<Subscript> = memoize(Parsimmon.lazy(() => builders.subscript()));

export const statement: Parser<Statement> = Parsimmon.lazy(() => builders.statement());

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
