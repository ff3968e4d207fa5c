import type { Argument, Node, Place } from './nodes.js';

export function unspread(argument: Argument): Node {
  return argument.type === 'spread' ? argument.value : argument;
}

/** The nodes that a place evaluates, in order. */
export function placeChildren(place: Place): readonly Node[] {
  const root = 'object' in place ? place.object : place.name;
  return typeof root === 'string' ? (place.path ?? []) : [root, ...(place.path ?? [])];
}

/** The nodes directly inside one, in the order of evaluation. */
export function childrenOf(node: Node): readonly (Node | undefined)[] {
  switch (node.type) {
    case 'constant':
    case 'temporary':
    case 'state':
    case 'run':
    case 'here':
      return [];
    case 'let':
      return [node.value, node.body];
    case 'sequence':
      return node.items;
    case 'read':
    case 'remove':
    case 'open':
    case 'handle':
      return placeChildren(node.place);
    case 'declare':
    case 'assign':
      return [...placeChildren(node.place), node.value];
    case 'frame':
    case 'function':
    case 'block':
      return [node.body];
    case 'call':
      return [node.callee, ...node.arguments.map(unspread)];
    case 'method':
      return [node.object, node.key, ...node.arguments.map(unspread)];
    case 'member':
      return [node.object, node.key];
    case 'unary':
      return [node.operand];
    case 'binary':
      return [node.left, node.right];
    case 'array':
      return node.items.map(unspread);
    case 'object':
      return node.entries.flat();
    case 'if':
      return [node.test, node.then, node.otherwise];
    case 'loop':
      return [node.test, node.body];
    case 'each':
      return [node.source, node.body];
    case 'try':
      return [node.body, node.handler, node.finalizer];
    case 'set':
    case 'leave':
    case 'return':
    case 'throw':
    case 'yield':
    case 'wait':
      return [node.value];
  }
}
