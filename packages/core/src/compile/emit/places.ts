// Emits reads and writes. What the resolver has settled and nobody observes is done in line; the rest goes
// through a `PlaceHandle`, which applies the same rules at run time.
import type { NamedLink, Link } from '../resolve/resolution.js';
import type { Slot } from '../resolve/frames.js';
import type { Language } from '../../model/language.js';
import { descend, withPath, type FullMembers } from '../../scope/paths.js';
import { NONE, useOf } from '../../scope/use.js';
import { constant } from '../../model/tree/build.js';
import type { Argument, Node, PlaceNode, Temporary } from '../../model/tree/nodes.js';
import type { Builder } from './builder.js';
import { js, list, UNDEFINED, type Code } from './code.js';
import { assignLate, declareLate, declaresPlainly, readLate, type LatePlace } from './late-places.js';
import type { Storage } from './storage.js';

export interface PlaceContext {
  readonly builder: Builder;
  readonly storage: Storage;
  readonly language: Language;
  readonly members: FullMembers;
  /** Keys are JavaScript properties, and are read and written in line. */
  readonly native: boolean;
  nameTemporary(temporary: Temporary, name: Code): void;
}

/** Gives the code for the value to write. An update is handed the code that reads the old one. */
type NewValue = (old: () => Code) => Code;

export function emitPlace(context: PlaceContext, node: PlaceNode, link: Link): Code {
  const { builder } = context;
  const place = new PlaceEmitter(context, link);
  switch (node.type) {
    case 'read':
      return place.read();
    case 'declare':
      return place.declare(node.value && ((): Code => builder.value(node.value as Node)));
    case 'assign':
      return place.assign((old) => {
        if (node.old) context.nameTemporary(node.old, builder.variable(old()));
        return builder.value(node.value);
      });
    case 'remove':
      return place.remove();
    case 'open':
      return place.open();
    case 'handle':
      return place.handle();
  }
}

export class PlaceEmitter {
  private readonly builder: Builder;
  private readonly storage: Storage;
  private readonly path: readonly Node[];
  private readonly at: number;
  private readonly late: LatePlace | undefined;

  constructor(
    private readonly context: PlaceContext,
    private readonly link: Link,
  ) {
    this.builder = context.builder;
    this.storage = context.storage;
    this.at = link.place.at;
    const path = link.place.path ?? NONE;
    this.path = link.member === undefined ? path : [constant(link.member), ...path];
    this.late = link.candidates && this.lateBound(link.candidates);
  }

  read(): Code {
    const { builder, late, path } = this;
    if (this.isComputed) return builder.marked(this.at, js`${this.heldHandle()}.get()`);
    const root = late ? readLate(late) : this.root();
    if (path.length === 0) return root;
    const start = path.every((key) => key.type === 'constant') ? root : builder.hold(root);
    return builder.operation(path, this.at, (keys) =>
      keys.reduce((container, key) => this.get(container, key), start),
    );
  }

  declare(value: (() => Code) | undefined): Code {
    const { builder, link, storage, late } = this;
    const { slot } = link;
    if (link.discards) return this.result(value?.() ?? UNDEFINED);
    if (slot && !value && !slot.guarded) return link.observed ? js`${this.handle()}.announce()` : UNDEFINED;
    const given = value ?? ((): Code => builder.constant(this.context.language.types.empty));
    if (link.member !== undefined) return this.assign(given);
    if (slot && !link.observed) return this.result(js`(${storage.value(slot)} = ${given()})`);
    if (late && declaresPlainly(late)) return declareLate(late, builder.hold(given()));
    const handle = this.heldHandle();
    return builder.marked(
      this.at,
      js`${handle}.declare(${builder.constant(link.kind)}, ${builder.hold(given())})`,
    );
  }

  assign(value: NewValue): Code {
    const { builder, link, path, late } = this;
    if (link.discards) return this.result(value(() => UNDEFINED));
    if (late && !link.observed && path.length === 0)
      return assignLate(late, builder.hold(value(() => readLate(late))));
    if (!this.isInline) return this.assignThrough(this.heldHandle(), value);
    if (path.length === 0) return this.assignVariable(link.slot as Slot, value);
    if (this.context.language.rules.containers === 'copied')
      return this.assignCopied(link.slot as Slot, value);
    return this.context.native ? this.assignNative(value) : this.assignShared(value);
  }

  remove(): Code {
    const { builder, context } = this;
    if (!this.isInline || context.language.rules.containers !== 'shared') {
      return builder.marked(this.at, js`${this.heldHandle()}.remove(${builder.constant(this.link.kind)})`);
    }
    const { root, keys } = this.holdParts();
    const container = this.openPath(root, keys.slice(0, -1));
    return js`${builder.constant(context.members.remove)}(${container}, ${keys[keys.length - 1]}, run)`;
  }

  open(): Code {
    const { builder, link } = this;
    if (!this.isInline || this.context.language.rules.containers !== 'shared') {
      return builder.marked(this.at, js`${this.heldHandle()}.open()`);
    }
    if (this.path.length === 0 && link.slot && !link.guarded)
      return builder.marked(this.at, this.openRoot(this.root()));
    const { root, keys } = this.holdParts();
    return this.openPath(root, keys);
  }

  /** A variable that is a member is called on what holds it. */
  callMember(values: readonly Argument[], at: number | undefined): Code {
    const { builder } = this;
    const holder = builder.hold(this.root());
    const member = this.get(holder, builder.constant(this.link.member));
    return builder.operation(values, at, (codes) =>
      this.context.native
        ? js`${member}(${list(codes)})`
        : js`${builder.constant(Reflect.apply)}(${member}, ${holder}, [${list(codes)}])`,
    );
  }

  /** Code that makes a `PlaceHandle`, evaluating a computed name and the keys. */
  handle(): Code {
    const { builder, storage, link } = this;
    const { place, slot, candidates } = link;
    const first = 'object' in place ? place.object : typeof place.name === 'string' ? undefined : place.name;
    const head = js`${this.use()}, ${storage.frame(link.frame)}`;
    return builder.operation(first ? [first, ...this.path] : this.path, undefined, (codes) => {
      const keys = first ? codes.slice(1) : codes;
      const path = keys.length > 0 ? js`[${list(keys)}]` : builder.constant(NONE);
      if ('object' in place)
        return js`file.handleInValue(${head}, ${codes[0]}, ${builder.constant('')}, ${path})`;
      if (first) return js`file.handle(${head}, void 0, ${codes[0]}, ${path})`;
      const name = builder.constant(link.member === undefined ? place.name : slot?.name);
      if (slot && !storage.isCell(slot))
        return js`file.handleInValue(${head}, ${this.root()}, ${name}, ${path})`;
      const only = slot ?? (candidates?.length === 1 ? candidates[0] : undefined);
      return js`file.handle(${head}, ${only ? storage.name(only, this.at) : UNDEFINED}, ${name}, ${path})`;
    });
  }

  private get isComputed(): boolean {
    const { place } = this.link;
    return 'name' in place && typeof place.name !== 'string';
  }

  private get isInline(): boolean {
    const { link, context } = this;
    if (link.observed) return false;
    return 'object' in link.place ? context.language.rules.containers === 'shared' : link.slot !== undefined;
  }

  private use(): Code {
    const { place, position, slot } = this.link;
    const whenUnknown = 'name' in place ? place.whenUnknown : undefined;
    const { rules } = this.context.language;
    return this.builder.constant(useOf(rules, position, place.qualifiers, slot !== undefined, whenUnknown));
  }

  private heldHandle(): Code {
    return this.builder.hold(this.handle());
  }

  private result(write: Code): Code {
    return this.context.language.rules.result === 'accepted' ? js`(${write}, true)` : write;
  }

  /** The value that the path starts from. */
  private root(): Code {
    const { builder, link } = this;
    if ('object' in link.place) return builder.value(link.place.object);
    if (!link.slot) return builder.constant(this.context.language.types.empty);
    const value = this.storage.value(link.slot, this.at);
    return link.guarded
      ? builder.marked(this.at, js`file.guard(${value}, ${builder.constant(link.slot.name)})`)
      : value;
  }

  private get(container: Code, key: Code): Code {
    if (this.context.native) return js`${container}[${key}]`;
    return js`${this.builder.constant(this.context.members.get)}(${container}, ${key}, run)`;
  }

  private holdKeys(): Code[] {
    return this.path.map((key) => this.builder.hold(this.builder.value(key)));
  }

  /** A variable is left to be read later, as it may have to be opened. */
  private holdParts(): { root: Code; keys: Code[] } {
    const root = this.root();
    return {
      root: this.link.slot && !this.link.guarded ? root : this.builder.hold(root),
      keys: this.holdKeys(),
    };
  }

  private openRoot(root: Code): Code {
    const { builder, link, context } = this;
    if (!link.slot || !context.language.types.members?.open) return root;
    const variable = this.storage.value(link.slot);
    const open = builder.constant(context.members.open);
    if (!link.writable) return js`${open}(${root}, run)`;
    return js`((last = ${open}(${root}, run)) === ${variable} ? last : (${variable} = last))`;
  }

  private openPath(root: Code, keys: readonly Code[]): Code {
    const { builder, context } = this;
    builder.markHere(this.at);
    const step = (container: Code, key: Code): Code =>
      js`${builder.constant(descend)}(${builder.constant(context.members)}, ${container}, ${key}, run)`;
    return keys.reduce(step, this.openRoot(root));
  }

  private assignThrough(handle: Code, value: NewValue): Code {
    const { builder } = this;
    const held = builder.hold(value(() => builder.marked(this.at, js`${handle}.get()`)));
    return builder.marked(this.at, js`${handle}.set(${held})`);
  }

  private assignVariable(slot: Slot, value: NewValue): Code {
    const { builder, storage } = this;
    const code = value(() => this.root());
    if (this.link.guarded) builder.add(js`${this.root()};`);
    // A predefined variable may react to the write, and fail.
    if (!slot.frame?.top || slot.declaration)
      return this.result(js`(${storage.value(slot, this.at)} = ${code})`);
    const held = builder.hold(code);
    return this.result(builder.marked(this.at, js`(${storage.value(slot, this.at)} = ${held})`));
  }

  private assignCopied(slot: Slot, value: NewValue): Code {
    const { builder } = this;
    const { members, language } = this.context;
    const keys = this.holdKeys();
    const old = (): Code =>
      builder.marked(
        this.at,
        keys.reduce((container, key) => this.get(container, key), this.root()),
      );
    const held = builder.hold(value(old));
    const changed =
      keys.length === 1 && !language.types.members?.open
        ? js`${builder.constant(members.with)}(${this.root()}, ${keys[0]}, ${held}, run)`
        : js`${builder.constant(withPath)}(${builder.constant(members)}, ${this.root()}, [${list(keys)}], ${held}, run)`;
    builder.markHere(this.at);
    builder.add(js`${this.storage.value(slot)} = ${changed};`);
    return this.result(held);
  }

  private assignNative(value: NewValue): Code {
    const { builder } = this;
    const { root, keys } = this.holdParts();
    const key = keys[keys.length - 1];
    builder.markHere(this.at);
    const container = builder.hold(keys.slice(0, -1).reduce((object, step) => this.get(object, step), root));
    const { marks } = builder.function;
    const code = value(() => this.get(container, key));
    if (builder.function.marks === marks) return this.result(js`(${container}[${key}] = ${code})`);
    return this.result(js`(${container}[${key}] = (last = ${code}, ${builder.marked(this.at, js`last`)}))`);
  }

  private assignShared(value: NewValue): Code {
    const { builder } = this;
    const { root, keys } = this.holdParts();
    const key = keys[keys.length - 1];
    let container: Code | undefined;
    const opened = (): Code => (container ??= builder.hold(this.openPath(root, keys.slice(0, -1))));
    const held = builder.hold(value(() => this.get(opened(), key)));
    const into = opened();
    builder.markHere(this.at);
    builder.add(js`${builder.constant(this.context.members.set)}(${into}, ${key}, ${held}, run);`);
    return this.result(held);
  }

  private lateBound(candidates: readonly Slot[]): LatePlace {
    const { builder, storage, context } = this;
    const link = this.link as NamedLink;
    const handle = (): Code =>
      new PlaceEmitter(context, { ...link, place: { ...link.place, path: NONE } }).handle();
    return {
      builder,
      storage,
      language: context.language,
      link,
      candidates,
      handle,
      result: (write) => this.result(write),
    };
  }
}
