// The targets of `set`, `inc`, `swap` and their like.
import { tree, type NamedPlace, type Node, type Place } from '@lvalue/core';
import type { Expression } from '../parser/syntax.js';
import { bindAll, isUndefined, refuse, type Context } from './context.js';
import { barewordPlace, meansBuiltIn, prefixPlace } from './names.js';
import { lowerAll, lowerExpression } from './parts.js';
import { pronounPlace } from './pronouns.js';

export function placeOf(target: Expression, context: Context): Place {
  const keys: Expression[] = [];
  let root = target;
  for (; root.type === 'member'; root = root.object) keys.unshift(root.key);
  if (keys.length === 0) return wholePlace(root, context);
  const variable = variableOf(root, context);
  if (variable) return { ...variable, path: lowerAll(keys, context), at: variable.at };
  return { object: lowerExpression(root, context), path: lowerAll(keys, context), at: target.at };
}

function variableOf(root: Expression, context: Context): NamedPlace | undefined {
  if (root.type === 'pronoun') return pronounPlace(root, context);
  if (root.type === 'prefix') return prefixPlace(root, context);
  return root.type === 'name' && !meansBuiltIn(root.name, context) ? barewordPlace(root, context) : undefined;
}

function wholePlace(target: Expression, context: Context): Place {
  if (target.type === 'name') return barewordPlace(target, context);
  if (target.type === 'pronoun') return pronounPlace(target, context);
  if (target.type === 'global') {
    return noPlace(target, context, `'~${target.name}'`, `to set a global, write '~global.${target.name}'`);
  }
  if (target.type === 'prefix') {
    const hint = target.sign.startsWith('$')
      ? "name the parameter with 'given', and set that name"
      : "set one of its attributes, as '@name'";
    return noPlace(target, context, `'${target.sign}'`, hint);
  }
  return noPlace(target, context, 'this', 'only a variable, an attribute or an element can be set');
}

function noPlace({ at }: Expression, context: Context, what: string, hint: string): Place {
  return {
    object: refuse(context, at, 'read-only', `cannot change ${what}`, hint),
    path: [tree.nothing],
    at,
  };
}

/** Evaluates the object and the keys once, for a place that `body` uses more often. */
export function holding(place: Place, body: (held: Place) => Node): Node {
  if ('name' in place) return bindAll(place.path ?? [], (path) => body({ ...place, path }));
  return bindAll([place.object, ...place.path], ([object, ...path]) => body({ ...place, object, path }));
}

export function lowerInitialized(target: Expression, value: Expression, context: Context): Node {
  return holding(placeOf(target, context), (place) =>
    tree.bind(tree.read(place), (old) =>
      tree.when(
        isUndefined(old),
        tree.update(place, () => lowerExpression(value, context)),
        old,
      ),
    ),
  );
}
