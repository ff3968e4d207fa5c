// Gives each frame and slot its JavaScript name, and declares it.
import type { Declaration, Slot, StaticFrame } from '../resolve/frames.js';
import { UNSET } from '../../scope/frames.js';
import type { SlotFacts } from '../../runtime/running-file.js';
import type { Language } from '../../model/language.js';
import type { Builder } from './builder.js';
import { js, list, type Code } from './code.js';

export class Storage {
  /** The variables that belong to a run, each with the code that finds its value in one. */
  readonly linked: { name: Code; value: Code; at: number }[] = [];
  private readonly names = new Map<object, Code>();

  constructor(
    private readonly builder: Builder,
    private readonly language: Language,
    private readonly traced: boolean,
  ) {}

  isCell(slot: Slot): boolean {
    return slot.inCell || slot.frame?.byName === true;
  }

  /** The JavaScript variable, or the cell. */
  name(slot: Slot, at = 0): Code {
    const top = slot.frame?.top;
    if (!top) return this.named(slot, this.isCell(slot) ? js`c` : js`v`);
    return this.link(slot, at, () => js`file.topCell(run, ${top.index}, ${this.facts(slot)})`);
  }

  /** Code that reads or assigns the value. */
  value(slot: Slot, at?: number): Code {
    return this.isCell(slot) ? js`${this.name(slot, at)}.value` : this.name(slot);
  }

  /** The nearest frame that exists at run time. */
  frame(start: StaticFrame): Code {
    let frame = start;
    while (!frame.byName) frame = frame.parent as StaticFrame;
    const { top } = frame;
    return top ? this.link(frame, 0, () => js`file.topFrame(run, ${top.index})`) : this.named(frame, js`f`);
  }

  state(create: object): Code {
    return this.link(create, 0, () => js`run.state(${this.builder.constant(create)})`);
  }

  /** Makes the variables that a program declares in its top frames. */
  prepareTop(frame: StaticFrame): void {
    this.declareKept(frame);
    const declared = [...frame.slots.values()].filter((slot) => slot.declaration);
    declared.sort((left, right) => (left.declaration?.moment ?? 0) - (right.declaration?.moment ?? 0));
    for (const slot of declared) this.builder.add(js`file.prepare(${this.name(slot)}, ${this.facts(slot)});`);
  }

  /** Copies the outer values that a frame captures. For a function, that happens where the function is made. */
  captureFor(frame: StaticFrame): void {
    for (const [outer, copy] of frame.captures)
      this.builder.add(js`const ${this.name(copy)} = ${this.value(outer)};`);
  }

  /** Enters a frame for the code that `body` adds. The slots in `given` are JavaScript parameters already. */
  within(frame: StaticFrame, at: number, given: ReadonlySet<Slot>, body: () => void): void {
    const { builder } = this;
    this.enter(frame, at, given);
    if (!this.traced) return body();
    builder.add(js`try ${builder.block(body)} finally { file.leaveFrame(${this.frame(frame)}, ${at}); }`);
  }

  enter(frame: StaticFrame, at: number, given: ReadonlySet<Slot>): void {
    const { builder } = this;
    if (frame.byName) {
      const parent = this.frame(frame.parent as StaticFrame);
      const facts = js`${builder.constant(frame.kind)}, ${parent}, ${at}${this.capturesToTrace(frame)}`;
      builder.add(js`const ${this.frame(frame)} = file.enterFrame(${facts});`);
    }
    const slots = [...frame.slots.values()];
    for (const slot of frame.isKept ? [] : slots) {
      if (!given.has(slot)) builder.add(js`let ${this.name(slot)} = ${this.initial(slot, frame)};`);
    }
    if (frame.byName)
      this.fill(
        frame,
        slots.map((slot) => this.name(slot)),
      );
    this.declareKept(frame);
  }

  private capturesToTrace({ captures }: StaticFrame): Code {
    if (!this.traced || captures.size === 0) return js``;
    const entries = [...captures.values()].map((copy) => {
      const { name, kind, declared } = copy.original as Declaration;
      return js`{ ...${this.builder.constant({ name, kind, declared, captured: true })}, value: ${this.name(copy)} }`;
    });
    return js`, [${list(entries)}]`;
  }

  private fill(frame: StaticFrame, cells: readonly Code[]): void {
    if (frame.isKept) for (const cell of cells) this.builder.add(js`${this.frame(frame)}.keep(${cell});`);
    // One literal: the first `push` would make room for many more, on every call.
    else if (cells.length > 0) this.builder.add(js`${this.frame(frame)}.cells = [${list(cells)}];`);
  }

  private declareKept({ kept }: StaticFrame): void {
    for (const slot of kept.flatMap((frame) => [...frame.slots.values()])) {
      this.builder.add(js`let ${this.name(slot)} = ${this.initial(slot, undefined)};`);
    }
  }

  private initial(slot: Slot, frame: StaticFrame | undefined): Code {
    const { builder } = this;
    if (!this.isCell(slot)) return builder.constant(slot.guarded ? UNSET : this.language.types.empty);
    if (!frame?.byName) return js`file.looseCell(${this.facts(slot)})`;
    const cell = js`${this.frame(frame)}.make(${builder.constant(slot.key)}, ${builder.constant(slot.name)})`;
    return slot.declaration ? js`file.prepare(${cell}, ${this.facts(slot)})` : cell;
  }

  private facts({ key, name, declaration, guarded }: Slot): Code {
    const facts: SlotFacts = { key, name, guarded, kind: declaration?.kind, declared: declaration?.declared };
    return this.builder.constant(facts);
  }

  private named(thing: object, prefix: Code): Code {
    let name = this.names.get(thing);
    if (!name) this.names.set(thing, (name = this.builder.fresh(prefix)));
    return name;
  }

  private link(thing: object, at: number, value: () => Code): Code {
    if (!this.names.has(thing)) this.linked.push({ name: this.named(thing, js`g`), value: value(), at });
    return this.named(thing, js`g`);
  }
}
