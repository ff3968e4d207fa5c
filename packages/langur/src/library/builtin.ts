// How a built-in function is written down, and the checks on arguments that they share.
import type { Run } from '@lvalue/core';
import { expand } from '../operators/ranges.js';
import { smallInteger } from '../values/decimal.js';
import { argumentError, type Exception } from '../values/errors.js';
import { describe } from '../values/print.js';
import type { NamedParameterFacts, Signature, TypeName } from '../values/signature.js';
import { Callable, Hash, List, Range, type Value } from '../values/value.js';

/**
 * The parameters are written as in `'over list, more...1..2; by!, max number'`: the positional ones, and after the
 * semicolon the named ones. Each may have a type. `...` marks an expansion, with its limits, and `!` a required name.
 */
export type Definition = readonly [parameters: string, code: (run: Run, ...values: never[]) => Value];

export type Family = Readonly<Record<string, Definition>>;

export function build(name: string, [parameters, code]: Definition, impure: boolean): Callable {
  const [before, after = ''] = parameters.split(';');
  const [, least, most] = /\.\.\.(\d)(?:\.\.(\d))?/.exec(before) ?? [];
  const signature: Signature = {
    name,
    impure,
    builtin: true,
    positional: readParameters(before),
    expansion: least === undefined ? undefined : { least: Number(least), most: Number(most ?? Infinity) },
    named: readParameters(after),
  };
  return new Callable(signature, code);
}

function readParameters(text: string): NamedParameterFacts[] {
  return Array.from(text.matchAll(/([a-z]+)(!)?(?: ([a-z]+))?/g), ([, name, mark, type]) => {
    return { name, label: name, required: mark === '!', type: type as TypeName | undefined };
  });
}

export function expected(what: string, found: Value): Exception {
  return argumentError(`expected ${what}, not ${describe(found)}`);
}

export function integer(value: Value, name: string): number {
  const result = smallInteger(value);
  if (result === undefined) throw expected(`an integer for '${name}'`, value);
  return result;
}

/** The items of a list, or the numbers of a range. */
export function sequenceItems(value: Value): readonly Value[] {
  if (value instanceof List) return value.items;
  if (value instanceof Range) return expand(value);
  throw expected('a list or a range', value);
}

/** The items of a list, or the values of a hash. */
export function containerItems(value: Value): readonly Value[] {
  if (value instanceof List) return value.items;
  if (value instanceof Hash) return value.values();
  throw expected('a list or a hash', value);
}

export function requireFunction(value: Value, name: string): Callable {
  if (value instanceof Callable) return value;
  throw expected(`a function for '${name}'`, value);
}
