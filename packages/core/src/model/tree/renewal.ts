import type { Language } from '../language.js';
import { assign, constant, sequence } from './build.js';
import { childrenOf } from './children.js';
import type { Node } from './nodes.js';

/** Empties each variable that the code names anywhere with the qualifier `rules.renewedBy`. */
export function renewalOf({ rules, types }: Language, code: readonly Node[]): Node | undefined {
  const writes = new Map<string, Node>();
  function visit(node: Node | undefined): void {
    if (!node) return;
    childrenOf(node).forEach(visit);
    if (!('place' in node) || 'object' in node.place) return;
    const { name, at, qualifiers } = node.place;
    if (typeof name === 'string' && qualifiers?.some((qualifier) => qualifier === rules.renewedBy))
      writes.set(name, assign({ name, at }, constant(types.empty)));
  }
  code.forEach(visit);
  return writes.size > 0 ? sequence([...writes.values()]) : undefined;
}
