import { LvalueError } from '../base/error.js';
import type { Location } from '../base/source.js';
import { keyOf, predefinedOf } from '../model/scoping.js';
import { changeFrames, emptyFrame, type Frames } from './commit.js';
import { Execution } from '../runtime/execution.js';
import type { StoredBinding } from './frames.js';
import type { Language } from '../model/language.js';
import { DEFAULT_LIMITS } from '../base/limits.js';
import { membersOf } from './paths.js';
import { siteOf } from './site.js';
import { targetByName, type Target } from './target.js';
import { exporter, fromPlain, setOwn, toPlain, walkWhole } from '../model/walk.js';
import { findStored, visibleBindings } from './stored.js';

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

interface Contents {
  readonly language: Language;
  readonly frames: Frames;
}

const contents = new WeakMap<Scope, Contents>();

/** An immutable chain of frames, under one dialect's rules. Values go in and come out as plain JavaScript. */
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
    return this.has(name)
      ? toPlain(types, transact(this, name, {}, (target) => target.get()).result)
      : undefined;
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
      variables: [...bindings.values()].map((binding) => describe(this, binding, !visible.has(binding))),
    }));
  }

  enter(kind: string): Scope {
    const { language, frames } = contentsOf(this);
    requireIn(language.rules.frames, 'frame', kind);
    const entered = changeFrames(
      frames,
      (draft) => void draft.push(emptyFrame(kind) as (typeof draft)[number]),
    );
    return Scope.of(language, entered);
  }

  exit(): Scope {
    const { language, frames } = contentsOf(this);
    if (frames.length <= language.rules.top.length)
      throw new LvalueError('usage', 'there is no frame to exit');
    const left = changeFrames(frames, (draft) => void draft.pop());
    return Scope.of(language, left);
  }

  /** Without a `kind`, the variable has the dialect's default one. */
  declare(name: string, value: unknown, options: WriteOptions & { readonly kind?: string } = {}): Scope {
    const { rules, types } = contentsOf(this).language;
    const { kind = rules.defaultKind } = options;
    requireIn(rules.kinds, 'variable', kind);
    return transact(this, name, options, (target) => target.declare(kind, fromPlain(types, value))).scope();
  }

  /** With a `path`, writes inside the variable's container. A write that a hook refuses changes nothing. */
  assign(
    name: string,
    value: unknown,
    options: WriteOptions & { readonly path?: readonly unknown[] } = {},
  ): Scope {
    const { types } = contentsOf(this).language;
    const { path = [] } = options;
    return transact(this, name, options, (target) =>
      path
        .reduce<Target>((place, key) => place.at(fromPlain(types, key)), target)
        .set(fromPlain(types, value)),
    ).scope();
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
  if (owner.name === language.name) return frames;
  throw new LvalueError('usage', `a scope of ${owner.name} cannot be used by ${language.name}`, {
    hint: 'pass its variables instead: { variables: scope.toObject() }',
  });
}

/** Does one thing to one place in a run of its own, so that it meets the same rules and hooks as a program. */
function transact(
  scope: Scope,
  name: string,
  { qualifiers }: WriteOptions,
  act: (target: Target) => unknown,
): { result: unknown; scope(): Scope } {
  const { language, frames } = contentsOf(scope);
  const run = new Execution(
    {
      language,
      members: membersOf(language),
      source: undefined,
      options: {},
      limits: DEFAULT_LIMITS,
      async: false,
      tracer: undefined,
      collected: { output: '', errorOutput: '' },
      compile: undefined,
      continues: true,
    },
    frames,
  );
  try {
    const result = act(targetByName(run, siteOf(language.rules, undefined, qualifiers), run.innermost, name));
    return { result, scope: () => Scope.of(language, run.commit()) };
  } catch (error) {
    throw run.explain(error);
  }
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
  const holder = frames.findLast(({ bindings }) => bindings.has(key))?.bindings.get(key);
  if (!holder || holder.value === language.types.empty) return language.types.empty;
  return transact(scope, name, {}, ({ run }) => run.members.peek(holder.value, name, run)).result;
}

function requireIn(table: object, what: string, kind: string): void {
  if (Object.hasOwn(table, kind)) return;
  throw new LvalueError('usage', `unknown kind of ${what} '${kind}'`, {
    hint: `the kinds are ${Object.keys(table).join(', ')}`,
  });
}
