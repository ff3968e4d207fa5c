// An expression has two readings: the value that it gives, and its vote on the line.
import { tree, type Node } from '@lvalue/core';
import type { Assignment, Call, Component, Expression, Header, Variable, WhenDo } from '../parser/syntax.js';
import type { Scan } from '../run/scan.js';
import { looksEqual, looksEqualWatched, trimmedLooksEqual } from '../values/compare.js';
import { asBool, isNone } from '../values/convert.js';
import { lowerCall } from './calls.js';
import type { Unit } from './unit.js';
import { assign, readVariable } from './variables.js';

export function valueOf(unit: Unit, expression: Expression, parent?: Call): Node {
  switch (expression.type) {
    case 'literal':
      return tree.constant(expression.value);
    case 'header':
      return expression.parts.includes('asbool')
        ? tree.invoke(asBool, [cellOf(unit, expression)])
        : cellOf(unit, expression);
    case 'variable':
      return witnessed(unit, expression, readVariable(unit, expression));
    case 'call':
      return lowerCall(unit, expression, 'value', parent);
    case 'equality':
      return tree.invoke(
        equalityOf(unit, expression.left, expression.right),
        [valueOf(unit, expression.left), valueOf(unit, expression.right)],
        expression.at,
      );
    case 'reference':
      return unit.refuseReference(expression.text, expression.at);
  }
}

function equalityOf({ context }: Unit, ...sides: Expression[]): typeof looksEqual {
  if (!context.shortcuts) return looksEqualWatched;
  return sides.every(isTrimmed) ? trimmedLooksEqual : looksEqual;
}

function isTrimmed(side: Expression): boolean {
  if (side.type === 'literal') return typeof side.value !== 'string' || side.value === side.value.trim();
  return side.type === 'header';
}

/** Tells the witness of a read, in a run that has one. */
function witnessed({ context, scan }: Unit, { name, parts }: Variable, value: Node): Node {
  if (context.option('whyLine') === undefined) return value;
  return tree.method(tree.member(scan, 'witness'), 'reads', [
    tree.constant(`@${[name, ...parts].join('.')}`),
    value,
  ]);
}

function cellOf(unit: Unit, { name, at }: Header): Node {
  return tree.named(`#${name}`, tree.method(unit.column(name, at), 'read', []), at);
}

export function voteOf(unit: Unit, expression: Expression | Assignment, parent?: Call): Node {
  if (expression.type === 'assignment') return assign(unit, expression, valueOf(unit, expression.value));
  if (expression.type === 'call') return lowerCall(unit, expression, 'vote', parent);
  const value = valueOf(unit, expression);
  if (expression.type !== 'header' && expression.type !== 'variable') return value;
  if (expression.parts.includes('asbool')) return tree.invoke(asBool, [value]);
  if (expression.type === 'header') return tree.unary('!', tree.invoke(isNone, [value]));
  return tree.binary('!==', value, tree.constant(null));
}

export function lowerComponent(unit: Unit, component: Component, index: number): Node {
  return component.type === 'when' ? whenDo(unit, component, index) : voteOf(unit, component);
}

function noteAction({ notes, counts }: Scan, component: number): void {
  notes.lastActions[component] = counts.number;
}

function whenDo(unit: Unit, { test, action }: WhenDo, index: number): Node {
  const leftmost = test.type === 'equality' ? test.left : test;
  const isOptional = 'parts' in leftmost && leftmost.parts.includes('nocontrib');
  const condition = voteOf(unit, test);
  const done = [tree.invoke(noteAction, [unit.scan, tree.constant(index)]), voteOf(unit, action)];
  if (action.type === 'call' && action.parts.includes('nocontrib')) done.push(tree.constant(unit.neutral));
  return tree.when(condition, tree.sequence(done), tree.constant(isOptional && unit.neutral));
}
