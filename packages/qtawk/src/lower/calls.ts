// Calls, and the definitions of user functions.
import { nearest, tree, type Node, type Parameter, type Temporary } from '@lvalue/core';
import { dereferenced, extraArguments, Signal, UserFunction, type Signature } from '../library/functions.js';
import { isVariable, type Call, type ItemOf, type Jump } from '../parser/syntax.js';
import { isTrue } from '../values/convert.js';
import { builtInsOf, UNKNOWN_FUNCTIONS, type BuiltIn } from './built-ins.js';
import { asOperands, readBuiltIn, refuse, waited, type Context } from './context.js';
import { valueOf } from './expressions.js';
import { byReference, isFunction } from './places.js';
import { lowerStatement } from './statements.js';
import type { Typed } from './typed.js';

const { constant, invoke } = tree;

export function lowerCall(outer: Context, call: Call): Typed {
  const context = asOperands(outer);
  const { name, at } = call;
  if (isFunction(context, name)) return { shape: 'any', node: callUserFunction(context, call), at };
  const builtIns = builtInsOf(context.ruleSet);
  if (Object.hasOwn(builtIns, name)) return callBuiltIn(context, builtIns[name], call);
  if (!context.ruleSet.posix && UNKNOWN_FUNCTIONS.includes(name)) {
    const message = `QTAwk's built-in function '${name}' is not supported: its meaning is not known`;
    return failed(context, call, 'unsupported', message);
  }
  const similar = nearest(name, [...context.survey.signatures.keys(), ...Object.keys(builtIns)]);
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

export function lowerFunction(outer: Context, item: ItemOf<'function'>): Node {
  const { name, at } = item;
  const signature = outer.survey.signatures.get(name.name) as Signature;
  const passed = new Map<string, Temporary>();
  const prologue: Node[] = [];
  const parameters = item.parameters.map((place, index): Parameter | Temporary => {
    if (place.name === name.name)
      refuse(outer, place.at, 'name-collision', `the parameter '${place.name}' has the name of its function`);
    if (!signature.arrays[index]) return { place, kind: 'parameter' };
    const argument = tree.temporary();
    passed.set(place.name, argument);
    prologue.push(tree.declare(place, 'parameter', invoke(dereferenced, [argument])));
    return argument;
  });
  const all = item.variadic ? tree.temporary() : undefined;
  if (all) prologue.push(declareExtras(all, parameters.length, at));
  const context: Context = { ...outer, passed, jumps: { ...signals(), return: () => tree.returns() } };
  const body = tree.sequence([...prologue, lowerStatement(context, item.body), tree.nothing]);
  const closure = tree.closure({ frame: 'function', parameters, arguments: all, at }, body);
  return tree.declare(
    name,
    'function',
    tree.construct(constant(UserFunction), [constant(signature), closure]),
  );
}

function declareExtras(all: Temporary, named: number, at: number): Node {
  return tree.bind(invoke(extraArguments, [all, constant(named)]), (extras) =>
    tree.sequence([
      tree.declare({ name: 'vargv', at }, 'parameter', extras),
      tree.declare({ name: 'vargc', at }, 'parameter', tree.member(extras, 'size')),
    ]),
  );
}

function signals(): Context['jumps'] {
  const signal = (jump: Jump) => (at: number) =>
    tree.raise(tree.construct(constant(Signal), [constant(jump)]), at);
  return { next: signal('next'), nextfile: signal('nextfile'), cycle: signal('cycle'), exit: signal('exit') };
}
