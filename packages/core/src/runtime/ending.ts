// How a run ends: what must stop it, where its error came from, what it still waits for and what it must tidy.
import { LvalueError } from '../base/error.js';
import { asLimitError } from '../base/limits.js';
import type { Position, Source } from '../base/source.js';
import { explain } from '../model/failure.js';
import type { Language } from '../model/language.js';
import type { Meter } from './meter.js';

/** Thrown by `run.exit`. */
export class Exit extends Error {}

interface Thrown {
  readonly value: unknown;
  readonly position: Position;
  /** The calls that it has come out of, the innermost first. A recursion counts one call many times. */
  readonly calls: (Position & { times: number })[];
  /** The last function that it left was called by the program, and not by a dialect's own code. */
  leftCall: boolean;
}

export class Ending {
  isOver = false;
  /** A limit or an exit, which ends the run whatever the script does. */
  fatal: Error | undefined = undefined;
  /** Promises that `runAsync` still waits for. */
  outstanding: Promise<unknown>[] | undefined = undefined;
  /** Ends the wait of `runAsync`, for a failure in code that nothing awaits. */
  interrupt: ((reason: unknown) => void) | undefined = undefined;
  /** A call has given a promise that the program must wait for before it does anything else. */
  isPending = false;
  private thrown: Thrown | undefined = undefined;
  private actions: (() => void)[] | undefined = undefined;

  constructor(
    private readonly language: Language,
    private readonly source: Source,
    private readonly meter: Meter,
  ) {}

  stop(fatal: Error): Error {
    this.meter.stop((this.fatal ??= fatal));
    this.interrupt?.(fatal);
    return this.fatal;
  }

  /** Records a limit as fatal, and says whether the run must end. */
  mustEnd(error: unknown): boolean {
    const limit = this.fatal ? undefined : asLimitError(error);
    if (limit) this.stop(this.follow(error, explain(this.language, limit, this.positionOf(error))));
    return this.fatal !== undefined;
  }

  /** Remembers where a value was first thrown from. The script may catch the value, so it is left as it is. */
  noteThrown(value: unknown, source: Source, at: number): Thrown {
    if (this.thrown && this.thrown.value === value) return this.thrown;
    return (this.thrown = { value, position: { source, at }, calls: [], leftCall: false });
  }

  /** Notes that a thrown value leaves a function, which had reached `at`. */
  noteUnwinding(value: unknown, source: Source, at: number, isCall: boolean): void {
    const thrown = this.noteThrown(value, source, at);
    const known = thrown.calls.find((call) => call.at === at && call.source === source);
    if (thrown.leftCall && known) known.times++;
    else if (thrown.leftCall) thrown.calls.push({ source, at, times: 1 });
    thrown.leftCall = isCall;
  }

  explain(thrown: unknown): LvalueError {
    const error = explain(this.language, thrown, this.positionOf(thrown) ?? { source: this.source, at: 0 });
    if (this.thrown && this.thrown.value === thrown)
      error.calls = this.thrown.calls.map(({ source, at, times }) => ({
        location: source.locate(at),
        times,
      }));
    return error;
  }

  /** Hands the promise of a call over to whoever will wait for it. One that was dropped on the way ends the run. */
  takePending(result: unknown): void {
    const wasPending = this.isPending;
    this.isPending = false;
    if (!wasPending || result instanceof Promise) return;
    const hint = 'call the function before this, and keep its result in a variable';
    throw this.stop(
      new LvalueError('needs-async', "the program cannot wait for the host's function here", { hint }),
    );
  }

  get isUntouched(): boolean {
    return !this.actions && !this.fatal && !this.thrown;
  }

  addAction(action: () => void): void {
    (this.actions ??= []).push(action);
  }

  /** Runs the actions, the latest first. The first failure is thrown once all have run. */
  finish(): void {
    let failure: { error: unknown } | undefined;
    for (let action = this.actions?.pop(); action; action = this.actions?.pop()) {
      try {
        action();
      } catch (error) {
        failure ??= { error };
      }
    }
    this.isOver = true;
    if (failure) throw failure.error;
  }

  /** What is known of a thrown value holds for the error that takes its place. */
  private follow(thrown: unknown, error: LvalueError): LvalueError {
    if (this.thrown && this.thrown.value === thrown) this.thrown = { ...this.thrown, value: error };
    return error;
  }

  positionOf(thrown: unknown): Position | undefined {
    return this.thrown && this.thrown.value === thrown ? this.thrown.position : undefined;
  }
}
