// `var`, `param` and `isdefined`.
import { LvalueError, tree, type NamedPlace, type Node, type Run, type Variables } from '@lvalue/core';
import { Request } from '../calls/arguments.js';
import { BadCall } from '../calls/binding.js';
import type { Key } from '../calls/signature.js';
import { findBuiltIn, openSession } from '../library/index.js';
import { fold, isCommandName, isName, nameFault, SUBSCRIPT_SUFFIX, SUBSCRIPTS } from '../names.js';
import { literalOf, type Command } from '../parser/syntax.js';
import { asInteger, asText } from '../types.js';
import { truth, ValueMap, type Value } from '../values/value.js';
import { failure, failureIfReached, isSomething, type Lowerer } from './lowerer.js';
import { branch, type Operands, type Test } from './operands.js';

/** The place that the parameter `name` names. A substitution there makes it a computed one. */
export function namedPlace(lowerer: Lowerer, operands: Operands): NamedPlace {
  const written = operands.written('name');
  const at = written?.at ?? operands.at;
  const literal = literalOf(written);
  const message = literal === undefined ? undefined : nameFault(literal);
  if (message !== undefined) return { name: failure(lowerer, { code: 'invalid-name', message }, at), at };
  return { name: literal ?? tree.invoke(asName, [operands.value('name'), tree.run], at), at };
}

/** Checked for reads too, which could otherwise reach a subscript. */
function asName(value: Value, run: Run): string {
  const name = asText(value, run);
  if (!isName(name)) throw new LvalueError('invalid-name', nameFault(name) as string);
  return name;
}

/** A call that cannot be right. If `test` is not known yet, neither is that. */
export function misuse(lowerer: Lowerer, tests: readonly Test[], message: string, at: number): Node {
  const problem = { code: 'arguments', message };
  return tests.every((test) => typeof test === 'boolean')
    ? failure(lowerer, problem, at)
    : failureIfReached(problem, at);
}

/** Takes from `var` the flags that call for a host's hooks. */
export function splitQualifiers({ context }: Lowerer, command: Command): [Command, string[]] {
  const qualifiers: string[] = [];
  const parameters = command.parameters.filter((parameter) => {
    if (parameter.type !== 'name' || ['g', 'clear'].includes(fold(parameter.name))) return true;
    const hook = context.rules.hooks?.find(({ name }) => fold(name) === fold(parameter.name));
    if (hook) qualifiers.push(hook.name);
    return !hook;
  });
  return [{ ...command, parameters }, qualifiers];
}

/** With a name and a value it sets, with a name it reads or clears, and with neither it lists. */
export function lowerVar(lowerer: Lowerer, operands: Operands, qualifiers: readonly string[]): Node {
  const tests = [operands.has('name'), operands.has('value'), operands.flag('clear')];
  const refuse = (message: string) => (): Node => misuse(lowerer, tests, message, operands.at);
  const scoped = (lower: (global: boolean) => Node) => (): Node =>
    branch(
      operands.flag('g'),
      () => lower(true),
      () => lower(false),
    );
  const target = (global: boolean): NamedPlace => {
    const all = global ? ['g', ...qualifiers] : qualifiers;
    return lowerer.review.write({ ...namedPlace(lowerer, operands), qualifiers: all });
  };

  const set = scoped((global) => silently(tree.declare(target(global), 'variable', operands.value('value'))));
  const clear = scoped((global) => silently(tree.remove(target(global), 'variable')));
  const read = scoped((global) => readVariable(lowerer, operands, global));
  const list = scoped((global) => listVariables(lowerer, global));

  const withBoth = (): Node => branch(operands.flag('clear'), refuse('var -clear takes no value'), set);
  const withName = (): Node => branch(operands.flag('clear'), clear, read);
  const withNeither = (): Node => branch(operands.flag('clear'), refuse('var -clear needs a name'), list);
  return branch(
    operands.has('name'),
    () => branch(operands.has('value'), withBoth, withName),
    () => branch(operands.has('value'), refuse('var needs a name for its value'), withNeither),
  );
}

export function silently(node: Node): Node {
  return tree.sequence([node, tree.nothing]);
}

function variablesOf(global: boolean): Node {
  return tree.method(tree.here(), 'home', [tree.constant(global ? 'global' : 'variable')]);
}

function readVariable(lowerer: Lowerer, operands: Operands, global: boolean): Node {
  const place = namedPlace(lowerer, operands);
  if (!global) return tree.read(lowerer.review.read(lowerer, place));
  const { name, at } = place;
  lowerer.context.looksUp(at, typeof name === 'string' ? name : undefined);
  const handle = tree.method(variablesOf(true), 'handle', [
    typeof name === 'string' ? tree.constant(name) : name,
  ]);
  return tree.method(handle, 'get', [], at);
}

function listVariables({ review }: Lowerer, global: boolean): Node {
  if (!global) review.readsAny = true;
  return tree.invoke(ValueMap.of, [tree.method(variablesOf(global), 'own', [])]);
}

export function lowerParam(lowerer: Lowerer, operands: Operands): Node {
  const { given, declared } = lowerer.body;
  const { at } = operands;
  if (operands.has('numbered') === operands.has('named')) return failure(lowerer, oneSource(), at);
  const optional = operands.flag('optional');
  const place = namedPlace(lowerer, operands);
  const read = tree.bind(requestFor(lowerer, operands), (request) =>
    tree.bind(tree.method(given, 'take', [request]), (value) => {
      const missing = (): Node => tree.method(given, 'missing', [request, tree.constant(declared)], at);
      const declare = tree.declare(place, 'parameter', value);
      // A check can then see that a required parameter always exists afterwards.
      if (optional === false)
        return tree.sequence([tree.when(isSomething(value), tree.nothing, missing()), declare]);
      return tree.when(
        isSomething(value),
        declare,
        branch(optional, () => tree.nothing, missing),
      );
    }),
  );
  return silently(read);
}

/** Also notes the parameter, for `help` and for refusing a misspelt call before the body runs. */
function requestFor({ body: { declared } }: Lowerer, operands: Operands): Node {
  const [variable, number = '', name = ''] = ['name', 'numbered', 'named'].map((one) =>
    literalOf(operands.written(one)),
  );
  const position = /^[1-9]\d*$/.test(number) ? Number(number) : undefined;
  if (position === undefined && !isParameterName(name)) {
    declared.complete = false;
    return tree.construct(tree.constant(Request), [
      tree.invoke(keyFrom, [operands.value('numbered'), operands.value('named'), tree.run], operands.at),
    ]);
  }
  const optional = operands.flag('optional') === true;
  declared.parameters.push({ name: name || (variable ?? number), type: 'any', position, optional });
  return tree.constant(new Request(position ?? fold(name)));
}

function isParameterName(name: string): boolean {
  return isName(name) && !/^\d+$/.test(name);
}

function keyFrom(numbered: Value | undefined, named: Value | undefined, run: Run): Key {
  if (numbered !== undefined && named === undefined) {
    const position = asInteger(numbered, run);
    if (position < 1)
      throw new BadCall({ message: `parameters are numbered from 1, so there is no ${position}` });
    return position;
  }
  if (numbered !== undefined || named === undefined) throw oneSource();
  const name = asName(named, run);
  if (isParameterName(name)) return fold(name);
  throw new LvalueError('invalid-name', `the name of a parameter cannot be all digits, as '${name}' is`);
}

function oneSource(): BadCall {
  return new BadCall({ message: 'param needs one of -numbered and -named' });
}

export function lowerIsDefined(lowerer: Lowerer, operands: Operands): Node {
  const name = literalOf(operands.written('name'));
  const { at } = operands;
  const search = tree.invoke(isDefined, [tree.run, operands.value('name'), tree.here()], at);
  if (name === undefined) lowerer.review.readsAny = true;
  lowerer.context.looksUp(at, name && name + SUBSCRIPT_SUFFIX);
  if (name === undefined || !isName(name)) return search;
  return tree.when(
    isSomething(tree.read({ name, at: operands.written('name')?.at ?? at, optional: true, quiet: true })),
    tree.constant('true'),
    search,
  );
}

function isDefined(run: Run, value: Value, variables: Variables): string {
  const name = asText(value, run);
  if (!isCommandName(name)) return truth(false);
  if (variables.has(name) || variables.has(name, SUBSCRIPTS)) return truth(true);
  const session = run.state(openSession);
  const key = fold(name);
  return truth((findBuiltIn(key) ?? session.fromHost(key) ?? session.folder.find(name)) !== undefined);
}
