import { tree, type Node, type Problem } from '@lvalue/core';
import { CallSite } from '../calls/site.js';
import type { BuiltIn } from '../library/built-in.js';
import { findBuiltIn, openSession } from '../library/index.js';
import { fold, isCommandName, SUBSCRIPTS } from '../names.js';
import { literalOf, type Command } from '../parser/syntax.js';
import { lowerForeach, lowerIf, lowerLogic, lowerNot, lowerReturn, lowerSub } from './control.js';
import { truthOf } from './in-line.js';
import { failure, type Lowerer } from './lowerer.js';
import { slotsOf, slotValues, testNode, withOperands, type Operands } from './operands.js';
import { lowerIsDefined, lowerParam, lowerVar, splitQualifiers } from './variables.js';

const FORMS: Readonly<Record<string, (lowerer: Lowerer, operands: Operands, qualifiers: string[]) => Node>> =
  {
    var: lowerVar,
    param: lowerParam,
    isdefined: lowerIsDefined,
    sub: lowerSub,
    return: lowerReturn,
    if: lowerIf,
    foreach: lowerForeach,
    not: lowerNot,
    and: (_, operands) => lowerLogic('&&', operands),
    or: (_, operands) => lowerLogic('||', operands),
  };

export function lowerCommand(lowerer: Lowerer, written: Command): Node {
  const name = literalOf(written.name);
  if (name === undefined || !isCommandName(name)) return failure(lowerer, notACommand(name), written.at);
  const builtIn = findBuiltIn(fold(name));
  if (!builtIn) return lowerCall(lowerer, name, written);
  const [command, qualifiers] = builtIn.name === 'var' ? splitQualifiers(lowerer, written) : [written, []];
  return withOperands(lowerer, command, builtIn, (operands) =>
    builtIn.run
      ? lowerLibraryCall(builtIn, builtIn.run, operands)
      : FORMS[builtIn.name](lowerer, operands, qualifiers),
  );
}

function notACommand(name: string | undefined): Problem {
  if (name === undefined) {
    const hint = 'a value is never run as a command; to print one, use echo';
    return { code: 'invalid-name', message: 'expected the name of a command', hint };
  }
  const hint = name.startsWith('-')
    ? `put ${name} on the line of its command, after any closing bracket`
    : undefined;
  return { code: 'invalid-name', message: `'${name}' is not a valid name for a command`, hint };
}

function lowerLibraryCall(builtIn: BuiltIn, run: NonNullable<BuiltIn['run']>, operands: Operands): Node {
  const values = builtIn.parameters.map(({ name, type }) =>
    type === 'flag' ? testNode(operands.flag(name)) : operands.value(name),
  );
  const call = tree.invoke(
    run,
    [tree.run, ...values, ...(builtIn.seesVariables ? [tree.here()] : [])],
    operands.at,
  );
  return builtIn.module === 'cond' ? truthOf(call) : call;
}

/** A host's command wins over a subscript, and a subscript over a script. */
function lowerCall(lowerer: Lowerer, name: string, command: Command): Node {
  const { at } = command;
  const site = new CallSite(name, slotsOf(command));
  lowerer.review.call(site, command);
  const callee = [
    tree.method(tree.state(openSession), 'fromHost', [tree.constant(site.key)]),
    tree.read({ name, namespace: SUBSCRIPTS, at, optional: true, quiet: true }),
    tree.method(tree.state(openSession), 'script', [tree.constant(site), tree.here()], at),
  ].reduce((found, otherwise) => tree.binary('??', found, otherwise));
  const values = slotValues(lowerer, command);
  return tree.wait(tree.method(callee, 'call', [tree.constant(site), values, tree.run], at), at);
}
