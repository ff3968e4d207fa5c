// How much of its host's variables a program can read. `evaluate` converts no more than that.
import { isNamed, type Resolution } from '../compile/resolve/resolution.js';
import type { Rules } from '../model/rules.js';
import { keyOf, nameProblem } from '../model/scoping.js';
import type { Node } from '../model/tree/nodes.js';
import { setOwn } from '../model/walk.js';
import { isPlainObject } from '../scope/plain-types.js';

/** The keys that are read of a value, each with what is read of that. With nothing, all of it may be. */
export type Need = Map<string, Need> | undefined;

/** Marks a program that can come at any variable by a name that it computes. */
const ANY = '';

/** By the key of each variable. */
export function needsOf(rules: Rules, { links, frames }: Resolution): NonNullable<Need> {
  const all = [...links.values()];
  const needs: Need = new Map();
  const readsOf = new Map<unknown, [node: unknown, path: readonly Node[]]>();
  for (const [node, { role, place }] of links)
    if (role === 'read' && 'object' in place) readsOf.set(place.object, [node, place.path]);
  for (const [node, link] of links) {
    if (!isNamed(link)) continue;
    const { role, place } = link;
    const path = role === 'read' ? [...(place.path ?? [])] : [];
    for (let outer = readsOf.get(node); outer && role === 'read'; outer = readsOf.get(outer[0]))
      path.push(...outer[1]);
    const end = path.findIndex((key) => key.type !== 'constant' || typeof key.value !== 'string');
    const keys = path.slice(0, end < 0 ? undefined : end).map((key) => (key as { value: string }).value);
    add(needs, [keyOf(rules, place.name), ...keys]);
  }
  const searches = [...frames.keys()].some(({ type }) => type === 'here');
  if (searches || all.some((link) => 'name' in link.place && !isNamed(link))) needs.set(ANY, undefined);
  return needs;
}

export function isOpen(needs: NonNullable<Need>): boolean {
  return needs.has(ANY);
}

/** A variable that only a computed name could reach is passed on, unless no variable may have its name. */
export function narrowVariables(
  rules: Rules,
  variables: object,
  needs: NonNullable<Need>,
): Record<string, unknown> {
  const given = variables as Record<string, unknown>;
  const narrowed = {};
  const takesAll = isOpen(needs);
  for (const name of takesAll || rules.names?.ignoreCase ? Object.keys(given) : needs.keys()) {
    const key = keyOf(rules, name);
    const isWanted = needs.has(key) || (takesAll && !nameProblem(rules, name, rules.defaultKind));
    if (isWanted && Object.hasOwn(given, name))
      setOwn(narrowed, name, takesAll ? given[name] : narrow(given[name], needs.get(key)));
  }
  return narrowed;
}

function add(needs: NonNullable<Need>, [key, ...rest]: readonly string[]): void {
  if (rest.length === 0) return void needs.set(key, undefined);
  if (!needs.has(key)) needs.set(key, new Map());
  const inner = needs.get(key);
  if (inner) add(inner, rest);
}

/** A value with only the keys that are needed. One that lacks a key stays whole, for the message that follows. */
export function narrow(plain: unknown, need: Need): unknown {
  if (!need || !isPlainObject(plain) || Object.hasOwn(plain, 'toJSON')) return plain;
  const narrowed = {};
  for (const [key, inner] of need) {
    if (!Object.hasOwn(plain, key)) return plain;
    setOwn(narrowed, key, narrow(plain[key], inner));
  }
  return narrowed;
}
