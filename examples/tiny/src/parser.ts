import { defineParser, syntax } from '@lvalue/core';
import Parsimmon, { type Parser } from 'parsimmon';

export type Name = { type: 'name'; at: number; name: string };
export type Syntax =
  | Name
  | { type: 'literal'; value: number | string }
  | { type: 'sum'; at: number; operator: '+' | '-'; left: Syntax; right: Syntax }
  | { type: 'call'; at: number; callee: Name; values: Syntax[] }
  | { type: 'function'; at: number; parameters: Name[]; body: Syntax[] }
  | { type: 'block'; at: number; body: Syntax[] }
  | { type: 'declare'; keyword: string; target: Name; value: Syntax }
  | { type: 'assign'; target: Name; qualifiers: Name[]; value: Syntax }
  | { type: 'print'; value: Syntax };

const { choice, nested, offset, required, token } = syntax;
const { seqMap } = Parsimmon;

const space = token(/(?:[ \t\n;]|#.*)*/, '');
const word = (pattern: RegExp, label: string): Parser<string> => token(pattern, label).skip(space);
const sign = (text: string): Parser<string> => word(new RegExp(`[${text}]`), `'${text}'`);
const inBrackets = <Item>(item: Parser<Item>): Parser<Item[]> =>
  item.sepBy(sign(',')).wrap(sign('('), sign(')'));

const identifier = word(/(?!(?:let|const|fn|print)\b)[a-z]\w*/i, 'a name');
const name = seqMap(offset, identifier, (at, name): Name => ({ type: 'name', at, name }));
const expression: Parser<Syntax> = nested(() => syntax.operators(operand, operator));
const statements: Parser<Syntax[]> = nested(() => statement.many());
const body = statements.wrap(sign('{'), required(sign('}'), "'}'"));

const operand = choice<Syntax>(
  word(/\d+(?:\.\d+)?/, 'a number').map((text) => ({ type: 'literal', value: Number(text) })),
  word(/"[^"\n]*"/, 'a string').map((text) => ({ type: 'literal', value: text.slice(1, -1) })),
  seqMap(offset, word(/fn\b/, 'fn').then(inBrackets(name)), body, (at, parameters, body) => {
    return { type: 'function', at, parameters, body };
  }),
  seqMap(name, inBrackets(expression).atMost(1), (callee, [values]) => {
    return values ? { type: 'call', at: callee.at, callee, values } : callee;
  }),
);

const operator = seqMap(offset, choice(sign('+'), sign('-')), (at, symbol) => ({
  precedence: 1,
  build: (left: Syntax, right: Syntax) => ({ type: 'sum', at, operator: symbol, left, right }) as Syntax,
}));

const assigned = sign('=').then(required(expression, 'a value'));
const statement = choice<Syntax>(
  seqMap(word(/(?:let|const)\b/, 'let'), name, assigned, (keyword, target, value) => {
    return { type: 'declare', keyword, target, value };
  }),
  seqMap(name, sign('.').then(name).many(), assigned, (target, qualifiers, value) => {
    return { type: 'assign', target, qualifiers, value };
  }),
  seqMap(word(/print\b/, 'print'), expression, (_, value) => ({ type: 'print', value })),
  seqMap(offset, body, (at, body) => ({ type: 'block', at, body })),
  expression,
);

export const parser = defineParser(space.then(statements));
