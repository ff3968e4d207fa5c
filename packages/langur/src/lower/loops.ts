import { tree, type Node } from '@lvalue/core';
import { indicesOf, valuesOf } from '../operators/ranges.js';
import type { LoopHeader, Name, Syntax } from '../parser/syntax.js';
import { NULL, type Lowerer } from './lowerer.js';
import { lowerTest } from './operators.js';

/** Lowers the loop itself, once its header has declared what it does. */
type Repeat = (test: () => Node, opening: readonly Node[], step?: () => Node) => Node;

export function lowerLoop(lowerer: Lowerer, node: Syntax<'loop'>): Node {
  const { result: name, initial, header, body, at, end } = node;
  const isSystemName = name.name === '_for' || name.name === '_while';
  // Most loops have no use for a value, and a trace need not show one.
  const hasValue =
    !isSystemName || initial !== undefined || lowerer.context.text.slice(at, end).includes(name.name);
  const result = (): Node => (hasValue ? tree.read(name) : NULL);

  const repeat: Repeat = (test, opening, step) => {
    const start = hasValue
      ? tree.declare(name, isSystemName ? 'loop value' : 'var', initial ? lowerer.lower(initial) : NULL)
      : NULL;
    return tree.block((exit) => {
      const condition = test();
      const pass = tree.block((next) =>
        lowerer.within({ loop: { exit, next, result } }, () =>
          lowerer.frame('pass', at, () => tree.sequence([...opening, lowerer.body(body)])),
        ),
      );
      return tree.sequence([
        start,
        tree.loop(condition, tree.sequence([pass, step?.() ?? NULL]), at),
        result(),
      ]);
    });
  };
  return lowerer.frame('loop', at, () => lowerHeader(lowerer, header, repeat));
}

function lowerHeader(lowerer: Lowerer, header: LoopHeader, repeat: Repeat): Node {
  if (header.form === 'test') {
    const { start, test, step } = header;
    const first = start ? lowerer.lower(start) : NULL;
    const condition = (): Node => (test ? lowerTest(lowerer, test) : tree.constant(true));
    return tree.sequence([first, repeat(condition, [], step && (() => lowerer.lower(step)))]);
  }
  const { form, variable, source } = header;
  const cursor = tree.invoke(form === 'in' ? valuesOf : indicesOf, [lowerer.lower(source)], source.at);
  return tree.bind(cursor, (held) =>
    tree.bind(NULL, (item) => {
      const advance = tree.binary('!==', tree.set(item, tree.method(held, 'next', [])), tree.nothing);
      return repeat(() => advance, variable ? [declareVariable(lowerer, variable, item)] : []);
    }),
  );
}

function declareVariable(lowerer: Lowerer, variable: Name, item: Node): Node {
  if (variable.name !== '_') return tree.declare(variable, 'loop variable', item);
  return lowerer.error(
    'invalid-name',
    "'_' cannot be the variable of a loop",
    variable.at,
    "'for of' needs no variable",
  );
}

export function lowerJump(
  lowerer: Lowerer,
  node: Syntax<'return'> | Syntax<'break'> | Syntax<'next'> | Syntax<'fallthrough'>,
): Node {
  const { function: inFunction, loop, nextCase } = lowerer.inside;
  const misplaced = (place: string): Node =>
    lowerer.error('misplaced', `'${node.type}' must be inside ${place}`, node.at);
  if (node.type === 'return')
    return inFunction ? tree.returns(lowerer.lower(node.value)) : misplaced('a function');
  if (node.type === 'fallthrough') return nextCase ? tree.leave(nextCase) : misplaced('a case');
  if (!loop) return misplaced('a loop');
  if (node.type === 'next') return tree.leave(loop.next);
  return tree.leave(loop.exit, node.value ? lowerer.lower(node.value) : loop.result());
}
