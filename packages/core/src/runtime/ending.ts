// How a run ends: what must stop it, where its error came from, what it still waits for and what it must tidy.
import type { LvalueError } from '../base/error.js';
import { asLimitError } from '../base/limits.js';
import type { Position, Source } from '../base/source.js';
import { explain } from '../model/failure.js';
import type { Language } from '../model/language.js';
import type { Meter } from './meter.js';

/** Thrown by `run.exit`. */
export class Exit extends Error {}

export class Ending {
  isOver = false;
  /** A limit or an exit, which ends the run whatever the script does. */
  fatal: Error | undefined = undefined;
  /** Promises that `runAsync` still waits for. */
  outstanding: Promise<unknown>[] | undefined = undefined;
  /** Ends the wait of `runAsync`, for a failure in code that nothing awaits. */
  interrupt: ((reason: unknown) => void) | undefined = undefined;
  private thrown: { value: unknown; position: Position } | undefined = undefined;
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
    if (limit) this.stop(explain(this.language, limit, this.positionOf(error)));
    return this.fatal !== undefined;
  }

  /** Remembers where a value was first thrown from. The script may catch the value, so it is left as it is. */
  noteThrown(value: unknown, source: Source, at: number): void {
    if (this.thrown === undefined || this.thrown.value !== value)
      this.thrown = { value, position: { source, at } };
  }

  explain(thrown: unknown): LvalueError {
    return explain(this.language, thrown, this.positionOf(thrown) ?? { source: this.source, at: 0 });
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

  private positionOf(thrown: unknown): Position | undefined {
    return this.thrown && this.thrown.value === thrown ? this.thrown.position : undefined;
  }
}
