// Turns the events of a run into steps.
import type { Location, Position } from '../base/source.js';
import type { BindingView } from '../model/scoping.js';
import { visibleFrames } from '../model/scoping.js';
import type { Cell, FrameOwner, LiveFrame } from '../scope/frames.js';
import type { Language } from '../model/language.js';
import type { ReadEvent, Tracer, WriteEvent } from '../scope/tracer.js';
import { ledgerOf, type Ledger } from './causes/ledger.js';
import type { FrameStep, WriteStep } from './steps.js';
import { memberName, WriteRecord } from './write-record.js';

export interface Listener {
  started?(run: FrameOwner, frames: readonly LiveFrame[]): void;
  /** Without this, it wants every write. */
  wants?(event: WriteEvent): boolean;
  wrote(step: WriteRecord, event: WriteEvent): void;
  /** `frame` is the one that was entered or left. */
  moved?(step: FrameStep, frame: LiveFrame, captured: readonly Cell[]): void;
}

export class Observer implements Tracer {
  private run!: FrameOwner;
  private ledger!: Ledger;
  private count = 0;
  private readonly written = new WeakSet<Cell>();
  private readonly places = new WeakMap<Position, { location: Location; sourceLine: string }>();

  constructor(private readonly listeners: readonly Listener[]) {}

  started(run: FrameOwner, frames: readonly LiveFrame[]): void {
    this.run = run;
    this.ledger = run.state(ledgerOf);
    for (const listener of this.listeners) listener.started?.(run, frames);
  }

  entered(frame: LiveFrame, position: Position, captured: readonly Cell[] = []): void {
    this.move('enter', frame, position, captured);
  }

  left(frame: LiveFrame, position: Position): void {
    this.move('leave', frame, position, []);
  }

  read(event: ReadEvent): void {
    this.ledger.read(event);
  }

  coerced(from: string, to: string, value: unknown, result: unknown): void {
    this.ledger.converted(from, to, value, result);
  }

  wrote(event: WriteEvent): void {
    const context = this.run.context?.();
    this.ledger.wrote(event, context);
    let step: WriteRecord | undefined;
    for (const listener of this.listeners) {
      if (listener.wants?.(event) !== false) listener.wrote((step ??= this.record(event, context)), event);
    }
    // Only now, so that a stack that overflows in a listener leaves no gap in the numbers.
    if (step) this.count++;
    else if (event.cell && !event.refusal) this.written.add(event.cell);
  }

  private move(
    type: FrameStep['type'],
    frame: LiveFrame,
    position: Position,
    captured: readonly Cell[],
  ): void {
    let step: FrameStep | undefined;
    for (const listener of this.listeners) {
      listener.moved?.((step ??= Object.assign(this.next(position, frame), { type })), frame, captured);
    }
    if (step) this.count++;
  }

  private next(
    position: Position | undefined,
    frame: LiveFrame,
    context = this.run.context?.(),
  ): Omit<FrameStep, 'type'> {
    let place = position && this.places.get(position);
    if (position && !place) {
      const location = position.source.locate(position.at);
      this.places.set(position, (place = { location, sourceLine: position.source.line(location.line) }));
    }
    const { location, sourceLine } = place ?? {};
    return { index: this.count, location, sourceLine, context, frame: frame.kind };
  }

  /** Under early binding a variable has its cell from the start of its frame, so its first write declares it. */
  private isUnwritten(cell: Cell): boolean {
    return this.run.language.rules.binding === 'early' && !cell.inherited && !this.written.has(cell);
  }

  private record(event: WriteEvent, context: string | undefined): WriteRecord {
    const { language } = this.run;
    const { cell, refusal, operation } = event;
    const isFirst =
      cell !== undefined &&
      !refusal &&
      !memberName(event.name, event.path) &&
      (event.creates || this.isUnwritten(cell));
    if (isFirst) this.written.add(cell);
    const declares = isFirst || (operation === 'declare' && language.rules.binding === 'early');
    const type: WriteStep['type'] = refusal
      ? 'refuse'
      : operation === 'remove'
        ? operation
        : declares
          ? 'declare'
          : 'assign';
    const step = this.next(event.position, cell?.frame ?? event.frame, context);
    const hides = isFirst ? hiddenBy(language, cell) : undefined;
    return new WriteRecord(language, event, step, type, hides, this.ledger.conversionsOfWrite());
  }
}

function hiddenBy({ rules }: Language, cell: Cell): Pick<BindingView, 'kind' | 'declared'> | undefined {
  for (const frame of cell.frame ? visibleFrames(rules, cell.frame).slice(1) : []) {
    const outer = frame.find(cell.key);
    if (!outer) continue;
    const { kind, declared } = outer;
    const comesLater =
      declared?.source === cell.declared?.source && (declared?.at ?? 0) >= (cell.declared?.at ?? 1);
    const waits = rules.binding === 'early' && (rules.kinds[kind].visible ?? 'after') === 'after';
    if (declared !== cell.declared && !(comesLater && waits)) return { kind, declared };
  }
  return undefined;
}
