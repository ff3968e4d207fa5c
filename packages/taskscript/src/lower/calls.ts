// Attributes and calls. With JavaScript granted they are JavaScript's own; otherwise they go through the guard.
import { tree, type Node } from '@lvalue/core';
import { lowerGet } from '../guard/in-line.js';
import { callMember, refuseCall } from '../guard/members.js';
import { callIfTask } from '../library/operators.js';
import type { Expression, ExpressionOf } from '../parser/syntax.js';
import { bindAll, blueprintOf, isGuarded, isUndefined, refuse, type Context } from './context.js';
import { isMember, selfOf } from './names.js';
import { lowerAll, lowerExpression } from './parts.js';

export function attribute(object: Node, key: Node, at: number): Node {
  return tree.read({ object, path: [key], at });
}

export function callMethod(
  object: Node,
  key: Node,
  values: readonly Node[],
  at: number,
  context: Context,
): Node {
  if (!isGuarded(context)) return tree.method(object, key, values, at);
  if (key.type !== 'constant' || !context.file.lowering.shortcuts)
    return tree.invoke(callMember, [tree.run, object, key, tree.array(values)], at);
  return bindAll([object, ...values], ([receiver, ...held]) => {
    return tree.bind(lowerGet(receiver, key, true, at), (task) =>
      tree.when(
        tree.binary('===', tree.unary('typeof', task), tree.constant('function')),
        tree.invoke(Reflect.apply, [task, receiver, tree.array(held)], at),
        tree.invoke(refuseCall, [receiver, key], at),
      ),
    );
  });
}

/** `super`, and a bareword that names a member, are called on `@`. */
function isCalledOnSelf(callee: Expression, context: Context): boolean {
  return callee.type === 'super' || (callee.type === 'name' && isMember(callee.name, context));
}

export function lowerCall(callee: Expression, values: readonly Node[], context: Context): Node {
  const { at } = callee;
  if (callee.type === 'member') {
    return callMethod(
      lowerExpression(callee.object, context),
      lowerExpression(callee.key, context),
      values,
      at,
      context,
    );
  }
  const task = lowerExpression(callee, context);
  // The core calls a bareword that names a member on `@`.
  if (callee.type !== 'super') return tree.call(task, values, at);
  return tree.method(task, 'call', [selfOf(at, context), ...values], at);
}

/** Calls what the expression names if that is a task, and else gives its value. */
export function callIfPossible(value: Expression, context: Context): Node {
  const { at } = value;
  if (value.type !== 'member') {
    const receiver = isCalledOnSelf(value, context) ? selfOf(at, context) : tree.nothing;
    return tree.invoke(callIfTask, [lowerExpression(value, context), receiver], at);
  }
  return tree.bind(lowerExpression(value.object, context), (object) =>
    tree.invoke(callIfTask, [attribute(object, lowerExpression(value.key, context), at), object], at),
  );
}

export function lowerSuper(at: number, context: Context): Node {
  return context.method.replaced ?? refuse(context, at, 'misplaced', "there is no 'super' outside a method");
}

/** `?a.b.c` stops at the first step that is undefined. */
export function lowerSafe(value: Expression, context: Context): Node {
  return tree.block((stop) => {
    const defined = (node: Node): Node =>
      tree.bind(node, (held) => tree.when(isUndefined(held), tree.leave(stop), held));
    const key = (member: ExpressionOf<'member'>): Node => lowerExpression(member.key, context);

    function walk(step: Expression): Node {
      if (step.type === 'member') return attribute(defined(walk(step.object)), key(step), step.at);
      if (step.type !== 'call') return lowerExpression(step, context);
      const { callee, at } = step;
      const call = (task: Node, receiver: Node): Node =>
        tree.method(defined(task), 'call', [receiver, ...lowerAll(step.values, context)], at);
      if (callee.type !== 'member')
        return call(walk(callee), isCalledOnSelf(callee, context) ? selfOf(at, context) : tree.nothing);
      return tree.bind(defined(walk(callee.object)), (object) =>
        call(attribute(object, key(callee), at), object),
      );
    }

    return walk(value);
  });
}

export function lowerCreation(
  { word, subject, values, at }: ExpressionOf<'creation'>,
  context: Context,
): Node {
  if (word === 'new') {
    const isBracketed = subject.type === 'call' && !values;
    const maker = isBracketed ? subject.callee : subject;
    const passed = isBracketed ? subject.values : (values ?? []);
    return tree.construct(lowerExpression(maker, context), lowerAll(passed, context), maker.at);
  }
  const passed = [lowerExpression(subject, context), tree.array(lowerAll(values ?? [], context))];
  return bindAll(passed, (held) =>
    tree.method(tree.member(blueprintOf(context), 'catalogue'), word, [tree.run, ...held], at),
  );
}

/** A task that calls the operand on `@`. The operand is evaluated at each call. */
export function lowerBind(operand: Expression, at: number, context: Context): Node {
  const values = tree.temporary();
  const call = tree.method(
    lowerExpression(operand, context),
    'call',
    [selfOf(at, context), tree.spread(values)],
    operand.at,
  );
  return tree.closure({ arguments: values, at }, call);
}
