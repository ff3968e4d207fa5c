// One compiled file as it runs, and all that its code calls.
import { locate, LvalueError } from '../base/error.js';
import type { Position, Source } from '../base/source.js';
import { active } from '../base/active.js';
import { keyOf, lookup, traitsOf } from '../model/scoping.js';
import type { Variables } from '../model/run.js';
import { hostFunctionOf } from './host-functions.js';
import { countsSteps } from './meter.js';
import type { ProgramRun } from './program-run.js';
import { LiveFrame, PlainCell, UNSET, type Cell } from '../scope/frames.js';
import type { Use } from '../scope/use.js';
import { Detached, PlaceHandle } from '../scope/place-handle.js';
import { FrameVariables } from '../scope/variables.js';

/** A variable as the resolver knew it. */
export interface SlotFacts {
  readonly key: string;
  readonly name: string;
  /** Set where the variable exists from the start of its frame. */
  readonly kind: string | undefined;
  readonly declared: Position | undefined;
  readonly guarded: boolean;
  /** The code that uses it does not ask whether it is there. */
  readonly mustExist: boolean;
}

function hostFunctionValues(): Map<string, unknown> {
  return new Map();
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
  private link: ((run: ProgramRun) => void) | undefined = undefined;
  private linked: ProgramRun;
  private readonly isDynamic: boolean;

  constructor(
    private readonly home: ProgramRun,
    private readonly source: Source,
    /** The top frames. Those that are not the home run's are this file's own. */
    private readonly frames: readonly LiveFrame[],
    private readonly countsSteps: boolean,
  ) {
    this.linked = home;
    this.isDynamic = traitsOf(home.language.rules).isDynamic;
  }

  /** For a file that makes functions. */
  start(link: (run: ProgramRun) => void): void {
    this.link = link;
    this.home.transaction.madeFunctions = true;
    link(this.home);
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
    const lacking = cell.kind === undefined && slot.mustExist;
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

  /** In a traced run, a captured value is kept in a copy of its cell. */
  capture(cell: Cell): Cell {
    const copy = new PlainCell(cell.key, cell.name, cell.value, undefined);
    return Object.assign(copy, { kind: cell.kind, declared: cell.declared, origin: cell.origin });
  }

  enterFrame(kind: string, lexical: LiveFrame, at: number, captured?: readonly Cell[]): LiveFrame {
    const run = this.linked;
    const entered = this.isDynamic ? (run.transaction.entered ??= []) : undefined;
    const parent =
      entered && run.language.rules.frames[kind].parent === 'caller'
        ? (entered.at(-1) ?? this.topFrame(run, this.frames.length - 1))
        : lexical;
    const frame = new LiveFrame(kind, parent, run, undefined);
    entered?.push(frame);
    run.tracer?.entered(frame, { source: this.source, at }, captured);
    return frame;
  }

  leaveFrame(frame: LiveFrame, at: number): void {
    if (this.isDynamic) this.linked.transaction.entered?.pop();
    this.linked.tracer?.left(frame, { source: this.source, at });
  }

  noteRead(
    { name, position, isOptional }: { name: string; position: Position; isOptional: boolean },
    frame: LiveFrame,
    known: Cell | undefined,
    root: unknown,
    path: readonly unknown[],
    value: unknown,
  ): unknown {
    const {
      tracer,
      language: { rules },
    } = this.linked;
    const cell =
      known ?? (rules.binding === 'late' ? lookup(rules, frame, keyOf(rules, name))?.binding : undefined);
    // An optional read that found no variable was only a look for one.
    if (cell?.kind !== undefined || !isOptional) tracer?.read({ name, position, cell, root, path, value });
    return value;
  }

  /** A function of the host, as a value of the language. */
  hostFunction(name: string): unknown {
    const run = this.linked;
    const values = run.state(hostFunctionValues);
    if (!values.has(name)) {
      hostFunctionOf(run, name);
      // A language that has JavaScript's own functions takes them as they are, so this one does the converting.
      const isNative = run.members.native;
      const named = {
        [name]: (...given: never[]) =>
          isNative ? this.linked.callHost(name, given) : hostFunctionOf(this.linked, name)(...given),
      };
      values.set(name, run.fromPlain(named[name]));
    }
    return values.get(name);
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

  /** Gives a thrown value the position that its function had reached. */
  locate(thrown: unknown, at: number): unknown {
    this.linked.ending.noteThrown(thrown, this.source, at);
    return thrown instanceof LvalueError ? locate(thrown, { source: this.source, at }, 'run') : thrown;
  }

  /** The same, for one that leaves its function. */
  unwind(thrown: unknown, at: number, isCall: boolean): unknown {
    this.linked.ending.noteUnwinding(thrown, this.source, at, isCall);
    return this.locate(thrown, at);
  }

  /** A call from outside the linked run: from another run, from the host or from the event loop. */
  callFromOutside(callee: (...values: unknown[]) => unknown, receiver: unknown, values: unknown[]): unknown {
    const outer = active.run;
    const previous = this.linked;
    const run = this.adopt();
    active.run = run;
    if (run.isStandIn) run.meter.startClock();
    try {
      return callee.apply(receiver, values);
    } catch (error) {
      run.rethrowFatal(error);
      throw error;
    } finally {
      if (run.isStandIn) run.meter.stopClock();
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
    if (countsSteps(run.limits) && !this.countsSteps) {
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
    const hint = this.linked.async ? undefined : 'use runAsync';
    throw new LvalueError('needs-async', 'the program has to wait here', { hint });
  }

  takePending(result: unknown): void {
    this.linked.ending.takePending(result);
  }

  pause(): Promise<void> {
    const { meter } = this.linked;
    return new Promise((resolve) => setTimeout(() => resolve(meter.notePause())));
  }

  /** A function that gives its result at once, unless it has to wait. Its code yields each promise. */
  driven(start: (...values: unknown[]) => Generator<Promise<unknown>>): (...values: unknown[]) => unknown {
    const drive = (receiver: unknown, values: unknown[]): unknown => {
      if (this.linked !== active.run) return this.callFromOutside(callee, receiver, values);
      const { ending } = this.linked;
      ending.takePending(undefined);
      const steps = start.apply(receiver, values);
      const step = steps.next();
      if (step.done) return step.value;
      const rest = this.finish(steps, step.value);
      rest.catch(() => undefined);
      ending.isPending = true;
      return rest;
    };
    function callee(this: unknown, ...values: unknown[]): unknown {
      return drive(this, values);
    }
    return callee;
  }

  private async finish(steps: Generator<Promise<unknown>>, first: Promise<unknown>): Promise<unknown> {
    for (let promise = first; ;) {
      const settled = await this.suspend(promise);
      this.resume({ ...settled, failed: false });
      const step = settled.failed ? steps.throw(settled.value) : steps.next(settled.value);
      if (step.done) return step.value;
      promise = step.value;
    }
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
    run.enterAgain();
    this.linkTo(run);
    if (settled.failed) throw settled.value;
    return settled.value;
  }

  private linkTo(run: ProgramRun): void {
    if (run === this.linked) return;
    this.linked = run;
    run.transaction.madeFunctions = true;
    this.link?.(run);
  }
}
