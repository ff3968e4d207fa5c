// Barewords, and the prefixes `@`, `$` and `~`.
import { tree, type NamedPlace, type Node } from '@lvalue/core';
import { guardedFunction } from '../guard/built-ins.js';
import { debugOf } from '../library/debug.js';
import { isBuiltIn, plainGlobals, readGlobal, requireOf, STANDARD_GLOBALS } from '../library/globals.js';
import { environmentOf } from '../library/objects.js';
import { assert } from '../library/operators.js';
import type { ExpressionOf, Name } from '../parser/syntax.js';
import { MEMBER_KINDS } from '../rules.js';
import { blueprintOf, isGuarded, refuse, warn, type Context } from './context.js';

/** Whether the object declares the name, in this file or in an earlier run. */
export function isMember(name: string, { file }: Context): boolean {
  return file.members.has(name) || MEMBER_KINDS.some((kind) => kind === file.lowering.inherited(name));
}

/** A built-in global comes before a variable or a reference of its name, and after a member. */
export function meansBuiltIn(name: string, context: Context): boolean {
  return isBuiltIn(name) && !isMember(name, context);
}

export function barewordPlace({ name, at }: Name, context: Context): NamedPlace {
  const { barewords } = context.method;
  const whenUnknown = barewords.get(name) ?? {};
  barewords.set(name, whenUnknown);
  return { name, at, whenUnknown };
}

/** The place of a name that a `given`, an `as` or a `local` chooses. */
export function chosenPlace(name: Name, context: Context, quiet = false): NamedPlace {
  context.method.chosen.add(name.name);
  warnIfHidden(name, context);
  return { name: name.name, at: name.at, quiet: quiet || isBuiltIn(name.name) };
}

export function warnIfHidden({ name, at }: Name, context: Context): void {
  if (!meansBuiltIn(name, context)) return;
  warn(
    context,
    at,
    'hidden',
    `'${name}' always means the built-in, so this variable cannot be read`,
    'give it another name',
  );
}

function refuseInInitialiser(what: string, at: number, context: Context): Node {
  const message = `the first value of an instance variable or a given cannot use ${what}`;
  return refuse(
    context,
    at,
    'not-self-contained',
    message,
    "start it as undefined, and set it in 'Instantiate'",
  );
}

export function lowerBareword(name: Name, context: Context): Node {
  if (meansBuiltIn(name.name, context)) return builtIn(name, context);
  if (context.selfContained) return refuseInInitialiser(`the name '${name.name}'`, name.at, context);
  return tree.read(barewordPlace(name, context));
}

const guardedAssert = guardedFunction(assert);

function builtIn({ name, at }: Name, context: Context): Node {
  switch (name) {
    case 'debug':
      return tree.state(debugOf);
    case 'assert':
      return tree.constant(guardedAssert);
    case 'require':
      return tree.state(requireOf);
    case 'environment':
      return tree.invoke(environmentOf, [tree.run, blueprintOf(context)]);
    default:
      return lowerGlobal(STANDARD_GLOBALS.get(name) as string, at, context);
  }
}

export function lowerGlobal(name: string, at: number, context: Context): Node {
  const checked = tree.invoke(readGlobal, [tree.run, tree.constant(name)], at);
  return isGuarded(context)
    ? checked
    : tree.binary('??', tree.member(tree.state(plainGlobals), name), checked);
}

/** The variable that holds `@`, `$` or `$$`, where there is one. */
export function prefixPlace({ sign, at }: ExpressionOf<'prefix'>, context: Context): NamedPlace | undefined {
  if (sign === '@@' || context.selfContained) return undefined;
  if (sign !== '@') return context.argumentUses?.add(sign) && { name: sign, at };
  context.method.usesSelf = true;
  return context.function.hasSelf ? { name: sign, at } : undefined;
}

export function lowerPrefix(prefix: ExpressionOf<'prefix'>, context: Context): Node {
  const { sign, at } = prefix;
  if (context.selfContained) return refuseInInitialiser(`'${sign}'`, at, context);
  if (sign === '@@') return receiverOf(at, context);
  const place = prefixPlace(prefix, context);
  return place ? tree.read(place) : sign === '$$' ? tree.array([]) : tree.nothing;
}

export function selfOf(at: number, context: Context): Node {
  return context.selfContained ? tree.nothing : lowerPrefix({ type: 'prefix', sign: '@', at }, context);
}

/** JavaScript's `this`. Code that is granted JavaScript is not strict, so for no receiver it is the global object. */
export function rawReceiverOf(at: number, context: Context): Node {
  context.function.usesReceiver = true;
  return context.function.receiver ?? selfOf(at, context);
}

export function receiverOf(at: number, context: Context): Node {
  if (isGuarded(context)) return rawReceiverOf(at, context);
  return tree.bind(rawReceiverOf(at, context), (receiver) =>
    tree.when(tree.binary('===', receiver, tree.constant(globalThis)), tree.nothing, receiver),
  );
}
