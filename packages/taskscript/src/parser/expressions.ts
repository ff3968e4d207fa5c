// Operators and the values between them. The grammar is an ordered choice: the first form that fits is the one.
import { syntax } from '@lvalue/core';
import Parsimmon, { type Parser } from 'parsimmon';
import { closer, collection, colon, items, values } from './collections.js';
import { expression, logical, value } from './grammar.js';
import { pipers } from './pipers.js';
import { pattern } from './scalars.js';
import { stem } from './stems.js';
import type { Expression, Link } from './syntax.js';
import { taskValue } from './tasks.js';
import {
  anyName,
  commaList,
  dispatch,
  expecting,
  indented,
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

export function expressionRule(): Parser<Expression> {
  return suffixed(
    logical,
    pipers.map((pipers) => (source) => ({ type: 'pipe', source, pipers, at: source.at })),
  );
}

/** Loosest first. */
const LEVELS = [
  'and or xor nand nor',
  '= <> is isnt < <= > >= <=> ?< ?>',
  '+ - andb orb xorb',
  '* / % ** << >> >>> lsh rsh ursh ? default initialized isof',
].map((level) => level.split(' '));

const OPERATOR =
  /<=>|<[<=>]?|>>>?|>=?|\?[<>]|\?(?!\?)|\*\*?|\/(?!\/)|[-+%=]|(?:(?:and|x?or)b?|nand|nor|is(?:nt|of)?|[lr]sh|ursh|default|initialized)\b/;

/** Every level groups to the right, so `10 - 4 - 3` is 9. */
export function logicalRule(): Parser<Expression> {
  const binary = seqMap(position, sign(OPERATOR), (at, operator): syntax.Operator<Expression> => ({
    precedence: LEVELS.findIndex((level) => level.includes(operator)),
    groupsRight: true,
    build: (left, right) => ({ type: 'binary', operator, left, right, at }),
  }));
  const middle = syntax.nested(() => logical).wrap(sign(/\?\?/), sign(/::/, "'::'"));
  const conditional = middle.map((then): syntax.Operator<Expression> => ({
    precedence: 0,
    groupsRight: true,
    build: (test, otherwise) => ({ type: 'conditional', test, then, otherwise, at: test.at }),
  }));
  const steps = token(/\.\.\./)
    .then(links)
    .skip(space);
  const operand = suffixed(
    value,
    steps.map((links) => (source) => ({ type: 'chain', source, links, at: source.at })),
  );
  return syntax.operators(operand, choice(binary, conditional));
}

const links: Parser<Link[]> = rule(() =>
  indented(
    choice<Link>(
      pipers.map((pipers) => ({ pipers })),
      seqMap(anyName.skip(space), optional(values), (method, values = []) => ({ method, values })),
    ),
  ),
);

export const chain: Parser<Expression> = rule(() =>
  seqMap(
    position,
    keyword('chain').then(expression),
    expecting(links, 'the indented steps of the chain'),
    (at, source, links) => ({ type: 'chain', source, links, at }),
  ),
);

/** `push! list v` and `push'd list v` call a method of their first value. */
export const methodFirst: Parser<Expression> = rule(() =>
  seqMap(name.skip(sign(/!|'d\b/)), value, optional(values), ({ name, at }, object, values = []) => ({
    type: 'call',
    callee: { type: 'member', object, key: literal(name, at), at },
    values,
    at,
  })),
);

/** What is called, and what it is passed if anything is. */
export const sentence: Parser<[Expression, Expression[] | undefined]> = rule(() =>
  Parsimmon.seq(choice(stem, taskValue).skip(space), optional(values)),
);

function unary(operator: Parser<string>): Parser<Expression> {
  return seqMap(position, operator, value, (at, operator, operand) => ({
    type: 'unary',
    operator,
    operand,
    at,
  }));
}

/** `and: a, b, c` is `a and b and c`. */
function joined(at: number, operator: string, operands: readonly Expression[]): Expression {
  const positive = operator.endsWith('and') ? 'and' : 'or';
  const all = operands.reduceRight((right, left) => ({
    type: 'binary',
    operator: positive,
    left,
    right,
    at,
  }));
  return operator === positive ? all : { type: 'unary', operator: 'not', operand: all, at };
}

function valuesByStart(): Map<string, Parser<Expression>> {
  const called = choice(sign(/!/), keyword('from|call'))
    .then(expecting(sentence, 'something to call'))
    .map(([callee, values = []]): Expression => ({ type: 'call', callee, values, at: callee.at }));
  const creation = seqMap(
    anyName.skip(space),
    value,
    optional(values),
    ({ name: word, at }, subject, values): Expression => {
      return { type: 'creation', word, subject, values, at };
    },
  );
  const operands = choice(colon.then(items(expression)), commaList(expression).skip(closer));
  const several = operands.assert((found) => found.length > 1, '');
  const forms: [starts: string, form: Parser<Expression>][] = [
    ['-', unary(sign(/-/))],
    ['not notb typeof isNaN number exists copy bind', unary(anyName.skip(space).map(({ name }) => name))],
    ['task process promise', taskValue],
    ['! from call', called],
    ['?', seqMap(position, token(/\?/).then(stem), (at, value) => ({ type: 'safe', value, at }))],
    ['chain', chain],
    [': empty blank list traits fields array', collection],
    ['create singleton new', creation],
    ['<', sign(/<-/).then(expression)],
    ['/', pattern],
    ['and or nand nor', seqMap(position, keyword('n?(?:and|or)'), several, joined)],
  ];
  return new Map(forms.flatMap(([starts, form]) => starts.split(' ').map((start) => [start, form])));
}

export function valueRule(): Parser<Expression> {
  const forms = valuesByStart();
  const named = choice(methodFirst, stem);
  const form = dispatch((next) => forms.get(next) ?? (/^\w/.test(next) ? named : stem), 'a value');
  return suffixed(
    form,
    space.result((same) => same),
  );
}
