// Gives each frame and slot its local, and defines it.
import type { Language } from '../../model/language.js';
import { traitsOf } from '../../model/scoping.js';
import type { SlotFacts } from '../../runtime/running-file.js';
import { UNSET } from '../../scope/frames.js';
import type { Slot, StaticFrame } from '../resolve/frames.js';
import type { Builder } from './builder.js';
import { array, assign, constant, FILE, local, member, method, perform, RUN } from './code.js';
import type { Assignable, Expression, Local } from './code.js';

export class Storage {
  /** The locals that belong to a run, each with the code that finds its value in one. */
  readonly linked: { name: Local; value: Expression; at: number }[] = [];
  private readonly names = new Map<object, Local>();

  constructor(
    private readonly builder: Builder,
    private readonly language: Language,
    private readonly traced: boolean,
  ) {}

  /** In a traced run even the copy of a captured value is a cell, which remembers where its value came from. */
  isCell(slot: Slot): boolean {
    return slot.inCell || this.traced || slot.frame?.byName === true;
  }

  /** The local that holds the value, or the cell. */
  name(slot: Slot, at = 0): Local {
    const top = slot.frame?.top;
    if (!top) return this.named(slot, false);
    return this.link(slot, at, () => method(FILE, 'topCell', RUN, constant(top.index), this.facts(slot)));
  }

  value(slot: Slot, at?: number): Assignable {
    return this.isCell(slot) ? member(this.name(slot, at), 'value') : this.name(slot);
  }

  /** The nearest frame that exists at run time. */
  frame(start: StaticFrame): Local {
    let frame = start;
    while (!frame.byName || frame.isDropped) frame = frame.parent as StaticFrame;
    const { top } = frame;
    return top
      ? this.link(frame, 0, () => method(FILE, 'topFrame', RUN, constant(top.index)))
      : this.named(frame, true);
  }

  state(create: object): Local {
    return this.link(create, 0, () => method(RUN, 'state', constant(create)));
  }

  /** Makes the variables that a program declares in its top frames. */
  prepareTop(frame: StaticFrame): void {
    this.defineKept(frame);
    const declared = [...frame.slots.values()].filter((slot) => slot.declaration);
    declared.sort((left, right) => (left.declaration?.moment ?? 0) - (right.declaration?.moment ?? 0));
    for (const slot of declared)
      this.builder.add(perform(method(FILE, 'prepare', this.name(slot), this.facts(slot))));
  }

  /** Copies the outer values that a frame captures. For a function, that happens where the function is made. */
  captureFor(frame: StaticFrame): void {
    for (const [outer, copy] of frame.captures) {
      const value = this.traced ? method(FILE, 'capture', this.name(outer)) : this.value(outer);
      this.builder.define(this.named(copy, true), value);
    }
  }

  /** Enters a frame for the code that `body` adds. The slots in `given` are parameters already. */
  within(frame: StaticFrame, at: number, given: ReadonlySet<Slot>, body: () => void): void {
    const { builder } = this;
    if (frame.isDropped) return body();
    this.enter(frame, at, given);
    if (!this.traced && !traitsOf(this.language.rules).isDynamic) return body();
    const finalizer = [perform(method(FILE, 'leaveFrame', this.frame(frame), constant(at)))];
    builder.add({ op: 'try', body: builder.block(body), finalizer });
  }

  private enter(frame: StaticFrame, at: number, given: ReadonlySet<Slot>): void {
    const { builder } = this;
    if (frame.byName) {
      const captured = this.traced
        ? [array([...frame.captures.values()].map((copy) => this.name(copy)))]
        : [];
      const parent = this.frame(frame.parent as StaticFrame);
      builder.define(
        this.frame(frame),
        method(FILE, 'enterFrame', constant(frame.kind), parent, constant(at), ...captured),
      );
    }
    const slots = [...frame.slots.values()];
    for (const slot of frame.isKept ? [] : slots)
      if (!given.has(slot)) builder.define(this.name(slot), this.initial(slot, frame));
    if (frame.byName)
      this.fill(
        frame,
        slots.map((slot) => this.name(slot)),
      );
    this.defineKept(frame);
  }

  private fill(frame: StaticFrame, cells: readonly Local[]): void {
    if (frame.isKept)
      for (const cell of cells) this.builder.add(perform(method(this.frame(frame), 'keep', cell)));
    // One literal: the first `push` would make room for many more, on every call.
    else if (cells.length > 0)
      this.builder.add(perform(assign(member(this.frame(frame), 'cells'), array(cells))));
  }

  private defineKept({ kept }: StaticFrame): void {
    for (const slot of kept.flatMap((frame) => [...frame.slots.values()]))
      this.builder.define(this.name(slot), this.initial(slot, undefined));
  }

  private initial(slot: Slot, frame: StaticFrame | undefined): Expression {
    if (!this.isCell(slot)) return constant(slot.guarded ? UNSET : this.language.types.empty);
    if (!frame?.byName) return method(FILE, 'looseCell', this.facts(slot));
    const cell = method(this.frame(frame), 'make', constant(slot.key), constant(slot.name));
    return slot.declaration ? method(FILE, 'prepare', cell, this.facts(slot)) : cell;
  }

  private facts({ key, name, declaration, guarded, frame }: Slot): Expression {
    const mustExist = frame !== undefined && !frame.isLate && frame.declarations.has(key);
    const facts: SlotFacts = {
      key,
      name,
      guarded,
      mustExist,
      kind: declaration?.kind,
      declared: declaration?.declared,
    };
    return constant(facts);
  }

  private named(thing: object, isFixed: boolean): Local {
    let name = this.names.get(thing);
    if (!name) this.names.set(thing, (name = local(isFixed)));
    return name;
  }

  private link(thing: object, at: number, value: () => Expression): Local {
    if (!this.names.has(thing)) this.linked.push({ name: this.named(thing, true), value: value(), at });
    return this.named(thing, true);
  }
}
