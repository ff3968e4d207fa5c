// Functions, patterns and actions.
import { syntax } from '@lvalue/core';
import Parsimmon, { type Parser } from 'parsimmon';
import { ExpressionGrammar } from './expressions.js';
import { StatementGrammar } from './statements.js';
import type { Block, Item, Name, Occasion, Statement } from './syntax.js';
import { optional, Tokens, type Mode } from './tokens.js';

const { choice, fail, offset, required, token } = syntax;
const { seqMap } = Parsimmon;

export interface Grammar {
  readonly items: Parser<Item[]>;
  /** Bare statements, as typed at the prompt. */
  readonly statements: Parser<Statement[]>;
}

export function makeGrammar(mode: Mode): Grammar {
  const tokens = new Tokens(mode);
  const expressions = new ExpressionGrammar(tokens);
  const { block, statements } = new StatementGrammar(tokens, expressions);
  // Whatever ends a statement, a pattern ends with its line.
  const lineTokens = mode.newlinesEnd ? tokens : new Tokens({ ...mode, newlinesEnd: true });
  const patterns = mode.newlinesEnd ? expressions : new ExpressionGrammar(lineTokens);
  const item = choice(
    definition(tokens, block),
    occasion(lineTokens, block),
    rule(lineTokens, patterns, block),
  );
  const separators = tokens.newlines.skip(token(/;/, '').then(tokens.newlines).many());
  const end = required(token(/$/, ''), 'a pattern, an action or a function');
  return {
    items: separators.then(item.skip(separators).many()).skip(end),
    statements: tokens.newlines.then(statements),
  };
}

function definition(tokens: Tokens, block: Parser<Block>): Parser<Item> {
  const name = required(tokens.name, 'the name of a parameter');
  const parameter = tokens.mode.posix ? name : choice<Name | string>(tokens.word(/\.\.\./), name);
  const parameters = choice(
    tokens.sign(')').result<(Name | string)[]>([]),
    parameter.sepBy1(tokens.comma).skip(tokens.newlines).skip(tokens.needed(')')),
  );
  return seqMap(
    offset,
    tokens.keyword('function|func').then(required(tokens.name, 'the name of the function')),
    tokens.needed('(').skip(tokens.newlines).then(parameters),
    tokens.newlines.then(required(block, "'{'")),
    (at, name, all, body) => {
      const parameters = all.filter((one) => typeof one !== 'string');
      if (all.slice(0, -1).includes('...')) fail(at, "'...' must come after the other parameters");
      return { type: 'function', at, name, parameters, variadic: parameters.length < all.length, body };
    },
  );
}

function occasion(tokens: Tokens, block: Parser<Block>): Parser<Item> {
  const keyword = tokens.keyword(
    tokens.mode.posix ? 'BEGIN|END' : 'BEGIN|END|NOMATCH|(?:INITIAL|FINAL)(?:IZE)?',
  );
  const action = required(block, "'{'", { hint: "an action starts on its pattern's line" });
  return seqMap(offset, keyword, action, (at, word, action) => {
    return { type: 'occasion', at, occasion: word.replace('IZE', '') as Occasion, action };
  });
}

function rule(tokens: Tokens, { expression, value }: ExpressionGrammar, block: Parser<Block>): Parser<Item> {
  const noAction = token(/(?=[;\n]|$)/, '').result(undefined);
  const action = required(choice<Block | undefined>(block, noAction), "'{' or the end of the line");
  const member = seqMap(offset, tokens.keyword('GROUP').then(value), action, (at, pattern, action): Item => {
    return { type: 'member', at, pattern, action };
  });
  return choice<Item>(
    block.map((action) => ({ type: 'rule', at: action.at, action })),
    ...(tokens.mode.posix ? [] : [member]),
    seqMap(offset, expression, optional(tokens.comma.then(value)), action, (at, pattern, until, action) => {
      return { type: 'rule', at, pattern, until, action };
    }),
  );
}
