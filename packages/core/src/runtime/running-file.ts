// One compiled file as it runs, and all that its code calls.
import { errorFrom, locate, LvalueError } from '../base/error.js';
import type { Position, Source } from '../base/source.js';
import { active } from '../base/active.js';
import type { Variables } from '../model/run.js';
import type { ProgramRun } from './program-run.js';
import { LiveFrame, PlainCell, UNSET, type Cell } from '../scope/frames.js';
import type { StoredBinding } from '../scope/bindings.js';
import type { Use } from '../scope/use.js';
import { Detached, PlaceHandle, usedEarly } from '../scope/place-handle.js';
import { FrameVariables } from '../scope/variables.js';

/** A variable as the resolver knew it. */
export interface SlotFacts {
  readonly key: string;
  readonly name: string;
  /** Set where the variable exists from the start of its frame. */
  readonly kind: string | undefined;
  readonly declared: Position | undefined;
  readonly guarded: boolean;
}

interface Settled {
  readonly run: ProgramRun;
  readonly failed: boolean;
  readonly value: unknown;
}

/**
 * Generated code keeps the run, its top-level cells and its states in variables of its own. When another run
 * calls one of its functions, `link` points those at that run.
 */
export class RunningFile {
  link: ((run: ProgramRun) => void) | undefined = undefined;
  private linked: ProgramRun;

  constructor(
    private readonly home: ProgramRun,
    private readonly source: Source,
    /** The top frames. Those that are not the home run's are this file's own. */
    private readonly frames: readonly LiveFrame[],
    private readonly countsSteps: boolean,
  ) {
    this.linked = home;
  }

  topFrame(run: ProgramRun, index: number): LiveFrame {
    const frame = this.frames[index];
    return run === this.home || frame !== this.home.transaction.frames[index]
      ? frame
      : (run.transaction.frames[index] ?? run.transaction.innermost);
  }

  topCell(run: ProgramRun, index: number, slot: SlotFacts): Cell {
    const cell = this.topFrame(run, index).cell(slot.key, slot.name);
    if (run === this.home) return cell;
    // A run that does not descend from the home run may lack the variable. The function then keeps its own.
    const lacking = cell.kind === undefined && run.language.rules.binding === 'early';
    return lacking ? this.topFrame(this.home.standIn(), index).cell(slot.key, slot.name) : cell;
  }

  /** Makes a variable exist from the start of its frame. */
  prepare(cell: Cell, slot: SlotFacts): Cell {
    if (slot.kind !== undefined) this.linked.transaction.create(cell, slot.name, slot.kind, slot.declared);
    if (slot.guarded) cell.value = UNSET;
    return cell;
  }

  /** A cell in a frame that is never searched by name. */
  looseCell(slot: SlotFacts): Cell {
    return this.prepare(
      new PlainCell(slot.key, slot.name, this.linked.language.types.empty, undefined),
      slot,
    );
  }

  enterFrame(kind: string, parent: LiveFrame, at: number, captured?: readonly StoredBinding[]): LiveFrame {
    const frame = new LiveFrame(kind, parent, this.linked, undefined);
    this.linked.tracer?.entered(frame, { source: this.source, at }, captured);
    return frame;
  }

  leaveFrame(frame: LiveFrame, at: number): void {
    this.linked.tracer?.left(frame, { source: this.source, at });
  }

  variables(frame: LiveFrame): Variables {
    return new FrameVariables(this.linked, frame, this.source);
  }

  handle(
    use: Use,
    frame: LiveFrame,
    cell: Cell | undefined,
    name: string,
    path: readonly unknown[],
  ): PlaceHandle {
    return new PlaceHandle(this.linked, use, frame, cell, name, path);
  }

  handleInValue(
    use: Use,
    frame: LiveFrame,
    value: unknown,
    name: string,
    path: readonly unknown[],
  ): PlaceHandle {
    return new PlaceHandle(this.linked, use, frame, new Detached(value), name, path);
  }

  guard(value: unknown, name: string): unknown {
    if (value === UNSET) throw errorFrom(usedEarly(name));
    return value;
  }

  /** Gives a thrown value the position that its function had reached. */
  locate(thrown: unknown, at: number): unknown {
    this.linked.ending.noteThrown(thrown, this.source, at);
    return thrown instanceof LvalueError ? locate(thrown, { source: this.source, at }, 'run') : thrown;
  }

  /** A call from outside the linked run: from another run, from the host or from the event loop. */
  callFromOutside(callee: (...values: unknown[]) => unknown, receiver: unknown, values: unknown[]): unknown {
    const outer = active.run;
    const previous = this.linked;
    const run = this.adopt();
    active.run = run;
    if (run.isStandIn) run.meter.resume();
    try {
      return callee.apply(receiver, values);
    } catch (error) {
      run.rethrowFatal(error);
      throw error;
    } finally {
      if (run.isStandIn) run.meter.pause();
      active.run = outer;
      // That run may be further down the stack, in the middle of this file's code.
      if (!previous.ending.isOver) this.linkTo(previous);
    }
  }

  /** Links to the run that is calling. */
  adopt(): ProgramRun {
    const caller = active.run as ProgramRun | undefined;
    const run =
      caller?.language.name === this.home.language.name && !caller.ending.isOver
        ? caller
        : this.home.standIn();
    if (run.meter.isCounting && !this.countsSteps) {
      throw new LvalueError('usage', 'this function comes from a run with no limit on steps or time', {
        hint: 'give that run a limit too, so that its functions count their steps',
      });
    }
    this.linkTo(run);
    return run;
  }

  /** What `wait` does where the run cannot. */
  settled(value: unknown): unknown {
    if (!(value instanceof Promise)) return value;
    value.catch(() => undefined);
    throw new LvalueError('needs-async', 'the program has to wait here', { hint: 'use runAsync' });
  }

  suspend(promise: Promise<unknown>): Promise<Settled> {
    const run = this.linked;
    return promise.then(
      (value) => ({ run, failed: false, value }),
      (value: unknown) => ({ run, failed: true, value }),
    );
  }

  resume(settled: Settled): unknown {
    const run = settled.run.standIn();
    if (run.ending.fatal) throw run.ending.fatal;
    this.linkTo(run);
    active.run = run;
    // Nothing tells us when the resumed code stops, but it has by the time another task runs.
    queueMicrotask(() => {
      if (active.run === run) active.run = undefined;
    });
    if (settled.failed) throw settled.value;
    return settled.value;
  }

  private linkTo(run: ProgramRun): void {
    if (run === this.linked) return;
    this.linked = run;
    this.link?.(run);
  }
}
