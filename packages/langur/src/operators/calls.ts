// Matching arguments to parameters.
import { nearest, type Run } from '@lvalue/core';
import { Regex } from '../regex/regex.js';
import { argumentError, Exception, typeError } from '../values/errors.js';
import { typeOf } from '../values/inspect.js';
import { describe, isSimple, print } from '../values/print.js';
import { countsOf, type Signature, type TypeName } from '../values/signature.js';
import { Callable, List, type Code, type Value } from '../values/value.js';
import { impurity } from '../values/versioned.js';
import { mismatch } from './arithmetic.js';

type Given = Value | undefined;

const NO_LABELS: readonly string[] = [];

/**
 * What to call with `count` positional arguments. For most functions that is their own code, so that a call
 * takes one frame of the stack and makes no array.
 */
export function entry(callee: Value, count: number, run: Run): Code {
  return callee instanceof Callable && callee.arity === count ? callee.code : adapter(callee, run);
}

function adapter(callee: Value, run: Run): Code {
  const code = codeOf(callee, run);
  return (...values: Value[]) => code(...(arrange(callee, values) as never[]));
}

/** Checks one argument of a call that `entry` may have sent straight to the code. */
export function vet(value: Value, callee: Value, position: number): Value {
  if (callee instanceof Callable && (callee.typed || impurity(value) > 0)) {
    const { signature } = callee;
    requirePure(value, signature);
    const parameter = callee.arity < 0 ? undefined : signature.positional[position];
    if (parameter?.type) requireType(value, parameter.type, parameter.name, signature);
  }
  return value;
}

/** The code to call with what `arrange` gives. */
export function codeOf(callee: Value, run: Run): Code {
  if (!(callee instanceof Callable)) {
    return () => {
      throw notCallable(callee);
    };
  }
  if (!callee.signature.builtin) return callee.code;
  return (...values) => {
    try {
      return callee.code(run as never, ...values);
    } catch (error) {
      if (error instanceof Exception && !error.sourceLine) error.source ??= callee.signature.name;
      throw error;
    }
  };
}

/** A JavaScript function that calls a program's function with `count` arguments. */
export function callback(run: Run, callee: Value, count: number): (...values: Value[]) => Value {
  const isDirect = callee instanceof Callable && callee.arity === count && !callee.typed;
  return (isDirect ? callee.code : adapter(callee, run)) as (...values: Value[]) => Value;
}

/** One value for each parameter. The last of the arguments are named, one for each of the `labels`. */
export function arrange(callee: Value, values: readonly Value[], labels = NO_LABELS): Given[] {
  if (!(callee instanceof Callable)) throw notCallable(callee);
  const { signature } = callee;
  const { positional, expansion, named } = signature;
  const count = values.length - labels.length;
  for (const value of values) requirePure(value, signature);
  const problem = shapeProblem(signature, count, labels);
  if (problem) throw problem;
  const fixed = positional.length - (expansion ? 1 : 0);
  const arranged: Given[] = values.slice(0, fixed);
  if (expansion) arranged.push(List.of(values.slice(fixed, count)));
  for (const { label } of named) {
    arranged.push(labels.includes(label) ? values[count + labels.indexOf(label)] : undefined);
  }
  arranged.forEach((value, at) => {
    const { name, type } = positional[at] ?? named[at - positional.length];
    if (type && value !== undefined) requireType(value, type, name, signature);
  });
  return arranged;
}

/** What is wrong with a call, whatever the values of its arguments. */
export function shapeProblem(
  signature: Signature,
  count: number,
  labels: readonly string[],
): Exception | undefined {
  const [least, most] = countsOf(signature);
  if (count < least || count > most) {
    const wanted = least === most ? least : most === Infinity ? `at least ${least}` : `${least} to ${most}`;
    const noun = `argument${(most === Infinity ? least : most) === 1 ? '' : 's'}`;
    const hint =
      count > most && signature.named.length > 0 ? `it takes ${labelsOf(signature)} by name` : undefined;
    return wrongCall(signature, `takes ${wanted} positional ${noun}, not ${count}`, hint);
  }
  const unknown = labels.find((label) => !signature.named.some((parameter) => parameter.label === label));
  if (unknown !== undefined) {
    const similar = nearest(
      unknown,
      signature.named.map(({ label }) => label),
    );
    return wrongCall(signature, `has no parameter '${unknown}'`, similar && `did you mean '${similar}'?`);
  }
  const lacking = signature.named.find(({ required, label }) => required && !labels.includes(label));
  return lacking && wrongCall(signature, `needs the argument '${lacking.label}='`);
}

function labelsOf({ named }: Signature): string {
  return named.map(({ label }) => `${label}=`).join(', ');
}

export function requireType(value: Value, type: TypeName, name: string, signature: Signature): Value {
  if (typeOf(value) === type) return value;
  throw wrongCall(signature, `needs a ${type} for '${name}', not ${describe(value)}`);
}

/** Not even an impure built-in function takes an impure one. */
export function requirePure(value: Value, signature: Signature): Value {
  if (impurity(value) === 0 || (signature.impure && !signature.builtin)) return value;
  const hint = signature.builtin ? undefined : "declare it with 'fn*'";
  throw new Exception('general', 'impure', `cannot pass an impure function to ${nameOf(signature)}`, hint);
}

function wrongCall(signature: Signature, problem: string, hint?: string): Exception {
  return Object.assign(argumentError(`${nameOf(signature)} ${problem}`, hint), { source: signature.name });
}

function nameOf({ name }: Signature): string {
  return name ? `'${name}'` : 'the function';
}

function notCallable(value: Value): Exception {
  return typeError(`cannot call ${describe(value)}`);
}

/** For `f(list...)`. */
export function spreadItems(list: Value): readonly Value[] {
  if (list instanceof List) return list.items;
  throw typeError(`only a list can be expanded into arguments, not ${describe(list)}`);
}

/** `->` calls a function, or tests a regex. */
export function forward(value: Value, target: Value, run: Run): Value {
  if (target instanceof Regex && isSimple(value)) return target.test(print(value));
  if (target instanceof Callable) return callback(run, target, 1)(value);
  throw mismatch('->', value, target);
}
