// The run of a program: a bare run with a host, input and output, a meter and an ending.
import { active } from '../base/active.js';
import { diagnose, LvalueError, type Problem } from '../base/error.js';
import { formatDiagnostic } from '../base/format.js';
import { DEFAULT_LIMITS, type Limits } from '../base/limits.js';
import type { Position, Source } from '../base/source.js';
import type { Host, Input } from '../model/host.js';
import type { HostFunction } from '../model/crossing.js';
import type { Language } from '../model/language.js';
import type { CompiledFile, Reader, Variables } from '../model/run.js';
import { showBriefly } from '../model/walk.js';
import { BareRun, NOTHING } from '../scope/bare-run.js';
import type { FullMembers } from '../scope/paths.js';
import type { Frames } from '../scope/stored.js';
import type { Tracer } from '../scope/tracer.js';
import { NONE } from '../scope/use.js';
import { FrameVariables } from '../scope/variables.js';
import { Ending, Exit } from './ending.js';
import { callHostFunction, hostFunctionOf } from './host-functions.js';
import { Losses, type Lossy } from './losses.js';
import { Meter } from './meter.js';
import { Output, type Collected } from './output.js';
import { ChunkReader } from './reader.js';

export interface RunRequest {
  readonly language: Language;
  readonly members: FullMembers;
  readonly source: Source;
  readonly options: {
    readonly host?: Host;
    readonly args?: readonly string[];
    readonly input?: Input;
    readonly limits?: Partial<Limits>;
    readonly functions?: object;
    readonly signal?: AbortSignal;
    readonly lossy?: Lossy;
  };
  readonly limits: Limits;
  readonly async: boolean;
  readonly waits: boolean;
  readonly shortcuts: boolean;
  readonly tracer: Tracer | undefined;
  readonly collected: Collected;
  /** Compiles a file that the run loads. */
  compile(run: ProgramRun, content: string | Uint8Array, file: string): CompiledFile;
}

export interface Executable extends CompiledFile {
  executeAsFile(run: ProgramRun): unknown;
}

export class ProgramRun extends BareRun {
  readonly meter: Meter;
  readonly ending: Ending;
  /** Where a `lossy` run has got to. */
  position: Position | undefined = undefined;
  private losses: Losses | undefined = undefined;
  private ownOutput: Output | undefined = undefined;
  private ownInput: Reader | undefined = undefined;
  private successor: ProgramRun | undefined = undefined;

  constructor(
    readonly request: RunRequest,
    stored: Frames,
    /** It serves calls from the host into a run that has finished. */
    readonly isStandIn = false,
  ) {
    super(request.language, request.members, stored, 'program');
    const { signal, lossy } = request.options;
    this.options = request.options;
    this.waits = request.waits && !isStandIn;
    this.shortcuts = request.shortcuts;
    this.host = request.options.host ?? NOTHING;
    this.limits = request.limits;
    this.async = request.async;
    this.tracer = request.tracer;
    this.meter = new Meter(this.limits, signal !== undefined, request.async);
    this.ending = new Ending(this.language, request.source, this.meter);
    if (lossy) this.watchLosses(lossy);
    if (signal && !isStandIn) this.watchSignal(signal);
    this.transaction.begin();
    this.transaction.isAtWork = !isStandIn;
    this.tracer?.started(this, this.transaction.frames);
  }

  override get file(): string {
    return this.request.source.file;
  }

  override get input(): Reader {
    return (this.ownInput ??= this.reader(this.request.options.input ?? NONE));
  }

  override get variables(): Variables {
    return new FrameVariables(this, this.transaction.innermost, this.request.source);
  }

  /** It has written, read and started nothing, and has nothing to tidy. */
  get isUntouched(): boolean {
    return !this.ownOutput && !this.transaction.madeFunctions && this.ending.isUntouched;
  }

  private get output(): Output {
    if (this.ownOutput) return this.ownOutput;
    // A host that takes the output as it comes has no need of the default limit.
    const limit =
      this.request.options.limits?.output ?? (this.host.output ? Infinity : DEFAULT_LIMITS.output);
    return (this.ownOutput = new Output(this.host, limit, this.request.collected));
  }

  override write(text: string): void {
    this.output.write(text);
  }

  override writeBytes(bytes: Uint8Array): void {
    this.output.writeBytes(bytes);
  }

  override writeError(text: string): void {
    this.output.writeError(text);
  }

  override warn(problem: Problem, at = 0): void {
    this.writeError(formatDiagnostic(diagnose('warning', problem, { source: this.request.source, at })));
  }

  override drained(): Promise<unknown> | undefined {
    const { pending } = this.output;
    this.output.pending = undefined;
    return this.async ? pending : undefined;
  }

  override reader(input: Input): Reader {
    const reader = new ChunkReader(input, this.async);
    this.onEnd(() => reader.close());
    return reader;
  }

  override lose(value: unknown, words: string, shown?: string): void {
    const error = this.losses?.report(this.position ?? { source: this.request.source, at: 0 }, () => {
      const context = this.context?.();
      return `${shown ?? showBriefly(this.language, value)} ${words}${context ? ` (${context})` : ''}`;
    });
    if (error) throw this.stop(error);
  }

  override callHost(name: string, values: readonly unknown[]): unknown {
    return callHostFunction(this, hostFunctionOf(this, name), name, values);
  }

  callFunction(hostFunction: HostFunction, values: readonly unknown[]): unknown {
    return callHostFunction(this, hostFunction, hostFunction.name, values);
  }

  override after(
    promise: Promise<unknown>,
    next: (value: unknown) => unknown,
    failed = rethrow,
  ): Promise<unknown> {
    const goOn = (step: (value: unknown) => unknown) => (value: unknown) => {
      this.enterAgain();
      const result = step(value);
      this.ending.takePending(result);
      return result;
    };
    const result = promise.then(goOn(next), goOn(failed));
    // If a built-in function drops it, the run says so, and its failure must not end the host's process.
    result.catch(() => undefined);
    this.ending.isPending = this.waits;
    return result;
  }

  /** Makes this the active run, for code that goes on after a wait. */
  enterAgain(): void {
    if (this.ending.fatal) throw this.ending.fatal;
    active.run = this;
    // Nothing tells us when the resumed code stops, but it has by the time another task runs.
    queueMicrotask(() => {
      if (active.run === this) active.run = undefined;
    });
  }

  override spend(steps: number): void {
    this.meter.spend(steps);
  }

  override checkTime(): void {
    if (this.meter.isCounting) this.meter.refuel();
  }

  override exit(status: number): never {
    this.status = status;
    throw this.ending.stop(new Exit());
  }

  override rethrowFatal(error: unknown): void {
    if (this.ending.mustEnd(error)) throw this.ending.fatal;
  }

  override onEnd(action: () => void): void {
    this.ending.addAction(action);
  }

  override keepAlive(promise: Promise<unknown>): void {
    const { ending } = this;
    // The run may have failed already, and a rejection that nobody awaits would end the host's process.
    promise.catch((reason: unknown) => ending.interrupt?.(reason));
    if (this.async && !ending.isOver) (ending.outstanding ??= []).push(promise);
  }

  override compile(content: string | Uint8Array, file: string): CompiledFile {
    return this.request.compile(this, content, file);
  }

  override execute(file: CompiledFile): unknown {
    return (file as Executable).executeAsFile(this);
  }

  stop(reason: Error): Error {
    return this.ending.stop(reason);
  }

  /** Runs the actions of `onEnd`. */
  end(): void {
    const outer = active.run;
    active.run = this;
    try {
      this.ending.finish();
    } finally {
      active.run = outer === this ? undefined : outer;
      this.transaction.isAtWork = false;
    }
  }

  /** The run that this one's functions work in when the host calls them: once it is over, never this one. */
  standIn(): ProgramRun {
    if (!this.ending.isOver) return this;
    if (!this.successor) {
      this.successor = new ProgramRun(
        { ...this.request, tracer: undefined },
        this.transaction.commit(),
        true,
      );
      if (this.ending.fatal) this.successor.stop(this.ending.fatal);
    }
    return this.successor;
  }

  private watchLosses(mode: Lossy): void {
    const losses = (this.losses = new Losses(mode, (text) => this.writeError(text)));
    this.isLossy = true;
    this.onEnd(() => losses.sumUp());
  }

  private watchSignal(signal: AbortSignal): void {
    const abort = (): void =>
      void this.stop(new LvalueError('aborted', 'the run was aborted', { cause: signal.reason }));
    if (signal.aborted) return abort();
    signal.addEventListener('abort', abort);
    this.onEnd(() => signal.removeEventListener('abort', abort));
  }
}

function rethrow(error: unknown): unknown {
  throw error;
}
