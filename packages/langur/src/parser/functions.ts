import { syntax } from '@lvalue/core';
import Parsimmon, { type Parser } from 'parsimmon';
import type { TypeName } from '../values/signature.js';
import { block, expression, value } from './grammar.js';
import { operatorRule } from './operators.js';
import type { Argument, Expression, Parameter } from './syntax.js';
import * as tokens from './tokens.js';
import { expect, itemsUntil, keyword, optional, refuse, sign, spaced } from './tokens.js';
import { TYPE_NAMES } from './words.js';

const { choice, fail, offset, required, token } = syntax;
const { seqMap } = Parsimmon;

/** Everything that starts with `fn`. Alone, the word names the type. */
export function functionLiteral(): Parser<Expression> {
  const selfCall = seqMap(
    offset,
    sign('fn((').then(itemsUntil(')', argument())).skip(expect(')')),
    (at, values): Expression => {
      return { type: 'call', at, callee: { type: 'self', at }, values };
    },
  );
  const returnType = refuse(tokens.word, 'langur cannot compile a return type', undefined, 'unsupported');
  const body = tokens.gap.then(choice(returnType, required(block, "'{'")));
  const parameters = itemsUntil(')', parameter(), 'a parameter');
  const ordinary = seqMap(
    offset,
    token(/fn\*?\(/, ''),
    parameters,
    body,
    offset,
    (at, opening, given, statements, end): Expression => {
      return {
        type: 'function',
        at,
        impure: opening.includes('*'),
        parameters: given,
        body: statements,
        end,
      };
    },
  );
  const empty = offset.skip(sign('fn{}')).map((at): Expression => {
    return { type: 'function', at, impure: false, parameters: [], body: [], end: at };
  });
  const operator = sign('fn{').then(required(operatorRule(), 'an operator'));
  const section = seqMap(
    offset,
    operator,
    optional(spaced(expression)).skip(expect('}')),
    (at, symbol, right): Expression => {
      return { type: 'section', at, operator: symbol, right };
    },
  );
  const type = offset.skip(keyword('fn')).map((at): Expression => ({ type: 'name', at, name: 'fn' }));
  return choice(selfCall, ordinary, empty, section, type);
}

export function argument(): Parser<Argument> {
  const label = tokens.word.skip(tokens.equals);
  return choice<Argument>(
    seqMap(offset, label, value, (at, name, given) => ({ at, label: name, value: given, expands: false })),
    seqMap(offset, expression, tokens.present(sign('...')), (at, given, expands) => {
      return { at, label: undefined, value: given, expands };
    }),
  );
}

function parameter(): Parser<Parameter> {
  const mutable = refuse(keyword('var'), 'a parameter cannot be mutable', "copy it into a 'var' in the body");
  const early = refuse(sign('...'), "'...' stands after the name of a parameter");
  const label = spaced(keyword('as')).then(tokens.gap).then(required(tokens.word, 'a name'));
  const type = seqMap(offset, tokens.word, (at, word) =>
    TYPE_NAMES.has(word) ? (word as TypeName) : fail(at, `expected a type, but found '${word}'`),
  );
  return seqMap(
    choice(mutable, early, tokens.newName),
    optional(label),
    optional(spaced(expansion())),
    optional(spaced(type)),
    optional(tokens.equals.then(value)),
    (name, given, limits, declared, fallback) => ({
      name,
      label: given,
      expansion: limits,
      type: declared,
      fallback,
    }),
  );
}

/** `...`, `...[2]`, `...[1..3]` or `...[1..]`. */
function expansion(): Parser<Parameter['expansion']> {
  const limits = seqMap(offset, token(/\[[^\]\n]*\]/, ''), (at, text) => {
    const [, first, dots, last = '-1'] =
      /^\[(\d+)(?:(\.\.)(\d+|-1)?)?\]$/.exec(text.replaceAll(' ', '')) ?? [];
    const least = Number(first);
    const most = dots === undefined ? least : last === '-1' ? Infinity : Number(last);
    return most > 0 && least <= most
      ? { least, most }
      : fail(at, 'the limits of an expansion are a count or a range, such as [1..3]');
  });
  return sign('...').then(limits.fallback({ least: 0, most: Infinity }));
}
