import type { Argument, BinaryOperator, Node, Place, Spread } from './nodes.js';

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
    case 'alias':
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
    case 'kind':
      return [node.then, node.otherwise];
    case 'named':
      return [...node.path, node.value];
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
    case 'set-member':
      return [node.object, node.key, node.value];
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

export function shortCircuits(operator: BinaryOperator): operator is '&&' | '||' | '??' {
  return operator === '&&' || operator === '||' || operator === '??';
}

/** Whether the code after a node may run though this child of it has not run to its end. */
export function maySkip(node: Node, child: number): boolean {
  if (node.type === 'if' || node.type === 'loop' || node.type === 'each') return child > 0;
  if (node.type === 'binary') return child > 0 && shortCircuits(node.operator);
  return node.type === 'block' || node.type === 'try' || node.type === 'function' || node.type === 'kind';
}

/** The same node, with each node directly inside it replaced, in the order of evaluation. */
export function mapChildren(node: Node, change: (child: Node) => Node): Node {
  const changed = new Map<Node, Node[]>();
  for (const child of childrenOf(node))
    if (child) changed.set(child, [...(changed.get(child) ?? []), change(child)]);
  if (changed.size === 0) return node;
  function replace(part: unknown): unknown {
    if (Array.isArray(part)) return part.map(replace);
    if ((part as Argument | undefined)?.type === 'spread')
      return { type: 'spread', value: replace((part as Spread).value) };
    return changed.get(part as Node)?.shift() ?? part;
  }
  // A temporary that the node binds may also be one of its children.
  const replaceIn = (holder: object): object =>
    Object.fromEntries(
      Object.entries(holder).map(([key, part]) => [
        key,
        BINDINGS.includes(key) ? part : key === 'place' ? replaceIn(part) : replace(part),
      ]),
    );
  return replaceIn(node) as Node;
}

const BINDINGS = ['temporary', 'old', 'item', 'error', 'parameters', 'receiver', 'qualifiers', 'kinds'];
