import { syntax } from '@lvalue/core';
import Parsimmon, { type Parser } from 'parsimmon';
import type { Name } from './syntax.js';

const KEYWORDS = 'and|class|else|false|for|fun|if|nil|or|print|return|super|this|true|var|while';

export const space = syntax.token(/(?:\s+|\/\/.*)*/, '');

export function word(pattern: RegExp, label: string): Parser<string> {
  return syntax.token(pattern, label).skip(space);
}

/** These two give their offset. */
export const sign = (text: string): Parser<number> =>
  syntax.offset.skip(word(new RegExp(`[${text}]`), `'${text}'`));
export const keyword = (text: string): Parser<number> =>
  syntax.offset.skip(word(new RegExp(`${text}\\b`), `'${text}'`));

export const name = Parsimmon.seqMap(
  syntax.offset,
  word(new RegExp(`(?!(?:${KEYWORDS})\\b)[A-Za-z_]\\w*`), 'a name'),
  (at, name): Name => ({ at, name }),
);

export function optional<Item>(item: Parser<Item>): Parser<Item | undefined> {
  return syntax.choice<Item | undefined>(item, Parsimmon.succeed(undefined));
}

export function inBrackets<Item>(item: Parser<Item>): Parser<Item[]> {
  return item.sepBy(sign(',')).wrap(sign('('), sign(')'));
}
