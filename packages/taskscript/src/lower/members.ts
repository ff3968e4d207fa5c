// What an object declares: instance variables, givens, attributes and methods.
import { tree, type Node } from '@lvalue/core';
import { frozenCopy } from '../library/objects.js';
import { writtenKey, type Field, type Member } from '../parser/syntax.js';
import { isPronoun, type MemberKind } from '../rules.js';
import { isUndefined, methodContext, refuse, type Context, type FileFacts } from './context.js';
import { lowerExpression } from './parts.js';
import { declareSelf, lowerMethod } from './tasks.js';

type MemberOf<Type extends Member['type']> = Member & { readonly type: Type };

export function lowerMember(member: Member, file: FileFacts): Node {
  switch (member.type) {
    case 'method':
      return defineMethod(member, file);
    case 'attribute':
      return defineAttribute(member, file);
    default:
      return defineFields(member, file);
  }
}

/** From here on the name is the object's, and no method may choose it. */
function declareBareword(name: string, at: number, kind: MemberKind, file: FileFacts): Node {
  file.below.delete(name);
  // A member that is named like a pronoun is reached with `@` alone.
  return isPronoun(name) ? tree.nothing : tree.declare({ name, at }, kind);
}

function define(key: PropertyKey, value: Node, { blueprint }: FileFacts): Node {
  return tree.method(blueprint, 'define', [tree.constant(key), value]);
}

export function nameOf({ key }: Field, context: Context): string {
  const name = writtenKey(key);
  if (name === undefined)
    refuse(context, key.at, 'invalid-name', 'a declared name cannot be computed', 'write it out');
  return name ?? '';
}

function defineFields({ type, fields, frozen, at }: MemberOf<'instance' | 'given'>, file: FileFacts): Node {
  const context = { ...methodContext(file, type, true), selfContained: !frozen };
  const names = fields.map((field) => nameOf(field, context));
  const declarations = fields.flatMap((field, index) => [
    declareBareword(names[index], field.at, type === 'given' ? type : 'instance variable', file),
    define(names[index], tree.nothing, file),
  ]);
  const writes = fields.map((field, index) => {
    const write = (value: Node): Node =>
      tree.assign({ name: '@', path: [tree.constant(names[index])], at: field.at }, value);
    const value = lowerExpression(field.value, context);
    if (type === 'given') return write(frozen ? tree.invoke(frozenCopy, [tree.run, value]) : value);
    return tree.bind(value, (held) => tree.when(isUndefined(held), tree.nothing, write(held)));
  });
  const body = (self: Node): Node => tree.sequence([declareSelf(self, at), ...writes, tree.nothing]);
  // A given is written once, on the prototype. An instance variable is written on each instance.
  if (type === 'given')
    return tree.sequence([
      ...declarations,
      tree.frame('method', body(tree.member(file.blueprint, 'prototype')), at),
    ]);
  const receiver = tree.temporary();
  const initialiser = tree.closure({ frame: 'method', receiver, at }, body(receiver));
  return tree.sequence([...declarations, tree.method(file.blueprint, 'addInitialiser', [initialiser])]);
}

function defineAttribute({ name: { name, at }, clauses }: MemberOf<'attribute'>, file: FileFacts): Node {
  const accessors = ['get', 'set'].map((word) => {
    const clause = clauses.findLast((one) => one.word === word);
    if (!clause) return tree.nothing;
    const task = { ...clause, type: 'task', mode: 'task', expects: [], body: clause.body ?? [] } as const;
    return lowerMethod(task, name, undefined, methodContext(file, name, true));
  });
  // The name is declared last, so the attribute's own code may use it for a variable or a parameter.
  return tree.sequence([
    tree.method(file.blueprint, 'defineAttribute', [tree.constant(name), ...accessors]),
    declareBareword(name, at, 'attribute', file),
  ]);
}

function defineMethod({ name: { name, at }, unbound, task }: MemberOf<'method'>, file: FileFacts): Node {
  const key = name === 'Iterator' && task.mode === 'process' ? Symbol.iterator : name;
  file.below.delete(name);
  const declaration = unbound ? tree.nothing : declareBareword(name, at, 'method', file);
  const definition = tree.bind(tree.method(file.blueprint, 'replaced', [tree.constant(key)]), (replaced) => {
    const method = lowerMethod({ ...task, at }, name, key, methodContext(file, name, !unbound, replaced));
    return define(
      key,
      unbound && !isPronoun(name) ? tree.declare({ name, at }, 'unbound method', method) : method,
      file,
    );
  });
  return tree.sequence([declaration, definition]);
}
