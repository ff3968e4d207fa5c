import { syntax } from '@lvalue/core';
import Parsimmon, { type Parser } from 'parsimmon';
import { subscript, value } from './grammar.js';
import { levelOf, LEVELS, operatorRule } from './operators.js';
import type { Expression, Name, Statement, Syntax, Target } from './syntax.js';
import * as tokens from './tokens.js';
import { blank, gap, keyword, optional, present, sign, spaced } from './tokens.js';

const { choice, fail, offset, required, token } = syntax;
const { seqMap } = Parsimmon;

type Keyword = 'val' | 'var';

/** The mark of an expansion may stand before the name or after it. */
function targets(name: Parser<Name>): Parser<Target[]> {
  const dots = sign('...');
  const target = seqMap(
    present(dots),
    name,
    subscript.many(),
    present(spaced(dots)),
    (before, named, path, after) => {
      return { name: named, path, expands: before || after };
    },
  );
  // The names stay on one line.
  return target.sepBy1(spaced(sign(',')).then(gap));
}

function values(): Parser<Expression[]> {
  return tokens.equals.then(value.sepBy1(tokens.comma));
}

export function declaration(): Parser<Statement> {
  const word = choice(keyword('val'), keyword('var')).skip(gap) as Parser<Keyword>;
  const names = required(targets(required(tokens.newName, 'a name')), 'a name');
  return seqMap(offset, word, names, optional(values()), (at, given, declared, assigned): Statement => {
    return { type: 'assignment', at, keyword: given, targets: declared, values: assigned ?? [] };
  });
}

/** With `declares` it is a declaration though it has no keyword, as in the header of an `if` or a `for`. */
export function assignment(declares: Keyword): Parser<Syntax<'assignment'>>;
export function assignment(): Parser<Statement>;
export function assignment(declares?: Keyword): Parser<Statement> {
  const combining = operatorRule().assert((operator) => {
    const level = levelOf(operator);
    return level < LEVELS.equality || level > LEVELS.forward;
  }, '');
  const combination = Parsimmon.seq(
    spaced(combining)
      .skip(token(/=(?!=)/, ''))
      .skip(blank),
    value,
  );
  const plain = values();
  return Parsimmon.seq(offset, targets(tokens.name)).chain(([at, given]) => {
    const assigned = plain.map((all): Statement => ({
      type: 'assignment',
      at,
      keyword: declares,
      targets: given,
      values: all,
    }));
    if (declares) return assigned;
    const combined = combination.map(([operator, operand]): Statement => {
      if (given.length > 1 || given[0].expands) fail(operator.at, 'a combination operator takes one target');
      return { type: 'combination', at, target: given[0], operator, value: operand };
    });
    return choice(assigned, combined);
  });
}
