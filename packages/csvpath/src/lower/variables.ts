// Reading and assigning `@name`, with or without a tracking key.
import { tree, type Handle, type NamedPlace, type Node } from '@lvalue/core';
import type { Assignment, Variable } from '../parser/syntax.js';
import { holdsNothing, type Value } from '../values/value.js';
import type { Unit } from './unit.js';

/** Qualifiers that never give an assignment a vote of its own. */
const VOTELESS = ['onmatch', 'latch'];

export function placeOf(
  unit: Unit,
  variable: Variable,
  hooks: readonly string[] = [],
): NamedPlace & { key: string | undefined } {
  const { name, at, parts } = variable;
  const qualifiers = [...hooks, ...parts.filter((part) => part === unit.context.rules.renewedBy)];
  const key = unit.labelOf(variable);
  return { name, at, qualifiers, key, path: key === undefined ? [] : [tree.constant(key)] };
}

/** To read a key of a variable that holds nothing makes it a dictionary with that key. */
function makeKey(variable: Handle, key: string): void {
  variable.set(new Map([[key, null]]));
}

function keyMaker(
  unit: Unit,
  { name, at }: Variable,
  key: string,
  isLacking: (value: Value) => boolean,
): Node {
  // A handle would count as setting the variable, and silence the warning that it never is.
  const handle = tree.method(tree.member(unit.scan, 'variables'), 'handle', [
    tree.constant(name),
    tree.constant({ at }),
  ]);
  return tree.when(
    tree.invoke(isLacking, [tree.read({ name, at })]),
    tree.invoke(makeKey, [handle, tree.constant(key)], at),
  );
}

export function readVariable(unit: Unit, variable: Variable): Node {
  const place = placeOf(unit, variable);
  const { key } = place;
  if (key === undefined) return tree.read(place);
  // `count.n(a == b)` keeps its counts under Booleans.
  const byBoolean = { ...place, path: [tree.constant(key === 'True')] };
  const value =
    key === 'True' || key === 'False'
      ? tree.binary('??', tree.read(place), tree.read(byBoolean))
      : tree.read(place);
  return tree.sequence([keyMaker(unit, variable, key, holdsNothing), value]);
}

function isEmptyStack(value: Value): boolean {
  return Array.isArray(value) && value.length === 0;
}

function storeByHandle(unit: Unit, place: NamedPlace, value: Node): Node {
  const handle = unit.handle(place);
  return unit.context.waits
    ? unit.call(tree.constant(set), [handle, value], place.at)
    : tree.method(handle, 'set', [value], place.at);
}

function set(place: Handle, value: Value): unknown {
  return place.set(value);
}

/** Gives the assignment's vote. */
export function assign(unit: Unit, { target, value: source }: Assignment, value: Node): Node {
  const waitsForMatch =
    source.type === 'call' && source.arguments.length === 0 && ['count', 'has_matches'].includes(source.name);
  const qualifiers = [...new Set(unit.hooksIn([...target.parts, ...(waitsForMatch ? ['onmatch'] : [])]))];
  const place = placeOf(unit, target, qualifiers);
  const { key } = place;
  // A write that is refused still leaves its key. One that cannot be refused makes the dictionary itself.
  const isLacking = qualifiers.length > 0 ? holdsNothing : isEmptyStack;
  // Hooks need the place as an object, which a handle makes once and not on every line.
  const store = (given: Node): Node =>
    qualifiers.length > 0 ? storeByHandle(unit, place, given) : tree.assign(place, given);
  const write =
    key === undefined
      ? store(value)
      : tree.bind(value, (held) => tree.sequence([keyMaker(unit, target, key, isLacking), store(held)]));
  const hasVote = !qualifiers.includes('nocontrib') && qualifiers.some((name) => !VOTELESS.includes(name));
  if (unit.neutral || hasVote) return write;
  return tree.sequence([write, tree.constant(false)]);
}
