// Calls of built-in and user functions.
import { nearest, tree, type Node } from '@lvalue/core';
import { isVariable, type Call } from '../parser/syntax.js';
import { isTrue } from '../values/convert.js';
import { builtInsOf, UNKNOWN_FUNCTIONS, type BuiltIn } from './built-ins.js';
import { asOperands, readBuiltIn, refuse, waited, type Context } from './context.js';
import { gawkArgument, gawkFunction } from './gawk-functions.js';
import { valueOf } from './operands.js';
import { byReference, isFunction } from './places.js';
import type { Typed } from './shapes.js';

const { constant, invoke } = tree;

export function lowerCall(outer: Context, call: Call): Typed {
  const context = asOperands(outer);
  const { name, at } = call;
  if (isFunction(context, name)) return { shape: 'any', node: callUserFunction(context, call), at };
  if (context.lowering.functions.includes(name)) {
    const values = call.values.map((value) => valueOf(context, value));
    return { shape: 'any', node: tree.callHost(name, values, at), at };
  }
  const builtIns = builtInsOf(context.ruleSet);
  if (Object.hasOwn(builtIns, name)) return callBuiltIn(context, builtIns[name], call);
  if (!context.ruleSet.posix && UNKNOWN_FUNCTIONS.includes(name)) {
    const message = `QTAwk's built-in function '${name}' is not supported: its meaning is not known`;
    return failed(context, call, 'unsupported', message);
  }
  const gawks = gawkFunction(name);
  if (gawks) return failed(context, call, 'unknown-function', gawks.message, gawks.hint);
  const similar = nearest(name, [
    ...context.survey.signatures.keys(),
    ...context.lowering.functions,
    ...Object.keys(builtIns),
  ]);
  const hint = similar && `did you mean '${similar}'?`;
  return failed(context, call, 'unknown-function', `unknown function '${name}'`, hint);
}

/** The arguments are still lowered, for the errors that they may have. */
function failed(context: Context, { values, at }: Call, code: string, message: string, hint?: string): Typed {
  refuse(context, at, code, message, hint);
  return { shape: 'any', node: tree.sequence(values.map((value) => valueOf(context, value))), at };
}

function callBuiltIn(context: Context, { least, most, lower }: BuiltIn, call: Call): Typed {
  const count = call.values.length;
  if (count >= least && count <= most) return lower(context, call);
  const gawks = gawkArgument(call.name, count);
  if (gawks) return failed(context, call, 'arguments', gawks.message, gawks.hint);
  const range = least === most ? `${least}` : most === Infinity ? `at least ${least}` : `${least} to ${most}`;
  const message = `'${call.name}' takes ${range} argument${range.endsWith('1') ? '' : 's'}, and was given ${count}`;
  return failed(context, call, 'arguments', message);
}

function callUserFunction(context: Context, { name, values, at }: Call): Node {
  const { posix } = context.ruleSet;
  const signature = context.survey.signatures.get(name);
  const wanted = signature?.arrays.length;
  if (wanted !== undefined && values.length > wanted && !signature?.variadic) {
    const message = `'${name}' takes ${wanted} argument${wanted === 1 ? '' : 's'}, and is given ${values.length}`;
    context.lowering.warn({ code: 'arguments', message, hint: 'the run stops if it reaches this call' }, at);
  }
  const strict =
    posix || values.length === wanted
      ? constant(false)
      : invoke(isTrue, [readBuiltIn(context, '_arg_chk', at), tree.run], at);
  const entry = tree.method(
    tree.read({ name, at }),
    'entry',
    [constant(signature), constant(values.length), strict],
    at,
  );
  const passed = values.map((value, index) =>
    isVariable(value) && (!signature || signature.arrays[index])
      ? byReference(context, value)
      : valueOf(context, value),
  );
  return waited(context, tree.call(entry, passed, at), at);
}
