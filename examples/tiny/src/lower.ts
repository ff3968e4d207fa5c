import { tree, type Lowering, type Node } from '@lvalue/core';
import { print } from './library.js';
import type { Name, Syntax } from './parser.js';

export function lower(statements: Syntax[], context: Lowering): Node {
  const all = (body: Syntax[]): Node => tree.sequence(body.map(one));
  const operand = (node: Syntax, type: string, at: number): Node => tree.convert(one(node), type, at);

  function qualifier({ name, at }: Name): string {
    if (context.rules.hooks?.some((hook) => hook.name === name)) return name;
    context.error({ code: 'unknown-qualifier', message: `unknown qualifier '${name}'` }, at);
    return name;
  }

  function one(node: Syntax): Node {
    switch (node.type) {
      case 'literal':
        return tree.constant(node.value);
      case 'name':
        return tree.read(node);
      case 'sum': {
        const [left, right] = [node.left, node.right].map((side) => operand(side, 'number', node.at));
        return tree.binary(node.operator, left, right);
      }
      case 'call':
        return tree.call(operand(node.callee, 'function', node.at), node.values.map(one), node.at);
      case 'function': {
        const parameters = node.parameters.map((place) => ({ place, kind: 'constant' }));
        return tree.closure({ frame: 'function', parameters, at: node.at }, all(node.body));
      }
      case 'block':
        return tree.frame('block', all(node.body), node.at);
      case 'declare':
        return tree.declare(node.target, node.keyword === 'let' ? 'variable' : 'constant', one(node.value));
      case 'assign':
        return tree.assign({ ...node.target, qualifiers: node.qualifiers.map(qualifier) }, one(node.value));
      case 'print':
        return tree.invoke(print, [tree.run, one(node.value)]);
    }
  }

  return all(statements);
}
