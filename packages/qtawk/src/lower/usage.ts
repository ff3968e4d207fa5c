// What a program does with one global variable.
import { isVariable, nameOf, type Item, type Syntax } from '../parser/syntax.js';
import type { Context } from './context.js';
import { assignedBy, indexedBy, nodesOf, type Survey } from './survey.js';

export interface Usage {
  /** Where it is first named, if it is. */
  readonly first?: number;
  readonly isAssigned: boolean;
  readonly isArray: boolean;
}

export function usageOf({ survey }: Pick<Context, 'survey'>, items: readonly Item[], name: string): Usage {
  if (!survey.names.has(name) || survey.signatures.has(name)) return { isAssigned: false, isArray: false };
  const hides = (item: Item): boolean =>
    item.type === 'function' && item.parameters.some((one) => one.name === name);
  const nodes = nodesOf(items.filter((item) => !hides(item)));
  return {
    first: nodes.find((node) => node.type === 'name' && node.name === name)?.at,
    isAssigned: nodes.flatMap(assignedBy).some((one) => one.name === name),
    isArray: nodes.some((node) => arraysOf(survey, node).includes(name)),
  };
}

function arraysOf({ signatures }: Survey, node: Syntax): string[] {
  if (node.type === 'in' || node.type === 'each') return [nameOf(node.array).name];
  const arrays = node.type === 'call' ? signatures.get(node.name)?.arrays : undefined;
  if (node.type !== 'call' || !arrays) return indexedBy(node);
  return node.values.flatMap((value, index) =>
    arrays[index] && isVariable(value) ? [nameOf(value).name] : [],
  );
}
