// The literal forms of lists and traits, and the values that follow a verb.
import { syntax } from '@lvalue/core';
import Parsimmon, { type Parser } from 'parsimmon';
import { expression } from './grammar.js';
import { CONSTANTS, number, string, unescape } from './scalars.js';
import type { Expression, Field } from './syntax.js';
import {
  commaList,
  indented,
  keyword,
  literal,
  name,
  nested,
  position,
  rule,
  sign,
  space,
  token,
} from './tokens.js';

const { choice } = syntax;
const { seqMap } = Parsimmon;

export const colon = sign(/:(?!:)/);
export const closer = sign(/;?/);

/** Items on this line, which `;` may close, or on the lines indented under it. */
export function items<Item>(item: Parser<Item>): Parser<Item[]> {
  return choice(commaList(item).skip(closer), itemLines(item));
}

function itemLines<Item>(item: Parser<Item>): Parser<Item[]> {
  return indented(commaList(item)).map((lines) => lines.flat());
}

/** A term is text unless it is plainly something else. `bare` says where such text ends. */
export function termOf(bare: RegExp): Parser<Expression> {
  const constant = seqMap(position, token(/true|false|null|undefined|NaN/), (at, text) =>
    literal(CONSTANTS.get(text), at),
  );
  return choice(
    sign(/=/).then(expression),
    collection,
    choice(number, constant).skip(token(/(?![^\s,;)|}\]])/)),
    string,
    seqMap(position, token(bare, 'a value'), (at, text) => literal(unescape(text.trim(), at), at)),
  );
}

/** A term that names a type or an object, and so cannot hold a comment. */
export const nameTerm = rule(() => termOf(/(?:(?!\/\/)[^\n\r},);|])+/));
const term = rule(() => termOf(/(?!\/\/)[^\n\r},);|]+/));

function fieldOf(value: Parser<Expression>): Parser<Field> {
  const bareKey = name.skip(token(/(?![.([|])/)).map(({ name, at }) => literal(name, at));
  const key = choice(bareKey, string).skip(space);
  return choice(
    sign(/#/)
      .then(key)
      .map((key) => ({ key, value: literal(true, key.at), at: key.at })),
    seqMap(key, value, (key, value) => ({ key, value, at: key.at })),
  );
}

/** Stands for `enum` until the fields round it are known. */
const NEXT_NUMBER = literal(undefined, 0);
const field = rule(() => fieldOf(choice(keyword('enum').result(NEXT_NUMBER), expression)));

/** Each `enum` is one more than the last number among the fields above it. */
function numbered(fields: readonly Field[]): Field[] {
  let next = 1;
  return fields.map((one) => {
    const { value } = one;
    if (value === NEXT_NUMBER) return { ...one, value: literal(next++, one.at) };
    if (value.type === 'literal' && Number.isFinite(value.value))
      next = Math.trunc(value.value as number) + 1;
    return one;
  });
}

export const fields: Parser<Field[]> = rule(() =>
  choice(colon, keyword('fields')).then(items(field)).map(numbered),
);

function list(content: Parser<Expression[]>): Parser<Expression> {
  return seqMap(position, content, (at, items) => ({ type: 'list', items, at }));
}

function traits(content: Parser<Field[]>): Parser<Expression> {
  return seqMap(position, content, (at, fields) => ({ type: 'traits', fields, at }));
}

export const collection: Parser<Expression> = rule(() =>
  choice(
    list(keyword('empty').result([])),
    traits(keyword('blank').result([])),
    list(keyword('list').then(nested(() => items(term)))),
    traits(keyword('traits').then(nested(() => items(fieldOf(term))))),
    traits(fields),
    list(choice(colon, keyword('array')).then(items(expression))),
  ),
);

/** What a call passes. Fields are one object; the lines under a colon are one value each. */
export const values: Parser<Expression[]> = rule(() =>
  choice(
    traits(colon.then(itemLines(field)).map(numbered)).map((object) => [object]),
    colon.then(itemLines(expression)),
    commaList(expression).skip(closer),
    traits(commaList(field).skip(closer).map(numbered)).map((object) => [object]),
    sign(/;/).result([]),
  ),
);
