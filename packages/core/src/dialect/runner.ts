// Takes a run from its start to its result or its error.
import { active } from '../base/active.js';
import type { ProgramRun } from '../runtime/program-run.js';
import { Exit } from '../runtime/ending.js';
import type { RunningFile } from '../runtime/running-file.js';
import { limitError } from '../base/limits.js';
import { Scope } from '../scope/scope.js';
import type { Trace } from '../trace/steps.js';
import type { Driver, Result } from './options.js';
import type { Plugin } from './plugin.js';
import type { Generated } from './unit.js';
import { teachError } from '../base/teach.js';

const LONGEST_TIMER = 2 ** 31 - 1;

/** The run writes its output straight into its result. */
export class RunResult implements Result {
  output = '';
  errorOutput = '';
  value: unknown = undefined;
  status = 0;
  declare trace?: Trace;
  #run: ProgramRun | undefined;
  #scope: Scope | undefined;

  static close(result: RunResult, run: ProgramRun): void {
    result.#run = run;
    result.status = run.status;
  }

  get scope(): Scope {
    const run = this.#run as ProgramRun;
    return (this.#scope ??= Scope.of(run.language, run.transaction.commit()));
  }
}

export class Runner {
  private value: unknown;
  private valueIsPending = false;
  private failure: { thrown: unknown } | undefined = undefined;

  constructor(
    private readonly run: ProgramRun,
    private readonly result: RunResult,
    private readonly driver: Driver | undefined,
  ) {
    this.value = run.language.types.empty;
  }

  start(generated: Generated, file: RunningFile, before: () => void): void {
    const outer = active.run;
    active.run = this.run;
    try {
      this.driver?.started?.(this.run);
      if (this.run.ending.fatal) throw this.run.ending.fatal;
      before();
      this.value = generated.start(this.run, file);
      this.valueIsPending = generated.isAsync;
    } catch (thrown) {
      this.fail(thrown);
    }
    active.run = outer;
  }

  /** Waits for the program and for what it keeps alive, within the limit on time. */
  async wait(): Promise<void> {
    const { run } = this;
    // A run that was stopped on the way has nobody left to hear of its failure.
    if (this.valueIsPending) (this.value as Promise<unknown>).catch(() => undefined);
    if (this.failure || run.ending.fatal) return;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const interrupted = new Promise<void>((_, reject) => {
      run.ending.interrupt = reject;
      const timeLeft = run.meter.timeLeft();
      if (timeLeft > LONGEST_TIMER) return;
      timer = setTimeout(() => reject(limitError('milliseconds', run.limits.milliseconds)), timeLeft);
      // A command's run ends when the event loop empties, so this timer must not hold that open.
      if (this.driver?.until) timer.unref();
    });
    const work = this.settle();
    const until = this.driver?.until;
    try {
      await Promise.race([interrupted, until ? work.then(() => until) : work, ...(until ? [until] : [])]);
    } catch (thrown) {
      this.fail(thrown);
    }
    clearTimeout(timer);
  }

  /** For a program that its caller has started itself. */
  finishWith(value: unknown): RunResult {
    this.value = value;
    return this.finish();
  }

  finish(): RunResult {
    const { run, result } = this;
    const outer = active.run;
    active.run = run;
    if (run.ending.fatal) this.fail(run.ending.fatal);
    try {
      if (!this.failure) this.fill();
    } catch (thrown) {
      this.fail(thrown);
    }
    try {
      run.end();
    } catch (thrown) {
      this.fail(thrown);
    }
    active.run = outer === run ? undefined : outer;
    if (!this.failure) {
      RunResult.close(result, run);
      return result;
    }
    const error = teachError((run.language as Plugin).habits, run.ending.explain(this.failure.thrown));
    // What the program left waiting must not go on after its failure.
    run.stop(error);
    throw Object.assign(error, { output: result.output }, result.trace && { trace: result.trace });
  }

  private async settle(): Promise<void> {
    const { run } = this;
    if (this.valueIsPending) {
      const pending = this.value;
      this.value = run.language.types.empty;
      this.value = await pending;
    }
    while (run.ending.outstanding?.length) await Promise.all(run.ending.outstanding.splice(0));
  }

  private fill(): void {
    const { run, result, driver } = this;
    if (driver) driver.receive(this.value, run.ending.fatal instanceof Exit);
    else result.value = run.toPlain(this.value);
    const extras = (run.language as Plugin).finish?.(run);
    if (extras) Object.assign(result, extras);
  }

  fail(thrown: unknown): void {
    const cause = this.run.ending.mustEnd(thrown) ? this.run.ending.fatal : thrown;
    if (!(cause instanceof Exit)) this.failure ??= { thrown: cause };
  }
}
