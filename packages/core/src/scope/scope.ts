import { LvalueError } from '../base/error.js';
import type { Location } from '../base/source.js';
import { exporter, toPlain } from '../model/crossing.js';
import { explain } from '../model/failure.js';
import { hooksFor } from '../model/hooks.js';
import type { Language } from '../model/language.js';
import { keyOf, predefinedOf } from '../model/scoping.js';
import { setOwn, walkWhole } from '../model/walk.js';
import { BareRun } from './bare-run.js';
import type { StoredBinding } from './bindings.js';
import { Comparison, patchesBetween } from './difference.js';
import { membersOf } from './paths.js';
import { handleByName, type PlaceHandle } from './place-handle.js';
import { plainTypes } from './plain-types.js';
import { saveFrames, type SaveOptions } from './saving/save.js';
import { emptyFrame, findStored, visibleBindings, type Frames } from './stored.js';
import { applyRecipe, copyingOnWrite, writeChanges } from './update.js';
import { NONE, useOf } from './use.js';

/** The name of the language of a scope that `createScope` made. */
export const NO_DIALECT = 'scope';

export interface VariableInfo {
  readonly name: string;
  readonly kind: string;
  readonly type: string;
  readonly readOnly: boolean;
  /** Code in the innermost frame cannot name it. */
  readonly hidden: boolean;
  /** Whether `toObject()` would list it. */
  readonly listed: boolean;
  /** As plain JavaScript. */
  readonly value: unknown;
  /** As the language would write it. */
  readonly text: string;
  readonly declared: Location | undefined;
}

export interface FrameInfo {
  readonly kind: string;
  readonly variables: readonly VariableInfo[];
}

export interface WriteOptions {
  readonly qualifiers?: readonly string[];
}

/** The visible variables, by name. */
export type ScopeDraft = Record<string, unknown>;

/** A patch as immer has them. */
export interface ScopePatch {
  op: 'add' | 'replace' | 'remove';
  path: (string | number)[];
  value?: unknown;
}

interface PathOptions extends WriteOptions {
  readonly kind?: string;
  readonly path?: readonly unknown[];
}

interface Contents {
  readonly language: Language;
  readonly frames: Frames;
}

const contents = new WeakMap<Scope, Contents>();

/** An immutable chain of frames, under one language's rules. Values go in and come out as plain JavaScript. */
export class Scope {
  /** @internal */
  static of(language: Language, frames: Frames): Scope {
    const scope = new Scope();
    contents.set(scope, { language, frames });
    return Object.freeze(scope) as Scope;
  }

  private constructor() {}

  /** The value of a visible variable, or `undefined` if there is none. */
  get(name: string): unknown {
    const { language, frames } = contentsOf(this);
    const { rules, types } = language;
    const binding = findStored(rules, frames, name);
    if (binding && rules.kinds[binding.kind].memberOf === undefined) return toPlain(types, binding.value);
    if (!this.has(name)) return undefined;
    return within(openRun(this, true), (run) => run.toPlain(handleOn(run, name, {}).get()));
  }

  has(name: string): boolean {
    const { language, frames } = contentsOf(this);
    const { rules } = language;
    return findStored(rules, frames, name) !== undefined || predefinedOf(rules).has(keyOf(rules, name));
  }

  /** The program's own visible variables. */
  toObject(): Record<string, unknown> {
    const { language, frames } = contentsOf(this);
    const { kinds } = language.rules;
    const walker = exporter(language.types);
    const object: Record<string, unknown> = {};
    for (const { name, kind, value } of visibleBindings(language.rules, frames)) {
      if (kinds[kind].listed === false) continue;
      setOwn(object, name, kinds[kind].memberOf === undefined ? walkWhole(walker, value) : this.get(name));
    }
    return object;
  }

  /** Outermost first. */
  get frames(): readonly FrameInfo[] {
    const { language, frames } = contentsOf(this);
    const visible = new Set(visibleBindings(language.rules, frames));
    return frames.map(({ kind, bindings }) => ({
      kind,
      variables: bindings.entries().map(([, binding]) => describe(this, binding, !visible.has(binding))),
    }));
  }

  enter(kind: string): Scope {
    const { language, frames } = contentsOf(this);
    requireIn(language.rules.frames, 'frame', kind);
    return Scope.of(language, [...frames, emptyFrame(kind)]);
  }

  exit(): Scope {
    const { language, frames } = contentsOf(this);
    if (frames.length <= language.rules.top.length)
      throw new LvalueError('usage', 'there is no frame to exit');
    return Scope.of(language, frames.slice(0, -1));
  }

  /** Without a `kind`, the variable has the language's default one. */
  declare(name: string, value: unknown, options: WriteOptions & { readonly kind?: string } = {}): Scope {
    const { rules } = contentsOf(this).language;
    const { kind = rules.defaultKind } = options;
    requireIn(rules.kinds, 'variable', kind);
    return write(this, name, options, (handle) => handle.declare(kind, handle.run.fromPlain(value)));
  }

  /** With a `path`, writes inside the variable's container. A write that a hook refuses changes nothing. */
  assign(
    name: string,
    value: unknown,
    options: WriteOptions & { readonly path?: readonly unknown[] } = {},
  ): Scope {
    return write(this, name, options, (handle) => handle.set(handle.run.fromPlain(value)));
  }

  /** Without the variable or, with a `path`, without that item of its container. */
  remove(name: string, options: WriteOptions & { readonly path?: readonly unknown[] } = {}): Scope {
    return write(this, name, options, (handle) => handle.remove());
  }

  /** Hands the recipe an immer draft of `toObject()`. Each change to it is a write under the rules and hooks. */
  update<Draft extends object = ScopeDraft>(
    recipe: (draft: Draft) => unknown,
    options: WriteOptions = {},
  ): Scope {
    const before = this.toObject();
    const after = applyRecipe(before, recipe);
    if (after === before) return this;
    const { language, frames } = contentsOf(this);
    const isOwn = language.types === plainTypes && language.rules.containers === 'shared';
    const members = isOwn ? copyingOnWrite(membersOf(language)) : membersOf(language);
    const comparison = new Comparison();
    return commit(new BareRun(language, members, frames, 'change'), (run) =>
      comparison.eachChange(before, after, (op, name) => {
        const handle = handleOn(run, name as string, options);
        if (op === 'remove') handle.remove();
        else if (op === 'add') handle.set(run.fromPlain(after[name]));
        else writeChanges(handle, before[name], after[name], comparison);
      }),
    );
  }

  /** The immer patches that turn this scope's `toObject()` into the other's. */
  diff(other: Scope): ScopePatch[] {
    contentsOf(other);
    return patchesBetween(this.toObject(), other.toObject());
  }

  /** JSON text that `dialect.restore` or `restoreScope` turns into this scope again. */
  save(options: SaveOptions = {}): string {
    const { language, frames } = contentsOf(this);
    return saveFrames(language, frames, options);
  }
}

export function contentsOf(scope: Scope): Contents {
  const found = contents.get(scope);
  if (!found) throw new LvalueError('usage', 'this is not a Scope', { hint: "take one from a run's result" });
  return found;
}

/** The frames that a run starts from. */
export function framesFor(language: Language, scope: Scope): Frames {
  const { language: owner, frames } = contentsOf(scope);
  const isAlike =
    owner.name === NO_DIALECT && owner.rules === language.rules && owner.types === language.types;
  if (owner.name === language.name || isAlike) return frames;
  throw new LvalueError('usage', `a scope of ${owner.name} cannot be used by ${language.name}`, {
    hint: 'pass its variables instead: { variables: scope.toObject() }',
  });
}

function openRun(scope: Scope, reachesInside: boolean): BareRun {
  const { language, frames } = contentsOf(scope);
  return new BareRun(language, membersOf(language), frames, reachesInside ? 'change' : 'replacement');
}

function handleOn(run: BareRun, name: string, { qualifiers, path = NONE }: PathOptions): PlaceHandle {
  if (typeof name !== 'string') throw new LvalueError('usage', 'the name of a variable must be text');
  const use = useOf(run.language.rules, undefined, qualifiers);
  const variable = handleByName(run, use, run.transaction.innermost, name);
  return path.reduce<PlaceHandle>((handle, key) => handle.at(run.fromPlain(key)), variable);
}

function within<Result>(run: BareRun, act: (run: BareRun) => Result): Result {
  try {
    return act(run);
  } catch (error) {
    throw explain(run.language, error, undefined);
  }
}

function commit(run: BareRun, act: (run: BareRun) => void): Scope {
  within(run, act);
  return Scope.of(run.language, run.transaction.commit());
}

/** Does one thing to one place in a run of its own, so that it meets the same rules and hooks as a program. */
function write(scope: Scope, name: string, options: PathOptions, act: (handle: PlaceHandle) => void): Scope {
  const { language, frames } = contentsOf(scope);
  const { rules } = language;
  const kind = options.kind ?? findStored(rules, frames, String(name))?.kind ?? rules.defaultKind;
  const reachesInside =
    !!options.path?.length ||
    hooksFor(rules.hooks, options.qualifiers ?? NONE).length > 0 ||
    rules.kinds[kind].memberOf !== undefined;
  return commit(openRun(scope, reachesInside), (run) => act(handleOn(run, name, options)));
}

function describe(scope: Scope, binding: StoredBinding, hidden: boolean): VariableInfo {
  const { rules, types } = contentsOf(scope).language;
  const { name, kind, declared } = binding;
  const { mutable, listed = true, memberOf } = rules.kinds[kind];
  const value = memberOf === undefined || hidden ? binding.value : memberValue(scope, name, memberOf);
  return {
    name,
    kind,
    type: types.typeOf(value),
    readOnly: !mutable || binding.captured === true,
    hidden,
    listed,
    get value(): unknown {
      return toPlain(types, value);
    },
    get text(): string {
      return types.show(value);
    },
    declared: declared?.source.locate(declared.at),
  };
}

/** The holder is the innermost variable of its name, visible or not. */
function memberValue(scope: Scope, name: string, holderName: string): unknown {
  const { language, frames } = contentsOf(scope);
  const key = keyOf(language.rules, holderName);
  const holder = frames.findLast(({ bindings }) => bindings.get(key))?.bindings.get(key);
  if (!holder || holder.value === language.types.empty) return language.types.empty;
  return within(openRun(scope, false), (run) => run.members.peek(holder.value, name, run));
}

function requireIn(table: object, what: string, kind: string): void {
  if (Object.hasOwn(table, kind)) return;
  throw new LvalueError('usage', `unknown kind of ${what} '${kind}'`, {
    hint: `the kinds are ${Object.keys(table).join(', ')}`,
  });
}
