// The usual case of the commonest operations, written out in line. JavaScript engines inline only so many calls
// in one function, and a Chel loop soon has more. Each falls back on the function that has the whole rule.
import { checkSize, tree, type Node } from '@lvalue/core';
import { asBoolean } from '../types.js';
import { Subreference } from '../values/subreference.js';

function is(left: Node, right: Node): Node {
  return tree.binary('===', left, right);
}

/** JavaScript joins long strings without copying them, so the size can be checked afterwards. */
export function withinLimit(text: Node, at: number): Node {
  return tree.bind(text, (held) => {
    const length = (): Node => tree.member(held, 'length');
    const tooLong = tree.binary('>', length(), tree.member(tree.member(tree.run, 'limits'), 'string'));
    return tree.sequence([
      tree.when(tooLong, tree.invoke(checkSize, [tree.constant('string'), length()], at)),
      held,
    ]);
  });
}

export function booleanOf(value: Node, at: number, shortcuts: boolean): Node {
  if (!shortcuts) return tree.convert(value, 'boolean', at);
  if (value.type === 'let') return { ...value, body: booleanOf(value.body, at, true) };
  // A comparison has just turned its answer into text.
  if (value.type === 'if' && isConstant(value.then, 'true') && isConstant(value.otherwise, 'false'))
    return value.test;
  return tree.invoke(asBoolean, [value, tree.run], at);
}

export function truthOf(test: Node): Node {
  return tree.when(test, tree.constant('true'), tree.constant('false'));
}

function isConstant(node: Node, value: string): boolean {
  return node.type === 'constant' && node.value === value;
}

export function selected(container: Node, text: string, at: number): Node {
  const subreference = new Subreference(text);
  const known = tree.constant(subreference);
  return tree.bind(container, (held) => {
    const select = (): Node => tree.method(known, 'select', [held, tree.run], at);
    const { index } = subreference;
    if (index === 0) {
      const item = tree.member(tree.member(held, 'values'), tree.member(known, 'slot'));
      return tree.when(is(tree.member(held, 'names'), tree.member(known, 'names')), item, select());
    }
    const offset = tree.constant(index > 0 ? index - 1 : index);
    const item = tree.member(
      held,
      index > 0 ? offset : tree.binary('+', tree.member(held, 'length'), offset),
    );
    return tree.binary('??', tree.when(tree.invoke(Array.isArray, [held]), item), select());
  });
}
