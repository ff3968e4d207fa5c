// Emits reads and writes. What the resolver has settled and nobody observes is done in line; the rest goes
// through a `PlaceHandle`, which applies the same rules at run time.
import { redeclarationOf } from '../../model/scoping.js';
import * as tree from '../../model/tree/build.js';
import type { Argument, Node, PlaceNode } from '../../model/tree/nodes.js';
import { UNSET } from '../../scope/frames.js';
import { descend, existingHolder, withPath } from '../../scope/paths.js';
import type { Slot } from '../resolve/frames.js';
import type { Link, NamedLink } from '../resolve/resolution.js';
import {
  andThen,
  array,
  assign,
  binary,
  choice,
  constant,
  FILE,
  invoke,
  member,
  method,
  perform,
  RUN,
  UNDEFINED,
} from './code.js';
import type { Expression, Local } from './code.js';
import type { Context } from './context.js';
import { assignLate, declareLate, declaresPlainly, readLate } from './late-places.js';
import { VariableEmitter } from './variable.js';

/** Gives the code for the value to write. An update is handed the code that reads the old one. */
type NewValue = (old: () => Expression) => Expression;

export function emitPlace(
  context: Context,
  node: Exclude<PlaceNode, { type: 'kind' }>,
  link: Link,
): Expression {
  const place = new PlaceEmitter(context, link);
  switch (node.type) {
    case 'read':
      return place.read();
    case 'alias':
      return place.declare(undefined);
    case 'declare':
      return place.declare(node.value && ((): Expression => stored(context, node.value as Node, link)));
    case 'assign':
      return place.assign(!isInert(node.value), (old) => {
        if (node.old) context.nameTemporary(node.old, context.builder.variable(old()));
        return stored(context, node.value, link);
      });
    case 'remove':
      return place.remove();
    case 'open':
      return place.open();
    case 'handle':
      return place.handle();
  }
}

/** Whether evaluating the node can be seen to change nothing. */
function isInert(node: Node): boolean {
  if (node.type === 'read')
    return 'name' in node.place && typeof node.place.name === 'string' && !node.place.path?.length;
  if (node.type === 'binary') return isInert(node.left) && isInert(node.right);
  return node.type === 'constant' || node.type === 'temporary';
}

function stored({ builder, language, members }: Context, node: Node, { place }: Link): Expression {
  const value = builder.value(node);
  const isPrimitive = node.type === 'unary' || (node.type === 'constant' && typeof node.value !== 'object');
  if (!language.rules.assignmentCopies || isPrimitive || ('shares' in place && place.shares)) return value;
  return builder.briefly(value, (operand, again) => {
    const isObject = binary({ op: 'unary', operator: 'typeof', operand }, '===', constant('object'));
    return choice(isObject, builder.marked(place.at, invoke(members.copy, again, RUN)), again);
  });
}

export class PlaceEmitter extends VariableEmitter {
  read(): Expression {
    const { builder, late, path } = this;
    if (this.isByName) return this.readByName();
    const { place } = this.link;
    if ('object' in place && !this.context.variant.traced)
      return builder.operation([place.object, ...path], this.at, ([object, ...keys]) =>
        this.follow(object, keys),
      );
    const root = late ? readLate(late) : this.root();
    if (this.context.variant.traced) return this.readTraced(builder.hold(root));
    if (path.length === 0) return root;
    const start =
      path.every((key) => key.type === 'constant') && root.op !== 'then' ? root : builder.hold(root);
    return builder.operation(path, this.at, (keys) => this.follow(start, keys));
  }

  declare(value: (() => Expression) | undefined): Expression {
    const { builder, link, storage, late, empty } = this;
    const { slot } = link;
    if (link.isInert) return empty;
    if (link.discards) return this.result(value?.() ?? empty);
    if (!value && !slot) return andThen(this.ask('introduce', constant(link.kind)), empty);
    if (!value && slot && !this.startsAfresh(slot))
      return link.observed ? andThen(method(this.handle(), 'announce'), empty) : empty;
    const given = value ?? ((): Expression => empty);
    if (link.member !== undefined) return this.assign(true, given);
    if (slot && !link.observed) return this.result(assign(storage.value(slot), given()));
    if (late && declaresPlainly(late)) return declareLate(late, builder.hold(given()));
    const handle = builder.hold(this.handle());
    return builder.marked(this.at, method(handle, 'declare', constant(link.kind), builder.hold(given())));
  }

  /** `mayChangePath` if evaluating the value could make the path lead elsewhere. */
  assign(mayChangePath: boolean, value: NewValue): Expression {
    const { builder, link, path, late } = this;
    if (link.discards) return this.result(value(() => UNDEFINED));
    if (link.failure && (link.slot || path.length === 0))
      return this.failAfter(builder.hold(value(() => this.root())));
    if (link.failure) return this.root();
    if (late && !link.observed && path.length === 0)
      return assignLate(late, builder.hold(value(() => readLate(late))));
    if (!this.isInline) return this.assignThrough(mayChangePath, value);
    if (path.length === 0) return this.assignVariable(link.slot as Slot, value);
    if (this.context.language.rules.containers === 'copied')
      return this.assignCopied(link.slot as Slot, value);
    return this.context.native ? this.assignNative(value) : this.assignShared(mayChangePath, value);
  }

  remove(): Expression {
    const { context, link, empty } = this;
    if (link.isInert) return empty;
    if (link.failure) return this.failAfter(empty);
    if (this.isInline && this.path.length === 0)
      return andThen(
        this.checked('remove'),
        andThen(assign(this.storage.value(link.slot as Slot), constant(UNSET)), empty),
      );
    if (!this.isInline || context.language.rules.containers !== 'shared')
      return andThen(this.ask('remove', constant(link.kind)), empty);
    const { root, keys } = this.holdParts();
    return andThen(
      invoke(context.members.remove, this.openPath(root, keys.slice(0, -1)), keys[keys.length - 1], RUN),
      empty,
    );
  }

  open(): Expression {
    const { builder, link } = this;
    if (link.failure) return this.failAfter(this.empty);
    if (!this.isInline || this.context.language.rules.containers !== 'shared') return this.ask('open');
    if (this.path.length === 0 && link.slot && !link.guarded)
      return builder.marked(this.at, this.openRoot(this.root()));
    const { root, keys } = this.holdParts();
    return this.openPath(root, keys);
  }

  /** A variable that is a member is called on what holds it. */
  callMember(values: readonly Argument[], at: number | undefined): Expression {
    const { builder } = this;
    const [holder, key] = [builder.hold(this.root()), constant(this.link.member)];
    const callee = this.context.native ? undefined : builder.hold(this.get(holder, key, true));
    return builder.operation(values, at, (codes) =>
      !callee ? method(holder, key, ...codes) : invoke(Reflect.apply, callee, holder, array(codes)),
    );
  }

  private get isInline(): boolean {
    const { link, context } = this;
    if (link.observed) return false;
    return 'object' in link.place ? context.language.rules.containers === 'shared' : link.slot !== undefined;
  }

  /** Whether a declaration with no value has to write the empty one. */
  private startsAfresh({ guarded, isRemoved, frame }: Slot): boolean {
    const { rules } = this.context.language;
    return (
      guarded ||
      isRemoved ||
      redeclarationOf(rules, frame?.kind as string, this.link.kind as string) === 'shadow'
    );
  }

  private ask(action: 'introduce' | 'remove' | 'open', ...values: Expression[]): Expression {
    return this.builder.marked(this.at, method(this.builder.hold(this.handle()), action, ...values));
  }

  /** A variable that has no value yet says so first. */
  private failAfter(value: Expression): Expression {
    const { slot, failure } = this.link;
    return andThen(slot ? this.checked('write') : value, this.fail(failure as NonNullable<Link['failure']>));
  }

  private readByName(): Expression {
    const { builder } = this;
    const handle = builder.hold(this.handle());
    const value = builder.marked(this.at, method(handle, 'get'));
    const fallback = typeof (this.link as NamedLink).place.name === 'string' ? this.fallback() : undefined;
    return fallback ? choice(method(handle, 'exists'), value, fallback) : value;
  }

  private readTraced(root: Expression): Expression {
    const { builder, link, storage } = this;
    const keys = this.holdKeys();
    const value = builder.hold(keys.length > 0 ? builder.marked(this.at, this.follow(root, keys)) : root);
    const name = 'object' in link.place ? '' : link.member === undefined ? link.place.name : link.slot?.name;
    const facts = constant({ name, position: link.position, isOptional: 'optional' in link.place });
    return method(FILE, 'noteRead', facts, storage.frame(link.frame), this.cell(), root, array(keys), value);
  }

  private get(container: Expression, key: Expression, isCalled = false): Expression {
    const { native, members, language, variant } = this.context;
    const lowerGet = variant.traced ? undefined : language.types.members?.lowerGet;
    if (native) return member(container, key);
    if (!lowerGet) return invoke(members.get, container, key, RUN);
    const [holder, name] = this.asNodes(container, key);
    return this.builder.value(lowerGet(holder, name, isCalled));
  }

  private set(container: Expression, key: Expression, value: Expression): void {
    const { builder, context } = this;
    const lowerSet = context.language.types.members?.lowerSet;
    if (lowerSet)
      return context.emit(
        lowerSet(...(this.asNodes(container, key, value) as [Node, Node, Node])),
        'discard',
      );
    builder.markHere(this.at);
    builder.add(perform(invoke(context.members.set, container, key, value, RUN)));
  }

  /** Evaluates each now, for a dialect's own code to use. */
  private asNodes(...codes: Expression[]): Node[] {
    const nodes = codes.map((code) => {
      if (code.op === 'constant') return tree.constant(code.value);
      const held = tree.temporary();
      this.context.nameTemporary(held, this.builder.hold(code) as Local);
      return held;
    });
    this.builder.markHere(this.at);
    return nodes;
  }

  private follow(root: Expression, keys: readonly Expression[]): Expression {
    return keys.reduce((container, key) => this.get(container, key), root);
  }

  private holdKeys(): Expression[] {
    return this.path.map((key) => this.builder.hold(this.builder.value(key)));
  }

  /** Where the keys cannot change it, a variable is left to be read later, as it may have to be opened. */
  private holdParts(): { root: Expression; keys: Expression[] } {
    const { link, context } = this;
    const root = this.root();
    const staysPut =
      link.slot && !link.guarded && (context.language.types.members?.open || this.path.every(isInert));
    return { root: staysPut ? root : this.builder.hold(root), keys: this.holdKeys() };
  }

  private openRoot(root: Expression): Expression {
    const { builder, link, context } = this;
    if (!link.slot || !context.language.types.members?.open) return root;
    const variable = this.storage.value(link.slot);
    const opened = invoke(context.members.open, root, RUN);
    if (!link.writable) return opened;
    return builder.briefly(opened, (first, again) =>
      choice(binary(first, '===', variable), again, assign(variable, again)),
    );
  }

  private openPath(root: Expression, keys: readonly Expression[]): Expression {
    const members = constant(this.context.members);
    this.builder.markHere(this.at);
    return keys.reduce(
      (container, key) => invoke(descend, members, container, key, RUN),
      this.openRoot(root),
    );
  }

  private assignThrough(mayChangePath: boolean, value: NewValue): Expression {
    const { builder, late, path } = this;
    const handle = builder.hold(this.handle());
    const pins = mayChangePath && path.length > 0 && this.context.language.rules.containers === 'shared';
    const pinned = pins ? builder.hold(builder.marked(this.at, method(handle, 'pin'))) : undefined;
    // Under `assignment: 'local'` the old value may be an outer variable's.
    const isSplit = late && path.length === 0 && this.context.language.rules.assignment === 'local';
    const held = builder.hold(
      value(() => (isSplit ? this.read() : builder.marked(this.at, method(handle, 'get')))),
    );
    return builder.marked(
      this.at,
      pinned ? method(handle, 'setPinned', pinned, held) : method(handle, 'set', held),
    );
  }

  private assignVariable(slot: Slot, value: NewValue): Expression {
    const { builder, storage, link } = this;
    const code = value(() => this.root());
    // A predefined variable may react to the write, and fail.
    const reacts = slot.frame?.top && !slot.declaration;
    if (!reacts && !link.guarded) return this.result(assign(storage.value(slot, this.at), code));
    const held = builder.hold(code);
    if (link.guarded) builder.deliver(this.checked('write'), 'discard');
    return this.result(builder.marked(this.at, assign(storage.value(slot, this.at), held)));
  }

  private assignCopied(slot: Slot, value: NewValue): Expression {
    const { builder } = this;
    const { members, language } = this.context;
    const keys = this.holdKeys();
    const held = builder.hold(value(() => builder.marked(this.at, this.follow(this.root(), keys))));
    const changed =
      keys.length === 1 && !language.types.members?.open
        ? invoke(members.with, this.root(), keys[0], held, RUN)
        : invoke(withPath, constant(members), this.root(), array(keys), held, RUN);
    builder.markHere(this.at);
    builder.add(perform(assign(this.storage.value(slot), changed)));
    return this.result(held);
  }

  private assignNative(value: NewValue): Expression {
    const { builder } = this;
    const { root, keys } = this.holdParts();
    builder.markHere(this.at);
    const item = member(builder.hold(this.follow(root, keys.slice(0, -1))), keys[keys.length - 1]);
    const { marks } = builder.function;
    const code = value(() => item);
    return this.result(
      assign(item, builder.function.marks === marks ? code : builder.markedAfter(this.at, code)),
    );
  }

  /** The container is found before the value is evaluated. One that has to be made is made only afterwards. */
  private assignShared(mayChangePath: boolean, value: NewValue): Expression {
    const { builder, context } = this;
    const { root, keys } = this.holdParts();
    const key = keys[keys.length - 1];
    const opens = context.language.types.members?.open && this.link.role !== 'update';
    const opened = (): Expression => this.openPath(root, keys.slice(0, -1));
    const before = !opens
      ? builder.hold(opened())
      : mayChangePath
        ? builder.hold(this.existing(root, keys))
        : undefined;
    const held = builder.hold(value(() => this.get(before as Expression, key)));
    const into = !opens ? (before as Expression) : before ? binary(before, '??', opened()) : opened();
    this.set(into, key, held);
    return this.result(held);
  }

  private existing(root: Expression, keys: readonly Expression[]): Expression {
    const { members } = this.context;
    const found =
      keys.length > 1
        ? invoke(existingHolder, constant(members), root, array(keys), RUN)
        : choice(binary(invoke(members.open, root, RUN), '===', root), root, UNDEFINED);
    return this.builder.marked(this.at, found);
  }
}
