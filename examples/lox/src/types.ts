import { LvalueError, type Members, type Types, type ValueType } from '@lvalue/core';
import { Instance, LoxClass, LoxFunction, type Value } from './values.js';

function typeOf(value: Value): string {
  if (value instanceof Instance) return 'instance';
  if (value instanceof LoxClass) return 'class';
  if (value instanceof LoxFunction) return 'function';
  return value === null ? 'nil' : typeof value;
}

export function textOf(value: Value): string {
  if (value instanceof Instance) return `${value.loxClass.name} instance`;
  if (value instanceof LoxClass) return value.name;
  if (value instanceof LoxFunction) return value.name === undefined ? '<native fn>' : `<fn ${value.name}>`;
  return Object.is(value, -0) ? '-0' : String(value ?? 'nil');
}

export function missingProperty(name: string): never {
  throw new LvalueError('unknown-property', `there is no field or method '${name}'`);
}

/** Calling a class makes an instance, and runs its `init` with the arguments. */
function constructorOf(loxClass: LoxClass): LoxFunction {
  return new LoxFunction(loxClass.name, loxClass.methods.get('init')?.arity ?? 0, (...values) => {
    const instance = new Instance(loxClass);
    loxClass.methodFor(instance, 'init')?.code(...values);
    return instance;
  });
}

const truthy = { boolean: () => true };

const instance: ValueType<Value> = {
  to: truthy,
  copy(value, walk) {
    const { loxClass, fields } = value as Instance;
    const copy = walk.keep(new Instance(loxClass));
    for (const [name, field] of fields) copy.fields.set(name, walk.next(field) as Value);
    return copy;
  },
};

const members: Members<Value> = {
  get(container, key, run) {
    const holder = run.convert(container, 'instance') as Instance;
    const name = key as string;
    if (holder.fields.has(name)) return holder.fields.get(name) as Value;
    return holder.loxClass.methodFor(holder, name) ?? missingProperty(name);
  },
  peek: (container, key) =>
    container instanceof Instance ? (container.fields.get(key as string) ?? null) : null,
  set: (container, key, value, run) =>
    void (run.convert(container, 'instance') as Instance).fields.set(key as string, value),
};

export const types: Types<Value> = {
  empty: null,
  typeOf,
  // Lox converts almost nothing: any value has a truth, and a class can be called.
  table: {
    nil: { to: { boolean: () => false } },
    boolean: {},
    number: { to: truthy },
    string: { to: truthy },
    function: { to: truthy },
    class: { to: { ...truthy, function: constructorOf } },
    instance,
  },
  fromPlain(plain) {
    if (plain === undefined || plain === null) return null;
    if (typeof plain === 'boolean' || typeof plain === 'number' || typeof plain === 'string') return plain;
    throw new LvalueError('type', `Lox takes no ${typeof plain} from its host`);
  },
  show: (value) => (typeof value === 'string' ? `"${value}"` : textOf(value)),
  members,
};
