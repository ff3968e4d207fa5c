// A name, a prefix or a literal, with the attributes, indexes and calls that follow it.
import { syntax } from '@lvalue/core';
import Parsimmon, { type Parser } from 'parsimmon';
import { isPronoun, type Pronoun } from '../rules.js';
import { values } from './collections.js';
import { expression } from './grammar.js';
import { CONSTANTS, number, string } from './scalars.js';
import type { Expression, ExpressionOf } from './syntax.js';
import {
  anyName,
  dispatch,
  expecting,
  keyword,
  literal,
  name,
  optional,
  position,
  rule,
  sign,
  space,
  suffixed,
  token,
} from './tokens.js';

const { choice } = syntax;
const { seqMap } = Parsimmon;

type Accessor = (object: Expression) => Expression;

const attribute = anyName.map(({ name, at }) => literal(name, at));
const element = seqMap(position, token(/\d+/), (at, digits) => literal(Number(digits), at));

function member(object: Expression, key: Expression | undefined): Expression {
  return key ? { type: 'member', object, key, at: key.at } : object;
}

function prefixed(signs: RegExp, key: Parser<Expression>): Parser<Expression> {
  return seqMap(position, token(signs), optional(key), (at, sign, key) =>
    member({ type: 'prefix', sign: sign as ExpressionOf<'prefix'>['sign'], at }, key),
  );
}

/** What can stand after a backslash, and at the start of any stem. */
const simple: Parser<Expression> = rule(() => {
  const pronoun = anyName
    .skip(space)
    .map(({ name, at }): Expression => ({ type: 'pronoun', name: name as Pronoun, at }));
  const constant = anyName.map(({ name, at }) => literal(CONSTANTS.get(name), at));
  const dotted = seqMap(position, token(/\.(?!\.)/), optional(choice(attribute, element)), (at, _, key) =>
    member({ type: 'pronoun', name: 'it', dotted: true, at }, key),
  );
  const starts = new Map([
    ['.', dotted],
    ['@', prefixed(/@@?/, attribute)],
    ['$', prefixed(/\$\$?/, choice(attribute, element))],
    ["'", string],
    ['"', string],
  ]);
  return dispatch((next) => {
    if (isPronoun(next)) return pronoun;
    return starts.get(next) ?? (CONSTANTS.has(next) ? constant : /^[-\d]/.test(next) ? number : name);
  });
});

const root: Parser<Expression> = rule(() => {
  const bracketed = seqMap(
    sign(/\(/).then(expression),
    optional(keyword('as').then(expecting(name, 'a name')).skip(space)).skip(token(/\)/, "')'")),
    (value, name): Expression => (name ? { type: 'named', value, name, at: name.at } : value),
  );
  const starts = new Map<string, Parser<Expression>>([
    ['(', bracketed],
    [
      '~',
      seqMap(position, token(/~/), expecting(anyName, 'a name'), (at, _, { name }) => ({
        type: 'global',
        name,
        at,
      })),
    ],
    ['super', anyName.map(({ at }) => ({ type: 'super', at }))],
  ]);
  return dispatch((next) => starts.get(next) ?? simple);
});

const accessor: Parser<Accessor> = rule(() => {
  const by = (key: Parser<Expression>): Parser<Accessor> => key.map((key) => (object) => member(object, key));
  const call = optional(values)
    .wrap(sign(/\(/), space.then(sign(/\)/, "')'")))
    .map((values = []): Accessor => (callee) => ({ type: 'call', callee, values, at: callee.at }));
  const starts = new Map([
    ['.', by(token(/\.(?=\w)/).then(choice(attribute, element)))],
    ["'", by(keyword("'s").then(attribute))],
    ['[', by(expression.wrap(sign(/\[/), token(/\]/, "']'")))],
    ['\\', by(token(/\\/).then(expecting(simple, 'a name, a number or a string')))],
    ['(', call],
  ]);
  return dispatch((next) => starts.get(next));
});

export const stem: Parser<Expression> = rule(() =>
  suffixed(
    root,
    accessor
      .many()
      .map((accessors) => (start) => accessors.reduce((object, access) => access(object), start)),
  ),
);
