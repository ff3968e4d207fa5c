// The statements that leave a block, which may also stand alone after a colon.
import { syntax } from '@lvalue/core';
import Parsimmon, { type Parser } from 'parsimmon';
import { assignment } from './assignments.js';
import { block, expression, value } from './grammar.js';
import type { Body, Statement } from './syntax.js';
import { dispatch, equals, gap, keyword, optional, refuse, sign, spaced } from './tokens.js';

const { choice, offset, required, token } = syntax;
const { seqMap } = Parsimmon;

export function jumps(): Record<string, Parser<Statement>> {
  const bare = (type: 'next' | 'fallthrough'): Parser<Statement> =>
    offset.skip(keyword(type)).map((at) => ({ type, at }));
  const result = spaced(keyword('val')).then(equals).then(value);
  return {
    next: bare('next'),
    fallthrough: bare('fallthrough'),
    return: seqMap(offset, keyword('return').then(gap).then(value), (at, given) => ({
      type: 'return',
      at,
      value: given,
    })),
    throw: seqMap(offset, keyword('throw').then(optional(spaced(expression))), (at, given) => ({
      type: 'throw',
      at,
      value: given,
    })),
    break: seqMap(offset, keyword('break').then(optional(result)), (at, given) => ({
      type: 'break',
      at,
      value: given,
    })),
  };
}

/** The colon of `if test:` or `catch:`, and the one statement after it on the same line. */
export function afterColon(): Parser<Body> {
  const declares = refuse(token(/va[lr]\b/, ''), 'a declaration cannot follow a colon', 'put it in braces');
  const one = dispatch(jumps(), choice<Statement>(declares, assignment(), expression));
  return sign(':')
    .then(gap)
    .then(
      required(
        choice<Body>(
          block,
          one.map((only) => [only]),
        ),
        'a statement on the same line',
      ),
    );
}
