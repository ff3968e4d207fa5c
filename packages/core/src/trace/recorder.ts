// The `trace` of a result: recent steps, each with the change that it made.
import { LvalueError } from '../base/error.js';
import { keyOf, predefinedOf } from '../model/scoping.js';
import { Bindings, type StoredBinding } from '../scope/bindings.js';
import type { Cell, FrameOwner, LiveFrame } from '../scope/frames.js';
import type { Tracer, WriteEvent } from '../scope/tracer.js';
import { Scope } from '../scope/scope.js';
import { snapshotOf, Walker } from '../model/walk.js';
import { causesOf, causesOfWrite, tellCauses } from './causes/explain.js';
import { ledgerOf, type Ledger } from './causes/ledger.js';
import type { Origin } from './causes/origin.js';
import { Observer, type Listener } from './observer.js';
import { Snapshots, type Change } from './snapshots.js';
import type { Cause, FrameStep, Step, Trace, TraceOptions, WriteStep } from './steps.js';
import { keysFor, Stories, tellStory } from './stories.js';
import { WriteRecord } from './write-record.js';

const DEFAULT_KEEP = 10_000;

interface Entry {
  readonly step: Step;
  /** The innermost frame after the step. */
  readonly frame: LiveFrame;
  readonly cell?: Cell;
  /** What the cell holds after the step. Nothing if its variable is gone. */
  readonly binding?: StoredBinding;
  readonly change?: Change;
  readonly origin?: Origin;
}

type Variables = Map<string, StoredBinding>;

export function startTrace({ keep = DEFAULT_KEEP }: TraceOptions): { tracer: Tracer; trace: Trace } {
  if (!(keep >= 1)) throw new LvalueError('usage', 'trace.keep must be a number, 1 or more');
  const recorder = new Recorder(Math.floor(keep));
  const trace: Trace = {
    get steps() {
      return recorder.steps();
    },
    get dropped() {
      return recorder.dropped;
    },
    scopeAt: (step) => recorder.scopeAt(step),
    why: (name, until) => recorder.why(name, until),
    causes: (name, until) =>
      name !== undefined && until ? recorder.causesAt(name, until) : causesOf(recorder.ledger, name),
  };
  return { tracer: new Observer([recorder]), trace };
}

class Recorder implements Listener {
  dropped = 0;
  private run!: FrameOwner;
  private snapshots!: Snapshots;
  /** A ring: the step with the index `i` is at `i % keep`. */
  private readonly entries: Entry[] = [];
  /** Each frame's variables as they were before the oldest kept step. */
  private readonly start = new WeakMap<LiveFrame, Variables>();
  private listed: Step[] | undefined;

  constructor(private readonly keep: number) {}

  started(run: FrameOwner, frames: readonly LiveFrame[]): void {
    this.run = run;
    this.snapshots = new Snapshots(run);
    const predefined = predefinedOf(run.language.rules);
    for (const frame of frames) {
      for (const [key, binding] of frame.stored?.bindings.entries() ?? []) {
        // The run's own copy is the one that will be written to. Loading a predefined variable may have effects.
        const value = predefined.has(key) ? binding.value : frame.find(key)?.value;
        this.startOf(frame).set(key, { ...binding, value: this.snapshots.next(value) });
      }
    }
  }

  moved(step: FrameStep, frame: LiveFrame, captured: readonly Cell[]): void {
    for (const { key, name, kind, declared, value } of captured) {
      this.startOf(frame).set(key, {
        name,
        kind: kind as string,
        declared,
        captured: true,
        value: this.snapshots.next(value),
      });
    }
    this.add({ step, frame: step.type === 'enter' ? frame : (frame.parent ?? frame) });
  }

  wrote(step: WriteRecord, event: WriteEvent): void {
    const { cell, frame } = event;
    const change = this.snapshots.changeFor(event);
    const details = WriteRecord.details(step);
    const root = (details.root = this.snapshots.next(event.root));
    const [old, value] = [this.snapshots.next(event.old), this.snapshots.next(event.value)];
    if (old !== event.old) details.oldThen = () => this.replayTo(this.kept(step).index - 1)(old);
    if (value !== event.value) details.valueThen = () => this.replayTo(this.kept(step).index)(value);
    const { name, kind, declared } = cell ?? {};
    const binding =
      name !== undefined && kind !== undefined ? { name, kind, declared, value: root } : undefined;
    this.add({ step, frame, cell, binding, change, origin: event.refusal ? undefined : this.ledger.latest });
  }

  get ledger(): Ledger {
    return this.run.state(ledgerOf);
  }

  steps(): readonly Step[] {
    return (this.listed ??= [...this.upTo(Infinity)].map(({ step }) => step));
  }

  scopeAt(step: Step): Scope {
    const { index } = this.kept(step);
    const chain = new Map<LiveFrame | undefined, Variables>();
    for (
      let frame: LiveFrame | undefined = this.entries[index % this.keep].frame;
      frame;
      frame = frame.parent
    ) {
      chain.set(frame, new Map(this.start.get(frame)));
    }
    for (const entry of this.upTo(index)) rebind(chain.get(entry.cell?.frame), entry);
    const copyOf = this.replayTo(index);
    const frames = [...chain].reverse().map(([frame, variables]) => ({
      kind: (frame as LiveFrame).kind,
      bindings: Bindings.none.with(
        [...variables].map(([key, one]) => [key, { ...one, value: copyOf(one.value) }]),
      ),
    }));
    return Scope.of(this.run.language, frames);
  }

  why(name: string, until: Step | undefined): string {
    const last = until ? this.kept(until).index : Infinity;
    const stories = new Stories(this.run.language);
    for (const { step } of this.upTo(last)) if (step instanceof WriteRecord) stories.wrote(step);
    const causes = until ? '' : tellCauses(this.ledger, name);
    const story = tellStory(this.run.language, name, [stories], this.replayTo(last)) + causes;
    return this.dropped > 0 ? `${story}  the trace has dropped its first ${this.dropped} steps\n` : story;
  }

  /** A variable whose frame is still there comes before one of its name that is gone. */
  causesAt(name: string, until: Step): Cause {
    const { rules } = this.run.language;
    const keys = keysFor(rules, name);
    const entries = [...this.upTo(this.kept(until).index)];
    const live = new Set<LiveFrame | undefined>();
    for (let frame = entries.at(-1)?.frame; frame; frame = frame.parent) live.add(frame);
    const writes = entries.filter(
      ({ step, origin }) => origin && keys.includes(keyOf(rules, (step as WriteStep).name)),
    );
    const write =
      writes.findLast(({ cell, frame }) => live.has(cell?.frame) || live.has(frame)) ?? writes.at(-1);
    if (!write?.origin)
      throw new LvalueError('unknown-name', `no step that is kept writes '${name}' by then`);
    const { value, text } = write.step as WriteStep;
    return { ...causesOfWrite(this.ledger, write.origin), value, text };
  }

  private add(entry: Entry): void {
    const place = entry.step.index % this.keep;
    const oldest = this.entries[place] as Entry | undefined;
    this.entries[place] = entry;
    this.listed = undefined;
    if (!oldest) return;
    this.dropped++;
    if (oldest.cell?.frame) rebind(this.startOf(oldest.cell.frame), oldest);
    if (oldest.change) this.snapshots.apply(oldest.change, (snapshot) => snapshot);
  }

  private kept(step: Step): Step {
    if (this.entries[step?.index % this.keep]?.step === step) return step;
    throw new LvalueError('usage', 'this step is not one that the trace has kept');
  }

  private *upTo(last: number): Generator<Entry> {
    const end = Math.min(last + 1, this.dropped + this.entries.length);
    for (let index = this.dropped; index < end; index++) yield this.entries[index % this.keep];
  }

  /** Gives, for any snapshot, a copy as it stood after a step. */
  private replayTo(last: number): (snapshot: unknown) => unknown {
    const { types, rules } = this.run.language;
    if (rules.containers !== 'shared') return (value) => value;
    const copies = new Walker((value, walk) => snapshotOf(types, value, walk));
    const copyOf = (snapshot: unknown): unknown => copies.next(snapshot);
    for (const { change } of this.upTo(last)) if (change) this.snapshots.apply(change, copyOf);
    return copyOf;
  }

  private startOf(frame: LiveFrame): Variables {
    let bindings = this.start.get(frame);
    if (!bindings) this.start.set(frame, (bindings = new Map()));
    return bindings;
  }
}

function rebind(bindings: Variables | undefined, { cell, binding }: Entry): void {
  if (cell && binding) bindings?.set(cell.key, binding);
  else if (cell) bindings?.delete(cell.key);
}
