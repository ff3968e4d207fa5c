import { syntax } from '@lvalue/core';
import Parsimmon, { type Parser } from 'parsimmon';
import { conditional, loop, switchExpression } from './control.js';
import { argument, functionLiteral } from './functions.js';
import {
  comparison,
  exponentiation,
  expression,
  restOfBlock,
  statement,
  subscript,
  value,
} from './grammar.js';
import { numberLiteral } from './numbers.js';
import { levelOf, LEVELS, operatorRule } from './operators.js';
import { quotedLiterals } from './quoted.js';
import type { Expression, Statement, Subscript } from './syntax.js';
import * as tokens from './tokens.js';
import { blank, dispatch, expect, itemsUntil, keyword, optional, refuse, sign, spaced } from './tokens.js';

const { attempt, choice, fail, offset, required, token } = syntax;
const { lazy, seqMap } = Parsimmon;

/** In a `switch`, the right operand may be left out. */
const NO_OPERAND = /[:;,]|\{\s*(?:case|default)\b/y;
const NOT_EXPRESSIONS = new Set(
  'assignment combination catch throw return break next fallthrough mode module'.split(' '),
);

/** Operands, with the operators from one level up between them. */
export function operations(least: number): Parser<Expression> {
  const anyOperator = spaced(operatorRule());
  const infix = Parsimmon<syntax.Operator<Expression>>((text, start) => {
    const reply = attempt(anyOperator, text, start);
    if (!reply.status || text[reply.index] === '=' || levelOf(reply.value) < least)
      return Parsimmon.makeFailure(start, '');
    const operator = reply.value;
    const next = (NO_OPERAND.lastIndex = tokens.skipSpace(text, reply.index, true));
    const precedence = levelOf(operator);
    if (NO_OPERAND.test(text)) return Parsimmon.makeFailure(start, '');
    return Parsimmon.makeSuccess(next, {
      precedence,
      groupsRight: precedence === LEVELS.power,
      build: (left, right) => ({ type: 'binary', at: operator.at, operator, left, right }),
    });
  });
  const chain = syntax.operators((operand ??= operandRule()), infix);
  // Once an operator is read, nothing else could fit.
  return Parsimmon((text, at) => {
    const reply = attempt(chain, text, at);
    return reply.status || reply.furthest <= at
      ? reply
      : attempt(required(Parsimmon.fail(''), 'a value'), text, reply.furthest);
  });
}

let operand: Parser<Expression> | undefined;

function operandRule(): Parser<Expression> {
  const prefixed = (mark: Parser<string>, rest: Parser<Expression>): Parser<Expression> =>
    seqMap(offset, mark, required(rest, 'a value'), (at, text, inner) => {
      const operator = { at, symbol: text.replace('?', ''), nullable: text.endsWith('?') };
      return { type: 'unary', at, operator, operand: inner };
    });
  const minus = choice(
    refuse(token(/-[ \t-]/, ''), 'a minus sign must stand right before its operand'),
    prefixed(token(/-(?!>)/, ''), exponentiation),
  );
  return dispatch(
    { '-': minus, not: prefixed(token(/not\??/, '').skip(tokens.gap), comparison) },
    withSuffixes(primary()),
  );
}

/** Calls and indices, which allow no space before them. */
function withSuffixes(first: Parser<Expression>): Parser<Expression> {
  const call = sign('(').then(itemsUntil(')', argument()));
  const dot = refuse(
    token(/\.[A-Za-z]/, ''),
    'langur has no access by a dot',
    'write h\'key or h["key"]',
    'unsupported',
  );
  return Parsimmon((text, start) => {
    const reply = attempt(first, text, start);
    if (!reply.status) return Parsimmon.makeFailure(start, 'a value');
    let { value: result, index: at } = reply;
    for (;;) {
      if (text[at] === '.') attempt(dot, text, at);
      const next =
        text[at] === '('
          ? attempt(call, text, at)
          : "['".includes(text[at])
            ? attempt(subscript, text, at)
            : undefined;
      if (!next?.status) return Parsimmon.makeSuccess(at, result);
      result = Array.isArray(next.value)
        ? { type: 'call', at: start, callee: result, values: next.value }
        : { type: 'index', container: result, ...next.value };
      at = next.index;
    }
  });
}

export function subscriptRule(): Parser<Subscript> {
  const byName = seqMap(offset, token(/(?<=[\w\]])'\w+/, ''), (at, text): Subscript => {
    return { at, key: { type: 'literal', at, value: text.slice(1) } };
  });
  const alternate = optional(spaced(sign(';')).then(blank).then(value));
  const inBrackets = seqMap(
    offset,
    sign('[').then(blank).then(value),
    alternate.skip(expect(']')),
    (at, key, other) => {
      return { at, key, alternate: other };
    },
  );
  return choice(inBrackets, byName);
}

function primary(): Parser<Expression> {
  const literal = (text: string, given: null | boolean | string): Parser<Expression> =>
    offset.skip(keyword(text)).map((at) => ({ type: 'literal', at, value: given }));
  const list = seqMap(offset, sign('[').then(itemsUntil(']', expression)), (at, items): Expression => {
    return { type: 'list', at, items };
  });
  const rules = {
    ...quotedLiterals(),
    true: literal('true', true),
    false: literal('false', false),
    null: literal('null', null),
    zls: literal('zls', ''),
    // A short program should not pay for building the rules that it does not use.
    fn: lazy(functionLiteral),
    if: lazy(conditional),
    switch: lazy(keywordSwitch),
    for: lazy(() => loop('for')),
    while: lazy(() => loop('while')),
    '(': sign('(').then(blank).then(value).skip(expect(')')),
    '[': list,
    '{': lazy(blockOrHash),
  };
  return dispatch(rules, choice<Expression>(tokens.name, numberLiteral()));
}

function keywordSwitch(): Parser<Expression> {
  return seqMap(offset, keyword('switch').then(switchExpression()), (at, node) => ({ ...node, at }));
}

/** A colon after the first item makes it a hash. */
function blockOrHash(): Parser<Expression> {
  const colon = expect(':').then(blank);
  const pair = Parsimmon.seq(expression.skip(colon), value);
  const pairs = choice(tokens.comma.then(itemsUntil('}', pair)), tokens.endOfItems('}').result([]));
  const restOfHash = spaced(sign(':')).then(blank).then(Parsimmon.seq(value, pairs));
  const filled = Parsimmon.seq(
    offset,
    sign('{').then(blank).then(required(statement, 'a statement or a key')),
  ).chain(([at, first]) =>
    choice<Expression>(
      restOfHash.map(([item, others]) => ({
        type: 'hash',
        at,
        parts: [asKey(first), item, ...others.flat()],
      })),
      restOfBlock.map((rest) => ({ type: 'block', at, body: [first, ...rest] })),
    ),
  );
  return choice<Expression>(
    offset.skip(sign('{:}')).map((at) => ({ type: 'hash', at, parts: [] })),
    refuse(token(/\{\s*\}/, ''), 'empty braces are neither a block nor a hash', 'an empty hash is {:}'),
    filled,
  );
}

function asKey(first: Statement): Expression {
  return NOT_EXPRESSIONS.has(first.type)
    ? fail(first.at, 'a statement cannot be the key of a hash')
    : (first as Expression);
}
