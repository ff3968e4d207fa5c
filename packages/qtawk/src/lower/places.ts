// Variables, elements and fields, as the core's places.
import { tree, type NamedPlace, type Node } from '@lvalue/core';
import { Reference } from '../library/functions.js';
import { UNKNOWN_VARIABLES } from '../library/variables.js';
import { nameOf, type Expression, type Name, type Target, type Variable } from '../parser/syntax.js';
import { toKey, withinLimit } from '../values/convert.js';
import { asArray } from '../values/members.js';
import { Table } from '../values/table.js';
import { joined, settingText, type Context } from './context.js';
import { readField } from './fields.js';
import { lowerExpression } from './operands.js';
import type { Typed } from './shapes.js';
import { asKey, asNumber, asText } from './typed.js';
import { witnessed } from './why-line.js';

const { binary, bind, constant, when } = tree;

export const wholeRecord = (at: number): Target => ({
  type: 'field',
  at,
  index: { type: 'number', at, text: '0' },
});

export function isFunction({ survey, lowering }: Context, name: string): boolean {
  return survey.signatures.has(name) || lowering.inherited(name) === 'function';
}

export function placeOf(context: Context, { name, at }: Name, path?: readonly Node[]): NamedPlace {
  const whenUnknown = UNKNOWN_VARIABLES.includes(name) ? { code: 'unsupported' } : undefined;
  return { name, at, path, whenUnknown, quiet: context.survey.embedded.has(name) };
}

/** The place of a name that is read or indexed. The core itself refuses an assignment to a function. */
function variablePlace(context: Context, name: Name, path?: readonly Node[]): NamedPlace {
  if (isFunction(context, name.name) && !context.survey.locals.has(name.name)) {
    const hint = `to call it, write ${name.name}( with no space before the bracket`;
    context.lowering.error(
      { code: 'type', message: `'${name.name}' is a function, not a variable`, hint },
      name.at,
    );
  }
  return placeOf(context, name, path);
}

export function keyOf(context: Context, subscripts: readonly Expression[]): Node {
  const parts = subscripts.map((subscript) => lowerExpression(context, subscript));
  if (parts.length === 1) return asKey(context, parts[0]);
  const texts = parts.flatMap((part) => [settingText(context, 'SUBSEP'), asText(context, part)]).slice(1);
  return tree.invoke(toKey, [tree.invoke(withinLimit, [joined(texts)], parts[0].at), tree.run]);
}

/** Evaluates the subscripts once, for a body that needs them more often. */
export function withKeys(context: Context, target: Target, body: (keys: readonly Node[]) => Node): Node {
  const keys = keysOf(context, target);
  const bindFrom = (bound: readonly Node[]): Node =>
    bound.length === keys.length ? body(bound) : bind(keys[bound.length], (key) => bindFrom([...bound, key]));
  return bindFrom([]);
}

function keysOf(context: Context, target: Target): Node[] {
  if (target.type === 'field') return [asNumber(context, lowerExpression(context, target.index))];
  return target.type === 'name' ? [] : target.subscripts.map((subscripts) => keyOf(context, subscripts));
}

/** Gives `use` the place to write to. */
export function writing(
  context: Context,
  target: Target,
  use: (place: NamedPlace) => Node,
  keys: readonly Node[] = keysOf(context, target),
): Node {
  if (target.type === 'field') return use({ name: '$', path: keys, at: target.at });
  if (target.type === 'name') return use(placeOf(context, target));
  return indexing(context, target, keys, use);
}

/** Gives `use` a place in or of an array. The first such use of a parameter makes the caller's variable one. */
export function indexing(
  context: Context,
  variable: Variable,
  keys: readonly Node[],
  use: (place: NamedPlace) => Node,
): Node {
  const name = nameOf(variable);
  const action = use(variablePlace(context, name, keys));
  const passed = context.arrayArguments.get(name.name);
  if (!passed) return action;
  const isOpen = binary('instanceof', tree.read(placeOf(context, name)), constant(Table));
  const mustOpen = binary('&&', tree.unary('!', isOpen), binary('instanceof', passed, constant(Reference)));
  const open = tree.assign(
    { ...placeOf(context, name), shares: true },
    tree.method(passed, 'open', [], name.at),
  );
  return tree.sequence([tree.whenKind(placeOf(context, name), ['parameter'], when(mustOpen, open)), action]);
}

/** The value at a place, without making anything. */
export function peek(context: Context, variable: Variable, keys = keysOf(context, variable)): Node {
  return tree.read(variablePlace(context, nameOf(variable), keys));
}

/** To mention an element is to make it. */
export function read(context: Context, target: Target, keys?: readonly Node[]): Typed {
  const { at } = target;
  if (target.type === 'field') {
    const written = target.index.type === 'number' ? target.index.text : undefined;
    return readField(context, (keys ?? keysOf(context, target))[0], at, written);
  }
  if (target.type === 'name')
    return { shape: 'any', node: witnessed(context, target.name, peek(context, target)), at };
  // An array that is only read must come from the host. A check has to see that, and makes no elements.
  if (context.lowering.checking && !context.survey.filled.has(target.array.name)) {
    const place = variablePlace(context, target.array, keys ?? keysOf(context, target));
    return { shape: 'any', node: tree.read({ ...place, quiet: true }), at };
  }
  const element = (path: readonly Node[]): Node => {
    const key = path[path.length - 1];
    const make = tree.assign(placeOf(context, target.array, path), tree.nothing);
    return bind(indexing(context, target, path.slice(0, -1), tree.open), (table) =>
      binary(
        '??',
        // A trace has to see which element is read.
        context.lowering.shortcuts
          ? tree.method(table, 'get', [key])
          : tree.read({ object: table, path: [key], at }),
        when(tree.method(table, 'has', [key]), tree.nothing, make),
      ),
    );
  };
  return { shape: 'any', node: keys ? element(keys) : withKeys(context, target, element), at };
}

/** An argument that the function may index. */
export function byReference(context: Context, variable: Variable): Node {
  return withKeys(context, variable, (keys) =>
    bind(read(context, variable, keys).node, (value) => {
      const open = tree.closure({}, indexing(context, variable, keys, tree.open));
      return when(
        binary('instanceof', value, constant(Table)),
        value,
        tree.construct(constant(Reference), [value, open]),
      );
    }),
  );
}

/** What `in` and `for (k in a)` look in. A variable that is no array yet does not become one. */
export function arrayOf(context: Context, array: Variable): Node {
  return tree.invoke(asArray, [peek(context, array), tree.constant(context.ruleSet.posix)], array.at);
}
