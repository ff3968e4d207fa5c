// The commands that decide what runs.
import { spend, tree, type NamedPlace, type Node, type Run } from '@lvalue/core';
import { Subscript } from '../calls/subscript.js';
import { SUBSCRIPTS } from '../names.js';
import { literalOf, type Chain, type Expression } from '../parser/syntax.js';
import { asList } from '../types.js';
import { MapNames, ValueMap, type List, type Value } from '../values/value.js';
import { booleanOf, truthOf } from './in-line.js';
import { failure, type Lowerer } from './lowerer.js';
import type { Operands } from './operands.js';
import { misuse, namedPlace, silently } from './variables.js';

/** A block is written in round brackets, or is one word: a command. What a variable holds never runs. */
function withBlock(lowerer: Lowerer, block: Expression, lower: (statements: readonly Chain[]) => Node): Node {
  const { at } = block;
  if (block.type === 'block') return lower(block.statements);
  if (literalOf(block) !== undefined) return lower([[{ at, name: block, parameters: [] }]]);
  const hint = 'a value is never run: write the commands in round brackets';
  return failure(lowerer, { code: 'type', message: 'expected a block of commands', hint }, at);
}

function lowerBlock(lowerer: Lowerer, block: Expression | undefined): Node {
  return block ? withBlock(lowerer, block, (statements) => lowerer.statements(statements)) : tree.nothing;
}

function condition(operands: Operands, name: string): Node {
  return booleanOf(operands.value(name), operands.written(name)?.at ?? operands.at, operands.shortcuts);
}

export function lowerIf(lowerer: Lowerer, operands: Operands): Node {
  const test = condition(operands, 'condition');
  const [then, otherwise] = ['block', 'else'].map((name) => lowerBlock(lowerer, operands.written(name)));
  return silently(tree.when(test, then, otherwise));
}

export function lowerNot(_lowerer: Lowerer, operands: Operands): Node {
  return truthOf(tree.unary('!', condition(operands, 'condition')));
}

/** A second condition in round brackets runs only if it is needed. Any other value is always checked. */
export function lowerLogic(operator: '&&' | '||', operands: Operands): Node {
  const [first, second] = [condition(operands, 'first'), condition(operands, 'second')];
  const combine = (left: Node, right: Node): Node => truthOf(tree.binary(operator, left, right));
  if (operands.written('second')?.type === 'condition') return combine(first, second);
  return tree.bind(first, (left) => tree.bind(second, (right) => combine(left, right)));
}

export function lowerForeach(lowerer: Lowerer, operands: Operands): Node {
  const { at } = operands;
  const items = tree.invoke(itemsOf, [operands.value('items'), tree.run], operands.written('items')?.at);
  // A loop that only counts need not read its variable.
  const place = { ...namedPlace(lowerer, operands), quiet: true };
  const pass = (item: Node): Node =>
    tree.sequence([tree.declare(place, 'variable', item), lowerBlock(lowerer, operands.written('block'))]);
  return silently(tree.each('values', items, pass, at));
}

let entryNames: MapNames | undefined;

function itemsOf(value: Value, run: Run): List {
  if (!(value instanceof ValueMap)) return asList(value, run);
  const names = (entryNames ??= new MapNames(['key', 'value']));
  spend(value.values.length);
  return value.entries().map((entry) => new ValueMap(names, entry));
}

export function lowerReturn({ body }: Lowerer, operands: Operands): Node {
  return body.leave(operands.value('value'));
}

export function lowerSub(lowerer: Lowerer, operands: Operands): Node {
  const block = operands.written('block');
  const deletes = operands.flag('d') === true;
  if (deletes === (block !== undefined))
    return misuse(lowerer, [], deletes ? 'sub -d takes no block' : 'sub needs a block', operands.at);
  const kind = operands.flag('g') === true ? 'global subscript' : undefined;
  const { name, at } = namedPlace(lowerer, operands);
  const lower = (held: Node, place: NamedPlace): Node => {
    if (!block) return tree.remove(place, kind);
    return withBlock(lowerer, block, (statements) => {
      const { node, declared } = lowerer.subscript(statements, operands.at);
      lowerer.review.subscript(name, declared, at);
      const subscript = tree.construct(tree.constant(Subscript), [held, node, tree.constant(declared)]);
      return tree.declare(place, kind ?? 'subscript', subscript);
    });
  };
  if (typeof name === 'string')
    return silently(lower(tree.constant(name), { name, namespace: SUBSCRIPTS, at }));
  return silently(tree.bind(name, (held) => lower(held, { name: held, namespace: SUBSCRIPTS, at })));
}
