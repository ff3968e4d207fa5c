// Tasks, processes and promises, as values and as methods.
import { tree, type Node, type Temporary } from '@lvalue/core';
import { refuseUnbound, requireExpected, WHOLE_VALUE } from '../library/operators.js';
import { promiseOf } from '../library/promises.js';
import type { Name, Task } from '../parser/syntax.js';
import { isGuarded, type Context, type FunctionFacts } from './context.js';
import { lowerPrefix, rawReceiverOf, receiverOf } from './names.js';
import { lowerBlock, lowerExpression } from './parts.js';
import { Provision } from './pronouns.js';

/** The context inside a function, from which no `break` or `yield` reaches out. */
export function enterFunction(context: Context, isProcess: boolean): Context {
  const facts: FunctionFacts = {
    receiver: tree.temporary(),
    isProcess,
    usesReceiver: false,
    hasSelf: context.function.hasSelf,
  };
  return { ...context, function: facts, exit: undefined, next: undefined };
}

export function receiverIfUsed({ function: facts }: Context): Temporary | undefined {
  return facts.usesReceiver ? facts.receiver : undefined;
}

interface Signature {
  readonly names: readonly Name[];
  readonly at: number;
  readonly frame?: 'task' | 'method';
  readonly isProcess?: boolean;
}

/** A function with a `$` of its own. It returns the value of its body. */
export function lowerFunction(
  { names, at, frame = 'task', isProcess = false }: Signature,
  context: Context,
  lowerBody: (inner: Context) => Node,
): Node {
  const uses = new Set<string>();
  const inner = { ...enterFunction(context, isProcess), argumentUses: uses, selfContained: false };
  const body = lowerBody(inner);
  const named = names.map((name) => new Provision(context, undefined, name, at));
  const parameters = named.map((provision) => provision.parameter());
  const prologue: Node[] = [];
  const all = uses.has('$$') ? tree.temporary() : undefined;
  if (all) prologue.push(tree.declare({ name: '$$', at }, 'prefix', all));
  if (uses.has('$')) {
    // `$` keeps the argument, whatever becomes of the parameter that names it.
    const first = (parameters[0] = tree.temporary());
    prologue.push(tree.declare({ name: '$', at }, 'prefix', first), named[0]?.write(first) ?? tree.nothing);
  }
  const mode = isProcess ? 'generator' : 'plain';
  return tree.closure(
    { frame, parameters, arguments: all, receiver: receiverIfUsed(inner), mode, at },
    tree.sequence([...prologue, body]),
  );
}

/** A promise that `lowerBody` may settle. */
export function lowerPromise(at: number, context: Context, lowerBody: (inner: Context) => Node): Node {
  const settlers = { resolve: tree.temporary(), reject: tree.temporary() };
  const body = lowerBody({ ...context, settlers });
  return tree.invoke(
    promiseOf,
    [tree.run, tree.closure({ parameters: [settlers.resolve, settlers.reject], at }, body)],
    at,
  );
}

function checkExpected({ expects, at }: Task, subject: string, context: Context): Node {
  if (expects.length === 0) return tree.nothing;
  const wanted = expects.map(({ name = WHOLE_VALUE, wanted }) => {
    return [tree.constant(name), wanted ? lowerExpression(wanted, context) : tree.constant(true)] as const;
  });
  const given = lowerPrefix({ type: 'prefix', sign: '$', at }, context);
  return tree.invoke(requireExpected, [given, tree.object(wanted), tree.constant(subject)], at);
}

function taskBody(task: Task, subject: string, context: Context): Node {
  const steps = (inner: Context): Node =>
    tree.sequence([checkExpected(task, subject, inner), lowerBlock(task.body, inner), tree.nothing]);
  return task.mode === 'promise' ? lowerPromise(task.at, context, steps) : steps(context);
}

export function lowerTask(task: Task, context: Context): Node {
  return lowerFunction({ ...task, isProcess: task.mode === 'process' }, context, (inner) =>
    taskBody(task, `the ${task.mode}`, inner),
  );
}

export function declareSelf(self: Node, at: number): Node {
  return tree.declare({ name: '@', at }, 'prefix', self);
}

/** A method insists on being called on an object that has it. */
function requireReceiver(name: string, key: PropertyKey, at: number, context: Context): Node {
  const hasMethod = (receiver: Node): Node => tree.member(receiver, tree.constant(key));
  // The global object, which stands for no receiver, fails the plain test unless it happens to have that name.
  const test =
    isGuarded(context) || key in globalThis
      ? tree.bind(receiverOf(at, context), (receiver) => tree.binary('&&', receiver, hasMethod(receiver)))
      : hasMethod(rawReceiverOf(at, context));
  return tree.when(test, tree.nothing, tree.invoke(refuseUnbound, [tree.constant(name)], at));
}

/** `key` is nothing for the code of an attribute, which cannot be taken from its object. */
export function lowerMethod(task: Task, name: string, key: PropertyKey | undefined, context: Context): Node {
  const { at } = task;
  return lowerFunction({ ...task, frame: 'method', isProcess: task.mode === 'process' }, context, (inner) => {
    if (!inner.function.hasSelf) return taskBody(task, `'${name}'`, inner);
    const check = key === undefined ? tree.nothing : requireReceiver(name, key, at, inner);
    return tree.sequence([
      check,
      declareSelf(rawReceiverOf(at, inner), at),
      taskBody(task, `'${name}'`, inner),
    ]);
  });
}
