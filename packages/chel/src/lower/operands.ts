// The parameters of a built-in command. They are matched before the run, unless a map is spread into them.
import { tree, type Node, type Temporary } from '@lvalue/core';
import { BadCall, bind, bindValues, type Given, type Slot } from '../calls/binding.js';
import type { Signature } from '../calls/signature.js';
import { literalOf, referenceOf, type Command, type Expression } from '../parser/syntax.js';
import { asBoolean } from '../types.js';
import { failure, isSomething, type Lowerer } from './lowerer.js';
import { lowerReference } from './values.js';

/** An answer that is known now, or the code that works it out. */
export type Test = boolean | Node;

export interface Operands {
  readonly at: number;
  /** Fast paths may stand in for the coercion table. */
  readonly shortcuts: boolean;
  has(name: string): Test;
  flag(name: string): Test;
  /** `undefined` at run time where the call leaves the parameter out. */
  value(name: string): Node;
  /** The parameter as written, where that is known. */
  written(name: string): Expression | undefined;
}

export function branch(test: Test, then: () => Node, otherwise: () => Node): Node {
  if (typeof test === 'boolean') return test ? then() : otherwise();
  return tree.when(test, then(), otherwise());
}

export function testNode(test: Test): Node {
  return typeof test === 'boolean' ? tree.constant(test) : test;
}

export function slotsOf({ parameters }: Command): Slot[] {
  return parameters.map((parameter) => {
    if (parameter.type === 'name') return { type: 'name', name: parameter.name };
    return referenceOf(parameter)?.spreads
      ? { type: 'spread' }
      : { type: 'value', literal: literalOf(parameter) };
  });
}

/** An array with the value of each slot. */
export function slotValues(lowerer: Lowerer, { parameters }: Command): Node {
  return tree.array(
    parameters.map((parameter) => {
      if (parameter.type === 'name') return tree.constant('true');
      const reference = referenceOf(parameter);
      return reference ? lowerReference(lowerer, reference) : lowerer.value(parameter);
    }),
  );
}

type Build = (operands: Operands) => Node;

export function withOperands(lowerer: Lowerer, command: Command, signature: Signature, build: Build): Node {
  const slots = slotsOf(command);
  if (slots.some(({ type }) => type === 'spread')) return boundLater(lowerer, command, signature, build);
  let given: (Given | undefined)[];
  try {
    given = bind(signature, slots);
  } catch (error) {
    if (!(error instanceof BadCall)) throw error;
    return failure(lowerer, error, command.parameters[error.index ?? -1]?.at ?? command.at);
  }
  return boundNow(lowerer, command, signature, given, build);
}

function boundNow(
  lowerer: Lowerer,
  { at, parameters }: Command,
  signature: Signature,
  given: readonly (Given | undefined)[],
  build: Build,
): Node {
  const held = new Map<Expression, Temporary>();
  const find = (name: string): Command['parameters'][number] | undefined =>
    parameters[given[indexOf(signature, name)]?.index ?? -1];
  const written = (name: string): Expression | undefined => {
    const parameter = find(name);
    return parameter?.type === 'name' ? undefined : parameter;
  };
  const has = (name: string): boolean => find(name) !== undefined;
  const value = (name: string): Node => {
    const expression = written(name);
    return expression ? (held.get(expression) ?? lowerer.value(expression)) : tree.nothing;
  };
  // Values are worked out in the order written. Blocks and conditions wait until the command wants them.
  const eager = parameters.filter(
    (one): one is Expression =>
      !['name', 'block', 'condition'].includes(one.type) && literalOf(one as Expression) === undefined,
  );
  const hold = (index: number): Node =>
    index === eager.length
      ? build({ at, shortcuts: lowerer.context.shortcuts, has, flag: has, value, written })
      : tree.bind(lowerer.value(eager[index]), (temporary) => {
          held.set(eager[index], temporary);
          return hold(index + 1);
        });
  return hold(0);
}

function boundLater(lowerer: Lowerer, command: Command, signature: Signature, build: Build): Node {
  const { at } = command;
  if (signature.parameters.some(({ type }) => type === 'block')) {
    const message = `a map cannot be spread into ${signature.name}, which takes a block`;
    return failure(lowerer, { code: 'unsupported', message }, at);
  }
  const inputs = [tree.constant(signature), tree.constant(slotsOf(command)), slotValues(lowerer, command)];
  return tree.bind(tree.invoke(bindValues, inputs, at), (values) => {
    const value = (name: string): Node => tree.member(values, tree.constant(indexOf(signature, name)));
    const has = (name: string): Node => isSomething(value(name));
    const flag = (name: string): Node =>
      tree.binary('&&', has(name), tree.invoke(asBoolean, [value(name), tree.run], at));
    return build({ at, shortcuts: lowerer.context.shortcuts, has, flag, value, written: () => undefined });
  });
}

function indexOf({ parameters }: Signature, name: string): number {
  return parameters.findIndex((parameter) => parameter.name === name);
}
