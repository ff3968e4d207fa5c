// What lowered code calls.
import { checkSize, LvalueError, type Run } from '@lvalue/core';
import { missingProperty, textOf } from './types.js';
import { LoxFunction, type Instance, type LoxClass, type Value } from './values.js';

export const clock = new LoxFunction(undefined, 0, () => Date.now() / 1000);

export function print(run: Run, value: Value): null {
  run.write(`${textOf(value)}\n`);
  return null;
}

export function add(run: Run, left: Value, right: Value): Value {
  if (typeof left !== 'string')
    return (run.convert(left, 'number') as number) + (run.convert(right, 'number') as number);
  const text = run.convert(right, 'string') as string;
  checkSize('string', left.length + text.length);
  return left + text;
}

export function call(run: Run, callee: Value, ...values: Value[]): Value {
  const { arity, code } = run.convert(callee, 'function') as LoxFunction;
  if (values.length === arity) return code(...values);
  throw new LvalueError(
    'arguments',
    `${textOf(callee)} takes ${arity} ${arity === 1 ? 'argument' : 'arguments'}, not ${values.length}`,
  );
}

export function inherited(superclass: LoxClass, instance: Instance, name: string): Value {
  return superclass.methodFor(instance, name) ?? missingProperty(name);
}
