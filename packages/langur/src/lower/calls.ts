import { nearest, tree, type Argument as NodeArgument, type Node } from '@lvalue/core';
import { builtinNamed, builtinNames } from '../library/index.js';
import * as calls from '../operators/calls.js';
import type { Argument, Name, Syntax } from '../parser/syntax.js';
import { TYPE_NAMES } from '../parser/words.js';
import { typeOf } from '../values/inspect.js';
import type { ParameterFacts, Signature } from '../values/signature.js';
import { List, type Callable, type Value } from '../values/value.js';
import type { Lowerer } from './lowerer.js';

export function lowerName(lowerer: Lowerer, { name, at }: Name): Node {
  const builtin = builtinNamed(name);
  if (builtin) return tree.constant(mention(lowerer, builtin, at));
  if (name !== 'fn' && !TYPE_NAMES.has(name)) return tree.read({ name, at });
  return lowerer.error('unknown-name', `'${name}' names a type, and has no value`, at);
}

function mention(lowerer: Lowerer, builtin: Callable, at: number): Callable {
  const { name, impure } = builtin.signature;
  const { pure } = lowerer.inside;
  if (impure && pure) lowerer.error('impure', `'${name}' is impure, but ${pure}`, at);
  lowerer.reads ||= name === 'read';
  return builtin;
}

export function lowerCall(lowerer: Lowerer, node: Syntax<'call'>): Node {
  const { callee, values, at } = node;
  checkArguments(lowerer, values);
  const builtin = callee.type === 'name' ? builtinNamed(callee.name) : undefined;
  if (builtin && fitsInLine(builtin.signature, values))
    return callBuiltin(lowerer, mention(lowerer, builtin, at), node);
  lowerer.origins.names.set(at, lowerer.inside.function?.name ?? '');
  // Reading a variable again needs no temporary, and each temporary takes room on the stack.
  if (callee.type === 'name' && !builtin) {
    const whenUnknown = suggestBuiltin(lowerer, callee.name);
    return callValue(
      lowerer,
      () => (TYPE_NAMES.has(callee.name) ? lowerer.lower(callee) : tree.read({ ...callee, whenUnknown })),
      node,
    );
  }
  if (callee.type === 'self') return callValue(lowerer, () => lowerer.lower(callee), node);
  return tree.bind(lowerer.lower(callee), (held) => callValue(lowerer, () => held, node));
}

/** Only the core knows whether the name is unknown, so this is ready in case it is. */
function suggestBuiltin(lowerer: Lowerer, name: string): { readonly hint: string } | undefined {
  let similar = lowerer.similarBuiltins.get(name);
  if (similar === undefined)
    lowerer.similarBuiltins.set(name, (similar = nearest(name, builtinNames()) ?? ''));
  return similar ? { hint: `did you mean the built-in function '${similar}'?` } : undefined;
}

function checkArguments(lowerer: Lowerer, values: readonly Argument[]): void {
  const labels = new Set<string>();
  values.forEach(({ label, at }, position) => {
    const complain = (message: string): unknown => lowerer.error('arguments', message, at);
    if (label === undefined && labels.size > 0) complain('a positional argument cannot follow a named one');
    else if (label === undefined && values[position - 1]?.expands)
      complain('only the last positional argument can be expanded');
    else if (label !== undefined && labels.has(label)) complain(`the argument '${label}' is given twice`);
    if (label !== undefined) labels.add(label);
  });
}

function labelsOf(values: readonly Argument[]): string[] {
  return values.flatMap(({ label }) => label ?? []);
}

function callValue(lowerer: Lowerer, callee: () => Node, { values, at }: Syntax<'call'>): Node {
  if (values.every(({ label, expands }) => label === undefined && !expands)) {
    const vetted = values.map(({ value, at: where }, position) =>
      lowerer.operation(calls.vet, [lowerer.lower(value), callee(), tree.constant(position)], where),
    );
    return tree.call(
      tree.invoke(calls.entry, [callee(), tree.constant(values.length), tree.run]),
      vetted,
      at,
    );
  }
  const given = values.map(({ value, expands, at: where }): NodeArgument => {
    const node = lowerer.lower(value);
    return expands ? tree.spread(lowerer.operation(calls.spreadItems, [node], where)) : node;
  });
  const arranged = tree.invoke(
    calls.arrange,
    [callee(), tree.array(given), tree.constant(labelsOf(values))],
    at,
  );
  return tree.call(tree.invoke(calls.codeOf, [callee(), tree.run]), [tree.spread(arranged)], at);
}

/** Whether the arguments can be matched to the parameters now, without changing the order of any effect. */
function fitsInLine(signature: Signature, values: readonly Argument[]): boolean {
  const labels = labelsOf(values);
  if (values.some(({ expands }) => expands) || new Set(labels).size < labels.length) return false;
  if (calls.shapeProblem(signature, values.length - labels.length, labels)) return false;
  const positions = values
    .filter(({ label, value }) => label !== undefined && value.type !== 'literal')
    .map(({ label }) => signature.named.findIndex((parameter) => parameter.label === label));
  return positions.every((position, at) => at === 0 || position > positions[at - 1]);
}

function callBuiltin(lowerer: Lowerer, { signature, code }: Callable, { values, at }: Syntax<'call'>): Node {
  const { positional, expansion, named } = signature;
  const checked = (argument: Argument | undefined, parameter?: ParameterFacts): Node =>
    argument ? checkedArgument(lowerer, argument, signature, parameter) : tree.nothing;
  const unnamed = values.filter(({ label }) => label === undefined);
  const fixed = expansion ? positional.slice(0, -1) : positional;
  const nodes = fixed.map((parameter, position) => checked(unnamed[position], parameter));
  if (expansion) {
    nodes.push(tree.invoke(List.of, [tree.array(unnamed.slice(fixed.length).map((one) => checked(one)))]));
  }
  for (const parameter of named)
    nodes.push(
      checked(
        values.find(({ label }) => label === parameter.label),
        parameter,
      ),
    );
  lowerer.origins.names.set(at, signature.name);
  return tree.invoke(code, [tree.run, ...nodes], at);
}

function checkedArgument(
  lowerer: Lowerer,
  { value, at }: Argument,
  signature: Signature,
  parameter?: ParameterFacts,
): Node {
  const node = lowerer.lower(value);
  const { type, name } = parameter ?? {};
  const known = node.type === 'constant' ? typeOf(node.value as Value) : undefined;
  const mayBeImpure =
    known === undefined ? !type || type === 'list' || type === 'fn' : known === 'fn' || known === 'list';
  const pure = mayBeImpure ? tree.invoke(calls.requirePure, [node, tree.constant(signature)], at) : node;
  if (!type || type === known) return pure;
  return tree.invoke(
    calls.requireType,
    [pure, ...[type, name, signature].map((fact) => tree.constant(fact))],
    at,
  );
}
