// The rules that contain themselves, for the other files to build on.
import { syntax } from '@lvalue/core';
import type { Parser } from 'parsimmon';
import type { Block, Expression, Statement } from './syntax.js';
import { expecting, indented, nested, rule, sign } from './tokens.js';

const { choice, memoize } = syntax;

interface Builders {
  expression(): Parser<Expression>;
  logical(): Parser<Expression>;
  value(): Parser<Expression>;
  statement(): Parser<Statement>;
}

let builders: Builders;

/** The files that build these rules also use them, so `file.ts` hands them over. */
export function buildWith(given: Builders): void {
  builders = given;
}

export const expression: Parser<Expression> = memoize(rule(() => builders.expression()));

/** An expression with no pipers. */
export const logical: Parser<Expression> = rule(() => builders.logical());

/** An operand: what binds tighter than any binary operator. */
export const value: Parser<Expression> = syntax.nested(() => builders.value());

export const statement: Parser<Statement> = rule(() => builders.statement());

/** Indented lines, or one statement after `..`. */
export const block: Parser<Block> = nested(() =>
  expecting(
    choice(
      indented(statement),
      sign(/\.\.(?!\.)/)
        .then(statement)
        .map((only) => [only]),
    ),
    'an indented block',
  ),
);
