// The definitions of user functions.
import { tree, type Node, type Parameter, type Temporary } from '@lvalue/core';
import { dereferenced, extraArguments, Signal, UserFunction, type Signature } from '../library/functions.js';
import type { ItemOf, Jump } from '../parser/syntax.js';
import { refuse, type Context } from './context.js';
import { lowerStatement } from './statements.js';

const { constant, invoke } = tree;

export function lowerFunction(outer: Context, item: ItemOf<'function'>): Node {
  const { name, at } = item;
  const signature = outer.survey.signatures.get(name.name) as Signature;
  const arrayArguments = new Map<string, Temporary>();
  const prologue: Node[] = [];
  const parameters = item.parameters.map((place, index): Parameter | Temporary => {
    if (place.name === name.name)
      refuse(outer, place.at, 'name-collision', `the parameter '${place.name}' has the name of its function`);
    if (!signature.arrays[index]) return { place, kind: 'parameter' };
    const argument = tree.temporary();
    arrayArguments.set(place.name, argument);
    prologue.push(tree.declare({ ...place, shares: true }, 'parameter', invoke(dereferenced, [argument])));
    return argument;
  });
  const all = item.variadic ? tree.temporary() : undefined;
  if (all) prologue.push(declareExtras(all, parameters.length, at));
  const context: Context = {
    ...outer,
    arrayArguments,
    jumps: { ...signals(), return: () => tree.returns() },
  };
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
      tree.declare({ name: 'vargv', at, shares: true }, 'parameter', extras),
      tree.declare({ name: 'vargc', at }, 'parameter', tree.member(extras, 'size')),
    ]),
  );
}

function signals(): Context['jumps'] {
  const signal = (jump: Jump) => (at: number) =>
    tree.raise(tree.construct(constant(Signal), [constant(jump)]), at);
  return { next: signal('next'), nextfile: signal('nextfile'), cycle: signal('cycle'), exit: signal('exit') };
}
