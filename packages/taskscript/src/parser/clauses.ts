// The forms that may follow the word of a statement or a piper.
import { syntax } from '@lvalue/core';
import Parsimmon, { type Parser } from 'parsimmon';
import { closer, values } from './collections.js';
import { block, expression, logical, value } from './grammar.js';
import { stem } from './stems.js';
import type { Clause, Expression, Name } from './syntax.js';
import { anyName, commaList, dispatch, expecting, keyword, name, optional, rule, space } from './tokens.js';

const { choice } = syntax;
const { seqMap } = Parsimmon;

export type Form = Parser<Partial<Clause>>;

/** `as a, b` or `given a, b`, or no names. */
export const names: Parser<Name[]> = rule(() =>
  optional(keyword('as|given').then(commaList(expecting(name, 'a name')))).map((found) => found ?? []),
);

function one(parser: Parser<Expression>): Form {
  return parser.map((found) => ({ values: [found] }));
}

function several(parser: Parser<Expression[]>): Form {
  return parser.map((values) => ({ values }));
}

/** The parts that forms are made of. */
export const part = {
  nothing: Parsimmon.succeed({}) as Form,
  expression: rule(() => one(expression)),
  logical: rule(() => one(logical)),
  logicals: rule(() => several(commaList(logical).skip(closer))),
  value: rule(() => one(value)),
  values: rule(() => several(values)),
  place: rule(() => one(expecting(stem, 'a variable').skip(space))),
  names: rule((): Form => names.map((names) => ({ names }))),
  block: rule((): Form => block.map((body) => ({ body }))),
  namedBlock: rule((): Form => seqMap(names, block, (names, body) => ({ names, body }))),
  using: rule((): Form =>
    keyword('using')
      .then(value)
      .map((using) => ({ using })),
  ),
};

/** One form and then another. */
export function both(first: Form, second: Form): Form {
  return seqMap(first, second, (left, right) => ({
    ...left,
    ...right,
    values: [...(left.values ?? []), ...(right.values ?? [])],
  }));
}

/** Each entry is words with spaces between them, and the forms that may follow any of them. */
export type Forms = readonly (readonly [words: string, ...forms: Form[]])[];

export function clauseOf(table: Forms): Parser<Clause> {
  const parsers = new Map<string, Parser<Clause>>();
  for (const [words, ...forms] of table) {
    const parser = seqMap(anyName.skip(space), choice(...forms), ({ name: word, at }, parts) => {
      return { word, at, values: [], names: [], ...parts };
    });
    for (const word of words.split(' ')) parsers.set(word, parser);
  }
  return dispatch((next) => parsers.get(next));
}
