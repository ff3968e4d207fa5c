// One run: a transaction from stored frames to stored frames.
import { diagnose, LvalueError, type Problem } from '../base/error.js';
import { formatDiagnostic } from '../base/format.js';
import type { Position, Source } from '../base/source.js';
import { copier, fromPlain, rowOf, toPlain, walkWhole, type Walker } from '../model/walk.js';
import { active } from '../base/active.js';
import { Budget, countsSteps } from './budget.js';
import { commit, type Frames } from '../scope/commit.js';
import type { CompiledFile, Reader, Variables } from '../model/run.js';
import { Exit, explain } from './failure.js';
import { LiveFrame, type Cell } from '../scope/frames.js';
import type { Grant, Host, Input } from '../model/host.js';
import type { Language } from '../model/language.js';
import { asLimitError, DEFAULT_LIMITS, limitError, type Limits } from '../base/limits.js';
import { Output, type Collected } from './output.js';
import type { FullMembers } from '../scope/paths.js';
import { ChunkReader } from './reader.js';
import { NONE } from '../scope/site.js';
import type { Writer } from '../scope/target.js';
import type { Tracer } from '../scope/tracer.js';
import { FrameVariables } from '../scope/variables.js';

export interface Setting {
  readonly language: Language;
  readonly members: FullMembers;
  readonly source: Source | undefined;
  readonly options: {
    readonly host?: Host;
    readonly args?: readonly string[];
    readonly input?: Input;
    readonly limits?: Partial<Limits>;
  };
  readonly limits: Limits;
  readonly async: boolean;
  readonly tracer: Tracer | undefined;
  readonly collected: Collected;
  /** It is no later run, but one more step on its frames, as a method of `Scope` is. */
  readonly continues?: boolean;
  /** Compiles a file that the run loads. */
  readonly compile:
    ((run: Execution, content: string | Uint8Array, file: string) => CompiledFile) | undefined;
}

export interface Executable extends CompiledFile {
  executeAsFile(run: Execution): unknown;
}

const NO_HOST: Host = Object.freeze({});

export class Execution implements Writer {
  readonly language: Language;
  readonly members: FullMembers;
  readonly host: Host;
  readonly limits: Limits;
  readonly async: boolean;
  readonly tracer: Tracer | undefined;
  /** Outermost first. */
  readonly frames: LiveFrame[] = [];
  readonly budget: Budget | undefined;
  status = 0;
  context: (() => string | undefined) | undefined = undefined;
  /** Steps that generated code may take before it calls `refuel`. */
  fuel = 0;
  depth = 0;
  finished = false;
  /** A limit or an exit, which ends the run whatever the script does. */
  fatal: Error | undefined = undefined;
  /** Promises that `runAsync` still waits for. */
  outstanding: Promise<unknown>[] | undefined = undefined;

  /** Ends the wait of `runAsync`, for a failure in code that nothing awaits. */
  interrupt: ((reason: unknown) => void) | undefined = undefined;

  private created = 0;
  private thrown: { value: unknown; position: Position } | undefined = undefined;
  private states: Map<unknown, unknown> | undefined = undefined;
  private endings: (() => void)[] | undefined = undefined;
  private copies: Walker | undefined = undefined;
  private ownOutput: Output | undefined = undefined;
  private ownInput: Reader | undefined = undefined;
  private committed: Frames | undefined = undefined;
  private successor: Execution | undefined = undefined;

  constructor(
    readonly setting: Setting,
    private readonly stored: Frames,
    /** It serves calls from the host into a run that has finished. */
    readonly isStandIn = false,
  ) {
    this.language = setting.language;
    this.members = setting.members;
    this.host = setting.options.host ?? NO_HOST;
    this.limits = setting.limits;
    this.async = setting.async;
    this.tracer = setting.tracer;
    this.budget = countsSteps(this.limits) ? new Budget(this.limits) : undefined;
    if (this.limits.milliseconds === Infinity) this.fuel = this.budget?.draw(0) ?? 0;
    let parent: LiveFrame | undefined;
    for (const frame of stored) this.frames.push((parent = new LiveFrame(frame.kind, parent, this, frame)));
    this.tracer?.started(this, this.frames);
  }

  get isLater(): boolean {
    return !this.setting.continues;
  }

  get args(): readonly string[] {
    return this.setting.options.args ?? NONE;
  }

  get file(): string {
    return this.setting.source?.file ?? '<host>';
  }

  get options(): object {
    return this.setting.options;
  }

  get input(): Reader {
    return (this.ownInput ??= this.reader(this.setting.options.input ?? NONE));
  }

  get variables(): Variables {
    return new FrameVariables(this, this.innermost, this.setting.source);
  }

  get innermost(): LiveFrame {
    return this.frames[this.frames.length - 1];
  }

  private get output(): Output {
    if (this.ownOutput) return this.ownOutput;
    // A host that takes the output as it comes has no need of the default limit.
    const limit =
      this.setting.options.limits?.output ?? (this.host.output ? Infinity : DEFAULT_LIMITS.output);
    return (this.ownOutput = new Output(this.host, limit, this.setting.collected));
  }

  state<State>(create: (run: Execution) => State): State {
    const states = (this.states ??= new Map());
    const existing = states.get(create) as State | undefined;
    if (existing !== undefined) return existing;
    const state = create(this);
    states.set(create, state);
    return state;
  }

  convert(value: unknown, target: string): unknown {
    const { types } = this.language;
    const type = types.typeOf(value);
    const conversion = rowOf(types, type).to?.[target];
    if (!conversion && type === target) return value;
    if (!conversion)
      throw new LvalueError('type', `cannot use the ${type} ${types.show(value)} as ${target}`);
    const result = conversion(value as never, this);
    if (type !== target) this.tracer?.coerced(type, target, value, result);
    return result;
  }

  toPlain(value: unknown): unknown {
    return toPlain(this.language.types, value);
  }

  fromPlain(plain: unknown): unknown {
    return fromPlain(this.language.types, plain);
  }

  write(text: string): void {
    this.output.write(text);
  }

  writeBytes(bytes: Uint8Array): void {
    this.output.writeBytes(bytes);
  }

  writeError(text: string): void {
    this.output.writeError(text);
  }

  warn(problem: Problem, at = 0): void {
    const { source } = this.setting;
    if (source) this.writeError(formatDiagnostic(diagnose('warning', problem, { source, at })));
  }

  drained(): Promise<unknown> | undefined {
    const { pending } = this.output;
    this.output.pending = undefined;
    return this.async ? pending : undefined;
  }

  reader(input: Input): Reader {
    const reader = new ChunkReader(input, this.async);
    this.onEnd(() => reader.close());
    return reader;
  }

  grant<Name extends Grant>(name: Name, purpose: string): NonNullable<Host[Name]> {
    const granted = this.host[name];
    if (granted) return granted;
    throw new LvalueError('denied', `cannot ${purpose}: the host has not granted '${name}'`, {
      hint: `grant host.${name} in the library, or run the command without --sandbox`,
    });
  }

  spend(steps: number): void {
    if (this.budget && (this.fuel -= steps) < 0) this.refuel();
  }

  checkTime(): void {
    if (this.budget) this.refuel();
  }

  refuel(): void {
    if (this.fatal) throw this.fatal;
    this.fuel = this.budget ? this.budget.draw(-this.fuel) : 2 ** 20;
  }

  descend(): void {
    if (this.depth >= this.limits.depth) throw limitError('depth', this.limits.depth);
    this.depth++;
  }

  exit(status: number): never {
    this.status = status;
    throw this.stop(new Exit());
  }

  stop(fatal: Error): Error {
    this.fuel = -1;
    this.interrupt?.(fatal);
    return (this.fatal ??= fatal);
  }

  /** Records a limit as fatal, and says whether the run must end. */
  mustEnd(error: unknown): boolean {
    const limit = this.fatal ? undefined : asLimitError(error);
    if (limit) this.stop(explain(this.language, limit, this.positionOf(error)));
    return this.fatal !== undefined;
  }

  rethrowFatal(error: unknown): void {
    if (this.mustEnd(error)) throw this.fatal;
  }

  /** Remembers where a value was first thrown from. The script may catch the value, so it is left as it is. */
  noteThrown(value: unknown, source: Source, at: number): void {
    if (this.thrown === undefined || this.thrown.value !== value)
      this.thrown = { value, position: { source, at } };
  }

  explain(thrown: unknown): LvalueError {
    const { source } = this.setting;
    return explain(this.language, thrown, this.positionOf(thrown) ?? (source && { source, at: 0 }));
  }

  onEnd(action: () => void): void {
    (this.endings ??= []).push(action);
  }

  keepAlive(promise: Promise<unknown>): void {
    // The run may have failed already, and a rejection that nobody awaits would end the host's process.
    promise.catch((reason: unknown) => this.interrupt?.(reason));
    if (this.async && !this.finished) (this.outstanding ??= []).push(promise);
  }

  compile(content: string | Uint8Array, file: string): CompiledFile {
    if (!this.setting.compile) throw new LvalueError('usage', 'only a running program can load a file');
    return this.setting.compile(this, content, file);
  }

  execute(file: CompiledFile): unknown {
    return (file as Executable).executeAsFile(this);
  }

  create(cell: Cell, name: string, kind: string, position: Position | undefined): void {
    if (cell.kind === undefined) {
      cell.order = ++this.created;
      cell.name = name;
    }
    const isAnew =
      cell.kind !== kind || (cell.inherited && this.language.rules.kinds[kind].redeclare !== 'replace');
    if (isAnew) cell.declared = position;
    cell.kind = kind;
    cell.inherited = false;
  }

  takeOver(value: unknown): unknown {
    if (typeof value !== 'object' || this.language.rules.containers !== 'shared') return value;
    return walkWhole((this.copies ??= copier(this.language.types)), value);
  }

  /** Runs the actions of `onEnd`. The first that fails is thrown once all have run. */
  end(): void {
    const failures: unknown[] = [];
    const outer = active.run;
    active.run = this;
    for (let action = this.endings?.pop(); action; action = this.endings?.pop()) {
      try {
        action();
      } catch (error) {
        failures.push(error);
      }
    }
    active.run = outer === this ? undefined : outer;
    this.finished = true;
    if (failures.length > 0) throw failures[0];
  }

  commit(): Frames {
    // Variables that the run never touched may be aliases of containers that it copied.
    if (!this.committed && this.copies?.seen) for (const frame of this.frames) frame.variables();
    return (this.committed ??= commit(this.stored, this.frames));
  }

  /** The run that this one's functions work in when the host calls them: once finished, never this one. */
  standIn(): Execution {
    if (!this.finished) return this;
    if (!this.successor) {
      this.successor = new Execution({ ...this.setting, tracer: undefined }, this.commit(), true);
      if (this.fatal) this.successor.stop(this.fatal);
    }
    return this.successor;
  }

  private positionOf(thrown: unknown): Position | undefined {
    return this.thrown && this.thrown.value === thrown ? this.thrown.position : undefined;
  }
}
