import { checkSize, LvalueError, tree, type Node } from '@lvalue/core';
import { findBuiltIn } from '../library/index.js';
import { fold } from '../names.js';
import { literalOf, referenceOf } from '../parser/syntax.js';
import type { Chain, Expression, MapEntry, Reference, Text } from '../parser/syntax.js';
import { asPrinted } from '../types.js';
import { MapNames, ValueMap, type Value } from '../values/value.js';
import { selected, withinLimit } from './in-line.js';
import { failure, type Lowerer } from './lowerer.js';

/** Text with more parts is joined from an array, as a long sum would be a deep tree. */
const MOST_ADDED = 16;

export function lowerValue(lowerer: Lowerer, expression: Expression): Node {
  switch (expression.type) {
    case 'text':
      return lowerText(lowerer, expression);
    case 'list':
      return lowerItems(lowerer, expression.items, expression.at, (items) => items);
    case 'map': {
      const names = namesOf(lowerer, expression.entries);
      const values = expression.entries.map(({ value }) => value);
      return lowerItems(lowerer, values, expression.at, (items) => new ValueMap(names, items));
    }
    case 'subcommand':
    case 'condition':
      return lowerSubcommand(lowerer, expression.chain, expression.at);
    case 'block':
      return failure(lowerer, { code: 'arguments', message: 'a block is not a value' }, expression.at);
  }
}

function lowerText(lowerer: Lowerer, text: Text): Node {
  const literal = literalOf(text);
  if (literal !== undefined) return tree.constant(literal);
  const only = referenceOf(text);
  if (only) return substitute(lowerer, only);
  const parts = text.parts.map((part) =>
    typeof part === 'string'
      ? tree.constant(part)
      : tree.invoke(asPrinted, [substitute(lowerer, part), tree.run], part.at),
  );
  if (parts.length > MOST_ADDED) return tree.invoke(joined, [tree.array(parts)], text.at);
  const sum = parts.reduce((left, right) => tree.binary('+', left, right));
  return withinLimit(sum, text.at);
}

function joined(parts: readonly string[]): string {
  checkSize(
    'string',
    parts.reduce((length, part) => length + part.length, 0),
  );
  return parts.reduce((text, part) => text + part);
}

function substitute(lowerer: Lowerer, reference: Reference): Node {
  if (!reference.spreads) return lowerReference(lowerer, reference);
  const message = `$*${reference.name}$ spreads a map into parameters, so it must be a parameter by itself`;
  return failure(lowerer, { code: 'arguments', message }, reference.at);
}

export function lowerReference(lowerer: Lowerer, { name, subreferences, at }: Reference): Node {
  const variable = tree.read(lowerer.review.read(lowerer, { name, at }));
  return subreferences.reduce((container, text) => selected(container, text, at), variable);
}

/** A container of constants is made once, as no value ever changes. */
function lowerItems(
  lowerer: Lowerer,
  items: readonly Expression[],
  at: number,
  make: (items: Value[]) => Value,
): Node {
  const nodes = items.map((item) => lowerer.value(item));
  const constants = nodes.flatMap((node) => (node.type === 'constant' ? [node.value as Value] : []));
  if (constants.length === nodes.length) return tree.constant(make(constants));
  return tree.invoke(make, [tree.array(nodes)], at);
}

function namesOf({ context, mapNames }: Lowerer, entries: readonly MapEntry[]): MapNames {
  const seen = new Set<string>();
  for (const { name, at } of entries) {
    if (seen.has(fold(name))) {
      const problem = { code: 'repeated-name', message: `the map has the name '${name}' already` };
      context.error({ ...problem, hint: 'letter case does not tell names apart' }, at);
    }
    seen.add(fold(name));
  }
  const spellings = entries.map(({ name }) => name);
  const key = spellings.join(' ');
  const names = mapNames.get(key) ?? new MapNames(spellings);
  mapNames.set(key, names);
  return names;
}

function lowerSubcommand(lowerer: Lowerer, chain: Chain, at: number): Node {
  const name = literalOf(chain[chain.length - 1].name);
  // A condition always yields.
  if (chain.length === 1 && findBuiltIn(fold(name ?? ''))?.module === 'cond') return lowerer.chain(chain);
  return tree.binary('??', lowerer.chain(chain), tree.invoke(yieldedNothing, [tree.constant(name)], at));
}

function yieldedNothing(name: string): never {
  throw new LvalueError('no-value', `${name} yields nothing, but a value is needed here`, {
    hint: 'a script or a subscript yields a value with return',
  });
}
