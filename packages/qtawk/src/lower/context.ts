// What each part of the lowering is handed.
import { tree, type Lowering, type Node, type Temporary } from '@lvalue/core';
import { runtimeOf, type Runtime } from '../library/runtime.js';
import type { Setting } from '../library/settings.js';
import type { Expression, Jump } from '../parser/syntax.js';
import type { RuleSet } from '../rule-set.js';
import type { Typed } from './shapes.js';
import type { Survey } from './survey.js';

export interface Context {
  readonly lowering: Lowering;
  readonly ruleSet: RuleSet;
  readonly survey: Survey;
  /** A regex constant stands for its match with the record. In QTAwk that holds only in a pattern. */
  readonly regexMatches: boolean;
  /** RT is set for each record. */
  readonly keepsTerminator: boolean;
  /** The jumps that are possible from here. */
  readonly jumps: Partial<Record<Jump, (at: number) => Node>>;
  /** The argument for each of the function's parameters that is used as an array. It may be a `Reference`. */
  readonly arrayArguments: ReadonlyMap<string, Temporary>;
  /** Gives the run's `Witness`, if it has the option `whyLine`. */
  readonly witness: (() => Node) | undefined;
  /** The expression is part of a rule's pattern. */
  readonly inPattern?: boolean;
  /** Each kind of expression holds others of any kind. Its file reaches their lowering through this. */
  readonly lowerAnyExpression: (context: Context, node: Expression) => Typed;
}

export function withJumps(context: Context, jumps: Context['jumps']): Context {
  return { ...context, jumps: { ...context.jumps, ...jumps } };
}

/** For arguments and the right side of a match, where QTAwk wants a regex itself even in a pattern. */
export function asOperands(context: Context): Context {
  return { ...context, regexMatches: context.ruleSet.posix };
}

export function runtime(context: Context): Node {
  return tree.state(runtimeOf(context.ruleSet));
}

type Part = 'record' | 'input' | 'streams' | 'patterns' | 'random' | 'settings';

/** Calls a method of a part of the runtime. */
export function ask<Name extends Part>(
  context: Context,
  part: Name,
  method: keyof Runtime[Name] & string,
  values: readonly Node[],
  at?: number,
): Node {
  return tree.method(tree.member(runtime(context), part), method, values, at);
}

export function settingText(context: Context, name: Setting): Node {
  return tree.member(tree.member(tree.member(runtime(context), 'settings'), 'texts'), name);
}

/** Only `runAsync` ever has to wait. */
export function waited(context: Context, node: Node, at: number): Node {
  return context.lowering.async ? tree.wait(node, at) : node;
}

/** A `local` of the same name must not take what is meant for a built-in variable. */
function globalHandle(name: string, at: number): Node {
  return tree.method(tree.member(tree.run, 'variables'), 'handle', [
    tree.constant(name),
    tree.constant({ at }),
  ]);
}

export function readBuiltIn({ survey }: Context, name: string, at: number): Node {
  return survey.locals.has(name) ? tree.method(globalHandle(name, at), 'get', []) : tree.read({ name, at });
}

export function writeBuiltIn({ survey }: Context, name: string, value: Node, at: number): Node {
  if (survey.locals.has(name)) return tree.method(globalHandle(name, at), 'set', [value], at);
  return tree.assign({ name, at }, value);
}

/** Reports a static error, and stands in for what could not be lowered. */
export function refuse(
  { lowering }: Context,
  at: number,
  code: string,
  message: string,
  hint?: string,
): Node {
  lowering.error({ code, message, hint }, at);
  return tree.nothing;
}

/** Joins pieces of text. The tree is balanced, so that a long list is not a deep one. */
export function joined(pieces: readonly Node[]): Node {
  if (pieces.length === 0) return tree.constant('');
  if (pieces.length <= 32) return pieces.reduce((left, right) => tree.binary('+', left, right));
  const middle = pieces.length >> 1;
  return tree.binary('+', joined(pieces.slice(0, middle)), joined(pieces.slice(middle)));
}
