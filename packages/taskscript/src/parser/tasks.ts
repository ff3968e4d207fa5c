// `task`, `process` and `promise`, as values and as methods.
import { syntax } from '@lvalue/core';
import Parsimmon, { type Parser } from 'parsimmon';
import { names } from './clauses.js';
import { closer, nameTerm } from './collections.js';
import { block, expression } from './grammar.js';
import type { Block, Expectation, Task, TaskMode } from './syntax.js';
import { commaList, keyword, optional, position, rule, sign, space } from './tokens.js';

const { choice } = syntax;
const { seqMap } = Parsimmon;

const expects: Parser<Expectation[]> = rule(() => {
  const named = seqMap(sign(/\$\w+/), optional(nameTerm), (name, wanted) => ({
    name: name.slice(1),
    wanted,
  }));
  const whole = nameTerm.skip(space).map((wanted) => [{ name: undefined, wanted }]);
  return keyword('expects').then(choice<Expectation[]>(commaList(named), whole));
});

function taskWith(body: Parser<Block>): Parser<Task> {
  return seqMap(
    position,
    keyword('task|process|promise'),
    optional(expects),
    names,
    body,
    (at, mode, expects = [], names, body) => {
      return { type: 'task', mode: mode as TaskMode, expects, names, body, at };
    },
  );
}

export const methodBody: Parser<Task> = rule(() => taskWith(block));

export const taskValue: Parser<Task> = rule(() => {
  const returned = closer.then(expression).map((value): Block => {
    const { at } = value;
    return [{ type: 'construct', clauses: [{ word: 'return', values: [value], names: [], at }], at }];
  });
  return taskWith(choice(block, returned));
});
