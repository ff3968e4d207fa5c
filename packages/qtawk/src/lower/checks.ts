// What the resolver cannot see: names used both as arrays and as scalars, and arrays that nothing fills.
import { nearest } from '@lvalue/core';
import { nameOf, type Program, type Syntax } from '../parser/syntax.js';
import { warnOfChangedMeanings } from './changed-meanings.js';
import { refuse, type Context } from './context.js';
import { assignedBy, indexedBy, nodesOf } from './survey.js';

export function checkProgram(context: Context, program: Program): void {
  if (context.ruleSet.posix) refuseScalarsInArrays(context, program);
  if (!context.lowering.checking) return;
  const nodes = nodesOf(program.items);
  warnOfEmptyArrays(context, nodes);
  if (!context.ruleSet.posix) warnOfChangedMeanings(context.lowering, nodes);
}

/** In POSIX awk a variable that is an array stays one. */
function refuseScalarsInArrays(context: Context, { items }: Program): void {
  const parts = items.map((item) => {
    const nodes = nodesOf(item);
    const parameters = new Set(item.type === 'function' ? item.parameters.map(({ name }) => name) : []);
    return { nodes, parameters, indexed: new Set(nodes.flatMap(indexedBy)) };
  });
  const globals = new Set(
    parts.flatMap(({ indexed, parameters }) => [...indexed].filter((name) => !parameters.has(name))),
  );
  for (const { nodes, parameters, indexed } of parts) {
    for (const { name, at } of nodes.flatMap(assignedBy)) {
      const isArray = (parameters.has(name) ? indexed : globals).has(name);
      if (isArray) refuse(context, at, 'type', `cannot assign to '${name}', which is used as an array`);
    }
  }
}

/** The resolver would call it a global, and could not tell which arrays `split` or a function fills. */
function warnOfEmptyArrays({ lowering, survey }: Context, nodes: readonly Syntax[]): void {
  const { filled } = survey;
  const reported = new Set(
    nodes.flatMap((node) => (node.type === 'in' || node.type === 'each' ? [nameOf(node.array).name] : [])),
  );
  for (const node of nodes) {
    if (node.type !== 'element') continue;
    const { name, at } = node.array;
    const isGiven =
      survey.locals.has(name) ||
      lowering.inherited(name) ||
      Object.hasOwn(lowering.rules.predefined ?? {}, name);
    if (isGiven || filled.has(name) || reported.has(name)) continue;
    reported.add(name);
    const similar = nearest(name, filled);
    const hint = similar && `did you mean '${similar}'?`;
    lowering.warn({ code: 'never-set', message: `the array '${name}' is read, but never set`, hint }, at);
  }
}
