// A whole file: an object with its members, or a script.
import { defineParser, syntax } from '@lvalue/core';
import Parsimmon, { type Parser } from 'parsimmon';
import { both, clauseOf, part } from './clauses.js';
import { colon, fields, items, nameTerm } from './collections.js';
import { expressionRule, logicalRule, valueRule } from './expressions.js';
import { buildWith, expression, statement } from './grammar.js';
import { statementRule, worded } from './statements.js';
import type { Expression, Field, File, Header, Member, Name, Statement } from './syntax.js';
import { methodBody } from './tasks.js';
import {
  dispatch,
  expecting,
  keyword,
  lineEnd,
  literal,
  name,
  newline,
  optional,
  parseLaidOut,
  position,
  rule,
  sign,
  space,
  token,
} from './tokens.js';

const { choice } = syntax;
const { seqMap } = Parsimmon;

buildWith({ expression: expressionRule, logical: logicalRule, value: valueRule, statement: statementRule });

type Item =
  | Member
  | Statement
  | ({ readonly type: 'object' } & Header)
  | { readonly type: 'reference'; readonly fields: readonly Field[]; readonly at: number }
  | { readonly type: 'inherit' | 'contract'; readonly names: readonly Name[]; readonly at: number };

function nameOf(term: Expression): Name {
  if (term.type === 'literal' && typeof term.value === 'string')
    return { type: 'name', name: term.value, at: term.at };
  return syntax.fail(term.at, 'expected a name', { hint: "'inherit' and 'contract' take plain names" });
}

const header: Parser<Item> = rule(() =>
  seqMap(
    keyword('object').then(name).skip(space),
    optional(keyword('main|singleton')),
    optional(sign(/\d+\.\d+\.\d+/)),
    ({ name, at }, role, version) => {
      return { type: 'object', name, role, version, at };
    },
  ),
);

const declaration: Parser<Item> = rule(() => {
  // SAI reads `givenvalue` as two words here, and programs rely on that.
  const runTogether = sign(/given/)
    .then(name)
    .map((only) => ({ names: [only] }));
  const accessor = clauseOf([['get set', part.namedBlock, both(runTogether, part.block)]]);
  const memberName = name.skip(space);
  const nameList = choice(colon, keyword('list')).then(items(nameTerm));
  return choice<Item>(
    seqMap(
      position,
      keyword('reference|instance|given'),
      fields,
      (at, type, fields) => ({ type, fields, at }) as Item,
    ),
    seqMap(
      position,
      keyword('inherit|contract'),
      nameList,
      (at, type, terms) => ({ type, names: terms.map(nameOf), at }) as Item,
    ),
    seqMap(keyword('given').then(memberName), expression, ({ name, at }, value) => {
      return { type: 'given', fields: [{ key: literal(name, at), value, at }], frozen: true, at };
    }),
    seqMap(memberName, accessor, optional(newline.then(accessor)), (name, first, second) => {
      return { type: 'attribute', name, clauses: second ? [first, second] : [first], at: name.at };
    }),
    seqMap(
      memberName.skip(optional(keyword('to'))),
      optional(keyword('unbound')),
      methodBody,
      (name, unbound, task) => {
        return { type: 'method', name, unbound: unbound !== undefined, task, at: name.at };
      },
    ),
  ).skip(lineEnd);
});

/** In a script, these words before `task` pass it a task, and define no method. */
const TAKE_A_TASK = new Set(['debug', 'return']);

const scriptItem: Parser<Item> = rule(() => {
  // `Show -1` passes a number and `a - 1` subtracts one, though both read as either.
  const result = token(/(?!chain\b|\S+ +-\S)/)
    .then(expression)
    .skip(token(/(?=(?:\/\/[^\n\r]*)?\n$)/))
    .map((value): Item => ({ type: 'result', value, at: value.at }));
  const action = choice(worded, result, statement);
  const any = choice(header.skip(lineEnd), declaration, action);
  return dispatch((next) => (TAKE_A_TASK.has(next) ? action : any));
});

const objectItem: Parser<Item> = rule(() =>
  expecting(choice(header.skip(lineEnd), declaration, statement), 'a method or a declaration'),
);

const file: Parser<Item[]> = rule(() => {
  const lines = (item: Parser<Item>): Parser<Item[]> => item.skip(newline).many();
  const start = Parsimmon.seq(
    lines(dispatch((next) => (next === 'reference' ? declaration : undefined))),
    header.skip(newline),
  );
  return choice(
    seqMap(start, lines(objectItem), ([references, object], rest) => [...references, object, ...rest]),
    lines(scriptItem),
  );
});

function assemble(all: readonly Item[]): File {
  const only = <Type extends Item['type']>(...types: Type[]): (Item & { type: Type })[] =>
    all.filter((item): item is Item & { type: Type } => types.includes(item.type as Type));
  const [header, second] = only('object');
  const statements = only('set', 'local', 'construct', 'expression', 'verb', 'result');
  if (second)
    syntax.fail(second.at, 'a file defines one object', { hint: `move this one to ${second.name}.sai` });
  if (header) checkOrder(all, header, statements[0]);
  return {
    header,
    references: only('reference').flatMap(({ fields }) => fields),
    parents: only('inherit').flatMap(({ names }) => names),
    contracts: only('contract').flatMap(({ names }) => names),
    members: only('instance', 'given', 'attribute', 'method'),
    statements,
  };
}

function checkOrder(all: readonly Item[], header: Item, stray: Statement | undefined): void {
  const misplaced = all.find(({ type, at }) => (type === 'reference' ? at > header.at : at < header.at));
  if (misplaced?.type === 'reference') {
    syntax.fail(misplaced.at, "'reference' must come before the 'object' line", {
      hint: 'move it to the top of the file',
    });
  }
  if (misplaced) {
    syntax.fail(misplaced.at, "only 'reference' may come before the 'object' line", {
      hint: 'move this below it',
    });
  }
  if (stray) {
    syntax.fail(stray.at, 'a statement must be inside a method', {
      hint: "indent it under a method such as 'Instantiate task', or remove the 'object' line to make a script",
    });
  }
}

export const parser = defineParser((text) => assemble(parseLaidOut(file, text)));
