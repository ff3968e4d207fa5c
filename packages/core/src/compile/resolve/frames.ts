// Frames of declarations: what the resolver knows of variables before the run.
import type { Position } from '../../base/source.js';
import type { Rules } from '../../model/rules.js';
import { bindsLate, predefinedOf, type BindingView, type FrameView } from '../../model/scoping.js';
import type { Bindings } from '../../scope/bindings.js';

/** Where one variable's value is kept. */
export class Slot {
  /** It needs a `Cell`. Otherwise it is a JavaScript variable. */
  inCell = false;
  /** Some use may find it with no value. */
  guarded = false;
  /** For the copy of a captured value: what it is a copy of. */
  original: Declaration | undefined;
  /** The program removes its variable somewhere. */
  isRemoved = false;
  /** The declaration that the program makes of it first, if it makes one. */
  declaration: Declaration | undefined;

  constructor(
    readonly key: string,
    readonly name: string,
    /** Nothing for the copy of a captured value. */
    readonly frame: StaticFrame | undefined,
  ) {}
}

export interface Declaration extends BindingView {
  readonly slot: Slot;
  /** Its place in the order of evaluation. */
  readonly moment: number;
  readonly predefined: boolean;
  /** The use that made it, unless it is inherited. */
  readonly origin?: Moment;
  /** It is visible from the start of its frame. */
  hoists?: boolean;
  /** It has no value until one is assigned. */
  startsUnset?: boolean;
  isUsed?: boolean;
  /** Where it was first read and whether it is ever written, for the warnings. */
  read?: Position;
  written?: boolean;
  quiet?: boolean;
}

/** The variables that a program finds in a top frame when it starts. */
export interface KnownFrame {
  readonly kind: string;
  readonly bindings: Bindings;
}

/** Code that runs from its start to its end, or not at all, as far as the code after it can tell. */
export interface Region {
  /** The moment of the last use in it. */
  end: number;
}

/** Where a use stands in the order of evaluation. */
export interface Moment {
  readonly moment: number;
  readonly region: Region;
  /** How many functions are round it. */
  readonly depth: number;
  /** For a declaration that is visible in its own value: the moment at which that value is complete. */
  readyAt?: number;
}

/** Whether the later use can be reached only after the earlier one has run. */
export function alwaysPrecedes(earlier: Moment, later: Moment): boolean {
  return (earlier.readyAt ?? earlier.moment) < later.moment && later.moment <= earlier.region.end;
}

/** The moment of the use that is being resolved. Later declarations are invisible to it, unless they hoist. */
export interface Clock {
  now: number;
}

export class StaticFrame implements FrameView<StaticFrame, Declaration> {
  readonly declarations = new Map<string, Declaration[]>();
  readonly slots = new Map<string, Slot>();
  /** Outer slots whose values it captures, each with its copy. */
  readonly captures = new Map<Slot, Slot>();
  /** Inner frames whose variables last as long as this frame. */
  readonly kept: StaticFrame[] = [];
  /** Its variables are among those that an outer frame keeps. */
  isKept = false;
  /** It exists at run time, where it can be searched by name. */
  byName = false;
  /** It was to hold only variables on demand, and none was used. */
  isDropped = false;
  readonly isLate: boolean;

  constructor(
    readonly kind: string,
    readonly parent: StaticFrame | undefined,
    private readonly rules: Rules,
    private readonly clock: Clock,
    readonly top?: { readonly index: number; readonly known: KnownFrame },
  ) {
    this.isLate = bindsLate(rules, kind);
  }

  find(key: string): Declaration | undefined {
    const declarations = this.declarationsOf(key);
    return (
      declarations?.findLast(({ moment }) => moment <= this.clock.now) ??
      declarations?.find(({ hoists }) => hoists)
    );
  }

  *names(): Iterable<string> {
    for (const key of this.declarations.keys()) {
      const declaration = this.find(key);
      if (declaration) yield declaration.name;
    }
    for (const [, { name }] of this.top?.known.bindings.entries() ?? []) yield name;
    if (!this.parent) for (const { name } of predefinedOf(this.rules).values()) yield name;
  }

  slot(key: string, name: string): Slot {
    let slot = this.slots.get(key);
    if (!slot) this.slots.set(key, (slot = new Slot(key, name, this)));
    return slot;
  }

  declare(key: string, name: string, kind: string, declared: Position, origin: Moment): Declaration {
    const earlier = this.declarationsOf(key) ?? [];
    const same = earlier.at(-1);
    if (same?.kind === kind && !same.inherited) return same;
    const slot = this.slot(key, name);
    const { visible, refersTo } = this.rules.kinds[kind];
    const declaration: Declaration = {
      name,
      kind,
      declared,
      moment: origin.moment,
      origin,
      hoists: visible === 'hoisted' || visible === 'guarded' || refersTo !== undefined,
      slot,
      inherited: false,
      predefined: false,
    };
    // A frame that binds late gets its variables only as the program runs.
    if (!this.isLate || refersTo) slot.declaration ??= declaration;
    this.declarations.set(key, [...earlier, declaration]);
    return declaration;
  }

  /** Hands an inner frame to the nearest frame of one of these kinds, or else to the innermost top frame. */
  keep(inner: StaticFrame, kinds: readonly string[]): void {
    if (!this.top && !kinds.includes(this.kind)) return this.parent?.keep(inner, kinds);
    this.kept.push(inner);
    inner.isKept = true;
  }

  /** Makes this frame, and all round it, exist at run time. */
  exposeByName(): void {
    if (this.byName) return;
    this.byName = true;
    this.parent?.exposeByName();
  }

  private declarationsOf(key: string): Declaration[] | undefined {
    const declarations = this.declarations.get(key);
    if (declarations || !this.top || (this.isLate && this.rules.binding === 'early')) return declarations;
    const predefined = this.parent ? undefined : predefinedOf(this.rules).get(key);
    const known = this.top.known.bindings.get(key);
    const origin = predefined ?? known;
    if (!origin) return undefined;
    const { name, kind } = origin;
    const slot = this.slot(key, name);
    const inherited = [
      { name, kind, declared: known?.declared, moment: 0, slot, inherited: true, predefined: !!predefined },
    ];
    this.declarations.set(key, inherited);
    return inherited;
  }
}
