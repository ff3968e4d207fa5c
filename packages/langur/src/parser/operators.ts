import { syntax } from '@lvalue/core';
import Parsimmon, { type Parser } from 'parsimmon';
import type { Operator } from './syntax.js';

const { offset, token } = syntax;
const { seqMap } = Parsimmon;

/** Loosest first. `not` stands between equality and comparison, and a minus sign between products and powers. */
const PRECEDENCE: readonly (readonly string[])[] = [
  ['or', 'nor'],
  ['xor', 'nxor'],
  ['and', 'nand'],
  ['==', '!='],
  ['<', '<=', '>', '>=', 'div', 'ndiv', 'is', 'is not', 'in', 'not in', 'of', 'not of'],
  ['->'],
  ['~'],
  ['..'],
  ['+', '-'],
  ['*', '/', '\\', '//', 'rem', 'mod'],
  ['^', '^/'],
];

export const LEVELS = { equality: 3, comparison: 4, forward: 5, power: 10 };

const NULLABLE = /(?:[=!]=|[<>]=?|(?:n?(?:and|x?or|div))\b)\??/;
const PLAIN =
  /->|\^\/?|\/[/]?(?!\*)|[\\*~]|\+(?!\+)|-(?!-)|\.\.(?!\.)|(?:rem|mod|is[ \t]+not|is|(?:not[ \t]+)?(?:in|of))\b/;

export function levelOf({ symbol }: Operator): number {
  return PRECEDENCE.findIndex((symbols) => symbols.includes(symbol));
}

export function operatorRule(): Parser<Operator> {
  return seqMap(
    offset,
    token(new RegExp(`${NULLABLE.source}|${PLAIN.source}`), 'an operator'),
    (at, text) => ({
      at,
      symbol: text.replace('?', '').replace(/\s+/, ' '),
      nullable: text.endsWith('?'),
    }),
  );
}
