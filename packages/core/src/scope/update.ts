// `scope.update`: lets a recipe change an immer draft of the variables, then makes a write of each change.
import { LvalueError } from '../base/error.js';
import { exporter, Importer } from '../model/crossing.js';
import type { Types } from '../model/types.js';
import { setOwn, Walker, walkWhole } from '../model/walk.js';
import { immer } from './bindings.js';
import { Comparison } from './difference.js';
import type { FullMembers } from './paths.js';
import type { PlaceHandle } from './place-handle.js';
import { isPlainContainer, isPlainObject, shallowCopy } from './plain-types.js';
import type { Writer } from './proposal.js';

type Container = Record<string, unknown>;

export function applyRecipe(before: Container, recipe: (draft: never) => unknown): Container {
  let replaced = false;
  const after = immer.produce(before, (draft) => {
    copyUndraftable(before, () => draft, new Set(), new Walker(deepCopy));
    const returned = recipe(draft as never);
    if (returned instanceof Promise) throw new LvalueError('usage', 'the recipe of update cannot wait');
    replaced = returned !== draft && isPlainObject(returned);
  });
  if (!replaced || after !== before) return after;
  throw new LvalueError('usage', 'the recipe of update must change its draft, not return another object');
}

function isUndraftable(value: unknown): boolean {
  return value instanceof Map || value instanceof Set || value instanceof Date;
}

/** immer drafts maps and sets only after a setting that holds for the whole process, so the draft gets copies. */
function copyUndraftable(
  container: Container,
  draftOf: () => Container,
  open: Set<object>,
  copies: Walker,
): void {
  if (open.has(container)) return;
  open.add(container);
  for (const [key, item] of Object.entries(container)) {
    if (isUndraftable(item)) draftOf()[key] = copies.next(item);
    else if (isPlainContainer(item)) copyUndraftable(item, () => draftOf()[key] as Container, open, copies);
  }
  open.delete(container);
}

function deepCopy(value: unknown, walk: Pick<Walker, 'keep' | 'next'>): unknown {
  if (value instanceof Date) return walk.keep(new Date(value));
  if (value instanceof Set) return walk.keep(new Set(value));
  if (value instanceof Map) {
    const map = walk.keep(new Map());
    for (const [key, item] of value) map.set(key, walk.next(item));
    return map;
  }
  if (!isPlainContainer(value)) return value;
  const copy = walk.keep(shallowCopy(value));
  for (const key of Object.keys(copy)) setOwn(copy, key, walk.next(copy[key]));
  return copy;
}

/** Members for the caller's own containers. Each is copied before its first change, so earlier scopes stay whole. */
export function copyingOnWrite(members: FullMembers): FullMembers {
  const copies = new Set<unknown>();
  function open(value: unknown): unknown {
    if (copies.has(value) || !isPlainContainer(value)) return value;
    const copy = shallowCopy(value);
    copies.add(copy);
    return copy;
  }
  return { ...members, open, opensCopies: true };
}

/** Writes the difference between two plain values at a place, as far inside it as the rules allow. */
export function writeChanges(
  handle: PlaceHandle,
  before: unknown,
  after: unknown,
  comparison: Comparison,
): void {
  const { rules, types } = handle.run.language;
  const own = handle.peek(undefined);
  const inPlace = rules.containers === 'shared';
  const canDescend =
    rules.containers !== 'immutable' &&
    types.members !== undefined &&
    comparison.isSameShape(before, after) &&
    (!Array.isArray(before) || Array.isArray(own));
  if (!canDescend) return void handle.set(ownValue(handle.run, own, after));
  const changed = after as Container;
  if (Object.keys(before).some((key) => !Object.hasOwn(changed, key))) {
    if (Array.isArray(before) && inPlace && types.members?.refill)
      return handle.refill(ownValue(handle.run, own, after));
    if (Array.isArray(before) || !inPlace || !types.members?.remove)
      return void handle.set(ownValue(handle.run, own, after));
  }
  comparison.eachChange(before, changed, (op, key) => {
    const item = op === 'add' ? handle.at(handle.run.fromPlain(key)) : existingItem(handle, key);
    if (op === 'remove') item.remove();
    else if (op === 'add') item.set(handle.run.fromPlain(changed[key]));
    else writeChanges(item, before[key], changed[key], comparison);
  });
}

/** A plain object spells every key as text, where the language's own may be a number. */
function existingItem(handle: PlaceHandle, key: string | number): PlaceHandle {
  const { run } = handle;
  const [item, { empty }] = [handle.at(run.fromPlain(key)), run.language.types];
  if (item.peek(undefined) !== empty || String(Number(key)) !== key) return item;
  const numbered = handle.at(run.fromPlain(Number(key)));
  return numbered.peek(undefined) === empty ? item : numbered;
}

/** A plain value as the language's. Items that `old` had too stay exactly as they were: `0.10` is not `0.1`. */
function ownValue(run: Writer, old: unknown, plain: unknown): unknown {
  const { types } = run.language;
  const exact = new Map<unknown, unknown[]>();
  const exporting = exporter(types);
  const remembering = new Walker((value, walk) => {
    const exported = exporting.step(value, walk);
    const known = exact.get(spellingOf(exported));
    if (known) known.push(value);
    else if (value !== old) exact.set(spellingOf(exported), [value]);
    return exported;
  });
  walkWhole(remembering, old);
  for (const values of exact.values()) values.reverse();
  const fromPlain: Types['fromPlain'] = (item, walk) =>
    exact.get(spellingOf(item))?.pop() ?? types.fromPlain(item, walk);
  return new Importer({ ...types, fromPlain }, run).import(plain);
}

function spellingOf(plain: unknown): unknown {
  return plain instanceof Date ? `\0${plain.getTime()}` : plain;
}
