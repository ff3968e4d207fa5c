// Emits reads and writes. What the resolver has settled and nobody observes is done in line; the rest goes
// through a `Target`, which applies the same rules at run time.
import type { NamedUse, Use } from '../resolve/resolution.js';
import type { Slot } from '../resolve/frames.js';
import type { Language } from '../../model/language.js';
import { descend, withPath, type FullMembers } from '../../scope/paths.js';
import { NONE, siteOf } from '../../scope/site.js';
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

export function emitPlace(context: PlaceContext, node: PlaceNode, use: Use): Code {
  const { builder } = context;
  const place = new PlaceEmitter(context, use);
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
      return place.target();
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
    private readonly use: Use,
  ) {
    this.builder = context.builder;
    this.storage = context.storage;
    this.at = use.place.at;
    const path = use.place.path ?? NONE;
    this.path = use.member === undefined ? path : [constant(use.member), ...path];
    this.late = use.candidates && this.lateBound(use.candidates);
  }

  read(): Code {
    const { builder, late, path } = this;
    if (this.isComputed) return builder.marked(this.at, js`${this.heldTarget()}.get()`);
    const root = late ? readLate(late) : this.root();
    if (path.length === 0) return root;
    const start = path.every((key) => key.type === 'constant') ? root : builder.hold(root);
    return builder.operation(path, this.at, (keys) =>
      keys.reduce((container, key) => this.get(container, key), start),
    );
  }

  declare(value: (() => Code) | undefined): Code {
    const { builder, use, storage, late } = this;
    const { slot } = use;
    if (use.discards) return this.result(value?.() ?? UNDEFINED);
    if (slot && !value && !slot.guarded) return use.observed ? js`${this.target()}.announce()` : UNDEFINED;
    const given = value ?? ((): Code => builder.constant(this.context.language.types.empty));
    if (use.member !== undefined) return this.assign(given);
    if (slot && !use.observed) return this.result(js`(${storage.value(slot)} = ${given()})`);
    if (late && declaresPlainly(late)) return declareLate(late, builder.hold(given()));
    const target = this.heldTarget();
    return builder.marked(
      this.at,
      js`${target}.declare(${builder.constant(use.kind)}, ${builder.hold(given())})`,
    );
  }

  assign(value: NewValue): Code {
    const { builder, use, path, late } = this;
    if (use.discards) return this.result(value(() => UNDEFINED));
    if (late && !use.observed && path.length === 0)
      return assignLate(late, builder.hold(value(() => readLate(late))));
    if (!this.isInline) return this.assignThrough(this.heldTarget(), value);
    if (path.length === 0) return this.assignVariable(use.slot as Slot, value);
    if (this.context.language.rules.containers === 'copied')
      return this.assignCopied(use.slot as Slot, value);
    return this.context.native ? this.assignNative(value) : this.assignShared(value);
  }

  remove(): Code {
    const { builder, context } = this;
    if (!this.isInline || context.language.rules.containers !== 'shared') {
      return builder.marked(this.at, js`${this.heldTarget()}.remove(${builder.constant(this.use.kind)})`);
    }
    const { root, keys } = this.holdParts();
    const container = this.openPath(root, keys.slice(0, -1));
    return js`${builder.constant(context.members.remove)}(${container}, ${keys[keys.length - 1]}, run)`;
  }

  open(): Code {
    const { builder, use } = this;
    if (!this.isInline || this.context.language.rules.containers !== 'shared') {
      return builder.marked(this.at, js`${this.heldTarget()}.open()`);
    }
    if (this.path.length === 0 && use.slot && !use.guarded)
      return builder.marked(this.at, this.openRoot(this.root()));
    const { root, keys } = this.holdParts();
    return this.openPath(root, keys);
  }

  /** A variable that is a member is called on what holds it. */
  callMember(values: readonly Argument[], at: number | undefined): Code {
    const { builder } = this;
    const holder = builder.hold(this.root());
    const member = this.get(holder, builder.constant(this.use.member));
    return builder.operation(values, at, (codes) =>
      this.context.native
        ? js`${member}(${list(codes)})`
        : js`${builder.constant(Reflect.apply)}(${member}, ${holder}, [${list(codes)}])`,
    );
  }

  /** Code that makes a `Target`, evaluating a computed name and the keys. */
  target(): Code {
    const { builder, storage, use } = this;
    const { place, slot, candidates } = use;
    const first = 'object' in place ? place.object : typeof place.name === 'string' ? undefined : place.name;
    const head = js`${this.site()}, ${storage.frame(use.frame)}`;
    return builder.operation(first ? [first, ...this.path] : this.path, undefined, (codes) => {
      const keys = first ? codes.slice(1) : codes;
      const path = keys.length > 0 ? js`[${list(keys)}]` : builder.constant(NONE);
      if ('object' in place)
        return js`instance.targetInValue(${head}, ${codes[0]}, ${builder.constant('')}, ${path})`;
      if (first) return js`instance.target(${head}, void 0, ${codes[0]}, ${path})`;
      const name = builder.constant(use.member === undefined ? place.name : slot?.name);
      if (slot && !storage.isCell(slot))
        return js`instance.targetInValue(${head}, ${this.root()}, ${name}, ${path})`;
      const only = slot ?? (candidates?.length === 1 ? candidates[0] : undefined);
      return js`instance.target(${head}, ${only ? storage.name(only, this.at) : UNDEFINED}, ${name}, ${path})`;
    });
  }

  private get isComputed(): boolean {
    const { place } = this.use;
    return 'name' in place && typeof place.name !== 'string';
  }

  private get isInline(): boolean {
    const { use, context } = this;
    if (use.observed) return false;
    return 'object' in use.place ? context.language.rules.containers === 'shared' : use.slot !== undefined;
  }

  private site(): Code {
    const { place, position, slot } = this.use;
    const whenUnknown = 'name' in place ? place.whenUnknown : undefined;
    const { rules } = this.context.language;
    return this.builder.constant(siteOf(rules, position, place.qualifiers, slot !== undefined, whenUnknown));
  }

  private heldTarget(): Code {
    return this.builder.hold(this.target());
  }

  private result(write: Code): Code {
    return this.context.language.rules.result === 'accepted' ? js`(${write}, true)` : write;
  }

  /** The value that the path starts from. */
  private root(): Code {
    const { builder, use } = this;
    if ('object' in use.place) return builder.value(use.place.object);
    if (!use.slot) return builder.constant(this.context.language.types.empty);
    const value = this.storage.value(use.slot, this.at);
    return use.guarded
      ? builder.marked(this.at, js`instance.guard(${value}, ${builder.constant(use.slot.name)})`)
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
      root: this.use.slot && !this.use.guarded ? root : this.builder.hold(root),
      keys: this.holdKeys(),
    };
  }

  private openRoot(root: Code): Code {
    const { builder, use, context } = this;
    if (!use.slot || !use.writable || !context.language.types.members?.open) return root;
    const variable = this.storage.value(use.slot);
    const open = builder.constant(context.members.open);
    return js`((last = ${open}(${root}, run)) === ${variable} ? last : (${variable} = last))`;
  }

  private openPath(root: Code, keys: readonly Code[]): Code {
    const { builder, context } = this;
    builder.markHere(this.at);
    const step = (container: Code, key: Code): Code =>
      js`${builder.constant(descend)}(${builder.constant(context.members)}, ${container}, ${key}, run)`;
    return keys.reduce(step, this.openRoot(root));
  }

  private assignThrough(target: Code, value: NewValue): Code {
    const { builder } = this;
    const held = builder.hold(value(() => builder.marked(this.at, js`${target}.get()`)));
    return builder.marked(this.at, js`${target}.set(${held})`);
  }

  private assignVariable(slot: Slot, value: NewValue): Code {
    const { builder, storage } = this;
    const code = value(() => this.root());
    if (this.use.guarded) builder.add(js`${this.root()};`);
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
    const use = this.use as NamedUse;
    const target = (): Code =>
      new PlaceEmitter(context, { ...use, place: { ...use.place, path: NONE } }).target();
    return {
      builder,
      storage,
      language: context.language,
      use,
      candidates,
      target,
      result: (write) => this.result(write),
    };
  }
}
